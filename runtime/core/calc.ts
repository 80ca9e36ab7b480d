import * as decimal from './decimal';

type Numbers = readonly (number | readonly number[])[];

const reading = (value: number): number => (Number.isFinite(value) ? value + 0 : NaN);

const add = (a: number, b: number) => reading(decimal.add(a, b));
const subtract = (a: number, b: number) => reading(decimal.subtract(a, b));
const multiply = (a: number, b: number) => reading(decimal.multiply(a, b));
const divide = (a: number, b: number) => reading(decimal.divide(a, b));
const sum = (...numbers: Numbers) => numbers.flat().reduce(add, 0);

/** Negative words are in two's complement, and a word may have up to 53 bits. */
function bits(word: number, lowest: number, count: number): number {
  const size = 2 ** Math.trunc(count);
  const shifted = Math.floor(Math.trunc(word) / 2 ** Math.trunc(lowest));
  return reading(shifted - Math.floor(shifted / size) * size);
}

/**
 * What expressions are made of. The arithmetic is decimal, so `calc.add(0.1, 0.2)` is exactly 0.3. NaN stands for no
 * reading: it is the result of a division by zero, and of all arithmetic with a number that has no reading.
 */
export const calc = {
  add,
  subtract,
  multiply,
  divide,
  remainder: (a: number, b: number): number => reading(decimal.remainder(a, b)),
  min: (...numbers: Numbers): number => reading(numbers.flat().reduce((a, b) => Math.min(a, b), Infinity)),
  max: (...numbers: Numbers): number => reading(numbers.flat().reduce((a, b) => Math.max(a, b), -Infinity)),
  sum,
  average: (...numbers: Numbers): number => divide(sum(...numbers), numbers.flat().length),
  abs: (x: number): number => Math.abs(x),
  floor: (x: number): number => reading(Math.floor(x)),
  ceil: (x: number): number => reading(Math.ceil(x)),
  round: (x: number, digits = 0): number => (Number.isNaN(digits) ? NaN : reading(decimal.round(x, digits))),
  sqrt: (x: number): number => multiply(Math.sqrt(x), 1),
  clamp: (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high),
  map: (x: number, from: number, to: number, newFrom: number, newTo: number): number =>
    add(newFrom, divide(multiply(subtract(x, from), subtract(newTo, newFrom)), subtract(to, from))),
  bit: (word: number, index: number): boolean => bits(word, index, 1) === 1,
  bits,
  hasReading: (x: number): boolean => !Number.isNaN(x),
  readingOr: (x: number, other: number): number => (Number.isNaN(x) ? other : x),
  /** As `===`, where the compiler would refuse that for values which it knows to differ. */
  equal: (a: unknown, b: unknown): boolean => a === b,
  item: <Item>(list: readonly Item[], index: number): Item | undefined => list[Math.floor(index)],
  column: <Item, Field extends keyof Item>(list: readonly Item[], field: Field): Item[Field][] =>
    list.map((item) => item[field]),
  lookUp: <const Value>(key: unknown, keys: readonly unknown[], values: readonly Value[]): Value =>
    values[keys.indexOf(key)] as Value,
};
