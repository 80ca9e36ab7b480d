import { isBinding } from '../../schema/fields/binding';
import type { DataType } from '../../schema/fields/data-types';
import type { Binding } from '../../schema/fields/field';
import type { Scope } from '../../schema/scope/scope';
import { compare, constant, type Expression, lengthOf, not, type VariableRef } from './expression';
import type { Value } from './values';

export function variableNamed(scope: Scope, name: string): VariableRef {
  return { holder: scope.isProperty(name) ? 'component' : 'model', name };
}

export function readVariable(scope: Scope, name: string): Expression {
  return { kind: 'variable', variable: variableNamed(scope, name), type: scope.typeOfVariable(name) };
}

function readBinding(scope: Scope, binding: Binding): Expression {
  let expression = readVariable(scope, binding.bind);
  if (binding.count) expression = lengthOf(expression);
  if (binding.equals !== undefined) expression = compare(expression, '==', constant(binding.equals, expression.type));
  return binding.not ? not(expression) : expression;
}

/** A literal or a binding of a file, in a place that takes `type`. Undefined stands for what the trigger carries. */
export function planOperand(scope: Scope, value: unknown, type: DataType | undefined): Expression {
  if (isBinding(value)) return readBinding(scope, value);
  return value === undefined ? { kind: 'carried', type } : constant(value as Value, type);
}
