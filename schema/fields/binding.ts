import { boolean, object, reference, scalar, string } from './builders';
import type { Binding, Formula } from './field';
import { isObject } from './objects';

export const bindingField = object(
  {
    bind: reference('variable', 'The variable to follow.', { required: true }),
    count: boolean('Gives the number of items of a list.', { default: false }),
    equals: scalar('Gives true while the variable has this value.'),
    not: boolean('Turns true into false, and false into true.', { default: false }),
  },
  'Follows a variable.',
);

export const formulaField = object(
  { expr: string('An expression, such as `volts * amps / 1000`.', { required: true, isExpression: true }) },
  'Follows an expression.',
);

export function isFormula(value: unknown): value is Formula {
  return isObject(value) && typeof value.expr === 'string';
}

/** Whether a value follows a variable or an expression, and so is known only at run time. */
export const isBound = (value: unknown): value is Binding | Formula => isBinding(value) || isFormula(value);

export function isBinding(value: unknown): value is Binding {
  return isObject(value) && typeof value.bind === 'string';
}
