import { execFileSync } from 'node:child_process';
import { readdirSync, renameSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentOf, scratchFolder, write } from '../../test/support/folders';
import { pngOf, projectFolder } from '../../test/support/projects';
import { saveProject } from './api';
import { openProject, openValidProject } from './project-folder';
import { createProjectReader } from './project-reader';

const [COMPOSED, DECOMPOSED] = ['Menü'.normalize('NFC'), 'Menü'.normalize('NFD')];

it.each([
  [DECOMPOSED, COMPOSED],
  [COMPOSED, DECOMPOSED],
  [DECOMPOSED, DECOMPOSED],
])('takes a file name in either normal form (%#), and saves into the same file', (onDisk, written) => {
  const folder = projectFolder({
    settings: { startScreen: written },
    widgets: [{ type: 'Image', name: 'picture', image: written }],
    files: { [`screens/${onDisk}.json`]: '{}', [`assets/images/${onDisk}.png`]: pngOf(1, 1, () => [0, 0, 0, 255]) },
  });
  const { project } = openValidProject(folder);
  project.screens[COMPOSED].background = '#123456';
  saveProject(folder, project);
  expect(readdirSync(join(folder, 'screens'))).toHaveLength(2);
  expect(openValidProject(folder).project.screens[COMPOSED]).toEqual({ background: '#123456' });
});

it('refuses a part of the project in the wrong letter case', () => {
  const folder = projectFolder();
  renameSync(join(folder, 'texts.json'), join(folder, 'Texts.json'));
  expect(() => openProject(folder)).toThrow('Texts.json:1:1: error: rename it to `texts.json`');
});

it.skipIf(process.platform === 'darwin')('refuses two files whose names differ in normal form alone', () => {
  const files = { [`screens/${COMPOSED}.json`]: '{}', [`screens/${DECOMPOSED}.json`]: '{}' };
  expect(() => openProject(projectFolder({ files }))).toThrow('another Unicode form; keep one');
});

it('refuses a file beyond the limit without reading it', () => {
  const folder = projectFolder();
  truncateSync(join(folder, 'texts.json'), 65 * 2 ** 20);
  expect(() => openProject(folder)).toThrow('texts.json:1:1: error: it is larger than the limit of 64 MB');
});

it.skipIf(process.platform === 'win32')('refuses a pipe, which would never end, and a link that leads outside', () => {
  const [piped, linked] = [projectFolder(), projectFolder()];
  execFileSync('mkfifo', [join(piped, 'screens', 'Pipe.json')]);
  expect(() => openProject(piped)).toThrow('screens/Pipe.json:1:1: error: cannot read it: it is no ordinary file');
  symlinkSync(join(scratchFolder({ 'other.json': '{}' }), 'other.json'), join(linked, 'screens', 'Link.json'));
  expect(() => openProject(linked)).toThrow(
    "screens/Link.json:1:1: error: the path leads outside the project's folder",
  );
});

it('does not save over a file that it could not read whole', () => {
  const folder = projectFolder();
  const { project } = openValidProject(folder);
  write(folder, { 'screens/Home.json': '{ "widgets": [ typed so far' });
  const before = contentOf(folder);
  expect(() => saveProject(folder, { ...project, screens: { Home: { background: '#123456' } } })).toThrow(
    'mend it first',
  );
  expect(contentOf(folder)).toEqual(before);
});

it('keeps comments when it saves', () => {
  const folder = projectFolder({ files: { 'screens/Home.json': '// Mine.\n{}' } });
  saveProject(folder, { ...openValidProject(folder).project, screens: { Home: { mirror: true } } });
  expect(contentOf(folder)['screens/Home.json']).toMatch(/^\/\/ Mine\.\n[^]*mirror/);
});

it('reads again what has changed, and keeps the rest as the same objects', () => {
  const folder = projectFolder({ screens: { Other: {} }, messages: { hello: 'Hello' } });
  const read = createProjectReader(folder);
  const first = read().project;
  write(folder, { 'screens/Other.json': '{ "background": 7 }' });
  expect(read).toThrow('`background` must be');
  write(folder, { 'screens/Other.json': '{ "background": "#123456" }' });
  const second = read().project;
  expect(second).toEqual(openValidProject(folder).project);
  expect([second.screens.Home === first.screens.Home, second.translations === first.translations]).toEqual([
    true,
    true,
  ]);
});
