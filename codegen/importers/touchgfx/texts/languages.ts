import type { Language } from '../../../../schema/format/languages';
import { asFileName, ignoringCase, Names } from '../names';
import type { TextDatabase } from './database';

/** The language of a project that has no texts. TouchGFX starts every project with it, whatever it is written in. */
export const DEFAULT_LANGUAGE = 'GB';

/** For each locale, the ids that people give it beside its own tag and its English name: mostly countries. */
const IDS_BY_LOCALE = {
  ar: 'ARB ARA',
  bg: 'BGR BUL',
  cs: 'CZ CZE',
  da: 'DK DNK DAN',
  de: 'DEU GER Deutsch',
  el: 'GRC GRE',
  en: 'GB GBR ENG US USA',
  es: 'SP SPA ESP',
  fa: 'IR IRN PER FAS Farsi',
  fi: 'FIN',
  fr: 'FRA FRE',
  he: 'IL ISR HEB',
  hi: 'HIN',
  hu: 'HUN',
  it: 'ITA',
  ja: 'JP JPN JAP',
  ko: 'KR KOR',
  nb: 'NO NOR Norwegian',
  nl: 'NLD DUT',
  pl: 'POL',
  pt: 'PRT POR BRA',
  ro: 'ROU RON',
  ru: 'RUS',
  sk: 'SVK',
  sv: 'SE SWE',
  th: 'THA',
  tr: 'TUR',
  uk: 'UA UKR',
  vi: 'VN VNM VIE',
  zh: 'CN CHN CHS ZHS ZHO',
  'zh-Hant': 'TW TWN CHT ZHT',
};

/** Scripts that tell the language, or at least its family. Kana comes before Han, since Japanese has both. */
const SCRIPTS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/[\p{Script=Hiragana}\p{Script=Katakana}]/gu, ['ja']],
  [/\p{Script=Hangul}/gu, ['ko']],
  [/\p{Script=Han}/gu, ['zh', 'zh-Hant', 'ja']],
  [/\p{Script=Arabic}/gu, ['ar', 'fa']],
  [/\p{Script=Hebrew}/gu, ['he']],
  [/\p{Script=Thai}/gu, ['th']],
  [/\p{Script=Devanagari}/gu, ['hi']],
  [/\p{Script=Greek}/gu, ['el']],
  [/\p{Script=Cyrillic}/gu, ['ru', 'uk', 'bg']],
];

/** Units and product names are in Latin letters in any language, so a script counts well before it has half. */
const TELLING_SHARE = 0.25;

function localeOfId(id: string): string | undefined {
  const englishNames = new Intl.DisplayNames('en', { type: 'language' });
  const matches = (locale: string, ids: string) =>
    [locale, englishNames.of(locale) ?? locale, ...ids.split(' ')].map(ignoringCase).includes(ignoringCase(id));
  return Object.entries(IDS_BY_LOCALE).find(([locale, ids]) => matches(locale, ids))?.[0];
}

function localeOf(id: string, written: string): string {
  const count = (pattern: RegExp) => written.match(pattern)?.length ?? 0;
  const letters = count(/\p{L}/gu);
  const byScript = SCRIPTS.find(([script]) => count(script) > letters * TELLING_SHARE)?.[1] ?? [];
  const byId = localeOfId(id);
  // Left alone, an id such as `TN` or `CH` would be taken for the language that has that tag.
  return (byScript.length === 0 || byScript.includes(byId ?? '') ? byId : byScript[0]) ?? 'en';
}

/** TouchGFX writes a language's id in capitals in some places. */
export function findLanguage(languages: ReadonlyMap<string, Language>, id: string): string | undefined {
  return languages.has(id) ? id : [...languages.keys()].find((known) => ignoringCase(known) === ignoringCase(id));
}

/** Our languages, by their TouchGFX ids. */
export function convertLanguages({ languages, texts }: TextDatabase): Map<string, Language> {
  const names = new Names(ignoringCase);
  return new Map(
    (languages.length > 0 ? languages : [DEFAULT_LANGUAGE]).map((id): [string, Language] => {
      const written = texts.map(({ translations }) => translations.get(id)?.content.replace(/<\w*>/g, '')).join('');
      return [id, { id: names.claim(asFileName(id, 'language')), locale: localeOf(id, written) }];
    }),
  );
}
