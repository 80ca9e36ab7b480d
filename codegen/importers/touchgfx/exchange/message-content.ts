import { quoted } from '../../../../schema/diagnostics/suggest';
import { MessageError, parseMessage } from '../../../../schema/messages/message';
import { type SourceText, withUnixLines } from '../texts/database';
import { joinAtSlots, splitAtSlots, wildcardsOf } from '../texts/slots';

const NOT_IN_XML = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

/** Whether a message has its wildcards as TouchGFX writes them, in angle brackets. */
export function hasAngledSlots(message: string, text: SourceText): boolean {
  const parsed = parseMessage(message);
  return typeof parsed === 'string' && wildcardsOf(text).names.length > 0 && splitAtSlots(parsed).notes.length > 0;
}

/** A message as the translation of a TouchGFX text. Throws a `MessageError` if TouchGFX could not show it as it is meant. */
export function contentOf(message: string, text: SourceText, language: string): string {
  if (NOT_IN_XML.test(message)) throw new MessageError('it has a control character, which XML cannot hold; remove it');
  const { names, notes } = wildcardsOf(text);
  const parsed = parseMessage(withUnixLines(message));
  if (typeof parsed === 'string' && hasAngledSlots(message, text)) {
    if (splitAtSlots(parsed).notes.length <= names.length) return parsed;
    throw new MessageError(`it has more wildcards than the text's ${names.length}`);
  }

  const literals: string[] = [];
  let literal = '';
  for (const part of typeof parsed === 'string' ? [parsed] : parsed) {
    if (typeof part === 'string') {
      literal += part;
      continue;
    }
    if ('cases' in part) throw new MessageError('TouchGFX has no plurals or selects; write one message for all cases');
    if (!names.includes(part.wildcard)) throw new MessageError(`the text has no wildcard ${quoted(part.wildcard)}`);
    if (part.wildcard !== names[literals.length]) {
      const order = names.map((name) => `\`{${name}}\``).join(', then ');
      throw new MessageError(`TouchGFX fills wildcards by their place, so write each once and in order: ${order}`);
    }
    literals.push(literal);
    literal = '';
  }
  const before = splitAtSlots(text.translations.get(language)?.content ?? '').notes;
  const slotted = { literals: [...literals, literal], notes: notes.map((note, at) => before[at] ?? note) };
  const content = joinAtSlots(slotted);
  if (splitAtSlots(content).notes.length === literals.length) return content;
  throw new MessageError('TouchGFX would take a backslash before a wildcard for an escape; put a space between them');
}
