// From what people and tools write for a language to its BCP 47 tag. The names are those of the system's own locale data.
import { isLocale } from '../format/languages';

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const LONGER_CODES = ['fil', 'ckb', 'yue', 'ceb', 'haw'];

/** Names that are common, though the locale data lacks them. */
const OTHER_LANGUAGES = { farsi: 'fa', mandarin: 'zh', slovene: 'sl', bengali: 'bn', flemish: 'nl-BE', bokmal: 'nb' };
const OTHER_QUALIFIERS = {
  uk: 'GB',
  usa: 'US',
  prc: 'CN',
  hongkong: 'HK',
  latam: '419',
  american: 'US',
  british: 'GB',
  brazilian: 'BR',
  canadian: 'CA',
  mexican: 'MX',
  swiss: 'CH',
  austrian: 'AT',
};
const SCRIPTS = ['Hans', 'Hant', 'Latn', 'Cyrl', 'Arab'];

/** Words beside a language that say only which side of a translation it is. */
const FILLERS = new Set(['source', 'target', 'translation', 'text', 'message', 'value', 'language', 'default']);
/** A language, a script and a region, so that `de_notes` and `de-old` are none. */
const TAG = /^[a-z]{2,3}(-(hans|hant|latn|cyrl|arab|deva|guru|mong))?(-[a-z]{2}|-\d{3})?$/i;
const MAX_LENGTH = 60;
const MAX_WORDS = 8;

interface Names {
  readonly languages: ReadonlyMap<string, string>;
  /** Regions and scripts. */
  readonly qualifiers: ReadonlyMap<string, string>;
}

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? [];
}

function codesByName(locale: string, type: Intl.DisplayNamesType, codes: readonly string[]): [string, string][] {
  const names = new Intl.DisplayNames([locale], { type, fallback: 'none' });
  return codes.flatMap((code): [string, string][] => {
    const name = names.of(code);
    return name === undefined ? [] : [[wordsOf(name).join(''), code]];
  });
}

const namesByLocale = new Map<string, Names>();

function namesIn(locale: string): Names {
  const known = namesByLocale.get(locale);
  if (known) return known;
  const regions = [...PAIRS.map((pair) => pair.toUpperCase()), '419'];
  const languages = [...PAIRS, ...LONGER_CODES, 'zh-Hans', 'zh-Hant', new Intl.Locale(locale).language];
  const names = {
    languages: new Map([...Object.entries(OTHER_LANGUAGES), ...codesByName(locale, 'language', languages)]),
    qualifiers: new Map([
      ...regions.map((code): [string, string] => [code.toLowerCase(), code]),
      ...SCRIPTS.map((code): [string, string] => [code.toLowerCase(), code]),
      ...codesByName(locale, 'region', regions),
      ...codesByName(locale, 'script', SCRIPTS),
      ...Object.entries(OTHER_QUALIFIERS),
    ]),
  };
  namesByLocale.set(locale, names);
  return names;
}

const canonical = (tag: string): string | undefined => (isLocale(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined);

/** Reads `de-DE`, `de_DE.UTF-8`, `sr_RS@latin` and `deu`. */
export function tagOfCode(code: string): string | undefined {
  const [, tag = '', modifier = ''] = /^([^.@]*)(?:\.[\w-]+)?(?:@(\w+))?$/.exec(code.trim().replaceAll('_', '-')) ?? [];
  // Older Windows programs have codes of their own for the two Chinese scripts.
  const spelled = tag
    .replace(/^zh-CHS$/i, 'zh-Hans')
    .replace(/^zh-CHT$/i, 'zh-Hant')
    .replace(/^en-UK$/i, 'en-GB');
  const found = TAG.test(spelled) ? canonical(spelled) : undefined;
  if (found === undefined || !/^(latin|latn|cyrillic)$/i.test(modifier)) return found;
  return new Intl.Locale(found, { script: /^l/i.test(modifier) ? 'Latn' : 'Cyrl' }).baseName;
}

/** Gives undefined unless each of the words is a region, a script, or a code of the language itself. */
function qualified(tag: string, words: readonly string[], names: Names): string | undefined {
  if (words.length === 0) return tag;
  const { language } = new Intl.Locale(tag);
  if (tagOfCode(words[0] ?? '') === language) return qualified(tag, words.slice(1), names);
  for (let count = words.length; count > 0; count--) {
    const code = names.qualifiers.get(words.slice(0, count).join(''));
    if (code === undefined) continue;
    const { baseName } = new Intl.Locale(tag, SCRIPTS.includes(code) ? { script: code } : { region: code });
    return qualified(baseName, words.slice(count), names);
  }
  return undefined;
}

function tagOfName(words: readonly string[], names: Names): string | undefined {
  for (let count = words.length; count > 0; count--) {
    for (let start = 0; start + count <= words.length; start++) {
      const code = names.languages.get(words.slice(start, start + count).join(''));
      const language = code && canonical(code);
      const tag = language && qualified(language, words.toSpliced(start, count), names);
      if (tag) return tag;
    }
  }
  return undefined;
}

/**
 * Reads a code, or a name in English or in one of `locales`: `German`, `Deutsch (Schweiz)`, `English (UK)`,
 * `Portuguese, Brazilian`, `Translation [de-DE]`. Undefined for `German comments`.
 */
export function tagOfLabel(label: string, locales: readonly string[]): string | undefined {
  const all = label.length > MAX_LENGTH ? [] : wordsOf(label);
  const words = all.filter((word) => !FILLERS.has(word));
  if (words.length === 0 || words.length > MAX_WORDS) return undefined;
  const code = tagOfCode(label);
  if (code !== undefined) return code;
  for (const locale of new Set(['en', ...locales])) {
    const tag = tagOfName(words, namesIn(locale));
    if (tag !== undefined) return tag;
  }
  return words.length < all.length ? tagOfCode(words.join('-')) : undefined;
}
