import { isLocale, type Language } from '../format/languages';
import { type Delivery, tagOf } from './entries';
import { tagOfCode, tagOfLabel } from './language-names';

/** How well a label fits a language, the best first. `region` is `de-CH` for `de`, where `usual` is `de-DE`. */
export const FITS = ['exact', 'named', 'usual', 'region'] as const;

export interface Match {
  readonly language: Language;
  readonly fit: (typeof FITS)[number];
}

/** A column such as `Comment (de)` is about a language, and not in it. */
const ABOUT_A_LANGUAGE = /\b(notes?|comments?|remarks?|context|status|state|length|old|previous|review(er)?)\b/i;

const plain = (tag: string) => tag.trim().toLowerCase().replaceAll('_', '-');

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** A language with no locale may be named by its id, as `German` is. */
function localeNamedBy(language: Language): string | undefined {
  const { locale, id } = language;
  return locale !== undefined && isLocale(locale) ? tagOf(language) : tagOfLabel(id, []);
}

/** The tag that a label stands for, whose names may be in any of the project's languages. */
export function tagNamedBy(label: string, languages: readonly Language[]): string | undefined {
  const locales = languages.flatMap((language) => localeNamedBy(language) ?? []);
  const inBrackets = /[([]([\w-]+)[)\]]\s*$/.exec(label)?.[1];
  const tag = tagOfLabel(label, locales);
  if (tag !== undefined || inBrackets === undefined || ABOUT_A_LANGUAGE.test(label)) return tag;
  return tagOfCode(inBrackets);
}

/** With the script and the region that it most likely means. */
function spelledOut(tag: string) {
  const stated = new Intl.Locale(tag);
  const { language, script, region } = stated.maximize();
  // Most who write Norwegian mean Bokmål.
  return { language: language === 'no' ? 'nb' : language, script, region, hasRegion: stated.region !== undefined };
}

function nearest(tag: string, languages: readonly Language[]): Match | undefined {
  const wanted = spelledOut(tag);
  const related = languages.flatMap((language) => {
    const locale = localeNamedBy(language);
    const own = locale === undefined ? undefined : spelledOut(locale);
    return own?.language === wanted.language && own.script === wanted.script
      ? [{ ...own, locale, match: language }]
      : [];
  });
  const named = only(related.filter(({ locale }) => locale?.toLowerCase() === tag.toLowerCase()));
  if (named) return { language: named.match, fit: 'named' };
  const general = only(related.filter(({ hasRegion }) => !hasRegion));
  // `pt` does not choose between `pt-BR` and `pt-PT`, and `pt-BR` never goes into `pt-PT`.
  const found = wanted.hasRegion
    ? (only(related.filter(({ hasRegion, region }) => hasRegion && region === wanted.region)) ?? general)
    : (general ?? only(related));
  if (!found) return undefined;
  return { language: found.match, fit: !wanted.hasRegion || found.region === wanted.region ? 'usual' : 'region' };
}

/** As in `German (de)` and `English (GB)`, where those are ids. But the `CA` of `French (CA)` is not Catalan. */
function withIdInBrackets(label: string, languages: readonly Language[]): Language | undefined {
  const [, name = '', id] = /^([^([]*)[([]([\w-]+)[)\]]\s*$/.exec(label) ?? [];
  const language = languages.find((each) => id !== undefined && plain(each.id) === plain(id));
  if (!language || ABOUT_A_LANGUAGE.test(name)) return undefined;
  const named = tagOfLabel(name, []);
  const own = localeNamedBy(language);
  if (named === undefined || own === undefined) return language;
  const isRealLanguage = new Intl.DisplayNames(['en'], { type: 'language', fallback: 'none' }).of(own) !== undefined;
  return isRealLanguage && spelledOut(named).language !== spelledOut(own).language ? undefined : language;
}

/** The language of the project that a file means by `label`: an id, a locale, or a name such as `German (Austria)`. */
export function matchLanguage(
  languages: readonly Language[],
  { label, exportedAs }: Pick<Delivery, 'label' | 'exportedAs'>,
): Match | undefined {
  const exact =
    languages.find((language) => language.id === exportedAs && plain(tagOf(language)) === plain(label)) ??
    languages.find(({ id }) => plain(id) === plain(label)) ??
    only(languages.filter((language) => language.locale !== undefined && plain(tagOf(language)) === plain(label)));
  if (exact) return { language: exact, fit: 'exact' };
  const inBrackets = withIdInBrackets(label, languages);
  if (inBrackets) return { language: inBrackets, fit: 'named' };
  const tag = tagNamedBy(label, languages);
  return tag === undefined ? undefined : nearest(tag, languages);
}

/** The language that a part of a file's name stands for. A word such as `fin` in `texts_fin.po` is too weak a sign. */
export function languageOfHint(languages: readonly Language[], label: string): Language | undefined {
  const match = matchLanguage(languages, { label });
  return match?.fit === 'exact' || label.length !== 3 ? match?.language : undefined;
}
