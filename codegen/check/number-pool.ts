import type { NumberFormat } from '../../runtime/text/definitions';

export interface Range {
  readonly min: number;
  readonly max: number;
}

const MAX_COUNTED = 300;
/** Every plural category of every language, but for that of millions, is met on the way to this. */
export const PLURAL_CYCLE = 200;

const RADIXES: Readonly<Record<string, number>> = { hex: 16, binary: 2 };

const radixOf = ({ format = 'locale' }: NumberFormat) => RADIXES[format] ?? 10;
const from = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

/** The range of the numbers that have as many digits, and the same signs, as the given ones. */
export function rangeLike(values: readonly number[], format: NumberFormat): Range {
  const radix = radixOf(format);
  const unit = format.fixedPoint ? 1 : 10 ** (format.decimals ?? 0);
  const largest = (sizes: number[]) => {
    const digits = Math.floor(Math.max(0, ...sizes)).toString(radix).length;
    return radix ** Math.max(digits, format.fixedPoint ? (format.decimals ?? 0) + 1 : 0) - 1 / unit;
  };
  const negatives = values.filter((value) => value < 0).map(Math.abs);
  return { min: negatives.length > 0 ? -largest(negatives) : 0, max: largest(values.map(Math.abs)) };
}

/** Numbers that start as `bound` does, turn off at one digit, and go on with any one digit. */
function besides(bound: number, radix: number): number[] {
  const digits = bound.toString(radix);
  const all = from(0, radix).map((digit) => digit.toString(radix));
  return from(0, digits.length).flatMap((at) =>
    all.flatMap((turn) => all.map((fill) => parseInt((digits.slice(0, at) + turn).padEnd(digits.length, fill), radix))),
  );
}

/**
 * Values of a range among which the widest must be, whichever digits a font makes wide: all of a small range, and of a
 * large one each way of following its ends. With `counts`, they also reach every plural category at each length.
 */
export function numberPool({ min, max }: Range, format: NumberFormat, counts: boolean): number[] {
  const scale = 10 ** (format.decimals ?? 0);
  const unit = format.fixedPoint ? 1 : scale;
  const safe = (value: number) =>
    Math.min(Math.max(Math.round(value * unit), -Number.MAX_SAFE_INTEGER), Number.MAX_SAFE_INTEGER);
  const low = safe(min);
  const high = safe(max);
  if (high - low <= MAX_COUNTED) return from(low, Math.max(high - low + 1, 0)).map((value) => value / unit);

  const sizes = [low, high].map(Math.abs).flatMap((size) => [size, ...besides(size, radixOf(format))]);
  if (counts) {
    const hundreds = Math.floor(Math.max(-low, high) / scale / 100) * 100;
    const wholes = [...from(0, PLURAL_CYCLE), ...from(hundreds - 100, 200), ...from(3, 12).map((power) => 10 ** power)];
    sizes.push(...wholes.map((whole) => whole * scale));
  }
  const inRange = [0, ...sizes.flatMap((size) => [size, -size || 0])].filter((value) => value >= low && value <= high);
  return Array.from(new Set(inRange), (value) => value / unit);
}

/** Every minute of the day, and every second of some. */
export function timePool(): number[] {
  return from(0, 24 * 60).flatMap((minute) => [minute * 60, minute * 60 + (minute % 60)]);
}

/** Every day of years with wide digits, in which each date falls on every day of the week. */
export function datePool(): number[] {
  const DAY = 86400;
  return [...from(Date.UTC(2040, 0) / 1000 / DAY, 10 * 365), ...from(Date.UTC(2088, 0) / 1000 / DAY, 366)].map(
    (day) => day * DAY,
  );
}
