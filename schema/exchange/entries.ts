import { isObject, own, sortedEntries, valueAt } from '../fields/objects';
import { type Language, localeOf } from '../format/languages';
import type { Project } from '../format/project';
import { isDesignPart } from '../format/screen';
import type { TextEntry } from '../format/texts';
import { isOutdated, messageIn, sourceLanguageOf } from '../messages/fingerprints';
import type { Cell } from '../reading/workbook/cells';
import { allReferences, type Reference } from '../validation/references';
import type { Place } from './decode';
import type { Doubt } from './doubts';

/** A text as it goes to a translator. */
export interface Entry {
  readonly id: string;
  readonly source: string | undefined;
  /** The text's note, and a line for each wildcard. */
  readonly note: string;
  readonly places: readonly string[];
  message(language: string): string | undefined;
  isOutdated(language: string): boolean;
}

/** One message of a file that has come back. */
export interface Received extends Place {
  readonly id: string;
  readonly message: string;
  /** The message that the file shows it to be translated from. */
  readonly source?: string;
  /** Whether the translator has marked it as done. Tables have no such mark. */
  readonly isFinal?: boolean;
  /** Why it is not to replace the message that the project has. */
  readonly doubt?: Doubt;
  /** A formatting tag that it is read without. */
  readonly leftOut?: string;
  /** Its cell, if it comes from a table, which may have been saved in another format than it went out in. */
  readonly cell?: Cell;
}

/** The messages of one language in such a file. */
export interface Delivery extends Place {
  /** The language as the file names it. */
  readonly label: string;
  /** The label names no language, so the user or the name of the file has to. */
  readonly isUnnamed?: boolean;
  /** Tools insist on a region, so `de-CH` is no new language where the project has `de`. */
  readonly isLoose?: boolean;
  /** The language's id at export, which tells two of one locale apart. */
  readonly exportedAs?: string;
  readonly messages: readonly Received[];
}

/** The tag by which translation tools know a language. */
export function tagOf(language: Language): string {
  return localeOf(language).replace(/-[a-z]-.*/i, '');
}

function placeOf(project: Project, { path }: Reference): string {
  const [part, name = '', variable] = path.map(String);
  if (part === 'texts') return `text ${name}`;
  if (!isDesignPart(part)) return name === 'variables' ? `variable ${String(variable)}` : String(part);
  const list = path.findLastIndex((key) => key === 'widgets' || key === 'children');
  const widget = list < 0 ? undefined : valueAt(project, path.slice(0, list + 2));
  if (!isObject(widget)) return name;
  const { width, height, autoSize = 'none' } = widget;
  const size =
    typeof width === 'number' && typeof height === 'number' && autoSize === 'none' ? ` (${width}x${height})` : '';
  return `${name}/${String(widget.name)}${size}`;
}

function noteOf({ note, wildcards }: TextEntry): string {
  const described = sortedEntries(wildcards).map(
    ([name, { type, sample }]) =>
      `{${name}}: ${type}${sample === undefined || sample === '' ? '' : `, such as ${String(sample)}`}`,
  );
  return [...(note ? [note] : []), ...described].join('\n');
}

export function entriesOf(project: Project): Entry[] {
  const places = new Map<string, Set<string>>();
  for (const reference of allReferences(project)) {
    if (reference.kind !== 'text' || reference.atKey || reference.path[1] === 'accepted') continue;
    places.set(reference.id, (places.get(reference.id) ?? new Set<string>()).add(placeOf(project, reference)));
  }
  return sortedEntries(project.texts).map(([id, text]) => ({
    id,
    source: messageIn(project, sourceLanguageOf(project), id),
    note: noteOf(text),
    places: [...(places.get(id) ?? [])].sort(),
    message: (language) => own(own(project.translations, language), id),
    isOutdated: (language) => isOutdated(project, language, id),
  }));
}
