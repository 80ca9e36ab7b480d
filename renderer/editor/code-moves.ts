import isEqual from 'fast-deep-equal';
import type { Project } from '../../schema/format/project';
import { ask, notify, notifyError } from '../ui/notices';
import type { Editor } from './editor';
import { type DesignRename, filesToMove, hasFile, movedCode } from './moved-code';
import type { ProjectFiles } from './project-files';

/** A rename shows as one design gone and one come in the same step, whether it is made, undone or redone. */
function renameBetween(before: Project, after: Project): DesignRename | undefined {
  for (const part of ['screens', 'components'] as const) {
    if (before[part] === after[part]) continue;
    const gone = Object.keys(before[part]).filter((name) => !Object.hasOwn(after[part], name));
    const come = Object.keys(after[part]).filter((name) => !Object.hasOwn(before[part], name));
    const [from] = gone;
    const [to] = come;
    if (from === undefined || to === undefined || gone.length + come.length > 2) continue;
    // A checkout may replace one design by another.
    if (isEqual(before[part][from]?.widgets, after[part][to]?.widgets)) return { part, from, to };
  }
  return undefined;
}

const keyOf = ({ part, from, to }: DesignRename): string => JSON.stringify([part, ...[from, to].sort()]);
const listed = (files: readonly string[]): string => files.join(' and ');

/** Offers to move the user's code when its screen or component is renamed. Undo and redo then take it along. */
export class CodeMoves {
  /** By `keyOf`, which is the same for a rename and its reverse. */
  private readonly accepted = new Set<string>();
  private queue = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly files: ProjectFiles,
  ) {
    editor.store.subscribe(({ project }, before) => {
      const rename = project === before.project ? undefined : renameBetween(before.project, project);
      if (!rename) return;
      // At once, so that a save right after an undo has the code where it belongs.
      if (this.accepted.has(keyOf(rename))) this.move(rename);
      else this.queue = this.queue.then(() => this.offer(rename)).catch(notifyError);
    });
  }

  private async offer(rename: DesignRename): Promise<void> {
    await this.files.loadCode();
    const moves = this.possibleMoves(rename);
    if (moves.length === 0) return;
    const answer = await ask({
      title: 'Move its code too?',
      message:
        `${listed(moves.map(({ from }) => from))} would become ${listed(moves.map(({ to }) => to))}. ` +
        'The classes get the new name wherever src uses them. The files change when you save.',
      choices: ['Move the code'],
      refusal: 'Leave it',
    });
    if (answer === undefined) return;
    this.accepted.add(keyOf(rename));
    this.move(rename);
  }

  /** None if a file would be replaced, or if the rename has been undone meanwhile. */
  private possibleMoves(rename: DesignRename): ReturnType<typeof filesToMove> {
    const { code, project } = this.editor.state;
    if (Object.hasOwn(project[rename.part], rename.from)) return [];
    const moves = filesToMove(code, rename);
    const blocked = moves.find(({ to }) => hasFile(code, to));
    if (blocked) notify({ message: `${blocked.from} stays where it is, since there is a ${blocked.to} already.` });
    return blocked ? [] : moves;
  }

  private move(rename: DesignRename): void {
    if (this.possibleMoves(rename).length > 0) this.editor.set({ code: movedCode(this.editor.state.code, rename) });
  }
}
