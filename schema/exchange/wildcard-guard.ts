// Keeps an import from spoiling the wildcards of a text whose messages agree.
import { produce } from 'immer';
import { setMessage } from '../edits/texts';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import { messageIn, sourceLanguageOf, writtenIn } from '../messages/fingerprints';
import { wildcardFault } from '../messages/wildcard-fault';
import type { Change } from './comparison';
import { type Incoming, warn } from './decode';

/** The project with some changes to one text, and with only those messages that `language` is judged by. */
function trialOf(project: Project, id: string, language: string, changes: readonly Change[]): Project {
  const first = sourceLanguageOf(project);
  const messagesIn = (each: string): Record<string, string> => {
    const message = changes.find((change) => change.language === each)?.after ?? messageIn(project, each, id);
    return message === undefined ? {} : { [id]: message };
  };
  const trial = { ...project, translations: { [first]: messagesIn(first), [language]: messagesIn(language) } };
  const source = changes.find((change) => change.language === first);
  if (!source?.after.includes('{')) return trial;
  // A new source declares the wildcards that it brings.
  return produce(trial, (draft) => setMessage(id, first, source.after).apply(draft));
}

/** The fault that some changes to one text would bring into a language that shows a good message now. */
function newFault(project: Project, id: string, language: string, changes: readonly Change[]): string | undefined {
  const fault = wildcardFault(trialOf(project, id, language, changes), id, language);
  if (fault === undefined) return undefined;
  const shown = writtenIn(project, language, id) ?? sourceLanguageOf(project);
  const isGood = messageIn(project, shown, id) !== undefined && wildcardFault(project, id, shown) === undefined;
  return isGood ? fault : undefined;
}

/** Why a new source message is not taken: it is faulty, or makes a translation so. */
function faultOfSource(project: Project, source: Change, changes: readonly Change[]): string | undefined {
  const others = changes.filter((change) => change !== source);
  for (const { id: language } of project.settings.languages) {
    const fault = newFault(project, source.id, language, changes);
    if (fault !== undefined && newFault(project, source.id, language, others) === undefined) return fault;
  }
  return undefined;
}

/** Passes over, with a warning, each change that would turn a good message into a `wildcard-mismatch`. */
export function withoutNewMismatches(project: Project, changes: readonly Change[], incoming: Incoming): Change[] {
  const passedOver = new Set<Change>();
  const passOver = (change: Change, fault: string | undefined) => {
    if (fault === undefined) return;
    passedOver.add(change);
    warn(incoming, 'wildcard-mismatch', `this message is passed over, since with it ${fault}`, change);
  };
  const byText = new Map<string, Change[]>();
  for (const change of changes) byText.set(change.id, [...(byText.get(change.id) ?? []), change]);
  for (const [id, ofText] of byText) {
    if (!own(project.texts, id)) continue;
    const source = ofText.find(({ language }) => language === sourceLanguageOf(project));
    if (source) passOver(source, faultOfSource(project, source, ofText));
    const kept = ofText.filter((change) => !passedOver.has(change));
    for (const change of kept) if (change !== source) passOver(change, newFault(project, id, change.language, kept));
  }
  return changes.filter((change) => !passedOver.has(change));
}
