import { sortedEntries } from '../../schema/fields/objects';
import type { AssetIndex } from '../../schema/format/assets';
import type { AssetPlan } from '../assets/asset-plan';

/** Every video of the project is planned, used by a screen or not, since the user's code may play it. */
export function planVideos(files: AssetIndex['videos']): { videos?: Record<string, string>; assets: AssetPlan[] } {
  const planned = sortedEntries(files).map(
    ([id, source]) => [id, { kind: 'video', file: `videos/${id}.video`, source }] as const,
  );
  return {
    videos: planned.length > 0 ? Object.fromEntries(planned.map(([id, { file }]) => [id, file])) : undefined,
    assets: planned.map(([, asset]) => asset),
  };
}
