import type { DataType } from '../../schema/fields/data-types';
import type { Value } from './values';

/** A variable of the model, a property of the component itself, or a property of one of its instances. */
export type VariableRef = { readonly name: string } & (
  { readonly holder: 'model' | 'component' } | { readonly holder: 'instance'; readonly widget: string }
);

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '*';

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
  | { readonly kind: 'length'; readonly list: Expression }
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

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'constant':
    case 'variable':
    case 'carried':
    case 'prop':
      return [];
    case 'length':
      return [expression.list];
    case 'not':
      return [expression.operand];
    case 'compare':
    case 'arithmetic':
      return [expression.left, expression.right];
    case 'list':
      return expression.items;
    case 'record':
      return Object.values(expression.members);
  }
}

/** The variables that an expression reads, each once, in the order of their names. */
export function dependenciesOf(root: Expression): VariableRef[] {
  const byName = new Map<string, VariableRef>();
  const visit = (expression: Expression): void => {
    if (expression.kind === 'variable') byName.set(expression.variable.name, expression.variable);
    partsOf(expression).forEach(visit);
  };
  visit(root);
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
