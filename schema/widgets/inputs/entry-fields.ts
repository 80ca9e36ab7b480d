import { boolean, choice, color, integer, number, reference, string } from '../../fields/builders';
import { defineWidget } from '../descriptor';
import { checkOrder } from '../indicators/fields';
import { enabled, frameFields, typography } from './fields';

const entryFields = (alignment: 'start' | 'end') => ({
  typography: typography('what is typed', 'Text'),
  alignment: choice(['start', 'center', 'end'], 'Where a text that fits stands.', {
    default: alignment,
    group: 'Text',
  }),
  textColor: color('The colour of what is typed.', { default: 'text', group: 'Text' }),
  ...frameFields('surface', 8, 1),
  keyboard: reference('widget', 'The on-screen keyboard that types here. Without it, the nearest one.', {
    group: 'Behaviour',
  }),
  enabled,
});

const commands = { edit: { help: 'Starts editing, as a tap does.' } };

export const TextField = defineWidget({
  help: 'One line of text that the user types, on a Keyboard widget or on real keys. Enter confirms, and Escape puts back what was there. With no keyboard at all, an encoder or the up and down keys dial each character: forwards for letters, one step back to erase.',
  category: 'Inputs',
  fields: {
    value: string('The text.', { default: '', bindable: true, changedBy: 'change', group: 'Value' }),
    placeholder: reference('text', 'A hint, shown while the field is empty.', { group: 'Value' }),
    maxLength: integer('The most characters that the user can enter.', {
      default: 256,
      min: 1,
      max: 65_535,
      group: 'Value',
    }),
    characters: string('The only characters that the user can enter. Without it, any.', { group: 'Value' }),
    password: boolean('Shows a dot in place of each character.', { default: false, bindable: true, group: 'Value' }),
    ...entryFields('start'),
  },
  events: {
    change: { help: 'The user changed the text.', value: 'string' },
    submit: { help: 'The user confirmed the text with Enter.', value: 'string' },
    interrupt: {
      help: 'The app ended the typing, as a dialog does. The value is the text from before.',
      value: 'string',
    },
  },
  commands,
  presets: [
    { label: 'Text field', icon: 'form-textbox', width: 200, height: 44, texts: { placeholder: 'Name' } },
    {
      label: 'Password field',
      icon: 'form-textbox-password',
      width: 200,
      height: 44,
      properties: { password: true },
      texts: { placeholder: 'Password' },
    },
  ],
});

export const NumberField = defineWidget({
  help: 'A number that the user types, or steps with an encoder or the up and down keys. The first digit replaces the old number. A typed number counts once it is confirmed or the field is left, and is then brought into range.',
  category: 'Inputs',
  fields: {
    value: number('The number.', { default: 0, bindable: true, changedBy: 'change', group: 'Value' }),
    min: number('The least value. A minus can be typed only if this is below 0.', {
      default: 0,
      bindable: true,
      group: 'Value',
    }),
    max: number('The greatest value. In `hex` and `binary` it also sets the number of digits.', {
      default: 100,
      bindable: true,
      group: 'Value',
    }),
    step: number('How far a key or a detent of the encoder moves the value.', { default: 1, min: 0, group: 'Value' }),
    format: choice(['decimal', 'hex', 'binary'], 'The base in which the number is shown and typed.', {
      default: 'decimal',
      group: 'Value',
    }),
    decimals: integer('For `decimal`: the digits after the separator.', {
      default: 0,
      min: 0,
      max: 10,
      group: 'Value',
    }),
    ...entryFields('end'),
  },
  events: {
    change: { help: 'The user changed the value.', value: 'number' },
    submit: { help: 'The user confirmed the value with Enter.', value: 'number' },
    interrupt: {
      help: 'The app ended the editing, as a dialog does. The value is the one from before.',
      value: 'number',
    },
  },
  commands,
  presets: [{ label: 'Number field', icon: 'numeric', width: 120, height: 44 }],
  check: ({ min, max, format, decimals }) => [
    ...checkOrder({ min, max }, 'min', 'max'),
    ...(format !== 'decimal' && decimals !== 0
      ? [{ path: ['decimals'], message: `a ${String(format)} number is whole; remove \`decimals\`` }]
      : []),
  ],
});
