// Turns an instance into a container that holds its own copy of the component's widgets, and looks and works the same.
import { quoted } from '../diagnostics/suggest';
import { isBinding } from '../fields/binding';
import type { Binding, Field, JsonPath } from '../fields/field';
import { capitalised, unusedName } from '../fields/names';
import { isObject, own, setAt, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';
import { PARTS, type Project } from '../format/project';
import type { Component, Design, DesignPath } from '../format/screen';
import { type Variable, variableField } from '../format/variables';
import type { Action } from '../interactions/actions';
import { actionsOf, type Interaction } from '../interactions/interaction';
import { isWidgetTrigger } from '../interactions/triggers';
import { scopeOf } from '../scope/scope';
import { allReferences, knownIds } from '../validation/references';
import type { WidgetNode } from '../widgets/descriptor';
import { allWidgets } from '../widgets/tree';
import { currentValue, designIn, placesOf, referencesOf, widgetIn } from './design';
import { type Edit, EditError } from './edit';
import { renameInStates } from './overrides';
import { adoptOverrides } from './share-overrides';
import { textIdFor } from './text-ids';
import { describeWidgets } from './widgets';

/** One instance on its way to becoming a container. `project` and `host` are drafts. */
interface Detaching {
  readonly project: Project;
  readonly designPath: DesignPath;
  readonly host: Design;
  readonly instance: WidgetNode;
  /** A copy of the component, which each step makes fitter for the host. */
  readonly copy: Component;
}

const fieldIn = (copy: Component, path: JsonPath): Field | undefined => fieldAt(PARTS.components.field, copy, path);

/** Texts that only the component uses are copied, so that relabelling a widget leaves the component alone. */
function copyTexts({ project, designPath, instance, copy }: Detaching): void {
  const usedElsewhere = new Set(
    allReferences(currentValue(project))
      .filter(({ kind, atKey }) => kind === 'text' && !atKey)
      .filter(({ path }) => path[0] !== 'components' || path[1] !== instance.component)
      .map(({ id }) => id),
  );
  const copies = new Map<string, string>();
  for (const { widget } of allWidgets(copy)) {
    const alone = { widgets: [{ ...widget, children: undefined }] };
    for (const { kind, id, path } of referencesOf(alone)) {
      const text = kind === 'text' && !usedElsewhere.has(id) && own(project.texts, id);
      if (!text) continue;
      const newId = copies.get(id) ?? unusedName(textIdFor(designPath, widget.name), Object.keys(project.texts));
      copies.set(id, newId);
      project.texts[newId] = structuredClone(currentValue(text));
      for (const table of [...Object.values(project.translations), ...Object.values(project.fingerprints)])
        setAt(table, [newId], own(table, id));
      setAt(widget, path.slice(2), newId);
    }
  }
}

function renameWidgets({ host, copy }: Detaching): void {
  const taken = new Set(placesOf(host).keys());
  const references = referencesOf(copy).filter(({ kind, atKey }) => kind === 'widget' && !atKey);
  const newNames = new Map<string, string>();
  for (const { widget } of allWidgets(copy)) {
    const name = unusedName(widget.name, taken);
    taken.add(name);
    for (const { id, path } of references) if (id === widget.name) setAt(copy, path, name);
    newNames.set(widget.name, name);
    widget.name = name;
  }
  renameInStates(copy.states ?? [], newNames);
}

/** The component's events and actions become actions of the host, which carry a value just as they did. */
function redeclareSignals({ host, instance, copy }: Detaching): void {
  const declareAll = (table: 'events' | 'actions') =>
    new Map(
      Object.entries(copy[table] ?? {}).map(([name, signal]) => {
        const newName = unusedName(instance.name + capitalised(name), Object.keys(host.actions ?? {}));
        setAt(host, ['actions', newName], signal);
        return [name, newName];
      }),
    );
  const events = declareAll('events');
  const actions = declareAll('actions');
  for (const interaction of copy.interactions ?? []) {
    const { on } = interaction;
    if (isWidgetTrigger(on) || on.event === 'swipe') on.of ??= instance.name;
    else if (on.event === 'run') on.name = actions.get(on.name) ?? on.name;
    for (const { action, path } of actionsOf(interaction)) {
      if (action.action === 'emit')
        setAt(interaction, path, { ...action, action: 'run', name: events.get(action.name) ?? action.name });
      if (action.action === 'run' && action.widget === undefined) action.name = actions.get(action.name) ?? action.name;
    }
  }
  for (const interaction of host.interactions ?? []) {
    const { on } = interaction;
    if (!isWidgetTrigger(on) && on.event === 'emitted' && on.of === instance.name)
      interaction.on = { event: 'run', name: events.get(on.name) ?? on.name };
    for (const { action } of actionsOf(interaction)) {
      if (action.action !== 'run' || action.widget !== instance.name) continue;
      action.name = actions.get(action.name) ?? action.name;
      delete action.widget;
    }
  }
}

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
  return property.initial ?? fieldAt(variableField, property, ['initial'])?.default;
}

/** A variable that stands in for a property; in a component, a property of that. It starts afresh as the property did. */
function declareVariable(detaching: Detaching, name: string, property: Variable, given: unknown): string {
  const { project, designPath, host, instance, copy } = detaching;
  const variable = unusedName(instance.name + capitalised(name), [
    ...knownIds(currentValue(project), 'variable', designPath),
    ...Object.keys(copy.properties ?? {}),
  ]);
  const isScreen = designPath[0] !== 'components';
  const definition = { ...property };
  setAt(definition, ['twoWay'], undefined);
  if (given !== undefined && !isBinding(given)) setAt(definition, ['initial'], given);
  if (isScreen) setAt(project, ['settings', 'variables', variable], definition);
  else setAt(host, ['properties', variable], definition);

  const upkeep: Interaction[] = [];
  if (isBinding(given)) {
    const follow = (): Action[] => [{ action: 'set', variable, value: { ...given } }];
    upkeep.push({ on: { event: 'setUp' }, do: follow() });
    upkeep.push({ on: { event: 'changed', variable: given.bind }, do: follow() });
  } else if (isScreen) upkeep.push({ on: { event: 'setUp' }, do: [{ action: 'reset', variable }] });
  copy.interactions = [...upkeep, ...(copy.interactions ?? [])];
  return variable;
}

/** Each property becomes the variable that it was bound to, or the value that it was given, or else a new variable. */
function resolveProperties(detaching: Detaching): void {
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
  const hidden = uses.find(({ id }) => !own(copy.properties, id) && own(host.properties, id));
  if (hidden)
    throw new EditError(`a property here would hide the variable ${quoted(hidden.id)}; rename one of them first`);

  for (const [name, property] of Object.entries(copy.properties ?? {})) {
    const given = valueAt(instance, ['properties', name]);
    const mine = uses.filter(({ id }) => id === name);
    const fromOutside = actionsOnProperty(detaching, name);
    const isWritten = fromOutside.length > 0 || mine.some(({ isWrite }) => isWrite);
    const value = given ?? initialOf(property);
    // An action without a value would take that of its trigger.
    const isConstant =
      !isWritten &&
      !isBinding(given) &&
      mine.every(({ key, isInAction }) => key === 'bind' && (value !== undefined || !isInAction));
    if (isConstant) {
      for (const { owner, outer, outerKey, field } of mine)
        if (isBinding(owner)) setAt(outer, outerKey, constantFor(owner, value, field));
      continue;
    }
    const isPlainBinding = isBinding(given) && !given.not && !given.count && given.equals === undefined;
    const isOnlyShown = !isWritten && mine.every(({ owner }) => isBinding(owner) && Object.keys(owner).length === 1);
    if (isBinding(given) && isOnlyShown) {
      for (const { outer, outerKey } of mine) setAt(outer, outerKey, { ...given });
      continue;
    }
    const isAlias = isPlainBinding && (!isWritten || valueAt(property, ['twoWay']) === true);
    if (!isAlias && isBinding(given) && isWritten && valueAt(property, ['twoWay']) === true)
      throw new EditError(`${quoted(name)} goes both ways through a test; bind it to a plain variable first`);
    const variable = isAlias ? given.bind : declareVariable(detaching, name, property, given);
    for (const { owner, key } of mine) setAt(owner, [key], variable);
    for (const action of fromOutside) aimAtVariable(action, variable, property);
  }
}

function detach(project: Project, designPath: DesignPath, name: string): void {
  const host = designIn(project, designPath);
  const { widget, siblings, index } = widgetIn(host, name);
  const instance = structuredClone(currentValue(widget));
  const component = scopeOf(project, designPath).componentOf(instance);
  if (!component) throw new EditError(`${quoted(name)} is not an instance of a component`);
  const copy = structuredClone(currentValue(component));
  const detaching = { project, designPath, host, instance, copy };
  renameWidgets(detaching);
  copyTexts(detaching);
  redeclareSignals(detaching);
  resolveProperties(detaching);
  adoptOverrides(host, copy, name);

  const container: WidgetNode = { width: copy.width, height: copy.height, ...instance, type: 'Container' };
  delete container.component;
  delete container.properties;
  siblings[index] = { ...container, children: copy.widgets ?? [] };
  // A component's own interactions hear of an event before those of its holder.
  if (copy.interactions?.length) host.interactions = [...copy.interactions, ...(host.interactions ?? [])];
}

/** Replaces instances by containers of the same names. The component itself stays. */
export function detachInstances(designPath: DesignPath, names: readonly string[]): Edit {
  return {
    label: `Detach ${describeWidgets(names)}`,
    apply(project) {
      for (const name of names) detach(project, designPath, name);
    },
  };
}
