import { viewOf } from '../images/image';

const TRUE_TYPE = '\0\x01\0\0';
const SIGNATURES = [TRUE_TYPE, 'OTTO', 'true'];
const HEADER_SIZE = 12;
const RECORD_SIZE = 16;

/** The content of each table of a font, by its tag. */
export type FontTables = ReadonlyMap<string, DataView>;

export const tagAt = (file: Uint8Array, offset: number): string =>
  String.fromCharCode(...file.subarray(offset, offset + 4));

export const bytesOfTable = (table: DataView): Uint8Array =>
  new Uint8Array(table.buffer, table.byteOffset, table.byteLength);

/** Tables are mostly 16-bit numbers. */
export function tableOfWords(words: readonly number[]): DataView {
  const table = new DataView(new ArrayBuffer(2 * words.length));
  words.forEach((word, index) => table.setUint16(2 * index, word));
  return table;
}

/** The tables of a TrueType or OpenType font, or of the first in a collection. Throws unless the file holds them all. */
export function tablesOf(file: Uint8Array): FontTables {
  const view = viewOf(file);
  const start = tagAt(file, 0) === 'ttcf' && file.length >= 16 ? view.getUint32(12) : 0;
  if (!SIGNATURES.includes(tagAt(file, start)) || file.length < start + HEADER_SIZE)
    throw new Error('it is not a TrueType or OpenType font');
  const tables = new Map<string, DataView>();
  for (let index = 0; index < view.getUint16(start + 4); index++) {
    const record = start + HEADER_SIZE + index * RECORD_SIZE;
    if (record + RECORD_SIZE > file.length) throw new Error('it is cut short');
    const offset = view.getUint32(record + 8);
    const end = offset + view.getUint32(record + 12);
    if (end > file.length) throw new Error('it is cut short');
    tables.set(tagAt(file, record), viewOf(file.subarray(offset, end)));
  }
  return tables;
}

const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** A font file with these tables. It has no checksums, since nothing that reads it looks at them. */
export function fontOf(tables: FontTables): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let end = HEADER_SIZE + sorted.length * RECORD_SIZE;
  const file = new Uint8Array(sorted.reduce((size, [, table]) => size + padded(table.byteLength), end));
  const view = viewOf(file);
  const putTag = (tag: string, at: number) =>
    file.set(
      Array.from(tag, (letter) => letter.charCodeAt(0)),
      at,
    );
  putTag(tables.has('glyf') ? TRUE_TYPE : 'OTTO', 0);
  view.setUint16(4, sorted.length);
  for (const [index, [tag, table]] of sorted.entries()) {
    const record = HEADER_SIZE + index * RECORD_SIZE;
    putTag(tag, record);
    view.setUint32(record + 8, end);
    view.setUint32(record + 12, table.byteLength);
    file.set(bytesOfTable(table), end);
    end += padded(table.byteLength);
  }
  return file;
}

/** The font with one table added or replaced. */
export function withTable(file: Uint8Array, tag: string, table: DataView): Uint8Array {
  return fontOf(new Map(tablesOf(file)).set(tag, table));
}

/** Runs a reader of one table, which then need not check each offset that it follows. */
export function readingTable<Result>(tag: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof RangeError ? new Error(`its \`${tag}\` table is damaged`, { cause }) : cause;
  }
}
