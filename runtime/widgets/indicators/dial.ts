import type { Resources } from '../../core/resources';
import { cosOf, sinOf } from '../../graphics/angles';
import type { Path } from '../../graphics/path';
import type { Point, Rect, Size } from '../../graphics/rect';
import { Transform } from '../../graphics/transform';
import type { TextSource } from '../../text/definitions';
import { polar } from '../shapes/outlines';
import { boxAround, centeredLabel, type Label } from './labels';

// What gauges and clocks share. Angles are in degrees: 0 is up, and 90 is right.

/** Adds a mark that points at the centre, between two distances from it. */
export function addMark(
  path: Path,
  center: Readonly<Point>,
  inner: number,
  outer: number,
  degrees: number,
  width: number,
): void {
  const from = polar(center, inner, degrees);
  const to = polar(center, outer, degrees);
  path.polygon([
    polar(from, width / 2, degrees - 90),
    polar(to, width / 2, degrees - 90),
    polar(to, width / 2, degrees + 90),
    polar(from, width / 2, degrees + 90),
  ]);
}

/** A label that just touches a circle from the inside. */
export function labelWithin(
  resources: Resources,
  source: TextSource,
  center: Readonly<Point>,
  radius: number,
  degrees: number,
): Label {
  const box = boxAround(resources, source);
  // Figures fill about two thirds of their line.
  const reach = (Math.abs(sinOf(degrees)) * box.width) / 2 + (Math.abs(cosOf(degrees)) * box.height) / 3;
  const { x, y } = polar(center, radius - reach, degrees);
  return centeredLabel(source, box, x, y);
}

/** Puts the pivot of a picture that points up on `center`, and turns the picture about it. */
export function pointerTransform(
  picture: Size,
  pivotX: number | undefined,
  pivotY: number | undefined,
  center: Readonly<Point>,
  degrees: number,
): Transform {
  return Transform.IDENTITY.translate(-(pivotX ?? picture.width / 2), -(pivotY ?? picture.height))
    .rotate(degrees)
    .translate(center.x, center.y);
}

/** The pixels within `margin` of the part of a ring between two angles. */
export function boundsOfSector(
  center: Readonly<Point>,
  inner: number,
  outer: number,
  from: number,
  to: number,
  margin: number,
): Rect {
  const points = [from, to].flatMap((degrees) => [polar(center, inner, degrees), polar(center, outer, degrees)]);
  for (let turn = Math.ceil(from / 90), left = 5; turn * 90 < to && left > 0; turn++, left--)
    points.push(polar(center, outer, turn * 90));
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const x = Math.floor(Math.min(...xs) - margin);
  const y = Math.floor(Math.min(...ys) - margin);
  return { x, y, width: Math.ceil(Math.max(...xs) + margin) - x, height: Math.ceil(Math.max(...ys) + margin) - y };
}
