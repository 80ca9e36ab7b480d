// The texts as a spreadsheet: what each cell holds, and how ranges of cells are read and written.
import Papa from 'papaparse';
import { combine, type Edit, setValue } from '../../schema/edits/edit';
import { addText, setMessage } from '../../schema/edits/texts';
import { own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';

export type Column = { readonly kind: 'id' | 'note' } | { readonly kind: 'message'; readonly language: string };

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface Sheet {
  readonly ids: readonly string[];
  readonly columns: readonly Column[];
}

export function columnsOf(languages: Project['settings']['languages']): Column[] {
  return [{ kind: 'id' }, ...languages.map(({ id }) => ({ kind: 'message', language: id }) as const), { kind: 'note' }];
}

export function textOfCell(project: Project, id: string, column: Column): string | undefined {
  if (column.kind === 'message') return own(own(project.translations, column.language), id);
  return column.kind === 'id' ? id : own(project.texts, id)?.note;
}

/** An empty cell is a missing translation. Ids are changed by renaming, not here. */
export function writeCell(id: string, column: Column, text: string): Edit {
  if (column.kind === 'message') return setMessage(id, column.language, text || undefined);
  return column.kind === 'note'
    ? setValue(`Change the note of ${id}`, ['texts', id, 'note'], text || undefined)
    : combine('', []);
}

const between = <Item>(items: readonly Item[], a: number, b: number): Item[] =>
  items.slice(Math.min(a, b), Math.max(a, b) + 1);

export function cellsBetween({ ids, columns }: Sheet, a: Cell, b: Cell): [id: string, column: Column][][] {
  return between(ids, a.row, b.row).map((id) => between(columns, a.column, b.column).map((column) => [id, column]));
}

// A spreadsheet would run such a cell as a formula, which an apostrophe before it prevents. Pasting takes one off again.
const FORMULA = /^'*\s*[=+\-@\uff1d\uff0b\uff0d\uff20]\s*\S/;
const guarded = (text = ''): string => (FORMULA.test(text) ? `'${text}` : text);
const unguarded = (text: string): string => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);

/** As spreadsheets put cells on the clipboard. */
export function printCells(project: Project, cells: ReturnType<typeof cellsBetween>): string {
  return Papa.unparse(
    cells.map((row) => row.map(([id, column]) => guarded(textOfCell(project, id, column)))),
    { delimiter: '\t', newline: '\n' },
  );
}

function parseCells(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Text that merely starts with a quotation mark was not quoted by a spreadsheet.
  const rows = errors.length > 0 ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguarded));
}

/**
 * Pastes with the corner at the range's first cell; one value fills the whole range. Rows that start in the id
 * column go to the texts of those ids, which are made where they are new. `left` counts what found no cell.
 */
export function pasteCells(
  project: Project,
  sheet: Sheet,
  a: Cell,
  b: Cell,
  clipboard: string,
): { edit: Edit; count: number; left: number } {
  const rows = parseCells(clipboard);
  const corner = { row: Math.min(a.row, b.row), column: Math.min(a.column, b.column) };
  const edits: Edit[] = [];
  let count = 0;
  let left = 0;
  const write = (id: string | undefined, column: Column | undefined, text: string) => {
    if (id === undefined || !column) left++;
    else if (column.kind !== 'id') {
      edits.push(writeCell(id, column, text));
      count++;
    }
  };
  const made = new Set<string>();
  if (rows.length === 1 && rows[0]?.length === 1)
    for (const [id, column] of cellsBetween(sheet, a, b).flat()) write(id, column, rows[0].join());
  else {
    for (const [row, cells] of rows.entries()) {
      const id = corner.column === 0 ? cells[0]?.trim() || undefined : sheet.ids[corner.row + row];
      if (id !== undefined && !own(project.texts, id) && !made.has(id)) edits.push(addText(id, ''));
      if (id !== undefined) made.add(id);
      cells.forEach((text, at) => write(id, sheet.columns[corner.column + at], text));
    }
  }
  return { edit: combine('Paste cells', edits), count, left };
}
