// Shapes with no anti-aliasing, as runs of whole pixels. A shape names each of its pixels once, unless it crosses itself.
import type { Point, Rect } from './rect';
import type { Surface } from './surface';

export type PutRun = (x: number, y: number, length: number) => void;

/** Leaves out the last pixel, and walks only the steps that can lie within `window`. */
function lineRuns(from: Readonly<Point>, to: Readonly<Point>, window: Readonly<Rect>, put: PutRun): void {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  const [start, sign, low, size] =
    steps === Math.abs(dx)
      ? [from.x, Math.sign(dx), window.x, window.width]
      : [from.y, Math.sign(dy), window.y, window.height];
  const first = Math.max(sign > 0 ? low - start : start - low - size, 0);
  for (let step = first; step < Math.min(steps, first + size + 1); step++)
    put(Math.round(from.x + (dx * step) / steps), Math.round(from.y + (dy * step) / steps), 1);
}

export function polylineRuns(
  points: readonly Readonly<Point>[],
  isClosed: boolean,
  window: Readonly<Rect>,
  put: PutRun,
): void {
  const pixels = points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  const first = pixels[0];
  const last = pixels.at(-1);
  if (!first || !last) return;
  pixels.forEach((from, index) => lineRuns(from, pixels[index + 1] ?? (isClosed ? first : last), window, put));
  const isAt = ({ x, y }: Point): boolean => x === first.x && y === first.y;
  if (pixels.every(isAt) || (!isClosed && !isAt(last))) put(last.x, last.y, 1);
}

/** How many pixels an ellipse reaches to either side of its middle, `row` rows from it; -1 where it has none. */
function reachOf(radiusX: number, radiusY: number, row: number): number {
  if (radiusX < 0 || Math.abs(row) > radiusY) return -1;
  const share = row / (radiusY + 0.5);
  return Math.floor((radiusX + 0.5) * Math.sqrt(1 - share * share) - 1e-9);
}

/** The rim of an ellipse, `thickness` deep; all of it if that is infinite. */
export function ellipseRuns(
  { x, y }: Readonly<Point>,
  radiusX: number,
  radiusY: number,
  thickness: number,
  window: Readonly<Rect>,
  put: PutRun,
): void {
  const last = Math.min(radiusY, window.y + window.height - y);
  for (let row = Math.max(-radiusY, window.y - y); row <= last; row++) {
    const outer = reachOf(radiusX, radiusY, row);
    // The hole ends where the rim would otherwise have a gap to the next row.
    const whole = Math.min(outer - 1, reachOf(radiusX, radiusY, Math.abs(row) + 1));
    const hole = thickness === 1 ? whole : Math.min(whole, reachOf(radiusX - thickness, radiusY - thickness, row));
    if (hole < 0) put(x - outer, y + row, 2 * outer + 1);
    else for (const start of [x - outer, x + hole + 1]) put(start, y + row, outer - hole);
  }
}

/** The pixels within `window` that have the colour of `start`, and that it reaches by steps across and down. */
export function floodRuns(
  surface: Surface,
  start: Readonly<Point>,
  window: Readonly<Rect>,
): [number, number, number][] {
  const color = surface.pixelAt(start.x, start.y);
  const seen = new Uint8Array(window.width * window.height);
  const indexOf = (x: number, y: number): number => (y - window.y) * window.width + x - window.x;
  const isOpen = (x: number, y: number): boolean =>
    x >= window.x && x < window.x + window.width && seen[indexOf(x, y)] === 0 && surface.pixelAt(x, y) === color;
  const runs: [number, number, number][] = [];
  const seeds = [start];
  for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
    const { y } = seed;
    if (!isOpen(seed.x, y)) continue;
    let left = seed.x;
    let right = seed.x + 1;
    while (isOpen(left - 1, y)) left--;
    while (isOpen(right, y)) right++;
    seen.fill(1, indexOf(left, y), indexOf(right, y));
    runs.push([left, y, right - left]);
    for (const row of [y - 1, y + 1]) {
      for (let x = left; x < right; x++)
        if (isOpen(x, row) && (x === left || !isOpen(x - 1, row))) seeds.push({ x, y: row });
    }
  }
  return runs;
}
