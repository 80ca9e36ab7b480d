import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentOf, scratchFolder, write } from '../../test/support/folders';
import { createFolder } from './create-folder';

const ofKilled = `.panelwright-new-${spawnSync(process.execPath, ['--version']).pid}-abc123`;
const ofRunning = `.panelwright-new-${process.pid}-abc123`;
const fill = (scratch) => write(scratch, { 'project.json': '{}' });

it('clears away the scratch folder of a run that was killed, and not that of one which runs', async () => {
  const parent = scratchFolder({ [`${ofKilled}/draft/texts.json`]: '', [`${ofRunning}/draft/texts.json`]: '' });
  await createFolder(join(parent, 'oven'), fill);
  expect(readdirSync(parent).sort()).toEqual([ofRunning, 'oven']);
});

it('takes a folder that holds nothing else as empty', async () => {
  const folder = scratchFolder({ [`${ofKilled}/draft/texts.json`]: '' });
  await createFolder(folder, fill);
  expect(readdirSync(folder)).toEqual(['project.json']);
});

it('finishes a project that was killed as it moved into its folder', async () => {
  const folder = scratchFolder({ 'texts.json': '', [`${ofKilled}/whole/project.json`]: '' });
  await expect(createFolder(folder, fill)).rejects.toThrow('[folder-in-use]');
  expect(readdirSync(folder).sort()).toEqual(['project.json', 'texts.json']);
});

it('takes a folder as empty that Finder or Explorer has only looked at, but not one with a hidden file of the user', async () => {
  const folder = scratchFolder({ '.DS_Store': '', 'desktop.ini': '', 'Thumbs.db': '', '._notes': '' });
  await createFolder(folder, fill);
  expect(contentOf(folder)).toEqual({ 'project.json': '{}' });
  await expect(createFolder(scratchFolder({ '.env': '' }), fill)).rejects.toThrow('[folder-in-use]');
});
