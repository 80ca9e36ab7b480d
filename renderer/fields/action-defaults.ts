// Keeps an action whole while it is edited: what it names exists, and it has the values that it needs.
import { type IdChooser, initialValue } from '../../schema/edits/initial';
import { isBound } from '../../schema/fields/binding';
import { isListType, kindOfType } from '../../schema/fields/data-types';
import type { JsonPath, VariantCase } from '../../schema/fields/field';
import { isObject, own, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { type Action, ACTIONS } from '../../schema/interactions/actions';
import type { Trigger } from '../../schema/interactions/triggers';
import { type Operand, operandsOfAction } from '../../schema/scope/operands';
import type { Scope } from '../../schema/scope/scope';
import { checkOperands } from '../../schema/validation/check-operands';
import { compareNaturally } from '../ui/strings';
import { fieldOfType, scopeAt } from './field-types';

/** The type of variable that an action needs. The others take any. */
export const VARIABLE_TYPES: Readonly<Record<string, string>> = {
  add: 'number',
  animateVariable: 'number',
  toggle: 'boolean',
  append: 'list',
  removeAt: 'list',
};

/** The keys that decide which type of value an action takes. */
const NAMING_KEYS = ['variable', 'widget', 'property', 'command', 'name'];
const ACTION_PATH_LENGTH = 6;

export interface ActionPlace {
  readonly scope: Scope;
  readonly on: Trigger;
  readonly path: JsonPath;
  /** Undefined for one that is about to be added. */
  readonly action: Action | undefined;
  /** Undefined where the whole action is meant. */
  readonly key: string | undefined;
}

/** For the path of an action, or of one of its fields. */
export function actionPlaceAt(project: Project, path: JsonPath): ActionPlace | undefined {
  const [, , table, index, branch, step, key, ...deeper] = path;
  if (table !== 'interactions' || (branch !== 'do' && branch !== 'else')) return undefined;
  if (typeof step !== 'number' || deeper.length > 0) return undefined;
  const scope = scopeAt(project, path);
  const interaction = scope.design.interactions?.[Number(index)];
  if (!interaction) return undefined;
  return {
    scope,
    on: interaction.on,
    path: path.slice(0, ACTION_PATH_LENGTH),
    action: interaction[branch]?.[step],
    key: key?.toString(),
  };
}

export function canChange(scope: Scope, action: string, variable: string): boolean {
  const type = scope.typeOfVariable(variable);
  if (type === undefined || variable.startsWith('$') || scope.isReadOnly(variable)) return false;
  const needed = own(VARIABLE_TYPES, action);
  return needed === undefined || needed === kindOfType(type);
}

function withKey(action: Action, key: string, value: unknown): Action {
  const entries = Object.entries<unknown>({ ...action, [key]: value });
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined)) as Action;
}

function withVariable(scope: Scope, action: Action): Action {
  if (!('variable' in action)) return action;
  const names = Object.keys({ ...scope.design.properties, ...scope.surroundings.variables })
    .filter((name) => canChange(scope, action.action, name))
    // A list cannot be typed in as the value of Set.
    .filter((name) => action.action !== 'set' || !isListType(scope.typeOfVariable(name)))
    .sort(compareNaturally);
  return names.includes(action.variable) ? action : withKey(action, 'variable', names[0] ?? '');
}

function withNames(scope: Scope, action: Action): Action {
  const widget = scope.widget('widget' in action ? action.widget : undefined);
  const settables = widget && scope.settablesOf(widget);
  const suits = (name: string) => {
    const type = own(settables, name)?.type;
    return action.action !== 'animate' || type === 'number' || type === 'color';
  };
  let named = action;
  for (const [key, field] of Object.entries(own<VariantCase>(ACTIONS, action.action)?.fields ?? {})) {
    if (field.kind !== 'string' || !field.names) continue;
    const names = scope.namesOf(field.names, widget).filter(suits);
    const isKnown = names.some((name) => name === valueAt(action, [key]));
    if (!isKnown && names.length > 0) named = withKey(named, key, names[0]);
  }
  return named;
}

function fits({ scope, on }: ActionPlace, operand: Operand): boolean {
  return [...checkOperands([{ ...operand, carried: scope.carriedBy(on) }], [], scope)].length === 0;
}

function firstValue(scope: Scope, action: Action, { type, field }: Operand, chooseId: IdChooser): unknown {
  const typed = field ?? fieldOfType(type);
  if (!typed || isListType(type)) return undefined;
  const name = action.action === 'set' || action.action === 'animateVariable' ? action.variable : '';
  const variable = own(scope.design.properties, name) ?? own(scope.surroundings.variables, name);
  return variable?.initial ?? initialValue(typed, chooseId);
}

/** A value that fits stays, and so does a binding. Otherwise the trigger's is taken, or else a plain one. */
function withValues(place: ActionPlace, action: Action, chooseId: IdChooser): Action {
  let filled = action;
  for (const operand of operandsOfAction(place.scope, action)) {
    const [key, ...deeper] = operand.path;
    if (deeper.length > 0) continue;
    const takesNone = operand.type === undefined && ('command' in action || 'name' in action);
    if (!takesNone && (isBound(operand.value) || fits(place, operand))) continue;
    const isCarried = fits(place, { ...operand, value: undefined });
    const value = takesNone || isCarried ? undefined : firstValue(place.scope, action, operand, chooseId);
    filled = withKey(filled, String(key), value);
  }
  return filled;
}

/** Whether the field at this place cannot be left empty, since the trigger carries nothing that would do. */
export function needsValue(place: ActionPlace | undefined): boolean {
  if (!place?.action || place.key === undefined) return false;
  const operands = operandsOfAction(place.scope, withKey(place.action, place.key, undefined));
  return operands.some((operand) => operand.path.join() === place.key && !fits(place, operand));
}

/** The whole action once the place has got `value`, or undefined if nothing else has to follow. */
export function actionAfter(place: ActionPlace, value: unknown, chooseId: IdChooser): Action | undefined {
  const { scope, action, key } = place;
  if (key === undefined) {
    if (!isObject(value)) return undefined;
    return withValues(place, withNames(scope, withVariable(scope, value as Action)), chooseId);
  }
  if (!action || !(NAMING_KEYS.includes(key) || (value === undefined && needsValue(place)))) return undefined;
  const changed = withKey(action, key, value);
  return withValues(place, key === 'widget' ? withNames(scope, changed) : changed, chooseId);
}
