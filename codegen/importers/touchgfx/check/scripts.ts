// TouchGFX's manual ("Languages and Characters") has it support 16-bit characters, and shape Arabic, Thai and
// Devanagari by rules of its own. It reads no OpenType shaping, which these scripts cannot do without.
const UNSHAPED =
  'Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Khmer Myanmar Tibetan Mongolian Syriac Nko'.split(
    ' ',
  );

const FIRST_WITH_DEVANAGARI = 11;

const lettersOf = (script: string): RegExp => new RegExp(`(?=[\\p{L}\\p{M}])\\p{Script=${script}}`, 'u');

const SCRIPTS = [
  ...UNSHAPED.map((name) => ({ name, letters: lettersOf(name), shapedFrom: Infinity })),
  { name: 'Devanagari', letters: lettersOf('Devanagari'), shapedFrom: FIRST_WITH_DEVANAGARI },
  // The letters that Urdu has and Arabic and Persian do not.
  { name: 'Urdu', letters: /[\u0679\u0688\u0691\u06ba\u06c1\u06d2]/, shapedFrom: Infinity },
];

/** The name of a script in `content` whose letters this version of TouchGFX does not join or reorder. */
export function unshapedScriptIn(content: string, minorVersion: number): string | undefined {
  return SCRIPTS.find(({ letters, shapedFrom }) => minorVersion < shapedFrom && letters.test(content))?.name;
}

export const isBeyond16Bits = (character: string): boolean => character.length > 1;
