import type { VariableValue } from '../../runtime/core/project-types';
import type { VariableDefinition } from '../../runtime/core/store';
import { isBinding } from '../../schema/fields/binding';
import { BLANKS, type DataType, isListType } from '../../schema/fields/data-types';
import type { Binding } from '../../schema/fields/field';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import type { Scope } from '../../schema/scope/scope';
import { call, equals, type Expression, literal, member, MODEL, not, SELF, VALUE } from './expression';
import type { Declaration } from './plan';

/** Gives each item of a list all its fields, in one order. */
export function completed(value: unknown, type: DataType): unknown {
  if (!isListType(type) || typeof type.items !== 'object' || !Array.isArray(value)) return value;
  const fields = sortedEntries(type.items);
  return value.map((item) =>
    Object.fromEntries(
      fields.map(([name, each]) => [name, (isObject(item) ? own(item, name) : undefined) ?? BLANKS[each]]),
    ),
  );
}

export function planVariable(variable: Variable): VariableDefinition {
  if (variable.type === 'list')
    return { initial: completed(variable.initial ?? [], dataTypeOf(variable)) as VariableValue };
  if (variable.type === 'number') return { initial: variable.initial ?? 0, min: variable.min, max: variable.max };
  const blank = BLANKS[variable.type];
  return { initial: variable.initial ?? blank, optional: blank === undefined || undefined };
}

export function planVariables(variables: Record<string, Variable> | undefined): Record<string, VariableDefinition> {
  const plan = (variable: Variable): VariableDefinition =>
    'twoWay' in variable && variable.twoWay === true
      ? { ...planVariable(variable), twoWay: true }
      : planVariable(variable);
  return Object.fromEntries(sortedEntries(variables).map(([name, variable]) => [name, plan(variable)]));
}

export function declareVariables(variables: Record<string, Variable> | undefined): Declaration[] {
  return sortedEntries(variables).map(([name, variable]) => ({
    name,
    type: dataTypeOf(variable),
    note: variable.note,
  }));
}

/** Calls a method of whichever holds the variable: the model, or the component's properties. */
export function onVariable(scope: Scope, name: string, method: string, ...args: Expression[]): Expression {
  return call(scope.isProperty(name) ? member(SELF, 'properties') : MODEL, method, literal(name), ...args);
}

/** `bind` or `watch`, or their counterparts for a property. */
export function observe(scope: Scope, method: 'bind' | 'watch', name: string, handler: Expression): Expression {
  return call(SELF, scope.isProperty(name) ? `${method}Property` : method, literal(name), handler);
}

/** What a binding makes of its variable's value. */
export function shownBy(binding: Binding, variable: Expression): Expression {
  const counted = binding.count ? member(variable, 'length') : variable;
  const compared = binding.equals === undefined ? counted : equals(counted, literal(binding.equals));
  return binding.not ? not(compared) : compared;
}

/** A literal, a binding as it stands at that moment, or else the value that the trigger carries. */
export function planOperand(scope: Scope, value: unknown): Expression {
  if (isBinding(value)) return shownBy(value, onVariable(scope, value.bind, 'get'));
  return value === undefined ? VALUE : literal(value);
}
