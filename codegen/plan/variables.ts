import type { VariableValue } from '../../runtime/core/project-types';
import type { VariableDefinition } from '../../runtime/core/store';
import { BLANKS, type DataType, isListType } from '../../schema/fields/data-types';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import type { Declaration } from './plan';
import type { Value } from './values';

/** Gives each item of a list all its fields, in one order. */
export function completed(value: unknown, type: DataType): Value {
  if (!isListType(type) || typeof type.items !== 'object' || !Array.isArray(value)) return value as Value;
  const fields = sortedEntries(type.items);
  return value.map((item) =>
    Object.fromEntries(
      fields.map(([name, each]) => [name, (isObject(item) ? (own(item, name) as Value) : undefined) ?? BLANKS[each]]),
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
