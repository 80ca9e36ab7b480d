// An icon font such as Material Symbols draws the name of an icon as that icon, by a ligature. So a font that is cut
// down to the alphabet still has every icon, unless the ligatures that no text spells are taken away first.
import { characterMapOf } from './character-map';
import { readingTable, tablesOf } from './font-tables';

const LIGATURE_LOOKUP = 4;
const EXTENSION_LOOKUP = 7;
const NO_SUCH_GLYPH = 0xffff;
// A font for text has a handful of ligatures of four letters or more.
const LEAST_ICON_NAMES = 50;
const MAX_LIGATURES = 200_000;

interface Ligature {
  /** In lower case, since icon fonts have one glyph for both cases. */
  readonly name: string;
  /** Where in the table its second glyph is. */
  readonly secondAt: number;
}

/** Follows the list of offsets, each from `start`, whose length stands at `countAt`. */
function listAt(table: DataView, start: number, countAt: number): number[] {
  return Array.from(
    { length: table.getUint16(countAt) },
    (_, index) => start + table.getUint16(countAt + 2 + 2 * index),
  );
}

function* coveredGlyphs(table: DataView, coverage: number): Iterable<number> {
  const isList = table.getUint16(coverage) === 1;
  for (let index = 0; index < table.getUint16(coverage + 2); index++) {
    const at = coverage + 4 + index * (isList ? 2 : 6);
    const last = table.getUint16(isList ? at : at + 2);
    for (let glyph = table.getUint16(at); glyph <= last; glyph++) yield glyph;
  }
}

function* ligatureSubtables(gsub: DataView): Iterable<number> {
  const list = gsub.getUint16(8);
  for (const lookup of list === 0 ? [] : listAt(gsub, list, list)) {
    const type = gsub.getUint16(lookup);
    for (const subtable of listAt(gsub, lookup, lookup + 4)) {
      if (type === LIGATURE_LOOKUP) yield subtable;
      else if (type === EXTENSION_LOOKUP && gsub.getUint16(subtable + 2) === LIGATURE_LOOKUP)
        yield subtable + gsub.getUint32(subtable + 4);
    }
  }
}

/** Those that are made of nothing but `letters`, which gives the letter of a glyph. */
function ligaturesOf(gsub: DataView, letters: ReadonlyMap<number, string>): Ligature[] {
  const ligatures: Ligature[] = [];
  let seen = 0;
  for (const subtable of ligatureSubtables(gsub)) {
    const sets = listAt(gsub, subtable, subtable + 4).values();
    for (const first of coveredGlyphs(gsub, subtable + gsub.getUint16(subtable + 2))) {
      const set = sets.next().value;
      if (set === undefined) break;
      for (const ligature of letters.has(first) ? listAt(gsub, set, set) : []) {
        if (++seen > MAX_LIGATURES) throw new RangeError();
        const spelling = [letters.get(first)];
        for (let index = 1; index < gsub.getUint16(ligature + 2) && spelling.at(-1) !== undefined; index++)
          spelling.push(letters.get(gsub.getUint16(ligature + 2 + 2 * index)));
        if (spelling.length > 1 && spelling.at(-1) !== undefined)
          ligatures.push({ name: spelling.join(''), secondAt: ligature + 4 });
      }
    }
  }
  return ligatures;
}

/** An icon font in which only the names that occur in `words` can be spelled. Any other font stays as it is. */
export function withIconNamesIn(words: string, file: Uint8Array): Uint8Array {
  const copy = new Uint8Array(file);
  const gsub = tablesOf(copy).get('GSUB');
  if (!gsub) return file;
  const letters = new Map<number, string>();
  for (const [codePoint, glyph] of characterMapOf(file))
    if (codePoint >= 0x20 && codePoint < 0x7f) letters.set(glyph, String.fromCharCode(codePoint).toLowerCase());
  const ligatures = readingTable('GSUB', () => ligaturesOf(gsub, letters));
  if (ligatures.filter(({ name }) => /^[\w -]{4,}$/.test(name)).length < LEAST_ICON_NAMES) return file;
  const written = words.toLowerCase();
  // The subsetter drops a ligature of which it does not keep every glyph.
  for (const { name, secondAt } of ligatures) if (!written.includes(name)) gsub.setUint16(secondAt, NO_SUCH_GLYPH);
  return copy;
}
