// The libraries that read workbooks give a cell's value, and not how it is shown, whether a formula gave it, or what
// is struck out in it.
import { fileError, InputError } from '../../diagnostics/diagnostic';
import { attributeOf, childrenOf, type Element } from '../xml-tree';
import { type Cell, readCell, runsIn, type Run, type Shared } from './cells';
import { Parts } from './parts';
import { isOn, readStyles } from './styles';

const MAX_CELLS = 10_000_000;

export interface Row {
  /** Its number, from 1. */
  readonly line: number;
  readonly cells: readonly (Cell | undefined)[];
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Only those that hold something. */
  readonly rows: readonly Row[];
}

/** The column counts from 0. */
function placeOf(reference: string | undefined): { column: number; line: number } | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(reference ?? '') ?? [];
  if (letters === undefined) return undefined;
  const count = Array.from(letters.toUpperCase()).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { column: count - 1, line: Number(digits) };
}

class Grid {
  readonly rows = new Map<number, (Cell | undefined)[]>();
  private lastLine = 0;
  private spanned = 0;

  constructor(
    private readonly shared: Shared,
    private readonly file: string,
  ) {}

  /** A row or a cell that does not state its place follows the one before. */
  addRow(row: Element): void {
    const stated = Number(row.attributes.r);
    this.lastLine = Number.isInteger(stated) && stated > 0 ? stated : this.lastLine + 1;
    const cells: (Cell | undefined)[] = [];
    let column = -1;
    for (const element of childrenOf(row, 'c')) {
      column = placeOf(element.attributes.r)?.column ?? column + 1;
      const cell = readCell(element, this.shared);
      if (cell) cells[column] = cell;
    }
    this.count(cells.length);
    if (cells.length > 0) this.rows.set(this.lastLine, Array.from(cells));
  }

  /** Merged cells show the first of them, which counts for each of their rows. LibreOffice keeps the others, unseen. */
  merge(range: string): void {
    const [first, last] = range.split(':').map(placeOf);
    if (!first || !last) return;
    const shown = this.rows.get(first.line)?.[first.column];
    const lastLine = Math.min(last.line, this.lastLine);
    this.count(Math.max(lastLine - first.line, 0));
    for (let line = first.line; line <= lastLine; line++) {
      const cells = this.rows.get(line)?.fill(undefined, first.column, last.column + 1);
      if (cells && shown) cells[first.column] = shown;
    }
  }

  private count(cells: number): void {
    if ((this.spanned += cells) <= MAX_CELLS) return;
    const advice = 'delete the rows and columns beyond the table';
    throw new InputError(
      fileError('too-large', this.file, `a sheet spans more than ${MAX_CELLS / 1e6} million cells; ${advice}`),
    );
  }
}

function readRows(parts: Parts, part: string, grid: Grid): Row[] {
  parts.scan(part, ['row', 'mergeCell'], (element) => {
    if (element.name === 'mergeCell') grid.merge(element.attributes.ref ?? '');
    else grid.addRow(element);
  });
  return Array.from(grid.rows, ([line, cells]) => ({ line, cells })).sort((a, b) => a.line - b.line);
}

/** The sheets of an Excel workbook, less those that hold a chart or a macro. No cell is trimmed. */
export function readWorkbook(bytes: Uint8Array, file: string): Sheet[] {
  const parts = new Parts(bytes, file);
  const main = parts.relationshipsOf('').find(({ kind }) => kind === 'officeDocument')?.part ?? 'xl/workbook.xml';
  const related = parts.relationshipsOf(main);
  const partOf = (wanted: string) => related.find(({ kind }) => kind === wanted)?.part;
  const strings: Run[][] = [];
  const stringsPart = partOf('sharedStrings');
  if (stringsPart !== undefined && parts.has(stringsPart))
    parts.scan(stringsPart, ['si'], (string) => strings.push(runsIn(string)));
  const shared = {
    strings,
    styles: readStyles(parts, partOf('styles')),
    isFrom1904: isOn(parts.find(main, 'workbookPr')[0]?.attributes.date1904),
  };
  const sheets = parts.find(main, 'sheet').flatMap((sheet) => {
    const { name = '', state = 'visible' } = sheet.attributes;
    const content = related.find(({ id }) => id === attributeOf(sheet, 'id'));
    if (content?.kind !== 'worksheet') return [];
    return { name, isHidden: state !== 'visible', rows: readRows(parts, content.part, new Grid(shared, file)) };
  });
  return sheets.length > 0 ? sheets : parts.refuse();
}
