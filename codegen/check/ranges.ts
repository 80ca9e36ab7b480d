// What arithmetic makes of the numbers that can reach it.
import { calc } from '../../runtime/core/calc';
import type { Arithmetic, Comparison } from '../../schema/expressions/expression';
import type { FunctionName } from '../../schema/expressions/functions';
import type { Range } from './number-pool';
import { NOTHING, type Possible, variationsOf } from './possible';

/** Up to so many combinations of fixed numbers are worked out one by one. Beyond it, their range stands for them. */
const MAX_EXACT = 256;
const ANY: Range = { min: -Infinity, max: Infinity };

const OPERATIONS = { '+': calc.add, '-': calc.subtract, '*': calc.multiply, '/': calc.divide, '%': calc.remainder };

const numbersOf = ({ values }: Possible) => values.filter((value) => typeof value === 'number');

function hullOf(numbers: readonly number[]): Range {
  const hull = { min: Infinity, max: -Infinity };
  for (const number of numbers) {
    hull.min = Math.min(hull.min, number);
    hull.max = Math.max(hull.max, number);
  }
  return hull;
}

export function rangeOf(possible: Possible): Range {
  const { varies, min = -Infinity, max = Infinity } = possible;
  return hullOf([...numbersOf(possible), ...(varies ? [min, max] : [])]);
}

/** An end that `calc` gives no reading for is infinite, or is a 0 times infinity, which is 0. */
function atCorners(a: Range, b: Range, operator: Arithmetic): Range {
  const plain = { '+': (x: number, y: number) => x + y, '-': (x: number, y: number) => x - y };
  const at = (x: number, y: number) => {
    const unbounded = operator === '+' || operator === '-' ? plain[operator](x, y) : x * (operator === '*' ? y : 1 / y);
    return calc.readingOr(OPERATIONS[operator](x, y), unbounded || 0);
  };
  return hullOf([at(a.min, b.min), at(a.min, b.max), at(a.max, b.min), at(a.max, b.max)]);
}

function absolute({ min, max }: Range): Range {
  return { min: Math.max(min, -max, 0), max: Math.max(-min, max) };
}

function rangeOfArithmetic(a: Range, operator: Arithmetic, b: Range): Range {
  if (operator === '%') {
    const size = Math.min(absolute(b).max, absolute(a).max);
    // It never reaches the divisor. Whole numbers are what a whole divisor is for.
    const most = size === absolute(b).max && Number.isInteger(size) ? size - 1 : size;
    return { min: a.min < 0 ? -most : 0, max: a.max > 0 ? most : 0 };
  }
  if (operator !== '/' || b.min > 0 || b.max < 0) return atCorners(a, b, operator);
  return a.min >= 0 && b.min >= 0 ? { min: 0, max: Infinity } : ANY;
}

function rising({ min, max }: Range, apply: (x: number) => number): Range {
  return { min: Number.isFinite(min) ? apply(min) : min, max: Number.isFinite(max) ? apply(max) : max };
}

function rangeOfCall(name: FunctionName, args: readonly Range[]): Range {
  const [x = ANY, second, third = ANY, fourth = ANY, fifth = ANY] = args;
  const ends = (pick: (...numbers: number[]) => number, ranges = args): Range => ({
    min: pick(...ranges.map(({ min }) => min)),
    max: pick(...ranges.map(({ max }) => max)),
  });
  const sum = () => args.reduce((a, b) => atCorners(a, b, '+'));
  switch (name) {
    case 'min':
    case 'max':
      return ends((...numbers) => Math[name](...numbers));
    case 'sum':
      return sum();
    case 'average':
      return rising(sum(), (total) => total / args.length);
    case 'abs':
      return absolute(x);
    case 'floor':
    case 'ceil':
      return rising(x, calc[name]);
    case 'round':
      if (second && second.min !== second.max) return { min: Math.floor(x.min), max: Math.ceil(x.max) };
      return rising(x, (value) => calc.round(value, second?.min));
    case 'sqrt':
      return rising({ min: Math.max(x.min, 0), max: Math.max(x.max, 0) }, calc.sqrt);
    case 'clamp':
      return ends(Math.min, [ends(Math.max, [x, second ?? ANY]), third]);
    case 'map': {
      const from = second ?? ANY;
      const scaled = atCorners(atCorners(x, from, '-'), atCorners(fifth, fourth, '-'), '*');
      return atCorners(fourth, rangeOfArithmetic(scaled, '/', atCorners(third, from, '-')), '+');
    }
    case 'bits':
      return { min: 0, max: 2 ** third.max - 1 };
    case 'readingOr':
      return hullOf(args.flatMap(({ min, max }) => [min, max]));
    case 'bit':
    case 'hasReading':
      return ANY;
  }
}

function combinationsOf(choices: readonly (readonly number[])[]): number[][] {
  return choices.reduce<number[][]>((all, numbers) => all.flatMap((each) => numbers.map((n) => [...each, n])), [[]]);
}

/**
 * The ends of a range count among the values, since a variable with no range of its own keeps only those. So do the
 * results for known values, which are all there is to go by where an operand has no range.
 */
function calculated(
  operands: readonly Possible[],
  apply: (...numbers: number[]) => number,
  range: () => Range,
): Possible {
  if (operands.some(({ values, varies }) => values.length === 0 && !varies)) return NOTHING;
  const choices = operands.map(numbersOf);
  const isFew = choices.reduce((count, { length }) => count * length, 1) <= MAX_EXACT;
  const tried = isFew ? combinationsOf(choices) : (variationsOf(choices) as number[][]);
  const results = tried.map((numbers) => apply(...numbers)).filter(Number.isFinite);
  if (isFew && !operands.some(({ varies }) => varies)) return { values: [...new Set(results)] };
  const { min, max } = range();
  const known = hullOf(results);
  const finite = (end: number) => (Number.isFinite(end) ? end : undefined);
  return {
    values: [...new Set([known.min, known.max, min, max])].filter(Number.isFinite),
    varies: true,
    min: finite(min),
    max: finite(max),
  };
}

export function ofArithmetic(left: Possible, operator: Arithmetic, right: Possible): Possible {
  return calculated([left, right], OPERATIONS[operator], () =>
    rangeOfArithmetic(rangeOf(left), operator, rangeOf(right)),
  );
}

/** A number times itself, which is never negative. */
export function ofSquare(operand: Possible): Possible {
  const square = (x: number) => calc.multiply(x, x);
  return calculated([operand], square, () => rising(absolute(rangeOf(operand)), square));
}

export function ofCall(name: FunctionName, args: readonly Possible[]): Possible {
  const apply: (...numbers: number[]) => unknown = calc[name];
  return calculated(
    args,
    (...numbers) => Number(apply(...numbers)),
    () => rangeOfCall(name, args.map(rangeOf)),
  );
}

/** Whether some numbers of these ranges pass the test. */
export function canHold(left: Range, operator: Comparison, right: Range): boolean {
  switch (operator) {
    case '<':
      return left.min < right.max;
    case '<=':
      return left.min <= right.max;
    case '>':
      return left.max > right.min;
    case '>=':
      return left.max >= right.min;
    case '==':
      return left.min <= right.max && left.max >= right.min;
    case '!=':
      return left.min !== right.max || left.max !== right.min;
  }
}

/** What is left of a number that has passed a test against `other`. */
export function narrowed(possible: Possible, operator: Comparison, other: Range): Possible {
  const values = numbersOf(possible).filter((value) => canHold({ min: value, max: value }, operator, other));
  if (!possible.varies) return { values };
  // A strict test leaves its bound out. As with `%`, a whole bound is taken to be for whole numbers.
  const inside = (bound: number, step: number) =>
    Number.isInteger(bound) && operator.length === 1 ? bound + step : bound;
  const range = rangeOf(possible);
  const min = ['>', '>=', '=='].includes(operator) ? Math.max(range.min, inside(other.min, 1)) : range.min;
  const max = ['<', '<=', '=='].includes(operator) ? Math.min(range.max, inside(other.max, -1)) : range.max;
  return {
    values,
    varies: true,
    min: Number.isFinite(min) ? min : undefined,
    max: Number.isFinite(max) ? max : undefined,
  };
}
