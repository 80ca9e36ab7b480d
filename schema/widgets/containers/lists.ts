import { easing } from '../../fields/animation';
import { boolean, choice, color, integer } from '../../fields/builders';
import { defineWidget, items, itemTemplate, length, MAX_COORDINATE, offset, type WidgetNode } from '../descriptor';
import { enabled, options, place, scrollToItem, selected, typography } from '../inputs/fields';
import { dragSpeed, flickSpeed, overscroll, scrollbarFields, scrollPosition } from './fields';

const listFields = {
  itemTemplate: itemTemplate(
    'The component that shows an item. Its properties `index` and `selected` are set, and those named as the fields of the item, or `value`. Without it, each item is a row of text.',
    'Items',
  ),
  items: items('What the items show: strings, numbers, or objects with fields. Bind this to a list variable.', 'Items'),
  itemCount: integer('The number of items, where there are neither `items` nor `options`.', {
    default: 0,
    min: 0,
    bindable: true,
    group: 'Items',
  }),
  itemSize: integer('The length of an item along the list. Without it, that of the component, or 40.', {
    min: 1,
    max: MAX_COORDINATE,
    unit: 'px',
    group: 'Items',
  }),
  gap: length('The space between items.', 'Items', 0),
  typography: typography('rows of text', 'Items'),
  orientation: choice(['vertical', 'horizontal'], 'The way in which the items follow one another.', {
    default: 'vertical',
    group: 'Scrolling',
  }),
  circular: boolean('The first item follows the last, without end.', { default: false, group: 'Scrolling' }),
  easing: easing('The pace at which the items glide to rest.', 'cubicOut', 'Scrolling'),
  dragSpeed,
  flickSpeed,
  overscroll,
  enabled,
};

const events = {
  itemShown: {
    help: 'An item is about to come into view. Your code can fill `itemWidgets(index)` now.',
    value: 'number',
  },
  itemsChange: {
    help: 'An instance changed its item, through a property that is `twoWay`. Code gets the new `items`.',
  },
  settle: { help: 'The items came to rest.' },
} as const;

const refresh = { help: 'Fills the items in view again.' };

export const ScrollList = defineWidget({
  help: 'A list of any length. It makes only the items that are in view, and reuses them as it scrolls. Keys and the encoder move through the inputs inside the items, or where there are none, through the items.',
  category: 'Containers',
  fields: {
    selected: selected(-1, 'The index of the item that was last chosen; the first is 0, and -1 means none.'),
    ...listFields,
    position: scrollPosition('How far the list is scrolled.', 'scroll'),
    snap: boolean('Comes to rest only with an item at the start.', { default: false, group: 'Scrolling' }),
    paddingBefore: offset('The room before the first item, and before one that is snapped into place.', 'Items'),
    paddingAfter: offset('The room after the last item.', 'Items'),
    ...scrollbarFields,
  },
  events: {
    select: { help: 'The user chose an item. The value is its index.', value: 'number' },
    scroll: { help: 'The user scrolled. The value is the new `position`.', value: 'number' },
    ...events,
  },
  commands: { scrollToItem, refresh },
  presets: [
    {
      label: 'Scroll list',
      icon: 'view-list-outline',
      width: 200,
      height: 160,
      properties: { items: ['One', 'Two', 'Three', 'Four', 'Five', 'Six'] },
    },
  ],
});

export const ScrollWheel = defineWidget({
  help: 'Picks one of many items by turning them past a fixed place. It makes only the items that are in view. With nothing but an `itemCount` it shows numbers, as for a time or a date.',
  category: 'Containers',
  fields: {
    selected: selected(0, 'The index of the item in the fixed place; the first is 0.'),
    ...listFields,
    options,
    firstNumber: integer('For a wheel of numbers: that of the first item.', { default: 0, group: 'Items' }),
    numberStep: integer('For a wheel of numbers: from one to the next.', { default: 1, group: 'Items' }),
    digits: integer('For a wheel of numbers: the least digits, filled with zeros.', {
      default: 1,
      min: 1,
      max: 20,
      group: 'Items',
    }),
    selectedOffset: place(
      'From the start of the wheel to the selected item. Without it, that item is centred.',
      'Selection',
    ),
    selectedColor: color('The band behind the selected item.', { default: 'track', group: 'Selection' }),
    selectedTemplate: itemTemplate('Shows the items, or the parts of them, that are in the band.', 'Selection'),
    extraBefore: offset('Widens the band before the selected item.', 'Selection'),
    extraAfter: offset('Widens the band after the selected item.', 'Selection'),
    marginBefore: offset('With a `selectedTemplate`: a strip before the band in which nothing is shown.', 'Selection'),
    marginAfter: offset('With a `selectedTemplate`: a strip after the band in which nothing is shown.', 'Selection'),
  },
  events: { select: { help: 'The user turned to another item. The value is its index.', value: 'number' }, ...events },
  commands: { refresh },
  presets: [
    {
      label: 'Scroll wheel',
      icon: 'unfold-more-horizontal',
      width: 80,
      height: 160,
      properties: { itemCount: 60, digits: 2, circular: true },
    },
  ],
});

/** About how many instances of its template a list holds at a time, once it has items enough. */
export function itemsInView(list: WidgetNode, template: { width: number; height: number }): number {
  const fixed = (key: string, otherwise: number): number => (typeof list[key] === 'number' ? list[key] : otherwise);
  const along = list.orientation === 'horizontal' ? 'width' : 'height';
  const pitch = Math.max(fixed('itemSize', template[along]) + fixed('gap', 0), 1);
  return Math.ceil(fixed(along, 0) / pitch) + 1;
}
