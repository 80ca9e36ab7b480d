import { add, divide, multiply, subtract } from '../../core/decimal';
import type { Color } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { Path } from '../../graphics/path';
import { type ArcGeometry, centerOf, radiusOf } from '../shapes/outlines';
import { addMark, labelWithin } from './dial';
import { decimalsOf, type Label, numberSource } from './labels';
import { areLegible } from './legibility';

export interface ScaleProps {
  /** 0 draws no scale. */
  divisions: number;
  subdivisions: number;
  scaleNumbers: boolean;
  scaleDecimals?: number;
  scaleTypography?: string;
  scaleColor: Color;
}

export interface Scale {
  readonly ticks: ReadonlyMap<Color, Path>;
  readonly labels: readonly Label[];
}

const MAX_TICKS = 720;
const USUAL_DECIMALS = 2;

/** Every label, or every second, or third, as room allows. A count that keeps the label at the end is preferred. */
function thinned(resources: Resources, labels: readonly Label[], divisions: number): readonly Label[] {
  const everyNth = (n: number) => labels.filter((_, index) => index % n === 0);
  const least = labels.findIndex((_, index) => areLegible(resources, everyNth(index + 1))) + 1;
  for (let n = least; n < 2 * least; n++)
    if (divisions % n === 0 && areLegible(resources, everyNth(n))) return everyNth(n);
  return everyNth(least);
}

/** The ticks and numbers that lie inside the arc of a gauge. */
export function scaleOf(
  resources: Resources,
  props: ScaleProps & ArcGeometry & { readonly min: number; readonly max: number },
  zoneColorAt: (value: number) => Color | undefined,
): Scale {
  const { min, max, startAngle, endAngle, lineWidth, scaleColor, scaleNumbers, scaleTypography } = props;
  const divisions = Math.round(props.divisions);
  const subdivisions = Math.max(Math.round(props.subdivisions), 1);
  const center = centerOf(props);
  const radius = radiusOf(props);
  const length = Math.max(radius / 10, 4);
  const outer = radius - lineWidth / 2 - length / 2;
  const count = Math.min(divisions * subdivisions, MAX_TICKS);
  // In a closed ring the last tick lies on the first.
  const last = count === 0 || Math.abs(endAngle - startAngle) >= 360 ? count - 1 : count;
  const range = subtract(max, min);
  const ofInterval = decimalsOf(range / divisions, USUAL_DECIMALS);
  const decimals = props.scaleDecimals ?? Math.max(ofInterval, decimalsOf(min, Math.max(ofInterval, USUAL_DECIMALS)));
  const ticks = new Map<Color, Path>();
  const labels: Label[] = [];
  for (let index = 0; index <= last; index++) {
    const value = add(min, divide(multiply(range, index), count));
    const degrees = startAngle + ((endAngle - startAngle) * index) / count;
    const isLong = index % subdivisions === 0;
    const color = zoneColorAt(value) ?? scaleColor;
    const path = ticks.get(color) ?? new Path();
    ticks.set(color, path);
    addMark(path, center, outer - (isLong ? length : length / 2), outer, degrees, isLong ? 2 : 1.25);
    if (!isLong || !scaleNumbers) continue;
    const source = numberSource(resources, { typography: scaleTypography }, value, decimals);
    labels.push(labelWithin(resources, source, center, outer - length * 1.4, degrees));
  }
  return { ticks, labels: thinned(resources, labels, divisions) };
}
