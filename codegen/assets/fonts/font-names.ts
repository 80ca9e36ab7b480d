import { tableOfWords, tablesOf, withTable } from './font-tables';

/** For the weights 100 to 900. */
export const WEIGHT_NAMES = [
  'Thin',
  'ExtraLight',
  'Light',
  'Regular',
  'Medium',
  'SemiBold',
  'Bold',
  'ExtraBold',
  'Black',
];

const FAMILY = 1;
const FULL_NAME = 4;
const POSTSCRIPT_NAME = 6;
const TYPOGRAPHIC_FAMILY = 16;
const MACINTOSH = 1;
const WEIGHT_AXIS = 0x77676874;
const ITALIC_OR_OBLIQUE = 0x201;

/** What a font says of itself, by which a drawing asks for it. */
export interface FontDescription {
  readonly families: readonly string[];
  /** The names of this very style, such as `Lato-Bold`. */
  readonly styleNames: readonly string[];
  /** The least and the most, which differ in a variable font. */
  readonly weights: readonly [number, number];
  readonly isItalic: boolean;
  readonly isVariable: boolean;
}

function namesIn(table: DataView | undefined, ...wanted: number[]): string[] {
  const names: string[] = [];
  for (let at = 6; table && at < 6 + 12 * table.getUint16(2); at += 12) {
    if (!wanted.includes(table.getUint16(at + 6))) continue;
    const start = table.byteOffset + table.getUint16(4) + table.getUint16(at + 10);
    const decoder = new TextDecoder(table.getUint16(at) === MACINTOSH ? 'latin1' : 'utf-16be');
    names.push(decoder.decode(new Uint8Array(table.buffer, start, table.getUint16(at + 8))));
  }
  return names;
}

function weightAxisIn(fvar: DataView | undefined): [number, number] | undefined {
  for (let index = 0; fvar && index < fvar.getUint16(8); index++) {
    const axis = fvar.getUint16(4) + index * fvar.getUint16(10);
    if (fvar.getUint32(axis) === WEIGHT_AXIS) return [fvar.getInt16(axis + 4), fvar.getInt16(axis + 12)];
  }
  return undefined;
}

/** Throws if a table is damaged. */
export function describeFont(file: Uint8Array): FontDescription {
  const tables = tablesOf(file);
  const weight = tables.get('OS/2')?.getUint16(4) ?? 400;
  const weightAxis = weightAxisIn(tables.get('fvar'));
  return {
    families: namesIn(tables.get('name'), FAMILY, TYPOGRAPHIC_FAMILY),
    styleNames: weightAxis ? [] : namesIn(tables.get('name'), FULL_NAME, POSTSCRIPT_NAME),
    weights: weightAxis ?? [weight, weight],
    isVariable: tables.has('fvar'),
    isItalic: ((tables.get('OS/2')?.getUint16(62) ?? 0) & ITALIC_OR_OBLIQUE) !== 0,
  };
}

/** The font with no other name than this. */
export function renamed(file: Uint8Array, name: string): Uint8Array {
  const WINDOWS_UNICODE_ENGLISH = [3, 1, 0x409];
  const records = [FAMILY, POSTSCRIPT_NAME].flatMap((id) => [...WINDOWS_UNICODE_ENGLISH, id, 2 * name.length, 0]);
  const letters = Array.from(name, (letter) => letter.charCodeAt(0));
  return withTable(file, 'name', tableOfWords([0, 2, 6 + 2 * records.length, ...records, ...letters]));
}
