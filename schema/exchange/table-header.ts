import { quoted } from '../diagnostics/suggest';
import type { Language } from '../format/languages';
import type { Row } from '../reading/workbook/read-workbook';
import { type Incoming, refuse } from './decode';
import { matchLanguage } from './match-language';
import { stellarisTag } from './stellaris';

export interface Header {
  /** Among the rows. */
  readonly index: number;
  readonly idColumn: number;
  /** Otherwise the ids are only taken to be in the first column. */
  readonly namesIds: boolean;
  readonly labels: readonly string[];
  /** How many languages it names that the project has. */
  readonly languages: number;
  readonly isStellaris: boolean;
}

const ID_HEADERS = [/^(text|string|message|resource)[ _-]?(id|key)$/i, /^(key|identifier|languageids)$/i, /^id$/i];
const MAX_TITLE_ROWS = 100;

/** Weblate and Crowdin head a table of one language so. */
export const TARGET_HEADER = /^(target|translation|translated)([ _]?(text|string|phrase))?$/i;
export const SOURCE_HEADER = /^source([ _]?(text|string|phrase))?$/i;

export const labelsIn = ({ cells }: Row): string[] => Array.from(cells, (cell) => cell?.text.trim() ?? '');

function idColumnOf(labels: readonly string[], below: readonly Row[]): number | undefined {
  const isBilingual = labels.some((label) => TARGET_HEADER.test(label));
  // Weblate leaves its column `id` empty, and has the id as the context.
  const patterns = isBilingual ? [...ID_HEADERS, /^context$/i] : ID_HEADERS;
  const columns = patterns.map((pattern) => labels.findIndex((label) => pattern.test(label))).filter((at) => at >= 0);
  return columns.find((at) => below.some(({ cells }) => cells[at]?.text.trim())) ?? columns[0];
}

function asHeader(rows: readonly Row[], index: number, languages: readonly Language[]) {
  const labels = labelsIn(rows[index] ?? { line: 0, cells: [] });
  const idColumn = idColumnOf(labels, rows.slice(index + 1));
  const others = labels.filter((label, at) => label !== '' && at !== (idColumn ?? 0));
  const named = others.flatMap(
    (label) => stellarisTag(label) ?? matchLanguage(languages, { label })?.language.id ?? [],
  );
  return {
    index,
    labels,
    idColumn: idColumn ?? 0,
    namesIds: idColumn !== undefined && others.length > 0,
    languages: new Set(named).size,
    isStellaris: labels.some((label) => stellarisTag(label) !== undefined),
  };
}

/** The first row that heads a column of ids and one of messages; or else the one that names the most languages. */
export function findHeader(rows: readonly Row[], languages: readonly Language[]): Header | undefined {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const candidates: Header[] = [];
  for (const index of top.keys()) {
    const header = asHeader(top, index, languages);
    const hasMessages = header.languages > 0 || header.labels.some((label) => TARGET_HEADER.test(label));
    if (header.namesIds && hasMessages) return header;
    candidates.push(header);
  }
  // A row below a header may name languages too, as the texts of a language menu do.
  const ofIds = candidates.find(({ namesIds }) => namesIds);
  const above = candidates.filter(
    ({ index, languages: count }) => count > (index < (ofIds?.index ?? Infinity) ? 0 : 1),
  );
  return above.toSorted((a, b) => b.languages - a.languages)[0] ?? ofIds;
}

export function refuseHeadless({ file }: Incoming, languages: readonly Language[]): never {
  const example = ['id', ...languages.slice(0, 3).map(({ id }) => id)].map(quoted).join(', ');
  return refuse(file, 'no-header', `no row heads the columns; it needs one such as ${example}`);
}
