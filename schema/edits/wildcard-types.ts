// A wildcard follows the variable or expression that it is bound to, for as long as the user has not given it a format.
import { compileExpression } from '../expressions/compile';
import type { Expression } from '../expressions/expression';
import { sourceOf } from '../expressions/spelling';
import { isBinding, isBound, isFormula } from '../fields/binding';
import type { Binding, Formula, JsonPath } from '../fields/field';
import { isObject, own, setAt, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';
import { type Project, projectField } from '../format/project';
import type { DesignPath } from '../format/screen';
import { wildcardField } from '../format/wildcards';
import { computedVariablesOf } from '../scope/computed';
import { usagesOfMember } from '../scope/members';
import { scopeOf } from '../scope/scope';
import { allReferences, designOfPath } from '../validation/references';
import { currentValue } from './design';
import { decimalsOfExpression } from './expression-decimals';
import { initialCase } from './initial';

/** More are seldom meant: a third would otherwise fill the screen. */
const MAX_GUESSED_DECIMALS = 4;
/** Where a widget or an action that names a variable holds a value that the variable will take, or move by. */
const VALUE_KEYS = ['amount', 'value', 'to', 'step'];

function decimalsOf(value: unknown): number {
  if (typeof value !== 'number') return 0;
  let decimals = 0;
  while (decimals < MAX_GUESSED_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  return decimals;
}

/** The path of the property or variable that a name means at `path`. */
function homeOf(project: Project, path: JsonPath, name: string): JsonPath {
  const property = [...(designOfPath(path) ?? []), 'properties', name];
  return valueAt(project, property) === undefined ? ['settings', 'variables', name] : property;
}

function usesOfVariables(project: Project) {
  return allReferences(currentValue(project)).filter(({ kind, atKey }) => kind === 'variable' && !atKey);
}

function placesNaming(project: Project, home: JsonPath): readonly { path: JsonPath }[] {
  const component: DesignPath | undefined = designOfPath(home);
  const name = String(home.at(-1));
  return component
    ? usagesOfMember(currentValue(project), component, 'property', name)
    : usesOfVariables(project).filter(({ id }) => id === name);
}

/** As many as the values that the project gives the variable have. */
function decimalsNeededBy(project: Project, home: JsonPath): number {
  const stated = ['initial', 'min', 'max'].map((key) => valueAt(project, [...home, key]));
  const given = placesNaming(project, home).flatMap(({ path }) => {
    const owner = path.slice(0, path.at(-1) === 'bind' ? -2 : -1);
    return [valueAt(project, path), ...VALUE_KEYS.map((key) => valueAt(project, [...owner, key]))];
  });
  return [...stated, ...given].reduce<number>((most, value) => Math.max(most, decimalsOf(value)), 0);
}

/** For a number at `path`. It looks into computed variables. */
function decimalsNeededFor(project: Project, path: JsonPath, root: Expression): number {
  const { compiled } = computedVariablesOf(project.settings.variables);
  // A variable counts as whole while it is looked into, which ends a cycle.
  const known = new Map<string, number>();
  const of = (expression: Expression): number =>
    decimalsOfExpression(expression, decimalsOf, ({ holder, name }) => {
      const key = `${holder} ${name}`;
      if (!known.has(key)) {
        known.set(key, 0);
        const computed = holder === 'model' ? compiled.get(name)?.expression : undefined;
        known.set(key, computed ? of(computed) : decimalsNeededBy(project, homeOf(project, path, name)));
      }
      return known.get(key) ?? 0;
    });
  return Math.min(of(root), MAX_GUESSED_DECIMALS);
}

/** The path at which a text declares the wildcard whose value is at `path`, if that is one. */
function declarationOf(project: Project, path: JsonPath): JsonPath | undefined {
  const values = fieldAt(projectField, project, path.slice(0, -1));
  if (values?.kind !== 'record' || values.wildcardsOf === undefined) return undefined;
  const text = valueAt(project, [...path.slice(0, -2), values.wildcardsOf]);
  return ['texts', String(text), 'wildcards', ...path.slice(-1)];
}

function retyped(before: Readonly<Record<string, unknown>>, type: string): Record<string, unknown> {
  return wildcardField.kind === 'variant' ? initialCase(wildcardField, type, () => undefined, before) : before;
}

function asNumber(before: Readonly<Record<string, unknown>>, sample: unknown, decimals: number) {
  if (decimals === 0) return { ...retyped(before, 'integer'), sample };
  return { ...retyped(before, 'decimal'), sample, decimals };
}

/** How many decimals a wildcard shows, if it is a number that has no more of a format than that. */
function decimalsOfPlain({ type, sample: _sample, decimals = 1, ...format }: Record<string, unknown>) {
  if (Object.keys(format).length > 0) return undefined;
  return own({ integer: 0, decimal: Number(decimals) }, String(type));
}

/** For a value at `path` that has just been bound: free text takes its type, and a whole number its decimals. */
export function fitWildcardToBinding(project: Project, path: JsonPath, bound: Binding | Formula): void {
  const declaration = declarationOf(project, path);
  const before = declaration && currentValue(valueAt(project, declaration));
  if (!declaration || !isObject(before)) return;
  const plain = currentValue(project);
  const { expression } = compileExpression(sourceOf(bound), scopeOf(plain, designOfPath(path) ?? ''));
  const type = expression?.type;
  if (type === 'boolean' && before.type === 'string') setAt(project, declaration, retyped(before, 'boolean'));
  if (!expression || type !== 'number') return;
  const decimals = decimalsNeededFor(plain, path, expression);
  const sample =
    isFormula(bound) || bound.count ? undefined : valueAt(plain, [...homeOf(plain, path, bound.bind), 'initial']);
  if (before.type === 'string' || (decimalsOfPlain(before) === 0 && decimals > 0))
    setAt(project, declaration, asNumber(before, sample, decimals));
}

/** For a value at `path` that was `previous`: if it is a variable's first, wildcards that showed it whole still do. */
export function fitWildcardsToInitial(project: Project, path: JsonPath, previous: unknown): void {
  const home = path.slice(0, -1);
  if (path.at(-1) !== 'initial' || valueAt(project, [...home, 'type']) !== 'number') return;
  const initial = valueAt(project, path);
  for (const use of placesNaming(project, home)) {
    const bound = use.path.slice(0, -1);
    const declaration = isBinding(valueAt(project, bound)) ? declarationOf(project, bound) : undefined;
    const before = declaration && currentValue(valueAt(project, declaration));
    if (!declaration || !isObject(before) || (before.sample ?? 0) !== (previous ?? 0)) continue;
    const shown = decimalsOfPlain(before);
    if (shown !== undefined && shown >= decimalsOf(previous))
      setAt(project, declaration, asNumber(before, initial, Math.max(shown, decimalsOf(initial))));
  }
}

type Variables = Project['settings']['variables'];

/** Frozen, so that their expressions are compiled only once. */
function withVariables(project: Project, variables: Variables): Project {
  return { ...project, settings: { ...project.settings, variables: Object.freeze({ ...variables }) } };
}

/** All that decides what the expressions of the variables mean. */
const outlineOf = (variables: Variables): string =>
  JSON.stringify(Object.entries(variables ?? {}).map(([name, { type, expr }]) => [name, type, expr]));

/** The most that any of the bound values at `paths` needs. */
function decimalsNeededAt(project: Project, paths: readonly JsonPath[]): number {
  const needs = paths.map((path) => {
    const bound = valueAt(project, path);
    if (!isBound(bound)) return 0;
    const { expression } = compileExpression(sourceOf(bound), scopeOf(project, designOfPath(path) ?? ''));
    return expression?.type === 'number' ? decimalsNeededFor(project, path, expression) : 0;
  });
  return Math.max(0, ...needs);
}

/** Makes a change to the variables. A wildcard that had just the decimals which their expressions need still has. */
export function withWildcardsFollowing(project: Project, change: () => void): void {
  const previous = currentValue(project.settings.variables);
  change();
  const variables = currentValue(project.settings.variables);
  if (variables === previous || outlineOf(variables) === outlineOf(previous)) return;
  const plain = currentValue(project);
  const before = withVariables(plain, previous);
  const after = withVariables(plain, variables);
  // Several widgets may show one text.
  const wildcards = new Map<string, { declaration: JsonPath; paths: JsonPath[] }>();
  for (const use of usesOfVariables(plain)) {
    const path = use.path.slice(0, -1);
    const declaration = declarationOf(plain, path);
    if (!declaration) continue;
    const key = declaration.join('/');
    wildcards.set(key, { declaration, paths: [...(wildcards.get(key)?.paths ?? []), path] });
  }
  for (const { declaration, paths } of wildcards.values()) {
    const wildcard = valueAt(plain, declaration);
    if (!isObject(wildcard)) continue;
    const shown = decimalsOfPlain(wildcard);
    if (shown === undefined) continue;
    const needed = decimalsNeededAt(after, paths);
    if (needed === shown || shown !== decimalsNeededAt(before, paths)) continue;
    const sample = needed > 0 || Number.isInteger(wildcard.sample) ? wildcard.sample : undefined;
    setAt(project, declaration, asNumber(wildcard, sample, needed));
  }
}
