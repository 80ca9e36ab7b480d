import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileError, hasErrors, InputError } from '../diagnostics/diagnostic';
import { ASSET_FOLDERS, type AssetFile, type AssetIndex, indexAssets } from '../format/assets';
import { PARTS, type Project, SETTINGS_FILE, slotOfFile } from '../format/project';
import { decodeText } from '../reading/decode-text';
import { readProject, type ReadResult, type Sources } from '../reading/read-project';
import { listFiles, readBytes } from './files';
import { visibleEntries } from './listing';
import { accessing, resolveInside } from './paths';
import { finishInterruptedWrite } from './transaction';

const MAX_JSON_BYTES = 64 * 2 ** 20;

export function isProjectFolder(folder: string): boolean {
  return existsSync(join(folder, SETTINGS_FILE));
}

/** Refuses the names that would make the project another one on Windows or macOS than on Linux. */
function assertPortable(folder: string, files: readonly string[]): void {
  const expected = ['assets', ...Object.values(PARTS).map(({ location }) => location)];
  const names = accessing(folder, 'read', () => readdirSync(folder));
  const miscased = names.filter((name) => expected.includes(name.toLowerCase()) && !names.includes(name.toLowerCase()));
  const all = new Set(files);
  const twins = files.filter((file) => file !== file.normalize() && all.has(file.normalize()));
  const faults = [
    ...miscased.map((name) => fileError('invalid-name', name, `rename it to \`${name.toLowerCase()}\`, in lower case`)),
    ...twins.map((file) =>
      fileError('invalid-name', file, 'another file has this name in another Unicode form; keep one'),
    ),
  ];
  if (faults.length > 0) throw new InputError(faults);
}

export function readSources(folder: string): Sources {
  if (existsSync(folder) && statSync(folder).isDirectory()) finishInterruptedWrite(folder);
  if (!isProjectFolder(folder)) {
    const message = `${resolve(folder)} holds no Panelwright project; give the folder that has this file, or make one with \`panelwright new\``;
    throw new InputError(fileError('not-a-project', SETTINGS_FILE, message));
  }
  const files = Object.values(PARTS)
    .flatMap(({ location, isFolder }) => (isFolder ? listFiles(folder, location) : [location]))
    .filter((file) => slotOfFile(file) && existsSync(join(folder, file)));
  assertPortable(folder, files);
  return Object.fromEntries(
    files.map((file) => [file.normalize(), decodeText(readBytes(folder, file, MAX_JSON_BYTES), file)]),
  );
}

/** The files that lie in `assets` itself, where none is read. Other folders there are the user's own. */
function strayAssets(folder: string): AssetFile[] {
  const assets = resolveInside(folder, 'assets');
  const entries =
    existsSync(assets) && statSync(assets).isDirectory()
      ? accessing('assets', 'read', () => visibleEntries(assets))
      : [];
  return entries.flatMap((entry) => (entry.isFile() ? [{ path: `assets/${entry.name}`, revision: '' }] : []));
}

export function scanAssets(folder: string): AssetIndex {
  const files = Object.values(ASSET_FOLDERS)
    .flatMap((below) => listFiles(folder, below))
    .map((path) => {
      const { size, mtimeMs } = accessing(path, 'read', () => statSync(resolveInside(folder, path)));
      return { path, revision: `${size}-${mtimeMs}` };
    });
  return indexAssets([...files, ...strayAssets(folder)]);
}

/** Reads a project with its faults. Throws an `InputError` only when its files cannot be read at all. */
export function openProject(folder: string): ReadResult & { readonly sources: Sources } {
  const sources = readSources(folder);
  return { ...readProject(sources, scanAssets(folder)), sources };
}

export type ValidProject = ReturnType<typeof openProject> & { readonly project: Project };

/** Reads a project that is fit to run, or throws an `InputError` with all its faults. */
export function openValidProject(folder: string): ValidProject {
  const { project, ...rest } = openProject(folder);
  if (!project || hasErrors(rest.diagnostics)) throw new InputError(rest.diagnostics);
  return { project, ...rest };
}
