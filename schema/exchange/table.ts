import { escapeMessage } from '../messages/message';
import type { Cell } from '../reading/workbook/cells';
import type { Row } from '../reading/workbook/read-workbook';
import { doubtAboutCell, STRUCK_OUT } from './cell-doubts';
import { type Incoming, refuse, warn } from './decode';
import { FUZZY } from './doubts';
import type { Delivery, Entry, Received } from './entries';
import { needsGuardInWorkbook, unguarded } from './guard';
import { stellarisTag } from './stellaris';
import { type Header, labelsIn, SOURCE_HEADER, TARGET_HEADER } from './table-header';

export interface Table {
  readonly rows: readonly Row[];
  readonly header: Header;
  /** It is from a CSV file, and not from a workbook. */
  readonly isText: boolean;
  /** Only where the workbook has several. */
  readonly sheet?: string;
}

const REMARKS =
  /^(((translator|developer)[ _])?(notes?|comments?)|used[ _-]?in|context|remarks?|description|location|fuzzy|status|labels?|screenshots?|max[ _.]*(length|len|chars))$/i;
/** Above numbers, `No` is not Norwegian. */
const COUNTS = /^(no|nr|#|row|line|pos|len|min|max)\.?$/i;

export function tableOf(entries: readonly Entry[], languages: readonly string[]): string[][] {
  // `id` is also the code of Indonesian.
  const idHeader = languages.some((language) => language.toLowerCase() === 'id') ? 'text id' : 'id';
  return [
    [idHeader, ...languages, 'note', 'used in'],
    ...entries.map((entry) => [
      entry.id,
      ...languages.map((language) => entry.message(language) ?? ''),
      entry.note,
      entry.places.join(', '),
    ]),
  ];
}

const isFilled = (cell: Cell | undefined) => cell !== undefined && cell.text.trim() !== '';

/** The rows below the header that have an id. */
function bodyOf(incoming: Incoming, { rows, header, isText, sheet }: Table): Row[] {
  const { labels, idColumn } = header;
  const strayColumns = new Set<number>();
  return rows.slice(header.index + 1).filter((row) => {
    const { cells, line } = row;
    const texts = labelsIn(row);
    const repeatsHeader = labels.every((label, at) => (texts[at] ?? '') === label);
    if (repeatsHeader || !cells.some(isFilled)) return false;
    const stray = cells.findIndex((cell, at) => at >= labels.length && isFilled(cell));
    if (stray >= 0 && !strayColumns.has(stray)) {
      const place = { line, column: stray + 1, sheet };
      const advice = 'the row has more cells than the header; put a message that holds the separator in double quotes';
      if (isText) refuse(incoming.file, 'syntax', advice, place);
      warn(incoming, 'unknown-language', 'a column with no header is passed over', place);
      strayColumns.add(stray);
    }
    if (!isFilled(cells[idColumn]) && cells.slice(0, labels.length).some(isFilled))
      warn(incoming, 'unknown-text', 'the row has no id, and is passed over', { line, column: idColumn + 1, sheet });
    return isFilled(cells[idColumn]);
  });
}

/** What a cell says, without the apostrophes that keep a spreadsheet from running it. */
function textOf(cell: Cell | undefined, { isText, header }: Table): string {
  const text = cell?.text ?? '';
  if (header.isStellaris || (!isText && !needsGuardInWorkbook(text))) return text;
  // Weblate puts one at either end.
  const inner = header.labels.includes('developer_comments') ? /^'([=+\-@|%].*)'$/s.exec(text)?.[1] : undefined;
  return inner?.replaceAll('\\|', '|') ?? unguarded(text);
}

function messagesIn(table: Table, body: readonly Row[], at: number, sourceColumn: number): Received[] {
  const { idColumn, isStellaris, labels } = table.header;
  const fuzzyColumn = labels.findIndex((label) => /^fuzzy$/i.test(label));
  return body.flatMap(({ cells, line }): Received[] => {
    const cell = cells[at];
    if (!cell || (cell.text === '' && cell.formula !== 'uncomputed')) return [];
    const text = textOf(cell, table);
    const isFuzzy = /^(true|1|yes)$/i.test(cells[fuzzyColumn]?.text ?? '');
    const aboutRow = cells[idColumn]?.isStruck ? STRUCK_OUT : undefined;
    return [
      {
        id: textOf(cells[idColumn], table).trim(),
        message: isStellaris ? escapeMessage(text) : text,
        source: textOf(cells[sourceColumn], table) || undefined,
        doubt: isFuzzy ? FUZZY : (doubtAboutCell(cell) ?? aboutRow),
        cell,
        line,
        column: at + 1,
        sheet: table.sheet,
      },
    ];
  });
}

/** An empty cell says nothing, and so leaves a message as it is. */
export function readTable(incoming: Incoming, table: Table): Delivery[] {
  const { header, sheet } = table;
  const { labels, idColumn, isStellaris } = header;
  const body = bodyOf(incoming, table);
  const line = table.rows[header.index]?.line ?? 1;
  const targetColumn = labels.findIndex((label) => TARGET_HEADER.test(label));
  const sourceColumn = targetColumn < 0 ? -1 : labels.findIndex((label) => SOURCE_HEADER.test(label));

  return labels.flatMap((label, at): Delivery[] => {
    if (at === idColumn || at === sourceColumn || REMARKS.test(label)) return [];
    const isTarget = at === targetColumn;
    const messages = messagesIn(table, body, at, isTarget ? sourceColumn : -1);
    const isCount =
      COUNTS.test(label) && messages.length > 0 && messages.every(({ cell }) => /^\d+\.?$/.test(cell?.text ?? ''));
    const isUnused = messages.length === 0 && (label === '' || (targetColumn >= 0 && !isTarget));
    if (isCount || isUnused) return [];
    const place = { line, column: at + 1, sheet };
    return [{ label: stellarisTag(label) ?? label, isUnnamed: isTarget, isLoose: isStellaris, ...place, messages }];
  });
}
