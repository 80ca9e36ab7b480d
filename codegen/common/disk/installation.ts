import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error("Panelwright's package.json is missing");
  return findRoot(dirname(folder));
}

const ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A path in Panelwright's own package, whether this code runs from source or from `dist/`. */
export function installedPath(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export function readDependencyFile(specifier: string): Uint8Array<ArrayBuffer> {
  return readFileSync(createRequire(installedPath('package.json')).resolve(specifier));
}
