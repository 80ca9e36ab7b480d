// Our builds of HarfBuzz read, and keep when they cut a font down, only the usual maps from Unicode. A font with any
// other gets one of those.
import { codePointIn } from './character-sets';
import { readingTable, tableOfWords, tablesOf, withTable } from './font-tables';

/** For each character, its glyph. */
export type CharacterMap = Map<number, number>;

const LAST_CODE_POINT = 0x10ffff;
const SYMBOL = 'symbol';
const SYMBOL_AREA = 0xf000;

/** What the codes of each platform and encoding are, in the order in which HarfBuzz prefers them. */
const ENCODINGS: ReadonlyMap<string, string> = new Map([
  ['3/0', SYMBOL],
  ...['3/10', '0/6', '0/4', '3/1', '0/3', '0/2', '0/1', '0/0'].map((id) => [id, 'unicode'] as const),
  ['3/2', 'shift-jis'],
  ['3/3', 'gbk'],
  ['3/4', 'big5'],
  ['3/5', 'euc-kr'],
  ['1/0', 'macintosh'],
  ['1/6', 'macgreek'],
  ['1/7', 'maccyrillic'],
  ['1/29', 'maccenteuro'],
]);
const USUAL = /^(3\/10|0\/4|3\/1|0\/3) (4|12)$/;
const VARIATION_SEQUENCES = '0/5';

type Add = (code: number, glyph: number) => void;

function readArray(table: DataView, start: number, first: number, count: number, add: Add): void {
  for (let index = 0; index < count; index++) add(first + index, table.getUint16(start + 2 * index));
}

/** A segment that lists its glyphs does so at a distance from where that distance is stored. */
function listedGlyph(table: DataView, distanceAt: number, index: number, delta: number): number {
  const at = distanceAt + table.getUint16(distanceAt) + 2 * index;
  const glyph = at + 2 <= table.byteLength ? table.getUint16(at) : 0;
  return glyph === 0 ? 0 : (glyph + delta) & 0xffff;
}

function readHighBytes(table: DataView, add: Add): void {
  for (let high = 0; high < 256; high++) {
    const key = table.getUint16(6 + 2 * high);
    const header = 518 + key;
    const first = table.getUint16(header);
    for (let index = 0; index < table.getUint16(header + 2) && first + index < 256; index++) {
      const low = first + index;
      // The first header is for the characters of one byte.
      if (key === 0 && low !== high) continue;
      add(key === 0 ? low : high * 256 + low, listedGlyph(table, header + 6, index, table.getUint16(header + 4)));
    }
  }
}

function readSegments(table: DataView, add: Add): void {
  const size = table.getUint16(6) & ~1;
  for (let at = 0, next = 0; at < size; at += 2) {
    const first = table.getUint16(16 + size + at);
    const last = Math.min(table.getUint16(14 + at), 0xfffe);
    const delta = table.getUint16(16 + 2 * size + at);
    const distanceAt = 16 + 3 * size + at;
    const isListed = table.getUint16(distanceAt) !== 0;
    for (next = Math.max(next, first); next <= last; next++)
      add(next, isListed ? listedGlyph(table, distanceAt, next - first, delta) : (next + delta) & 0xffff);
  }
}

function readGroups(table: DataView, step: number, add: Add): void {
  for (let group = 0, next = 0; group < table.getUint32(12); group++) {
    const at = 16 + 12 * group;
    const first = table.getUint32(at);
    const last = Math.min(table.getUint32(at + 4), LAST_CODE_POINT);
    for (next = Math.max(next, first); next <= last; next++) add(next, table.getUint32(at + 8) + step * (next - first));
  }
}

const FORMATS: Readonly<Record<number, (table: DataView, add: Add) => void>> = {
  0(table, add) {
    for (let code = 0; code < 256; code++) add(code, table.getUint8(6 + code));
  },
  2: readHighBytes,
  4: readSegments,
  6: (table, add) => readArray(table, 10, table.getUint16(6), table.getUint16(8), add),
  10: (table, add) => readArray(table, 20, table.getUint32(12), table.getUint32(16), add),
  12: (table, add) => readGroups(table, 1, add),
  13: (table, add) => readGroups(table, 0, add),
};

/** By platform and encoding, as `3/1`. Each reaches to the end of the table. */
function subtablesOf(cmap: DataView): Map<string, DataView> {
  const subtables = new Map<string, DataView>();
  for (let record = 4; record < 4 + 8 * cmap.getUint16(2); record += 8) {
    const offset = cmap.getUint32(record + 4);
    if (offset === 0 || offset + 6 > cmap.byteLength) continue;
    const subtable = new DataView(cmap.buffer, cmap.byteOffset + offset, cmap.byteLength - offset);
    subtables.set(`${cmap.getUint16(record)}/${cmap.getUint16(record + 2)}`, subtable);
  }
  return subtables;
}

/** Those that can be read, the best first. */
function readableOf(cmap: DataView): { id: string; encoding: string; format: number; subtable: DataView }[] {
  const subtables = subtablesOf(cmap);
  return [...ENCODINGS].flatMap(([id, encoding]) => {
    const subtable = subtables.get(id);
    const format = subtable?.getUint16(0) ?? -1;
    return subtable && format in FORMATS ? [{ id, encoding, format, subtable }] : [];
  });
}

function readCharacterMap(cmap: DataView): CharacterMap {
  const readable = readableOf(cmap);
  if (readable.length === 0) throw new Error('it has no character map that can be read');
  // A font of symbols may have a map from Unicode as well.
  const used = readable.filter(
    ({ encoding }, index) => index === 0 || (index === 1 && encoding === 'unicode' && readable[0]?.encoding === SYMBOL),
  );
  const map: CharacterMap = new Map();
  for (const { encoding, format, subtable } of used) {
    FORMATS[format]?.(subtable, (code, glyph) => {
      if (glyph === 0 || glyph > 0xffff) return;
      const codePoint = encoding === 'unicode' || encoding === SYMBOL ? code : codePointIn(encoding, code);
      if (codePoint !== undefined && codePoint <= LAST_CODE_POINT && !map.has(codePoint)) map.set(codePoint, glyph);
    });
  }
  // Its symbols lie in the private use area, and are also typed as the letters whose places they take.
  for (let code = 0; used[0]?.encoding === SYMBOL && code < 256; code++) {
    const glyph = map.get(SYMBOL_AREA + code);
    if (glyph !== undefined && !map.has(code)) map.set(code, glyph);
  }
  return map;
}

export function characterMapOf(file: Uint8Array): CharacterMap {
  const cmap = tablesOf(file).get('cmap');
  return cmap ? readingTable('cmap', () => readCharacterMap(cmap)) : new Map<number, number>();
}

const long = (value: number): number[] => [value >>> 16, value & 0xffff];

/** A subtable of format 12, as 16-bit numbers. */
function groupsSubtable(map: CharacterMap): number[] {
  const groups: { first: number; last: number; glyph: number }[] = [];
  for (const [codePoint, glyph] of [...map].sort(([a], [b]) => a - b)) {
    const group = groups.at(-1);
    if (group?.last === codePoint - 1 && glyph - group.glyph === codePoint - group.first) group.last = codePoint;
    else groups.push({ first: codePoint, last: codePoint, glyph });
  }
  const records = groups.flatMap(({ first, last, glyph }) => [first, last, glyph].flatMap(long));
  return [12, 0, ...[16 + 2 * records.length, 0, groups.length].flatMap(long), ...records];
}

function unicodeTableFor(cmap: DataView): DataView {
  const groups = groupsSubtable(readCharacterMap(cmap));
  const sequences = subtablesOf(cmap).get(VARIATION_SEQUENCES);
  if (!sequences) return tableOfWords([0, 1, 3, 10, ...long(12), ...groups]);
  const records = [0, 5, ...long(20 + 2 * groups.length), 3, 10, ...long(20)];
  const kept = Array.from({ length: Math.ceil(sequences.byteLength / 2) }, (_, index) =>
    2 * index + 1 < sequences.byteLength ? sequences.getUint16(2 * index) : sequences.getUint8(2 * index) << 8,
  );
  return tableOfWords([0, 2, ...records, ...groups, ...kept]);
}

/** The font with a map from Unicode of the usual kind, if its best is another. */
export function withUnicodeMap(file: Uint8Array): Uint8Array {
  const cmap = tablesOf(file).get('cmap');
  if (!cmap) return file;
  return readingTable('cmap', () => {
    const [best] = readableOf(cmap);
    return best && USUAL.test(`${best.id} ${best.format}`) ? file : withTable(file, 'cmap', unicodeTableFor(cmap));
  });
}
