import isEqual from 'fast-deep-equal';
import { isBinding } from '../../schema/fields/binding';
import { type DataType, isListType } from '../../schema/fields/data-types';
import { methodNameOf } from '../../schema/fields/names';
import { actionsOf, type Condition, type Interaction } from '../../schema/interactions/interaction';
import { isWidgetTrigger, type Trigger } from '../../schema/interactions/triggers';
import type { Scope } from '../../schema/scope/scope';
import { type Handlers, planActions } from './actions';
import {
  binary,
  branch,
  call,
  callback,
  equals,
  type Expression,
  literal,
  member,
  not,
  SELF,
  VALUE,
  widget,
} from './expression';
import type { HandlerPlan } from './plan';
import { observe, onVariable, planOperand } from './variables';

function typeOfArgument(scope: Scope, value: unknown, trigger: Trigger): DataType | undefined {
  if (isBinding(value)) return scope.typeOfBinding(value);
  const type = typeof value;
  return type === 'number' || type === 'boolean' || type === 'string' ? type : scope.carriedBy(trigger);
}

function planHandlers(scope: Scope): Handlers {
  const handlers = new Map<string, HandlerPlan>();
  for (const interaction of scope.design.interactions ?? []) {
    for (const { action } of actionsOf(interaction)) {
      if (action.action !== 'call') continue;
      const method = methodNameOf(action.handler);
      const [earlier, type] = [handlers.get(method), typeOfArgument(scope, action.value, interaction.on)];
      // A handler takes a value only if all its callers have one of the same type.
      const valueType = !earlier || isEqual(earlier.valueType, type) ? type : undefined;
      const notes = [...new Set([...(earlier?.notes ?? []), ...(action.note ? [action.note] : [])])];
      handlers.set(method, { method, valueType, notes });
    }
  }
  return handlers;
}

function planCondition(scope: Scope, { variable, is = '==', value = true }: Condition): Expression {
  const read = variable === undefined ? VALUE : onVariable(scope, variable, 'get');
  const left = variable !== undefined && isListType(scope.typeOfVariable(variable)) ? member(read, 'length') : read;
  const right = planOperand(scope, value);
  if (is === '==') return equals(left, right);
  return is === '!=' ? not(equals(left, right)) : binary(left, is, right);
}

function planTests(scope: Scope, conditions: readonly Condition[]): Expression | undefined {
  const isEquality = ({ is = '==' }: Condition) => Number(is === '==');
  // The compiler narrows the value at each test, and would refuse one that an earlier equality has already decided.
  const tests = conditions
    .toSorted((a, b) => isEquality(a) - isEquality(b))
    .map((condition) => planCondition(scope, condition));
  const distinct = tests.filter((test, index) => tests.findIndex((other) => isEqual(other, test)) === index);
  return distinct.length > 0 ? distinct.reduce((all, test) => binary(all, '&&', test)) : undefined;
}

function planTrigger(scope: Scope, trigger: Trigger, body: Expression[]): Expression {
  const handler = callback(...body);
  const sourceOf = (name: string | undefined) =>
    name !== undefined ? widget(name) : scope.isComponent ? SELF : member(SELF, 'root');
  if (isWidgetTrigger(trigger)) return call(sourceOf(trigger.of), 'on', literal(trigger.event), handler);
  switch (trigger.event) {
    case 'setUp':
    case 'afterTransition':
    case 'tearDown':
      return call(SELF, 'when', literal(trigger.event), handler);
    case 'key':
      return call(SELF, 'whenKey', literal(trigger.key), handler);
    case 'timer':
      return call(SELF, 'every', literal(trigger.every), handler);
    case 'swipe': {
      const { of, direction } = trigger;
      return call(
        sourceOf(of),
        'on',
        literal('swipe'),
        direction ? callback(branch(equals(VALUE, literal(direction)), body)) : handler,
      );
    }
    case 'changed':
      return observe(scope, 'watch', trigger.variable, handler);
    case 'emitted':
      return call(widget(trigger.of), 'whenEmitted', literal(trigger.name), handler);
    case 'run':
      return call(SELF, 'whenRun', literal(trigger.name), handler);
  }
}

function planInteraction(scope: Scope, interaction: Interaction, handlers: Handlers): Expression[] {
  const test = planTests(scope, interaction.if ?? []);
  const then = planActions(scope, interaction.do, handlers);
  const otherwise = test ? planActions(scope, interaction.else ?? [], handlers) : [];
  if (then.length + otherwise.length === 0) return [];
  const body = !test ? then : then.length > 0 ? [branch(test, then, otherwise)] : [branch(not(test), otherwise)];
  const statement = planTrigger(scope, interaction.on, body);
  return [interaction.note ? { kind: 'noted', note: interaction.note, statement } : statement];
}

export function planInteractions(scope: Scope): { interactions: Expression[]; handlers: HandlerPlan[] } {
  const handlers = planHandlers(scope);
  const interactions = (scope.design.interactions ?? []).flatMap((interaction) =>
    planInteraction(scope, interaction, handlers),
  );
  return { interactions, handlers: [...handlers.values()] };
}
