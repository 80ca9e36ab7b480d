import isEqual from 'fast-deep-equal';
import { isChoiceType } from '../../schema/fields/data-types';
import type { Interaction, Trigger } from '../plan/behavior';
import type { Expression } from '../../schema/expressions/expression';
import { observe, onSelf, onWidget } from './engine-calls';
import { lowerActions } from './lower-actions';
import { lowerComparison, lowerExpression } from './lower-expression';
import { binary, branch, callback, equals, literal, not, type Syntax, VALUE, widget } from './syntax';

const isEquality = (condition: Expression) => condition.kind === 'compare' && condition.operator === '==';

/** A plain test of the trigger's value is written plainly, unless the compiler could narrow a union to nothing. */
function lowerCondition(condition: Expression): Syntax {
  if (condition.kind !== 'compare' || condition.left.kind !== 'carried' || isChoiceType(condition.left.type))
    return lowerExpression(condition);
  return lowerComparison(VALUE, condition.operator, lowerExpression(condition.right));
}

function lowerConditions(conditions: readonly Expression[]): Syntax | undefined {
  // The compiler narrows the value at each test, and would refuse one that an earlier equality has already decided.
  const tests = conditions.toSorted((a, b) => Number(isEquality(a)) - Number(isEquality(b))).map(lowerCondition);
  const distinct = tests.filter((test, index) => tests.findIndex((other) => isEqual(other, test)) === index);
  return distinct.length > 0 ? distinct.reduce((all, test) => binary(all, '&&', test)) : undefined;
}

/** What an interaction does once it is triggered. */
export function lowerBody({ conditions, actions, otherwise }: Interaction): Syntax[] {
  const test = lowerConditions(conditions);
  const ifTrue = lowerActions(actions);
  if (!test) return ifTrue;
  const ifFalse = lowerActions(otherwise);
  if (ifTrue.length > 0) return [branch(test, ifTrue, ifFalse)];
  return ifFalse.length > 0 ? [branch(not(test), ifFalse)] : [];
}

/** Has `body` run at each trigger. `top` is the widget that stands for the whole screen or component. */
export function lowerTrigger(trigger: Trigger, body: Syntax[], top: Syntax): Syntax {
  const handler = callback(...body);
  const sourceOf = (name: string | undefined) => (name === undefined ? top : widget(name));
  switch (trigger.kind) {
    case 'event':
      return onWidget(sourceOf(trigger.widget), 'on', literal(trigger.event), handler);
    case 'swipe': {
      const { direction } = trigger;
      const inDirection = direction ? callback(branch(equals(VALUE, literal(direction)), body)) : handler;
      return onWidget(sourceOf(trigger.widget), 'on', literal('swipe'), inDirection);
    }
    case 'lifecycle':
      return onSelf('when', literal(trigger.stage), handler);
    case 'key':
      return onSelf('whenKey', literal(trigger.key), handler);
    case 'timer':
      return onSelf('every', literal(trigger.every), handler);
    case 'idle':
      return onSelf('$whenIdle', literal(trigger.after), handler);
    case 'wake':
      return onSelf('$whenWoken', handler);
    case 'changed':
      return observe(trigger.variable, 'watch', handler);
    case 'emitted':
      return onWidget(widget(trigger.widget), 'whenEmitted', literal(trigger.event), handler);
    case 'run':
      return onSelf('whenRun', literal(trigger.action), handler);
  }
}

export function lowerInteraction(interaction: Interaction, top: Syntax): Syntax[] {
  const body = lowerBody(interaction);
  if (body.length === 0) return [];
  const statement = lowerTrigger(interaction.trigger, body, top);
  return [interaction.note ? { kind: 'noted', note: interaction.note, statement } : statement];
}
