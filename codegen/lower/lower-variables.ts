import type { VariableDefinition } from '../../runtime/core/store';
import { dependenciesOf } from '../../schema/expressions/expression';
import { own } from '../../schema/fields/objects';
import type { Plan } from '../plan/plan';
import { lowerExpression } from './lower-expression';
import { call, literal, MODEL, type Syntax } from './syntax';

/**
 * The definitions that the model is made with. `finish` turns the body of a computed variable, in which `model` is the
 * parameter, into a function or into the code of one.
 */
export function lowerVariables<Compute>(
  { variables, computed }: Pick<Plan, 'variables' | 'computed'>,
  finish: (body: Syntax, source: string) => Compute,
): Record<string, Omit<VariableDefinition, 'compute'> & { readonly compute?: Compute }> {
  const lower = (name: string, definition: Omit<VariableDefinition, 'compute'>) => {
    const formula = own(computed, name);
    if (!formula) return definition;
    const body = lowerExpression(formula.expression, (variable) => call(MODEL, 'get', literal(variable.name)));
    const dependencies = dependenciesOf(formula.expression).map((variable) => variable.name);
    return { ...definition, initial: undefined, dependencies, compute: finish(body, formula.source) };
  };
  return Object.fromEntries(Object.entries(variables).map(([name, definition]) => [name, lower(name, definition)]));
}
