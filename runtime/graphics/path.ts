import { cosOf, lengthOf, sinOf } from './angles';
import { type Contour, stepsOfArc, TOLERANCE } from './contour';
import type { Point, Rect } from './rect';
import { type LineCap, strokeOf, type StrokeStyle } from './stroke';
import type { Transform } from './transform';

export type FillRule = 'nonZero' | 'evenOdd';

// Keeps 256ths of a pixel, and their differences, within 32 bits.
const FAR = 1 << 21;

function stepsOfCurve(bendX: number, bendY: number): number {
  return Math.min(Math.max(Math.ceil(Math.sqrt(lengthOf(bendX, bendY) / (4 * TOLERANCE))), 1), 256);
}

const limited = (value: number): number => Math.min(Math.max(value, -FAR), FAR);

/**
 * An outline to fill or stroke. Whole coordinates are the corners of pixels. Angles are in degrees, clockwise from
 * 12 o'clock. A path that is kept from frame to frame is quicker to draw than a new one.
 */
export class Path {
  /** @internal */
  contours: Contour[] = [];
  /** What the next line is added to. */
  private open: Contour | undefined;
  private x = 0;
  private y = 0;
  private prepared: { readonly edges: Int32Array; readonly bounds: Rect } | undefined;
  private stroke: { readonly style: StrokeStyle; readonly path: Path } | undefined;

  moveTo(x: number, y: number): this {
    this.open = { points: [], isClosed: false };
    this.contours.push(this.open);
    return this.lineTo(x, y);
  }

  /** A point that is not a number is left out. */
  lineTo(x: number, y: number): this {
    if (Number.isNaN(x) || Number.isNaN(y)) return this;
    if (!this.open) return this.contours.length === 0 ? this.moveTo(x, y) : this.moveTo(this.x, this.y).lineTo(x, y);
    this.x = limited(x);
    this.y = limited(y);
    this.open.points.push(this.x, this.y);
    this.prepared = this.stroke = undefined;
    return this;
  }

  quadraticTo(controlX: number, controlY: number, x: number, y: number): this {
    const { x: startX, y: startY } = this;
    const steps = stepsOfCurve(startX - 2 * controlX + x, startY - 2 * controlY + y);
    for (let step = 1; step < steps; step++) {
      const t = step / steps;
      const s = 1 - t;
      this.lineTo(s * s * startX + 2 * s * t * controlX + t * t * x, s * s * startY + 2 * s * t * controlY + t * t * y);
    }
    return this.lineTo(x, y);
  }

  cubicTo(firstX: number, firstY: number, secondX: number, secondY: number, x: number, y: number): this {
    const { x: startX, y: startY } = this;
    const steps = Math.max(
      stepsOfCurve(3 * (startX - 2 * firstX + secondX), 3 * (startY - 2 * firstY + secondY)),
      stepsOfCurve(3 * (firstX - 2 * secondX + x), 3 * (firstY - 2 * secondY + y)),
    );
    for (let step = 1; step < steps; step++) {
      const t = step / steps;
      const s = 1 - t;
      this.lineTo(
        s * s * s * startX + 3 * s * s * t * firstX + 3 * s * t * t * secondX + t * t * t * x,
        s * s * s * startY + 3 * s * s * t * firstY + 3 * s * t * t * secondY + t * t * t * y,
      );
    }
    return this.lineTo(x, y);
  }

  /** Joins the end to the start. */
  close(): this {
    const { open } = this;
    if (!open) return this;
    open.isClosed = true;
    [this.x = 0, this.y = 0] = open.points;
    this.open = this.stroke = undefined;
    return this;
  }

  /** Goes on with a line to the start of an arc about `x`, `y`. It runs anticlockwise if `to` is less than `from`. */
  arc(x: number, y: number, radius: number, from: number, to: number): this {
    return this.ellipticArc(x, y, radius, radius, from, to);
  }

  ellipticArc(x: number, y: number, radiusX: number, radiusY: number, from: number, to: number): this {
    const sweep = Math.min(Math.max(to - from, -360), 360);
    const radius = Math.max(radiusX, radiusY);
    // Whole quarters get the same points each, which keeps circles symmetric.
    const steps =
      sweep % 90 === 0 && sweep !== 0 ? Math.abs(sweep / 90) * stepsOfArc(radius, 90) : stepsOfArc(radius, sweep);
    if (!this.open) this.moveTo(NaN, NaN);
    for (let step = 0; step <= steps; step++) {
      const angle = from + (sweep * step) / steps;
      this.lineTo(x + radiusX * sinOf(angle), y - radiusY * cosOf(angle));
    }
    return this;
  }

  /** Adds the outline of a thick arc, `width` wide and centred on `radius`, to be filled. */
  arcBand(x: number, y: number, radius: number, width: number, from: number, to: number, cap: LineCap = 'butt'): this {
    if (!(width > 0)) return this;
    const half = width / 2;
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const inner = Math.max(radius - half, 0);
    if (end - start >= 360) return this.circle(x, y, radius + half).circle(x, y, inner, false);
    const addCap = (angle: number, side: 1 | -1): void => {
      const sin = sinOf(angle);
      const cos = cosOf(angle);
      const capX = x + radius * sin;
      const capY = y - radius * cos;
      const facing = side > 0 ? angle : angle + 180;
      if (cap === 'round') this.arc(capX, capY, half, facing, facing + 180);
      if (cap !== 'square') return;
      this.lineTo(capX + side * half * (cos + sin), capY + side * half * (sin - cos));
      this.lineTo(capX + side * half * (cos - sin), capY + side * half * (sin + cos));
    };
    this.open = undefined;
    this.arc(x, y, radius + half, start, end);
    addCap(end, 1);
    this.arc(x, y, inner, end, start);
    addCap(start, -1);
    return this.close();
  }

  /** One that runs the other way round cuts a hole. */
  circle(x: number, y: number, radius: number, clockwise = true): this {
    return this.ellipse(x, y, radius, radius, clockwise);
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number, clockwise = true): this {
    this.open = undefined;
    return this.ellipticArc(x, y, radiusX, radiusY, 0, clockwise ? 360 : -360).close();
  }

  rect(x: number, y: number, width: number, height: number): this {
    return this.moveTo(x, y)
      .lineTo(x + width, y)
      .lineTo(x + width, y + height)
      .lineTo(x, y + height)
      .close();
  }

  roundedRect(x: number, y: number, width: number, height: number, radius: number): this {
    const r = Math.min(radius, width / 2, height / 2);
    if (!(r > 0)) return this.rect(x, y, width, height);
    this.open = undefined;
    return this.arc(x + width - r, y + r, r, 0, 90)
      .arc(x + width - r, y + height - r, r, 90, 180)
      .arc(x + r, y + height - r, r, 180, 270)
      .arc(x + r, y + r, r, 270, 360)
      .close();
  }

  polyline(points: readonly Readonly<Point>[]): this {
    this.moveTo(NaN, NaN);
    for (const { x, y } of points) this.lineTo(x, y);
    return this;
  }

  polygon(points: readonly Readonly<Point>[]): this {
    return this.polyline(points).close();
  }

  /** A smooth curve through all the points (Catmull-Rom). */
  spline(points: readonly Readonly<Point>[]): this {
    points.forEach((to, index) => {
      const from = points[index - 1];
      if (!from) return void this.moveTo(to.x, to.y);
      const before = points[index - 2] ?? from;
      const after = points[index + 1] ?? to;
      const firstX = from.x + (to.x - before.x) / 6;
      const firstY = from.y + (to.y - before.y) / 6;
      this.cubicTo(firstX, firstY, to.x - (after.x - from.x) / 6, to.y - (after.y - from.y) / 6, to.x, to.y);
    });
    return this;
  }

  /** A new path. Curves are flattened as they are added, so one that is much enlarged shows its corners. */
  transformed(transform: Transform): Path {
    const path = new Path();
    for (const { points, isClosed } of this.contours) {
      path.moveTo(NaN, NaN);
      for (let at = 0; at < points.length; at += 2) {
        const { x, y } = transform.apply(points[at] ?? 0, points[at + 1] ?? 0);
        path.lineTo(x, y);
      }
      if (isClosed) path.close();
    }
    return path;
  }

  /** The outline of the path's stroke, to fill, measure or hit. Do not add to it. */
  stroked(style: StrokeStyle = {}): Path {
    const known = this.stroke?.style;
    const isSame = known?.width === style.width && known?.cap === style.cap && known?.join === style.join;
    if (this.stroke && isSame && known?.dash?.join() === style.dash?.join()) return this.stroke.path;
    const path = new Path();
    path.contours = strokeOf(this.contours, style);
    this.stroke = { style: { ...style, dash: style.dash?.slice() }, path };
    return path;
  }

  /** The pixels that a fill touches. */
  bounds(): Readonly<Rect> {
    return this.prepare().bounds;
  }

  contains(x: number, y: number, rule: FillRule = 'nonZero'): boolean {
    const { edges } = this.prepare();
    let winding = 0;
    for (let at = 0; at < edges.length; at += 4) {
      const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = edges.subarray(at, at + 4);
      const crosses = y0 <= y * 256 !== y1 <= y * 256;
      if (crosses && x0 + ((x1 - x0) * (y * 256 - y0)) / (y1 - y0) <= x * 256) winding += y0 < y1 ? 1 : -1;
    }
    return (rule === 'evenOdd' ? winding % 2 : winding) !== 0;
  }

  /** @internal The edges that are not level, as the kernels take them. */
  get edges(): Int32Array {
    return this.prepare().edges;
  }

  private prepare(): { readonly edges: Int32Array; readonly bounds: Rect } {
    if (this.prepared) return this.prepared;
    const edges = new Int32Array(this.contours.reduce((count, { points }) => count + points.length * 2, 0));
    let count = 0;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (const { points } of this.contours) {
      let fromX = Math.round(limited(points.at(-2) ?? 0) * 256);
      let fromY = Math.round(limited(points.at(-1) ?? 0) * 256);
      for (let at = 0; at < points.length; at += 2) {
        const x = Math.round(limited(points[at] ?? 0) * 256);
        const y = Math.round(limited(points[at + 1] ?? 0) * 256);
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x);
        bottom = Math.max(bottom, y);
        if (y !== fromY) {
          edges[count++] = fromX;
          edges[count++] = fromY;
          edges[count++] = x;
          edges[count++] = y;
        }
        fromX = x;
        fromY = y;
      }
    }
    // Of no points, the bounds are infinite, and shifting makes them 0.
    const x = left >> 8;
    const y = top >> 8;
    const bounds = { x, y, width: ((right + 255) >> 8) - x, height: ((bottom + 255) >> 8) - y };
    return (this.prepared = { edges: edges.subarray(0, count), bounds });
  }
}
