import { choice, color, integer, reference } from '../../fields/builders';
import { defineWidget, length } from '../descriptor';
import { type Handle, numberOr } from '../handles';
import { FIT_HELP, FITS, smooth } from './fields';

const shift = { default: 0, unit: 'px', bindable: true, group: 'Look' } as const;
const whole = (value: number): number => Math.max(Math.round(value), 0);

function sliceHandles(widget: Readonly<Record<string, unknown>>): Handle[] {
  if (widget.fit !== 'nineSlice') return [];
  const width = numberOr(widget.width, 0);
  const height = numberOr(widget.height, 0);
  return [
    {
      label: 'Top left slice',
      x: numberOr(widget.sliceLeft, 0),
      y: numberOr(widget.sliceTop, 0),
      moveTo: (x, y) => ({ sliceLeft: whole(x), sliceTop: whole(y) }),
    },
    {
      label: 'Bottom right slice',
      x: width - numberOr(widget.sliceRight, 0),
      y: height - numberOr(widget.sliceBottom, 0),
      moveTo: (x, y) => ({ sliceRight: whole(width - x), sliceBottom: whole(height - y) }),
    },
  ];
}

export const Image = defineWidget({
  help: 'A picture from `assets/images`: at its own size, scaled, tiled, or stretched with its corners kept.',
  category: 'Basics',
  fields: {
    image: reference(
      'image',
      'The picture. An SVG file is turned into pixels at its own size; to keep an enlarged one sharp, give it a `width` under `images` in project.json.',
      { group: 'Look' },
    ),
    fit: choice(
      [...FITS, 'tile', 'nineSlice'],
      `${FIT_HELP} \`tile\` repeats it. \`nineSlice\` keeps the corners and stretches what lies between them.`,
      { default: 'none', group: 'Look' },
    ),
    smooth: smooth('Look'),
    offsetX: integer('Moves the picture to the right. Animate it to scroll a tiled pattern.', shift),
    offsetY: integer('Moves the picture down.', shift),
    tint: color('Draws the shape of the picture in this one colour, as for an icon.', {
      bindable: true,
      group: 'Look',
    }),
    sliceLeft: length('The width of the left edge, which `nineSlice` does not stretch.', 'Nine-slice', 0),
    sliceTop: length('The height of the top edge.', 'Nine-slice', 0),
    sliceRight: length('The width of the right edge.', 'Nine-slice', 0),
    sliceBottom: length('The height of the bottom edge.', 'Nine-slice', 0),
  },
  presets: [
    { label: 'Image', icon: 'image-outline', width: 96, height: 96 },
    { label: 'Scaled image', icon: 'image-size-select-large', width: 140, height: 96, properties: { fit: 'contain' } },
    { label: 'Tiled image', icon: 'view-grid-outline', width: 140, height: 96, properties: { fit: 'tile' } },
    {
      label: 'Nine-slice image',
      icon: 'grid',
      width: 140,
      height: 96,
      properties: { fit: 'nineSlice', sliceLeft: 12, sliceTop: 12, sliceRight: 12, sliceBottom: 12 },
    },
  ],
  handles: sliceHandles,
});
