import { decode } from 'fast-png';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openValidProject } from '../schema/disk/project-folder';
import { writeFiles } from '../schema/disk/transaction';
import { add } from '../schema/edits/definitions';
import { addText } from '../schema/edits/texts';
import { changedFiles } from '../schema/writing/write-project';
import { panelwright, startPanelwright, typeErrorsIn } from './support/commands';
import { contentOf, read, scratchFolder, write } from './support/folders';
import { projectFolder } from './support/projects';

describe('new', () => {
  it('makes a project that is valid, generated and passes the compiler, in a folder of any name', () => {
    const folder = join(scratchFolder(), 'my ovens', 'Печь 1');
    expect(panelwright('new', folder, '--size', '320x240')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`panelwright studio "${folder}"`),
    });
    expect(JSON.parse(read(folder, 'project.json'))).toMatchObject({
      name: 'Печь 1',
      display: { width: 320, height: 240 },
    });
    expect(panelwright('generate', folder, '--check')).toMatchObject({ status: 0, stderr: '' });
    expect(typeErrorsIn(folder)).toBe('');
    for (const file of Object.keys(openValidProject(folder).sources)) {
      expect(existsSync(join(folder, dirname(file), JSON.parse(read(folder, file)).$schema)), file).toBe(true);
    }
  });

  it('leaves a folder that is in use as it is', () => {
    const folder = scratchFolder({ 'notes.txt': 'mine' });
    expect(panelwright('new', folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('is not empty') });
    expect(readdirSync(folder)).toEqual(['notes.txt']);
  });

  it('makes a project in which two branches that each add a screen and a text merge', () => {
    const folder = scratchFolder();
    panelwright('new', folder);
    const git = (...args) =>
      execFileSync(
        'git',
        ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
        { cwd: folder, stdio: 'pipe' },
      );
    const commit = () => [git('add', '--all'), git('commit', '--message', 'Change')];
    git('init', '--initial-branch', 'trunk');
    commit();
    for (const name of ['Bake', 'Broil']) {
      git('checkout', '-b', name, 'trunk');
      const { project } = openValidProject(folder);
      const edited = structuredClone(project);
      for (const edit of [add('screen', name, {}), addText(`title.${name}`, name)]) edit.apply(edited);
      writeFiles(folder, changedFiles({ project, sources: {} }, edited));
      panelwright('generate', folder);
      commit();
    }
    git('merge', 'Bake', '--no-edit');
    const { project } = openValidProject(folder);
    expect(Object.keys(project.screens).sort()).toEqual(['Bake', 'Broil', 'Home']);
    expect(project.translations.en).toEqual({ 'title.Bake': 'Bake', 'title.Broil': 'Broil' });
    expect(panelwright('generate', folder).status).toBe(0);
    expect(panelwright('generate', folder, '--check').status).toBe(0);
  });
});

describe('validate', () => {
  it('prints faults for people, or as JSON alone', () => {
    const folder = projectFolder({
      widgets: [{ type: 'Text', name: 'label', text: 'helo' }],
      messages: { hello: 'Hello' },
    });
    const message = 'unknown text `helo`; did you mean `hello`?';
    expect(panelwright('validate', folder)).toEqual({
      status: 1,
      stdout: '',
      stderr: `screens/Home.json:3:58: error: ${message} [unknown-text]\n`,
    });
    const { status, stdout } = panelwright('validate', folder, '--json');
    const place = { file: 'screens/Home.json', line: 3, column: 58, screen: 'Home', widget: 'label' };
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      { diagnostics: [{ severity: 'error', code: 'unknown-text', message, ...place }] },
    ]);
  });

  it('says so when the folder is no project', () => {
    expect(panelwright('validate', join(scratchFolder(), 'absent'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[not-a-project]'),
    });
  });
});

describe('generate', () => {
  it('with --check fails on stale code and writes nothing', () => {
    const folder = projectFolder();
    panelwright('generate', folder);
    write(folder, { 'screens/Home.json': '{ "background": "#123456" }' });
    const before = contentOf(folder);
    expect(panelwright('generate', folder, '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^generated\/screens\/HomeViewBase\.ts.*\[stale-code\]\n$/),
    });
    expect(contentOf(folder)).toEqual(before);
  });

  it('with --watch follows changes, and outlives a fault', async () => {
    const folder = projectFolder();
    const { waitFor } = startPanelwright(['generate', folder, '--watch']);
    await waitFor(/Wrote \d+ files/);
    write(folder, { 'screens/Home.json': '{ "background": ' });
    await waitFor(/\[syntax\]/);
    write(folder, { 'screens/Home.json': '{ "background": "#123456" }' });
    await waitFor(/Wrote 1 file/);
    expect(read(folder, 'generated/screens/HomeViewBase.ts')).toContain('#123456');
  });
});

it('render names its pictures by screen and language, and draws in the format asked for', () => {
  const folder = projectFolder({
    background: '#123456',
    screens: { Other: {} },
    settings: { languages: [{ id: 'en' }, { id: 'de' }] },
  });
  const out = scratchFolder();
  panelwright('render', folder, '--out', out, '--screen', 'Other', '--all-languages');
  panelwright('render', folder, '--out', out, '--pixel-format', 'rgb565');
  expect(readdirSync(out).sort()).toEqual(['Home.png', 'Other.de.png', 'Other.en.png', 'Other.png']);
  expect([...decode(readFileSync(join(out, 'Home.png'))).data.subarray(0, 3)]).toEqual([0x10, 0x34, 0x52]);
});

it.each([
  [[]],
  [['paint']],
  [['validate']],
  [['new', 'x', '--size', 'large']],
  [['new', 'x', '--template', 'toaster']],
  [['render', '.']],
])('ends a wrong call with status 2: %j', (args) => {
  expect(panelwright(...args)).toMatchObject({ status: 2, stdout: '' });
});

it('keeps its exit status when nobody reads its output any more', async () => {
  const { child, exited } = startPanelwright(['--help']);
  child.stdout.destroy();
  expect(await exited).toEqual([0, null]);
});

it('has help with an example for every command', () => {
  const commands = [...panelwright('--help').stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toContain('generate');
  for (const name of commands)
    expect(panelwright(name, '--help').stdout).toMatch(new RegExp(`Examples?:\\n {2}panelwright ${name} `));
});
