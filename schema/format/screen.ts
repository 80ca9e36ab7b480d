import { boolean, choice, color, integer, list, object, record, string } from '../fields/builders';
import { VALUE_TYPES } from '../fields/data-types';
import type { Stored } from '../fields/field';
import { interactionField } from '../interactions/interaction';
import { widgetField } from '../widgets';
import { idRule } from '../fields/names';
import { statesField } from './states';
import { timelinesField } from './timelines';
import { propertyField } from './variables';

const signalFields = {
  value: choice(VALUE_TYPES, 'The type of the value that it carries. Without it, none.'),
  note: string('What it is for.', { multiline: true }),
};

const byName = { keyRule: idRule };

const content = {
  actions: record(object(signalFields, 'An action.'), 'Named actions; the trigger `run` gives each its body.', byName),
  widgets: list(widgetField, 'The widgets, from back to front.'),
  states: statesField,
  timelines: timelinesField,
  interactions: list(interactionField, 'What happens when.'),
};

export const screenFields = {
  background: color('Drawn behind the widgets.', { default: 'background' }),
  mirror: boolean('Mirrors the layout in right-to-left languages.', { default: false }),
  ...content,
};

export const appLayerFields = {
  ...screenFields,
  background: color('Has no effect, since the screen shows through the app layer.'),
};

const size = { required: true, min: 0, max: 32767, unit: 'px' } as const;

export const componentFields = {
  width: integer('The width of an instance that states none.', size),
  height: integer('The height of an instance that states none.', size),
  note: string('What the component is for.', { multiline: true }),
  properties: record(propertyField, 'What each instance can be given. Inside, they are used as variables.', byName),
  events: record(object(signalFields, 'An event.'), 'What the component can tell whoever holds it.', byName),
  ...content,
};

/** An event or action that a screen or component declares. */
export type Signal = Stored<typeof signalFields>;
export type Screen = Stored<typeof screenFields>;
export type Component = Stored<typeof componentFields>;

/** A screen, a component or the app layer, for code that treats them alike. */
export type Design = Screen & Partial<Component>;

/** The parts of a project that hold designs. */
export const DESIGN_PARTS = ['screens', 'layers', 'components'] as const;
export type DesignPart = (typeof DESIGN_PARTS)[number];
export type DesignPath = readonly [part: DesignPart, name: string];

export const APP_LAYER_PATH = ['layers', 'app'] as const satisfies DesignPath;

export const isDesignPart = (part: unknown): part is DesignPart => DESIGN_PARTS.some((each) => each === part);
