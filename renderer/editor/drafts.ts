import memoizeOne from 'memoize-one';
import type { Snapshot } from '../../electron/host/protocol';
import { EditError } from '../../schema/edits/edit';
import { own, valueAt } from '../../schema/fields/objects';
import { type Project, slotsOf } from '../../schema/format/project';
import { mayHaveComments } from '../../schema/reading/read-comments';
import { printFile, printFiles } from '../../schema/writing/write-project';
import type { UndoContext, Draft, EditorState } from './state';

type Drafts = UndoContext['drafts'];

/** The files of which a project holds only a part: those that are damaged, and those with comments. */
export function draftsOf({ damaged, sources, diagnostics }: Snapshot): Drafts {
  const faultsOf = (file: string) => diagnostics.filter((found) => found.file === file && found.severity === 'error');
  const commented = Object.entries(sources).filter(([, text]) => mayHaveComments(text));
  return Object.fromEntries<Draft>([
    ...commented.map(([file, text]) => [file, { text, faults: [] }] as const),
    ...damaged.map((file) => [file, { text: own(sources, file) ?? '', faults: faultsOf(file) }] as const),
  ]);
}

/** Has the drafts follow an edit, so that their comments do. Gives the same object if the edit touches none. */
export function draftsAfterEdit(drafts: Drafts, before: Project, after: Project): Drafts {
  if (Object.keys(drafts).length === 0) return drafts;
  const slots = [...slotsOf(before), ...slotsOf(after)];
  const touched = new Set(
    slots.filter(({ path }) => valueAt(before, path) !== valueAt(after, path)).map(({ file }) => file),
  );
  const earlier = Object.entries(drafts).filter(([file]) => touched.has(file));
  if (earlier.length === 0) return drafts;
  const [broken] = earlier.find(([, { faults }]) => faults.length > 0) ?? [];
  if (broken !== undefined) throw new EditError(`the JSON of ${broken} has errors; mend or discard them first`);

  // Printed only when asked for, which no move of a drag is.
  const printed = memoizeOne(() =>
    printFiles(after, [...touched], Object.fromEntries(earlier.map(([file, { text }]) => [file, text]))),
  );
  const draftOf = (file: string) => ({
    faults: [],
    get text() {
      return own(printed(), file) ?? '';
    },
  });
  return { ...drafts, ...Object.fromEntries([...touched].map((file) => [file, draftOf(file)])) };
}

/** A file's JSON, as the designer shows it. */
export function jsonOf({ drafts, project, disk }: Pick<EditorState, 'drafts' | 'project' | 'disk'>, file: string) {
  return own(drafts, file)?.text ?? printFile(project, file, disk.sources) ?? '';
}
