import type { Rename } from '../../schema/edits/rename';
import { own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { notify } from '../ui/notices';
import type { Editor } from './editor';
import type { ProjectFiles } from './project-files';

/** What one rename made of the scenarios, so that undo gives back the very same text. */
type Memory = Map<string, { readonly before: string; readonly after: string }>;

const reversed = (rename: Rename): Rename => ({ ...rename, from: rename.to, to: rename.from });

/** Has the scenarios in `tests/` follow each rename, its undo and its redo. They change on disk with the next save. */
export function followRenames(editor: Editor, files: ProjectFiles): void {
  const memories = new WeakMap<readonly Rename[], Memory>();

  const follow = (project: Project, renames: readonly Rename[], isUndone: boolean) =>
    files.changeScenarios(async (texts) => {
      const { renamedScenario } = await import('../../schema/edits/scenario-renames');
      const memory: Memory = (isUndone ? memories.get(renames) : undefined) ?? new Map<string, never>();
      memories.set(renames, memory);
      const changed: Record<string, string> = {};
      for (const [file, text] of Object.entries(texts)) {
        const known = memory.get(file);
        const next =
          known?.after === text
            ? known.before
            : renamedScenario(text, project, isUndone ? renames.map(reversed) : renames);
        if (next !== undefined) changed[file] = next;
        if (!isUndone) memory.set(file, { before: text, after: next ?? text });
      }
      const broken = Object.keys(texts).filter(
        (file) => own(changed, file) === undefined && renames.some(({ from }) => texts[file]?.includes(from)),
      );
      if (broken.length > 0) notify({ message: `The rename did not reach ${broken.join(', ')}, which has errors.` });
      return changed;
    });

  editor.store.subscribe(({ history }, { history: before }) => {
    const last = before.past.at(-1);
    if (history.past.at(-1) === last) return;
    const isUndone = last !== undefined && history.future.at(-1) === last;
    const renames = (isUndone ? last : history.past.at(-1))?.renames;
    if (renames) void follow(before.project, renames, isUndone);
  });
}
