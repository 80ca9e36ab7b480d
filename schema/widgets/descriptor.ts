import {
  boolean,
  choice,
  integer,
  list,
  listItem,
  object,
  record,
  reference,
  scalar,
  string,
} from '../fields/builders';
import type { Fields, JsonPath, Stored, ValueType } from '../fields/field';
import { idRule } from '../fields/names';
import type { Handle } from './handles';

export const MAX_COORDINATE = 32767;

export const offset = (help: string, group: string) =>
  integer(help, { default: 0, min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: 'px', group });

/** A length in pixels; without `initial` it is optional. */
export const length = (help: string, group: string, initial?: number) =>
  integer(help, { default: initial, min: 0, max: MAX_COORDINATE, unit: 'px', group });

/** The values for the wildcards of the text that the property `textProperty` names. */
export const wildcardValues = (textProperty: string, group: string) =>
  record(scalar('A value, or a binding.', { bindable: true }), 'Values for the wildcards of the text.', {
    wildcardsOf: textProperty,
    group,
  });

/** The component that shows each item of a list. The widget's class gets a function that makes one. */
export const itemTemplate = (help: string, group: string) => reference('component', help, { group });

/** The items of a list: written out, or following a list variable. */
export const items = (help: string, group: string) =>
  list(listItem('An item.'), help, { bindable: true, changedBy: 'itemsChange', group });

const position = {
  default: 0,
  min: -MAX_COORDINATE,
  max: MAX_COORDINATE,
  unit: 'px',
  bindable: true,
  group: 'Layout',
} as const;
const size = { ...position, min: 0 } as const;
const snapCoordinate = integer('From the corner of the parent.', {
  required: true,
  min: -MAX_COORDINATE,
  max: MAX_COORDINATE,
  unit: 'px',
});

/** The properties that every widget has. */
export const commonFields = {
  name: string('Names the widget in interactions and code; unique in its screen or component.', {
    required: true,
    rule: idRule,
  }),
  x: integer('From the left edge of the parent.', position),
  y: integer('From the top edge of the parent.', position),
  width: integer('Nothing is drawn beyond it.', size),
  height: integer('Nothing is drawn beyond it.', size),
  visible: boolean('A hidden widget is not drawn and takes no input.', {
    default: true,
    bindable: true,
    group: 'Layout',
  }),
  alpha: integer('Opacity, from 0 to 255.', { default: 255, min: 0, max: 255, bindable: true, group: 'Layout' }),
  style: reference('style', 'A style of the theme, which supplies the properties that are not given.', {
    group: 'Look',
  }),
  mirror: boolean('Mirrors what it holds in right-to-left languages. Without it, as its parent.', { group: 'Layout' }),
  touchable: boolean('Takes presses, and so keeps them from what lies behind.', { default: false, group: 'Input' }),
  draggable: boolean('The user can move it about inside its parent.', { default: false, group: 'Input' }),
  dragAxis: choice(['horizontal', 'vertical'], 'Limits dragging to one axis.', { group: 'Input' }),
  snapPoints: list(
    object({ x: snapCoordinate, y: snapCoordinate }, 'A position of the widget in its parent.'),
    'Once dropped, the widget glides to the nearest of these positions.',
    { group: 'Input' },
  ),
  focusable: boolean('Lets keys and the encoder move the focus here, if the widget takes input.', {
    default: true,
    group: 'Input',
  }),
};

/** Any widget, for code that knows none in particular. `WidgetOf` gives the type of one kind. */
export type WidgetNode = Stored<typeof commonFields> & {
  type: string;
  children?: WidgetNode[];
  [property: string]: unknown;
};

export interface EventDescriptor {
  readonly help: string;
  /** The type of the value that the event carries. */
  readonly value?: ValueType;
}

/** A public method of the widget's class that the action `command` can call. */
export interface CommandDescriptor {
  readonly help: string;
  /** The type of its one argument. */
  readonly value?: ValueType;
}

/** The events that every widget has. Listening to one of the first five makes a widget take presses. */
export const COMMON_EVENTS: Readonly<Record<string, EventDescriptor>> = {
  tap: { help: 'The widget was pressed and released, or got Enter while focused.' },
  touchStart: { help: 'A finger came down on the widget.' },
  touchEnd: { help: 'The finger left the widget, however the touch ended.' },
  longPress: { help: 'A finger has rested on the widget.' },
  swipe: { help: 'A finger swept across it.' },
  dragged: { help: 'The user moved a draggable widget.' },
  dropped: { help: 'A dragged widget came to rest. The value is the index of its snap point, or -1.', value: 'number' },
  focus: { help: 'The widget got the focus.' },
  blur: { help: 'The widget lost the focus.' },
};

export const COMMON_COMMANDS: Readonly<Record<string, CommandDescriptor>> = {
  focus: { help: 'Sends keys and the encoder to the widget.' },
  reveal: { help: 'Scrolls the widget into view.' },
  cancelAnimations: { help: 'Stops its animations where they are.' },
};

/** An entry of the designer's palette. */
export interface Preset {
  readonly label: string;
  /** The name of a built-in icon. */
  readonly icon: string;
  readonly width: number;
  readonly height: number;
  /** The new widget takes the size of its parent, where that is known. */
  readonly fills?: 'width' | 'both';
  readonly properties?: Readonly<Record<string, unknown>>;
  /** Texts to make for the new widget: the path of the property that refers to each, with dots, and its first message. */
  readonly texts?: Readonly<Record<string, string>>;
}

/** A fault in a widget that no single property shows. */
export interface WidgetFault {
  readonly path: JsonPath;
  readonly message: string;
}

export interface WidgetDescriptor<F extends Fields = Fields> {
  readonly help: string;
  readonly category: 'Basics' | 'Shapes' | 'Pictures' | 'Inputs' | 'Indicators' | 'Containers';
  readonly fields: F;
  readonly events?: Readonly<Record<string, EventDescriptor>>;
  readonly commands?: Readonly<Record<string, CommandDescriptor>>;
  readonly hasChildren?: boolean;
  readonly presets: readonly Preset[];
  check?(widget: Readonly<Record<string, unknown>>): WidgetFault[];
  /** The points that can be dragged in the designer. `widget` has its defaults filled in. */
  handles?(widget: Readonly<Record<string, unknown>>): Handle[];
}

export function defineWidget<F extends Fields>(descriptor: WidgetDescriptor<F>): WidgetDescriptor<F> {
  return descriptor;
}
