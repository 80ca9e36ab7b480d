import { expect, it } from 'vitest';
import { scratchFolder } from '../../test/support/folders';
import { listFiles } from './files';
import { visibleNames } from './listing';

it('lists nothing that Finder or Explorer has left', () => {
  const left = ['.DS_Store', '._oven', 'Desktop.ini', '__MACOSX/oven/logo.png', 'oven/Thumbs.db', 'oven/.DS_Store'];
  const folder = scratchFolder(Object.fromEntries([...left, 'oven/logo.png'].map((file) => [file, ''])));
  expect([visibleNames(folder), listFiles(folder, '.')]).toEqual([['oven'], ['oven/logo.png']]);
});
