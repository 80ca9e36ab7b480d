import type { Binding, Target } from '../plan/behavior';
import { observe, onVariable, onWidget } from './engine-calls';
import { lowerExpression } from './lower-expression';
import { lowerBody, lowerTrigger } from './lower-interactions';
import { callback, object, type Syntax, VALUE, widget } from './syntax';

function assign(target: Target, value: Syntax): Syntax {
  if (target.kind === 'variable') return onVariable(target.variable, 'set', value);
  const method = target.kind === 'prop' ? 'set' : 'setWildcards';
  return onWidget(widget(target.widget), method, object({ [target.name]: value }));
}

export function lowerBinding({ target, expression, dependencies, writeBack }: Binding, top: Syntax): Syntax[] {
  const update = assign(target, lowerExpression(expression));
  const isStructure = expression.kind === 'list' || expression.kind === 'record';
  // A watcher is handed the value of its variable, and need not read it.
  const withValue = () => lowerExpression(expression, () => VALUE);
  const onChange = dependencies.length === 1 && !isStructure ? assign(target, withValue()) : update;
  const watchers = dependencies.map((variable) => observe(variable, 'bind', callback(onChange)));
  return writeBack ? [...watchers, lowerTrigger(writeBack.trigger, [...lowerBody(writeBack), update], top)] : watchers;
}
