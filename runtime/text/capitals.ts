// Written out and not left to `toLocaleUpperCase`, whose rules differ between JavaScript engines.

const DOTTED_I = /^(tr|az)(-|$)/i;
const GREEK = /\p{Script=Greek}/u;
const GREEK_ACCENT = '\u0301';
/** Where `toUpperCase` gives several letters, or makes a Greek letter of the micro sign. */
const IRREGULAR: Readonly<Record<string, string>> = { ß: 'ẞ', ΐ: 'Ϊ', ΰ: 'Ϋ', µ: 'µ' };

/** The one letter that is the capital of another. Among other capitals, a Greek one has no accent. */
export function capitalOf(letter: string, locale: string, isAmongCapitals = false): string {
  if (letter === 'i' && DOTTED_I.test(locale)) return 'İ';
  const capital = IRREGULAR[letter] ?? letter.toUpperCase();
  if (capital.length !== letter.length) return letter;
  return isAmongCapitals && GREEK.test(capital)
    ? capital.normalize('NFD').replace(GREEK_ACCENT, '').normalize()
    : capital;
}
