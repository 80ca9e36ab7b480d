import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it, vi } from 'vitest';
import { contentOf, scratchFolder } from '../../test/support/folders';
import { finishInterruptedWrite, writeFiles } from './transaction';

const disk = vi.hoisted(() => ({ onWrite: () => {} }));

vi.mock('node:fs', async (original) => {
  const real = await original();
  const watched = ['writeFileSync', 'renameSync', 'rmSync', 'mkdirSync', 'rmdirSync', 'accessSync'].map((name) => [
    name,
    (...args) => {
      disk.onWrite(name, ...args);
      return real[name](...args);
    },
  ]);
  return { ...real, ...Object.fromEntries(watched) };
});

const BEFORE = { 'a.json': 'old a', 'keep.json': 'kept', 'gone/b.json': 'old b' };
const CHANGES = { 'a.json': 'new a', 'gone/b.json': null, 'made/c.json': 'new c' };
const AFTER = { 'a.json': 'new a', 'keep.json': 'kept', 'made/c.json': 'new c' };
const systemError = (code) => Object.assign(new Error(code), { code, syscall: 'write' });

beforeEach(() => void (disk.onWrite = () => {}));

it('writes and removes, and leaves nothing else behind', () => {
  const folder = scratchFolder(BEFORE);
  writeFiles(folder, CHANGES);
  expect(contentOf(folder)).toEqual(AFTER);
  expect(fs.readdirSync(folder).sort()).toEqual(['a.json', 'keep.json', 'made']);
});

it('keeps a folder whose only file is renamed', () => {
  const folder = scratchFolder(BEFORE);
  const steps = [];
  disk.onWrite = (name) => steps.push(name);
  writeFiles(folder, { 'gone/b.json': null, 'gone/c.json': 'new c' });
  expect(steps).not.toContain('rmdirSync');
  expect(fs.readdirSync(join(folder, 'gone'))).toEqual(['c.json']);
});

it('changes nothing when the disk fills up, and says so', () => {
  const folder = scratchFolder(BEFORE);
  let room = 1;
  disk.onWrite = (name) => {
    if (name === 'writeFileSync' && room-- === 0) throw systemError('ENOSPC');
  };
  expect(() => writeFiles(folder, CHANGES)).toThrow('made/c.json:1:1: error: cannot write it: the disk is full');
  expect(contentOf(folder)).toEqual(BEFORE);
  expect(fs.readdirSync(folder).sort()).toEqual(['a.json', 'gone', 'keep.json']);
});

// The system's answer is played, since tests may run as root, who can write anything.
it('changes nothing when one of the files is read-only, and names it', () => {
  const folder = scratchFolder(BEFORE);
  disk.onWrite = (name, path) => {
    if (name === 'accessSync' && path.endsWith('b.json')) throw systemError('EACCES');
  };
  expect(() => writeFiles(folder, CHANGES)).toThrow('gone/b.json:1:1: error: cannot write it: permission is denied');
  expect(contentOf(folder)).toEqual(BEFORE);
});

it('is not disturbed by another writer, at whichever step that comes in', () => {
  for (let cameIn = true, step = 0; cameIn; step++) {
    const folder = scratchFolder(BEFORE);
    let left = step;
    disk.onWrite = () => left-- === 0 && writeFiles(folder, { 'other.ts': 'generated' });
    writeFiles(folder, CHANGES);
    cameIn = left < 0;
    disk.onWrite = () => {};
    expect(contentOf(folder)).toEqual({ ...AFTER, ...(cameIn && { 'other.ts': 'generated' }) });
  }
});

it('clears away what a writer that died long ago had staged', () => {
  const folder = scratchFolder({ '.panelwright-saving-old/0': '', '.panelwright-saving-new/0': '' });
  fs.utimesSync(join(folder, '.panelwright-saving-old'), 0, 0);
  writeFiles(folder, { 'a.json': '' });
  expect(fs.readdirSync(folder).sort()).toEqual(['.panelwright-saving-new', 'a.json']);
});

it('is all or nothing at whichever step it stops', () => {
  const outcomes = [];
  for (let stopped = true, step = 0; stopped; step++) {
    const folder = scratchFolder(BEFORE);
    let left = step;
    // From that step on nothing reaches the disk, as after a power cut.
    disk.onWrite = () => {
      if (left-- <= 0) throw new Error('stopped');
    };
    try {
      writeFiles(folder, CHANGES);
      stopped = false;
    } catch (error) {
      expect(error.message).toBe('stopped');
    }
    disk.onWrite = () => {};
    finishInterruptedWrite(folder);
    const content = contentOf(folder);
    expect([BEFORE, AFTER]).toContainEqual(content);
    outcomes.push(content['a.json'].slice(0, 3));
  }
  expect(outcomes.join(' ')).toMatch(/^(old ){3,}(new ?){3,}$/);
});

it.each([
  ['a folder stands in the place of a file', { gone: 'text' }, 'it is a folder'],
  [
    'a file stands in the place of a folder',
    { 'keep.json/inner.json': 'text' },
    'a file stands where a folder should be',
  ],
  ["a path leads among git's files", { '.git/hooks/pre-commit': 'text' }, 'leads outside'],
  ['a path leads outside', { '../escaped.json': 'text' }, 'leads outside'],
])('changes nothing if %s', (_case, change, cause) => {
  const folder = scratchFolder(BEFORE);
  expect(() => writeFiles(folder, { 'a.json': 'new a', ...change })).toThrow(cause);
  expect(contentOf(folder)).toEqual(BEFORE);
});

it('changes nothing if a folder is a link that leads nowhere', () => {
  const folder = scratchFolder(BEFORE);
  fs.symlinkSync(join(folder, 'nowhere'), join(folder, 'made'), 'junction');
  expect(() => writeFiles(folder, CHANGES)).toThrow('made/c.json:1:1: error: cannot write it');
  expect(fs.readdirSync(folder).sort()).toEqual(['a.json', 'gone', 'keep.json', 'made']);
  expect(fs.readFileSync(join(folder, 'a.json'), 'utf8')).toBe('old a');
});

it('follows neither a link nor a planted journal out of the folder', () => {
  const outer = scratchFolder({
    'other/secret': 'kept',
    'project/.panelwright-saving-1/journal.json': '{"remove": ["../other/secret"], "write": []}',
  });
  const folder = join(outer, 'project');
  expect(() => finishInterruptedWrite(folder)).toThrow('leads outside');
  fs.rmSync(join(folder, '.panelwright-saving-1'), { recursive: true });
  fs.symlinkSync(join(outer, 'other'), join(folder, 'screens'), 'junction');
  expect(() => writeFiles(folder, { 'screens/secret': 'changed' })).toThrow('leads outside');
  expect(contentOf(join(outer, 'other'))).toEqual({ secret: 'kept' });
});
