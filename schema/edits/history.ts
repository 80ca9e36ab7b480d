import { freeze, produce } from 'immer';
import type { Project } from '../format/project';
import type { Edit } from './edit';
import { applyPatches, type Patch, patchesBetween } from './patches';
import type { Rename } from './rename';

const MAX_STEPS = 500;

interface Step<Context> {
  readonly label: string;
  readonly patches: readonly Patch[];
  readonly before: Context;
  readonly after: Context;
  readonly mergeKey: string | undefined;
  readonly renames: readonly Rename[] | undefined;
}

/** A project with its past and future. `Context` is what undo restores beside it, such as the selection. */
export interface History<Context> {
  readonly project: Project;
  readonly context: Context;
  readonly past: readonly Step<Context>[];
  readonly future: readonly Step<Context>[];
}

export interface EditOptions<Context> {
  /** The context after the edit. */
  readonly context?: Context;
  /** Edits in a row with the same key undo as one step, as the keystrokes in one field do. */
  readonly mergeKey?: string;
  /** Makes a step even if only the context changes. */
  readonly always?: boolean;
}

export function startHistory<Context>(project: Project, context: Context): History<Context> {
  return { project: freeze(project, true), context, past: [], future: [] };
}

export function applyEdit<Context>(
  history: History<Context>,
  edit: Edit,
  options: EditOptions<Context> = {},
): History<Context> {
  const { context = history.context, mergeKey } = options;
  const project = produce(history.project, (draft) => edit.apply(draft));
  const patches = patchesBetween(history.project, project);
  if (patches.length === 0 && !options.always) return { ...history, context };
  const last = history.past.at(-1);
  const merges =
    last !== undefined && mergeKey !== undefined && last.mergeKey === mergeKey && history.future.length === 0;
  const step: Step<Context> = merges
    ? {
        ...last,
        patches: patchesBetween(applyPatches(history.project, last.patches, 'before'), project),
        after: context,
      }
    : {
        label: edit.label,
        patches,
        before: history.context,
        after: context,
        mergeKey,
        renames: edit.renames?.(history.project),
      };
  const earlier = merges ? history.past.slice(0, -1) : history.past.slice(1 - MAX_STEPS);
  return { project, context, past: [...earlier, step], future: [] };
}

export function undo<Context>(history: History<Context>): History<Context> {
  const step = history.past.at(-1);
  if (!step) return history;
  const project = applyPatches(history.project, step.patches, 'before');
  return { project, context: step.before, past: history.past.slice(0, -1), future: [...history.future, step] };
}

export function redo<Context>(history: History<Context>): History<Context> {
  const step = history.future.at(-1);
  if (!step) return history;
  const project = applyPatches(history.project, step.patches, 'after');
  return { project, context: step.after, past: [...history.past, step], future: history.future.slice(0, -1) };
}
