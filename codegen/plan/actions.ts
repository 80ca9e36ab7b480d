import { BLANKS, type DataType, isListType } from '../../schema/fields/data-types';
import type { Fields, Filled, Stored } from '../../schema/fields/field';
import { capitalised } from '../../schema/fields/names';
import { own, sortedEntries } from '../../schema/fields/objects';
import { withDefaults } from '../../schema/fields/walk';
import { type Action as StoredAction, timingFields, transitionFields } from '../../schema/interactions/actions';
import { operandsOfAction } from '../../schema/scope/operands';
import type { Scope } from '../../schema/scope/scope';
import type { Action, Handler } from './behavior';
import { arithmetic, constant, type Expression } from '../../schema/expressions/expression';
import { mayLackReading, planOperand, readVariable, variableNamed } from './operands';
import { planProps } from './props';

type ActionOf<Name> = Extract<StoredAction, { action: Name }>;

/** The interaction that an action stands in. */
export interface ActionContext {
  readonly scope: Scope;
  readonly handlers: readonly Handler[];
  readonly carried: DataType | undefined;
  readonly carriedMayLackReading: boolean;
}

function operandIn({ scope, carried }: ActionContext, value: unknown, type: DataType | undefined): Expression {
  return planOperand(scope, value, type, carried);
}

/** A variable keeps its value where the new one has no reading. `neutral` is the operand that does that. */
function orNeutral(
  { scope, carriedMayLackReading }: ActionContext,
  value: Expression,
  neutral: Expression,
): Expression {
  if (value.type !== 'number' || !(carriedMayLackReading || mayLackReading(scope, value))) return value;
  return { kind: 'call', name: 'readingOr', args: [value, neutral], type: 'number' };
}

/** The members of an action that `fields` describe, with their defaults filled in. */
function settingsOf<F extends Fields>(fields: F, action: Stored<F>): Filled<F> {
  return withDefaults(fields, planProps(fields, action) as Stored<F>);
}

export const planTiming = (stored: Stored<typeof timingFields>) => settingsOf(timingFields, stored);

function animated(action: Stored<typeof timingFields> & { wait?: boolean }) {
  return { timing: planTiming(action), waits: action.wait ?? false };
}

function animateNumbers(context: ActionContext, action: ActionOf<'move' | 'resize' | 'fade'>, values: object): Action {
  const changes = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, operandIn(context, value, 'number')] as const);
  return { kind: 'animateProps', widget: action.widget, changes: Object.fromEntries(changes), ...animated(action) };
}

function changeProperty(context: ActionContext, action: ActionOf<'animate' | 'setProperty'>): Action {
  const { scope } = context;
  const { widget, property: name, mode = 'set' } = action;
  const node = scope.widget(widget);
  const settable = node && own(scope.settablesOf(node), name);
  const given = operandIn(context, action.action === 'animate' ? action.to : action.value, settable?.type);
  const combinedWith = (present: Expression) =>
    mode === 'set' ? given : arithmetic(present, mode === 'add' ? '+' : '*', given);

  if (settable && !settable.field) {
    const variable = { holder: 'instance', widget, name } as const;
    const value = combinedWith({ kind: 'variable', variable, type: settable.type });
    return action.action === 'animate'
      ? { kind: 'animateVariable', variable, value, ...animated(action) }
      : { kind: 'set', variable, value };
  }
  const mayBeUnset = settable?.field?.default === undefined;
  // What the widget does not have is left to validation, and must not reach its props.
  const changes = settable ? { [name]: combinedWith({ kind: 'prop', widget, name, mayBeUnset, type: 'number' }) } : {};
  return action.action === 'animate'
    ? { kind: 'animateProps', widget, changes, ...animated(action) }
    : { kind: 'setProps', widget, changes };
}

function planItem(context: ActionContext, { variable, value, fields }: ActionOf<'append'>): Expression {
  const list = context.scope.typeOfVariable(variable);
  const items = isListType(list) ? list.items : undefined;
  if (typeof items !== 'object') return operandIn(context, value, items);
  const members = sortedEntries(items).map(([name, type]) => {
    const given = own(fields, name);
    return [name, given === undefined ? constant(BLANKS[type], type) : operandIn(context, given, type)] as const;
  });
  return { kind: 'record', members: Object.fromEntries(members), type: undefined };
}

/** Undefined for an action that must not run. */
export function planAction(context: ActionContext, action: StoredAction): Action | undefined {
  const { scope, handlers } = context;
  const operand = (value: unknown, type: DataType | undefined = 'number') => operandIn(context, value, type);
  /** The one value of an action that may take none. */
  const argument = () => operandsOfAction(scope, action).map(({ value, type }) => operandIn(context, value, type))[0];
  switch (action.action) {
    case 'goTo':
      return { kind: 'goTo', screen: action.screen, transition: settingsOf(transitionFields, action) };
    case 'goBack':
    case 'factoryReset':
      return { kind: action.action };
    case 'setLanguage':
      return { kind: 'setLanguage', id: action.language };
    case 'setTheme':
      return { kind: 'setTheme', id: action.theme };
    case 'play':
      return { kind: 'play', timeline: action.timeline, waits: action.wait ?? false };
    case 'stop':
      return { kind: 'stop', timeline: action.timeline };
    case 'wait':
      return { kind: 'wait', duration: action.duration };
    case 'show':
    case 'hide':
      return { kind: 'setProps', widget: action.widget, changes: { visible: constant(action.action === 'show') } };
    case 'move':
      return animateNumbers(context, action, { x: action.x, y: action.y });
    case 'resize':
      return animateNumbers(context, action, { width: action.width, height: action.height });
    case 'fade':
      return animateNumbers(context, action, { alpha: action.alpha });
    case 'zoom':
      return { kind: 'zoom', widget: action.widget, factor: operand(action.factor), ...animated(action) };
    case 'animate':
    case 'setProperty':
      return changeProperty(context, action);
    case 'command': {
      const { widget, command } = action;
      const node = scope.widget(widget);
      // The preview runs projects that are not valid, and a project must not choose which method is called.
      if (node && !own(scope.commandsOf(node), command)) return undefined;
      return { kind: 'command', widget, command, value: argument() };
    }
    case 'set': {
      const present = readVariable(scope, action.variable);
      const value = orNeutral(context, operandIn(context, action.value, present.type), present);
      return { kind: 'set', variable: variableNamed(scope, action.variable), value };
    }
    case 'add': {
      const value = orNeutral(context, operand(action.amount ?? 1), constant(0));
      return { kind: 'add', variable: variableNamed(scope, action.variable), value };
    }
    case 'append':
      return { kind: 'append', variable: variableNamed(scope, action.variable), value: planItem(context, action) };
    case 'removeAt':
      return { kind: 'removeAt', variable: variableNamed(scope, action.variable), value: operand(action.index) };
    case 'toggle':
    case 'reset':
      return { kind: action.action, variable: variableNamed(scope, action.variable) };
    case 'animateVariable': {
      const variable = variableNamed(scope, action.variable);
      const value = orNeutral(context, operand(action.to), readVariable(scope, action.variable));
      return { kind: 'animateVariable', variable, value, ...animated(action) };
    }
    case 'emit':
      return { kind: 'emit', event: action.name, value: argument() };
    case 'run':
      return { kind: 'run', widget: action.widget, action: action.name, value: argument() };
    case 'call': {
      const handler = capitalised(action.handler);
      const type = handlers.find(({ name }) => name === handler)?.valueType;
      return { kind: 'call', handler, value: type && operand(action.value, type) };
    }
  }
}
