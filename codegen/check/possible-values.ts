import isEqual from 'fast-deep-equal';
import type { Comparison, Expression } from '../../schema/expressions/expression';
import { isListType } from '../../schema/fields/data-types';
import { isList, type Value } from '../plan/values';
import { either, memberOf, NOTHING, type Possible, UNKNOWN, variationsOf } from './possible';
import { canHold, narrowed, ofArithmetic, ofCall, ofSquare, rangeOf } from './ranges';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** Says what the parts of an expression that come from outside it can be. */
export type Inputs = (input: Of<'variable' | 'carried'>) => Possible;

const BOTH: Possible = { values: [false, true] };
const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=', '!=': '==' } as const;
const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==', '!=': '!=' } as const;

export function ofConstant(value: Value): Possible {
  if (value === undefined) return NOTHING;
  return { values: isList(value) ? value : [value] };
}

export const canBe = ({ values, varies }: Possible, value: boolean) => varies === true || values.includes(value);

function outcomesOf(holds: (outcome: boolean) => boolean): Possible {
  return { values: [false, true].filter(holds) };
}

function ofComparison(left: Possible, operator: Comparison, right: Possible, isNumber: boolean): Possible {
  // No value is known of a text that is none, or of a number without a reading.
  if (left.values.length === 0 || right.values.length === 0 || (!isNumber && (left.varies || right.varies)))
    return BOTH;
  const passes = (test: Comparison) => {
    if (isNumber) return canHold(rangeOf(left), test, rangeOf(right));
    return left.values.some((a) => right.values.some((b) => (a === b) === (test === '==')));
  };
  return outcomesOf((outcome) => passes(outcome ? operator : OPPOSITES[operator]));
}

/** The inputs, as they are where `test` has come out as `outcome`. */
export function assuming(test: Expression, outcome: boolean, inputs: Inputs): Inputs {
  if (test.kind === 'not') return assuming(test.operand, !outcome, inputs);
  if (test.kind === (outcome ? 'and' : 'or'))
    return assuming(test.right, outcome, assuming(test.left, outcome, inputs));
  if (test.kind === 'variable') return (input) => (isEqual(input, test) ? { values: [outcome] } : inputs(input));
  if (test.kind !== 'compare') return inputs;
  const operator = outcome ? test.operator : OPPOSITES[test.operator];
  if (test.left.type !== 'number') {
    const [subject, other] = test.left.kind === 'constant' ? [test.right, test.left] : [test.left, test.right];
    if (other.kind !== 'constant' || other.value === undefined) return inputs;
    return (input) => {
      const possible = inputs(input);
      if (!isEqual(input, subject)) return possible;
      return operator === '=='
        ? ofConstant(other.value)
        : { ...possible, values: possible.values.filter((value) => value !== other.value) };
    };
  }
  const left = rangeOf(possibleValuesOf(test.left, inputs));
  const right = rangeOf(possibleValuesOf(test.right, inputs));
  return (input) => {
    if (isEqual(input, test.left)) return narrowed(inputs(input), operator, right);
    return isEqual(input, test.right) ? narrowed(inputs(input), MIRRORED[operator], left) : inputs(input);
  };
}

function ofConditional({ test, ifTrue, ifFalse }: Of<'conditional'>, inputs: Inputs): Possible {
  const outcomes = possibleValuesOf(test, inputs);
  const branch = (outcome: boolean, value: Expression) =>
    canBe(outcomes, outcome) ? possibleValuesOf(value, assuming(test, outcome, inputs)) : NOTHING;
  return either([branch(true, ifTrue), branch(false, ifFalse)]);
}

function ofFunction({ name, args, type }: Of<'call'>, inputs: Inputs): Possible {
  if (type === 'boolean') return BOTH;
  const operands = args.map((each) => possibleValuesOf(each, inputs));
  const [items] = operands;
  if (!items || !isListType(args[0]?.type)) return ofCall(name, operands);
  // How long a list gets is not known, so its sum has no range.
  const total = items.values.reduce<number>((sum, item) => sum + Number(item), 0);
  return { values: name === 'sum' ? [total] : items.values, varies: true };
}

/** What an expression can come to, along each of its branches. */
export function possibleValuesOf(expression: Expression, inputs: Inputs): Possible {
  const of = (part: Expression) => possibleValuesOf(part, inputs);
  switch (expression.kind) {
    case 'constant':
      return ofConstant(expression.value);
    case 'variable':
    case 'carried':
      return inputs(expression);
    case 'prop':
      return UNKNOWN;
    case 'length':
      return { ...UNKNOWN, min: 0 };
    case 'column':
      return memberOf(of(expression.list), expression.field) ?? UNKNOWN;
    case 'item':
      return { ...of(expression.list), varies: true };
    case 'not': {
      const operand = of(expression.operand);
      return outcomesOf((outcome) => canBe(operand, !outcome));
    }
    case 'and':
    case 'or': {
      const sides = [of(expression.left), of(expression.right)];
      const needsBoth = expression.kind === 'and';
      return outcomesOf((outcome) => sides[outcome === needsBoth ? 'every' : 'some']((side) => canBe(side, outcome)));
    }
    case 'conditional':
      return ofConditional(expression, inputs);
    case 'compare':
      return ofComparison(
        of(expression.left),
        expression.operator,
        of(expression.right),
        expression.left.type === 'number',
      );
    case 'arithmetic': {
      const { left, operator, right } = expression;
      return operator === '*' && isEqual(left, right)
        ? ofSquare(of(left))
        : ofArithmetic(of(left), operator, of(right));
    }
    case 'call':
      return ofFunction(expression, inputs);
    case 'lookUp': {
      const key = of(expression.key);
      return {
        values: expression.values.filter((_, at) => key.varies === true || key.values.includes(expression.keys[at])),
      };
    }
    case 'list':
      return either(expression.items.map(of));
    case 'record':
      return { values: wholeValuesOf(expression, inputs) };
  }
}

/** Values to give a prop, so that it shows all that the expression can. One list holds all the items of a variable. */
export function wholeValuesOf(expression: Expression, inputs: Inputs): readonly Value[] {
  const variations = (parts: readonly Expression[]) => variationsOf(parts.map((part) => wholeValuesOf(part, inputs)));
  if (expression.kind === 'list') return variations(expression.items);
  if (expression.kind === 'record') {
    const names = Object.keys(expression.members);
    return variations(Object.values(expression.members)).map((values) =>
      Object.fromEntries(names.flatMap((name, at) => (values[at] === undefined ? [] : [[name, values[at]]]))),
    );
  }
  const { values } = possibleValuesOf(expression, inputs);
  return isListType(expression.type) && values.length > 0 ? [values] : values;
}
