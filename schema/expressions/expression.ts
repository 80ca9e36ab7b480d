import { type DataType, isChoiceType, labelsOf } from '../fields/data-types';
import type { Scalar } from '../fields/field';
import type { Value } from '../fields/value';
import type { FunctionName } from './functions';

/** A variable of the model, a property of the component itself, or a property of one of its instances. */
export type VariableRef = { readonly name: string } & (
  { readonly holder: 'model' | 'component' } | { readonly holder: 'instance'; readonly widget: string }
);

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
/** It is decimal, so that 0.1 + 0.2 is 0.3. A result that is not finite has no reading. */
export type Arithmetic = '+' | '-' | '*' | '/' | '%';

/**
 * A value that is worked out at run time, and changes nothing. `type` is undefined for a piece of a widget's prop,
 * which its `PropType` describes, and where a name dangles.
 */
export type Expression = { readonly type: DataType | undefined } & (
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'variable'; readonly variable: VariableRef }
  /** The value that the trigger carries. */
  | { readonly kind: 'carried' }
  /** A number that a widget has now. One that `mayBeUnset` counts as 0 then. */
  | { readonly kind: 'prop'; readonly widget: string; readonly name: string; readonly mayBeUnset: boolean }
  /** Of a list, or of a string in UTF-16 units. */
  | { readonly kind: 'length'; readonly list: Expression }
  /** The values of one field in all the items of a list. */
  | { readonly kind: 'column'; readonly list: Expression; readonly field: string }
  /** Beyond the list, a number has no reading, and any other value is blank. */
  | { readonly kind: 'item'; readonly list: Expression; readonly index: Expression }
  | { readonly kind: 'and' | 'or'; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    }
  /** The member of `values` that stands where `key` does in `keys`. */
  | {
      readonly kind: 'lookUp';
      readonly key: Expression;
      readonly keys: readonly Scalar[];
      readonly values: readonly Scalar[];
    }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly args: readonly Expression[] }
  | { readonly kind: 'not'; readonly operand: Expression }
  | { readonly kind: 'compare'; readonly left: Expression; readonly operator: Comparison; readonly right: Expression }
  | {
      readonly kind: 'arithmetic';
      readonly left: Expression;
      readonly operator: Arithmetic;
      readonly right: Expression;
    }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'record'; readonly members: Readonly<Record<string, Expression>> }
);

function typeOfConstant(value: Value): DataType | undefined {
  const type = typeof value;
  return type === 'number' || type === 'boolean' || type === 'string' ? type : undefined;
}

/** A string takes its type from its place, so give that. */
export const constant = (value: Value, type = typeOfConstant(value)): Expression => ({ kind: 'constant', value, type });

export const lengthOf = (list: Expression): Expression => ({ kind: 'length', list, type: 'number' });

export const not = (operand: Expression): Expression => ({ kind: 'not', operand, type: 'boolean' });

export function compare(left: Expression, operator: Comparison, right: Expression): Expression {
  return { kind: 'compare', left, operator, right, type: 'boolean' };
}

export function arithmetic(left: Expression, operator: Arithmetic, right: Expression): Expression {
  return { kind: 'arithmetic', left, operator, right, type: 'number' };
}

/** A choice that stands where a text is wanted gives the label of its option. */
export function convert(expression: Expression, wanted: DataType | undefined): Expression {
  const { type } = expression;
  const labels = wanted === 'text' ? labelsOf(type) : undefined;
  if (!isChoiceType(type) || !labels) return expression;
  return { kind: 'lookUp', key: expression, keys: type.options, values: labels, type: 'text' };
}

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'constant':
    case 'variable':
    case 'carried':
    case 'prop':
      return [];
    case 'length':
    case 'column':
      return [expression.list];
    case 'item':
      return [expression.list, expression.index];
    case 'conditional':
      return [expression.test, expression.ifTrue, expression.ifFalse];
    case 'lookUp':
      return [expression.key];
    case 'call':
      return expression.args;
    case 'not':
      return [expression.operand];
    case 'and':
    case 'or':
    case 'compare':
    case 'arithmetic':
      return [expression.left, expression.right];
    case 'list':
      return expression.items;
    case 'record':
      return Object.values(expression.members);
  }
}

/** The variables that expressions read, each once, in the order of their names. */
export function dependenciesOf(...roots: Expression[]): VariableRef[] {
  const byName = new Map<string, VariableRef>();
  const visit = (expression: Expression): void => {
    if (expression.kind === 'variable') byName.set(expression.variable.name, expression.variable);
    partsOf(expression).forEach(visit);
  };
  roots.forEach(visit);
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
