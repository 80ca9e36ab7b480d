import { decode } from 'fast-png';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { encodePng } from '../../codegen/tasks/render';

const LETTERS = { ff000000: '.', ffffffff: '#', ffff0000: 'R', ff00ff00: 'G', ff0000ff: 'B' };

/** The rows of a surface as text: `.` black, `#` white, `R`, `G` and `B`, and `+` for any other colour. */
export function asciiOf(surface) {
  return Array.from({ length: surface.height }, (_, y) =>
    Array.from({ length: surface.width }, (_, x) => LETTERS[surface.pixelAt(x, y).toString(16)] ?? '+').join(''),
  );
}

/** How many pixels differ between two RGBA buffers. */
export function differingPixels(a, b) {
  expect(a.length).toBe(b.length);
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if (a[at] !== b[at] || a[at + 1] !== b[at + 1] || a[at + 2] !== b[at + 2] || a[at + 3] !== b[at + 3]) count++;
  }
  return count;
}

/** Compares with `test/pictures/<name>.png`, with no tolerance. `UPDATE_PICTURES=1` writes it: look at it, then commit it. */
export function expectPicture(surface, name) {
  const reference = join(import.meta.dirname, '..', 'pictures', `${name}.png`);
  const save = (path) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, encodePng(surface));
  };
  const expected = existsSync(reference) ? decode(readFileSync(reference)) : undefined;
  if (expected?.width === surface.width && Buffer.compare(expected.data, surface.toRgba()) === 0) return;
  if (process.env.UPDATE_PICTURES) return save(reference);
  const actual = join(tmpdir(), 'panelwright-pictures', `${name}.png`);
  save(actual);
  expect.fail(`${reference} ${expected ? 'differs from' : 'is missing; see'} ${actual}`);
}
