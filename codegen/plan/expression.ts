export type Operator = '===' | '!==' | '<' | '<=' | '>' | '>=' | '&&' | '??' | '+' | '*';

/**
 * The little language in which a plan wires a screen. Templates print it as TypeScript and the preview evaluates it,
 * so neither needs to know any trigger or action.
 */
export type Expression =
  | { readonly kind: 'literal'; readonly value: unknown }
  /** The argument of the nearest callback that takes one. */
  | { readonly kind: 'value' }
  /** The view or component that is being wired. */
  | { readonly kind: 'self' }
  | { readonly kind: 'widget'; readonly name: string }
  | { readonly kind: 'member'; readonly of: Expression; readonly name: string }
  | { readonly kind: 'object'; readonly entries: Readonly<Record<string, Expression>> }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'not'; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly left: Expression; readonly operator: Operator; readonly right: Expression }
  | { readonly kind: 'call'; readonly on: Expression; readonly method: string; readonly args: readonly Expression[] }
  /** One that `continues` is the rest of another, and shares its value. */
  | {
      readonly kind: 'callback';
      readonly takesValue: boolean;
      readonly continues: boolean;
      readonly body: readonly Expression[];
    }
  | {
      readonly kind: 'if';
      readonly test: Expression;
      readonly then: readonly Expression[];
      readonly otherwise: readonly Expression[];
    }
  /** A call of the user's code. That may be `async`, so its callback hands the result to the engine, which reports a failure. */
  | { readonly kind: 'handler'; readonly call: Expression }
  | { readonly kind: 'noted'; readonly note: string; readonly statement: Expression };

export const literal = (value: unknown): Expression => ({ kind: 'literal', value });
export const widget = (name: string): Expression => ({ kind: 'widget', name });
export const member = (of: Expression, name: string): Expression => ({ kind: 'member', of, name });
export const object = (entries: Record<string, Expression>): Expression => ({ kind: 'object', entries });
export const array = (items: Expression[]): Expression => ({ kind: 'array', items });
export const binary = (left: Expression, operator: Operator, right: Expression): Expression => ({
  kind: 'binary',
  left,
  operator,
  right,
});
export const call = (on: Expression, method: string, ...args: Expression[]): Expression => ({
  kind: 'call',
  on,
  method,
  args,
});
export const branch = (test: Expression, then: Expression[], otherwise: Expression[] = []): Expression => ({
  kind: 'if',
  test,
  then,
  otherwise,
});

export const VALUE: Expression = { kind: 'value' };
export const SELF: Expression = { kind: 'self' };
export const APP = member(SELF, 'app');
export const MODEL = member(SELF, 'model');

export function not(operand: Expression): Expression {
  if (operand.kind === 'not') return operand.operand;
  if (operand.kind === 'binary' && operand.operator === '===') return { ...operand, operator: '!==' };
  return { kind: 'not', operand };
}

/** A boolean is tested as it is. */
export function equals(left: Expression, right: Expression): Expression {
  if (right.kind !== 'literal' || typeof right.value !== 'boolean') return binary(left, '===', right);
  return right.value ? left : not(left);
}

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'member':
      return [expression.of];
    case 'object':
      return Object.values(expression.entries);
    case 'array':
      return expression.items;
    case 'handler':
      return [expression.call];
    case 'not':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'call':
      return [expression.on, ...expression.args];
    case 'callback':
      return expression.continues ? expression.body : [];
    case 'if':
      return [expression.test, ...expression.then, ...expression.otherwise];
    default:
      return [];
  }
}

const usesValue = (expression: Expression): boolean =>
  expression.kind === 'value' || partsOf(expression).some(usesValue);

export const callback = (...body: Expression[]): Expression => ({
  kind: 'callback',
  takesValue: body.some(usesValue),
  continues: false,
  body,
});

export const continuation = (body: Expression[]): Expression => ({
  kind: 'callback',
  takesValue: false,
  continues: true,
  body,
});
