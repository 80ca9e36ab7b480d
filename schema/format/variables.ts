import { boolean, choice, color, list, listItem, number, record, reference, string, variant } from '../fields/builders';
import { type DataType, VALUE_TYPES } from '../fields/data-types';
import type { Fields, JsonPath, ValueOf } from '../fields/field';
import { own } from '../fields/objects';
import { idRule } from '../fields/names';

const START = 'The value at start.';
const NONE = 'The value at start. Without it, none.';

/** Variables and the properties of components have the same types. */
function typesWith<More extends Fields>(more: More) {
  return {
    number: {
      help: 'A number, kept within its range.',
      fields: {
        initial: number(START, { default: 0 }),
        min: number('The least value.'),
        max: number('The greatest value.'),
        ...more,
      },
    },
    boolean: { help: 'True or false.', fields: { initial: boolean(START, { default: false }), ...more } },
    string: { help: 'Free text.', fields: { initial: string(START, { default: '' }), ...more } },
    color: { help: 'A colour.', fields: { initial: color(START, { default: 'text' }), ...more } },
    text: { help: 'One of the translated texts.', fields: { initial: reference('text', NONE), ...more } },
    image: { help: 'One of the images.', fields: { initial: reference('image', NONE), ...more } },
    icon: { help: 'A built-in icon.', fields: { initial: reference('icon', NONE), ...more } },
    choice: {
      help: 'One of some named options, such as the modes of a machine.',
      fields: {
        options: list(string('An option.', { rule: idRule }), 'What it can be.', { required: true }),
        initial: string('The option at start. Without it, the first.', { rule: idRule }),
        labels: record(reference('text', 'The label.'), 'For each option, the text that shows it to the user.'),
        ...more,
      },
    },
    list: {
      help: 'A list of values, or of items with fields.',
      fields: {
        of: choice(VALUE_TYPES, 'The type of the items, if they have no fields.', { default: 'string' }),
        fields: record(choice(VALUE_TYPES, 'The type of the field.'), 'The fields of each item.', { keyRule: idRule }),
        initial: list(listItem('An item.'), 'The items at start.'),
        ...more,
      },
    },
  };
}

const note = string('What it is for.', { multiline: true });

const expr = string('Makes it computed: it always has the value of this expression, and cannot be set.', {
  isExpression: true,
});

const persist = boolean('Its value outlives a restart and a power cut.', { default: false });

export const variableField = variant('type', typesWith({ persist, expr, note }), 'The type of the variable.');

export const propertyField = variant(
  'type',
  typesWith({
    twoWay: boolean('A change made inside the component goes to the variable that the property is bound to.', {
      default: false,
    }),
    note,
  }),
  'The type of the property.',
);

export type Variable = ValueOf<typeof variableField>;

/** Variables that every app has, with their types. The app keeps them, and no action sets them. */
export const BUILT_IN_VARIABLES: Readonly<Record<string, DataType>> = {
  $language: 'language',
  $theme: 'theme',
  $screen: 'screen',
  $now: 'number',
};

/** `owner` is where it is declared, which a rename of an option needs. */
export function dataTypeOf(variable: Variable, owner?: JsonPath): DataType {
  if (variable.type === 'choice') return { options: variable.options, labels: variable.labels, owner };
  if (variable.type !== 'list') return variable.type;
  const { fields = {}, of = 'string' } = variable;
  return { items: Object.keys(fields).length > 0 ? fields : of };
}

export function variableTypeOf(
  { variables }: { variables?: Readonly<Record<string, Variable>> },
  name: string,
): DataType | undefined {
  const variable = own(variables, name);
  return own(BUILT_IN_VARIABLES, name) ?? (variable && dataTypeOf(variable, ['settings', 'variables', name]));
}
