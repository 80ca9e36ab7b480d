import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fileError, InputError } from '../../../schema/diagnostics/diagnostic';
import { isProjectFolder } from '../../../schema/disk/project-folder';
import { makeFolder, writeOutput } from '../../../schema/disk/write-output';
import { PARTS } from '../../../schema/format/project';
import { changesFor } from './manifest';

const MANIFEST = '.panelwright-files';

const OWN_FOLDERS = [
  ...Object.values(PARTS).flatMap(({ location, isFolder }) => (isFolder ? location : [])),
  ...['assets', 'generated', 'src', 'templates', 'tests'],
];

/** Where a path that need not exist yet really lies. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

/** The way from a folder to a path, with links followed. */
export function pathWithin(folder: string, path: string): string {
  return relative(realPathOf(resolve(folder)), realPathOf(resolve(path)));
}

/** Refuses an output folder whose files would be taken for those of the project in `folder`, or replace them. */
export function refuseOwnFolder(folder: string, out: string): void {
  const [first = ''] = pathWithin(folder, out).split(sep);
  if (!OWN_FOLDERS.includes(first.toLowerCase())) return;
  const message = `${first}/ is one of the project's own folders; choose another for the output`;
  throw new InputError(fileError('folder-in-use', out, message));
}

/** Writes a build into a folder. What an earlier build left there and this one lacks is removed; other files stay. */
export function writeOutputFolder(out: string, files: ReadonlyMap<string, Uint8Array>): void {
  if (isProjectFolder(out))
    throw new InputError(
      fileError('folder-in-use', out, 'it holds a project; choose a folder of its own for the output'),
    );
  makeFolder(out);
  writeOutput(out, changesFor(out, MANIFEST, files));
}
