import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openValidProject } from '../../../schema/disk/project-folder';
import { contentOf, read, scratchFolder, write } from '../../../test/support/folders';
import { projectFolder } from '../../../test/support/projects';
import { buildApp } from '../build/build';
import { codePageNamed } from '../../targets/c/disk/code-page';
import { exportAssets } from '../export-assets';
import { refuseOwnFolder, writeOutputFolder } from './output-folder';
import { renderScreens } from '../render-screens';

it("takes none of a project's own folders for output, under any name", () => {
  const [folder, other] = [projectFolder(), scratchFolder()];
  symlinkSync(join(folder, 'screens'), join(other, 'link'), 'junction');
  for (const out of [
    ...['generated', 'Src/new', 'tests', 'x/../assets'].map((name) => join(folder, name)),
    join(other, 'link', 'new'),
  ])
    expect(() => refuseOwnFolder(folder, out)).toThrow('[folder-in-use]');
  for (const out of [join(folder, 'dist', 'assets'), join(other, 'src')])
    expect(() => refuseOwnFolder(folder, out)).not.toThrow();
});

it('refuses before anything is written, in each command', async () => {
  const folder = projectFolder();
  const [out, before] = [join(folder, 'generated'), contentOf(folder)];
  await expect(buildApp(folder, { target: 'web', out })).rejects.toThrow('[folder-in-use]');
  await expect(exportAssets(folder, { out, codePage: codePageNamed('utf-8') })).rejects.toThrow('[folder-in-use]');
  await expect(renderScreens(folder, openValidProject(folder).project, { out })).rejects.toThrow('[folder-in-use]');
  expect(contentOf(folder)).toEqual(before);
});

it('deletes nothing outside the output, whatever its list of files says', () => {
  const parent = scratchFolder({ 'mine.txt': 'mine', 'out/old.js': '' });
  const [out, files] = [join(parent, 'out'), new Map([['app.js', Buffer.from('')]])];
  write(out, { '.panelwright-files': `old.js\n../mine.txt\n${join(parent, 'mine.txt')}\n` });
  writeOutputFolder(out, files);
  expect(Object.keys(contentOf(parent))).toEqual(['mine.txt', 'out/app.js']);
  symlinkSync(parent, join(out, 'link'), 'junction');
  write(out, { '.panelwright-files': 'link/mine.txt\n' });
  expect(() => writeOutputFolder(out, files)).toThrow('symbolic link');
  expect(read(parent, 'mine.txt')).toBe('mine');
});
