import { expect, test } from 'vitest';
import { kerningScaleOf } from './kerning';

/** A font with nothing but the headers of one table. */
function fontWith(tag, pairs) {
  const font = Buffer.alloc(46);
  font.writeUint16BE(1, 4);
  font.write(tag, 12);
  font.writeUint32BE(28, 20);
  font.writeUint32BE(18, 24);
  font.writeUint16BE((14 + 6 * pairs) % 65536, 34);
  font.writeUint16BE(pairs, 38);
  return font;
}

test.each([
  ['kern', 500, 30, 1],
  ['kern', 500, 20, 0.8],
  ['kern', 500, 12, 0.48],
  ['kern', 26000, 20, 0],
  ['GPOS', 26000, 12, 1],
])('a %s table of %i pairs at %i px: %s', (tag, pairs, size, scale) => {
  expect(kerningScaleOf(fontWith(tag, pairs), size)).toBe(scale);
});
