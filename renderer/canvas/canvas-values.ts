// The values that the canvas gives to variables, and the states that follow from them.
import isEqual from 'fast-deep-equal';
import { produce } from 'immer';
import memoizeOne from 'memoize-one';
import { lowerExpression } from '../../codegen/lower/lower-expression';
import { planOperand } from '../../codegen/plan/operands';
import { evaluate } from '../../codegen/preview/evaluate';
import { contentOf } from '../../schema/edits/design';
import type { Expression } from '../../schema/expressions/expression';
import { isChoiceType } from '../../schema/fields/data-types';
import { setAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import { type Scope, scopeOf } from '../../schema/scope/scope';
import { type EditorState, layerKey } from '../editor/state';

type Values = EditorState['canvasValues'];

/** Where `canvasValues` keeps a variable, or a property of the component that is shown. */
export const valueKey = (scope: Scope, name: string): string =>
  scope.isProperty(name) ? layerKey(scope.path, name) : `variables/${name}`;

/** A value may have been given before the variable was edited. */
export function suits(variable: Variable, value: unknown): boolean {
  if (value === undefined || variable.expr !== undefined) return false;
  if (variable.type === 'list') return Array.isArray(value);
  const type = dataTypeOf(variable);
  if (isChoiceType(type)) return type.options.some((option) => option === value);
  return typeof value === (type === 'number' || type === 'boolean' ? type : 'string');
}

/** What the variables must be for a test to come out as `outcome`, as far as it plainly says so. */
function valuesImpliedBy(test: Expression, outcome = true): [string, unknown][] {
  if (test.kind === 'variable') return [[test.variable.name, outcome]];
  if (test.kind === 'not') return valuesImpliedBy(test.operand, !outcome);
  if (test.kind === (outcome ? 'and' : 'or'))
    return [...valuesImpliedBy(test.left, outcome), ...valuesImpliedBy(test.right, outcome)];
  if (test.kind !== 'compare' || test.operator !== (outcome ? '==' : '!=')) return [];
  const { left, right } = test;
  if (left.kind === 'variable' && right.kind === 'constant') return [[left.variable.name, right.value]];
  return left.kind === 'constant' && right.kind === 'variable' ? [[right.variable.name, left.value]] : [];
}

/** The user's values, and over them those that the picked state's condition asks for. */
export function valuesInForce({ project, designPath, stateName, showsValues, canvasValues }: EditorState): Values {
  const scope = scopeOf(project, designPath);
  const state = scope.design.states?.find(({ name }) => name === stateName);
  const implied = state ? valuesImpliedBy(planOperand(scope, state.when, 'boolean')) : [];
  return {
    ...(showsValues && canvasValues),
    ...Object.fromEntries(implied.map(([name, value]) => [valueKey(scope, name), value])),
  };
}

function startingAt<Table extends Readonly<Record<string, Variable>> | undefined>(
  table: Table,
  prefix: string,
  values: Values,
): Table {
  return produce(table, (draft) => {
    for (const [name, variable] of Object.entries<Variable>(table ?? {}))
      if (suits(variable, values[prefix + name])) setAt(draft, [name, 'initial'], values[prefix + name]);
  });
}

// Kept, since new variables would have the whole project planned again at each move of a drag.
const settingsWith = memoizeOne(
  (settings: Project['settings'], values: Values) =>
    produce(settings, (draft) => setAt(draft, ['variables'], startingAt(settings.variables, 'variables/', values))),
  ([a, ofA], [b, ofB]) => a === b && isEqual(ofA, ofB),
);
const propertiesWith = memoizeOne(startingAt, isEqual);

export function withValues(project: Project, designPath: DesignPath, values: Values): Project {
  if (Object.keys(values).length === 0) return project;
  const properties = propertiesWith(contentOf(project, designPath)?.properties, layerKey(designPath, ''), values);
  return produce(project, (draft) => {
    draft.settings = settingsWith(project.settings, values);
    setAt(draft, [...designPath, 'properties'], properties);
  });
}

/** `self` is the running view or component. */
export function statesHoldingIn(scope: Scope, self: object): string[] {
  const holds = (when: unknown) =>
    evaluate(lowerExpression(planOperand(scope, when, 'boolean')), { self, widgets: new Map() }) === true;
  return (scope.design.states ?? []).filter(({ when }) => holds(when)).map(({ name }) => name);
}
