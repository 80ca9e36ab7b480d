import isEqual from 'fast-deep-equal';
import memoizeOne from 'memoize-one';
import type { UnsavedWork } from '../../electron/host/protocol';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import { type Project, slotsOf } from '../../schema/format/project';
import { changedFiles, printFile } from '../../schema/writing/write-project';
import { jsonOf } from './drafts';
import type { Editor } from './editor';
import type { SavedProject, EditorState } from './state';

/** The files, as paths into a project, whose content `differs` between two projects. */
export function slotsBetween(
  before: Project | undefined,
  after: Project,
  differs = (a: unknown, b: unknown) => !isEqual(a, b),
): JsonPath[] {
  const slots = new Map([...(before ? slotsOf(before) : []), ...slotsOf(after)].map(({ file, path }) => [file, path]));
  return [...slots.values()].filter((path) => differs(valueAt(before, path), valueAt(after, path)));
}

const projectsDiffer = memoizeOne((saved: Project, project: Project) => slotsBetween(saved, project).length > 0);

export const isBroken = ({ drafts }: EditorState, file: string): boolean => (own(drafts, file)?.faults.length ?? 0) > 0;

const typingIn = (state: EditorState): [string, string][] =>
  Object.entries(state.drafts).flatMap(([file, draft]) =>
    isBroken(state, file) && draft.text !== own(state.disk.sources, file) ? [[file, draft.text]] : [],
  );

/** Files that are damaged on disk and mended here. They have to be written even if they mean the same as before. */
const mendedIn = (state: EditorState): string[] => state.disk.damaged.filter((file) => !isBroken(state, file));

/** The valid drafts hold the comments. */
const changesOf = memoizeOne((disk: SavedProject, project: Project, drafts: EditorState['drafts']) => {
  const valid = Object.entries(drafts).filter(([, { faults }]) => faults.length === 0);
  return changedFiles(disk, project, Object.fromEntries(valid.map(([file, { text }]) => [file, text])));
});

export function isDirty(state: EditorState): boolean {
  return (
    state.isGesturing ||
    projectsDiffer(state.disk.project, state.project) ||
    typingIn(state).length + mendedIn(state).length > 0 ||
    Object.keys(changesOf(state.disk, state.project, state.drafts)).length > 0 ||
    Object.values(state.code).some(({ text, disk }) => text !== disk)
  );
}

export function unsavedWork(state: EditorState): UnsavedWork {
  const { disk, project, drafts, code } = state;
  const files = { ...changesOf(disk, project, drafts) };
  for (const file of mendedIn(state)) files[file] = printFile(project, file, { [file]: jsonOf(state, file) }) ?? null;
  const typing = Object.fromEntries(typingIn(state));
  const base = Object.fromEntries(
    Object.keys({ ...files, ...typing }).map((file) => [file, own(disk.sources, file) ?? null]),
  );
  for (const [file, edited] of Object.entries(code))
    if (edited.text !== edited.disk) {
      files[file] = edited.text;
      base[file] = edited.disk;
    }
  return { files, base, typing };
}

/** Goes back to the last valid content of a file whose JSON has errors. */
export function discardDraft(editor: Editor, file: string): void {
  const drafts = Object.fromEntries(Object.entries(editor.state.drafts).filter(([other]) => other !== file));
  editor.apply({ label: `Discard the errors in ${file}`, apply: () => undefined }, { drafts });
}
