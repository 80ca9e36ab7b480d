import isEqual from 'fast-deep-equal';
import type { Interaction } from '../../../schema/interactions/interaction';

/** Which lines are selected, and which one is open. Interactions have no ids, so these are indexes into `interactions`. */
export interface Cursor {
  readonly interactions: readonly Interaction[];
  /** The one that was selected last comes last. */
  readonly selected: readonly number[];
  readonly open?: number;
}

/** Where an item has gone, or undefined if it was removed. */
function indexAfter(before: readonly unknown[], after: readonly unknown[], index: number): number | undefined {
  const item = before[index];
  if (after[index] === item) return index;
  const isSameLength = before.length === after.length;
  if (isSameLength && before.every((other, at) => at === index || isEqual(other, after[at]))) return index;
  const twins = [...after.keys()].filter((at) => isEqual(after[at], item));
  const [nearest] = twins.sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
  return nearest ?? (isSameLength ? index : undefined);
}

/** The cursor on the same interactions, after any change such as an undo. */
export function followed({ interactions: before, selected, open }: Cursor, after: readonly Interaction[]): Cursor {
  return {
    interactions: after,
    selected: [...new Set(selected.flatMap((index) => indexAfter(before, after, index) ?? []))],
    open: open === undefined ? undefined : indexAfter(before, after, open),
  };
}
