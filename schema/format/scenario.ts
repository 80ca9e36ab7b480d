import { boolean, integer, list, object, reference, scalar, string, variableValue, variant } from '../fields/builders';
import type { Stored, VariantCase, VariantOf } from '../fields/field';
import { fileNameRule } from '../fields/names';
import type { Part } from './project';

const required = { required: true } as const;
const MAX_WAIT = 3_600_000;

const WIDGET_HELP = 'The name of a widget; `row/label` for one inside a component or a list.';
const nth = integer('Which of several widgets of that name, counted from 0.', { default: 0, min: 0 });
const target = { widget: string(WIDGET_HELP, required), nth };
const place = {
  widget: string(`${WIDGET_HELP} Without it, the screen.`),
  nth,
  x: integer('From the left edge of the widget. Without it, the middle.', { unit: 'px' }),
  y: integer('From the top edge of the widget. Without it, the middle.', { unit: 'px' }),
};
const variable = reference('variable', 'The variable.', required);
const duration = { min: 1, max: MAX_WAIT, unit: 'ms' } as const;

export const STEPS = {
  tap: {
    help: 'Presses and releases.',
    fields: { ...place, duration: integer('How long to hold.', { ...duration, default: 1 }) },
  },
  drag: {
    help: 'Presses, moves at an even speed, and releases.',
    fields: {
      ...place,
      right: integer('How far to the right; may be negative.', { default: 0, unit: 'px' }),
      down: integer('How far down; may be negative.', { default: 0, unit: 'px' }),
      duration: integer('How long the move takes.', { ...duration, default: 200 }),
    },
  },
  key: { help: 'Presses a key.', fields: { key: string('Named as browsers do: `a`, `Enter`, `ArrowUp`.', required) } },
  turn: {
    help: 'Turns the encoder.',
    fields: { steps: integer('Detents; clockwise is positive.', { ...required, min: -1000, max: 1000 }) },
  },
  push: { help: 'Presses the encoder.', fields: {} },
  wait: { help: 'Lets time pass.', fields: { duration: integer('How long.', { ...duration, ...required }) } },
  set: {
    help: 'Sets a variable.',
    fields: { variable, value: variableValue('The new value; for a list, all its items.') },
  },
  setLanguage: {
    help: 'Switches the language.',
    fields: { language: reference('language', 'The language.', required) },
  },
  setTheme: { help: 'Switches the theme.', fields: { theme: reference('theme', 'The theme.', required) } },
  restart: {
    help: 'Stops the app and starts it again on the start screen of the project. Only persistent values stay.',
    fields: {},
  },
  expectScreen: {
    help: 'Fails unless this screen is shown.',
    fields: { screen: reference('screen', 'The screen.', required) },
  },
  expectText: {
    help: 'Fails unless a widget shows this text.',
    fields: { ...target, text: string('With its wildcards filled in.', required) },
  },
  expectVisible: {
    help: 'Fails unless a widget is shown, or hidden.',
    fields: { ...target, visible: boolean('False expects it to be hidden.', { default: true }) },
  },
  expectProperty: {
    help: 'Fails unless a property of a widget has this value.',
    fields: { ...target, property: string('The property.', required), value: scalar('The value.', required) },
  },
  expectVariable: {
    help: 'Fails unless a variable has this value.',
    fields: { variable, value: scalar('The value.', required) },
  },
  expectPicture: {
    help: 'Fails unless the display equals `tests/pictures/<scenario>/<name>.png`.',
    fields: { name: string('Names the picture.', { ...required, rule: fileNameRule }) },
  },
} satisfies Record<string, VariantCase>;

export const scenarioFields = {
  note: string('What the scenario shows.', { multiline: true }),
  screen: reference('screen', 'The screen to start on. Without it, that of the project.'),
  language: reference('language', 'The language to start in. Without it, that of the project.'),
  theme: reference('theme', 'The theme to start in. Without it, that of the project.'),
  steps: list(variant('step', STEPS, 'What the step does.'), 'What is done and expected, in order.', required),
};

export type Step = VariantOf<'step', typeof STEPS>;
export type Scenario = Stored<typeof scenarioFields>;

/** Scenarios lie in a project's folder, but are no part of a `Project`: nothing is generated from them. */
export const SCENARIOS: Part = {
  schema: 'scenario',
  location: 'tests',
  isFolder: true,
  field: object(scenarioFields, 'A scripted test of the app.'),
};
