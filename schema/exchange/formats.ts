import { own } from '../fields/objects';

const FORMATS = {
  csv: 'csv',
  tsv: 'tsv',
  tab: 'tsv',
  txt: 'tsv',
  xlsx: 'xlsx',
  xlf: 'xliff',
  xliff: 'xliff',
  po: 'po',
  pot: 'pot',
} as const;

export type ExchangeFormat = (typeof FORMATS)[keyof typeof FORMATS];

export const EXTENSIONS = '.csv, .tsv, .xlsx, .xlf, .xliff, .po or .pot';

/** What other programs call their own kinds of these formats. They are read, and never written. */
const VARIETIES: Readonly<Record<string, ExchangeFormat>> = {
  xlsm: 'xlsx',
  xltx: 'xlsx',
  sdlxliff: 'xliff',
  mqxliff: 'xliff',
  mqxlz: 'xliff',
  mxliff: 'xliff',
  txlf: 'xliff',
  xlif: 'xliff',
  xlf2: 'xliff',
  xliff2: 'xliff',
  xml: 'xliff',
};

export const READABLE_EXTENSIONS = Object.keys({ ...FORMATS, ...VARIETIES }).map((extension) => `.${extension}`);

const extensionOf = (file: string): string => /\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '';

/** The format in which a file of this name is written. */
export function formatOf(file: string): ExchangeFormat | undefined {
  return own<ExchangeFormat>(FORMATS, extensionOf(file));
}

export function readableFormatOf(file: string): ExchangeFormat | undefined {
  return formatOf(file) ?? own(VARIETIES, extensionOf(file));
}

/** What the name of a file may say of its language: `de` for `de.po`, `oven.de.xlf` and `oven_de.po`. */
export function languageHintsIn(file: string): string[] {
  // Trados keeps the extension of the original before its own.
  const stem = file.replace(/^.*[\\/]/, '').replace(/(\.(xlf|xliff|csv|xlsx))?\.\w+$/i, '');
  return [stem, ...Array.from(stem.matchAll(/[._-]/g), ({ index }) => stem.slice(index + 1))];
}
