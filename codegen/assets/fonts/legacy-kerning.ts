// Older fonts keep their kerning in a `kern` table, which our build of HarfBuzz does not read. The same pairs are
// written as the `GPOS` table that it does.
import { tableOfWords, tablesOf, withTable } from './font-tables';

// Offsets within a subtable have 16 bits.
const WORDS_A_SUBTABLE = 30000;

/** For each first glyph, the second glyphs and what is added to the advance. */
type Pairs = Map<number, Map<number, number>>;

const words = (tag: string) => [0, 2].map((at) => tag.charCodeAt(at) * 256 + tag.charCodeAt(at + 1));

function readPairs(table: DataView): Pairs {
  const pairs: Pairs = new Map();
  if (table.byteLength < 4 || table.getUint16(0) !== 0) return pairs;
  for (let [at, left] = [4, table.getUint16(2)]; left > 0 && at + 14 <= table.byteLength; left--) {
    const count = table.getUint16(at + 6);
    // The coverage 1 means horizontal kerning, as a list of pairs.
    const isList = table.getUint16(at + 4) === 1;
    const end = isList ? at + 14 + count * 6 : at + Math.max(table.getUint16(at + 2), 14);
    for (let pair = at + 14; isList && pair + 6 <= Math.min(end, table.byteLength); pair += 6) {
      const seconds = pairs.get(table.getUint16(pair)) ?? new Map<number, number>();
      pairs.set(table.getUint16(pair), seconds.set(table.getUint16(pair + 2), table.getInt16(pair + 4)));
    }
    at = end;
  }
  return pairs;
}

function pairSubtable(sets: readonly (readonly [number, number[]])[]): number[] {
  const coverage = [1, sets.length, ...sets.map(([first]) => first)];
  let next = 5 + sets.length + coverage.length;
  const offsets = sets.map(([, set]) => 2 * ((next += set.length) - set.length));
  const X_ADVANCE = 4;
  const NOTHING = 0;
  return [
    1,
    2 * (5 + sets.length),
    X_ADVANCE,
    NOTHING,
    sets.length,
    ...offsets,
    ...coverage,
    ...sets.flatMap(([, set]) => set),
  ];
}

function positioningTable(pairs: Pairs): number[] {
  const byGlyph = <Value>(map: Map<number, Value>) => [...map].sort(([a], [b]) => a - b);
  const groups: [number, number[]][][] = [];
  let room = 0;
  for (const [first, seconds] of byGlyph(pairs)) {
    const set = [seconds.size, ...byGlyph(seconds).flat()];
    if ((room -= set.length + 2) < 0) {
      groups.push([]);
      room = WORDS_A_SUBTABLE - set.length;
    }
    groups.at(-1)?.push([first, set]);
  }
  const subtables = groups.map(pairSubtable);
  const scripts = [1, ...words('DFLT'), 8, 4, 0, 0, 0xffff, 1, 0];
  const features = [1, ...words('kern'), 8, 0, 1, 0];
  // One lookup of the extension type, whose entries reach their subtables by 32 bits.
  const lookup = [9, 0, subtables.length, ...subtables.map((_, index) => 6 + 2 * subtables.length + 8 * index)];
  let before = 0;
  const extensions = subtables.flatMap((subtable, index) => {
    const offset = 8 * (subtables.length - index) + 2 * ((before += subtable.length) - subtable.length);
    return [1, 2, offset >>> 16, offset & 0xffff];
  });
  const header = [1, 0, 10, 10 + 2 * scripts.length, 10 + 2 * (scripts.length + features.length)];
  return [header, scripts, features, [1, 4], lookup, extensions, ...subtables].flat();
}

/** The font with its `kern` table turned into `GPOS`, if it has only the former. */
export function withModernKerning(file: Uint8Array): Uint8Array {
  const tables = tablesOf(file);
  const kern = tables.get('kern');
  if (!kern || tables.has('GPOS')) return file;
  const pairs = readPairs(kern);
  return pairs.size === 0 ? file : withTable(file, 'GPOS', tableOfWords(positioningTable(pairs)));
}
