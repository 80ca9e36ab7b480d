import { escapeMessage } from '../../../../schema/messages/message';
import { Names, uncapitalised } from '../names';
import type { SourceNode } from '../source/source-node';
import type { SourceText } from './database';

/** What a widget says of one wildcard of its text. */
export interface Slot {
  readonly node: SourceNode;
  readonly initial: SourceText | undefined;
  /** How many 16-bit characters its buffer holds; undefined if it has no buffer. */
  readonly capacity: number | undefined;
}

/** A text as the value of a wildcard. TouchGFX cuts off what the buffer does not hold. */
export function asValue(content: string, capacity = Infinity): string {
  const whole = splitAtSlots(content).literals.join('');
  return whole.slice(0, capacity).replace(/\p{Surrogate}$/u, '');
}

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

/** The reverse of `splitAtSlots`. Brackets get a backslash only where they would be misread without one. */
export function joinAtSlots({ literals, notes }: SlottedText): string {
  const join = (parts: readonly string[]) =>
    parts.map((part, at) => (at === 0 ? part : `<${notes[at - 1] ?? ''}>${part}`)).join('');
  const plain = join(literals);
  const isReadBack = JSON.stringify(splitAtSlots(plain).literals) === JSON.stringify(literals);
  return isReadBack ? plain : join(literals.map((literal) => literal.replace(/[<>]/g, '\\$&')));
}

/** The names of a text's wildcards, after the translation that has most. */
export function wildcardsOf({ translations }: SourceText): { names: string[]; notes: readonly string[] } {
  const all = Array.from(translations.values(), ({ content }) => splitAtSlots(content).notes);
  const notes = all.reduce((most, each) => (each.length > most.length ? each : most), []);
  return { names: nameSlots(notes), notes };
}

/** Names each slot after its note where that is a word, and else `value` and `value2`. */
function nameSlots(notes: readonly string[]): string[] {
  const names = new Names();
  const words = notes.map((note) => (/^[A-Za-z]\w+$/.test(note) ? uncapitalised(note) : 'value'));
  return words.map((word, at) => names.claim(words.indexOf(word) < at ? `${word}${at + 1}` : word));
}

export function asMessage({ literals }: SlottedText, names: readonly string[]): string {
  return literals
    .map((literal, at) => `${at === 0 ? '' : `{${names[at - 1] ?? ''}}`}${escapeMessage(literal)}`)
    .join('');
}
