import { expect, test } from 'vitest';
import { isKerned } from './kerning';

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
  ['kern', 500, 20, true],
  ['kern', 500, 12, false],
  ['kern', 26000, 20, false],
  ['GPOS', 26000, 12, true],
])('a %s table of %i pairs at %i px: %s', (tag, pairs, size, kerned) => {
  expect(isKerned(fontWith(tag, pairs), size)).toBe(kerned);
});
