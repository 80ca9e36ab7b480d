import type { VariableValue } from '../../runtime/core/project-types';
import { BLANKS, type DataType, isListType } from '../../schema/fields/data-types';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import { computedVariablesOf } from '../../schema/scope/computed';
import type { Computation, Declaration, VariablePlan } from './plan';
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

export function planVariable(variable: Variable): VariablePlan {
  if (variable.type === 'list')
    return { initial: completed(variable.initial ?? [], dataTypeOf(variable)) as VariableValue };
  if (variable.type === 'number') return { initial: variable.initial ?? 0, min: variable.min, max: variable.max };
  if (variable.type === 'choice')
    return { initial: variable.initial ?? variable.options[0] ?? '', options: variable.options };
  const blank = BLANKS[variable.type];
  return { initial: variable.initial ?? blank, optional: blank === undefined || undefined };
}

export function planVariables(variables: Record<string, Variable> | undefined): Record<string, VariablePlan> {
  const plan = (variable: Variable): VariablePlan =>
    'twoWay' in variable && variable.twoWay === true
      ? { ...planVariable(variable), twoWay: true }
      : planVariable(variable);
  return Object.fromEntries(sortedEntries(variables).map(([name, variable]) => [name, plan(variable)]));
}

/** One that has a fault, or hangs on a cycle, is left a plain variable. Validation says why. */
export function planComputed(variables: Record<string, Variable> | undefined): Record<string, Computation> {
  const { compiled, unordered } = computedVariablesOf(variables);
  return Object.fromEntries(
    sortedEntries(variables).flatMap(([name, { expr: source }]) => {
      const expression = unordered.has(name) ? undefined : compiled.get(name)?.expression;
      return expression && source !== undefined ? [[name, { expression, source }]] : [];
    }),
  );
}

export function declareVariables(variables: Record<string, Variable> | undefined): Declaration[] {
  return sortedEntries(variables).map(([name, variable]) => ({
    name,
    type: dataTypeOf(variable),
    note: variable.note,
  }));
}
