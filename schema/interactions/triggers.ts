import { choice, integer, reference, string } from '../fields/builders';
import type { VariantCase, VariantOf } from '../fields/field';
import { WIDGETS } from '../widgets';
import { COMMON_EVENTS } from '../widgets/descriptor';

export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;

const source = reference('widget', 'The widget that the event comes from.', { required: true });
const anySource = reference(
  'widget',
  'The widget that the event comes from. Without it, the whole screen or component.',
);

/** The triggers that are more than an event of a widget. */
export const SCREEN_TRIGGERS = {
  setUp: { help: 'The screen is about to be shown, or the component has come onto one.', fields: {} },
  afterTransition: { help: 'The screen is fully shown.', fields: {} },
  tearDown: { help: 'The screen is being left, or the component is leaving it.', fields: {} },
  key: {
    help: 'A hardware key is pressed, and the focused widget does not use it.',
    fields: {
      key: string('The key, named as browsers do: `a`, `Enter`, `ArrowUp`; or `EncoderLeft`, `EncoderRight`.', {
        required: true,
      }),
    },
  },
  timer: {
    help: 'Again and again while the screen is shown.',
    fields: { every: integer('The interval, rounded to ticks of 1/60 s.', { required: true, min: 1, unit: 'ms' }) },
  },
  idle: {
    help: 'There has been no touch, key or turn of the encoder for a while. It fires once in each spell of rest.',
    fields: { after: integer('How long the rest has to last.', { required: true, min: 1, unit: 'ms' }) },
  },
  wake: { help: 'The first input after an `idle` trigger has fired. That input is handled first.', fields: {} },
  swipe: {
    help: 'A finger swept across a widget, or across the screen.',
    fields: { of: anySource, direction: choice(DIRECTIONS, 'The way in which the finger went. Without it, any.') },
  },
  changed: {
    help: 'A variable has changed. It carries the new value.',
    fields: { variable: reference('variable', 'The variable to watch.', { required: true }) },
  },
  emitted: {
    help: 'An instance emits one of the events that its component declares.',
    fields: { of: source, name: string('The event.', { required: true, names: 'event' }) },
  },
  run: {
    help: 'One of the actions that this screen or component declares is run.',
    fields: { name: string('The action.', { required: true, names: 'action' }) },
  },
} satisfies Record<string, VariantCase>;

export type ScreenTrigger = VariantOf<'event', typeof SCREEN_TRIGGERS>;

export interface WidgetTrigger {
  event: string;
  /** Only the events that every widget has can do without it. */
  of?: string;
  // These tell it, for the compiler, from the other triggers that name a widget.
  name?: undefined;
  direction?: undefined;
}

export type Trigger = ScreenTrigger | WidgetTrigger;

export const WIDGET_TRIGGERS: Readonly<Record<string, VariantCase>> = Object.fromEntries([
  ...Object.values(WIDGETS).flatMap(({ events }) =>
    Object.entries(events ?? {}).map(([event, { help }]) => [event, { help, fields: { of: source } }] as const),
  ),
  ...Object.entries(COMMON_EVENTS).map(([event, { help }]) => [event, { help, fields: { of: anySource } }] as const),
]);

export function isWidgetTrigger(trigger: Trigger): trigger is WidgetTrigger {
  return !Object.hasOwn(SCREEN_TRIGGERS, trigger.event);
}
