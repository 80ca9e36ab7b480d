// Which choices and lists hand their values to which others. They have to agree on their options and fields.
import type { Compiled } from '../expressions/compile';
import { type Expression, partsOf } from '../expressions/expression';
import { isBinding } from '../fields/binding';
import { type DataType, isChoiceType, isListType } from '../fields/data-types';
import type { JsonPath } from '../fields/field';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import { dataTypeOf, type Variable } from '../format/variables';
import { propertiesFieldOf } from '../widgets';
import { allWidgets } from '../widgets/tree';
import { computedVariablesOf } from './computed';
import { compileOperand, type Operand, operandsOfDesign, operandsOfVariables, templatedItemsOf } from './operands';
import { type Scope, scopeOf, scopesOf } from './scope';

/** An operand with its path from the project. A computed variable counts as one. */
export interface PlacedOperand extends Operand {
  readonly scope: Scope;
  readonly compiled: Compiled | undefined;
}

const VARIABLES = ['settings', 'variables'];

export function operandsOfProject(project: Project): PlacedOperand[] {
  const { variables } = project.settings;
  const outside = scopeOf(project, '');
  const computed = [...computedVariablesOf(variables).compiled].map(([name, compiled]) => {
    const path = [...VARIABLES, name];
    return { path, value: own(variables, name), type: outside.typeOfVariable(name), scope: outside, compiled };
  });
  return [
    ...computed,
    ...[...operandsOfVariables(variables, VARIABLES)].map((each) => ({ ...each, scope: outside, compiled: undefined })),
    ...scopesOf(project).flatMap((scope) =>
      operandsOfDesign(scope).map((each) => ({
        ...each,
        path: [...scope.path, ...each.path],
        scope,
        compiled: compileOperand(scope, each),
      })),
    ),
  ];
}

/** Gives the path of the variable or property that declares a choice, or a list with fields. */
export function homeFinder({ settings, components }: Project): (type: DataType | undefined) => JsonPath | undefined {
  const tables = [
    [VARIABLES, settings.variables] as const,
    ...Object.entries(components).map(
      ([name, { properties }]) => [['components', name, 'properties'], properties] as const,
    ),
  ];
  const byFields = new Map<unknown, JsonPath>();
  for (const [path, table] of tables) {
    for (const [name, variable] of Object.entries<Variable>(table ?? {})) {
      const type = dataTypeOf(variable);
      if (isListType(type) && typeof type.items === 'object') byFields.set(type.items, [...path, name]);
    }
  }
  return (type) => (isChoiceType(type) ? type.owner : byFields.get(isListType(type) && type.items));
}

/** The types of the variables whose value an expression may give as it is. */
function resultsOf(expression: Expression | undefined): (DataType | undefined)[] {
  if (expression?.kind === 'conditional') return [...resultsOf(expression.ifTrue), ...resultsOf(expression.ifFalse)];
  return expression?.kind === 'variable' || expression?.kind === 'carried' ? [expression.type] : [];
}

function sourcesOf({
  value,
  scope,
  compiled,
  carried,
}: Pick<PlacedOperand, 'value' | 'scope' | 'compiled' | 'carried'>) {
  if (value === undefined) return [carried];
  return isBinding(value) ? [scope.typeOfBinding(value)] : resultsOf(compiled?.expression);
}

function comparisonsIn(expression: Expression): Extract<Expression, { kind: 'compare' }>[] {
  return [...(expression.kind === 'compare' ? [expression] : []), ...partsOf(expression).flatMap(comparisonsIn)];
}

export interface Flow {
  readonly from: JsonPath;
  /** Another declaration, or the component that shows a list's items. */
  readonly to: JsonPath;
  /** The two are only compared. */
  readonly isComparison?: boolean;
}

export function flowsOf(project: Project): Flow[] {
  const homeOf = homeFinder(project);
  const flows: Flow[] = [];
  const link = (sources: readonly (DataType | undefined)[], to: JsonPath | undefined, isComparison?: boolean) => {
    for (const from of sources.map(homeOf)) if (from && to) flows.push({ from, to, isComparison });
  };
  for (const operand of operandsOfProject(project)) {
    link(sourcesOf(operand), homeOf(operand.type), operand.path.at(-3) === 'if');
    const expression = operand.compiled?.expression;
    for (const { left, right } of expression ? comparisonsIn(expression) : [])
      link(resultsOf(left), homeOf(right.type), true);
  }
  for (const scope of scopesOf(project)) {
    for (const { widget } of allWidgets(scope.design)) {
      const list = templatedItemsOf(scope, widget);
      const value = list && widget[list.key];
      if (value === undefined) continue;
      const sources = sourcesOf({
        value,
        scope,
        compiled: compileOperand(scope, { path: [], value, type: undefined }),
      });
      for (const [key, field] of Object.entries(propertiesFieldOf(widget.type).fields)) {
        const name = field.kind === 'reference' && field.to === 'component' ? widget[key] : undefined;
        if (typeof name === 'string') link(sources, ['components', name]);
      }
    }
  }
  return flows;
}

export const isSamePath = (a: JsonPath | undefined, b: JsonPath): boolean =>
  a?.length === b.length && a.every((key, index) => key === b[index]);

/** `home`, and all that is joined to it by flows through places for which `shares` holds. */
export function joinedTo(project: Project, home: JsonPath, shares: (path: JsonPath) => boolean): JsonPath[] {
  const flows = flowsOf(project);
  const joined = [home];
  for (const path of joined) {
    const neighbours = flows.flatMap(({ from, to }) => {
      if (isSamePath(from, path)) return [to];
      return isSamePath(to, path) ? [from] : [];
    });
    for (const other of neighbours)
      if (shares(other) && !joined.some((each) => isSamePath(each, other))) joined.push(other);
  }
  return joined;
}
