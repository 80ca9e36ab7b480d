import { defineWidget } from '../descriptor';
import { enabled, options, rowFields, scrollToItem, selected, selectedColor, strings, typography } from './fields';

export const ListBox = defineWidget({
  help: 'A scrolling list of texts, of which one is selected. Arrow keys or an encoder move through the rows, and Enter selects.',
  category: 'Inputs',
  fields: {
    selected: selected(-1),
    options,
    items: strings,
    typography: typography('the items', 'Content'),
    ...rowFields,
    selectedColor,
    enabled,
  },
  events: {
    select: { help: 'The user chose a row, even the one that was selected. The value is its index.', value: 'number' },
  },
  commands: { scrollToItem },
  presets: [
    {
      label: 'List box',
      icon: 'format-list-bulleted',
      width: 180,
      height: 130,
      properties: { items: ['One', 'Two', 'Three', 'Four'], selected: 0 },
    },
  ],
});
