import { BLANKS, isListType } from '../../schema/fields/data-types';
import { own, sortedEntries } from '../../schema/fields/objects';
import { methodNameOf } from '../../schema/fields/names';
import { type Action, timingFields, transitionFields } from '../../schema/interactions/actions';
import { operandsOfAction } from '../../schema/scope/operands';
import type { Scope } from '../../schema/scope/scope';
import { APP, binary, call, continuation, type Expression, literal, member, object, SELF, widget } from './expression';
import type { HandlerPlan, Props } from './plan';
import { planProps } from './props';
import { onVariable, planOperand } from './variables';

export type Handlers = ReadonlyMap<string, HandlerPlan>;

type ActionOf<Name> = Extract<Action, { action: Name }>;

/** The last argument of a call, which is left out where all of it is default. */
const optional = (props: Props): Expression[] => (Object.keys(props).length > 0 ? [literal(props)] : []);

const timingOf = (action: Action): Expression[] => optional(planProps(timingFields, action));

function animateProps(scope: Scope, action: ActionOf<'move' | 'resize' | 'fade'>, values: Props): Expression {
  const stated = Object.entries(values).filter(([, value]) => value !== undefined);
  const target = object(Object.fromEntries(stated.map(([key, value]) => [key, planOperand(scope, value)])));
  return call(widget(action.widget), 'animate', target, ...timingOf(action));
}

function changeProperty(scope: Scope, action: ActionOf<'animate' | 'setProperty'>): Expression {
  const { property, mode = 'set' } = action;
  const [node, target] = [scope.widget(action.widget), widget(action.widget)];
  const settable = node && own(scope.settablesOf(node), property);
  const given = planOperand(scope, action.action === 'animate' ? action.to : action.value);
  const combined = (present: Expression) =>
    mode === 'set' ? given : binary(present, mode === 'add' ? '+' : '*', given);

  if (settable && !settable.field) {
    const store = member(target, 'properties');
    const value = combined(call(store, 'get', literal(property)));
    return action.action === 'animate'
      ? call(target, 'animateProperty', literal(property), value, ...timingOf(action))
      : call(store, 'set', literal(property), value);
  }
  const present = member(member(target, 'props'), property);
  const value = combined(settable?.field?.default === undefined ? binary(present, '??', literal(0)) : present);
  // What the widget does not have is left to validation, and must not reach its props.
  const changes = object(settable ? { [property]: value } : {});
  return action.action === 'animate'
    ? call(target, 'animate', changes, ...timingOf(action))
    : call(target, 'set', changes);
}

function itemOf(scope: Scope, { variable, value, fields }: ActionOf<'append'>): Expression {
  const type = scope.typeOfVariable(variable);
  if (!isListType(type) || typeof type.items !== 'object') return planOperand(scope, value);
  const members = sortedEntries(type.items).map(([name, each]) => [name, own(fields, name) ?? BLANKS[each]] as const);
  return object(
    Object.fromEntries(
      members.map(([name, given]) => [name, given === undefined ? literal(undefined) : planOperand(scope, given)]),
    ),
  );
}

function planAction(scope: Scope, action: Exclude<Action, { action: 'wait' }>, handlers: Handlers): Expression {
  const operands = () => operandsOfAction(scope, action).map(({ value }) => planOperand(scope, value));
  switch (action.action) {
    case 'goTo':
      return call(APP, 'goTo', literal(action.screen), ...optional(planProps(transitionFields, action)));
    case 'goBack':
      return call(APP, 'goBack');
    case 'show':
    case 'hide':
      return call(widget(action.widget), 'set', object({ visible: literal(action.action === 'show') }));
    case 'move':
      return animateProps(scope, action, { x: action.x, y: action.y });
    case 'resize':
      return animateProps(scope, action, { width: action.width, height: action.height });
    case 'fade':
      return animateProps(scope, action, { alpha: action.alpha });
    case 'zoom':
      return call(widget(action.widget), 'zoom', planOperand(scope, action.factor), ...timingOf(action));
    case 'animate':
    case 'setProperty':
      return changeProperty(scope, action);
    case 'command': {
      const node = scope.widget(action.widget);
      // The preview runs projects that are not valid, and a project must not choose which method is called.
      const isKnown = node && own(scope.commandsOf(node), action.command);
      return isKnown ? call(widget(action.widget), action.command, ...operands()) : widget(action.widget);
    }
    case 'set':
    case 'removeAt':
      return onVariable(scope, action.variable, action.action, ...operands());
    case 'add':
      return onVariable(scope, action.variable, 'add', planOperand(scope, action.amount ?? 1));
    case 'toggle':
    case 'reset':
      return onVariable(scope, action.variable, action.action);
    case 'append':
      return onVariable(scope, action.variable, 'append', itemOf(scope, action));
    case 'animateVariable': {
      const method = scope.isProperty(action.variable) ? 'animateProperty' : 'animateVariable';
      return call(SELF, method, literal(action.variable), ...operands(), ...timingOf(action));
    }
    case 'setLanguage':
      return call(APP, 'setLanguage', literal(action.language));
    case 'setTheme':
      return call(APP, 'setTheme', literal(action.theme));
    case 'emit':
      return call(SELF, 'emitEvent', literal(action.name), ...operands());
    case 'run':
      return call(
        action.widget === undefined ? SELF : widget(action.widget),
        'run',
        literal(action.name),
        ...operands(),
      );
    case 'call': {
      const method = methodNameOf(action.handler);
      const args = handlers.get(method)?.valueType ? [planOperand(scope, action.value)] : [];
      return { kind: 'handler', call: call(SELF, method, ...args) };
    }
  }
}

/** Statements for actions in order. Those after a wait go into a callback. */
export function planActions(scope: Scope, actions: readonly Action[], handlers: Handlers): Expression[] {
  return actions.reduceRight<Expression[]>((rest, action) => {
    if (action.action === 'wait')
      return rest.length > 0 ? [call(SELF, 'after', literal(action.duration), continuation(rest))] : [];
    const statement = planAction(scope, action, handlers);
    return 'wait' in action && action.wait && rest.length > 0
      ? [call(statement, 'whenDone', continuation(rest))]
      : [statement, ...rest];
  }, []);
}
