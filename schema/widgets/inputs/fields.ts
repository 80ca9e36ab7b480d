import { boolean, color, integer, list, object, reference, string } from '../../fields/builders';
import { length, MAX_COORDINATE } from '../descriptor';

/** A position that the widget works out by itself unless it is given. */
export const place = (help: string, group: string) =>
  integer(help, { min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: 'px', group });

export const enabled = boolean('A disabled widget is dimmed, and takes neither touches nor the focus.', {
  default: true,
  bindable: true,
  group: 'Behaviour',
});

export const typography = (of: string, group: string) =>
  reference('typography', `The typography of ${of}. Without it, \`body\`.`, { group });

/** The fill, corners and border of a widget that is a box. */
export const frameFields = (fill: string, radius: number, borderWidth: number) => ({
  color: color('The fill.', { default: fill, bindable: true, group: 'Look' }),
  radius: length('The radius of the corners.', 'Look', radius),
  borderWidth: length('The thickness of the border, which lies inside the edge.', 'Look', borderWidth),
  borderColor: color('The colour of the border.', { default: 'outline', bindable: true, group: 'Look' }),
});

export const optionFields = {
  label: reference('text', 'The text of the row.'),
  icon: reference('icon', 'A built-in icon, drawn before the text.'),
  enabled: boolean('A disabled row is dimmed and cannot be chosen.', { default: true }),
};

export const options = list(object(optionFields, 'One row.'), 'The rows to choose from, as translated texts.', {
  group: 'Content',
});

export const strings = list(
  string('The text of one row.'),
  'Rows that are not translated, such as the names of networks. They follow the options. Bind this to a list variable.',
  {
    bindable: true,
    group: 'Content',
  },
);

/** With an `initial` of 0, something is always selected. */
export const selected = (initial: -1 | 0, help = 'The index of the selected row; the first is 0, and -1 means none.') =>
  integer(help, {
    default: initial,
    min: initial,
    bindable: true,
    changedBy: 'select',
    choiceLabels: 'options',
    group: 'Value',
  });

export const scrollToItem = { help: 'Brings the item with this index into view.', value: 'number' } as const;

/** The look of a widget that shows rows of text. */
export const rowFields = {
  ...frameFields('surface', 8, 1),
  rowHeight: integer('The height of each row.', {
    default: 40,
    min: 1,
    max: MAX_COORDINATE,
    unit: 'px',
    group: 'Look',
  }),
  textColor: color('The colour of texts and icons.', { default: 'text', group: 'Look' }),
};

export const selectedColor = color('The fill of the selected row.', { default: 'accent', group: 'Look' });
