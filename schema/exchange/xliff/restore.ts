import type { Code, Piece } from './inline';

export interface Restored {
  readonly text: string;
  /** The first formatting tag that was dropped. */
  readonly leftOut?: string;
  /** The first placeholder that stands for nothing that a message can hold. */
  readonly unknown?: string;
}

const WILDCARD_OR_BREAK = /^(\{[^{}]+\}|[\n\t])/;

/** Wildcards and the pieces of a plural have braces or `#`. So have memoQ's `{}` and RTF, which are not ours. */
function belongsInMessage(spelling: string, source: string): boolean {
  if (source.includes(spelling) || /^\s+$/.test(spelling)) return true;
  return /[{}#]/.test(spelling) && !/^\{\}$|^\{\\|^[<&]|^\{\{|^\{\d+\}$/.test(spelling);
}

/** What each placeholder of the file's source stands for, found by laying that over the project's. */
function align(
  pieces: readonly Piece[],
  source: string,
  spell: (code: Code) => string | undefined,
): Map<string, string> {
  const found = new Map<string, string>();
  let rest = source;
  for (const piece of pieces) {
    let text = typeof piece === 'string' ? piece : spell(piece);
    if (typeof piece !== 'string' && text === undefined) {
      text = piece.isPaired ? '' : WILDCARD_OR_BREAK.exec(rest)?.[0];
      if (text) found.set(piece.id, text);
    }
    if (text === undefined || !rest.startsWith(text)) return new Map();
    rest = rest.slice(text.length);
  }
  return rest === '' ? found : new Map<string, string>();
}

/**
 * Gives a function that turns the pieces of a unit back into a message. `source` is the unit's message in the
 * project's first language, which tells what was ours from what a tool has added.
 */
export function restorer(sourcePieces: readonly Piece[], source: string): (pieces: readonly Piece[]) => Restored {
  const spell = ({ spellings }: Code) => spellings.find((spelling) => belongsInMessage(spelling, source));
  const meanings = align(sourcePieces, source, spell);
  // A placeholder in a target may be bare, and leave its content to its twin in the source.
  for (const piece of sourcePieces) {
    if (typeof piece === 'string' || piece.isPaired) continue;
    const text = spell(piece);
    if (text !== undefined) meanings.set(piece.id, text);
  }
  return (pieces) => {
    let leftOut: string | undefined;
    let unknown: string | undefined;
    const parts = pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      const text = spell(piece) ?? (piece.isPaired ? undefined : meanings.get(piece.id));
      if (text !== undefined) return text;
      if (piece.isPaired) leftOut ??= piece.spellings[0];
      else unknown ??= piece.spellings[0] ?? piece.id;
      return '';
    });
    return { text: parts.join(''), leftOut, unknown };
  };
}
