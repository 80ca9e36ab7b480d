import type { Fields } from '../../schema/fields/field';
import { methodNameOf } from '../../schema/fields/names';
import { timingFields, transitionFields } from '../../schema/interactions/actions';
import type { Action } from '../plan/behavior';
import type { Expression } from '../../schema/expressions/expression';
import { planProps } from '../plan/props';
import type { Props } from '../plan/values';
import { onApp, onModel, onSelf, onVariable, onWidget } from './engine-calls';
import { lowerExpression, lowerMembers } from './lower-expression';
import { call, continuation, literal, SELF, type Syntax, widget } from './syntax';

/** The last argument of a call. The engine has the same defaults, so it is left out where all of it is default. */
function options(fields: Fields, values: Props): Syntax[] {
  const stated = planProps(fields, values);
  return Object.keys(stated).length > 0 ? [literal(stated)] : [];
}

const argument = (value: Expression | undefined): Syntax[] => (value ? [lowerExpression(value)] : []);

function lowerAnimateVariable({ variable, value, timing }: Extract<Action, { kind: 'animateVariable' }>): Syntax {
  const args = [literal(variable.name), lowerExpression(value), ...options(timingFields, timing)];
  if (variable.holder === 'instance') return onWidget(widget(variable.widget), 'animateProperty', ...args);
  return onSelf(variable.holder === 'model' ? 'animateVariable' : 'animateProperty', ...args);
}

function lowerAction(action: Exclude<Action, { kind: 'wait' }>): Syntax {
  switch (action.kind) {
    case 'goTo':
      return onApp('goTo', literal(action.screen), ...options(transitionFields, action.transition));
    case 'goBack':
      return onApp('goBack');
    case 'factoryReset':
      return onModel('$factoryReset');
    case 'setLanguage':
    case 'setTheme':
      return onApp(action.kind, literal(action.id));
    case 'play':
    case 'stop':
      return onSelf(`$${action.kind}`, literal(action.timeline));
    case 'setProps':
      return onWidget(widget(action.widget), 'set', lowerMembers(action.changes));
    case 'animateProps': {
      const timing = options(timingFields, action.timing);
      return onWidget(widget(action.widget), 'animate', lowerMembers(action.changes), ...timing);
    }
    case 'zoom': {
      const timing = options(timingFields, action.timing);
      return onWidget(widget(action.widget), 'zoom', lowerExpression(action.factor), ...timing);
    }
    case 'command':
      return call(widget(action.widget), action.command, ...argument(action.value));
    case 'set':
    case 'add':
    case 'append':
    case 'removeAt':
      return onVariable(action.variable, action.kind, lowerExpression(action.value));
    case 'toggle':
    case 'reset':
      return onVariable(action.variable, action.kind);
    case 'animateVariable':
      return lowerAnimateVariable(action);
    case 'emit':
      return onSelf('emitEvent', literal(action.event), ...argument(action.value));
    case 'run': {
      const target = action.widget === undefined ? SELF : widget(action.widget);
      return onWidget(target, 'run', literal(action.action), ...argument(action.value));
    }
    case 'call':
      return { kind: 'handler', call: call(SELF, methodNameOf(action.handler), ...argument(action.value)) };
  }
}

/** Statements for actions in order. Those after a wait go into a callback. */
export function lowerActions(actions: readonly Action[]): Syntax[] {
  return actions.reduceRight<Syntax[]>((rest, action) => {
    if (action.kind === 'wait')
      return rest.length > 0 ? [onSelf('after', literal(action.duration), continuation(rest))] : [];
    const statement = lowerAction(action);
    const holdsBack = 'waits' in action && action.waits && rest.length > 0;
    return holdsBack ? [call(statement, 'whenDone', continuation(rest))] : [statement, ...rest];
  }, []);
}
