import { boolean, color, list, number, object } from '../../fields/builders';
import { isObject } from '../../fields/objects';
import { defineWidget, MAX_COORDINATE } from '../descriptor';
import { type Handle, numberOr, toTenth } from '../handles';
import { angle, coordinate, measure, paintFields } from './fields';
import { centerHandle, centerOf } from './geometry-handles';

interface Point {
  readonly x: number;
  readonly y: number;
}

const FEWEST_POINTS = 2;

const pointsOf = (...pairs: (readonly [number, number])[]): Point[] => pairs.map(([x, y]) => ({ x, y }));

function polygonHandles(widget: Readonly<Record<string, unknown>>): Handle[] {
  const points = (Array.isArray(widget.points) ? widget.points : [])
    .filter(isObject)
    .map(({ x, y }) => ({ x: numberOr(x, 0), y: numberOr(y, 0) }));
  const origin = centerOf(widget, 'origin');
  const scaleX = numberOr(widget.scaleX, 1);
  const scaleY = numberOr(widget.scaleY, 1);
  const radians = (numberOr(widget.angle, 0) * Math.PI) / 180;
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  const shown = ({ x, y }: Point): Point => ({
    x: origin.x + x * scaleX * cos - y * scaleY * sin,
    y: origin.y + x * scaleX * sin + y * scaleY * cos,
  });
  const stored = (x: number, y: number): Point => ({
    x: toTenth(((x - origin.x) * cos + (y - origin.y) * sin) / (scaleX || 1)),
    y: toTenth(((y - origin.y) * cos - (x - origin.x) * sin) / (scaleY || 1)),
  });
  const handles = points.flatMap((point, index): Handle[] => {
    const corner: Handle = {
      label: `Point ${index + 1}`,
      ...shown(point),
      moveTo: (x, y) => ({ points: points.with(index, stored(x, y)) }),
      removal: points.length > FEWEST_POINTS ? { points: points.toSpliced(index, 1) } : undefined,
    };
    const next = points[index + 1] ?? (widget.closed === false ? undefined : points[0]);
    if (!next) return [corner];
    const between: Handle = {
      label: `New point after ${index + 1}`,
      ...shown({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 }),
      inserts: true,
      moveTo: (x, y) => ({ points: points.toSpliced(index + 1, 0, stored(x, y)) }),
    };
    return [corner, between];
  });
  return [centerHandle(widget, 'Origin', 'origin'), ...handles];
}

export const Polygon = defineWidget({
  help: 'A shape with straight sides, filled or outlined, that can be turned and scaled about its origin.',
  category: 'Shapes',
  fields: {
    points: list(
      object(
        {
          x: number('To the right of the origin.', {
            required: true,
            min: -MAX_COORDINATE,
            max: MAX_COORDINATE,
            unit: 'px',
          }),
          y: number('Below the origin.', { required: true, min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: 'px' }),
        },
        'A corner.',
      ),
      'The corners in order, measured from the origin.',
      { group: 'Shape' },
    ),
    lineWidth: measure('Draws the outline this thick; 0 fills the shape.', 'Shape', 0),
    closed: boolean('Whether the outline returns from the last point to the first.', { default: true, group: 'Shape' }),
    originX: coordinate('The point that it turns and scales about. Without it, the middle of the widget.', 'Transform'),
    originY: coordinate('The point that it turns and scales about. Without it, the middle of the widget.', 'Transform'),
    angle: angle('Turns the shape clockwise, after scaling.', 'Transform', 0),
    scaleX: number('Stretches the shape sideways.', { default: 1, bindable: true, group: 'Transform' }),
    scaleY: number('Stretches the shape up and down.', { default: 1, bindable: true, group: 'Transform' }),
    color: color('The colour of the shape.', { default: 'accent', bindable: true, group: 'Look' }),
    ...paintFields,
  },
  commands: {
    rotateBy: { help: 'Turns the shape further, by degrees clockwise.', value: 'number' },
    scaleBy: { help: 'Multiplies both scales.', value: 'number' },
  },
  presets: [
    {
      label: 'Polygon',
      icon: 'vector-polygon',
      width: 72,
      height: 72,
      properties: { points: pointsOf([0, -35], [30, -17.5], [30, 17.5], [0, 35], [-30, 17.5], [-30, -17.5]) },
    },
    {
      label: 'Arrow',
      icon: 'navigation',
      width: 72,
      height: 72,
      properties: { points: pointsOf([0, -34], [22, 26], [0, 14], [-22, 26]), angle: 45 },
    },
    {
      label: 'Polyline',
      icon: 'vector-polyline',
      width: 100,
      height: 60,
      properties: { points: pointsOf([-46, 24], [-16, -14], [10, 14], [46, -24]), lineWidth: 4, closed: false },
    },
  ],
  handles: polygonHandles,
});
