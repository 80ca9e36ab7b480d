import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { installedPath } from '../codegen/common/disk/installation';
import { templateNames } from '../codegen/tasks/new-project';
import metadata from '../package.json' with { type: 'json' };
import { openProject } from '../schema/disk/api';
import { visibleNames } from '../schema/disk/listing';
import { startNode, typeErrorsIn } from './support/commands';
import { contentOf, read, scratchFolder, write } from './support/folders';

const ROOT = installedPath();
// Installing from git builds the whole product.
const PATIENCE = 900_000;

// What the outer npm tells its scripts would point the inner one back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV$|VITEST)/.test(name),
  ),
);
const npm = (call, cwd) => execSync(`npm ${call}`, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `import { build, check, generate } from 'panelwright/codegen';
import { Surface } from 'panelwright/runtime';
import { InputError, openProject, saveProject, validateProject } from 'panelwright/schema';
import { runScenarios, startApp } from 'panelwright/testing';

const { project } = openProject('oven');
project.settings.name = 'Oven';
const saved = saveProject('oven', project);
const { changed } = await generate('oven');
await build('oven', { target: 'linux', out: 'device' });
const driver = await startApp('oven', { language: 'de' });
await driver.tapWidget('warmer');
const faults = [...validateProject('oven', project), ...(await check('oven')).diagnostics, ...(await runScenarios('oven')).flatMap((result) => result.failures)];
const refusal = await check('absent').catch((error) => error instanceof InputError);
console.log(JSON.stringify([saved, changed, driver.textOf('target'), faults, refusal, new Surface(4, 1, 'rgb565').stride]));
`;

/** The type `Project` takes every example as it is, and refuses a property of another widget. */
function typedData() {
  const examples = templateNames()
    .slice(1)
    .map((name) => openProject(installedPath('projects', name)).project);
  return `import type { Project } from 'panelwright/schema';
export const examples: Project[] = ${JSON.stringify(examples)};
// @ts-expect-error
export const wrong: Project['screens'][string] = { widgets: [{ type: 'Box', name: 'box', text: 'hello' }] };
`;
}

async function installAndUse(source) {
  const folder = scratchFolder({ 'package.json': '{ "private": true, "type": "module" }' });
  npm(`install --prefer-offline --no-audit --no-fund "${source}"`, folder);
  const panelwright = (call) => npm(`exec --no -- panelwright ${call}`, folder);

  for (const call of ['new oven --template thermostat', 'generate oven --check', 'build oven --target web --out site'])
    panelwright(call);
  expect(read(folder, 'site/index.html')).toContain('<canvas');
  // The same bytes as this checkout generates, though it was built elsewhere.
  expect(contentOf(join(folder, 'oven/generated/engine'))).toEqual(contentOf(installedPath('dist', 'engine')));

  const home = scratchFolder();
  const studio = startNode(
    [join(folder, 'node_modules/panelwright/cli/panelwright.js'), 'studio', join(folder, 'oven'), '--no-open'],
    { HOME: home, XDG_CONFIG_HOME: home, APPDATA: home },
  );
  const address = await studio.waitFor(/http:\S+(?=\n)/);
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
  expect((await fetch(new URL(script, address))).status).toBe(200);

  const forBuildingOnly = [
    'typescript',
    'vite',
    'assemblyscript',
    'react',
    'monaco-editor',
    'electron',
    'ajv',
    'tsx',
    'vitest',
  ];
  expect(forBuildingOnly.filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual([]);
  return folder;
}

it(
  "works when installed from npm pack's tarball, as a command and as a typed library",
  { timeout: PATIENCE },
  async () => {
    const packed = scratchFolder();
    npm(`pack --ignore-scripts --pack-destination "${packed}"`, ROOT);
    const folder = await installAndUse(join(packed, visibleNames(packed)[0]));

    const compilerOptions = { module: 'nodenext', target: 'es2023', types: [], noEmit: true };
    write(folder, {
      'program.js': PROGRAM,
      'program.ts': PROGRAM,
      'data.ts': typedData(),
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['program.ts', 'data.ts'] }),
    });
    const { stdout, stderr } = spawnSync(process.execPath, ['program.js'], { cwd: folder, encoding: 'utf8' });
    expect([stderr, JSON.parse(stdout || 'null')]).toEqual([
      '',
      [['project.json'], ['generated/app.ts'], '22,0°', [], true, 8],
    ]);
    expect(typeErrorsIn(folder)).toBe('');
  },
);

it('depends on the packages that it loads, and on no others', () => {
  const code = visibleNames(installedPath('dist', 'node'))
    .filter((file) => file.endsWith('.js'))
    .map((file) => read(installedPath('dist', 'node'), file))
    .join('\n');
  const imported = Array.from(
    code.matchAll(/(?:^import (?:[^"]*? from )?|\bimport\(|\brequire\w*\()"((?:@[\w-]+\/)?\w[\w.-]*)["/]/gm),
    ([, name]) => name,
  );
  // Electron is optional. Fonts and the binaries of HarfBuzz and libjpeg-turbo are files that are found by their path.
  expect([...new Set(imported)].filter((name) => name !== 'electron' && !isBuiltin(name)).sort()).toEqual(
    Object.keys(metadata.dependencies).filter(
      (name) => !/^(@expo-google-fonts\/.*|@mdi\/font|harfbuzzjs|@cornerstonejs\/.*)$/.test(name),
    ),
  );
});

it('works when installed from a git URL', { timeout: PATIENCE }, async () => {
  const repository = scratchFolder();
  const git = (cwd, ...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      { cwd, encoding: 'utf8' },
    );
  // The working tree as it is now, committed or not.
  for (const file of git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  for (const args of [
    ['init', '--quiet'],
    ['add', '--all'],
    ['commit', '--quiet', '--message', 'All'],
  ])
    git(repository, ...args);
  await installAndUse(`git+${pathToFileURL(repository).href}`);
});
