import { easing, MAX_DURATION } from '../fields/animation';
import { boolean, choice, integer, list, object, record, reference, scalar, string } from '../fields/builders';
import type { ValueOf } from '../fields/field';
import { idRule } from '../fields/names';

export const keyFields = {
  at: integer('From the start of the timeline.', { required: true, min: 0, max: MAX_DURATION, unit: 'ms' }),
  value: scalar('The value at that time. Without it, the one that the widget has of its own.'),
  easing: easing('How it speeds up and slows down on the way to this key.'),
};

const keyField = object(keyFields, 'A key.');

const trackField = object(
  {
    widget: reference('widget', 'The widget to animate.', { required: true }),
    property: string('Numbers and colours glide from key to key. Any other property jumps.', {
      required: true,
      names: 'property',
    }),
    keys: list(keyField, 'In the order of their times.', { required: true }),
  },
  'The course of one property.',
);

export const timelineFields = {
  note: string('What the timeline is for.', { multiline: true }),
  loop: choice(['none', 'repeat', 'bounce'], 'At its last key it ends, starts again, or runs back.', {
    default: 'none',
  }),
  times: integer('How often a loop runs. Without it, until it is stopped.', { min: 1, max: 1_000_000 }),
  hold: boolean('Keeps the last values after the end, until it is stopped. Otherwise the widgets get their own back.', {
    default: false,
  }),
  tracks: list(trackField, 'What it changes.'),
};

const timelineField = object(timelineFields, 'A timeline.');

export const timelinesField = record(timelineField, 'Keyframe animations by name; the action `play` starts one.', {
  keyRule: idRule,
});

export type Timeline = ValueOf<typeof timelineField>;
export type Track = ValueOf<typeof trackField>;
export type Key = ValueOf<typeof keyField>;
