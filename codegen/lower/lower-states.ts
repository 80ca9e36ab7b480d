import { dependenciesOf } from '../../schema/expressions/expression';
import { type State, type Target, type Timeline, widgetOfTarget } from '../plan/behavior';
import { onSelf } from './engine-calls';
import { follow } from './lower-bindings';
import { lowerExpression } from './lower-expression';
import { array, literal, object, type Syntax, widget } from './syntax';

/** Where a target stands in what a state sets of its widget. */
function placeOf(target: Target): readonly [string, string?] {
  if (target.kind === 'variable') return ['properties', target.variable.name];
  return target.kind === 'prop' ? [target.name] : ['wildcards', target.name];
}

function lowerChanges({ changes }: State, name: string): Syntax {
  const members = new Map<string, Syntax>();
  for (const { target, expression } of changes.filter((change) => widgetOfTarget(change.target) === name)) {
    const [key, inner] = placeOf(target);
    const value = lowerExpression(expression);
    const earlier = members.get(key);
    members.set(
      key,
      inner === undefined ? value : object({ ...(earlier?.kind === 'object' && earlier.entries), [inner]: value }),
    );
  }
  return array([widget(name), object(Object.fromEntries(members))]);
}

const easingOf = (easing: string) => (easing === 'cubicOut' ? undefined : easing);

function lowerState(state: State): Syntax {
  const { name, when, timing, changes } = state;
  const widgets = new Set(changes.flatMap(({ target }) => widgetOfTarget(target) ?? []));
  return object({
    name: literal(name),
    when: lowerExpression(when),
    ...(timing.duration > 0 && { timing: literal({ duration: timing.duration, easing: easingOf(timing.easing) }) }),
    set: array([...widgets].map((each) => lowerChanges(state, each))),
  });
}

export function lowerStates(states: readonly State[], top: Syntax): Syntax[] {
  if (states.length === 0) return [];
  const dependencies = dependenciesOf(
    ...states.flatMap(({ when, changes }) => [when, ...changes.map(({ expression }) => expression)]),
  );
  return [follow(dependencies, [onSelf('$showStates', array(states.map(lowerState)))], top)];
}

export function lowerTimeline({ name, note, loop, times, hold, tracks }: Timeline): Syntax {
  const definition = object({
    ...(loop !== 'none' && { loop: literal(loop) }),
    ...(loop !== 'none' && times !== undefined && { times: literal(times) }),
    ...(hold && { hold: literal(hold) }),
    tracks: array(
      tracks.map((track) =>
        object({
          widget: widget(track.widget),
          prop: literal(track.prop),
          keys: array(track.keys.map((key) => literal({ ...key, easing: easingOf(key.easing) }))),
        }),
      ),
    ),
  });
  const statement = onSelf('$defineTimeline', literal(name), definition);
  return note ? { kind: 'noted', note, statement } : statement;
}
