import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeSheet from 'write-excel-file/universal';
import type { Language } from '../format/languages';
import { readWorkbook } from '../reading/read-workbook';
import type { Incoming } from './decode';
import { type Cell, findHeader, type Header, refuseHeadless, type Row } from './table';

const TEXT_FORMAT = '@';
const STRINGS = 'xl/sharedStrings.xml';

/** A workbook spells what XML cannot hold as `_x000D_`, and therefore has to spell that spelling too. */
function escaped(text: string): string {
  const spelled = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  // The writer keeps its strings as the keys of a plain object, so a word such as `constructor` goes through it disguised.
  if (text in {}) return spelled(text) + text.slice(1);
  return text.replace(/_(?=x[\da-f]{4})|(?![\t\n])\p{Cc}|[\ufdd0-\ufdef\ufffd-\uffff]/giu, spelled);
}

/** Takes that disguise off, since LibreOffice would show it. */
function withPlainWords(workbook: Uint8Array): Uint8Array {
  const parts = unzipSync(workbook);
  const strings = strFromU8(parts[STRINGS] ?? new Uint8Array()).replace(
    /(?<=>)_x([\dA-F]{4})_(\w+)(?=<)/g,
    (found, code: string, rest: string) => {
      const word = String.fromCharCode(parseInt(code, 16)) + rest;
      return word in {} ? word : found;
    },
  );
  return zipSync({ ...parts, [STRINGS]: strToU8(strings) });
}

/** Every cell is formatted as text, the empty ones too, so that what is typed into them stays as it is. */
export async function printXlsx(
  table: readonly (readonly string[])[],
  rightToLeft: readonly boolean[],
): Promise<Uint8Array> {
  const cells = table.map((row, index) =>
    row.map((text, column) => ({
      value: escaped(text),
      type: String,
      format: TEXT_FORMAT,
      wrap: true,
      alignVertical: 'top' as const,
      ...(rightToLeft[column] && { align: 'right' as const }),
      ...(index === 0 && { fontWeight: 'bold' as const, backgroundColor: '#e8ecf2' }),
    })),
  );
  const columns = (table[0] ?? []).map((_, column) => ({ width: column === 0 ? 28 : 40 }));
  const blob = await writeSheet(cells, { sheet: 'Texts', columns, stickyRowsCount: 1, stickyColumnsCount: 1 }).toBlob();
  const workbook = new Uint8Array(await blob.arrayBuffer());
  return table.some((row) => row.some((text) => text in {})) ? withPlainWords(workbook) : workbook;
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return { text: String(value.getTime()), isDate: true };
  // A spreadsheet shows fifteen digits.
  if (typeof value === 'number') return { text: String(Number(value.toPrecision(15))), isNumeric: true };
  if (typeof value === 'boolean') return { text: String(value).toUpperCase(), isNumeric: true };
  return { text: typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : '' };
}

/** Reads every sheet that has a header. */
export async function readXlsx(
  incoming: Incoming,
  languages: readonly Language[],
): Promise<{ rows: Row[]; header: Header }[]> {
  const sheets = await readWorkbook(incoming.bytes, incoming.file);
  const tables = sheets.flatMap(({ data }) => {
    const rows = data.map((cells, index) => ({ line: index + 1, cells: cells.map(cellOf) }));
    const header = findHeader(rows, languages);
    return header ? [{ rows, header }] : [];
  });
  return tables.length > 0 ? tables : refuseHeadless(incoming, languages);
}
