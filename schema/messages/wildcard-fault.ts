import { quoted, suggestion } from '../diagnostics/suggest';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import { messageIn, sourceLanguageOf } from './fingerprints';
import {
  APOSTROPHE_ADVICE,
  type Message,
  MessageError,
  type MessagePart,
  parseMessage,
  wildcardsIn,
  withApostrophesDoubled,
} from './message';

function pluralsIn(message: Message): Extract<MessagePart, { plural: string }>[] {
  if (typeof message === 'string') return [];
  return message.flatMap((part) =>
    typeof part === 'object' && 'cases' in part
      ? [...('plural' in part ? [part] : []), ...Object.values(part.cases).flatMap(pluralsIn)]
      : [],
  );
}

/** Undefined for a message that is absent or broken, which validation reports. */
export function parsedOrNothing(source: string | undefined): Message | undefined {
  try {
    return source === undefined ? undefined : parseMessage(source);
  } catch (thrown) {
    if (thrown instanceof MessageError) return undefined;
    throw thrown;
  }
}

/** Those whose value appears. One that only selects a branch may be of no use in another language. */
function shownIn(message: Message): string[] {
  if (typeof message === 'string') return [];
  return message.flatMap((part) =>
    typeof part === 'string' ? [] : 'wildcard' in part ? part.wildcard : Object.values(part.cases).flatMap(shownIn),
  );
}

/** The wildcards that an apostrophe hides. One that the message shows elsewhere may be quoted on purpose, but not by `l'`. */
function quotedByMistake(written: string, message: Message): string[] {
  const doubled = withApostrophesDoubled(written);
  const meant = doubled === written ? undefined : parsedOrNothing(doubled);
  if (meant === undefined) return [];
  const seen = shownIn(message);
  const wanted = shownIn(meant);
  const count = (names: string[], name: string) => names.filter((other) => other === name).length;
  const isElision = /\p{L}'[{#]/u.test(written);
  const used = wildcardsIn(message);
  return [...wildcardsIn(meant)].filter(
    (name) => !used.has(name) || (isElision && count(wanted, name) > count(seen, name)),
  );
}

/** How a message disagrees with the wildcards of its text or with the source message; undefined if it does not. */
export function wildcardFault(project: Project, id: string, language: string): string | undefined {
  const written = messageIn(project, language, id);
  const message = parsedOrNothing(written);
  if (written === undefined || message === undefined) return undefined;
  const first = sourceLanguageOf(project);
  const declared = own(project.texts, id)?.wildcards ?? {};
  const subject = `${quoted(id)} in ${quoted(language)}`;
  const hidden = quotedByMistake(written, message).find((name) => own(declared, name));
  if (hidden !== undefined) return `${subject} does not show ${quoted(hidden)}: ${APOSTROPHE_ADVICE}`;
  const unknown = [...wildcardsIn(message)].find((name) => !own(declared, name));
  if (unknown !== undefined) {
    const advice = suggestion(unknown, Object.keys(declared), 'declare it on the text in texts.json');
    return `${subject} has the unknown wildcard ${quoted(unknown)}${advice}`;
  }
  for (const part of pluralsIn(message)) {
    const type = own(declared, part.plural)?.type;
    if (type !== 'integer' && type !== 'decimal')
      return `${subject} counts by ${quoted(part.plural)}, which is a ${String(type)}; make it an integer or a decimal`;
  }
  const source = language === first ? undefined : parsedOrNothing(messageIn(project, first, id));
  if (source === undefined) return undefined;
  const here = new Set(shownIn(message));
  const there = new Set(shownIn(source));
  const lacking = [...there].filter((name) => !here.has(name) && own(declared, name));
  const extra = [...here].filter((name) => !wildcardsIn(source).has(name));
  if (lacking.length > 0)
    return `${subject} does not show ${lacking.map(quoted).join(', ')}, as ${quoted(first)} does; add {${String(lacking[0])}}`;
  return extra.length > 0
    ? `${subject} shows ${extra.map(quoted).join(', ')}, which ${quoted(first)} does not; remove it, or add it there`
    : undefined;
}
