export type GraphMode = 'static' | 'scroll' | 'wrapAndClear' | 'wrapAndOverwrite';

/**
 * The points of a graph, counted from the left. All series have a value at every point; where one is missing it is
 * NaN, which leaves a gap.
 */
export class GraphData {
  count = 0;
  /** Since the last `clear`. */
  added = 0;
  /** In `scroll` mode each is a ring, so that adding a point moves none. */
  private readonly series: number[][] = [];
  /** In rising order. Evenly spaced points have none. */
  private xs: number[] | undefined;

  constructor(
    readonly mode: GraphMode,
    readonly capacity: number,
  ) {}

  get seriesCount(): number {
    return this.series.length;
  }

  /** How many points came before the one at the left end. A sweep always starts at 0. */
  get firstIndex(): number {
    return this.mode === 'wrapAndOverwrite' ? 0 : this.added - this.count;
  }

  /** The point that was added last. */
  get newest(): number {
    return this.mode === 'wrapAndOverwrite' ? (this.added - 1) % this.capacity : this.count - 1;
  }

  valueAt(series: number, point: number): number {
    const slot = this.mode === 'scroll' ? (this.added - this.count + point) % this.capacity : point;
    return this.series[series]?.[slot] ?? NaN;
  }

  /** Undefined for evenly spaced points. */
  xAt(point: number): number | undefined {
    return this.xs?.[point];
  }

  /** Appends a point, with a value for each series. */
  add(values: readonly number[]): void {
    const { mode, capacity } = this;
    const slot = mode === 'static' ? this.count : this.added % capacity;
    this.widen(values.length);
    this.series.forEach((column, index) => (column[slot] = finite(values[index])));
    this.added++;
    this.count = mode === 'static' || mode === 'wrapAndClear' ? slot + 1 : Math.min(this.added, capacity);
  }

  /** Puts a point where its x belongs, after any with the same x. `evenX` gives the x of points that had none. */
  insert(x: number, values: readonly number[], evenX: (point: number) => number): void {
    if (!Number.isFinite(x)) return;
    const xs = (this.xs ??= Array.from({ length: this.count }, (_, point) => evenX(point)));
    const at = firstPoint(this.count, (point) => (xs[point] ?? 0) > x);
    this.widen(values.length);
    xs.splice(at, 0, x);
    this.series.forEach((column, index) => column.splice(at, 0, finite(values[index])));
    this.added = ++this.count;
  }

  /** The least and the greatest value of some series; `[Infinity, -Infinity]` if they have none. */
  extent(series: Iterable<number>): [number, number] {
    let least = Infinity;
    let greatest = -Infinity;
    for (const index of series) {
      for (let point = 0; point < this.count; point++) {
        const value = this.valueAt(index, point);
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
    }
    return [least, greatest];
  }

  private widen(seriesCount: number): void {
    while (this.series.length < seriesCount) this.series.push(new Array<number>(this.count).fill(NaN));
  }
}

const finite = (value: number | undefined): number => (value !== undefined && Number.isFinite(value) ? value : NaN);

/** The first of `count` points that passes a test which all later ones pass too; `count` if none does. */
export function firstPoint(count: number, passes: (point: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
