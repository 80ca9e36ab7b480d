import { mkdirSync, mkdtempSync, readFileSync, realpathSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listFiles } from '../../schema/disk/files';
import { removeFolder } from '../../schema/disk/retry';

export function write(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
}

export function read(folder, file) {
  return readFileSync(join(folder, file), 'utf8');
}

/** A folder that is removed when the test ends. */
export function scratchFolder(files = {}) {
  // The temporary folder is a link on macOS, and has a short name such as `RUNNER~1` on Windows.
  const folder = mkdtempSync(join(realpathSync.native(tmpdir()), 'panelwright-'));
  onTestFinished(() => removeFolder(folder));
  write(folder, files);
  return folder;
}

/** Makes a link. On Windows anyone may link to a folder, but a link to a file takes a right: without it, `skip` is called. */
export function link(target, path, skip) {
  const isFile = statSync(target, { throwIfNoEntry: false })?.isFile();
  try {
    symlinkSync(target, path, isFile ? 'file' : 'junction');
  } catch (thrown) {
    if (isFile && thrown.code === 'EPERM') skip('symbolic links to files need Developer Mode on Windows');
    throw thrown;
  }
}

/** Every file's bytes, in a form that compares quickly. */
export function contentOf(folder) {
  return Object.fromEntries(listFiles(folder, '.').map((file) => [file, readFileSync(join(folder, file), 'latin1')]));
}
