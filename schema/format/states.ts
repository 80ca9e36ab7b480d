import { duration, easing } from '../fields/animation';
import { boolean, list, object, record, scalar, string } from '../fields/builders';
import type { Typed, ValueOf } from '../fields/field';
import { idRule } from '../fields/names';

const value = scalar('A value, a binding or an expression.', { bindable: true });

/** The properties of a widget that hold several values by name. A state changes these one by one. */
export const STATE_RECORDS = {
  wildcards: record(value, 'Values for the wildcards of the text.'),
  properties: record(value, 'Values for the properties that the component declares.'),
};

const changes = record(value, 'Values for the properties of the widget.', { members: STATE_RECORDS }) as Typed<
  Record<string, unknown>
>;

export const stateFields = {
  name: string('Names the state in the designer and in findings.', { required: true, rule: idRule }),
  note: string('What the state is for.', { multiline: true }),
  when: boolean('The state applies while this is true.', { required: true, bindable: true }),
  duration: duration('How long numbers and colours take to change, as the state starts and ends.', 0),
  easing: easing('How they speed up and slow down.'),
  set: record(changes, 'By the name of a widget, what the state changes.', { keysReferTo: 'widget' }),
};

const stateField = object(stateFields, 'A state.');

export const statesField = list(
  stateField,
  'Values that apply while a condition holds. Of two states, the later one wins.',
);

export type State = ValueOf<typeof stateField>;
