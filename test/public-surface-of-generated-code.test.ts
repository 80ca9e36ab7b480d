// Users' code, templates and firmware build on what is recorded here; docs/generated-code.md says what may change.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { generate } from '../codegen/tasks/generate/generate';
import { installedPath } from '../codegen/common/disk/installation';
import { codePageNamed } from '../codegen/targets/c/disk/code-page';
import { exportAssets } from '../codegen/tasks/export-assets';
import { printGeneratedFiles, printUserFiles } from '../codegen/targets/typescript/print-app';
import { HELPERS } from '../codegen/targets/templates';
import { contentOf, read, scratchFolder } from './support/folders';
import { pngOf, projectFolder } from './support/projects';

const calling = (event, handler) => [{ on: event, do: [{ action: 'call', handler, note: 'A note.' }] }];
const signals = { events: { done: { value: 'number' } }, actions: { clear: {} } };

const SMALL = {
  settings: { input: { fingerSize: 4 } },
  variables: { level: { type: 'number' }, rooms: { type: 'list', fields: { name: 'text', heat: 'number' } } },
  messages: { level: 'Level {value}' },
  texts: { level: { wildcards: { value: { type: 'integer' } } } },
  themes: { light: { styles: { round: { type: 'Box', radius: 4 } } } },
  screens: {
    Home: {
      actions: { greet: { value: 'text' } },
      widgets: [
        { type: 'Text', name: 'reading', text: 'level' },
        { type: 'Image', name: '2nd logo', image: 'logo' },
        { type: 'Component', name: 'row', component: 'Row' },
      ],
      interactions: calling({ event: 'emitted', of: 'row', name: 'done' }, 'save'),
    },
  },
  components: {
    Row: {
      ...signals,
      width: 9,
      height: 9,
      properties: { label: { type: 'text' } },
      widgets: [{ type: 'Button', name: 'ok', icon: 'check' }],
      interactions: calling({ event: 'click', of: 'ok' }, 'press'),
    },
  },
  files: { 'assets/images/logo.png': pngOf(1, 1, () => [0, 0, 0, 255]) },
};

const listing = (files) => files.map(([name, text]) => `=== ${name}\n${text}`).join('');

it('the declarations of generated code, and the files that are written once, are as recorded', async () => {
  const [folder, out] = [projectFolder(SMALL), scratchFolder()];
  const written = Object.keys(generate(folder).changes).filter((file) => !file.startsWith('generated/'));
  const options = '--noEmit false --declaration --emitDeclarationOnly --removeComments --newLine lf';
  const tsc = installedPath('node_modules', 'typescript', 'bin', 'tsc');
  execFileSync(process.execPath, [tsc, '-p', folder, '--rootDir', folder, '--outDir', out, ...options.split(' ')]);
  const declared = Object.entries(contentOf(out)).filter(([file]) => /^generated\/(?!resources)/.test(file));
  const once = written.sort().map((file) => [file, read(folder, file)]);
  await expect(listing([...declared, ...once])).toMatchFileSnapshot('surface/generated-code.txt');
});

it("what a project's own templates are given is as recorded", async () => {
  const pathsOf = (value, path) =>
    Array.isArray(value)
      ? value.flatMap((item) => pathsOf(item, `${path}[]`))
      : typeof value === 'object'
        ? Object.entries(value).flatMap(([key, item]) => pathsOf(item, path ? `${path}.${key}` : key))
        : [path];
  const given = new Map();
  const fill = (name, data) => {
    if (name.endsWith('.ts')) given.set(name, new Set([...(given.get(name) ?? []), ...pathsOf(data, '')]));
    return '';
  };
  const { plan } = generate(projectFolder(SMALL));
  printGeneratedFiles(plan, fill);
  printUserFiles(plan, fill);
  const lines = [['helpers', Object.keys(HELPERS)], ...given].map(([name, paths]) => [
    name,
    [...paths]
      .sort()
      .map((path) => `${path}\n`)
      .join(''),
  ]);
  await expect(listing(lines)).toMatchFileSnapshot('surface/templates.txt');
});

it('the header for firmware is as recorded', async () => {
  const out = scratchFolder();
  await exportAssets(projectFolder(SMALL), { out, codePage: codePageNamed('utf-8') });
  await expect(readFileSync(join(out, 'pw_assets.h'), 'utf8')).toMatchFileSnapshot('surface/firmware.txt');
});
