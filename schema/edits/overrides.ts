// What states and timelines say of some widgets, which has to follow those widgets wherever they go.
import isEqual from 'fast-deep-equal';
import { unusedName } from '../fields/names';
import { own, setAt, valueAt } from '../fields/objects';
import type { Design } from '../format/screen';
import type { State } from '../format/states';
import type { Timeline } from '../format/timelines';
import type { WidgetNode } from '../widgets/descriptor';
import { numberOr } from '../widgets/handles';
import { currentValue } from './design';
import { durationOf, trackOf } from './timelines';

export type Overrides = Pick<Design, 'states' | 'timelines'>;
export type Offset = Readonly<Record<'x' | 'y', number>>;

function statePart(state: State, has: (widget: string) => boolean): State[] {
  const entries = Object.entries(state.set ?? {}).filter(([widget]) => has(widget));
  return entries.length > 0 ? [{ ...state, set: Object.fromEntries(entries) }] : [];
}

/** Some of the tracks. They take as long as the whole did, so that the parts of a loop stay in step. */
export function timelinePart(timeline: Timeline, has: (widget: string) => boolean): Timeline {
  const part = { ...timeline, tracks: (timeline.tracks ?? []).filter(({ widget }) => has(widget)) };
  const [first] = part.tracks;
  const at = durationOf(timeline);
  if (first && durationOf(part) < at)
    part.tracks[0] = { ...first, keys: [...first.keys, { ...first.keys.at(-1), at }] };
  return part;
}

/** The states and timelines that change the named widgets, with nothing of any other widget in them. */
export function overridesOf(
  { states = [], timelines = {} }: Overrides,
  names: ReadonlySet<string>,
): Required<Overrides> {
  const parts = Object.entries(timelines).flatMap(([name, timeline]) => {
    const tracks = timeline.tracks?.filter(({ widget }) => names.has(widget));
    return tracks?.length ? [[name, { ...timeline, tracks }] as const] : [];
  });
  return {
    states: states.flatMap((state) => statePart(state, (widget) => names.has(widget))),
    timelines: Object.fromEntries(parts),
  };
}

/** Adds what is said of new widgets. A state joins its namesake if that has the same condition, or with `isHome`. */
export function mergeOverrides(design: Design, { states = [], timelines = {} }: Overrides, isHome = false): void {
  for (const state of structuredClone(states)) {
    const present = (design.states ??= []);
    const namesake = present.find(({ name, when }) => name === state.name && (isHome || isEqual(when, state.when)));
    const names = present.map(({ name }) => name);
    if (namesake) namesake.set = { ...namesake.set, ...state.set };
    else present.push({ ...state, name: unusedName(state.name, names) });
  }
  for (const [name, timeline] of Object.entries(structuredClone(timelines))) {
    const namesake = own(design.timelines, name);
    if (namesake) namesake.tracks = [...(namesake.tracks ?? []), ...(timeline.tracks ?? [])];
    else setAt(design, ['timelines', name], timeline);
  }
}

/** The numbers that states and keys give one property of a widget, each with a function that replaces it. */
export function numbersFor({ states = [], timelines = {} }: Overrides, widget: string, property: string) {
  const keys = Object.values(timelines)
    .flatMap(({ tracks = [] }) => tracks)
    .flatMap((track) => (track.widget === widget && track.property === property ? track.keys : []));
  const places = [
    ...states.map((state) => ({ root: state, path: ['set', widget, property] })),
    ...keys.map((key) => ({ root: key, path: ['value'] })),
  ];
  return places.flatMap(({ root, path }) => {
    const value = valueAt(root, path);
    return typeof value === 'number' ? { value, replace: (next: number) => setAt(root, path, next) } : [];
  });
}

export function shiftOverrides(overrides: Overrides, widget: string, offset: Offset): void {
  for (const axis of ['x', 'y'] as const)
    for (const { value, replace } of numbersFor(overrides, widget, axis)) replace(value + offset[axis]);
}

/** All at once, since the new name of one widget may be the old name of another. */
export function renameInStates(states: readonly State[], newNames: ReadonlyMap<string, string>): void {
  for (const state of states) {
    const entries = Object.entries(state.set ?? {}).map(
      ([name, values]) => [newNames.get(name) ?? name, values] as const,
    );
    if (entries.length > 0) state.set = Object.fromEntries(entries);
  }
}

const INHERITED = ['x', 'y', 'visible', 'alpha'];

/**
 * Lets a child go on moving and fading as states and timelines had its container do. The positions of both are those
 * in the container's parent. Where the child has a value or a track of its own, that stays.
 */
export function handDown(design: Overrides, container: WidgetNode, child: WidgetNode): void {
  for (const property of INHERITED) {
    const isPosition = property === 'x' || property === 'y';
    const ownValue = currentValue(child[property]);
    if (typeof ownValue === 'object') continue;
    const forChild = (value: unknown, ofChild: unknown = ownValue) => {
      if (!isPosition || typeof value !== 'number') return ofChild ?? structuredClone(currentValue(value));
      return numberOr(ofChild, 0) + value - numberOr(container[property], 0);
    };
    let isChanged = false;
    for (const state of design.states ?? []) {
      const value = valueAt(state, ['set', container.name, property]);
      if (value === undefined) continue;
      const place = ['set', child.name, property];
      setAt(state, place, forChild(value, valueAt(state, place)));
      isChanged = true;
    }
    for (const timeline of Object.values(design.timelines ?? {})) {
      const track = trackOf(timeline, { widget: container.name, property });
      if (!track || trackOf(timeline, { widget: child.name, property })) continue;
      const keys = structuredClone(currentValue(track.keys));
      for (const key of keys) if (key.value !== undefined) setAt(key, ['value'], forChild(key.value));
      timeline.tracks?.push({ widget: child.name, property, keys });
      isChanged = true;
    }
    if (isChanged && !isPosition) setAt(child, [property], forChild(container[property]));
  }
}
