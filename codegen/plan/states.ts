import { own, sortedEntries } from '../../schema/fields/objects';
import type { State as StoredState } from '../../schema/format/states';
import { operandsOfChanges } from '../../schema/scope/operands';
import type { Scope } from '../../schema/scope/scope';
import { planTiming } from './actions';
import type { State, StateChange, Target } from './behavior';
import { planOperand } from './operands';

function targetOf(widget: string, [first, second]: readonly string[]): Target | undefined {
  if (first === undefined) return undefined;
  if (second === undefined) return { kind: 'prop', widget, name: first };
  if (first === 'wildcards') return { kind: 'wildcard', widget, name: second };
  return first === 'properties'
    ? { kind: 'variable', variable: { holder: 'instance', widget, name: second } }
    : undefined;
}

function planChanges(scope: Scope, state: StoredState): StateChange[] {
  return sortedEntries(state.set).flatMap(([name, changes]) => {
    const widget = scope.widget(name);
    if (!widget) return [];
    return operandsOfChanges(scope, widget, changes).flatMap(({ path, value, type }) => {
      const target = targetOf(name, path.map(String));
      const isUndeclared =
        target?.kind === 'variable' && !own(scope.componentOf(widget)?.properties, target.variable.name);
      return target && !isUndeclared ? { target, expression: planOperand(scope, value, type) } : [];
    });
  });
}

export function planStates(scope: Scope): State[] {
  return (scope.design.states ?? []).map((state) => {
    const when = planOperand(scope, state.when, 'boolean');
    const changes = planChanges(scope, state);
    return {
      name: state.name,
      when,
      timing: planTiming({ duration: state.duration ?? 0, easing: state.easing }),
      changes,
    };
  });
}
