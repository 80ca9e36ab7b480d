import { readBytes } from '../../../schema/disk/files';
import type { Generation } from '../generate/generate';
import type { Bundle } from './bundle';

/** What an app is built from, beside the code in its folder. */
export type AppContent = Pick<Generation, 'plan' | 'assets'>;

export interface BuiltApp {
  /** By path in the output folder. */
  readonly files: Map<string, Uint8Array>;
  readonly script: Bundle;
}

/** Those of the engine, its libraries and the built-in fonts, which have to go with every copy. */
export const licensesOf = (folder: string): Uint8Array => readBytes(folder, 'generated/engine/LICENSES.txt');

/** The files that lie beside an app's script. */
export function filesBeside(folder: string, assets: AppContent['assets']): [string, Uint8Array][] {
  const ofAssets = Array.from(assets, ([file, bytes]): [string, Uint8Array] => [`assets/${file}`, bytes]);
  return [...ofAssets, ['LICENSES.txt', licensesOf(folder)]];
}
