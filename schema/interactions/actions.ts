import { duration, easing, EASINGS, MAX_DURATION } from '../fields/animation';
import { boolean, choice, integer, number, record, reference, scalar, string } from '../fields/builders';
import type { VariantCase, VariantOf } from '../fields/field';
import { identifierRule } from '../fields/names';
import { DIRECTIONS } from './triggers';

const required = { required: true } as const;
const bindable = { bindable: true } as const;
const widget = reference('widget', 'The widget to act on.', required);
const variable = reference('variable', 'The variable to change.', required);
const property = string('The property to change.', { ...required, names: 'property' });
const timeline = string('The timeline.', { ...required, names: 'timeline' });
const value = (what: string) => scalar(`${what} Without it, the value that the trigger carries.`, bindable);
const pixels = (help: string, min: number) => integer(help, { ...bindable, min, max: 32767, unit: 'px' });
const mode = choice(['set', 'add', 'multiply'], 'How the value is combined with the present one.', { default: 'set' });

export const timingFields = {
  duration: duration('How long it takes; 0 does it at once.', 300),
  delay: duration('How long until it starts.', 0),
  easing: easing('How it speeds up and slows down.'),
};

const animated = {
  ...timingFields,
  wait: boolean('Holds the actions after this one back until it is done.', { default: false }),
};

export const transitionFields = {
  transition: choice(['none', 'slide', 'cover', 'wipe', 'block', 'fade'], 'How the screen comes in.', {
    default: 'none',
  }),
  direction: choice(DIRECTIONS, 'The way in which a slide, cover or wipe moves.', { default: 'left' }),
  duration: duration('How long the transition takes.', 300),
  easing: choice(EASINGS, 'How it speeds up and slows down. Without it, `cubicOut`, or `linear` for `block`.'),
  remember: boolean('Lets `goBack` return to the screen that is left.', { default: true }),
};

export const ACTIONS = {
  goTo: {
    help: 'Changes to another screen.',
    fields: { screen: reference('screen', 'The screen to show.', required), ...transitionFields },
  },
  goBack: { help: 'Returns to the screen before, with the transition in reverse.', fields: {} },
  show: { help: 'Shows a widget.', fields: { widget } },
  hide: { help: 'Hides a widget.', fields: { widget } },
  move: {
    help: 'Moves a widget to a place in its parent.',
    fields: {
      widget,
      x: pixels('Without it, it stays.', -32767),
      y: pixels('Without it, it stays.', -32767),
      ...animated,
    },
  },
  resize: {
    help: 'Changes the size of a widget.',
    fields: {
      widget,
      width: pixels('Without it, it stays.', 0),
      height: pixels('Without it, it stays.', 0),
      ...animated,
    },
  },
  zoom: {
    help: 'Scales the size of a widget about its middle.',
    fields: { widget, factor: number('2 doubles the size.', { ...required, ...bindable, min: 0 }), ...animated },
  },
  fade: {
    help: 'Changes the opacity of a widget.',
    fields: {
      widget,
      alpha: integer('From 0 to 255.', { ...required, ...bindable, min: 0, max: 255 }),
      ...animated,
    },
  },
  animate: {
    help: 'Takes any number or colour of a widget to a value over time.',
    fields: { widget, property, to: value('The value at the end.'), mode, ...animated },
  },
  setProperty: {
    help: 'Sets any property of a widget.',
    fields: { widget, property, value: value('The new value.'), mode },
  },
  command: {
    help: 'Has a widget do something, such as open, play or take the focus.',
    fields: {
      widget,
      command: string('What to do.', { ...required, names: 'command' }),
      value: value('For a command that takes a value.'),
    },
  },
  play: { help: 'Plays a timeline from its start.', fields: { timeline, wait: animated.wait } },
  stop: { help: 'Stops a timeline, and gives the widgets their own values back.', fields: { timeline } },
  wait: {
    help: 'Holds the actions after this one back.',
    fields: { duration: integer('For how long.', { ...required, min: 0, max: MAX_DURATION, unit: 'ms' }) },
  },
  set: { help: 'Sets a variable.', fields: { variable, value: value('The new value.') } },
  add: {
    help: 'Adds to a number variable, within its range.',
    fields: { variable, amount: number('What to add; may be negative.', { ...bindable, default: 1 }) },
  },
  toggle: { help: 'Flips a boolean variable.', fields: { variable } },
  reset: { help: 'Gives a variable its initial value.', fields: { variable } },
  factoryReset: {
    help: 'Gives all that is persistent its initial value, and forgets what was stored.',
    fields: {},
  },
  animateVariable: {
    help: 'Takes a number variable to a value over time.',
    fields: { variable, to: value('The value at the end.'), ...animated },
  },
  append: {
    help: 'Adds an item at the end of a list.',
    fields: {
      variable,
      value: value('The item, in a list without fields.'),
      fields: record(scalar('A value, or a binding.', bindable), 'The item, in a list with fields.'),
    },
  },
  removeAt: {
    help: 'Takes an item out of a list.',
    fields: {
      variable,
      index: integer('From 0. Without it, the value that the trigger carries.', { ...bindable, min: 0 }),
    },
  },
  setLanguage: {
    help: 'Switches every text to a language.',
    fields: { language: reference('language', 'The language to switch to.', required) },
  },
  setTheme: {
    help: 'Switches every named colour and style to a theme.',
    fields: { theme: reference('theme', 'The theme to switch to.', required) },
  },
  emit: {
    help: 'Emits one of the events that this component declares.',
    fields: { name: string('The event.', { ...required, names: 'event' }), value: value('For an event with a value.') },
  },
  run: {
    help: 'Runs an action that a component or this screen declares.',
    fields: {
      widget: reference('widget', 'The instance whose action it is. Without it, this screen or component.'),
      name: string('The action.', { ...required, names: 'action' }),
      value: value('For an action with a value.'),
    },
  },
  call: {
    help: 'Calls your code in the class of this screen or component.',
    fields: {
      handler: string('`boost` calls the method `onBoost`.', { required: true, rule: identifierRule }),
      value: value('Handed to the method.'),
      note: string('What the handler should do; it becomes a comment in the code.', { multiline: true }),
    },
  },
} satisfies Record<string, VariantCase>;

export type Action = VariantOf<'action', typeof ACTIONS>;
