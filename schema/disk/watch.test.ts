import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { link, scratchFolder, write } from '../../test/support/folders';
import { removeFolder } from './retry';
import { writeFiles } from './transaction';
import { watchProject } from './watch';

async function watching(folder) {
  const reported = [];
  onTestFinished(await watchProject(folder, (files) => reported.push(...files)));
  return { reported, hears: (file) => vi.waitFor(() => expect(reported).toContain(file), 20_000) };
}

it.each([
  [
    'its only screen is renamed',
    'screens',
    (folder) => writeFiles(folder, { 'screens/Old.json': null, 'screens/New.json': '{}' }),
  ],
  [
    'git removes and remakes a folder',
    'screens',
    (folder) => {
      removeFolder(join(folder, 'screens'));
      write(folder, { 'screens/New.json': '{}' });
    },
  ],
  [
    'folders within folders are replaced',
    'assets/images/icons',
    (folder) => {
      write(folder, { 'spare/images/icons/New.json': '' });
      removeFolder(join(folder, 'assets'));
      renameSync(join(folder, 'spare'), join(folder, 'assets'));
    },
  ],
])('goes on watching a project after %s', async (_case, below, change) => {
  const folder = scratchFolder({ [`${below}/Old.json`]: '{}' });
  const { hears } = await watching(folder);
  change(folder);
  await hears(`${below}/New.json`);
  write(folder, { [`${below}/Later.json`]: '{}' });
  await hears(`${below}/Later.json`);
});

it("watches a project that is reached by a link, and passes over a file manager's files", async () => {
  const folder = scratchFolder({ 'screens/Home.json': '{}' });
  const linked = join(scratchFolder(), 'oven');
  link(folder, linked);
  const { reported, hears } = await watching(linked);
  write(folder, { 'screens/.DS_Store': '', 'screens/Thumbs.db': '', 'screens/Other.json': '{}' });
  await hears('screens/Other.json');
  expect(reported.filter((file) => /Store|Thumbs/.test(file))).toEqual([]);
});
