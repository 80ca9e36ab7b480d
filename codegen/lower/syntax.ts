export type Operator = '===' | '!==' | '<' | '<=' | '>' | '>=' | '&&' | '||' | '??';

/**
 * The part of JavaScript that a plan is lowered to. Templates print it as TypeScript and the preview evaluates it,
 * so neither needs to know any trigger or action.
 */
export type Syntax =
  | { readonly kind: 'literal'; readonly value: unknown }
  /** The argument of the nearest callback that takes one. */
  | { readonly kind: 'value' }
  /** The view or component that is being wired. */
  | { readonly kind: 'self' }
  /** The engine's `calc`, or the parameter of a computed variable. */
  | { readonly kind: 'name'; readonly name: 'calc' | 'model' }
  | { readonly kind: 'widget'; readonly name: string }
  | { readonly kind: 'member'; readonly of: Syntax; readonly name: string; readonly isOptional?: boolean }
  | { readonly kind: 'conditional'; readonly test: Syntax; readonly ifTrue: Syntax; readonly ifFalse: Syntax }
  | { readonly kind: 'object'; readonly entries: Readonly<Record<string, Syntax>> }
  | { readonly kind: 'array'; readonly items: readonly Syntax[] }
  | { readonly kind: 'not'; readonly operand: Syntax }
  | { readonly kind: 'binary'; readonly left: Syntax; readonly operator: Operator; readonly right: Syntax }
  | { readonly kind: 'call'; readonly on: Syntax; readonly method: string; readonly args: readonly Syntax[] }
  /** One that `continues` is the rest of another, and shares its value. */
  | {
      readonly kind: 'callback';
      readonly takesValue: boolean;
      readonly continues: boolean;
      readonly body: readonly Syntax[];
    }
  | {
      readonly kind: 'if';
      readonly test: Syntax;
      readonly then: readonly Syntax[];
      readonly otherwise: readonly Syntax[];
    }
  /** A call of the user's code. That may be `async`, so its callback hands the result to the engine, which reports a failure. */
  | { readonly kind: 'handler'; readonly call: Syntax }
  | { readonly kind: 'noted'; readonly note: string; readonly statement: Syntax };

export const literal = (value: unknown): Syntax => ({ kind: 'literal', value });
export const widget = (name: string): Syntax => ({ kind: 'widget', name });
export const member = (of: Syntax, name: string): Syntax => ({ kind: 'member', of, name });
export const object = (entries: Record<string, Syntax>): Syntax => ({ kind: 'object', entries });
export const array = (items: Syntax[]): Syntax => ({ kind: 'array', items });
export const binary = (left: Syntax, operator: Operator, right: Syntax): Syntax => ({
  kind: 'binary',
  left,
  operator,
  right,
});
export const call = (on: Syntax, method: string, ...args: Syntax[]): Syntax => ({
  kind: 'call',
  on,
  method,
  args,
});
export const branch = (test: Syntax, then: Syntax[], otherwise: Syntax[] = []): Syntax => ({
  kind: 'if',
  test,
  then,
  otherwise,
});

export const VALUE: Syntax = { kind: 'value' };
export const SELF: Syntax = { kind: 'self' };
export const CALC: Syntax = { kind: 'name', name: 'calc' };
export const MODEL: Syntax = { kind: 'name', name: 'model' };

export function not(operand: Syntax): Syntax {
  if (operand.kind === 'not') return operand.operand;
  if (operand.kind === 'binary' && operand.operator === '===') return { ...operand, operator: '!==' };
  return { kind: 'not', operand };
}

/** A boolean is tested as it is. */
export function equals(left: Syntax, right: Syntax): Syntax {
  if (right.kind !== 'literal' || typeof right.value !== 'boolean') return binary(left, '===', right);
  return right.value ? left : not(left);
}

function partsOf(node: Syntax): readonly Syntax[] {
  switch (node.kind) {
    case 'member':
      return [node.of];
    case 'object':
      return Object.values(node.entries);
    case 'array':
      return node.items;
    case 'handler':
      return [node.call];
    case 'not':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'call':
      return [node.on, ...node.args];
    case 'callback':
      return node.body;
    case 'conditional':
      return [node.test, node.ifTrue, node.ifFalse];
    case 'noted':
      return [node.statement];
    case 'if':
      return [node.test, ...node.then, ...node.otherwise];
    default:
      return [];
  }
}

export const readsModel = (node: Syntax): boolean => node === MODEL || partsOf(node).some(readsModel);
export const usesCalc = (node: Syntax): boolean => node === CALC || partsOf(node).some(usesCalc);

function usesValue(node: Syntax): boolean {
  if (node.kind === 'callback' && !node.continues) return false;
  return node.kind === 'value' || partsOf(node).some(usesValue);
}

export const callback = (...body: Syntax[]): Syntax => ({
  kind: 'callback',
  takesValue: body.some(usesValue),
  continues: false,
  body,
});

export const continuation = (body: Syntax[]): Syntax => ({
  kind: 'callback',
  takesValue: false,
  continues: true,
  body,
});
