import { choice, color, list, number, object, reference } from '../../fields/builders';
import { MAX_COORDINATE, offset } from '../descriptor';

/** A place in the widget, which may lie between pixels; without `initial` it is optional. */
export const coordinate = (help: string, group: string, initial?: number) =>
  number(help, { default: initial, min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: 'px', bindable: true, group });

/** A length that need not be whole; without `initial` it is optional. */
export const measure = (help: string, group: string, initial?: number) =>
  number(help, { default: initial, min: 0, max: MAX_COORDINATE, unit: 'px', group });

export const angle = (help: string, group: string, initial: number) =>
  number(help, { default: initial, unit: '°', bindable: true, group });

export const cap = (group: string, initial: 'butt' | 'round') =>
  choice(
    ['butt', 'round', 'square', 'triangle'],
    'The shape of the ends. `butt` stops at the end point; the others reach half the width further.',
    { default: initial, group },
  );

export const gradientFields = {
  gradientColor: color('Makes the fill a gradient from `color` to this one.', { bindable: true, group: 'Gradient' }),
  gradientType: choice(['linear', 'radial'], 'A radial gradient runs from the middle outwards.', {
    default: 'linear',
    group: 'Gradient',
  }),
  gradientAngle: number('The way in which a linear gradient runs: 0 is up, 90 right and 180 down.', {
    default: 180,
    unit: '°',
    group: 'Gradient',
  }),
  gradientStops: list(
    object(
      {
        at: number('How far along the gradient it lies.', { required: true, min: 0, max: 100, unit: '%' }),
        color: color('The colour there.', { required: true }),
      },
      'A colour on the way.',
    ),
    'Further colours between the first and the last.',
    { group: 'Gradient' },
  ),
};

/** What a shape can be filled with in place of its colour. */
export const paintFields = {
  ...gradientFields,
  image: reference('image', 'Shows through the shape, in place of its colour.', { group: 'Images' }),
  imageX: offset('The left edge of `image` in the widget.', 'Images'),
  imageY: offset('The top edge of `image` in the widget.', 'Images'),
};

export const lineFields = (lineWidth: number) => ({
  startX: coordinate('The x of the start. Without it, at the left edge.', 'Shape'),
  startY: coordinate('The y of the start. Without it, half way down.', 'Shape'),
  endX: coordinate('The x of the end. Without it, at the right edge.', 'Shape'),
  endY: coordinate('The y of the end. Without it, half way down.', 'Shape'),
  lineWidth: measure('The thickness of the line.', 'Shape', lineWidth),
});

export const centerFields = (group: string) => ({
  centerX: coordinate('The x of the centre. Without it, the middle of the widget.', group),
  centerY: coordinate('The y of the centre. Without it, the middle of the widget.', group),
});

export const arcFields = (lineWidth: number, startAngle: number, endAngle: number) => ({
  ...centerFields('Shape'),
  radius: measure('From the centre to the middle of the line. Without it, as large as fits.', 'Shape'),
  lineWidth: measure('The thickness of the line; 0 fills the shape, as a disc or a slice of pie.', 'Shape', lineWidth),
  startAngle: angle('Where the arc starts: 0 is at the top, and 90 at the right.', 'Shape', startAngle),
  endAngle: angle('Where the arc ends. Below `startAngle`, the arc runs anticlockwise.', 'Shape', endAngle),
});
