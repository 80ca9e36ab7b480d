// Arithmetic that gives the decimal which a person expects: 0.1 + 0.2 is 0.3, and 100.1 - 100 is 0.1. Each function
// works in binary, and then removes the noise of that. A result of up to 14 digits is exact. A longer one, such as a
// third, stays as binary arithmetic gives it. No result is -0.

const DIGITS = 14;
/** The most that binary arithmetic puts a result off, as a share of its size, with room for inexact operands. */
const NOISE = 4 * Number.EPSILON;
/** A value this share of a step beside a step counts as on it. That covers a 32-bit float from a sensor. */
const STEP_SLACK = 1e-3;
/** All that a number holds exactly. `10 ** n` may differ from one JavaScript engine to the next. */
const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const powerOfTen = (exponent: number): number => POWERS_OF_TEN[exponent] ?? Number(`1e${exponent}`);

/** The number nearest to a whole count of units of a decimal place: 1234 and 2 give 12.34. */
function fromUnits(units: number, places: number): number {
  const scale = POWERS_OF_TEN[places];
  return (scale === undefined ? Number(`${units}e${-places}`) : units / scale) + 0;
}

/** The short decimal that `value` stands for, if there is one. `size` is the largest number that went into it. */
function denoise(value: number, size = Math.abs(value), noise = NOISE): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return value + 0;
  const places = DIGITS - 1 - Math.floor(Math.log10(size));
  const short = fromUnits(Math.round(value * powerOfTen(places)), places);
  return Math.abs(short - value) <= size * noise ? short : value;
}

export function add(a: number, b: number): number {
  const sum = a + b;
  return denoise(sum, Math.max(Math.abs(a), Math.abs(b), Math.abs(sum)));
}

export const subtract = (a: number, b: number): number => add(a, -b);

export const multiply = (a: number, b: number): number => denoise(a * b);

export function divide(a: number, b: number): number {
  const quotient = a / b;
  // Stricter than the others, so that multiplying by `b` again always finds `a`.
  return denoise(quotient, Math.abs(quotient), NOISE / 2);
}

/** Has the sign of `a`, as `%` does. */
export function remainder(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b)) return (a % b) + 0;
  const times = Math.trunc(divide(a, b));
  const isCountable = times !== 0 && Math.abs(times) < powerOfTen(DIGITS);
  return isCountable ? subtract(a, multiply(times, b)) : (a % b) + 0;
}

/** A half goes away from zero: 1.005 to two digits is 1.01, and -2.5 is -3. With -2 digits, it rounds to hundreds. */
export function round(value: number, digits = 0): number {
  const places = Math.trunc(digits);
  if (places >= 0 && Number.isInteger(value)) return value + 0;
  const units = Math.round(multiply(Math.abs(value), powerOfTen(places)));
  return Number.isSafeInteger(units) ? fromUnits(Math.sign(value) * units, places) : value;
}

/** The value that lies `count` steps from `origin`. */
export const stepAt = (count: number, step: number, origin = 0): number => add(origin, multiply(count, step));

/** The nearest value that is a whole number of steps from `origin`. With a step of 0, any value is. */
export function snap(value: number, step: number, origin = 0): number {
  return step > 0 ? stepAt(Math.round(divide(subtract(value, origin), step)), step, origin) : denoise(value);
}

/** Moves by `count` steps, which are counted from `origin`. From between two steps, the first step is the shorter one. */
export function stepFrom(value: number, count: number, step: number, origin = 0): number {
  if (!(step > 0) || count === 0) return value;
  const position = (value - origin) / step;
  const start = count > 0 ? Math.floor(position + STEP_SLACK) : Math.ceil(position - STEP_SLACK);
  return stepAt(start + count, step, origin);
}

/** How many digits `value` has after the point, written in full: 3 for 0.125, and 7 for 1e-7. */
export function decimalPlaces(value: number): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return 0;
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  return Math.max(mantissa.length - 2, 0) - Number(exponent);
}
