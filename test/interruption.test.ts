import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { generate } from '../codegen/tasks/generate/generate';
import { installedPath } from '../codegen/common/disk/installation';
import { isProjectFolder, openValidProject } from '../schema/disk/project-folder';
import { contentOf, scratchFolder, write } from './support/folders';
import { projectFolder } from './support/projects';

const COMMAND = installedPath('cli', 'panelwright.js');
const urlOf = (...parts) => pathToFileURL(installedPath(...parts)).href;
const interrupted = (args, env) =>
  spawnSync(process.execPath, ['--import', urlOf('test', 'support', 'interrupt.js'), ...args], {
    env: { ...process.env, PANELWRIGHT_CACHE: 'off', ...env },
  });

/** What the next command finds. Opening finishes a change that had counted as made. */
function stateOf(folder) {
  if (!isProjectFolder(folder)) return 'no project';
  openValidProject(folder);
  return JSON.stringify(contentOf(folder));
}

/** `old` or `new` for each step of a command, had it been killed there. `project` is the project's place in `folder`. */
function outcomesOf(folder, args, project = '.') {
  const [copies, before] = [scratchFolder(), stateOf(join(folder, project))];
  const { status, stderr } = interrupted([COMMAND, ...args], { COPY_FROM: folder, COPY_TO: copies });
  expect(status, String(stderr)).toBe(0);
  const names = new Map([
    [before, 'old'],
    [stateOf(join(folder, project)), 'new'],
  ]);
  expect(names.size).toBe(2);
  return readdirSync(copies)
    .map((_, step) => names.get(stateOf(join(copies, String(step), project))) ?? `TORN at ${step}`)
    .join(' ');
}

const OLD_THEN_NEW = /^(old ){2,}(new ?)+$/;
const bilingual = () =>
  projectFolder({
    settings: { languages: [{ id: 'en' }, { id: 'de' }] },
    messages: { title: { en: 'Oven', de: 'Ofen' } },
    screens: { Gone: {} },
  });

it('a save that is killed at any step leaves the old project or the new', () => {
  const program = `import { openProject, saveProject } from '${urlOf('dist', 'node', 'schema.js')}';
    const { project } = openProject(process.argv[1]);
    delete project.screens.Gone;
    project.screens.Added = {};
    project.settings.startScreen = 'Added';
    saveProject(process.argv[1], project);`;
  const states = [];
  for (let wasKilled = true; wasKilled;) {
    const folder = bilingual();
    const { status, stderr } = interrupted(['--input-type=module', '--eval', program, folder], {
      KILL_AT: String(states.length),
    });
    // Windows has no signals: a killed process ends with status 1 there, and differs from a failed one by its silence.
    expect(String(stderr)).not.toContain('Error');
    wasKilled = status !== 0;
    states.push(stateOf(folder));
  }
  const names = new Map([
    [stateOf(bilingual()), 'old'],
    [states.at(-1), 'new'],
  ]);
  expect(states.map((state) => names.get(state)).join(' ')).toMatch(OLD_THEN_NEW);
});

it('so does generate', () => {
  const folder = bilingual();
  generate(folder);
  write(folder, { 'screens/Added.json': '{}', 'screens/Home.json': '{ "background": "#123456" }' });
  expect(outcomesOf(folder, ['generate', folder])).toMatch(OLD_THEN_NEW);
});

it('so does texts import', () => {
  const [folder, table] = [bilingual(), scratchFolder({ 'texts.csv': 'id,en,de\ntitle,Stove,Herd\n' })];
  expect(outcomesOf(folder, ['texts', 'import', folder, join(table, 'texts.csv')])).toMatch(OLD_THEN_NEW);
});

it.each(['new', 'empty'])('an import into a folder that is %s leaves no project or a whole one', (kind) => {
  const application = {
    Name: 'Oven',
    Resolution: { Width: 64, Height: 48 },
    Screens: [{ Name: 'Main', Components: [] }],
    CustomContainerDefinitions: [],
  };
  const source = scratchFolder({ 'oven.touchgfx': JSON.stringify({ Version: '4.24.0', Application: application }) });
  const folder = scratchFolder();
  if (kind === 'empty') mkdirSync(join(folder, 'oven'));
  expect(outcomesOf(folder, ['import', join(source, 'oven.touchgfx'), '--out', join(folder, 'oven')], 'oven')).toMatch(
    OLD_THEN_NEW,
  );
  expect([readdirSync(folder), existsSync(join(folder, 'oven', 'generated'))]).toEqual([['oven'], true]);
});
