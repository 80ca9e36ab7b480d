import { directionOf, type Language, PSEUDO_LANGUAGES } from '../format/languages';
import type { Project } from '../format/project';
import { printCsv } from './csv';
import { refuse } from './decode';
import { entriesOf } from './entries';
import { EXTENSIONS, formatOf, languageHintsIn } from './formats';
import { languageOfHint } from './match-language';
import { printPo } from './po';
import { tableOf } from './table';
import { printXliff, type XliffVersion } from './xliff/print-xliff';
import { printXlsx } from './xlsx';

export interface ExportOptions {
  /** The languages to translate into. Without it, the one that the file is named for, or else all. */
  readonly languages?: readonly string[];
  readonly xliffVersion?: XliffVersion;
  /** Only the texts that are missing or outdated in one of these languages. */
  readonly untranslated?: boolean;
}

export interface Exported {
  /** By name. A format that holds one language gives the first language `file`, and each other a file beside it. There may be none. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly texts: number;
}

const utf8 = (text: string) => new TextEncoder().encode(text);

/** Writes the texts for translators, in the format that the extension of `file` names. */
export async function exportTexts(project: Project, file: string, options: ExportOptions = {}): Promise<Exported> {
  const { xliffVersion = '1.2' } = options;
  const format = formatOf(file) ?? refuse(file, 'unknown-format', `the name must end in ${EXTENSIONS}`);
  const [source = { id: 'en' }, ...others] = project.settings.languages.filter(
    ({ id }) => !PSEUDO_LANGUAGES.includes(id),
  );
  const all = [source, ...others];
  const isBilingual = format === 'po' || format === 'xliff';
  const named = isBilingual ? languageHintsIn(file).flatMap((label) => languageOfHint(all, label) ?? []) : [];
  const chosen = options.languages ? all.filter(({ id }) => options.languages?.includes(id)) : named.slice(0, 1);
  const targets = chosen.length > 0 ? chosen : others.length > 0 ? others : [source];

  const entries = entriesOf(project).filter(
    (entry) =>
      !options.untranslated || targets.some(({ id }) => entry.message(id) === undefined || entry.isOutdated(id)),
  );
  const columns = [...new Set([source, ...targets])];
  const table = () =>
    tableOf(
      entries,
      columns.map(({ id }) => id),
    );
  const one = (content: Uint8Array) => ({ files: new Map([[file, content]]), texts: entries.length });
  const oneEach = (print: (language: Language) => Uint8Array) => {
    const beside = (language: Language) => file.replace(/\.\w+$/, (extension) => `.${language.id}${extension}`);
    const files = (targets.length > 1 ? columns : targets).map(
      (each, index) => [index === 0 ? file : beside(each), print(each)] as const,
    );
    return { files: new Map(files), texts: entries.length };
  };
  switch (format) {
    case 'csv':
    case 'tsv':
      return one(utf8(printCsv(table(), format === 'csv' ? ',' : '\t')));
    case 'xlsx':
      return one(await printXlsx(table(), [false, ...columns.map((language) => directionOf(language) === 'rtl')]));
    case 'xliff':
      if (xliffVersion === '1.2') return one(utf8(printXliff(entries, source, targets, xliffVersion)));
      // Version 2 has no valid form without a unit.
      if (entries.length === 0) return { files: new Map(), texts: 0 };
      return oneEach((language) => utf8(printXliff(entries, source, [language], xliffVersion)));
    case 'po':
      return oneEach((language) => printPo(entries, project.settings.name, language));
    case 'pot':
      return one(printPo(entries, project.settings.name, undefined));
  }
}
