import type { VariableRef } from '../../schema/expressions/expression';
import type { Binding, Target } from '../plan/behavior';
import { observe, onSelf, onVariable, onWidget } from './engine-calls';
import { lowerExpression } from './lower-expression';
import { lowerBody, lowerTrigger } from './lower-interactions';
import { callback, literal, object, SELF, type Syntax, VALUE, widget } from './syntax';

function assign(target: Target, value: Syntax): Syntax {
  if (target.kind === 'variable') return onVariable(target.variable, 'set', value);
  const method = target.kind === 'prop' ? 'set' : 'setWildcards';
  return onWidget(widget(target.widget), method, object({ [target.name]: value }));
}

/** Runs `body` at the start, and once after each change that reaches any of the variables. */
export function follow(dependencies: readonly VariableRef[], body: Syntax[], top: Syntax): Syntax {
  const namesIn = (wanted: VariableRef['holder']) =>
    literal(dependencies.filter(({ holder }) => holder === wanted).map(({ name }) => name));
  return onSelf('$follow', namesIn('model'), ...(top === SELF ? [namesIn('component')] : []), callback(...body));
}

export function lowerBinding(binding: Binding, top: Syntax): Syntax[] {
  const { target, expression, dependencies, writeBack, isAdjusted, source } = binding;
  const update = assign(target, lowerExpression(expression));
  if (source !== undefined) return [{ kind: 'noted', note: source, statement: follow(dependencies, [update], top) }];
  const isStructure = expression.kind === 'list' || expression.kind === 'record';
  // A watcher is handed the value of its variable, and need not read it.
  const withValue = () => lowerExpression(expression, () => VALUE);
  const onChange = dependencies.length === 1 && !isStructure ? assign(target, withValue()) : update;
  const watchers = dependencies.map((variable) => observe(variable, 'bind', callback(onChange)));
  if (!writeBack) return watchers;
  const store = [...lowerBody(writeBack), update];
  const listeners = [lowerTrigger(writeBack.trigger, store, top)];
  if (isAdjusted && target.kind === 'prop')
    listeners.push(onWidget(widget(target.widget), '$whenAdjusted', literal(target.name), callback(...store)));
  return [...watchers, ...listeners];
}
