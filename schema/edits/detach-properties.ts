// What becomes of the properties of a component when one of its instances is detached.
import isEqual from 'fast-deep-equal';
import { quoted } from '../diagnostics/suggest';
import { compileExpression } from '../expressions/compile';
import { replaceMention, type Span } from '../expressions/mentions';
import { bracketed, sourceOf, spellValue } from '../expressions/spelling';
import { isBinding, isBound } from '../fields/binding';
import { isChoiceType } from '../fields/data-types';
import type { Binding, Field, JsonPath, Scalar } from '../fields/field';
import { capitalised, unusedName } from '../fields/names';
import { isObject, own, setAt, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';
import { PARTS, type Project } from '../format/project';
import type { Component, Design, DesignPath } from '../format/screen';
import { type Variable, variableField } from '../format/variables';
import type { Action } from '../interactions/actions';
import { actionsOf, type Interaction } from '../interactions/interaction';
import { compileOperand, operandsOfDesign } from '../scope/operands';
import { Scope, scopeOf, surroundingsOf } from '../scope/scope';
import { knownIds } from '../validation/references';
import type { WidgetNode } from '../widgets/descriptor';
import { currentValue, referencesOf } from './design';
import { EditError } from './edit';

/** One instance on its way to becoming a container. `project` and `host` are drafts. */
export interface Detaching {
  readonly project: Project;
  readonly designPath: DesignPath;
  readonly host: Design;
  readonly instance: WidgetNode;
  /** A copy of the component, which each step makes fitter for the host. */
  readonly copy: Component;
}

const fieldIn = (copy: Component, path: JsonPath): Field | undefined => fieldAt(PARTS.components.field, copy, path);

const scopeOfCopy = ({ project, instance, copy }: Detaching): Scope =>
  new Scope(surroundingsOf(currentValue(project)), ['components', String(instance.component)], copy);

type PropertyAction = Extract<Action, { action: 'setProperty' | 'animate' }>;

/** The actions of the host that change one of the instance's declared properties. */
function actionsOnProperty({ host, instance }: Detaching, name: string): PropertyAction[] {
  return (host.interactions ?? [])
    .flatMap(actionsOf)
    .map(({ action }) => action)
    .filter((action) => action.action === 'setProperty' || action.action === 'animate')
    .filter(({ widget, property }) => widget === instance.name && property === name);
}

function aimAtVariable(action: PropertyAction, variable: string, { type }: Variable): void {
  const { mode = 'set', widget, property } = action;
  const amount = action.action === 'setProperty' && mode === 'add' ? action.value : undefined;
  const canAnimate = type === 'number' || action.action !== 'animate';
  if (!canAnimate || (mode !== 'set' && amount === undefined))
    throw new EditError(
      `an action changes ${quoted(property)} of ${quoted(widget)} in a way that no action can change a variable; remove it first`,
    );
  const changes = { variable, widget: undefined, property: undefined, mode: undefined };
  const kind = action.action === 'animate' ? 'animateVariable' : 'set';
  const rest = amount === undefined ? { action: kind } : { action: 'add', amount, value: undefined };
  for (const [key, value] of Object.entries({ ...changes, ...rest })) setAt(action, [key], value);
}

/** Whether the reference at `path` can change its variable: an action, or a binding that goes both ways. */
function writes({ project, instance, copy }: Detaching, path: JsonPath): boolean {
  if (path.at(-1) !== 'bind') return path[2] === 'do' || path[2] === 'else';
  const owner = valueAt(copy, path.slice(0, -3));
  if (path.at(-3) !== 'properties' || !isObject(owner))
    return fieldIn(copy, path.slice(0, -1))?.changedBy !== undefined;
  const inner = scopeOf(project, ['components', String(instance.component)]).componentOf(owner as WidgetNode);
  return own(inner?.properties, String(path.at(-2)))?.twoWay === true;
}

/** What a binding gives while its variable holds `value`, as `field` can hold it. */
function constantFor({ count, equals, not }: Binding, value: unknown, field: Field | undefined): unknown {
  let shown = count && Array.isArray(value) ? value.length : value;
  if (equals !== undefined) shown = shown === equals;
  if (not) shown = !shown;
  if (field?.kind === 'string' && typeof shown === 'number') return String(shown);
  if (field?.kind !== 'number' || typeof shown !== 'number') return structuredClone(shown);
  return Math.min(Math.max(field.integer ? Math.round(shown) : shown, field.min ?? -Infinity), field.max ?? Infinity);
}

function initialOf(property: Variable): unknown {
  if (property.type === 'list') return property.initial ?? [];
  if (property.type === 'choice') return property.initial ?? property.options[0];
  return property.initial ?? fieldAt(variableField, property, ['initial'])?.default;
}

/** A variable that stands in for a property; in a component, a property of that. It starts afresh as the property did. */
function declareVariable(
  detaching: Detaching,
  name: string,
  property: Variable,
  given: unknown,
  isWritten: boolean,
): string {
  const { project, designPath, host, instance, copy } = detaching;
  const variable = unusedName(instance.name + capitalised(name), [
    ...knownIds(currentValue(project), 'variable', designPath),
    ...Object.keys(copy.properties ?? {}),
  ]);
  const isScreen = designPath[0] !== 'components';
  const definition = { ...property };
  setAt(definition, ['twoWay'], undefined);
  const isComputed = isScreen && isBound(given) && !isWritten;
  if (isComputed) {
    setAt(definition, ['initial'], undefined);
    setAt(definition, ['expr'], sourceOf(given));
  } else if (given !== undefined && !isBound(given)) setAt(definition, ['initial'], given);
  if (isScreen) setAt(project, ['settings', 'variables', variable], definition);
  else setAt(host, ['properties', variable], definition);
  if (isComputed) return variable;

  const upkeep: Interaction[] = [];
  if (isBound(given)) {
    const follow = (): Action[] => [{ action: 'set', variable, value: { ...given } }];
    upkeep.push({ on: { event: 'setUp' }, do: follow() });
    const { mentions } = compileExpression(sourceOf(given), scopeOf(currentValue(project), designPath));
    for (const id of new Set(mentions.filter(({ kind }) => kind === 'variable').map((each) => each.id)))
      upkeep.push({ on: { event: 'changed', variable: id }, do: follow() });
  } else if (isScreen) upkeep.push({ on: { event: 'setUp' }, do: [{ action: 'reset', variable }] });
  copy.interactions = [...upkeep, ...(copy.interactions ?? [])];
  return variable;
}

/** A variable that an expression names. The object around the expression holds it, as for a binding. */
interface Mentioned {
  readonly id: string;
  readonly span: Span;
  readonly formula: unknown;
  /** What takes its place: another variable, or a plain value. */
  replacement?: { readonly variable: string } | { readonly value: Scalar };
}

export function mentionsInCopy(detaching: Detaching): Mentioned[] {
  const scope = scopeOfCopy(detaching);
  return operandsOfDesign(scope).flatMap((operand) =>
    (compileOperand(scope, operand)?.mentions ?? []).flatMap(({ kind, id, span }) =>
      kind === 'variable' ? { id, span, formula: operand.value } : [],
    ),
  );
}

function withValue(source: string, { start, end, form }: Span, value: Scalar): string {
  // The span of `get('name')` is that of its string.
  const from = form === 'string' ? source.lastIndexOf('get', start) : start;
  const to = form === 'string' ? source.indexOf(')', end) + 1 : end;
  return source.slice(0, from) + bracketed(spellValue(value)) + source.slice(to);
}

function replaceMentions(mentions: readonly Mentioned[]): void {
  for (const { formula, span, replacement } of mentions.toSorted((a, b) => b.span.start - a.span.start)) {
    if (!replacement) continue;
    const source = String(valueAt(formula, ['expr']));
    setAt(
      formula,
      ['expr'],
      'value' in replacement
        ? withValue(source, span, replacement.value)
        : replaceMention(source, span, replacement.variable),
    );
  }
}

/** Whether what the instance was given can stand for a property. A choice has to have its options and labels. */
function canStandFor({ project, designPath }: Detaching, given: unknown, property: Variable): boolean {
  if (property.type !== 'choice') return true;
  const type = isBinding(given) ? scopeOf(currentValue(project), designPath).typeOfBinding(given) : undefined;
  return (
    isChoiceType(type) &&
    isEqual(type.options, property.options) &&
    isEqual(property.labels ?? type.labels, type.labels)
  );
}

/** Other values take their type from their place in an expression, which need not be that of the property. */
const TYPES_WITH_LITERALS: readonly string[] = ['number', 'boolean', 'string'];

/** Each property becomes the variable that it was bound to, or the value that it was given, or else a new variable. */
export function resolveProperties(detaching: Detaching, mentions: readonly Mentioned[]): void {
  const { instance, host, copy } = detaching;
  // Each use is held by the object around it, since a name that is put in may be that of another property.
  const uses = referencesOf(copy)
    .filter(({ kind }) => kind === 'variable')
    .map(({ id, path }) => ({
      id,
      key: String(path.at(-1)),
      owner: valueAt(copy, path.slice(0, -1)),
      outerKey: path.slice(-2, -1),
      outer: valueAt(copy, path.slice(0, -2)),
      field: fieldIn(copy, path.slice(0, -1)),
      isWrite: writes(detaching, path),
      isInAction: path[0] === 'interactions',
    }));
  const hidden = [...uses, ...mentions].find(({ id }) => !own(copy.properties, id) && own(host.properties, id));
  if (hidden)
    throw new EditError(`a property here would hide the variable ${quoted(hidden.id)}; rename one of them first`);

  for (const [name, property] of Object.entries(copy.properties ?? {})) {
    const given = valueAt(instance, ['properties', name]);
    const mine = uses.filter(({ id }) => id === name);
    const inExpressions = mentions.filter(({ id }) => id === name);
    const fromOutside = actionsOnProperty(detaching, name);
    const isWritten = fromOutside.length > 0 || mine.some(({ isWrite }) => isWrite);
    const value = given ?? initialOf(property);
    // An action without a value would take that of its trigger.
    const isConstant =
      !isWritten &&
      !isBound(given) &&
      (inExpressions.length === 0 || TYPES_WITH_LITERALS.includes(property.type)) &&
      // The label and the index of an option come from its choice.
      (property.type !== 'choice' ||
        mine.every(({ field }) => field?.kind !== 'reference' && field?.choiceLabels === undefined)) &&
      mine.every(({ key, isInAction }) => key === 'bind' && (value !== undefined || !isInAction));
    if (isConstant) {
      for (const { owner, outer, outerKey, field } of mine)
        if (isBinding(owner)) setAt(outer, outerKey, constantFor(owner, value, field));
      for (const mention of inExpressions) mention.replacement = { value: value as Scalar };
      continue;
    }
    const isPlainBinding = isBinding(given) && !given.not && !given.count && given.equals === undefined;
    const isOnlyShown = !isWritten && mine.every(({ owner }) => isBinding(owner) && Object.keys(owner).length === 1);
    const fits = canStandFor(detaching, given, property);
    if (isBound(given) && fits && isOnlyShown && inExpressions.length === 0) {
      for (const { outer, outerKey } of mine) setAt(outer, outerKey, { ...given });
      continue;
    }
    const isAlias = isPlainBinding && (isWritten ? valueAt(property, ['twoWay']) === true : fits);
    if (!isAlias && isBinding(given) && isWritten && valueAt(property, ['twoWay']) === true)
      throw new EditError(`${quoted(name)} goes both ways through a test; bind it to a plain variable first`);
    const variable = isAlias ? given.bind : declareVariable(detaching, name, property, given, isWritten);
    for (const mention of inExpressions) mention.replacement = { variable };
    for (const { owner, key } of mine) setAt(owner, [key], variable);
    for (const action of fromOutside) aimAtVariable(action, variable, property);
  }
  replaceMentions(mentions);
}
