import { ALIGNMENTS } from '../fields/alignment';
import { boolean, choice, color, integer, reference } from '../fields/builders';
import { defineWidget, length, offset, wildcardValues } from './descriptor';

const TEXT = 'Text';
const FITTING = 'Fitting';

export const Text = defineWidget({
  help: 'A text in the current language, with its wildcards filled in.',
  category: 'Basics',
  fields: {
    text: reference('text', 'The text to show.', { group: TEXT }),
    wildcards: wildcardValues('text', TEXT),
    color: color('The colour of the letters.', { default: 'text', bindable: true, group: TEXT }),
    alignment: choice(ALIGNMENTS, 'Overrules the alignment of the text. `start` and `end` follow the language.', {
      group: TEXT,
    }),
    verticalAlignment: choice(['top', 'middle', 'bottom'], 'Where the lines sit in the widget.', {
      default: 'top',
      group: TEXT,
    }),
    lineSpacing: offset('Added between lines.', TEXT),
    indentation: length('Kept free at the edge to which the text is aligned.', TEXT, 0),
    rotation: choice([0, 90, 180, 270], 'Turns the text clockwise, in degrees. Its alignments turn with it.', {
      default: 0,
      group: TEXT,
    }),
    vertical: boolean('Sets the text in columns from right to left, with ideographs upright.', {
      default: false,
      group: TEXT,
    }),
    wrap: choice(['none', 'word', 'character'], 'Where a line that is too long may break.', {
      default: 'none',
      group: FITTING,
    }),
    shrinkTo: integer('Shrinks the font, down to this size, until the text fits.', {
      min: 1,
      max: 1000,
      unit: 'px',
      group: FITTING,
    }),
    ellipsis: choice(['none', 'character', 'word'], 'Where a text that does not fit is cut, to end in an ellipsis.', {
      default: 'none',
      group: FITTING,
    }),
    mayTruncate: boolean('An ellipsis is expected here, so `check` does not report it.', {
      default: false,
      group: FITTING,
    }),
    autoSize: choice(['none', 'width', 'height', 'both'], 'The directions in which the widget follows its text.', {
      default: 'none',
      group: FITTING,
    }),
    maxWidth: length('The widest that `autoSize` makes the widget.', FITTING),
    maxHeight: length('The tallest that `autoSize` makes the widget.', FITTING),
  },
  presets: [
    { label: 'Text', icon: 'format-text', width: 140, height: 32, texts: { text: 'Text' } },
    {
      label: 'Paragraph',
      icon: 'text-long',
      width: 200,
      height: 72,
      properties: { wrap: 'word' },
      texts: { text: 'A longer text that wraps onto several lines.' },
    },
  ],
  check: ({ vertical, rotation }) =>
    vertical && rotation !== 0
      ? [{ path: ['rotation'], message: 'vertical columns cannot be rotated; remove `rotation` or `vertical`' }]
      : [],
});
