import { compileExpression } from '../../schema/expressions/compile';
import {
  compare,
  constant,
  convert,
  type Expression,
  lengthOf,
  not,
  partsOf,
  type VariableRef,
} from '../../schema/expressions/expression';
import { isBinding, isFormula } from '../../schema/fields/binding';
import { BLANKS, type DataType, isChoiceType, isListType, isValueType } from '../../schema/fields/data-types';
import type { Binding } from '../../schema/fields/field';
import type { Scope } from '../../schema/scope/scope';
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

/** What stands in for a formula that has a fault, as one may while a user works. */
function blankOf(type: DataType | undefined): Expression {
  if (isChoiceType(type)) return constant(type.options[0], type);
  if (isListType(type)) return constant([], type);
  return constant(isValueType(type) ? BLANKS[type] : undefined, type);
}

/**
 * A literal, a binding or a formula of a file, in a place that takes `type`. Undefined stands for the value that the
 * trigger carries, whose type is `carried`.
 */
export function planOperand(scope: Scope, value: unknown, type: DataType | undefined, carried?: DataType): Expression {
  if (isFormula(value)) return compileExpression(value.expr, scope, type, carried).expression ?? blankOf(type);
  if (isBinding(value)) return convert(readBinding(scope, value), type);
  return value === undefined
    ? convert({ kind: 'carried', type: carried ?? type }, type)
    : constant(value as Value, type);
}

/** Whether a number can be without a reading, so that no variable of the model could take it. */
export function mayLackReading(scope: Scope, expression: Expression): boolean {
  if (expression.kind === 'variable')
    return expression.variable.holder === 'model' && scope.isReadOnly(expression.variable.name);
  if (expression.kind === 'arithmetic' && (expression.operator === '/' || expression.operator === '%')) return true;
  return (
    expression.kind === 'item' ||
    expression.kind === 'call' ||
    partsOf(expression).some((part) => mayLackReading(scope, part))
  );
}
