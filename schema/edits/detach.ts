// Turns an instance into a container that holds its own copy of the component's widgets, and looks and works the same.
import { quoted } from '../diagnostics/suggest';
import { capitalised, unusedName } from '../fields/names';
import { own, setAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { DesignPath } from '../format/screen';
import { actionsOf } from '../interactions/interaction';
import { isWidgetTrigger } from '../interactions/triggers';
import { scopeOf } from '../scope/scope';
import { allReferences } from '../validation/references';
import type { WidgetNode } from '../widgets/descriptor';
import { allWidgets } from '../widgets/tree';
import { currentValue, designIn, placesOf, referencesOf, widgetIn } from './design';
import { type Detaching, mentionsInCopy, resolveProperties } from './detach-properties';
import { type Edit, EditError } from './edit';
import { renameInStates } from './overrides';
import { adoptOverrides } from './share-overrides';
import { textIdFor } from './text-ids';
import { describeWidgets } from './widgets';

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
  const mentions = mentionsInCopy(detaching);
  redeclareSignals(detaching);
  resolveProperties(detaching, mentions);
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
