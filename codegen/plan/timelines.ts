import { own, sortedEntries } from '../../schema/fields/objects';
import type { Track as StoredTrack } from '../../schema/format/timelines';
import type { Scope } from '../../schema/scope/scope';
import type { Timeline, Track } from './behavior';

/** What a widget does not have is left to validation, and must not reach its props. */
function planTrack(scope: Scope, { widget, property, keys }: StoredTrack): Track[] {
  const node = scope.widget(widget);
  const settable = node && own(scope.settablesOf(node), property);
  if (!settable?.field || keys.length === 0) return [];
  const planned = keys.map(({ at, value, easing = 'cubicOut' }) => ({ at, value, easing }));
  return [{ widget, prop: property, type: settable.type, keys: planned.sort((a, b) => a.at - b.at) }];
}

export function planTimelines(scope: Scope): Timeline[] {
  return sortedEntries(scope.design.timelines).map(
    ([name, { loop = 'none', times, hold = false, tracks = [], note }]) => ({
      name,
      note,
      loop,
      times: loop === 'none' ? 1 : times,
      hold,
      tracks: tracks.flatMap((track) => planTrack(scope, track)),
    }),
  );
}
