import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, it, vi } from 'vitest';
import { openValidProject } from '../../schema/disk/project-folder';
import { contentOf, read, write } from '../support/folders';
import { box, designerTests, eventually } from './driver';

// No file is read-only to root, and no disk can be filled in a test, so the system's refusals are made here.
const refusals = vi.hoisted(() => ({}));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const refusing =
    (syscall) =>
    (path, ...rest) => {
      const { code, below } = refusals[syscall] ?? {};
      if (code && String(path).includes(below)) throw Object.assign(new Error(code), { code, syscall });
      return fs[syscall](path, ...rest);
    };
  return { ...fs, writeFileSync: refusing('writeFileSync'), accessSync: refusing('accessSync') };
});

const { open } = designerTests();
const project = { widgets: [box('a', 10, 10)] };

const moveTo = async (designer, x) => {
  await designer.layer('a').click();
  await designer.field('X').fill(String(x));
};
const recolor = ({ folder }, from, to) =>
  write(folder, { 'screens/Home.json': read(folder, 'screens/Home.json').replace(from, to) });

it('offers unsaved edits again after a crash, and asks before closing', async () => {
  const designer = await open(project);
  await moveTo(designer, 77);
  await eventually(() => readdirSync(process.env.PANELWRIGHT_HOME, { recursive: true }).join()).toMatch(
    /unsaved-[\w-]+\.json(,|$)/,
  );
  // Unlike closing its tab, this gives the page no time to do anything.
  await designer.page.context().close();

  const next = await designer.window();
  await next.page.getByText('Your unsaved edits were restored').waitFor();
  await eventually(() => next.colorAt(80, 15)).toBe('#ff0000');
  await next.click(100, 100);
  const asking = next.page.waitForEvent('dialog');
  await next.page.close({ runBeforeUnload: true });
  await (await asking).dismiss();
  await next.pick(next.button('Main menu'), 'File');
  await next.choose('Close project');
  await next.button("Don't save").click();
  await next.button(/^Test/, next.page.getByRole('region', { name: 'Recent projects' })).click();
  expect([await next.colorAt(15, 15), await next.state()]).toEqual(['#ff0000', 'Saved']);
});

it('keeps the very last edit through a reload, and offers it no more once it is saved', async () => {
  const designer = await open(project);
  const { page } = designer;
  const putAside = () =>
    readdirSync(process.env.PANELWRIGHT_HOME, { recursive: true }).filter((file) => file.includes('unsaved-'));
  await moveTo(designer, 30);
  await eventually(putAside).toHaveLength(1);
  // The host never hears of the next edit.
  await page.route('**/keepUnsaved', (route) => route.fulfill({ body: 'null' }));
  await designer.field('X').fill('90');
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload({ waitUntil: 'commit' });
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.getByText('Your unsaved edits were restored').waitFor();
  expect((await designer.widgets()).a.x).toBe(90);
  await eventually(putAside).toEqual([]);
});

it('says why a save failed and keeps the edits, and keeps what it does not know through a later save', async () => {
  const home = { widgets: [box('a', 10, 10, 20, 20, { glow: { strength: 3 } })], fromTheFuture: [1] };
  const designer = await open({ files: { 'screens/Home.json': JSON.stringify(home) } });
  const before = contentOf(designer.folder);
  await moveTo(designer, 55);
  refusals.writeFileSync = { code: 'ENOSPC', below: basename(designer.folder) };
  await designer.keyboard.press('ControlOrMeta+s');
  await designer.dialog.getByText('screens/Home.json: cannot write it: the disk is full.').waitFor();
  Object.assign(refusals, { writeFileSync: undefined, accessSync: { code: 'EACCES', below: 'Home.json' } });
  await designer.button('Try again').click();
  await designer.dialog.getByText('screens/Home.json: cannot write it: permission is denied.').waitFor();
  expect([await designer.state(), contentOf(designer.folder)]).toEqual(['Edited', before]);

  refusals.accessSync = undefined;
  await designer.button('Try again').click();
  await eventually(() => designer.state()).toBe('Saved');
  expect(await designer.saved()).toMatchObject({ widgets: [{ x: 55, glow: { strength: 3 } }], fromTheFuture: [1] });
  await designer.button('2 errors').waitFor();
});

it('reloads what changes on disk, lets the user choose over unsaved edits, and explains conflict markers', async () => {
  const designer = await open(project);
  recolor(designer, '#ff0000', '#00ff00');
  await eventually(() => designer.colorAt(15, 15)).toBe('#00ff00');
  expect(await designer.state()).toBe('Saved');

  await moveTo(designer, 50);
  recolor(designer, '#00ff00', '#0000ff');
  await designer.button('Discard my edits').click();
  await eventually(() => designer.colorAt(15, 15)).toBe('#0000ff');
  await moveTo(designer, 60);
  write(designer.folder, { 'screens/Added.json': '{}' });
  await designer.button('Keep my edits').click();
  await designer.button('Added').waitFor();
  expect((await designer.widgets()).a).toMatchObject({ x: 60, color: '#0000ff' });

  const conflicted = '{\n<<<<<<< HEAD\n"background": "accent"\n=======\n"background": "text"\n>>>>>>> other\n}\n';
  write(designer.folder, { 'screens/Home.json': conflicted });
  await designer.page
    .getByRole('alert')
    .getByText("screens/Home.json, line 2: the file holds git's conflict markers")
    .waitFor();
  await designer.button('Add box').click();
  await designer.keyboard.press('ControlOrMeta+s');
  await designer.page.getByText('mend or discard them first').waitFor();
  expect(read(designer.folder, 'screens/Home.json')).toBe(conflicted);
});

it('keeps two windows on one project from overwriting each other', async () => {
  const first = await open(project);
  const second = await first.window();
  await moveTo(second, 90);
  await moveTo(first, 40);
  expect((await first.widgets()).a.x).toBe(40);
  await second.dialog.getByText('your next save replaces screens/Home.json').waitFor();
  await second.keyboard.press('ControlOrMeta+s');
  await second.button('Keep my edits').click();
  await second.page.locator('.modal').waitFor({ state: 'detached' });
  expect(JSON.parse(read(first.folder, 'screens/Home.json')).widgets[0].x).toBe(40);
  expect((await second.widgets()).a.x).toBe(90);
  await eventually(() => first.field('X').inputValue()).toBe('90');
});

it('saves so that git merges two branches that each add a screen and a text', async () => {
  const designer = await open({ ...project, messages: { middle: 'Middle' } });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: designer.folder,
      stdio: 'pipe',
    });
  const commit = () => [git('add', '-A'), git('commit', '-m', 'Change')];
  git('init', '-b', 'main');
  commit();
  for (const screen of ['Alarm', 'Timer']) {
    git('checkout', '-b', screen, 'main');
    await designer.button('Alarm').waitFor({ state: 'detached' });
    await designer.button('New screen').click();
    await designer.name(screen);
    await designer.button('Add text').click();
    await designer.saved();
    commit();
  }
  git('merge', 'Alarm', '-m', 'Merge');
  expect(Object.keys(openValidProject(designer.folder).project.texts)).toEqual(['alarm.text', 'middle', 'timer.text']);
  await designer.button('Alarm').waitFor();
});
