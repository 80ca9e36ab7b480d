import type { Resources } from '../../core/resources';
import { Path } from '../../graphics/path';
import type { Point } from '../../graphics/rect';
import { addMark, labelWithin } from './dial';
import { type Label, numberSource } from './labels';

export interface FaceProps {
  marks: 'none' | 'hours' | 'minutes';
  numerals: 'none' | 'quarters' | 'hours';
  typography?: string;
}

export interface Face {
  readonly disc: Path;
  readonly rim: Path;
  readonly marks: Path;
  readonly numerals: readonly Label[];
}

/** Below this radius, sixty marks run together. */
const LEAST_RADIUS_FOR_MINUTES = 40;

export function faceOf(resources: Resources, props: FaceProps, center: Readonly<Point>, radius: number): Face {
  const { x, y } = center;
  const rimWidth = Math.max(radius / 50, 1);
  const marks = new Path();
  const numerals: Label[] = [];
  const hourMarkEnd = radius * (props.numerals === 'none' ? 0.76 : 0.83);
  for (let minute = 1; minute <= 60; minute++) {
    const degrees = minute * 6;
    const isHour = minute % 5 === 0;
    if (isHour && props.marks !== 'none')
      addMark(marks, center, hourMarkEnd, radius * 0.91, degrees, Math.max(radius / 28, 1.5));
    else if (props.marks === 'minutes' && radius >= LEAST_RADIUS_FOR_MINUTES)
      addMark(marks, center, radius * 0.86, radius * 0.91, degrees, Math.max(radius / 70, 1.1));
    if (props.numerals === 'none' || minute % (props.numerals === 'hours' ? 5 : 15) !== 0) continue;
    const source = numberSource(resources, { typography: props.typography }, minute / 5, 0);
    numerals.push(labelWithin(resources, source, center, radius * (props.marks === 'none' ? 0.88 : 0.78), degrees));
  }
  const rim = new Path().circle(x, y, radius).circle(x, y, radius - rimWidth, false);
  return { disc: new Path().circle(x, y, radius - rimWidth / 2), rim, marks, numerals };
}
