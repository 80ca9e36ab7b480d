import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileError, InputError, messageOf } from '../diagnostics/diagnostic';

/** The full path of a file of `folder`. Refuses one that leads outside or into `.git`, by `..` or a symbolic link. */
export function resolveInside(folder: string, file: string): string {
  const root = realpathSync.native(folder);
  // A name is the same in either Unicode normal form, though only some file systems think so.
  const decomposed = file.normalize('NFD');
  const path = join(
    root,
    decomposed !== file && !existsSync(join(root, file)) && existsSync(join(root, decomposed)) ? decomposed : file,
  );
  let existing = path;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  const fromRoot = relative(root, realpathSync.native(existing));
  // Git runs what is written into its hooks and settings.
  const isGits = [fromRoot, relative(root, path)].some((each) => /(^|[\\/])\.git($|[\\/])/i.test(each));
  if (isGits || isAbsolute(file) || isAbsolute(fromRoot) || fromRoot.split(sep)[0] === '..') {
    throw new InputError(fileError('outside-project', file, "the path leads outside the project's folder"));
  }
  return path;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  ENAMETOOLONG: 'its path is too long',
  ELOOP: 'its symbolic links lead in a circle',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder should be',
  EEXIST: 'a file stands where a folder should be',
  EBUSY: 'another program is using it',
};

/** Runs file operations, and turns a failure of the system into an error that names the file and the cause. */
export function accessing<Result>(file: string, verb: 'read' | 'write', operation: () => Result): Result {
  try {
    return operation();
  } catch (thrown) {
    if (!(thrown instanceof Error && 'syscall' in thrown && 'code' in thrown)) throw thrown;
    throw new InputError(
      fileError(`cannot-${verb}`, file, `cannot ${verb} it: ${CAUSES[String(thrown.code)] ?? messageOf(thrown)}`),
    );
  }
}
