import { color, integer } from '../../fields/builders';
import { defineWidget } from '../descriptor';
import { fitFields } from './fields';

const side = { min: 1, max: 4096, unit: 'px', group: 'Look' } as const;

export const Drawing = defineWidget({
  help: 'A sheet of pixels that your code fills, and that keeps them: `paint` draws on it, and `setPixels` copies from a camera or sensor.',
  category: 'Pictures',
  fields: {
    color: color('Lies behind what is drawn.', { default: 'surface', bindable: true, group: 'Look' }),
    columns: integer('The width of the sheet. Without it, that of the widget.', side),
    rows: integer('The height of the sheet. Without it, that of the widget.', side),
    ...fitFields('stretch'),
  },
  events: {
    penDown: { help: 'A finger came down. Code gets the point, in the pixels of the sheet.' },
    penMove: { help: 'The finger moved. Code gets the point.' },
    penUp: { help: 'The finger left. Code gets the point.' },
  },
  commands: { clear: { help: 'Wipes the sheet.' } },
  presets: [
    { label: 'Drawing', icon: 'brush-outline', width: 140, height: 96 },
    {
      label: 'Pixel data',
      icon: 'checkerboard',
      width: 128,
      height: 96,
      properties: { columns: 32, rows: 24, smooth: false },
    },
  ],
});
