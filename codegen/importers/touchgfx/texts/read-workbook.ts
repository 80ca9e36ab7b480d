import { fileError, InputError } from '../../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { own } from '../../../../schema/fields/objects';
import type { Cell } from '../../../../schema/reading/workbook/cells';
import { readWorkbook, type Row } from '../../../../schema/reading/workbook/read-workbook';
import type { SourceFile } from '../source/read-application';
import type { Report } from '../source/report';
import { SourceNode } from '../source/source-node';
import { readFont, readStyle, type TextDatabase } from './database';

/** Column headers, and the attribute of `texts.xml` that each became. */
const TYPOGRAPHY_COLUMNS: Readonly<Record<string, string>> = {
  'TYPOGRAPHY NAME': 'Id',
  FONT: 'Font',
  SIZE: 'Size',
  BPP: 'Bpp',
  'FALLBACK CHARACTER': 'FallbackCharacter',
  'WILDCARD CHARACTERS': 'WildcardCharacters',
  'WIDGET WILDCARD CHARACTERS': 'WidgetWildcardCharacters',
  'WILDCARD RANGES': 'WildcardCharacterRanges',
  'CHARACTER RANGES': 'WildcardCharacterRanges',
  'ELLIPSIS CHARACTER': 'EllipsisCharacter',
};
const STYLE_COLUMNS = { TYPOGRAPHY: 'TypographyId', ALIGNMENT: 'Alignment', DIRECTION: 'Direction' };
const TEXT_COLUMNS: Readonly<Record<string, string>> = {
  'TEXT ID': 'Id',
  'TYPOGRAPHY NAME': 'TypographyId',
  ALIGNMENT: 'Alignment',
  DIRECTION: 'Direction',
};
const LANGUAGE_COLUMN = /^[A-Z][A-Z\d]{0,2}$/;
const FILLER_COLUMN = /^(ADD ADDITIONAL LANGUAGE|COLUMN ?\d*$|$)/;

const asHeader = (cell: string): string => cell.trim().replace(/\s+/g, ' ').toUpperCase();

/** A size is a number, whatever its format adds to it. */
const asText = (cell: Cell | undefined): string => String(cell?.number ?? cell?.text ?? '');

/** A sheet below its row of headers. In warnings, a line is a row and a column is a column. */
class Table {
  readonly headers: string[];
  readonly rows: { cells: string[]; line: number }[];
  private readonly headerLine: number;

  constructor(
    data: readonly Row[],
    idHeader: string,
    private readonly file: string,
    private readonly report: Report,
  ) {
    const rows = data.map(({ cells, line }) => ({ cells: cells.map(asText), line }));
    const header = rows.find(({ cells }) => cells.map(asHeader).includes(idHeader));
    if (!header)
      throw new InputError(
        fileError(
          'not-a-touchgfx-project',
          file,
          `no sheet has the column ${quoted(idHeader)} where TouchGFX keeps it`,
        ),
      );
    this.headers = header.cells.map(asHeader);
    this.headerLine = header.line;
    this.rows = rows
      .slice(rows.indexOf(header) + 1)
      .filter(({ cells }) => cells[this.headers.indexOf(idHeader)]?.trim());
  }

  /** The cells of a row under some headers, each as the key that `columns` gives it. */
  nodeOf({ cells, line }: Table['rows'][number], columns: Readonly<Record<string, string>>): SourceNode {
    const keys = this.headers.map((header) => own(columns, header));
    const values = Object.fromEntries(keys.flatMap((key, at) => (key === undefined ? [] : [[key, cells[at] ?? '']])));
    const mainKey = keys.includes('Id') ? 'Id' : 'Content';
    const locate = ([key = mainKey]: readonly unknown[]) => ({
      file: this.file,
      line,
      column: Math.max(keys.indexOf(String(key)), 0) + 1,
    });
    return new SourceNode(values, locate, this.report);
  }

  reportOtherColumns(known: readonly string[]): void {
    this.headers.forEach((header, at) => {
      if (known.includes(header) || FILLER_COLUMN.test(header) || !this.rows.some(({ cells }) => cells[at])) return;
      const place = { file: this.file, line: this.headerLine, column: at + 1 };
      this.report.warn('import-unsupported', place, `the column ${quoted(header)} is not known, and is left out`);
    });
  }
}

/** Reads `texts.xlsx`, which TouchGFX writes up to 4.17. */
export function readTextsWorkbook({ file, bytes }: SourceFile, report: Report): TextDatabase {
  const sheets = readWorkbook(bytes, file);
  const tableOf = (name: string, idHeader: string) =>
    new Table(sheets.find((sheet) => asHeader(sheet.name) === name)?.rows ?? [], idHeader, file, report);
  const fonts = tableOf('TYPOGRAPHY', 'TYPOGRAPHY NAME');
  const texts = tableOf('TRANSLATION', 'TEXT ID');

  const languages = [...new Set(texts.headers.filter((header) => LANGUAGE_COLUMN.test(header)))];
  const columnsOf = (language: string) =>
    Object.fromEntries([
      [language, 'Content'],
      ...Object.entries(STYLE_COLUMNS).map(([header, key]) => [`${language}-${header}`, key] as const),
    ]);
  const languageColumns = languages.map((language) => [language, columnsOf(language)] as const);
  fonts.reportOtherColumns(Object.keys(TYPOGRAPHY_COLUMNS));
  texts.reportOtherColumns([TEXT_COLUMNS, ...languageColumns.map(([, columns]) => columns)].flatMap(Object.keys));

  return {
    languages,
    typographies: fonts.rows.map((row) => {
      const node = fonts.nodeOf(row, TYPOGRAPHY_COLUMNS);
      return { id: node.string('Id').trim(), ...readFont(node), languages: new Map() };
    }),
    texts: texts.rows.map((row) => {
      const node = texts.nodeOf(row, TEXT_COLUMNS);
      const translations = languageColumns.map(([language, columns]) => {
        const cells = texts.nodeOf(row, columns);
        return [language, { node: cells, ...readStyle(cells), content: cells.string('Content') }] as const;
      });
      return { node, id: node.string('Id').trim(), ...readStyle(node), translations: new Map(translations) };
    }),
  };
}
