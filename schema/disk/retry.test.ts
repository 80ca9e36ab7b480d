import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { contentOf, scratchFolder } from '../../test/support/folders';
import { createFolder } from './create-folder';
import { writeFiles } from './transaction';

// Gives the code with which an operation fails, if it does.
const disk = vi.hoisted(() => ({ failure: () => undefined }));

vi.mock('node:fs', async (original) => {
  const real = await original();
  const failing = ['renameSync', 'rmSync', 'rmdirSync', 'openSync'].map((name) => [
    name,
    (path, ...rest) => {
      const code = disk.failure(name, path);
      if (code) throw Object.assign(new Error(code), { code, syscall: name });
      return real[name](path, ...rest);
    },
  ]);
  return { ...real, ...Object.fromEntries(failing) };
});

/** Every operation fails three times before it works. */
function startScanner(code) {
  let attempts = 0;
  disk.failure = () => (++attempts % 4 === 0 ? undefined : code);
}

beforeEach(() => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
});
afterEach(() => {
  disk.failure = () => undefined;
  vi.restoreAllMocks();
});

it.each(['EPERM', 'EACCES', 'EBUSY'])('waits out a virus scanner that answers %s', async (code) => {
  const [parent, empty] = [scratchFolder(), scratchFolder()];
  startScanner(code);
  for (const folder of [join(parent, 'new'), empty]) {
    await createFolder(folder, (scratch) => writeFiles(scratch, { a: 'old', 'gone/b': 'old' }));
    writeFiles(folder, { a: 'new', 'gone/b': null });
    expect([readdirSync(folder), contentOf(folder)]).toEqual([['a'], { a: 'new' }]);
  }
  expect(readdirSync(parent)).toEqual(['new']);
});

it('changes nothing, now or later, if another program keeps one of the files open', () => {
  const folder = scratchFolder({ a: 'old', 'texts.xlsx': 'old' });
  disk.failure = (_name, path) => path.endsWith('texts.xlsx') && 'EBUSY';
  expect(() => writeFiles(folder, { a: 'new', 'texts.xlsx': 'new' })).toThrow(
    'texts.xlsx:1:1: error: cannot write it: another program is using it',
  );
  expect([readdirSync(folder).length, contentOf(folder)]).toEqual([2, { a: 'old', 'texts.xlsx': 'old' }]);
});

it('saves though a folder that has become empty cannot be removed', () => {
  const folder = scratchFolder({ 'gone/b': 'old' });
  disk.failure = (name) => name === 'rmdirSync' && 'EBUSY';
  writeFiles(folder, { 'gone/b': null, a: 'new' });
  expect(contentOf(folder)).toEqual({ a: 'new' });
});

it('does not wait where waiting cannot help', () => {
  disk.failure = (name) => name === 'renameSync' && 'ENOSPC';
  expect(() => writeFiles(scratchFolder(), { a: 'new' })).toThrow('the disk is full');
  expect(Atomics.wait).not.toHaveBeenCalled();
});
