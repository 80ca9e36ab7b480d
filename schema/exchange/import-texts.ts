import { produce } from 'immer';
import { type Diagnostic, hasErrors, InputError } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/suggest';
import { addLanguage } from '../edits/definitions';
import type { Edit } from '../edits/edit';
import { addText, setMessage } from '../edits/texts';
import type { Language } from '../format/languages';
import type { Project } from '../format/project';
import { messageIn, recordBeforeChange, recordSource, sourceLanguageOf } from '../messages/fingerprints';
import { wildcardFault } from '../messages/wildcard-fault';
import { byPlace } from '../reading/locate';
import { assignLanguages } from './assign-languages';
import { type Change, Comparison } from './comparison';
import { readCsv } from './csv';
import { fail, type Incoming, refuse, warn } from './decode';
import type { Delivery } from './entries';
import { EXTENSIONS, languageHintsIn, readableFormatOf } from './formats';
import { languageOfHint } from './match-language';
import { readPo } from './po';
import { readTable } from './table';
import { withoutNewMismatches } from './wildcard-guard';
import { readXliff } from './xliff/read-xliff';

export type { Change };

export interface ImportOptions {
  /** For a file that is not Unicode. */
  readonly encoding?: string;
  /** Of a table, the only column to read; of XLIFF and PO, the language that the file is in. */
  readonly language?: string;
  /** Adds the texts and languages that the project lacks. A Stellaris string table always does. */
  readonly add?: boolean;
  /** For a caller with its own rules for wildcards: a message that breaks ours is taken, with a warning. */
  readonly keepsMismatches?: boolean;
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

const MAX_REPORTED = 1000;

async function deliveriesIn(incoming: Incoming, project: Project, only: string | undefined) {
  const { file } = incoming;
  const format = readableFormatOf(file) ?? refuse(file, 'unknown-format', `the name must end in ${EXTENSIONS}`);
  if (format === 'csv' || format === 'tsv' || format === 'xlsx') {
    const tables =
      format === 'xlsx'
        ? (await import('./xlsx')).readXlsx(incoming, project)
        : [readCsv(incoming, project.settings.languages)];
    const deliveries = tables.flatMap((table) => readTable(incoming, table));
    return { deliveries, isStellaris: tables.some(({ header }) => header.isStellaris) };
  }
  const sourceOf = (id: string) => messageIn(project, sourceLanguageOf(project), id);
  const sources = new Map(Object.keys(project.texts).map((id) => [id.normalize(), sourceOf(id)]));
  const deliveries = format === 'xliff' ? readXliff(incoming, sources) : readPo(incoming);
  const isOfOneLanguage = new Set(deliveries.map(({ label }) => label)).size === 1;
  return {
    deliveries:
      only !== undefined && isOfOneLanguage ? deliveries.map((each) => ({ ...each, label: only })) : deliveries,
    isStellaris: false,
  };
}

/** Names the language of what the file leaves unnamed: by the user's word, or by the name of its sheet or of the file. */
function labelled(
  incoming: Incoming,
  deliveries: readonly Delivery[],
  languages: readonly Language[],
  only?: string,
): Delivery[] {
  return deliveries.flatMap((delivery) => {
    if (!delivery.isUnnamed) return delivery;
    const hints = [delivery.sheet ?? '', ...languageHintsIn(incoming.file)];
    const label = only ?? hints.map((hint) => languageOfHint(languages, hint)?.id).find(Boolean);
    if (label !== undefined) return { ...delivery, label };
    const message = 'the file names no language for these translations; give it with `--language`';
    // A table may have other columns that do name theirs.
    if (delivery.label === '') refuse(incoming.file, 'unknown-language', message, delivery);
    warn(incoming, 'unknown-language', message, delivery);
    return [];
  });
}

function editOf(
  changes: readonly Change[],
  addedTexts: ReadonlySet<string>,
  addedLanguages: readonly Language[],
): Edit {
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
  const { diagnostics } = incoming;
  const only = options.language;
  const read = await deliveriesIn(incoming, project, only);
  const adds = options.add === true || read.isStellaris;
  const { ids, added } = assignLanguages(incoming, labelled(incoming, read.deliveries, languages, only), languages, {
    adds,
    only,
  });
  const comparison = new Comparison(project, incoming, adds);
  for (const [{ messages }, language] of ids) for (const received of messages) comparison.take(language, received);
  if (ids.size === 0) {
    const wanted = only === undefined ? languages.map(({ id }) => id) : [only];
    fail(incoming, 'unknown-language', `the file holds none of ${wanted.map(quoted).join(', ')}`, {
      line: 1,
      column: 1,
    });
  }
  if (hasErrors(diagnostics)) throw new InputError(diagnostics.sort(byPlace).slice(0, MAX_REPORTED));

  const changes = options.keepsMismatches
    ? comparison.changes
    : withoutNewMismatches(project, comparison.changes, incoming);
  const edit = editOf(changes, comparison.addedTexts, added);
  const result = produce(project, (draft) => edit.apply(draft));
  for (const change of changes) {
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
    changes,
    addedLanguages: added.map(({ id }) => id),
    addedTexts: [...comparison.addedTexts],
    diagnostics: diagnostics.sort(byPlace),
    edit,
    project: result,
  };
}
