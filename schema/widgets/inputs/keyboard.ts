import { boolean, choice, color, integer, list, number, object, string } from '../../fields/builders';
import type { ValueOf } from '../../fields/field';
import { defineWidget, length, type WidgetFault } from '../descriptor';
import { enabled, typography } from './fields';

const key = object(
  {
    characters: string('Makes one key for each of these characters.'),
    shifted: string('What those keys type with shift, one for one. Without it, their capitals.'),
    text: string('Makes one key that types all of this, such as `.com`.'),
    action: choice(
      ['backspace', 'enter', 'shift', 'space', 'left', 'right', 'clear', 'cancel', 'gap'],
      'Makes a key that does this; `gap` leaves a space between keys.',
    ),
    page: integer('Makes a key that shows this page of the layout; the first is 0.', { min: 0 }),
    label: string('Shown on the key in place of its text or symbol.'),
    width: number('The width, in ordinary keys.', { default: 1, min: 0.1, max: 100 }),
  },
  'A key, or a run of keys. Give it one of `characters`, `text`, `action` and `page`.',
);

const pages = list(
  object(
    { rows: list(list(key, 'The keys of a row, from left to right.'), 'From top to bottom.', { required: true }) },
    'The keys that are shown together.',
  ),
  'A layout of your own, in place of the built-in one.',
  { group: 'Keys' },
);

function faultsOfKey({ characters, shifted, text, action, page }: ValueOf<typeof key>, pageCount: number): string[] {
  if ([characters, text, action, page].filter((given) => given !== undefined).length !== 1)
    return ['a key needs exactly one of `characters`, `text`, `action` and `page`'];
  if (page !== undefined && page >= pageCount) return [`there is no page ${page}; the last is ${pageCount - 1}`];
  if (shifted !== undefined && Array.from(shifted).length !== Array.from(characters ?? '').length)
    return ['`shifted` needs one character for each of `characters`'];
  return [];
}

function faultsOfLayout(layout: ValueOf<typeof pages> = []): WidgetFault[] {
  return layout.flatMap(({ rows }, page) =>
    rows.flatMap((keys, row) =>
      keys.flatMap((each, index) =>
        faultsOfKey(each, layout.length).map((message) => ({ path: ['pages', page, 'rows', row, index], message })),
      ),
    ),
  );
}

export const Keyboard = defineWidget({
  help: 'Types into the text or number field that is being edited, or else into the first one on the screen. Hidden, it opens by itself when a field is edited, and closes afterwards. Shift holds for one character; press it twice to lock it.',
  category: 'Inputs',
  fields: {
    mirror: boolean('Mirrors the order of the keys in right-to-left languages.', { default: false, group: 'Layout' }),
    layout: choice(
      ['qwerty', 'qwertz', 'azerty', 'number', 'hex'],
      'A built-in layout. Those with letters also have two pages of digits and symbols, and give way to a pad while a number field is edited.',
      {
        default: 'qwerty',
        group: 'Keys',
      },
    ),
    pages,
    typography: typography('the keys', 'Keys'),
    preview: boolean('Repeats what is being typed above the keys, for a keyboard that covers its field.', {
      default: false,
      group: 'Keys',
    }),
    color: color('The fill behind the keys.', { default: 'track', group: 'Look' }),
    keyColor: color('The fill of the keys.', { default: 'surface', group: 'Look' }),
    radius: length('The radius of the corners of the keyboard.', 'Look', 0),
    keyRadius: length('The radius of the corners of the keys.', 'Look', 6),
    gap: length('The space between keys. Touches there go to the nearest key.', 'Look', 4),
    enabled,
  },
  events: {
    keyPress: {
      help: 'A key was pressed. The value is what it types, or one of `Backspace`, `Enter`, `Escape`, `Clear`, `ArrowLeft` and `ArrowRight`.',
      value: 'string',
    },
  },
  presets: [
    { label: 'Keyboard', icon: 'keyboard-outline', width: 480, height: 168, fills: 'width' },
    { label: 'Number pad', icon: 'dialpad', width: 200, height: 184, properties: { layout: 'number', radius: 10 } },
  ],
  check: (widget) => faultsOfLayout(widget.pages as ValueOf<typeof pages> | undefined),
});
