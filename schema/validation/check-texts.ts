import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/suggest';
import type { JsonPath } from '../fields/field';
import { own } from '../fields/objects';
import { PSEUDO_LANGUAGES } from '../format/languages';
import type { Project } from '../format/project';
import { unknownPatternLetters } from '../format/wildcards';
import { MessageError, parseMessage } from '../messages/message';

function* checkMessages({ settings, texts, translations }: Project): Iterable<Problem> {
  for (const { id: language, fallback } of settings.languages) {
    const messages = own(translations, language);
    // A language that names its fallback is meant to hold only what differs from it.
    const isPartial = fallback !== undefined || PSEUDO_LANGUAGES.includes(language);
    for (const text of Object.keys(texts)) {
      const message = own(messages, text);
      try {
        if (message !== undefined) parseMessage(message);
        else if (!isPartial) {
          const advice = `${quoted(text)} has no message in ${quoted(language)}; add it to translations/${language}.json`;
          yield warning('missing-translation', ['texts', text], advice, { atKey: true, language });
        }
      } catch (thrown) {
        if (!(thrown instanceof MessageError)) throw thrown;
        yield error('invalid-message', ['translations', language, text], thrown.message);
      }
    }
  }
}

function textsWithin({ texts }: Project, id: string): string[] {
  return Object.values(own(texts, id)?.wildcards ?? {}).flatMap((wildcard) =>
    wildcard.type === 'text' ? [wildcard.sample, ...(wildcard.texts ?? [])] : [],
  );
}

function containsItself(project: Project, id: string): boolean {
  const reached = new Set(textsWithin(project, id));
  for (const inner of reached) for (const next of textsWithin(project, inner)) reached.add(next);
  return reached.has(id);
}

/** What people who know other kinds of patterns mean by a letter. */
const MEANT_LETTERS: Readonly<Record<string, string>> = { Y: 'y', D: 'd', A: 'a', S: 's', L: 'M', k: 'H', K: 'h' };

function* checkPattern(pattern: string, path: JsonPath): Iterable<Problem> {
  const unknown = unknownPatternLetters(pattern);
  if (unknown.length === 0) return;
  const meant = unknown.map((run) => own(MEANT_LETTERS, run.charAt(0))?.repeat(run.length));
  const guess = meant.every((run) => run !== undefined) ? `write ${meant.map(quoted).join(', ')}, or ` : '';
  const advice = `${guess}put plain text in single quotes`;
  const message = `the pattern does not know ${unknown.map(quoted).join(', ')}, and shows that as it is; ${advice}`;
  yield warning('unknown-pattern-letter', path, message);
}

function* checkWildcards(project: Project): Iterable<Problem> {
  for (const [id, { wildcards }] of Object.entries(project.texts)) {
    if (!wildcards) continue;
    if (containsItself(project, id))
      yield error('cycle', ['texts', id, 'wildcards'], `the wildcards of ${quoted(id)} lead back to it`);
    for (const [name, wildcard] of Object.entries(wildcards)) {
      const path = ['texts', id, 'wildcards', name];
      if ('pattern' in wildcard) yield* checkPattern(wildcard.pattern ?? '', [...path, 'pattern']);
      if (wildcard.type !== 'integer' && wildcard.type !== 'decimal') continue;
      if ((wildcard.min ?? -Infinity) > (wildcard.max ?? Infinity))
        yield error('invalid-value', [...path, 'min'], '`min` is greater than `max`');
      if (wildcard.type === 'integer' && wildcard.fixedPoint && ['hex', 'binary'].includes(wildcard.format ?? ''))
        yield error('invalid-value', [...path, 'fixedPoint'], '`fixedPoint` needs the format `locale` or `decimal`');
    }
  }
}

export function* checkTexts(project: Project): Iterable<Problem> {
  yield* checkMessages(project);
  yield* checkWildcards(project);
}
