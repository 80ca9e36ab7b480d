import type { Expression } from '../../schema/expressions/expression';
import { type State, widgetOfTarget } from '../plan/behavior';
import { assuming, canBe, type Inputs, possibleValuesOf } from './possible-values';

export const MAX_STATE_SETS = 64;

/** States that can hold at once, and what the variables can be then. */
export interface StateSet {
  readonly states: readonly State[];
  readonly inputs: Inputs;
}

const canHold = (when: Expression, inputs: Inputs) => canBe(possibleValuesOf(when, inputs), true);

function shareWidget(a: State, b: State): boolean {
  const widgets = new Set(a.changes.map(({ target }) => widgetOfTarget(target)));
  return b.changes.some(({ target }) => widgets.has(widgetOfTarget(target)));
}

/**
 * Each state that can hold; and beside it, the others that can hold too and change one of the same widgets. `isWhole`
 * is false if there are too many of those.
 */
export function stateSetsOf(all: readonly State[], inputs: Inputs): { sets: StateSet[]; isWhole: boolean } {
  const joined = (set: StateSet, state: State): StateSet => ({
    states: all.filter((each) => each === state || set.states.includes(each)),
    inputs: assuming(state.when, true, set.inputs),
  });
  const keyOf = ({ states }: StateSet) => states.map((state) => all.indexOf(state)).join();
  const alone = all.filter(({ when }) => canHold(when, inputs)).map((state) => joined({ states: [], inputs }, state));
  const sets = new Map(alone.map((set) => [keyOf(set), set]));
  for (const set of sets.values()) {
    for (const state of all) {
      if (!set.states.some((other) => shareWidget(state, other)) || !canHold(state.when, set.inputs)) continue;
      const larger = joined(set, state);
      if (sets.has(keyOf(larger))) continue;
      if (sets.size >= alone.length + MAX_STATE_SETS) return { sets: [...sets.values()], isWhole: false };
      sets.set(keyOf(larger), larger);
    }
  }
  return { sets: [...sets.values()], isWhole: true };
}
