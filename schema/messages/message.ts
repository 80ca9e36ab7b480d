import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { messageOf } from '../diagnostics/diagnostic';

/** A parsed message: plain text, or a list of parts. */
export type Message = string | MessagePart[];

export type MessagePart =
  | string
  | { wildcard: string; offset?: number }
  | { select: string; cases: Record<string, Message> }
  | { plural: string; ordinal?: boolean; offset?: number; cases: Record<string, Message> };

/** A message that is not valid; the error says what to do. */
export class MessageError extends Error {}

const SYNTAX_MESSAGES: Readonly<Record<string, string>> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: "a `{` is never closed; to show a brace, write `'{'`",
  EMPTY_ARGUMENT: "`{}` names no wildcard; to show braces, write `'{}'`",
  MALFORMED_ARGUMENT: "a wildcard is written `{name}`; to show a brace, write `'{'`",
  MISSING_OTHER_CLAUSE: 'a plural or select needs an `other` case',
};

const MAX_LEVELS = 20;
const TOO_DEEP = `plurals and selects are nested more than ${MAX_LEVELS} deep`;

function convert(elements: readonly MessageFormatElement[], count?: MessagePart, level = 0): Message {
  if (level > MAX_LEVELS) throw new MessageError(TOO_DEEP);
  const casesOf = (options: Record<string, { value: MessageFormatElement[] }>, inner = count) =>
    Object.fromEntries(Object.entries(options).map(([name, { value }]) => [name, convert(value, inner, level + 1)]));

  const parts = elements.map((element): MessagePart => {
    switch (element.type) {
      case TYPE.literal:
        return element.value;
      case TYPE.pound:
        return count ?? '#';
      case TYPE.select:
        if (Object.hasOwn(element.options, '__proto__')) throw new MessageError('`__proto__` cannot name a case');
        return { select: element.value, cases: casesOf(element.options) };
      case TYPE.plural: {
        const offset = element.offset === 0 ? {} : { offset: element.offset };
        const cases = casesOf(element.options, { wildcard: element.value, ...offset });
        return { plural: element.value, ...(element.pluralType === 'ordinal' && { ordinal: true }), ...offset, cases };
      }
      default:
        if ('style' in element && element.style) {
          throw new MessageError(`write \`{${element.value}}\`, and set its format on the wildcard in texts.json`);
        }
        return { wildcard: element.value };
    }
  });
  return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
}

const SYNTAX = { ignoreTag: true, shouldParseSkeletons: false, requiresOtherClause: true };

export const APOSTROPHE_ADVICE =
  "an apostrophe before a brace or `#` quotes it, and makes plain text of what follows; write `''` or ’";

/** The message as someone means it who does not know that `l'{name}` starts a quotation. */
export function withApostrophesDoubled(source: string): string {
  return source.replace(/(?<!')'(?=[{}#])/g, "''");
}

function isMendedByApostrophes(source: string): boolean {
  try {
    parse(withApostrophesDoubled(source), SYNTAX);
    return true;
  } catch {
    return false;
  }
}

/** Parses ICU MessageFormat. `<` has no meaning in it. Throws a `MessageError`. */
export function parseMessage(source: string): Message {
  if (!/[{']/.test(source)) return source;
  let elements: MessageFormatElement[];
  try {
    elements = parse(source, SYNTAX);
  } catch (thrown) {
    if (thrown instanceof RangeError) throw new MessageError(TOO_DEEP);
    const kind = messageOf(thrown);
    if (isMendedByApostrophes(source)) throw new MessageError(APOSTROPHE_ADVICE);
    throw new MessageError(
      SYNTAX_MESSAGES[kind] ?? `not valid ICU MessageFormat: ${kind.toLowerCase().replaceAll('_', ' ')}`,
    );
  }
  return convert(elements);
}

/** The message that shows `text` exactly as it is. */
export function escapeMessage(text: string): string {
  // Apostrophes are doubled only where they could start or end a quotation, so that `don't` stays as it is.
  return text.replace(/[{}'<>#|]+/g, (run: string, at: number) => {
    const doubled = run.replaceAll("'", "''");
    if (/[{}]/.test(run)) return doubled.replace(/[{}].*/s, "'$&'");
    return run === "'" && at > 0 && at < text.length - 1 ? run : doubled;
  });
}

export function wildcardsIn(message: Message, names = new Set<string>()): Set<string> {
  for (const part of typeof message === 'string' ? [] : message) {
    if (typeof part === 'string') continue;
    names.add('wildcard' in part ? part.wildcard : 'select' in part ? part.select : part.plural);
    if ('cases' in part) for (const inner of Object.values(part.cases)) wildcardsIn(inner, names);
  }
  return names;
}
