import { cosOf, lengthOf, sinOf } from '../../graphics/angles';
import { stepsOfArc } from '../../graphics/contour';
import { Path } from '../../graphics/path';
import type { Point } from '../../graphics/rect';

export type LineCap = 'butt' | 'round' | 'square' | 'triangle';

interface Sized {
  width: number;
  height: number;
}

export interface LineGeometry extends Sized {
  startX?: number;
  startY?: number;
  endX?: number;
  endY?: number;
  lineWidth: number;
  cap: LineCap;
}

export interface Centered extends Sized {
  centerX?: number;
  centerY?: number;
}

export interface ArcGeometry extends Centered {
  radius?: number;
  /** 0 fills the shape. */
  lineWidth: number;
  startAngle: number;
  endAngle: number;
  cap: LineCap;
}

export function endsOf({ width, height, startX, startY, endX, endY, lineWidth, cap }: LineGeometry): [Point, Point] {
  const inset = cap === 'butt' ? 0 : lineWidth / 2;
  return [
    { x: startX ?? inset, y: startY ?? height / 2 },
    { x: endX ?? width - inset, y: endY ?? height / 2 },
  ];
}

export function centerOf({ width, height, centerX, centerY }: Centered): Point {
  return { x: centerX ?? width / 2, y: centerY ?? height / 2 };
}

export function radiusOf({ width, height, radius, lineWidth }: ArcGeometry): number {
  return radius ?? Math.max((Math.min(width, height) - lineWidth) / 2, 0);
}

/** The point at `distance` from `center`: up for 0 degrees, and right for 90. */
export function polar(center: Readonly<Point>, distance: number, degrees: number): Point {
  return { x: center.x + distance * sinOf(degrees), y: center.y - distance * cosOf(degrees) };
}

export function lineOutline(from: Readonly<Point>, to: Readonly<Point>, width: number, cap: LineCap): Path {
  if (cap !== 'triangle') return new Path().polyline([from, to]).stroked({ width, cap });
  const scale = width / 2 / (lengthOf(to.x - from.x, to.y - from.y) || Infinity);
  const x = (to.x - from.x) * scale;
  const y = (to.y - from.y) * scale;
  return new Path()
    .moveTo(from.x - y, from.y + x)
    .lineTo(from.x - x, from.y - y)
    .lineTo(from.x + y, from.y - x)
    .lineTo(to.x + y, to.y - x)
    .lineTo(to.x + x, to.y + y)
    .lineTo(to.x - y, to.y + x)
    .close();
}

/** The degrees from one corner of a flattened circle to the next. */
export const cornerAngleOf = (radius: number): number => 90 / stepsOfArc(radius, 90);

/** Its corners are those of the whole circle, so moving one end changes no pixel far from that end. */
function addArc(path: Path, center: Readonly<Point>, radius: number, from: number, to: number): void {
  const step = cornerAngleOf(radius);
  const way = Math.sign(to - from);
  const first = Math.floor((from * way) / step) + 1;
  const count = Math.ceil((to * way) / step) - first;
  for (let index = -1; index <= count; index++) {
    const { x, y } = polar(center, radius, index < 0 ? from : index < count ? (first + index) * step * way : to);
    path.lineTo(x, y);
  }
}

/** Goes clockwise round the end of a line that points at `degrees`. */
function addCap(path: Path, end: Readonly<Point>, half: number, degrees: number, cap: LineCap): void {
  if (cap === 'round') path.arc(end.x, end.y, half, degrees - 90, degrees + 90);
  const tip = polar(end, half, degrees);
  if (cap === 'triangle') path.lineTo(tip.x, tip.y);
  if (cap !== 'square') return;
  for (const { x, y } of [polar(tip, half, degrees - 90), polar(tip, half, degrees + 90)]) path.lineTo(x, y);
}

/** The part of a circle between two angles, in either order. */
export function arcOutline(geometry: ArcGeometry, oneEnd: number, otherEnd: number): Path {
  const { lineWidth, cap } = geometry;
  const center = centerOf(geometry);
  const radius = radiusOf(geometry);
  const half = lineWidth / 2;
  const path = new Path();
  const outer = radius + half;
  const inner = lineWidth > 0 ? Math.max(radius - half, 0) : 0;
  const sweep = Math.abs(otherEnd - oneEnd);
  if (!(sweep > 0)) return path;
  if (sweep >= 360) return path.circle(center.x, center.y, outer).circle(center.x, center.y, inner, false);
  const from = Math.min(oneEnd, otherEnd) % 360;
  const to = from + sweep;
  addArc(path, center, outer, from, to);
  addCap(path, polar(center, radius, to), half, to + 90, cap);
  addArc(path, center, inner, to, from);
  addCap(path, polar(center, radius, from), half, from - 90, cap);
  return path.close();
}
