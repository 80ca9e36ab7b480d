import { own, setAt } from '../fields/objects';
import { fallbackChain } from '../format/languages';
import type { Project } from '../format/project';

// A record holds the fingerprint of the source that a translation was made from, and that of the translation itself.
// So a translation that is later edited by hand counts as up to date, with no tool having to be told.

/** FNV-1a, which is enough to notice a change. */
function fingerprint(message: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < message.length; at++) hash = Math.imul(hash ^ message.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function messageIn(project: Project, language: string | undefined, id: string): string | undefined {
  return language === undefined ? undefined : own(own(project.translations, language), id);
}

/** The language that the others are translated from. */
export function sourceLanguageOf({ settings }: Project): string {
  return settings.languages[0]?.id ?? '';
}

/** The language whose message a text shows in `language`; undefined if none has one. */
export function writtenIn(project: Project, language: string, id: string): string | undefined {
  return fallbackChain(project.settings.languages, language).find((each) => messageIn(project, each, id) !== undefined);
}

/** Whether the source has changed since the translation was made, as far as that is recorded. */
export function isOutdated(project: Project, language: string, id: string): boolean {
  const [from, made] = own(own(project.fingerprints, language), id)?.split('-') ?? [];
  const source = messageIn(project, sourceLanguageOf(project), id);
  const message = messageIn(project, language, id);
  if (from === undefined || source === undefined || message === undefined) return false;
  return made === fingerprint(message) && from !== fingerprint(source);
}

/** Records, in a draft, that a translation as it is now was made from `source`: by default, from the source as it is. */
export function recordSource(
  project: Project,
  language: string,
  id: string,
  source = messageIn(project, sourceLanguageOf(project), id),
): void {
  const message = messageIn(project, language, id);
  const isTranslation = language !== sourceLanguageOf(project) && source !== undefined && message !== undefined;
  setAt(
    project,
    ['fingerprints', language, id],
    isTranslation ? `${fingerprint(source)}-${fingerprint(message)}` : undefined,
  );
}

/** Call this on a draft before the source of a text changes, so that its translations then show as outdated. */
export function recordBeforeChange(project: Project, id: string): void {
  for (const { id: language } of project.settings.languages.slice(1))
    if (!isOutdated(project, language, id)) recordSource(project, language, id);
}
