import Papa from 'papaparse';
import type { Language } from '../format/languages';
import type { Row } from '../reading/workbook/read-workbook';
import { type Incoming, refuse, textOf } from './decode';
import { guarded } from './guard';
import type { Table } from './table';
import { findHeader, refuseHeadless } from './table-header';

/** With the byte-order mark by which Excel knows UTF-8. */
export function printCsv(table: readonly (readonly string[])[], delimiter: string): string {
  const rows = table.map((row) => row.map(guarded));
  // Other separators are quoted too, since a spreadsheet may split on any of them.
  return `\ufeff${Papa.unparse(rows, { delimiter, quotes: (cell: string) => /[,;\t]/.test(cell) })}\r\n`;
}

function parse(text: string, delimiter: string): { rows: Row[]; faultyLine: number | undefined } {
  const rows: Row[] = [];
  let line = 1;
  let cursor = 0;
  let faultyLine: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) faultyLine ??= line;
      rows.push({ line, cells: data.map((cell) => ({ text: cell })) });
      for (; cursor < meta.cursor; cursor++) if (text[cursor] === '\n') line++;
    },
  });
  return { rows, faultyLine };
}

/** Whoever types a space after each separator of the header means none of them to be part of a cell. */
function withoutPadding(text: string, delimiter: string): string {
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")?`, 'gm'), '$1$2');
}

/** The separator is the one that makes the most of a header, whatever the extension says. */
export function readCsv(incoming: Incoming, languages: readonly Language[]): Table {
  const text = textOf(incoming);
  const tried = [',', ';', '\t', '|'].flatMap((delimiter) => {
    const { rows } = parse(text.slice(0, 65536), delimiter);
    const header = findHeader(rows, languages);
    const isSpaced = header && rows[header.index]?.cells.slice(1).some((cell) => /^ +\S/.test(cell?.text ?? ''));
    return header ? [{ delimiter, header, isSpaced }] : [];
  });
  const best = tried.sort(
    (a, b) => a.header.index - b.header.index || b.header.labels.length - a.header.labels.length,
  )[0];
  if (!best) return refuseHeadless(incoming, languages);
  const { rows, faultyLine } = parse(best.isSpaced ? withoutPadding(text, best.delimiter) : text, best.delimiter);
  const header = findHeader(rows, languages) ?? best.header;
  if (faultyLine !== undefined)
    refuse(incoming.file, 'syntax', 'a double quote in this row is never closed, or one within a cell is not doubled', {
      line: faultyLine,
      column: 1,
    });
  return { rows, header, isText: true };
}
