import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { buildAsset } from '../../codegen/assets/disk/build-asset';
import { type Diagnostic, fileError, InputError } from '../../schema/diagnostics/diagnostic';
import { listFiles, readBytes, readBytesIfPresent } from '../../schema/disk/files';
import { accessing } from '../../schema/disk/paths';
import { scanAssets } from '../../schema/disk/project-folder';
import { writeFiles } from '../../schema/disk/transaction';
import { ASSET_FOLDERS, indexAssets, withoutExtension } from '../../schema/format/assets';
import { whyNotRead } from '../../schema/format/foreign-files';
import type { AddedAssets, AssetRequest } from './protocol';
import { settingsFolder, stateFolderOf } from './settings';

function isAssetPath(path: string): boolean {
  const { images, fonts, videos } = indexAssets([{ path, revision: '' }]);
  return posix.normalize(path) === path && Object.keys({ ...images, ...fonts, ...videos }).length > 0;
}

function assertAssetPath(path: string): void {
  if (!isAssetPath(path))
    throw new InputError(fileError('not-an-asset', path, 'it is no image, font or video of the project'));
}

/** Where a file from the user's desktop belongs. */
export function assetPathFor(fileName: string): string {
  const name = posix.basename(fileName.replaceAll('\\', '/')).replace(/^\.+/, '');
  const path = Object.values(ASSET_FOLDERS)
    .map((folder) => `${folder}/${name}`)
    .find(isAssetPath);
  if (path !== undefined) return path;
  if (withoutExtension(name) === '__proto__')
    throw new InputError(fileError('invalid-name', name, 'give the file another name'));
  throw new InputError(fileError('not-an-asset', name, whyNotRead(name)));
}

/** A file that is already there is used again; one of the same name but with other content gets a number. */
export function addAssets(folder: string, files: readonly { path: string; bytes: Uint8Array }[]): AddedAssets {
  const taken = new Set(listFiles(folder, 'assets').map((path) => withoutExtension(path).toLowerCase()));
  const added: Record<string, Uint8Array> = {};
  const paths = files.map(({ path: wanted, bytes }) => {
    assertAssetPath(wanted);
    for (let count = 1; ; count++) {
      const path = count === 1 ? wanted : `${withoutExtension(wanted)}${count}${posix.extname(wanted)}`;
      const present = readBytesIfPresent(folder, path);
      if (present && Buffer.compare(present, bytes) === 0) return path;
      if (taken.has(withoutExtension(path).toLowerCase())) continue;
      taken.add(withoutExtension(path).toLowerCase());
      added[path] = bytes;
      return path;
    }
  });
  writeFiles(folder, added);
  return { paths, assets: scanAssets(folder) };
}

export function readAsset(folder: string, path: string): Uint8Array {
  assertAssetPath(path);
  return readBytes(folder, path);
}

const binOf = (folder: string): string => join(settingsFolder(), stateFolderOf(folder), 'deleted');

export const readKept = (folder: string, kept: string): Uint8Array => readBytes(binOf(folder), kept);

/** Replaces or deletes a file, once what it holds is safe in the settings folder. Gives the name that it has there. */
export function swapAsset(folder: string, path: string, content: Uint8Array | undefined): string | undefined {
  assertAssetPath(path);
  const present = readBytesIfPresent(folder, path);
  // Named by its content, so that undoing and redoing keep nothing twice.
  const kept = present && `${createHash('sha256').update(present).digest('hex').slice(0, 16)}-${posix.basename(path)}`;
  if (present && kept) {
    accessing(settingsFolder(), 'write', () => {
      mkdirSync(binOf(folder), { recursive: true });
      writeFileSync(join(binOf(folder), kept), present, { flush: true });
    });
  }
  writeFiles(folder, { [path]: content ?? null });
  return kept;
}

/** What is left out of an asset's file. That it cannot be read at all is reported to whoever loads it. */
export function warningsOfAsset({ folder, asset }: AssetRequest): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  try {
    buildAsset(folder, asset, (warning) => warnings.push(warning));
    return warnings;
  } catch (thrown) {
    if (thrown instanceof InputError) return [];
    throw thrown;
  }
}

const MAX_CACHED_BYTES = 128 * 1024 * 1024;

/** Converts assets for the page and its worker, which ask for the same ones. The least recently used go first. */
export class AssetCache {
  private readonly built = new Map<string, Uint8Array>();
  private size = 0;

  get(request: AssetRequest): Uint8Array {
    const key = JSON.stringify(request);
    const known = this.built.get(key);
    const bytes = known ?? buildAsset(request.folder, request.asset);
    this.built.delete(key);
    this.built.set(key, bytes);
    if (!known) this.size += bytes.length;
    for (const [oldest, { length }] of this.built) {
      if (this.size <= MAX_CACHED_BYTES) break;
      this.built.delete(oldest);
      this.size -= length;
    }
    return bytes;
  }
}
