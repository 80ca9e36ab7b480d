import { duration, easing } from '../../fields/animation';
import { boolean, choice, color, integer, list, number, object, reference } from '../../fields/builders';
import { offset, type WidgetFault } from '../descriptor';

export const motionFields = (help: string) => ({
  duration: duration(help, 0, 'Motion'),
  easing: easing('How it speeds up and slows down on the way.', 'cubicOut', 'Motion'),
});

export const valueFields = {
  value: number('The value to show. It is drawn no further than `min` and `max`.', {
    default: 0,
    bindable: true,
    group: 'Value',
  }),
  min: number('The value at the start.', { default: 0, bindable: true, group: 'Value' }),
  max: number('The value at the end.', { default: 100, bindable: true, group: 'Value' }),
  baseline: number('The value that the fill grows from, either way, as for charge and discharge. Without it, `min`.', {
    group: 'Value',
  }),
  steps: integer('Moves in this many equal steps, rounding down; 0 moves smoothly.', {
    default: 0,
    min: 0,
    group: 'Value',
  }),
  minSteps: integer('How many of the `steps` are filled even at `min`.', { default: 0, min: 0, group: 'Value' }),
  busy: boolean('Shows that work of unknown length is going on, in place of the value.', {
    default: false,
    bindable: true,
    group: 'Value',
  }),
  ...motionFields('How long it takes to reach a new value; 0 jumps there.'),
  color: color('The fill, up to the value.', { default: 'accent', bindable: true, group: 'Look' }),
  trackColor: color('The part that is not filled. Without it, `track`, or none over a `backgroundImage`.', {
    group: 'Look',
  }),
  zones: list(
    object(
      {
        from: number('The value at which it starts. It lasts up to the next zone.', { required: true }),
        color: color('Its colour.', { required: true }),
      },
      'A range of values.',
    ),
    'Ranges with a colour of their own, such as a warning. The fill takes the colour of the one that the value is in.',
    { group: 'Look' },
  ),
  backgroundImage: reference('image', 'Drawn behind everything else.', { group: 'Images' }),
  backgroundX: offset('The left edge of `backgroundImage`.', 'Images'),
  backgroundY: offset('The top edge of `backgroundImage`.', 'Images'),
};

export const dotWhenEmpty = boolean(
  'Draws the two ends of the fill, which for `round` make a dot, even where nothing is filled.',
  { default: false, group: 'Shape' },
);

export const valueEvents = {
  change: { help: 'The value that is shown has changed; while it moves, on every frame.', value: 'number' },
  settle: { help: 'It has reached a new value.', value: 'number' },
} as const;

/** How a number is written. */
export const numberFields = (group?: string) => ({
  typography: reference('typography', 'The font of the number. Without it, `body`.', { group }),
  decimals: integer('Digits after the decimal separator.', { default: 0, min: 0, max: 10, group }),
  text: reference('text', 'A text to put the number in, such as `{value} °C`. Its typography and format then apply.', {
    group,
  }),
});

export const readoutFields = {
  readout: choice(['none', 'value', 'percent'], 'Writes the value, or how far it is from `min` to `max`.', {
    default: 'none',
    group: 'Readout',
  }),
  ...numberFields('Readout'),
  textColor: color('The colour of the readout.', { default: 'text', bindable: true, group: 'Readout' }),
  textX: offset('Moves the readout to the right.', 'Readout'),
  textY: offset('Moves the readout down.', 'Readout'),
};

export const timeFields = {
  hour: integer('The hour of the day.', { default: 0, min: 0, max: 23, bindable: true, group: 'Time' }),
  minute: integer('The minute of the hour.', { default: 0, min: 0, max: 59, bindable: true, group: 'Time' }),
  second: integer('The second of the minute.', { default: 0, min: 0, max: 59, bindable: true, group: 'Time' }),
  running: boolean('Counts on by itself from the given time, while it is shown.', {
    default: false,
    bindable: true,
    group: 'Time',
  }),
  realTime: boolean("Shows the device's local time, `$now`, in place of the given time.", {
    default: false,
    bindable: true,
    group: 'Time',
  }),
};

/** A fault if the property `low` is above `high`. */
export function checkOrder(widget: Readonly<Record<string, unknown>>, low: string, high: string): WidgetFault[] {
  const from = widget[low];
  const to = widget[high];
  return typeof from === 'number' && typeof to === 'number' && from > to
    ? [{ path: [low], message: `\`${low}\` is greater than \`${high}\`; swap them` }]
    : [];
}

export function checkRange(widget: Readonly<Record<string, unknown>>): WidgetFault[] {
  return [...checkOrder(widget, 'min', 'max'), ...checkOrder(widget, 'minSteps', 'steps')];
}
