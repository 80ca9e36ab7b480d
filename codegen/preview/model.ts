import { Model } from '../../runtime/core/model';
import type { VariableValue } from '../../runtime/core/project-types';
import type { VariableDefinition } from '../../runtime/core/store';
import { lowerVariables } from '../lower/lower-variables';
import type { Plan } from '../plan/plan';
import { evaluate } from './evaluate';

/** The preview's counterpart of the generated model base. */
export function createModel(plan: Pick<Plan, 'variables' | 'computed'>): Model {
  return new Model(
    lowerVariables<VariableDefinition['compute']>(
      plan,
      (body) => (model) => evaluate(body, { self: {}, widgets: new Map(), model }) as VariableValue,
    ),
  );
}
