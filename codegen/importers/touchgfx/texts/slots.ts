import { escapeMessage } from '../../../../schema/messages/message';
import { Names, uncapitalised } from '../names';

/** A TouchGFX text, cut at its wildcards: there is one more literal than there are slots. */
export interface SlottedText {
  readonly literals: readonly string[];
  /** What stands between the brackets of each slot; TouchGFX gives it no meaning. */
  readonly notes: readonly string[];
}

/** A bracket with no partner, or with a backslash before it, stands for itself. */
export function splitAtSlots(content: string): SlottedText {
  const parts = content.split(/(?<!\\)<([^<>\n]*)(?<!\\)>/);
  return {
    literals: parts.filter((_, at) => at % 2 === 0).map((literal) => literal.replace(/\\([<>])/g, '$1')),
    notes: parts.filter((_, at) => at % 2 === 1),
  };
}

/** Names each slot after its note where that is a word, and else `value` and `value2`. */
export function nameSlots(notes: readonly string[]): string[] {
  const names = new Names();
  const words = notes.map((note) => (/^[A-Za-z]\w+$/.test(note) ? uncapitalised(note) : 'value'));
  return words.map((word, at) => names.claim(words.indexOf(word) < at ? `${word}${at + 1}` : word));
}

export function asMessage({ literals }: SlottedText, names: readonly string[]): string {
  return literals
    .map((literal, at) => `${at === 0 ? '' : `{${names[at - 1] ?? ''}}`}${escapeMessage(literal)}`)
    .join('');
}
