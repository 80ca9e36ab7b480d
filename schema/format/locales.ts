import { own } from '../fields/objects';
import table from './locales.json' with { type: 'json' };

/** How a locale writes numbers, times and dates. */
export type Conventions = (typeof table)['en'];

const LOCALES: Readonly<Record<string, Partial<Conventions> & { note?: string }>> = table;

/** The zero of each numbering system; the other digits follow it. */
const ZEROS: Readonly<Record<string, number>> = {
  arab: 0x660,
  arabext: 0x6f0,
  beng: 0x9e6,
  deva: 0x966,
  fullwide: 0xff10,
  gujr: 0xae6,
  guru: 0xa66,
  khmr: 0x17e0,
  knda: 0xce6,
  laoo: 0xed0,
  mlym: 0xd66,
  mymr: 0x1040,
  orya: 0xb66,
  tamldec: 0xbe6,
  telu: 0xc66,
  thai: 0xe50,
  tibt: 0xf20,
};

const TAG = /^([a-z]+)(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?(?:.*-u-(?:.*-)?nu-([a-z]+))?/;

/**
 * Read from a table of our own and not from `Intl`, whose data differ between versions of Node and of browsers.
 * `digits` holds the ten digits. An unknown locale is written as English is.
 */
export function conventionsOf(locale: string): Conventions {
  const [, language = '', script = '', region = '', wanted] = TAG.exec(locale.toLowerCase()) ?? [];
  const tags = [
    language,
    `${language}-${region.toUpperCase()}`,
    `${language}-${script.replace(/./, (first) => first.toUpperCase())}`,
  ];
  const found = tags.reduce<Conventions>((merged, tag) => ({ ...merged, ...own(LOCALES, tag) }), table.en);
  const system = wanted ?? found.digits;
  const isArabic = system.startsWith('arab');
  // The Arabic separators and percent sign go with Arabic digits alone.
  const separators = isArabic
    ? { decimal: '\u066b', group: '\u066c', percent: found.percent.replace('%', '\u066a') }
    : { decimal: '.', group: ',', percent: found.percent.replace('\u066a', '%') };
  const zero = own(ZEROS, system) ?? 0x30;
  return {
    ...found,
    ...(isArabic !== found.digits.startsWith('arab') && separators),
    shortStandaloneMonths: found.shortStandaloneMonths || found.shortMonths,
    standaloneMonths: found.standaloneMonths || found.months,
    digits: String.fromCharCode(...Array.from({ length: 10 }, (_, digit) => zero + digit)),
  };
}
