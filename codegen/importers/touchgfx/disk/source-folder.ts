import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileError, InputError } from '../../../../schema/diagnostics/diagnostic';
import { listFiles, readBytes } from '../../../../schema/disk/files';
import { accessing, resolveInside } from '../../../../schema/disk/paths';
import type { SourceFile } from '../source/read-application';

/** The folder of a TouchGFX project. It is only read, and nothing outside it is. */
export class SourceFolder {
  readonly projectFile: SourceFile;
  readonly path: string;

  /** `given` is the `.touchgfx` file, or a folder that has just one. */
  constructor(given: string) {
    const isFolder = accessing(given, 'read', () => statSync(given)).isDirectory();
    this.path = isFolder ? resolve(given) : dirname(resolve(given));
    const found = isFolder
      ? this.entriesOf('.').filter((name) => /(?<!_backup)\.touchgfx$/i.test(name))
      : [basename(given)];
    const [file] = found;
    if (file === undefined || found.length > 1) {
      const cause =
        file === undefined ? 'no `.touchgfx` file; give that file' : `${found.join(' and ')}; give one of them`;
      throw new InputError(fileError('not-a-touchgfx-project', given, `the folder has ${cause}`));
    }
    this.projectFile = { file, bytes: this.read(file) };
  }

  read(file: string): Uint8Array {
    return readBytes(this.path, file);
  }

  /** The path of a file below a subfolder, with the subfolder as it is spelt here. */
  pathOf(subfolder: string, file: string): string {
    return `${this.spellingOf(subfolder) ?? subfolder}/${file}`;
  }

  /** The first of some files that is there. */
  readAny(...files: string[]): SourceFile | undefined {
    const file = files.map((wanted) => this.spellingOf(wanted)).find((found) => found !== undefined);
    return file === undefined ? undefined : { file, bytes: this.read(file) };
  }

  /** The files below a subfolder whose names match: each path from the project's folder, by its path from there. */
  list(subfolder: string, pattern: RegExp): Map<string, string> {
    const found = this.spellingOf(subfolder);
    const files = found === undefined ? [] : listFiles(this.path, found).filter((file) => pattern.test(file));
    return new Map(files.map((file) => [file.slice(subfolder.length + 1), file]));
  }

  private entriesOf(subfolder: string): string[] {
    const path = resolveInside(this.path, subfolder);
    return accessing(subfolder, 'read', () =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(path).sort() : [],
    );
  }

  /** The projects come from Windows, where letter case does not matter. */
  private spellingOf(path: string): string | undefined {
    const found: string[] = [];
    for (const part of path.split('/')) {
      const names = this.entriesOf(found.join('/') || '.');
      const name = names.includes(part) ? part : names.find((entry) => entry.toLowerCase() === part);
      if (name === undefined) return undefined;
      found.push(name);
    }
    return found.join('/');
  }
}
