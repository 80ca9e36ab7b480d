// Runs the manual. "The manual" in docs/architecture.md says how to write a sample.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join, posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../codegen/tasks/generate/generate';
import { installedPath } from '../codegen/common/disk/installation';
import { printProject } from '../schema/writing/write-project';
import { faultsOfJson } from './manual/json-samples';
import { anchorsOf, linksOf, PAGES, SAMPLES, samplesIn, sourcesNamedIn } from './manual/pages';
import { PRELUDE, PRESENTER, READERS_FILES, sampleProject } from './manual/setting';
import { typeErrorsIn } from './support/commands';
import { scratchFolder, write } from './support/folders';

/** Makes a folder one in which Panelwright has been installed. */
function install(folder) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(installedPath(), join(folder, 'node_modules', 'panelwright'), 'junction');
  for (const name of ['vitest', '@types'])
    symlinkSync(installedPath('node_modules', name), join(folder, 'node_modules', name), 'junction');
}

it('has no block that is left out in silence', () => {
  expect(SAMPLES.filter(({ language }) => !['sh', 'json', 'ts', 'text'].includes(language))).toEqual([]);
  expect(PAGES.filter(({ prose }) => /^\W*(```|~~~)/m.test(prose)).map(({ file }) => file)).toEqual([]);
});

describe('links', () => {
  const resolved = (page) =>
    linksOf(page).map((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      return { link, anchor, file: path === '' ? page.file : posix.join(posix.dirname(page.file), path) };
    });

  it('lead to files and headings that exist', () => {
    const isBroken = ({ file, anchor }) => {
      if (anchor === undefined) return !existsSync(installedPath(file));
      return !PAGES.some((page) => page.file === file && anchorsOf(page).includes(anchor));
    };
    const broken = PAGES.flatMap((page) =>
      [
        ...resolved(page)
          .filter(isBroken)
          .map(({ link }) => link),
        ...sourcesNamedIn(page).filter((path) => !existsSync(installedPath(path))),
      ].map((link) => `${page.file}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('lead from the README to every page', () => {
    const reached = new Set(['README.md']);
    for (const file of reached)
      for (const link of PAGES.filter((page) => page.file === file).flatMap(resolved)) reached.add(link.file);
    expect(PAGES.map(({ file }) => file).filter((file) => !reached.has(file))).toEqual([]);
  });
});

describe('JSON', () => {
  it.each(samplesIn('json'))('at $place is valid in a project', ({ code }) => {
    expect(faultsOfJson(code)).toEqual([]);
  });

  it.each([
    '{ "type": "Gauge", "name": "g", "width": 9, "height": 9, "maximum": 3 }',
    '{ "on": { "event": "click", "of": "warning" }, "do": [] }',
    '"filter": "{days, plural, one {#}"',
  ])('that is wrong fits nowhere: %s', (code) => {
    expect(faultsOfJson(code)).not.toEqual([]);
  });
});

it('has TypeScript that compiles in a generated project', () => {
  const fileOf = (code) => {
    if (/^import /m.test(code)) return code;
    if (/^export /m.test(code)) return `${PRELUDE} ${code}`;
    const members = /^(protected |private |override )/m.test(code) ? code : `async sample() { ${code} }`;
    return `${PRELUDE} export class Sample extends HomeViewBase { ${members} }`;
  };
  const folder = scratchFolder({
    ...printProject(sampleProject()),
    'src/HomePresenter.ts': PRESENTER,
    'tsconfig.json': JSON.stringify({
      extends: installedPath('projects', 'thermostat', 'tsconfig.json'),
      compilerOptions: { types: ['node'], skipLibCheck: true },
      include: ['src', 'generated'],
    }),
    // Named and padded so that the compiler's errors give the page and the line.
    ...Object.fromEntries(
      samplesIn('ts').map(({ place, line, code }) => [
        `src/${place.replace(/\W/g, '-')}.ts`,
        '\n'.repeat(line) + fileOf(code),
      ]),
    ),
  });
  install(folder);
  generate(folder);
  expect(typeErrorsIn(folder)).toBe('');
});

describe.skipIf(process.platform === 'win32')('commands', () => {
  const isTest = ({ language, code }) => language === 'ts' && code.includes(`from 'vitest'`);
  const toRun = (page) => page.samples.filter((sample) => sample.language === 'sh' || isTest(sample));

  function run(line, options) {
    const { status, stdout, stderr } = spawnSync('sh', ['-ec', line], { ...options, encoding: 'utf8' });
    expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  }

  /** For a command that never ends: it has worked once it prints its address. */
  async function serve(line, options) {
    const child = spawn('sh', ['-c', `exec ${line} --no-open`], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
    const closed = once(child, 'close');
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk).includes('http://127.0.0.1') && child.kill());
    await closed;
    expect(output, line).toContain('http://127.0.0.1');
  }

  it.each(PAGES.filter((page) => toRun(page).length > 0))('of $file run in order', async (page) => {
    const home = scratchFolder({
      panelwright: `#!/bin/sh\nexec "${process.execPath}" "${installedPath('cli', 'panelwright.js')}" "$@"\n`,
    });
    chmodSync(join(home, 'panelwright'), 0o755);
    const cwd = scratchFolder(READERS_FILES[page.file]);
    const options = { cwd, env: { ...process.env, PATH: home + delimiter + process.env.PATH, PANELWRIGHT_HOME: home } };
    install(cwd);
    for (const sample of toRun(page)) {
      if (isTest(sample)) {
        write(cwd, { 'sample.test.ts': sample.code });
        run('node node_modules/vitest/vitest.mjs run sample.test.ts', options);
        continue;
      }
      for (const line of sample.code.replaceAll('\\\n', '').trim().split('\n')) {
        if (/^panelwright (studio|run)\b/.test(line)) await serve(line.replace(/ +#.*/, ''), options);
        else run(line, options);
      }
    }
  });
});
