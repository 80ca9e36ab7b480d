import { parse } from 'jsonc-parser';
import { isObject, own, valueAt } from '../fields/objects';
import { type FileSlot, type Project, SETTINGS_FILE, slotOfFile, slotsOf } from '../format/project';
import { schemaLinkOf } from '../format/schemas';
import { propertiesStyledByType } from '../format/styles';
import type { Sources } from '../reading/read-project';
import { canonical, type Comments, type Ordered } from './canonical';
import { carryComments } from './comments';
import { printJson } from './print-json';

/** New content by path; `null` removes the file. */
export type FileChanges<Content = string> = Record<string, Content | null>;

/** A project as it was read, with the text of its files. */
export interface Saved {
  readonly project: Project;
  readonly sources: Sources;
}

function printSlot(project: Project, slot: FileSlot, comments?: Comments): string {
  const properties = propertiesStyledByType(project.themes);
  const styled = properties.length > 0 ? new Set(properties) : undefined;
  const content = canonical(slot.part.field, valueAt(project, slot.path), { comments, styled });
  const entries = content instanceof Map ? [...content] : [];
  const link: [string, Ordered] = ['$schema', schemaLinkOf(slot)];
  // In a table the link comes last. Then every entry ends in a comma, and adding one changes no other line.
  return printJson(new Map(slot.part.isTable ? [...entries, link] : [link, ...entries]), slot.part.isTable, comments);
}

/** All that the text of a file depends on beside its own content. */
const contextOf = ({ themes }: Project): string => propertiesStyledByType(themes).join();

/** Frozen content, as an editor holds it, is printed once however often it is compared. */
const printed = new WeakMap<object, { readonly context: string; readonly text: string }>();

/** With no comments; undefined if the project has no such file. */
function printMeaning(project: Project, slot: FileSlot): string | undefined {
  const content = valueAt(project, slot.path);
  if (content === undefined) return undefined;
  if (!isObject(content) || !Object.isFrozen(content) || Object.keys(content).length === 0)
    return printSlot(project, slot);
  const known = printed.get(content);
  const context = contextOf(project);
  const text = known?.context === context ? known.text : printSlot(project, slot);
  printed.set(content, { context, text });
  return text;
}

/** The canonical text of some files, with the comments that they have in `sources`. Comments can move among them. */
export function printFiles(project: Project, files: readonly string[], sources: Sources): FileChanges {
  const slots = files.flatMap((file) => slotOfFile(file) ?? []);
  const comments = carryComments(project, slots, sources);
  return Object.fromEntries(
    slots.map((slot) => [
      slot.file,
      comments.has(slot.file)
        ? printSlot(project, slot, comments.get(slot.file))
        : (printMeaning(project, slot) ?? null),
    ]),
  );
}

/** The same for one file; undefined if the project has no such file. */
export function printFile(project: Project, file: string, sources: Sources = {}): string | undefined {
  return own(printFiles(project, [file], sources), file) ?? undefined;
}

export function printProject(project: Project): Sources {
  return Object.fromEntries(slotsOf(project).map((slot) => [slot.file, printSlot(project, slot)]));
}

function wasMigrated({ project, sources }: Saved): boolean {
  const version = valueAt(parse(own(sources, SETTINGS_FILE) ?? ''), ['formatVersion']);
  return typeof version === 'number' && version < project.settings.formatVersion;
}

/**
 * What a save has to write. A file whose meaning and comments are unchanged is left alone, whatever its layout on disk.
 * `typed` holds the files whose comments are no longer those of `saved`.
 */
export function changedFiles(saved: Saved, current: Project, typed: Sources = {}): FileChanges {
  const slots = new Map([...slotsOf(saved.project), ...slotsOf(current)].map((slot) => [slot.file, slot]));
  const isSameContext = contextOf(saved.project) === contextOf(current);
  const hasNewMeaning = (slot: FileSlot) =>
    (!isSameContext || valueAt(saved.project, slot.path) !== valueAt(current, slot.path)) &&
    printMeaning(saved.project, slot) !== printMeaning(current, slot);
  const hasNewComments = ({ file }: FileSlot) =>
    ![undefined, own(saved.sources, file)].includes(own(typed, file)) &&
    printFile(current, file, typed) !== printFile(current, file, saved.sources);
  const changed = [...slots.values()].filter((slot) => hasNewMeaning(slot) || hasNewComments(slot));
  // One version number speaks for all the files, so they move on to the new format together.
  const files =
    changed.length > 0 && wasMigrated(saved)
      ? [...new Set([...slots.keys(), ...Object.keys(saved.sources)])]
      : changed.map(({ file }) => file);
  return printFiles(current, files, { ...saved.sources, ...typed });
}
