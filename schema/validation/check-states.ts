import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import type { JsonPath } from '../fields/field';
import { isObject, own, valueAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { Timeline } from '../format/timelines';
import { operandsOfState, operandsOfTimeline, widgetInState } from '../scope/operands';
import { type Scope, scopesOf } from '../scope/scope';
import { fieldsOf } from '../widgets';
import type { WidgetNode } from '../widgets/descriptor';
import { checkOperands } from './check-operands';
import { checkWildcardNames } from './check-widgets';

function propertyFault(scope: Scope, widget: WidgetNode, name: string): string | undefined {
  const settables = scope.settablesOf(widget);
  const settable = own(settables, name);
  const field = own(fieldsOf(widget.type), name);
  if (settable?.field || (field && (name === 'wildcards' || name === 'properties'))) return undefined;
  if (settable) return `${quoted(name)} is a property of the component; put it inside \`properties\``;
  if (field) return `a state cannot change ${quoted(name)}; bind it instead`;
  return `a ${widget.type} has no property ${quoted(name)}${suggestion(name, Object.keys(settables))}`;
}

function* checkChanges(
  scope: Scope,
  widget: WidgetNode,
  changes: Record<string, unknown>,
  path: JsonPath,
): Iterable<Problem> {
  for (const name of Object.keys(changes)) {
    const fault = propertyFault(scope, widget, name);
    if (fault) yield error('unknown-property', [...path, name], fault, { atKey: true });
  }
  yield* checkWildcardNames(scope, widgetInState(widget, changes), path);
  for (const name of Object.keys(isObject(changes.properties) ? changes.properties : {})) {
    if (valueAt(scope.componentOf(widget), ['properties', name, 'twoWay']) !== true) continue;
    const message = `${quoted(name)} is two-way, so a state would write to its variable; set that variable instead`;
    yield error('invalid-value', [...path, 'properties', name], message, { atKey: true });
  }
}

function* checkTimeline(scope: Scope, timeline: Timeline, start: JsonPath): Iterable<Problem> {
  yield* checkOperands(operandsOfTimeline(scope, timeline), start, scope);
  if (timeline.times !== undefined && (timeline.loop ?? 'none') === 'none')
    yield warning('unused-value', [...start, 'times'], '`times` counts the rounds of a loop; set `loop`', {
      atKey: true,
    });
  const tracks = timeline.tracks ?? [];
  for (const [index, { widget: name, property, keys }] of tracks.entries()) {
    const path = [...start, 'tracks', index];
    const widget = scope.widget(name);
    const settable = widget && own(scope.settablesOf(widget), property);
    if (settable && !settable.field) {
      const message = `${quoted(property)} is a property of the component; give the component a timeline, or use \`animate\``;
      yield error('invalid-value', [...path, 'property'], message);
    }
    if (tracks.findIndex((other) => other.widget === name && other.property === property) < index)
      yield error(
        'duplicate-name',
        path,
        `${quoted(property)} of ${quoted(name)} has a track already; put all its keys there`,
      );
    const early = keys.findIndex(({ at }, place) => at <= (keys[place - 1]?.at ?? -1));
    if (early >= 0)
      yield error('invalid-value', [...path, 'keys', early, 'at'], 'a key has to come later than the one before it');
  }
}

export function* checkStatesAndTimelines(project: Project): Iterable<Problem> {
  for (const scope of scopesOf(project)) {
    const { states = [], timelines = {} } = scope.design;
    for (const [index, state] of states.entries()) {
      const path = [...scope.path, 'states', index];
      if (states.findIndex(({ name }) => name === state.name) < index)
        yield error('duplicate-name', [...path, 'name'], `another state is named ${quoted(state.name)}; rename one`);
      yield* checkOperands(operandsOfState(scope, state), path, scope);
      for (const [name, changes] of Object.entries(state.set ?? {})) {
        const widget = scope.widget(name);
        if (widget) yield* checkChanges(scope, widget, changes, [...path, 'set', name]);
      }
    }
    for (const [name, timeline] of Object.entries(timelines))
      yield* checkTimeline(scope, timeline, [...scope.path, 'timelines', name]);
  }
}
