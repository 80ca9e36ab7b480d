import { readdirSync, statSync } from 'node:fs';
import { accessing } from '../../../schema/disk/paths';
import { isProjectFolder } from '../../../schema/disk/project-folder';

const isNamedSo = (path: string): boolean => /\.touchgfx(\.part)?$/i.test(path);

/** Whether a path that was given for a project is a `.touchgfx` file, or a folder that has one and no project of ours. */
export function isTouchGfx(path: string): boolean {
  if (isProjectFolder(path)) return false;
  if (isNamedSo(path)) return true;
  return accessing(path, 'read', () => {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
    return isFolder && readdirSync(path).some(isNamedSo);
  });
}
