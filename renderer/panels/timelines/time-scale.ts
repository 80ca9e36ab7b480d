import type { Timeline } from '../../../schema/format/timelines';
import { durationOf } from '../../../schema/edits/timelines';

const LEAST_SPAN = 1000;
const SNAP_PIXELS = 6;

/** The first of 1, 2, 5, 10, 20 and so on that is not less than `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** How much time the ruler shows: all keys, with room for a later one. */
export function spanOf(duration: number): number {
  const wanted = Math.max(duration * 1.2, LEAST_SPAN);
  const step = roundStep(wanted / 10);
  return Math.ceil(wanted / step) * step;
}

/** The nearest of `targets` if one is close, or else a round time. */
export function snappedTime(time: number, targets: readonly number[], msPerPixel: number): number {
  const distanceOf = (target: number) => Math.abs(target - time);
  const [nearest] = targets
    .filter((target) => distanceOf(target) <= SNAP_PIXELS * msPerPixel)
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  const step = roundStep(3 * msPerPixel);
  return nearest ?? Math.round(time / step) * step;
}

export const describeTime = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`);

/** Where the playhead stands after a timeline has played for some time. */
export function playheadAfter(timeline: Timeline, passed: number): { time: number; isOver: boolean } {
  const duration = durationOf(timeline);
  const { loop = 'none', times = Infinity } = timeline;
  const rounds = loop === 'none' ? 1 : times;
  if (duration === 0) return { time: 0, isOver: true };
  const isOver = passed >= duration * rounds;
  const round = isOver ? rounds - 1 : Math.floor(passed / duration);
  const time = isOver ? duration : Math.round(passed % duration);
  return { time: loop === 'bounce' && round % 2 === 1 ? duration - time : time, isOver };
}
