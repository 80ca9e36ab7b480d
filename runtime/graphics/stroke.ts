import { cosOf, lengthOf, sinOf } from './angles';
import { type Contour, stepsOfArc } from './contour';
import type { Point } from './rect';

export type LineCap = 'butt' | 'round' | 'square';
export type LineJoin = 'miter' | 'round' | 'bevel';

export interface StrokeStyle {
  /** Centred on the path; by default, 1. */
  readonly width?: number;
  /** By default, `butt`. */
  readonly cap?: LineCap;
  /** By default, `miter`. A miter longer than four times the width is cut to a bevel. */
  readonly join?: LineJoin;
  /** The lengths of dashes and gaps in turn. */
  readonly dash?: readonly number[];
}

const MITER_LIMIT = 4;
// Beyond this many, dashes are too fine or the line too long to tell them apart.
const MAX_DASHES = 20_000;

/** From a point, in a direction of length 1. */
interface Segment extends Point {
  readonly dx: number;
  readonly dy: number;
  readonly length: number;
}

function segmentsOf({ points, isClosed }: Contour): Segment[] {
  const segments: Segment[] = [];
  let [x = 0, y = 0] = points;
  for (let at = 2; at < points.length + (isClosed ? 2 : 0); at += 2) {
    const nextX = points[at % points.length] ?? 0;
    const nextY = points[(at + 1) % points.length] ?? 0;
    const length = lengthOf(nextX - x, nextY - y);
    if (length < 1e-6) continue;
    segments.push({ x, y, dx: (nextX - x) / length, dy: (nextY - y) / length, length });
    x = nextX;
    y = nextY;
  }
  return segments;
}

function reversed({ x, y, dx, dy, length }: Segment): Segment {
  return { x: x + dx * length, y: y + dy * length, dx: -dx, dy: -dy, length };
}

function dashesOf(contour: Contour, pattern: readonly number[]): Contour[] {
  const segments = segmentsOf(contour);
  const period = pattern.reduce((sum, length) => sum + length, 0);
  const count = (segments.reduce((sum, { length }) => sum + length, 0) / period) * pattern.length;
  if (!(count <= MAX_DASHES) || pattern.some((length) => length < 0) || segments.length === 0) return [contour];
  const dashes: Contour[] = [{ points: contour.points.slice(0, 2), isClosed: false }];
  let index = 0;
  let left = pattern[0] ?? 0;
  for (const { x, y, dx, dy, length } of segments) {
    for (; left < length; left += pattern[++index % pattern.length] ?? 0) {
      if (index % 2 === 1) dashes.push({ points: [], isClosed: false });
      dashes.at(-1)?.points.push(x + dx * left, y + dy * left);
    }
    left -= length;
    if (index % 2 === 0) dashes.at(-1)?.points.push(x + dx * length, y + dy * length);
  }
  return dashes;
}

/** Walks along the left of segments, half a width away. */
class Outline {
  readonly points: number[] = [];

  constructor(
    private readonly half: number,
    private readonly style: StrokeStyle,
  ) {}

  addSide(segments: readonly Segment[], isClosed: boolean): void {
    let before = isClosed ? segments.at(-1) : undefined;
    for (const segment of segments) {
      if (before) this.addJoin(before, segment);
      else this.addCap(segment);
      before = segment;
    }
  }

  private add({ x, y }: Point, offsetX: number, offsetY: number): void {
    this.points.push(x + offsetX * this.half, y + offsetY * this.half);
  }

  /** Goes round the start of a segment, from its right to its left. */
  private addCap(start: Segment): void {
    const { dx, dy } = start;
    const back = this.style.cap === 'square' ? 1 : 0;
    this.add(start, -dy - dx * back, dx - dy * back);
    if (this.style.cap === 'round') this.addArc(start, -dy, dx, -1);
    this.add(start, dy - dx * back, -dx - dy * back);
  }

  private addJoin(before: Segment, after: Segment): void {
    const { join = 'miter' } = this.style;
    const cross = before.dx * after.dy - before.dy * after.dx;
    const dot = before.dx * after.dx + before.dy * after.dy;
    const isInner = cross < 0;
    // Where the two sides meet, unless that lies past the middle of a segment or makes too long a spike.
    const meets = isInner
      ? -cross * this.half * 2 <= (1 + dot) * Math.min(before.length, after.length)
      : (1 - dot) * this.half < 0.05 * (1 + dot) || (join === 'miter' && (1 + dot) * MITER_LIMIT * MITER_LIMIT >= 2);
    if (meets) {
      this.add(after, (before.dy + after.dy) / (1 + dot), -(before.dx + after.dx) / (1 + dot));
      return;
    }
    this.add(after, before.dy, -before.dx);
    if (isInner) this.add(after, 0, 0);
    else if (join === 'round') this.addArc(after, before.dy, -before.dx, dot);
    this.add(after, after.dy, -after.dx);
  }

  /** Adds the points within a clockwise turn from the direction `x`, `y`, up to the angle whose cosine is `until`. */
  private addArc(centre: Point, x: number, y: number, until: number): void {
    const steps = 2 * stepsOfArc(this.half, 90);
    for (let step = 1; step < steps; step++) {
      const sin = sinOf((step * 180) / steps);
      const cos = cosOf((step * 180) / steps);
      if (cos <= until) return;
      this.add(centre, x * cos - y * sin, x * sin + y * cos);
    }
  }
}

/** The outline of a stroke, to be filled by the non-zero rule. */
export function strokeOf(contours: readonly Contour[], style: StrokeStyle): Contour[] {
  const { width = 1, dash } = style;
  if (!(width > 0)) return [];
  return (dash?.length ? contours.flatMap((contour) => dashesOf(contour, dash)) : contours).flatMap((contour) => {
    if (contour.points.length < 4) return [];
    const segments = segmentsOf(contour);
    const isClosed = contour.isClosed && segments.length > 1;
    // A line of no length is its two caps.
    const [x = 0, y = 0] = contour.points;
    if (segments.length === 0) segments.push({ x, y, dx: 1, dy: 0, length: 0 });
    const there = new Outline(width / 2, style);
    const back = isClosed ? new Outline(width / 2, style) : there;
    there.addSide(segments, isClosed);
    back.addSide(segments.map(reversed).reverse(), isClosed);
    return (isClosed ? [there, back] : [there]).map(({ points }) => ({ points, isClosed: true }));
  });
}
