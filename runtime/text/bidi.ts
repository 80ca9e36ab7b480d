import bidiFactory from 'bidi-js';
import type { Direction } from './definitions';

export const bidi = bidiFactory();

const MAY_RUN_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const STAND_INS: Readonly<Record<string, string>> = {
  R: '\u05d0',
  AL: '\u0627',
  AN: '\u0660',
  EN: '0',
  ET: '%',
  NSM: '\u0300',
  BN: '\u200b',
  ON: '!',
};

/** The embedding level of each code unit of a paragraph; empty if they are all 0. Odd levels run from right to left. */
export function levelsOf(text: string, direction: Direction): ArrayLike<number> {
  if (direction === 'ltr' && !MAY_RUN_RIGHT_TO_LEFT.test(text)) return [];
  // The library reads code units, so a character beyond U+FFFF gives way to two of the same class.
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (STAND_INS[bidi.getBidiCharTypeName(character)] ?? 'a').repeat(2),
  );
  return bidi.getEmbeddingLevels(units, direction).levels;
}

/** Puts the runs of one line in the order in which they are seen, by rule L2 of the bidirectional algorithm. */
export function inVisualOrder<Piece extends { readonly level: number }>(runs: readonly Piece[]): Piece[] {
  const ordered = [...runs];
  for (let level = runs.reduce((top, run) => Math.max(top, run.level), 0); level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while ((ordered[end]?.level ?? -1) >= level) end++;
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
      start = end;
    }
  }
  return ordered;
}
