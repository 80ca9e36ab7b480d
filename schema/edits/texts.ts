import isEqual from 'fast-deep-equal';
import type { JsonPath } from '../fields/field';
import { own, setAt, valueAt } from '../fields/objects';
import type { Project } from '../format/project';
import { recordBeforeChange, sourceLanguageOf } from '../messages/fingerprints';
import { wildcardsIn } from '../messages/message';
import { parsedOrNothing } from '../messages/wildcard-fault';
import { follows, identifierRule } from '../fields/names';
import { currentValue } from './design';
import { nameFault, refuseIf, usesOf } from './definitions';
import type { Edit } from './edit';

const DEFAULT_TYPOGRAPHY = 'body';

function someTypography(project: Project): string {
  if (Object.keys(project.typographies).length === 0) project.typographies[DEFAULT_TYPOGRAPHY] = { size: 16 };
  const ids = Object.keys(project.typographies).sort();
  return ids.includes(DEFAULT_TYPOGRAPHY) ? DEFAULT_TYPOGRAPHY : (ids[0] ?? DEFAULT_TYPOGRAPHY);
}

/** Adds a text with its message in the first language. It looks like the text `modelId`, and takes the same wildcards. */
export function addText(id: string, message: string, modelId?: string): Edit {
  return {
    label: `Add text ${id}`,
    apply(project) {
      refuseIf(nameFault(project, 'text', id));
      const model = modelId === undefined ? undefined : currentValue(own(project.texts, modelId));
      const text = model ? structuredClone(model) : { typography: someTypography(project) };
      for (const key of ['note', 'standInFor']) setAt(text, [key], undefined);
      project.texts[id] = text;
      const [first] = project.settings.languages;
      if (first) setMessage(id, first.id, message).apply(project);
    },
  };
}

/** The text that an instance shows for the property at `path` while it states none. */
export function initialTextAt(project: Project, path: JsonPath): string | undefined {
  const component = path.at(-2) === 'properties' && valueAt(project, [...path.slice(0, -2), 'component']);
  if (typeof component !== 'string') return undefined;
  const initial = valueAt(project.components, [component, 'properties', ...path.slice(-1), 'initial']);
  return typeof initial === 'string' ? initial : undefined;
}

/** Undefined for a message that is not valid, which the edit keeps as it was typed. */
function wildcardNames(message: string): string[] | undefined {
  const parsed = parsedOrNothing(message);
  return parsed === undefined ? undefined : [...wildcardsIn(parsed)].filter((name) => follows(identifierRule, name));
}

const guessedWildcard = (name: string, counts: boolean) =>
  counts ? { type: 'integer', sample: 3 } : { type: 'string', sample: name };

/** Whether a wildcard is still as it was guessed from a message, with no widget giving it a value. */
function isUntouched(project: Project, id: string, name: string): boolean {
  const wildcard = currentValue(own(own(project.texts, id)?.wildcards, name));
  if (![true, false].some((counts) => isEqual(wildcard, guessedWildcard(name, counts)))) return false;
  return usesOf(project, 'text', id).every(
    ({ path }) => valueAt(project, [...path.slice(0, -1), 'wildcards', name]) === undefined,
  );
}

/** Sets or removes one translation. The text's wildcards follow the first language, so that typing leaves none behind. */
export function setMessage(id: string, language: string, message: string | undefined): Edit {
  return {
    label: `Change text ${id}`,
    apply(project) {
      if (language === sourceLanguageOf(project)) recordBeforeChange(project, id);
      setAt(project, ['translations', language, id], message);
      const text = own(project.texts, id);
      if (!text || message === undefined || language !== sourceLanguageOf(project)) return;
      const names = wildcardNames(message);
      for (const name of names ? new Set([...names, ...Object.keys(text.wildcards ?? {})]) : []) {
        const counts = new RegExp(`\\{\\s*${name}\\s*,\\s*(plural|selectordinal|number)\\b`).test(message);
        const declared = own(text.wildcards, name);
        const wanted = names?.includes(name) ? guessedWildcard(name, counts) : undefined;
        const hasChanged = !wanted || (counts && declared?.type === 'string');
        if (!declared || (hasChanged && isUntouched(project, id, name))) setAt(text, ['wildcards', name], wanted);
      }
    },
  };
}
