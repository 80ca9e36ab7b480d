import { choice, list, object, reference, scalar, string, variant } from '../fields/builders';
import type { JsonPath, Typed, ValueOf } from '../fields/field';
import { type Action, ACTIONS } from './actions';
import { SCREEN_TRIGGERS, type Trigger, WIDGET_TRIGGERS } from './triggers';

// Widget events are known only once the catalogue is loaded, so the type is stated.
export const triggerField = variant(
  'event',
  { ...WIDGET_TRIGGERS, ...SCREEN_TRIGGERS },
  'What starts the interaction.',
  {
    required: true,
  },
) as Typed<Trigger, { required: true }>;

export const conditionField = object(
  {
    variable: reference(
      'variable',
      'What is tested; of a list, its length. Without it, the value that the trigger carries.',
    ),
    is: choice(['==', '!=', '<', '<=', '>', '>='], 'The test. All but the first two need numbers.', { default: '==' }),
    value: scalar('What it is compared with.', { default: true, bindable: true }),
    expr: string('An expression that is true or false, in place of the other three.', { isExpression: true }),
  },
  'A test.',
);

export const actionField = variant('action', ACTIONS, 'What the action does.');

export const interactionField = object(
  {
    note: string('What the interaction is for; it becomes a comment in the code.', { multiline: true }),
    on: triggerField,
    if: list(conditionField, 'All of these must hold.'),
    do: list(actionField, 'The actions, in order.', { required: true }),
    else: list(actionField, 'The actions for when a condition does not hold.'),
  },
  'A trigger and its actions.',
);

export type Condition = ValueOf<typeof conditionField>;
export type Interaction = ValueOf<typeof interactionField>;

/** The actions of both branches, each with its path from the interaction. */
export function actionsOf(interaction: Interaction): { action: Action; path: JsonPath }[] {
  return (['do', 'else'] as const).flatMap((branch) =>
    (interaction[branch] ?? []).map((action, index) => ({ action, path: [branch, index] })),
  );
}
