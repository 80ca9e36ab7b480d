import { isFormula } from '../../schema/fields/binding';
import { type DataType, isListType } from '../../schema/fields/data-types';
import type { Action as StoredAction } from '../../schema/interactions/actions';
import type { Condition } from '../../schema/interactions/interaction';
import { isWidgetTrigger, type Trigger as StoredTrigger } from '../../schema/interactions/triggers';
import type { Scope } from '../../schema/scope/scope';
import { planAction } from './actions';
import type { Handler, Interaction, Trigger } from './behavior';
import { compare, type Expression, lengthOf } from '../../schema/expressions/expression';
import { planOperand, readVariable, variableNamed } from './operands';

function planCondition(scope: Scope, condition: Condition, carried: DataType | undefined): Expression {
  if (isFormula(condition)) return planOperand(scope, condition, 'boolean', carried);
  const { variable, is = '==', value = true } = condition;
  const read: Expression = variable === undefined ? { kind: 'carried', type: carried } : readVariable(scope, variable);
  const left = variable !== undefined && isListType(read.type) ? lengthOf(read) : read;
  return compare(left, is, planOperand(scope, value, left.type, carried));
}

function planTrigger(scope: Scope, trigger: StoredTrigger): Trigger {
  if (isWidgetTrigger(trigger)) return { kind: 'event', widget: trigger.of, event: trigger.event };
  switch (trigger.event) {
    case 'setUp':
    case 'afterTransition':
    case 'tearDown':
      return { kind: 'lifecycle', stage: trigger.event };
    case 'key':
      return { kind: 'key', key: trigger.key };
    case 'timer':
      return { kind: 'timer', every: trigger.every };
    case 'idle':
      return { kind: 'idle', after: trigger.after };
    case 'wake':
      return { kind: 'wake' };
    case 'swipe':
      return { kind: 'swipe', widget: trigger.of, direction: trigger.direction };
    case 'changed':
      return { kind: 'changed', variable: variableNamed(scope, trigger.variable) };
    case 'emitted':
      return { kind: 'emitted', widget: trigger.of, event: trigger.name };
    case 'run':
      return { kind: 'run', action: trigger.name };
  }
}

export function planInteractions(scope: Scope, handlers: readonly Handler[]): Interaction[] {
  return (scope.design.interactions ?? []).map((interaction) => {
    const carried = scope.carriedBy(interaction.on);
    const isOfComputed =
      interaction.on.event === 'changed' && 'variable' in interaction.on && scope.isReadOnly(interaction.on.variable);
    const context = { scope, handlers, carried, carriedMayLackReading: isOfComputed };
    const planActions = (actions: readonly StoredAction[] = []) =>
      actions.flatMap((action) => planAction(context, action) ?? []);
    const conditions = (interaction.if ?? []).map((condition) => planCondition(scope, condition, carried));
    return {
      trigger: planTrigger(scope, interaction.on),
      conditions,
      actions: planActions(interaction.do),
      otherwise: conditions.length > 0 ? planActions(interaction.else) : [],
      note: interaction.note,
    };
  });
}
