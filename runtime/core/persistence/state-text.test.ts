import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { parseState, printState } from './state-text';

const ENTRIES = new Map([
  ['limit', '20'],
  ['the "other" näme\\', '"a\u2028b ü"'],
  ['rows', '[1,null]'],
]);
const TEXT = printState(ENTRIES);

it('has the format that the manual states, with the checksum of zlib', () => {
  const line = (content) => `${crc32(content).toString(16).padStart(8, '0')} ${content}\n`;
  const entries = new Map([
    ['name', '"Küche"'],
    ['limit', '20'],
  ]);
  expect(printState(entries)).toBe(`panelwright-state 1 2\n${line('"limit" 20')}${line('"name" "Küche"')}`);
});

it('reads what it printed, also with a byte order mark and the line ends of Windows', () => {
  for (const text of [TEXT, `\ufeff${TEXT.replaceAll('\n', '\r\n')}`])
    expect(parseState(text)).toEqual({ entries: ENTRIES });
});

it('notices a cut at any length, and keeps the lines before it', () => {
  for (let length = 0; length < TEXT.length - 1; length++) {
    const { entries, damage } = parseState(TEXT.slice(0, length));
    const wholeLines = TEXT.slice(0, length + 1).split('\n').length - 2;
    expect([typeof damage, entries.size], `${length}`).toEqual(['string', Math.max(wholeLines, 0)]);
    for (const [name, json] of entries) expect(json).toBe(ENTRIES.get(name));
  }
});

it('notices any bit that flips, and loses only the values beside it', () => {
  const bytes = Buffer.from(TEXT);
  for (let bit = 0; bit < (bytes.length - 1) * 8; bit++) {
    const garbled = Buffer.from(bytes);
    garbled[bit >> 3] ^= 1 << (bit & 7);
    const { entries, damage } = parseState(garbled.toString());
    expect(damage, `${bit}`).toBeDefined();
    expect(entries.size).toBeGreaterThanOrEqual(bytes[bit >> 3] === 10 ? 1 : 2);
    for (const [name, json] of entries) expect(json).toBe(ENTRIES.get(name));
  }
});
