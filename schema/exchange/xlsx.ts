import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeSheet from 'write-excel-file/universal';
import { quoted } from '../diagnostics/suggest';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import { readWorkbook } from '../reading/workbook/read-workbook';
import { type Incoming, warn } from './decode';
import { guarded, needsGuardInWorkbook } from './guard';
import type { Table } from './table';
import { findHeader, refuseHeadless } from './table-header';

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
      value: escaped(needsGuardInWorkbook(text) ? guarded(text) : text),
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

/** A glossary has columns of languages too, but what stands before them is no ids. */
function isOfTexts({ rows, header }: Table, { texts }: Project): boolean {
  const ids = rows.slice(header.index + 1).flatMap(({ cells }) => cells[header.idColumn]?.text.trim() ?? []);
  return header.namesIds || ids.filter((id) => own(texts, id)).length > ids.length / 2;
}

/** The tables of texts. Beside one that is plainly meant, those that are hidden or have no ids are passed over. */
export function readXlsx(incoming: Incoming, project: Project): Table[] {
  const { languages } = project.settings;
  const sheets = readWorkbook(incoming.bytes, incoming.file);
  const found = sheets.flatMap(({ name, rows, isHidden }) => {
    const header = findHeader(rows, languages);
    if (!header) return [];
    const table = { rows, header, isText: false, sheet: sheets.length > 1 ? name : undefined };
    const otherwise = isOfTexts(table, project) ? undefined : 'has no column of ids';
    return [{ name, table, objection: isHidden ? 'is hidden' : otherwise }];
  });
  if (found.length === 0) return refuseHeadless(incoming, languages);
  if (found.every(({ objection }) => objection !== undefined)) return found.map(({ table }) => table);
  for (const { name, rows } of sheets) {
    const candidate = found.find((each) => each.name === name);
    // A sheet of instructions is not worth a warning, unless it names a text.
    const namesTexts = () => rows.some(({ cells }) => cells.length > 1 && own(project.texts, cells[0]?.text ?? ''));
    const objection = candidate ? candidate.objection : namesTexts() && 'has no row that heads its columns';
    if (objection)
      warn(incoming, 'no-header', `the sheet ${quoted(name)} ${objection}, and is passed over`, { line: 1, column: 1 });
  }
  return found.flatMap(({ table, objection }) => (objection === undefined ? table : []));
}
