import { boolean, choice, color, reference } from '../../fields/builders';
import { defineWidget } from '../descriptor';
import { timeFields } from './fields';

export const DigitalClock = defineWidget({
  help: 'The time in figures. A typography with `tabularFigures` keeps them from shifting.',
  category: 'Indicators',
  fields: {
    ...timeFields,
    hours: choice([24, 12], 'With 12, the time ends in AM or PM, as the language writes them.', {
      default: 24,
      group: 'Format',
    }),
    showSeconds: boolean('Whether the seconds are written.', { default: false, group: 'Format' }),
    leadingZero: boolean('Writes 09:30 and not 9:30.', { default: true, group: 'Format' }),
    typography: reference('typography', 'The font and size. Without it, `body`.', { group: 'Text' }),
    text: reference('text', 'A text to put the time in, such as `Ready at {time}`. Its typography then applies.', {
      group: 'Text',
    }),
    color: color('The colour of the figures.', { default: 'text', bindable: true, group: 'Text' }),
    alignment: choice(['start', 'center', 'end', 'left', 'right'], 'Where the time sits, unless `text` says.', {
      default: 'center',
      group: 'Text',
    }),
    verticalAlignment: choice(['top', 'middle', 'bottom'], 'Where the time sits in the widget.', {
      default: 'middle',
      group: 'Text',
    }),
  },
  presets: [
    {
      label: 'Digital clock',
      icon: 'clock-digital',
      width: 120,
      height: 32,
      properties: { realTime: true, showSeconds: true },
    },
  ],
});
