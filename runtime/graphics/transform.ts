import { cosOf, sinOf } from './angles';
import type { Point, Rect } from './rect';

type Row = readonly [number, number, number];
type Matrix = readonly [...Row, ...Row, ...Row];

/** A flat picture turned in space. X runs right, Y down, and Z away from the viewer; angles are in degrees. */
export interface Perspective {
  /** Tips the bottom away. The turn about Z comes first, and this one last. */
  readonly angleX?: number;
  /** Brings the right side nearer. */
  readonly angleY?: number;
  /** Turns clockwise. */
  readonly angleZ?: number;
  readonly scale?: number;
  /** What the picture turns and grows about. The picture itself lies at a `z` of 0. */
  readonly origin?: Readonly<Point> & { readonly z?: number };
  /** By default, 1000 pixels in front of the origin. */
  readonly camera?: Readonly<Partial<Point>> & { readonly distance?: number };
}

const FAR = 1 << 20;

/** Takes points to others: moved, turned, scaled, or seen in perspective. Steps apply in the order they are written. */
export class Transform {
  static readonly IDENTITY = new Transform([1, 0, 0, 0, 1, 0, 0, 0, 1]);

  /** Takes a 3x3 matrix row by row, which is applied to the column x, y, 1. */
  constructor(readonly matrix: Matrix) {}

  static perspective({ angleX = 0, angleY = 0, angleZ = 0, scale = 1, origin, camera }: Perspective): Transform {
    const { x = 0, y = 0, z = 0 } = origin ?? {};
    const { x: eyeX = x, y: eyeY = y, distance = 1000 } = camera ?? {};
    const turned = (u: number, v: number, w: number): Row => {
      const u1 = cosOf(angleZ) * u - sinOf(angleZ) * v;
      const v1 = sinOf(angleZ) * u + cosOf(angleZ) * v;
      const u2 = cosOf(angleY) * u1 + sinOf(angleY) * w;
      const w2 = cosOf(angleY) * w - sinOf(angleY) * u1;
      return [u2, cosOf(angleX) * v1 - sinOf(angleX) * w2, sinOf(angleX) * v1 + cosOf(angleX) * w2];
    };
    const right = turned(scale, 0, 0);
    const down = turned(0, scale, 0);
    const corner = turned(-x * scale, -y * scale, -z * scale);
    const across: Row = [right[0], down[0], corner[0] + x - eyeX];
    const upright: Row = [right[1], down[1], corner[1] + y - eyeY];
    const depth: Row = [right[2] / distance, down[2] / distance, (corner[2] + z) / distance + 1];
    return new Transform([...across, ...upright, ...depth]).translate(eyeX, eyeY);
  }

  translate(x: number, y: number): Transform {
    return this.followedBy(new Transform([1, 0, x, 0, 1, y, 0, 0, 1]));
  }

  scale(x: number, y = x): Transform {
    return this.followedBy(new Transform([x, 0, 0, 0, y, 0, 0, 0, 1]));
  }

  /** Turns clockwise about a point, by default the origin. */
  rotate(degrees: number, x = 0, y = 0): Transform {
    const sin = sinOf(degrees);
    const cos = cosOf(degrees);
    return this.followedBy(new Transform([cos, -sin, x - cos * x + sin * y, sin, cos, y - sin * x - cos * y, 0, 0, 1]));
  }

  followedBy(next: Transform): Transform {
    const [a, b, c, d, e, f, g, h, i] = this.matrix;
    const row = (x: number, y: number, z: number): Row => [
      x * a + y * d + z * g,
      x * b + y * e + z * h,
      x * c + y * f + z * i,
    ];
    const m = next.matrix;
    return new Transform([...row(m[0], m[1], m[2]), ...row(m[3], m[4], m[5]), ...row(m[6], m[7], m[8])]);
  }

  /** Undefined if everything falls on a line. */
  inverse(): Transform | undefined {
    const [a, b, c, d, e, f, g, h, i] = this.matrix;
    const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
    if (determinant === 0 || !Number.isFinite(determinant)) return undefined;
    const row = (x: number, y: number, z: number): Row => [x / determinant, y / determinant, z / determinant];
    return new Transform([
      ...row(e * i - f * h, c * h - b * i, b * f - c * e),
      ...row(f * g - d * i, a * i - c * g, c * d - a * f),
      ...row(d * h - e * g, b * g - a * h, a * e - b * d),
    ]);
  }

  apply(x: number, y: number): Point {
    const m = this.matrix;
    const depth = m[6] * x + m[7] * y + m[8];
    return { x: (m[0] * x + m[1] * y + m[2]) / depth, y: (m[3] * x + m[4] * y + m[5]) / depth };
  }

  /** @internal The pixels that a bitmap of this size can touch, its soft edge included. */
  boundsOf(width: number, height: number): Rect {
    const m = this.matrix;
    let left = FAR;
    let top = FAR;
    let right = -FAR;
    let bottom = -FAR;
    for (let corner = 0; corner < 4; corner++) {
      const u = corner & 1 ? width + 0.5 : -0.5;
      const v = corner & 2 ? height + 0.5 : -0.5;
      // With a corner behind the camera, the picture runs to infinity.
      if (!(m[6] * u + m[7] * v + m[8] > 0)) return { x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR };
      const { x, y } = this.apply(u, v);
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    const x = Math.floor(Math.max(left, -FAR));
    const y = Math.floor(Math.max(top, -FAR));
    return { x, y, width: Math.ceil(Math.min(right, FAR)) - x, height: Math.ceil(Math.min(bottom, FAR)) - y };
  }

  /** @internal Whether it does no more than move by whole pixels. */
  get isShift(): boolean {
    const m = this.matrix;
    const isUnturned = m[0] === 1 && m[1] === 0 && m[3] === 0 && m[4] === 1 && m[6] === 0 && m[7] === 0 && m[8] === 1;
    return isUnturned && Number.isInteger(m[2]) && Number.isInteger(m[5]);
  }
}
