// Tools edit the widgets that they see. This sends each change on to the state, the key or the base that it belongs to.
import isEqual from 'fast-deep-equal';
import { produce } from 'immer';
import { quoted } from '../../schema/diagnostics/suggest';
import { contentOf, currentValue, designIn, placesOf, widgetIn } from '../../schema/edits/design';
import { combine, type Edit, EditError } from '../../schema/edits/edit';
import { patchesBetween } from '../../schema/edits/patches';
import { setInState } from '../../schema/edits/states';
import { putKey, trackOf } from '../../schema/edits/timelines';
import type { JsonPath } from '../../schema/fields/field';
import { own, setAt, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Design } from '../../schema/format/screen';
import { type State, STATE_RECORDS } from '../../schema/format/states';
import { type Scope, scopeOf } from '../../schema/scope/scope';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { openTimeline, propertyPathsOf, shownProjectOf, shownStates } from './shown-project';
import type { DesignView } from './state';

/** A property of a widget, or one of its wildcards or declared properties. */
interface Change {
  readonly widget: WidgetNode;
  readonly path: JsonPath;
  /** Undefined stands for the default. */
  readonly value: unknown;
}

export const isRecordingIn = (view: DesignView): boolean => view.isRecording && view.timelineName !== undefined;

/** Whether every change of a property goes elsewhere than to the base. */
export const editsOverrides = (view: DesignView): boolean => view.stateName !== undefined || isRecordingIn(view);

/** The shown state that gives a property its value. */
export function stateSetting(design: Design | undefined, view: DesignView, path: JsonPath): State | undefined {
  return shownStates(design, view).findLast(({ set }) => valueAt(set, path) !== undefined);
}

/** Why a property cannot be changed in this view; undefined if it can. */
export function refusalOf(scope: Scope, view: DesignView, widget: WidgetNode, path: JsonPath): string | undefined {
  const [property = '', member] = path.map(String);
  const name = quoted(member ?? property);
  const isPlain = own(scope.settablesOf(widget), property)?.field !== undefined;
  if (isRecordingIn(view))
    return isPlain ? undefined : `a timeline cannot animate ${name}; stop recording to change it`;
  if (trackOf(openTimeline(scope.design, view), { widget: widget.name, property }))
    return `the open timeline animates ${name}; record to set a key, or close the timeline`;
  if (view.stateName === undefined || isPlain) return undefined;
  if (!own(STATE_RECORDS, property)) return `a state cannot change ${name}; pick Base to change it in all states`;
  const isTwoWay = valueAt(scope.componentOf(widget), [property, member ?? '', 'twoWay']) === true;
  return isTwoWay ? `${name} is two-way, so a state cannot change it; set its variable instead` : undefined;
}

function defaultOf(scope: Scope, widget: WidgetNode, [property = '', member]: JsonPath): unknown {
  const component = scope.componentOf(widget);
  if (component && (property === 'width' || property === 'height')) return component[property];
  if (member === undefined) return own(fieldsOf(widget.type), String(property))?.default;
  const declared = property === 'properties' ? own(component?.properties, String(member)) : undefined;
  return declared && (declared.initial ?? own<unknown>({ number: 0, boolean: false, string: '' }, declared.type));
}

function changesBetween(scope: Scope, before: WidgetNode, after: WidgetNode): Change[] {
  const paths = new Map([...propertyPathsOf(before), ...propertyPathsOf(after)].map((path) => [path.join(), path]));
  paths.delete('children');
  return [...paths.values()].flatMap((path) => {
    const usual = defaultOf(scope, before, path);
    const value = valueAt(after, path);
    return isEqual(valueAt(before, path) ?? usual, value ?? usual) ? [] : { widget: before, path, value };
  });
}

function writeToState(scope: Scope, design: Design, state: State, { widget, path, value }: Change): void {
  const place = [widget.name, ...path];
  const usual = defaultOf(scope, widget, path);
  const base = valueAt(scope.widget(widget.name), path) ?? usual;
  const wanted = value ?? usual;
  // The wildcards of a text that was replaced go with it.
  if (wanted === undefined && base !== undefined && path[0] !== 'wildcards')
    throw new EditError(`a state cannot leave ${quoted(String(path.at(-1)))} empty; give it a value, or pick Base`);
  const earlier = design.states?.slice(0, design.states.indexOf(state)) ?? [];
  const isNeeded = !isEqual(wanted, base) || earlier.some(({ set }) => valueAt(set, place) !== undefined);
  setInState(state, place, isNeeded ? wanted : undefined);
}

function write(project: Project, scope: Scope, view: DesignView, change: Change): void {
  const { widget, path, value } = change;
  const refusal = refusalOf(scope, view, widget, path);
  if (refusal !== undefined) throw new EditError(refusal);
  const design = designIn(project, view.designPath);
  const timeline = openTimeline(design, view);
  if (timeline && view.isRecording) {
    if (typeof value === 'object') throw new EditError('a key holds a plain value; stop recording to bind a property');
    const id = { widget: widget.name, property: String(path[0]), at: Math.round(view.playhead) };
    putKey(timeline, id, value ?? defaultOf(scope, widget, path));
    return;
  }
  const state =
    view.stateName === undefined ? stateSetting(design, view, [widget.name, ...path]) : shownStates(design, view)[0];
  if (state) writeToState(scope, design, state, change);
  else setAt(widgetIn(design, widget.name).widget, path, value);
}

function applyToShown(project: Project, edit: Edit, view: DesignView): void {
  const base = currentValue(project);
  const shown = shownProjectOf(base, view);
  const edited = produce(shown, (draft) => edit.apply(draft));
  const widgetsPath = [...view.designPath, 'widgets'];
  for (const { path, after } of patchesBetween(shown, edited))
    if (!widgetsPath.every((key, index) => path[index] === key)) setAt(project, path, after);
  const scope = scopeOf(base, view.designPath);
  const places = placesOf(contentOf(shown, view.designPath));
  for (const [name, { widget }] of placesOf(contentOf(edited, view.designPath))) {
    const before = places.get(name)?.widget;
    if (!before || before === widget) continue;
    for (const change of changesBetween(scope, before, widget)) write(project, scope, view, change);
  }
}

/** A widget that is added in a state is seen only there. */
function showOnlyInState(project: Project, view: DesignView, name: string): void {
  const design = designIn(project, view.designPath);
  widgetIn(design, name).widget.visible = false;
  for (const state of shownStates(design, view)) setInState(state, [name, 'visible'], true);
}

export function routed(edit: Edit, view: DesignView): Edit {
  if (view.stateName === undefined && view.timelineName === undefined && !view.followsValues) return edit;
  const { label, parts, setsProperties, newWidget } = edit;
  if (newWidget !== undefined && view.stateName !== undefined)
    return combine(label, [edit, { label, apply: (project) => showOnlyInState(project, view, newWidget) }]);
  if (setsProperties) return { label, apply: (project) => applyToShown(project, edit, view) };
  if (!parts) return edit;
  return combine(
    label,
    parts.map((part) => routed(part, view)),
  );
}

/** What to tell a user who is in a state, when an edit has reached further than that. */
export function noticeOf(edit: Edit, view: DesignView, before: Project, after: Project): string | undefined {
  if (view.stateName === undefined) return undefined;
  if (edit.newWidget !== undefined) return `${edit.newWidget} is visible only in the state ${view.stateName}.`;
  const changesTree = contentOf(before, view.designPath)?.widgets !== contentOf(after, view.designPath)?.widgets;
  if (changesTree) return `“${edit.label}” applies to all states. A state holds only the values of properties.`;
  const changesText = edit.setsProperties && before.texts !== after.texts;
  return changesText ? `“${edit.label}” applies wherever that text is shown, in any state.` : undefined;
}
