import { levelsOf } from './bidi';
import type { Direction } from './definitions';
import type { Face } from './face';
import type { Typography } from './typography';

/** A stretch of text in one font, script and direction, which can be shaped in one go. */
export interface Run {
  readonly start: number;
  end: number;
  readonly face: Face;
  /** Its embedding level; odd levels run from right to left. */
  readonly level: number;
  readonly upright: boolean;
}

/** The scripts that are shaped by rules of their own, and so never share a run. */
export const SCRIPT_NAMES = (
  'Latin Arabic Hebrew Cyrillic Greek Han Hiragana Katakana Hangul Thai Devanagari Bengali Gurmukhi Gujarati Oriya ' +
  'Tamil Telugu Kannada Malayalam Sinhala Lao Khmer Myanmar Tibetan Georgian Armenian Ethiopic Syriac Thaana Mongolian'
).split(' ');
const SCRIPTS = SCRIPT_NAMES.map((script) => new RegExp(`\\p{Script=${script}}`, 'u'));

const LETTER_WITH_MARKS = /.[\p{Mark}\p{Default_Ignorable_Code_Point}]*/gsu;
const NEEDS_NO_GLYPH = /\p{Default_Ignorable_Code_Point}/u;
const UPRIGHT =
  /[\u1100-\u11ff\u2460-\u24ff\u25a0-\u27bf\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe10-\ufe1f\ufe30-\ufe4f\uff01-\uff60\uffe0-\uffe7\u{1f000}-\u{3ffff}]/u;

function scriptOf(letter: string): number {
  if (letter.charCodeAt(0) < 128) return /^[a-z]/i.test(letter) ? 0 : -1;
  return SCRIPTS.findIndex((pattern) => pattern.test(letter));
}

export function covers(face: Face, characters: string): boolean {
  for (const character of characters)
    if (face.glyphOf(character.codePointAt(0) ?? 0) === 0 && !NEEDS_NO_GLYPH.test(character)) return false;
  return true;
}

/** A letter and its marks come from one font, or the marks would not find their place. */
function faceFor(letter: string, faces: Typography['faces']): Face {
  return (
    faces.find((face) => covers(face, letter)) ??
    faces.find((face) => covers(face, letter.normalize('NFC')) || covers(face, letter.normalize('NFD'))) ??
    faces.find((face) => face.glyphOf(letter.codePointAt(0) ?? 0) !== 0) ??
    faces[0]
  );
}

/** Splits one paragraph into runs, in logical order. */
export function splitIntoRuns(text: string, direction: Direction, { faces }: Typography, vertical: boolean): Run[] {
  const levels = levelsOf(text, direction);
  const runs: Run[] = [];
  let start = 0;
  let runScript = -1;
  for (const letter of text.match(LETTER_WITH_MARKS) ?? []) {
    const last = runs.at(-1);
    const face = faceFor(letter, faces);
    const level = levels[start] ?? 0;
    const script = scriptOf(letter);
    const upright = vertical && UPRIGHT.test(letter);
    const end = start + letter.length;
    const sameScript = script < 0 || runScript < 0 || script === runScript;
    if (last?.face === face && last.level === level && last.upright === upright && sameScript) {
      last.end = end;
      runScript = Math.max(runScript, script);
    } else {
      runs.push({ start, end, face, level, upright });
      runScript = script;
    }
    start = end;
  }
  return runs;
}
