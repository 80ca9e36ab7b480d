import { produce } from 'immer';
import { type Diagnostic, hasErrors, InputError } from '../diagnostics/diagnostic';
import { byPlace } from '../reading/locate';
import type { Position } from '../diagnostics/positions';
import { quoted, suggestion } from '../diagnostics/suggest';
import { addLanguage } from '../edits/definitions';
import type { Edit } from '../edits/edit';
import { addText, setMessage } from '../edits/texts';
import type { Language } from '../format/languages';
import { follows, idRule } from '../fields/names';
import type { Project } from '../format/project';
import { isOutdated, messageIn, recordBeforeChange, recordSource, sourceLanguageOf } from '../messages/fingerprints';
import { MessageError, parseMessage } from '../messages/message';
import { wildcardFault } from '../messages/wildcard-fault';
import { fileNameFault } from '../validation/check-settings';
import { readCsv } from './csv';
import { type Incoming, refuse, warn } from './decode';
import type { Delivery, Received } from './entries';
import { EXTENSIONS, formatOf, languageHintsIn } from './formats';
import { guarded, unguarded } from './guard';
import { matchLanguage } from './match-language';
import { readPo } from './po';
import { readTable } from './table';
import { readXliff } from './xliff';
import { readXlsx } from './xlsx';

export interface ImportOptions {
  /** For a file that is not Unicode. */
  readonly encoding?: string;
  /** Of a table, the only column to read; of XLIFF and PO, the language that the file is in. */
  readonly language?: string;
  /** Adds the texts and languages that the project lacks. A Stellaris string table always does. */
  readonly add?: boolean;
}

/** `before` and `after` are equal where an outdated translation is confirmed as it is. */
export interface Change extends Position {
  readonly id: string;
  readonly language: string;
  readonly before: string | undefined;
  readonly after: string;
  /** What the file shows it to be translated from, where that is not the source as the project has it. */
  readonly staleSource?: string;
}

export interface Imported {
  readonly changes: readonly Change[];
  readonly addedLanguages: readonly string[];
  readonly addedTexts: readonly string[];
  /** Warnings; errors are thrown. */
  readonly diagnostics: readonly Diagnostic[];
  readonly edit: Edit;
  /** With the edit applied. */
  readonly project: Project;
}

const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]{2,4}){0,2}$/i;
const MAX_SUGGESTIONS = 50;
const MAX_REPORTED = 1000;

async function deliveriesIn(incoming: Incoming, languages: readonly Language[], only: string | undefined) {
  const { file } = incoming;
  const format = formatOf(file) ?? refuse(file, 'unknown-format', `the name must end in ${EXTENSIONS}`);
  const idOf = (delivery: Delivery) => matchLanguage(languages, delivery)?.id;
  if (format === 'csv' || format === 'tsv' || format === 'xlsx') {
    const tables = format === 'xlsx' ? await readXlsx(incoming, languages) : [readCsv(incoming, languages)];
    const all = tables.flatMap(({ rows, header }) => readTable(incoming, rows, header));
    const deliveries = all.filter((delivery) => only === undefined || idOf(delivery) === only);
    return { deliveries, isStellaris: tables.some(({ header }) => header.isStellaris) };
  }
  const all = format === 'xliff' ? readXliff(incoming) : readPo(incoming);
  const hint = languageHintsIn(file).find((label) => matchLanguage(languages, { label }));
  const labelled = all.map((delivery) => {
    if (only !== undefined && all.length === 1) return { ...delivery, label: only };
    if (delivery.label !== '') return delivery;
    return {
      ...delivery,
      label:
        only ??
        hint ??
        refuse(file, 'unknown-language', 'the file names no language; give it with `--language`', delivery),
    };
  });
  return {
    deliveries: labelled.filter((delivery) => only === undefined || idOf(delivery) === only),
    isStellaris: false,
  };
}

/** Line ends and the composition of accents change on the way without anyone meaning it. */
function isSame(a: string | undefined, b: string | undefined): boolean {
  const plain = (text: string | undefined) => text?.replace(/\r\n?/g, '\n').normalize();
  return a === b || plain(a) === plain(b);
}

/** Some systems write an accent apart from its letter. Full normalisation would also change ideographs and pointing. */
function composed(message: string): string {
  return message.replace(/\P{M}[\u0300-\u036f\u3099\u309a]+|[\u1100-\u11ff]+/gu, (found) => found.normalize());
}

/**
 * A spreadsheet that has read `007` or `56%` as a number gives back `7` or `0.56`. One that has saved a CSV file as a
 * workbook gives back the apostrophes that guard its cells.
 */
function isMangled(before: string | undefined, { message, isCell, isNumeric }: Received): boolean {
  if (!isCell || before === undefined) return false;
  if (isSame(guarded(before), message) || isSame(unguarded(before), message)) return true;
  if (!isNumeric || before.trim() === '') return false;
  const value = Number(before.replace(',', '.').replace(/%$/, 'e-2'));
  return value === Number(message) || before.toUpperCase() === message;
}

/** Works out what a file changes, and gathers all that is wrong with it. */
class Comparison {
  readonly changes: Change[] = [];
  readonly addedLanguages: Language[] = [];
  readonly addedTexts = new Set<string>();
  private readonly seen = new Map<string, Received>();
  private readonly passedOver = new Set<string>();
  private readonly ids: ReadonlyMap<string, string>;

  constructor(
    private readonly project: Project,
    private readonly incoming: Incoming,
    private readonly adds: boolean,
  ) {
    this.ids = new Map(Object.keys(project.texts).map((id) => [id.normalize(), id]));
  }

  /** Says whether the language is one of the project's, or has become one. */
  take(delivery: Delivery): boolean {
    const language = this.languageOf(delivery);
    if (language !== undefined) for (const received of delivery.messages) this.compare(language, received);
    return language !== undefined;
  }

  private languageOf(delivery: Delivery): string | undefined {
    const languages = [...this.project.settings.languages, ...this.addedLanguages];
    const { label } = delivery;
    const [found, ids] = [matchLanguage(languages, delivery), languages.map(({ id }) => id)];
    if (found) return found.id;
    const couldBe = LANGUAGE_TAG.test(label) && fileNameFault(label, ids) === undefined;
    if (this.adds && couldBe) {
      this.addedLanguages.push({ id: label.replaceAll('_', '-') });
      return this.addedLanguages.at(-1)?.id;
    }
    const subject = label === '' ? 'a column with no header' : `${quoted(label)} is no language of the project, and`;
    const advice = couldBe ? '; add it with `--add`' : suggestion(label, ids);
    warn(this.incoming, 'unknown-language', `${subject} is passed over${advice}`, delivery);
    return undefined;
  }

  private idOf(received: Received): string | undefined {
    const id = received.id.normalize();
    const known = this.ids.get(id) ?? this.ids.get(unguarded(id));
    if (known !== undefined) return known;
    if (this.adds && follows(idRule, id)) {
      this.addedTexts.add(id);
      return id;
    }
    if (!this.passedOver.has(id)) {
      const near = suggestion(id, this.passedOver.size < MAX_SUGGESTIONS ? this.ids.values() : []);
      const advice = near.includes('did you mean')
        ? near
        : this.adds
          ? `; an id must be ${idRule.expected}`
          : '; add it with `--add`';
      warn(
        this.incoming,
        'unknown-text',
        `the project has no text ${quoted(id)}, so it is passed over${advice}`,
        received,
      );
    }
    this.passedOver.add(id);
    return undefined;
  }

  private fail(code: string, message: string, { line, column }: Position, text: string, language: string): void {
    this.incoming.diagnostics.push({
      severity: 'error',
      code,
      message,
      file: this.incoming.file,
      line,
      column,
      text,
      language,
    });
  }

  private compare(language: string, received: Received): void {
    const id = this.idOf(received);
    if (id === undefined) return;
    const { message, source, line, column } = received;
    const subject = `${quoted(id)} in ${quoted(language)}`;
    const twin = this.seen.get(`${language} ${id}`);
    if (twin && !isSame(twin.message, message))
      this.fail(
        'duplicate-text',
        `${subject} has another message in line ${twin.line}; keep one`,
        received,
        id,
        language,
      );
    if (twin) return;
    this.seen.set(`${language} ${id}`, received);

    const before = messageIn(this.project, language, id);
    const isStale =
      source !== undefined && !isSame(source, messageIn(this.project, sourceLanguageOf(this.project), id) ?? source);
    const change = { id, language, before, line, column };
    if (isSame(before, message) || isMangled(before, received)) {
      if (received.isFinal && !isStale && before !== undefined && isOutdated(this.project, language, id))
        this.changes.push({ ...change, after: before });
    } else if (received.isGuess)
      warn(this.incoming, 'fuzzy-translation', `${subject} is marked fuzzy, and is passed over`, received);
    else if (received.isDate) {
      const advice = 'format the cell as text, and type it again';
      this.fail('invalid-message', `the spreadsheet has made a date of ${subject}; ${advice}`, received, id, language);
    } else {
      try {
        parseMessage(message);
        this.changes.push({ ...change, after: composed(message), staleSource: isStale ? source : undefined });
      } catch (thrown) {
        if (!(thrown instanceof MessageError)) throw thrown;
        this.fail('invalid-message', `${subject}: ${thrown.message}`, received, id, language);
      }
    }
  }
}

function editOf({ changes, addedLanguages, addedTexts }: Comparison): Edit {
  return {
    label: 'Import texts',
    apply(project) {
      const first = sourceLanguageOf(project);
      for (const language of addedLanguages) addLanguage(language).apply(project);
      const [model] = addedTexts;
      if (model !== undefined) {
        addText(model, '').apply(project);
        setMessage(model, first, undefined).apply(project);
        const typography = project.texts[model]?.typography ?? '';
        for (const id of addedTexts) project.texts[id] = { typography };
      }
      // Sources go first, so that a translation of the same file counts as made from the new one.
      for (const { id, language, after, staleSource } of changes.toSorted(
        (a, b) => Number(b.language === first) - Number(a.language === first),
      )) {
        if (language === first) recordBeforeChange(project, id);
        setMessage(id, language, after).apply(project);
        recordSource(project, language, id, staleSource);
      }
    },
  };
}

/** Reads a file of translations. If any of it is faulty, it throws an `InputError` with every fault. */
export async function importTexts(
  project: Project,
  file: string,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<Imported> {
  const incoming: Incoming = { file, bytes, encoding: options.encoding, diagnostics: [] };
  const { languages } = project.settings;
  const { deliveries, isStellaris } = await deliveriesIn(incoming, languages, options.language);
  const comparison = new Comparison(project, incoming, options.add === true || isStellaris);
  const diagnostics = incoming.diagnostics;
  if (!deliveries.map((delivery) => comparison.take(delivery)).includes(true)) {
    const wanted = (options.language === undefined ? languages.map(({ id }) => id) : [options.language])
      .map(quoted)
      .join(', ');
    diagnostics.push({
      severity: 'error',
      code: 'unknown-language',
      message: `the file holds none of ${wanted}`,
      file,
      line: 1,
      column: 1,
    });
  }
  if (hasErrors(diagnostics)) throw new InputError(diagnostics.sort(byPlace).slice(0, MAX_REPORTED));

  const edit = editOf(comparison);
  const result = produce(project, (draft) => edit.apply(draft));
  for (const change of comparison.changes) {
    const { id, language, staleSource } = change;
    const fault = wildcardFault(result, id, language);
    if (fault) warn(incoming, 'wildcard-mismatch', fault, change);
    if (staleSource !== undefined && language !== sourceLanguageOf(project))
      warn(
        incoming,
        'outdated-translation',
        `${quoted(id)} in ${quoted(language)} is translated from a source that has since changed`,
        change,
      );
  }
  return {
    changes: comparison.changes,
    addedLanguages: comparison.addedLanguages.map(({ id }) => id),
    addedTexts: [...comparison.addedTexts],
    diagnostics: diagnostics.sort(byPlace),
    edit,
    project: result,
  };
}
