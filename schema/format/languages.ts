import { choice, reference, string } from '../fields/builders';
import type { Stored } from '../fields/field';
import { fileNameRule } from '../fields/names';

export const languageFields = {
  id: string('Names the language in code and in its file.', { required: true, rule: fileNameRule }),
  locale: string('A BCP 47 tag such as `de-CH`, for numbers and plurals. Without it, the id is used where it is one.'),
  direction: choice(['ltr', 'rtl'], 'The direction of writing. Without it, the locale decides.'),
  fallback: reference('language', 'Supplies the texts that this language lacks. Without it, the first language does.'),
};

export type Language = Stored<typeof languageFields>;

export function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/** Built-in languages whose messages are made from those of the first: longer and accented, or right to left. */
export const PSEUDO_LANGUAGES: readonly string[] = ['pseudo', 'pseudo-rtl'];

const RIGHT_TO_LEFT =
  /^(?:(?:ar|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!-(?:latn|deva|cyrl))|[a-z]+-(?:arab|hebr))(?:-|$)/i;

export function directionOf(language: Language): 'ltr' | 'rtl' {
  return language.direction ?? (language.id === 'pseudo-rtl' || RIGHT_TO_LEFT.test(localeOf(language)) ? 'rtl' : 'ltr');
}

export function localeOf(language: Language): string {
  if (PSEUDO_LANGUAGES.includes(language.id)) return language.locale ?? 'en';
  return [language.locale, language.id.replaceAll('_', '-')].find((tag) => tag !== undefined && isLocale(tag)) ?? 'en';
}

/** The language itself, then those that stand in for it, ending with the first of the project. */
export function fallbackChain(languages: readonly Language[], id: string): string[] {
  const chain = new Set<string>();
  let next: string | undefined = id;
  while (next !== undefined && !chain.has(next)) {
    chain.add(next);
    next = languages.find((language) => language.id === next)?.fallback;
  }
  if (languages[0]) chain.add(languages[0].id);
  return [...chain];
}
