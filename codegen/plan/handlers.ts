import isEqual from 'fast-deep-equal';
import { isBound } from '../../schema/fields/binding';
import type { DataType } from '../../schema/fields/data-types';
import { capitalised } from '../../schema/fields/names';
import { actionsOf } from '../../schema/interactions/interaction';
import type { Trigger } from '../../schema/interactions/triggers';
import type { Scope } from '../../schema/scope/scope';
import type { Handler } from './behavior';

function typeOfArgument(scope: Scope, value: unknown, trigger: Trigger): DataType | undefined {
  if (isBound(value)) return scope.typeOfBound(value, scope.carriedBy(trigger));
  const type = typeof value;
  return type === 'number' || type === 'boolean' || type === 'string' ? type : scope.carriedBy(trigger);
}

/** Gathers the handlers from the actions that call them. */
export function planHandlers(scope: Scope): Handler[] {
  const handlers = new Map<string, Handler>();
  for (const interaction of scope.design.interactions ?? []) {
    for (const { action } of actionsOf(interaction)) {
      if (action.action !== 'call') continue;
      const name = capitalised(action.handler);
      const earlier = handlers.get(name);
      const type = typeOfArgument(scope, action.value, interaction.on);
      // A handler takes a value only if all its callers have one of the same type.
      const valueType = !earlier || isEqual(earlier.valueType, type) ? type : undefined;
      const notes = [...new Set([...(earlier?.notes ?? []), ...(action.note ? [action.note] : [])])];
      handlers.set(name, { name, valueType, notes });
    }
  }
  return [...handlers.values()];
}
