// Writes schema/format/locales.json from the Unicode CLDR data in the running Node. The table is committed, because
// every version of Node and of a browser has slightly different data, and numbers must look the same in all of them.
import { writeFileSync } from 'node:fs';

type Entry = Record<string, string | number>;

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const LANGUAGES = Intl.DateTimeFormat.supportedLocalesOf([...PAIRS, 'ckb', 'fil', 'yue']);
const SCRIPTS = ['az-Cyrl', 'bs-Cyrl', 'pa-Arab', 'sr-Latn', 'uz-Cyrl', 'zh-Hant'];
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const REGIONS = [...PAIRS.map((pair) => pair.toUpperCase()).filter((code) => regionNames.of(code)), '419'];
// A Monday morning whose every field is one digit, which shows where the locale pads.
const MOMENT = Date.UTC(2001, 1, 5, 3, 4, 6);
const DAY = 86_400_000;

const plain = (text: string) => text.replace(/[\u061c\u200e\u200f]/g, '').replace(/[\u2009\u202f]/g, '\u00a0');

function numbersOf(locale: string): Entry {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(-1234567890.5);
  const symbol = (type: string) => plain(parts.find((part) => part.type === type)?.value ?? '');
  return {
    digits: format.resolvedOptions().numberingSystem,
    decimal: symbol('decimal'),
    group: symbol('group'),
    minus: symbol('minusSign'),
    percent: new Intl.NumberFormat(locale, { style: 'percent' })
      .formatToParts(0.5)
      .map(({ type, value }) => (type === 'integer' ? '#' : plain(value)))
      .join(''),
    groupSize: parts.filter(({ type }) => type === 'integer').length > 4 ? 2 : 3,
    groupFrom: format.formatToParts(1234).length > 1 ? 4 : 5,
  };
}

function calendarOf(locale: string): Entry {
  const formatOf = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });
  const names = (options: Intl.DateTimeFormatOptions, type: string, moments: number[]) => {
    const format = formatOf(options);
    return moments
      .map((at) => plain(format.formatToParts(at).find((part) => part.type === type)?.value ?? ''))
      .join('|');
  };
  const pattern = (options: Intl.DateTimeFormatOptions) =>
    formatOf(options)
      .formatToParts(MOMENT)
      .map(({ type, value }) => {
        if (type === 'month' && !/^\d+$/.test(value)) return options.month === 'long' ? 'MMMM' : 'MMM';
        const hour = options.hourCycle === 'h12' ? 'h' : 'H';
        const numeric: Record<string, string> = { year: 'y', month: 'M', day: 'd', hour, minute: 'm', second: 's' };
        if (type === 'dayPeriod') return 'a';
        return (
          numeric[type]?.repeat(value.length) ??
          plain(value)
            .replaceAll("'", "''")
            .replace(/[a-z]+/gi, "'$&'")
        );
      })
      .join('');
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 5));
  const days = Array.from({ length: 7 }, (_, day) => MOMENT + day * DAY);
  const time = { hour: 'numeric', minute: '2-digit' } as const;
  const inDates = (month: 'short' | 'long') => names({ month, day: 'numeric', year: 'numeric' }, 'month', months);
  /** Empty where they are the same as in a date, which keeps the table short. */
  const standalone = (month: 'short' | 'long') => {
    const format = formatOf({ month });
    const found = months.map((at) => plain(format.format(at))).join('|');
    return found === inDates(month) ? '' : found;
  };
  return {
    hours: formatOf({ hour: 'numeric' }).resolvedOptions().hour12 ? 12 : 24,
    time12: pattern({ ...time, hourCycle: 'h12' }),
    time24: pattern({ ...time, hourCycle: 'h23' }),
    seconds12: pattern({ ...time, second: '2-digit', hourCycle: 'h12' }),
    seconds24: pattern({ ...time, second: '2-digit', hourCycle: 'h23' }),
    short: pattern({ year: 'numeric', month: 'numeric', day: 'numeric' }),
    medium: pattern({ year: 'numeric', month: 'short', day: 'numeric' }),
    long: pattern({ year: 'numeric', month: 'long', day: 'numeric' }),
    dayPeriods: names({ ...time, hourCycle: 'h12' }, 'dayPeriod', [MOMENT, MOMENT + DAY / 2]),
    shortMonths: inDates('short'),
    months: inDates('long'),
    shortStandaloneMonths: standalone('short'),
    standaloneMonths: standalone('long'),
    shortWeekdays: names({ weekday: 'short' }, 'weekday', days),
    weekdays: names({ weekday: 'long' }, 'weekday', days),
  };
}

const entryOf = (locale: string): Entry => ({ ...numbersOf(locale), ...calendarOf(locale) });
const difference = (entry: Entry, parent: Entry) =>
  Object.fromEntries(Object.entries(entry).filter(([key, value]) => parent[key] !== value));

const english = entryOf('en');
const table = new Map([['en', english]]);
for (const language of new Set(LANGUAGES)) {
  const base = entryOf(language);
  if (language !== 'en') table.set(language, difference(base, english));
  const regional = REGIONS.map((region) => `${language}-${region}`).filter(
    (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag,
  );
  for (const tag of [...SCRIPTS.filter((each) => each.startsWith(`${language}-`)), ...regional]) {
    const own = difference(entryOf(tag), base);
    if (Object.keys(own).length > 0) table.set(tag, own);
  }
}
const rows = Array.from(table, ([tag, entry]) => `  ${JSON.stringify(tag)}: ${JSON.stringify(entry)}`);
const source = `Unicode CLDR ${process.versions.cldr ?? ''}, under the Unicode License v3; written by scripts/locales.ts`;
writeFileSync('schema/format/locales.json', `{\n  "$source": { "note": "${source}" },\n${rows.join(',\n')}\n}\n`);
