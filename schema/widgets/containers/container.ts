import { boolean, choice, integer } from '../../fields/builders';
import { defineWidget, length } from '../descriptor';
import { frameFields } from '../inputs/fields';
import { clipCorners } from './fields';

const side = (name: string) => length(`The padding ${name}. Without it, \`padding\`.`, 'Padding');

export const Container = defineWidget({
  help: 'Groups widgets: they move, fade and hide together, and are clipped to it. It can also arrange them in a row, a column or a grid, and be a card with a fill and a border.',
  category: 'Containers',
  fields: {
    layout: choice(
      ['none', 'row', 'column', 'grid'],
      'How the children are placed. With `none` each keeps its own position; otherwise they follow one another in order, and hidden ones leave no hole.',
      { default: 'none', group: 'Arrangement' },
    ),
    columns: integer(
      'The number of columns of a grid. They share the width equally; each row is as high as its highest child.',
      {
        default: 2,
        min: 1,
        max: 1000,
        group: 'Arrangement',
      },
    ),
    gap: length('The space between neighbours.', 'Arrangement', 0),
    justify: choice(
      ['start', 'center', 'end', 'spaceBetween', 'spaceEvenly', 'stretch'],
      'How spare room is used along a row or a column, and between the rows of a grid. `stretch` gives each the same share of the whole.',
      { default: 'start', group: 'Arrangement' },
    ),
    align: choice(
      ['start', 'center', 'end', 'stretch'],
      'Where each child stands across the row or column, or in its cell of the grid.',
      {
        default: 'start',
        group: 'Arrangement',
      },
    ),
    autoSize: choice(['none', 'width', 'height', 'both'], 'Makes the container as large as its children need.', {
      default: 'none',
      group: 'Arrangement',
    }),
    padding: length('The space between the edge and arranged children.', 'Padding', 0),
    paddingLeft: side('on the left'),
    paddingTop: side('at the top'),
    paddingRight: side('on the right'),
    paddingBottom: side('at the bottom'),
    ...frameFields('transparent', 0, 0),
    clipCorners,
    cached: boolean(
      'Keeps a picture of the children, and draws that until one of them changes. It makes moving or fading many widgets cheap, and costs the memory for the picture. There is none of a container longer than 8192 px.',
      { default: false, group: 'Look' },
    ),
  },
  hasChildren: true,
  presets: [
    { label: 'Container', icon: 'group', width: 160, height: 120 },
    { label: 'Card', icon: 'card-text-outline', width: 160, height: 120, properties: { color: 'surface', radius: 12 } },
    {
      label: 'Row',
      icon: 'view-column-outline',
      width: 240,
      height: 56,
      properties: { layout: 'row', gap: 8, align: 'center' },
    },
    { label: 'Column', icon: 'view-agenda-outline', width: 160, height: 160, properties: { layout: 'column', gap: 8 } },
    { label: 'Grid', icon: 'view-grid-outline', width: 200, height: 160, properties: { layout: 'grid', gap: 8 } },
  ],
});
