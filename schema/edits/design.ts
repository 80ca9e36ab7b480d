import { current, type Draft, isDraft } from 'immer';
import { quoted } from '../diagnostics/suggest';
import { own, valueAt } from '../fields/objects';
import { designsIn, PARTS, type Project } from '../format/project';
import { type Design, DESIGN_PARTS, type DesignPath } from '../format/screen';
import { type Reference, referencesIn } from '../validation/references';
import type { WidgetNode } from '../widgets/descriptor';
import { allWidgets, type WidgetPlace } from '../widgets/tree';
import { EditError } from './edit';
import { removeDependents } from './prune';

/** What a draft holds now, as plain data. Searching a draft itself would make a proxy of all that it passes. */
export function currentValue<Value>(value: Value): Value {
  return isDraft(value) ? current<Value>(value as Draft<Value>) : value;
}

export function designPathsOf(project: Project): DesignPath[] {
  return DESIGN_PARTS.flatMap((part) =>
    Object.keys(designsIn(project, part))
      .sort()
      .map((name) => [part, name] as const),
  );
}

export function contentOf(project: Project, [part, name]: DesignPath): Design | undefined {
  return own(designsIn(project, part), name);
}

export function sizeOf(
  project: Project,
  [part, name]: DesignPath,
): { readonly width: number; readonly height: number } {
  return (part === 'components' ? own(project.components, name) : undefined) ?? project.settings.display;
}

export function designIn(project: Project, designPath: DesignPath): Design {
  const content = contentOf(project, designPath);
  if (!content) throw new EditError(`there is no screen or component ${quoted(designPath[1])}`);
  return content;
}

const indexes = new WeakMap<Design, ReadonlyMap<string, WidgetPlace>>();

/** The widgets by name, in paint order. They are for reading: change a draft through `widgetIn`. */
export function placesOf(content: Design = {}): ReadonlyMap<string, WidgetPlace> {
  const plain = currentValue(content);
  const places = indexes.get(plain) ?? new Map(allWidgets(plain).map((place) => [place.widget.name, place]));
  if (Object.isFrozen(plain)) indexes.set(plain, places);
  return places;
}

export function widgetIn(content: Design, name: string): { widget: WidgetNode; siblings: WidgetNode[]; index: number } {
  const place = placesOf(content).get(name);
  const siblings = place && (valueAt(content, place.path.slice(0, -1)) as WidgetNode[]);
  const widget = place && siblings?.[place.index];
  if (!place || !siblings || !widget) throw new EditError(`there is no widget ${quoted(name)}`);
  return { widget, siblings, index: place.index };
}

/** From the parent outwards. */
export function ancestorsOf(content: Design | undefined, name: string): WidgetNode[] {
  const places = placesOf(content);
  const ancestors: WidgetNode[] = [];
  // Two widgets may share a name until the user mends that, so the chain could be a ring.
  for (
    let parent = places.get(name)?.parent;
    parent && !ancestors.includes(parent);
    parent = places.get(parent.name)?.parent
  )
    ancestors.push(parent);
  return ancestors;
}

/** The named widgets in paint order, less those that lie inside another of them. */
export function outermost(content: Design | undefined, names: readonly string[]): WidgetPlace[] {
  const plain = currentValue(content);
  const wanted = new Set(names);
  return [...placesOf(plain).values()].filter(
    ({ widget }) => wanted.has(widget.name) && !ancestorsOf(plain, widget.name).some(({ name }) => wanted.has(name)),
  );
}

/** Those that fields alone show, with paths from the content. All references to widgets are among them. */
export function referencesOf({ widgets, states, timelines, interactions }: Design): Reference[] {
  return referencesIn(PARTS.screens.field, {
    widgets: currentValue(widgets),
    states: currentValue(states),
    timelines: currentValue(timelines),
    interactions: currentValue(interactions),
  });
}

/** Takes out the triggers, actions and properties that name a widget which is gone. */
export function pruneWidgetReferences(content: Design, isGone: (name: string) => boolean): void {
  const gone = referencesOf(content).filter(({ kind, id }) => kind === 'widget' && isGone(id));
  removeDependents(
    PARTS.screens.field,
    content,
    gone.map(({ path }) => path),
  );
}
