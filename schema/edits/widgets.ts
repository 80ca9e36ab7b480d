import { quoted } from '../diagnostics/suggest';
import { isBound } from '../fields/binding';
import type { JsonPath } from '../fields/field';
import { isObject, own, setAt, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';
import { lowerFirst, unusedName } from '../fields/names';
import { type Project, projectField } from '../format/project';
import type { Design, DesignPath } from '../format/screen';
import { componentsUsedBy, holdsComponent } from '../scope/nesting';
import { scopeOf } from '../scope/scope';
import { allReferences, designOfPath, referencesBesideWidgets } from '../validation/references';
import { descriptorOf, fieldsOf } from '../widgets';
import type { Preset, WidgetNode } from '../widgets/descriptor';
import { numberOr } from '../widgets/handles';
import { allWidgets } from '../widgets/tree';
import {
  designIn,
  outermost,
  placesOf,
  pruneWidgetReferences,
  referencesOf,
  currentValue,
  sizeOf,
  widgetIn,
} from './design';
import { remove, usesOf } from './definitions';
import { combine, type Edit, EditError } from './edit';
import { type Offset, shiftOverrides } from './overrides';
import { setInState } from './states';
import { stemOf, textIdFor } from './text-ids';
import { addText } from './texts';
import { fitWildcardsToInitial, fitWildcardToBinding, withWildcardsFollowing } from './wildcard-types';

/** A place in a tree: by default the top level, in front. */
export interface Destination {
  readonly parent?: string;
  readonly index?: number;
}

/** An edit that makes widgets, and the names that they get. */
export interface Addition {
  readonly edit: Edit;
  readonly names: readonly string[];
}

function childrenAt(content: Design, parent: string | undefined): WidgetNode[] {
  if (parent === undefined) return (content.widgets ??= []);
  const { widget } = widgetIn(content, parent);
  if (!descriptorOf(widget.type).hasChildren) throw new EditError(`a ${widget.type} cannot hold other widgets`);
  return (widget.children ??= []);
}

export const describeWidgets = (names: readonly string[]): string =>
  names.length === 1 ? names.join() : `${names.length} widgets`;

export const namesWithin = (widgets: WidgetNode[]): string[] =>
  allWidgets({ widgets }).map(({ widget }) => widget.name);

export function insertWidgets(
  designPath: DesignPath,
  widgets: WidgetNode[],
  { parent, index }: Destination = {},
): Edit {
  return {
    label: `Add ${describeWidgets(widgets.map(({ name }) => name))}`,
    apply(project) {
      const content = designIn(project, designPath);
      const taken = placesOf(content);
      const clash = namesWithin(widgets).find((name) => taken.has(name));
      if (clash !== undefined) throw new EditError(`there is already a widget named ${quoted(clash)}`);
      const used = designPath[0] === 'components' ? componentsUsedBy({ widgets }) : [];
      if (used.some(({ name }) => holdsComponent(currentValue(project.components), name, designPath[1])))
        throw new EditError(`${quoted(designPath[1])} cannot hold itself`);
      const siblings = childrenAt(content, parent);
      siblings.splice(index ?? siblings.length, 0, ...structuredClone(widgets));
    },
  };
}

function roomIn(
  project: Project,
  designPath: DesignPath,
  parent: string | undefined,
): { width?: unknown; height?: unknown } {
  return parent === undefined ? sizeOf(project, designPath) : widgetIn(designIn(project, designPath), parent).widget;
}

/** Adds a widget from the palette, with the texts that it needs. */
export function addFromPreset(
  project: Project,
  designPath: DesignPath,
  type: string,
  preset: Preset,
  { x, y, ...destination }: Destination & { x: number; y: number },
): Addition {
  const names = [...placesOf(designIn(project, designPath)).keys()];
  const { fills } = preset;
  const room = roomIn(project, designPath, destination.parent);
  const widget: WidgetNode = {
    type,
    name: lowerFirst(type),
    x: fills ? 0 : x,
    y: fills === 'both' ? 0 : y,
    width: fills ? numberOr(room.width, preset.width) : preset.width,
    height: fills === 'both' ? numberOr(room.height, preset.height) : preset.height,
    ...structuredClone(preset.properties),
  };
  for (const { widget: each } of allWidgets({ widgets: [widget] }))
    names.push((each.name = unusedName(each.name, names)));
  const taken = Object.keys(project.texts);
  const texts = Object.entries(preset.texts ?? {}).map(([property, message]) => {
    const id = unusedName(textIdFor(designPath, widget.name), taken);
    taken.push(id);
    setAt(
      widget,
      property.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
      id,
    );
    return addText(id, message);
  });
  const edit = combine(`Add ${preset.label.toLowerCase()}`, [
    ...texts,
    insertWidgets(designPath, [widget], destination),
  ]);
  return { names: [widget.name], edit: { ...edit, newWidget: widget.name } };
}

/** Removes widgets with their children, the triggers and actions that name them, and texts that were made just for them. */
export function removeWidgets(designPath: DesignPath, names: readonly string[]): Edit {
  return {
    label: `Delete ${describeWidgets(names)}`,
    apply(project) {
      const content = designIn(project, designPath);
      const places = outermost(content, names);
      const widgets = places.map(({ widget }) => widget);
      const gone = new Set(namesWithin(widgets));
      const stems = new Set(Array.from(gone, (name) => stemOf(textIdFor(designPath, name))));
      const inStates = content.states ? referencesBesideWidgets(scopeOf(currentValue(project), designPath)) : [];
      const ownTexts = new Set(
        [...referencesOf({ widgets }), ...inStates]
          .filter(({ kind, id }) => kind === 'text' && stems.has(stemOf(id)))
          .map(({ id }) => id),
      );
      for (const { path } of places.reverse()) setAt(content, path, undefined);
      pruneWidgetReferences(content, (name) => gone.has(name));
      if (ownTexts.size === 0) return;
      for (const { kind, id, atKey } of allReferences(currentValue(project)))
        if (kind === 'text' && !atKey) ownTexts.delete(id);
      for (const id of ownTexts) remove('text', id).apply(project);
    },
  };
}

/** Moves widgets in the tree, and keeps their order. `index` counts among the new siblings without them. */
export function moveWidgets(designPath: DesignPath, names: readonly string[], { parent, index }: Destination): Edit {
  return {
    label: `Move ${describeWidgets(names)}`,
    apply(project) {
      const content = designIn(project, designPath);
      const places = outermost(content, names);
      const widgets = places.map(({ widget }) => widget);
      if (parent !== undefined && namesWithin(widgets).includes(parent))
        throw new EditError(`${quoted(parent)} cannot be put inside itself`);
      for (const { path } of places.reverse()) setAt(content, path, undefined);
      const siblings = childrenAt(content, parent);
      siblings.splice(index ?? siblings.length, 0, ...structuredClone(widgets));
    },
  };
}

/** Sets properties of widgets, by name; `undefined` restores a default. */
export function changeWidgets(
  label: string,
  designPath: DesignPath,
  changes: Iterable<readonly [string, Readonly<Record<string, unknown>>]>,
): Edit {
  return {
    label,
    setsProperties: true,
    apply(project) {
      const content = designIn(project, designPath);
      const places = placesOf(content);
      for (const [name, properties] of changes) {
        const place = places.get(name);
        if (!place) throw new EditError(`there is no widget ${quoted(name)}`);
        for (const [key, value] of Object.entries(properties)) setAt(content, [...place.path, key], value);
      }
    },
  };
}

/** Moves widgets by an offset in the base, in every state and at every key, as a new parent calls for. */
export function shiftWidgets(designPath: DesignPath, offsets: Iterable<readonly [string, Offset]>): Edit {
  return {
    label: 'Move',
    apply(project) {
      const content = designIn(project, designPath);
      const places = placesOf(content);
      for (const [name, offset] of offsets) {
        const place = places.get(name);
        if (!place) throw new EditError(`there is no widget ${quoted(name)}`);
        for (const axis of ['x', 'y'] as const) {
          const position = place.widget[axis] ?? 0;
          if (typeof position === 'number') setAt(content, [...place.path, axis], position + offset[axis]);
        }
        shiftOverrides(content, name, offset);
      }
    },
  };
}

/** Drops the wildcard values of the object at `path` that its texts do not take. */
function pruneWildcards(project: Project, path: JsonPath): void {
  const owner = valueAt(project, path);
  if (!isObject(owner)) return;
  for (const [key, values] of Object.entries(owner)) {
    const field = fieldAt(projectField, project, [...path, key]);
    if (field?.kind !== 'record' || field.wildcardsOf === undefined || !isObject(values)) continue;
    const declared = own(project.texts, String(owner[field.wildcardsOf]))?.wildcards;
    for (const name of Object.keys(values)) if (!own(declared, name)) setAt(values, [name], undefined);
  }
}

/** Drops the wildcards and properties that states give the widget at `path`, and that it no longer takes. */
function pruneStatesOf(project: Project, path: JsonPath): void {
  const designPath = path[2] === 'widgets' ? designOfPath(path) : undefined;
  const widget = valueAt(project, path) as WidgetNode;
  for (const state of (designPath && designIn(project, designPath).states) ?? []) {
    const changes = own(state.set, widget.name);
    if (!changes) continue;
    const field = fieldsOf(widget.type).wildcards;
    const textKey = field?.kind === 'record' ? (field.wildcardsOf ?? '') : '';
    const text = changes[textKey] ?? widget[textKey];
    // A text that is bound may have any wildcard.
    if (isObject(text)) continue;
    const declared = {
      wildcards: own(project.texts, String(text))?.wildcards,
      properties: own(project.components, String(widget.component))?.properties,
    };
    for (const [key, members] of Object.entries(declared))
      for (const name of Object.keys(changes[key] ?? {}))
        if (!own<unknown>(members, name)) setInState(state, [widget.name, key, name], undefined);
  }
}

/** Gives several places one value, as the inspector does; `undefined` restores the default. */
export function setProperty(label: string, paths: readonly JsonPath[], value: unknown): Edit {
  return {
    label,
    setsProperties: true,
    apply(project) {
      for (const path of paths) {
        const field = fieldAt(projectField, project, path);
        const previous = valueAt(project, path);
        withWildcardsFollowing(project, () => setAt(project, path, structuredClone(value)));
        if (path[0] === 'texts' && path.at(-1) === 'wildcards')
          for (const use of usesOf(project, 'text', String(path[1]))) pruneWildcards(project, use.path.slice(0, -1));
        if (isBound(value)) fitWildcardToBinding(project, path, value);
        fitWildcardsToInitial(project, path, previous);
        if (field?.kind !== 'reference') continue;
        if (field.to === 'text') pruneWildcards(project, path.slice(0, -1));
        if (field.to === 'component') setAt(project, [...path.slice(0, -1), 'properties'], undefined);
        pruneStatesOf(project, path.slice(0, -1));
      }
    },
  };
}
