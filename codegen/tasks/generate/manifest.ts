import { existsSync, lstatSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileError, InputError } from '../../../schema/diagnostics/diagnostic';
import { readBytesIfPresent } from '../../../schema/disk/files';
import { accessing } from '../../../schema/disk/paths';
import type { FileChanges } from '../../../schema/writing/write-project';

const HEADER =
  '# The files that Panelwright wrote here. It deletes those that it no longer needs, and never any other.';

const folded = (file: string): string => file.normalize().toLowerCase();

/** The files of the last run. A line that leads out of the manifest's folder is passed over, whoever wrote it. */
function listedIn(folder: string, manifest: string): string[] {
  return new TextDecoder()
    .decode(readBytesIfPresent(folder, manifest))
    .split(/\r?\n/)
    .filter((line) => !line.startsWith('#') && !line.split(/[\\/]/).some((part) => /^\.{0,2}$|\0/.test(part)))
    .map((line) => posix.join(posix.dirname(manifest), line));
}

/** Through a link, a path could name one of the user's own files. */
function refuseLinks(folder: string, files: readonly string[]): void {
  const parents = new Set<string>();
  for (const file of files)
    for (let parent = dirname(file); parent !== '.'; parent = dirname(parent)) parents.add(parent);
  const link = [...parents].find((parent) =>
    accessing(parent, 'write', () => lstatSync(join(folder, parent), { throwIfNoEntry: false }))?.isSymbolicLink(),
  );
  if (link !== undefined)
    throw new InputError(
      fileError('cannot-write', link, 'it is a symbolic link, and nothing is written through one; remove it'),
    );
}

/** What makes `folder` hold the `wanted` files and a manifest of them, and none that only an earlier manifest lists. */
export function changesFor(
  folder: string,
  manifest: string,
  wanted: ReadonlyMap<string, Uint8Array>,
  /** What this process wrote last. Such a file is not read back, unless it is gone. */
  written?: ReadonlyMap<string, Uint8Array>,
): FileChanges<Uint8Array> {
  const lines = Array.from(wanted.keys(), (file) => posix.relative(posix.dirname(manifest), file)).sort();
  const changes: FileChanges<Uint8Array> = {};
  for (const file of listedIn(folder, manifest))
    if (!wanted.has(file) && existsSync(join(folder, file))) changes[file] = null;
  // Where the system takes `Logo` and `logo` for one file, removing the old name would remove the new one too.
  const removed = new Set(Object.keys(changes).map(folded));
  for (const [file, bytes] of [...wanted, [manifest, Buffer.from([HEADER, ...lines, ''].join('\n'))] as const]) {
    if (written?.get(file) === bytes && existsSync(join(folder, file))) continue;
    const present = removed.has(folded(file)) ? undefined : readBytesIfPresent(folder, file);
    if (!present || Buffer.compare(present, bytes) !== 0) changes[file] = bytes;
  }
  refuseLinks(folder, Object.keys(changes));
  return changes;
}
