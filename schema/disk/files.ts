import { existsSync, readFileSync, statSync } from 'node:fs';
import { fileError, InputError } from '../diagnostics/diagnostic';
import { visibleEntries } from './listing';
import { accessing, resolveInside } from './paths';

const MAX_BYTES = 512 * 2 ** 20;

/** Reads the file at `path`, which messages call `name`. A device or a pipe, which might never end, is refused. */
export function readFile(path: string, name: string, mostBytes: number): Uint8Array {
  return accessing(name, 'read', () => {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory())
      throw new InputError(fileError('cannot-read', name, 'cannot read it: it is no ordinary file'));
    if (stats.size > mostBytes)
      throw new InputError(fileError('too-large', name, `it is larger than the limit of ${mostBytes >> 20} MB`));
    return readFileSync(path);
  });
}

export function readBytes(folder: string, file: string, mostBytes = MAX_BYTES): Uint8Array {
  return readFile(
    accessing(file, 'read', () => resolveInside(folder, file)),
    file,
    mostBytes,
  );
}

export function readBytesIfPresent(folder: string, file: string): Uint8Array | undefined {
  return existsSync(resolveInside(folder, file)) ? readBytes(folder, file) : undefined;
}

/** The files below `subfolder`, sorted, as paths from `folder`. Hidden files are passed over. */
export function listFiles(folder: string, subfolder: string): string[] {
  const path = resolveInside(folder, subfolder);
  if (!existsSync(path)) return [];
  return accessing(subfolder, 'read', () => visibleEntries(path))
    .flatMap((entry) => {
      const file = subfolder === '.' ? entry.name : `${subfolder}/${entry.name}`;
      return entry.isDirectory() ? listFiles(folder, file) : [file];
    })
    .sort();
}
