import { quoted } from '../diagnostics/suggest';
import type { Language } from '../format/languages';
import { escapeMessage } from '../messages/message';
import { type Incoming, refuse, warn } from './decode';
import type { Delivery, Entry, Received } from './entries';
import { matchLanguage } from './match-language';
import { stellarisTag } from './stellaris';

export interface Cell {
  readonly text: string;
  readonly isNumeric?: boolean;
  readonly isDate?: boolean;
}

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
}

export interface Header {
  readonly index: number;
  readonly idColumn: number;
  readonly labels: readonly string[];
  readonly isStellaris: boolean;
}

const ID_HEADERS = [/^(text|string|message)[ _-]?id$/i, /^(key|languageids)$/i, /^id$/i];
const REMARKS = /^(notes?|used[ _-]?in|comments?|context|remarks?)$/i;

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

/** The first row that heads a column of ids and another; or else the first that names a language after its first cell. */
export function findHeader(rows: readonly Row[], languages: readonly Language[]): Header | undefined {
  const isLanguage = (label: string) =>
    stellarisTag(label) !== undefined || matchLanguage(languages, { label }) !== undefined;
  const candidates = rows.slice(0, 100).map(({ cells }, index) => {
    const labels = cells.map(({ text }) => text.trim());
    const idColumn = ID_HEADERS.map((pattern) => labels.findIndex((label) => pattern.test(label))).find(
      (at) => at >= 0,
    );
    const others = labels.filter((label, at) => label !== '' && at !== (idColumn ?? 0));
    return { index, labels, idColumn, others };
  });
  const found =
    candidates.find(({ idColumn, others }) => idColumn !== undefined && others.some(isLanguage)) ??
    candidates.find(({ others }) => others.some(isLanguage)) ??
    candidates.find(({ idColumn, others }) => idColumn !== undefined && others.length > 0);
  if (!found) return undefined;
  return { ...found, idColumn: found.idColumn ?? 0, isStellaris: found.labels.some((label) => stellarisTag(label)) };
}

export function refuseHeadless({ file }: Incoming, languages: readonly Language[]): never {
  const example = ['id', ...languages.slice(0, 3).map(({ id }) => id)].map(quoted).join(', ');
  return refuse(file, 'no-header', `no row heads the columns; it needs one such as ${example}`);
}

/** An empty cell says nothing, and so leaves a message as it is. */
export function readTable(incoming: Incoming, all: readonly Row[], header: Header): Delivery[] {
  const { labels, idColumn, isStellaris } = header;
  const isFilled = (cell: Cell | undefined) => cell !== undefined && cell.text.trim() !== '';
  const rows = all.slice(header.index + 1).filter(({ cells, line }) => {
    const repeatsHeader = labels.every((label, at) => (cells[at]?.text.trim() ?? '') === label);
    if (repeatsHeader || !cells.some(isFilled)) return false;
    const stray = cells.findIndex((cell, at) => at >= labels.length && isFilled(cell));
    if (stray >= 0) {
      const advice = 'the row has more cells than the header; put a message that holds the separator in double quotes';
      refuse(incoming.file, 'syntax', advice, { line, column: stray + 1 });
    }
    if (!isFilled(cells[idColumn]))
      warn(incoming, 'unknown-text', 'the row has no id, and is passed over', { line, column: idColumn + 1 });
    return isFilled(cells[idColumn]);
  });

  return labels.flatMap((label, at): Delivery[] => {
    if (at === idColumn || REMARKS.test(label)) return [];
    const messages = rows.flatMap(({ cells, line }): Received[] => {
      const [cell, place] = [cells[at], { line, column: at + 1 }];
      if (!cell || cell.text === '') return [];
      const message = isStellaris ? escapeMessage(cell.text) : cell.text;
      const { isNumeric, isDate } = cell;
      return [{ id: cells[idColumn]?.text.trim() ?? '', message, isCell: true, isNumeric, isDate, ...place }];
    });
    const place = { line: all[header.index]?.line ?? 1, column: at + 1 };
    return label === '' && messages.length === 0
      ? []
      : [{ label: stellarisTag(label) ?? label, isLoose: isStellaris, ...place, messages }];
  });
}
