import { strFromU8, unzipSync } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { fileError, InputError } from '../diagnostics/diagnostic';

const MAX_UNPACKED = 200 << 20;
const MAX_CELLS = 10_000_000;

export interface Sheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

/** The reader fills in every cell up to the last that a sheet names, so one stray cell could take all memory. */
function cellsSpanned(xml: string): number {
  let [columns, rows] = [1, 1];
  for (const [, letters = '', digits] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/gi)) {
    columns = Math.max(
      columns,
      Array.from(letters.toUpperCase()).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(digits));
  }
  return columns * rows;
}

function assertWithinLimits(bytes: Uint8Array, file: string): void {
  const refuse = (cause: string) => new InputError(fileError('too-large', file, cause));
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => (unpacked += originalSize) <= MAX_UNPACKED && /\.xml$/i.test(name),
  });
  if (unpacked > MAX_UNPACKED) throw refuse(`it unpacks to more than ${MAX_UNPACKED >> 20} MB`);
  // Only the cells count: a rule or a filter may well span whole columns.
  const sheets = Object.values(parts)
    .map((part) => strFromU8(part))
    .map((xml) => xml.slice(xml.indexOf('sheetData'), xml.lastIndexOf('sheetData')));
  if (sheets.reduce((sum, xml) => sum + cellsSpanned(xml), 0) > MAX_CELLS)
    throw refuse(`it spans more than ${MAX_CELLS / 1e6} million cells; delete the rows and columns beyond the table`);
}

/** The sheets of an Excel workbook, with no cell trimmed. `parseNumber` gets a number as the file spells it. */
export async function readWorkbook(
  bytes: Uint8Array,
  file: string,
  parseNumber: (digits: string) => unknown = Number,
): Promise<Sheet[]> {
  try {
    assertWithinLimits(bytes, file);
    const sheets = await readSheets(Uint8Array.from(bytes).buffer, { trim: false, parseNumber });
    // For a sheet that it cannot find, the reader hands back something else than rows.
    if (sheets.every(({ data }) => Array.isArray(data))) return sheets;
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
  }
  // What the reader says of a damaged file is about its own insides.
  const advice = 'it is damaged, has a password, or is of another format; save it again as .xlsx';
  throw new InputError(fileError('syntax', file, `cannot read this as an Excel workbook: ${advice}`));
}
