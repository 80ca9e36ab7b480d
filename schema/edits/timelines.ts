import { quoted } from '../diagnostics/suggest';
import { MAX_DURATION } from '../fields/animation';
import { own, setAt } from '../fields/objects';
import type { DesignPath } from '../format/screen';
import type { Key, Timeline, Track } from '../format/timelines';
import { designIn } from './design';
import { type Edit, EditError } from './edit';

export type TrackId = Pick<Track, 'widget' | 'property'>;
/** No two keys of a track have the same time, so this names one, however the others move. */
export type KeyId = TrackId & Pick<Key, 'at'>;

export const isSameTrack = (a: TrackId, b: TrackId): boolean => a.widget === b.widget && a.property === b.property;
export const isSameKey = (a: KeyId, b: KeyId): boolean => isSameTrack(a, b) && a.at === b.at;

export const trackOf = (timeline: Timeline | undefined, id: TrackId): Track | undefined =>
  timeline?.tracks?.find((track) => isSameTrack(track, id));

export const keyIdsOf = ({ widget, property, keys }: Track): KeyId[] =>
  keys.map(({ at }) => ({ widget, property, at }));

/** In milliseconds, for one round. */
export const durationOf = ({ tracks = [] }: Timeline): number =>
  tracks.flatMap(({ keys }) => keys).reduce((latest, { at }) => Math.max(latest, at), 0);

function editTimeline(label: string, designPath: DesignPath, name: string, change: (timeline: Timeline) => void): Edit {
  return {
    label,
    apply(project) {
      const timeline = own(designIn(project, designPath).timelines, name);
      if (!timeline) throw new EditError(`there is no timeline ${quoted(name)}`);
      change(timeline);
    },
  };
}

/** A key that is there keeps its easing. A new track starts from the widget's own value. */
export function putKey(timeline: Timeline, { widget, property, at }: KeyId, value: unknown): void {
  const track = trackOf(timeline, { widget, property }) ?? { widget, property, keys: [{ at: 0 }] };
  if (!timeline.tracks?.includes(track)) (timeline.tracks ??= []).push(track);
  const index = track.keys.filter((key) => key.at < at).length;
  if (track.keys[index]?.at !== at) track.keys.splice(index, 0, { at });
  setAt(track.keys, [index, 'value'], value);
}

export function addKey(designPath: DesignPath, name: string, id: KeyId, value: unknown): Edit {
  return editTimeline('Add key', designPath, name, (timeline) => putKey(timeline, id, value));
}

const describeKeys = (ids: readonly KeyId[]): string => (ids.length === 1 ? 'key' : `${ids.length} keys`);

const isAmong = (ids: readonly KeyId[], track: TrackId, { at }: Key): boolean =>
  ids.some((id) => isSameTrack(id, track) && id.at === at);

/** The part of `distance` that the keys can move, before one of them reaches an end of time. */
export function possibleShift(ids: readonly KeyId[], distance: number): number {
  return ids.reduce((shift, { at }) => Math.min(Math.max(shift, 0 - at), MAX_DURATION - at), distance);
}

/** A key that is put on another takes its place. */
export function moveKeys(designPath: DesignPath, name: string, ids: readonly KeyId[], distance: number): Edit {
  return editTimeline(`Move ${describeKeys(ids)}`, designPath, name, ({ tracks = [] }) => {
    const shift = possibleShift(ids, distance);
    for (const track of tracks) {
      const moved = track.keys.filter((key) => isAmong(ids, track, key)).map((key) => ({ ...key, at: key.at + shift }));
      if (moved.length === 0 || shift === 0) continue;
      const staying = track.keys.filter((key) => !isAmong(ids, track, key) && !moved.some(({ at }) => at === key.at));
      track.keys = [...staying, ...moved].sort((a, b) => a.at - b.at);
    }
  });
}

/** A track goes with its last key. */
export function removeKeys(designPath: DesignPath, name: string, ids: readonly KeyId[]): Edit {
  return editTimeline(`Delete ${describeKeys(ids)}`, designPath, name, (timeline) => {
    timeline.tracks = timeline.tracks?.filter((track) => {
      if (!ids.some((id) => isSameTrack(id, track))) return true;
      track.keys = track.keys.filter((key) => !isAmong(ids, track, key));
      return track.keys.length > 0;
    });
  });
}

export function removeTrack(designPath: DesignPath, name: string, id: TrackId): Edit {
  return editTimeline('Delete track', designPath, name, (timeline) => {
    timeline.tracks = timeline.tracks?.filter((track) => !isSameTrack(track, id));
  });
}
