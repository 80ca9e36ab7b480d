import { divide, multiply, round, subtract } from '../../../core/decimal';

const MAX_MARKS = 1000;
/** Values that differ by less than this share of their size differ only by rounding, and count as one. */
const NOISE = 1e-11;
/** The same near zero, where a subtraction leaves the noise of larger numbers behind. */
const NOISE_DECIMALS = 13;

/** Maps values to pixels along one axis. `min` lies in the middle of the pixel `first`, and `max` in that of `last`. */
export class Scale {
  constructor(
    readonly min: number,
    readonly max: number,
    readonly first: number,
    readonly last: number,
  ) {}

  get span(): number {
    return subtract(this.max, this.min);
  }

  get length(): number {
    return Math.abs(this.last - this.first);
  }

  /** Values far off the scale are drawn in, so that a spike is a steep line and not an overflow. */
  pixelOf(value: number): number {
    const share = this.max > this.min ? (value - this.min) / (this.max - this.min) : 0.5;
    return this.first + 0.5 + Math.min(Math.max(share * (this.last - this.first), -30_000), 30_000);
  }

  /** The multiples of `interval` on the scale; none if they would run together. */
  marks(interval: number): number[] {
    // One that lies just beyond an end still falls on its pixel.
    const slack = (0.499 * (this.max - this.min)) / Math.max(this.length, 1);
    const from = Math.ceil((this.min - slack) / interval);
    const to = Math.floor((this.max + slack) / interval);
    if (!(interval > 0 && Number.isFinite(interval) && to - from <= Math.min(this.length, MAX_MARKS))) return [];
    return Array.from({ length: to - from + 1 }, (_, index) => multiply(from + index, interval));
  }
}

/** The least round number that parts `span` into no more than `parts`: 1, 2 or 5 times a power of ten. */
export function roundInterval(span: number, parts: number): number {
  const least = span / Math.max(parts, 1);
  if (!(least > 0 && Number.isFinite(least))) return 1;
  const exponent = least.toExponential().split('e')[1] ?? '0';
  return (
    [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((round) => round >= least * (1 - 1e-9)) ?? least
  );
}

/** Widens the extent of some values to multiples of a round interval, of `finest` or more, where a bound is not given. */
export function roundRange(
  [least, greatest]: readonly [number, number],
  min: number | undefined,
  max: number | undefined,
  parts: number,
  finest = 0,
): [number, number] {
  if (min !== undefined && max !== undefined) return [min, max];
  let low = min ?? Math.min(Number.isFinite(least) ? least : 0, max ?? Infinity);
  let high = max ?? Math.max(greatest, low);
  const span = high - low;
  if (span <= Math.abs(low) * NOISE || round(span, NOISE_DECIMALS) === 0) {
    if (round(low, NOISE_DECIMALS) === 0) low = high = min ?? max ?? 0;
    const room = Math.abs(low) / 10 || 1;
    if (min === undefined && (low !== 0 || max !== undefined)) low -= room;
    if (max === undefined) high += room;
  }
  const interval = Math.max(roundInterval(subtract(high, low), parts), finest);
  const first = Math.floor(divide(low, interval) + 1e-9);
  const last = Math.max(Math.ceil(divide(high, interval) - 1e-9), first + 1);
  return [min ?? multiply(first, interval), max ?? multiply(last, interval)];
}
