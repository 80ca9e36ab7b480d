import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, InputError } from '../diagnostics/diagnostic';
import { isObject } from '../fields/objects';
import { parseJson } from '../reading/parse-json';
import type { FileChanges } from '../writing/write-project';
import { readBytes } from './files';
import { accessing, resolveInside } from './paths';
import { removeFile, removeFolder, renamePath, retrying, tidyUp } from './retry';

// New content is staged in a folder whose name starts so. The journal is written last: once it exists the change counts
// as made, and whoever opens the project next finishes it. Until then, no file of the project has been touched.
// Each change has a folder of its own, since the designer may save while `generate --watch` writes.
const STAGING = '.panelwright-saving-';
const JOURNAL = 'journal.json';

/** A staging folder that has had no journal for this long was left by a process that died. */
const ABANDONED_MS = 3_600_000;

interface Journal {
  readonly remove: readonly string[];
  /** The staged file named `0` goes to the first of these paths, and so on. */
  readonly write: readonly string[];
}

function readJournal(folder: string, staging: string): Journal {
  const file = `${staging}/${JOURNAL}`;
  const journal = parseJson(new TextDecoder().decode(readBytes(folder, file)), file);
  const isPaths = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (isObject(journal) && isPaths(journal.remove) && isPaths(journal.write))
    return { remove: journal.remove, write: journal.write };
  throw new InputError(fileError('invalid-value', file, `this is no record of a save; delete ${staging}`));
}

/** Another process may be finishing the same change. A step that fails since that one has taken `path` is done. */
function unlessTaken(path: string, step: () => unknown): void {
  try {
    step();
  } catch (thrown) {
    if (existsSync(path)) throw thrown;
  }
}

/** A folder that is about to be written into stays, since editors, shells and watchers hold on to it. */
function removeWithEmptyFolders(folder: string, file: string, toWrite: readonly string[]): void {
  removeFile(resolveInside(folder, file));
  for (let parent = dirname(file); parent !== '.'; parent = dirname(parent)) {
    if (toWrite.some((other) => other.startsWith(`${parent}/`))) return;
    const path = resolveInside(folder, parent);
    tidyUp(() => {
      if (readdirSync(path).length === 0) retrying(() => rmdirSync(path));
    });
  }
}

function finish(folder: string, staging: string, { remove, write }: Journal): void {
  const staged = write.map((_, index) => join(folder, staging, String(index)));
  // Removals go first and never run again after a write: where case is ignored, `Home` and `home` are one file.
  if (staged.every((path) => existsSync(path)))
    for (const file of remove) accessing(file, 'write', () => removeWithEmptyFolders(folder, file, write));
  write.forEach((file, index) => {
    const [source = '', target] = [staged[index], resolveInside(folder, file)];
    if (!existsSync(source)) return;
    accessing(file, 'write', () => {
      mkdirSync(dirname(target), { recursive: true });
      unlessTaken(source, () => renamePath(source, target));
    });
  });
  accessing(staging, 'write', () => removeFolder(join(folder, staging)));
}

function stagingsIn(folder: string): string[] {
  return accessing(folder, 'read', () => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => entry.name.startsWith(STAGING) && entry.isDirectory())
    .map(({ name }) => name);
}

/** Finishes each change of several files that was interrupted after it counted as made. */
export function finishInterruptedWrite(folder: string): void {
  for (const staging of stagingsIn(folder)) {
    const path = join(folder, staging, JOURNAL);
    if (existsSync(path)) unlessTaken(path, () => finish(folder, staging, readJournal(folder, staging)));
  }
}

function removeAbandoned(folder: string): void {
  for (const path of stagingsIn(folder).map((staging) => join(folder, staging))) {
    const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - changed > ABANDONED_MS) tidyUp(() => removeFolder(path));
  }
}

/** Refuses now what would otherwise fail halfway through the change. Gives the file's mode, if it exists. */
function checkWritable(folder: string, file: string): number | undefined {
  const target = resolveInside(folder, file);
  const stats = statSync(target, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new InputError(fileError('cannot-write', file, 'cannot write it: it is a folder'));
  if (stats) accessSync(target, constants.W_OK);
  // Windows tells that a program such as Excel has the file open only to one who opens it too.
  if (stats?.isFile() && process.platform === 'win32') retrying(() => closeSync(openSync(target, 'r+')));
  let parent = dirname(target);
  // A link that leads nowhere stands in the way of a folder, so it is not climbed past.
  while (!lstatSync(parent, { throwIfNoEntry: false })) parent = dirname(parent);
  accessSync(parent, constants.W_OK);
  return stats?.mode;
}

/** Writes and removes files of `folder`: all of them, or none. `durable: false` skips waiting for the disk. */
export function writeFiles(folder: string, changes: FileChanges<string | Uint8Array>, { durable = true } = {}): void {
  const files = Object.keys(changes);
  if (files.length === 0) return;
  finishInterruptedWrite(folder);
  const journal = {
    remove: files.filter((file) => changes[file] === null),
    write: files.filter((file) => changes[file] !== null),
  };
  const modes = new Map(files.map((file) => [file, accessing(file, 'write', () => checkWritable(folder, file))]));
  const staging = accessing(folder, 'write', () => {
    removeAbandoned(folder);
    return mkdtempSync(join(folder, STAGING));
  });
  try {
    journal.write.forEach((file, index) => {
      const path = join(staging, String(index));
      const mode = modes.get(file);
      accessing(file, 'write', () => {
        writeFileSync(path, changes[file] ?? '', { flush: durable });
        if (mode !== undefined) chmodSync(path, mode);
      });
    });
    accessing(folder, 'write', () => {
      writeFileSync(join(staging, 'draft'), JSON.stringify(journal), { flush: durable });
      renamePath(join(staging, 'draft'), join(staging, JOURNAL));
    });
  } catch (thrown) {
    tidyUp(() => removeFolder(staging));
    throw thrown;
  }
  finish(folder, basename(staging), journal);
}
