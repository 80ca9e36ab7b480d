import type { Point } from '../graphics/rect';

/** Maps a touch to the panel: `x' = a x + b y + c` and `y' = d x + e y + f`. It covers offset, scale, turning and skew. */
export type Calibration = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type ThreePoints = readonly [Point, Point, Point];

export function calibrated([a, b, c, d, e, f]: Calibration, { x, y }: Readonly<Point>): Point {
  return { x: Math.round(a * x + b * y + c), y: Math.round(d * x + e * y + f) };
}

/** The mapping that takes three touches to three points of the panel; undefined if the touches lie on one line. */
export function calibrationFrom([origin, second, third]: ThreePoints, targets: ThreePoints): Calibration | undefined {
  const x1 = second.x - origin.x;
  const y1 = second.y - origin.y;
  const x2 = third.x - origin.x;
  const y2 = third.y - origin.y;
  const determinant = x1 * y2 - x2 * y1;
  if (determinant === 0) return undefined;
  const solve = (axis: keyof Point): [number, number, number] => {
    const first = targets[0][axis];
    const rise1 = targets[1][axis] - targets[0][axis];
    const rise2 = targets[2][axis] - targets[0][axis];
    const byX = (rise1 * y2 - rise2 * y1) / determinant;
    const byY = (x1 * rise2 - x2 * rise1) / determinant;
    return [byX, byY, first - byX * origin.x - byY * origin.y];
  };
  return [...solve('x'), ...solve('y')];
}
