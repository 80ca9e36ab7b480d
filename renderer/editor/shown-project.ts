// The project as the canvas and the inspector show it: with the values of a state, and of a timeline at the playhead.
import { produce } from 'immer';
import { between } from '../../runtime/core/animation/animation';
import { curveOf } from '../../runtime/core/animation/easing';
import { contentOf, placesOf } from '../../schema/edits/design';
import type { JsonPath } from '../../schema/fields/field';
import { isObject, own, setAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Design } from '../../schema/format/screen';
import { type State, STATE_RECORDS } from '../../schema/format/states';
import type { Timeline, Track } from '../../schema/format/timelines';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import type { DesignView } from './state';

/** The picked state, or else those that follow from the values. */
export function shownStates(design: Design | undefined, view: DesignView): State[] {
  const following = view.followsValues ? view.holdingStates : [];
  const names = view.stateName === undefined ? following : [view.stateName];
  return (design?.states ?? []).filter(({ name }) => names.includes(name));
}

export function statesNotShown(design: Design | undefined, view: DesignView): string[] {
  const shown = shownStates(design, view);
  return (design?.states ?? []).filter((state) => !shown.includes(state)).map(({ name }) => name);
}

export const openTimeline = (design: Design | undefined, { timelineName }: DesignView): Timeline | undefined =>
  timelineName === undefined ? undefined : own(design?.timelines, timelineName);

/** The places in a widget, or in what a state sets of one, that a state changes one by one. */
export function propertyPathsOf(values: Readonly<Record<string, unknown>>): JsonPath[] {
  return Object.entries(values).flatMap(([key, value]) =>
    own(STATE_RECORDS, key) && isObject(value) ? Object.keys(value).map((name) => [key, name]) : [[key]],
  );
}

/** What a track gives at a time. Between keys, only a number is worked out; the canvas leaves that to the engine. */
export function valueOfTrack({ property, keys }: Track, widget: WidgetNode, time: number): unknown {
  const field = own(fieldsOf(widget.type), property);
  const previous = keys.findLast(({ at }) => at <= time);
  const next = keys.find(({ at }) => at > time);
  const from = (previous ?? next)?.value ?? widget[property];
  const start = from ?? field?.default;
  const end = next?.value ?? widget[property] ?? field?.default;
  if (!previous || !next || field?.kind !== 'number' || typeof start !== 'number' || typeof end !== 'number')
    return from;
  const progress = curveOf(next.easing ?? 'cubicOut')((time - previous.at) / (next.at - previous.at));
  const value = Number(between(start, end, progress).toFixed(field.integer ? 0 : 3));
  return Math.min(Math.max(value, field.min ?? -Infinity), field.max ?? Infinity);
}

export function withStateValues(project: Project, view: DesignView): Project {
  const design = contentOf(project, view.designPath);
  const changes = shownStates(design, view).flatMap(({ set = {} }) => Object.entries(set));
  if (changes.length === 0) return project;
  const places = placesOf(design);
  return produce(project, (draft) => {
    for (const [name, values] of changes) {
      const place = places.get(name);
      if (!place) continue;
      const start = [...view.designPath, ...place.path];
      for (const [key, value] of Object.entries(values)) {
        // What validation refuses must not change the shape of the tree.
        if (key === 'name' || !own(fieldsOf(place.widget.type), key)) continue;
        if (!own(STATE_RECORDS, key) || !isObject(value)) setAt(draft, [...start, key], value);
        else for (const [member, inner] of Object.entries(value)) setAt(draft, [...start, key, member], inner);
      }
    }
  });
}

export function shownProjectOf(base: Project, view: DesignView): Project {
  const project = withStateValues(base, view);
  const design = contentOf(project, view.designPath);
  const tracks = openTimeline(design, view)?.tracks;
  if (!tracks) return project;
  const places = placesOf(design);
  return produce(project, (draft) => {
    for (const track of tracks) {
      const place = places.get(track.widget);
      if (!place || track.property === 'name' || !own(fieldsOf(place.widget.type), track.property)) continue;
      const value = valueOfTrack(track, place.widget, view.playhead);
      setAt(draft, [...view.designPath, ...place.path, track.property], value);
    }
  });
}
