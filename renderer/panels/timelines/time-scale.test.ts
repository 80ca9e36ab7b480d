import { expect, it } from 'vitest';
import { playheadAfter, snappedTime, spanOf } from './time-scale';

it('leaves room after the last key', () => {
  expect([0, 900, 1000, 60_000].map(spanOf)).toEqual([1000, 1200, 1200, 80_000]);
});

it('snaps to what is near, and else to a round time', () => {
  expect(snappedTime(338, [100, 333, 345], 2)).toBe(333);
  expect(snappedTime(338, [100], 2)).toBe(340);
});

it.each([
  [{}, 150, 100, true],
  [{ loop: 'repeat' }, 1030, 30, false],
  [{ loop: 'bounce' }, 130, 70, false],
  [{ loop: 'bounce', times: 2 }, 250, 0, true],
])('plays %j for %i ms', (settings, passed, time, isOver) => {
  const tracks = [{ widget: 'a', property: 'x', keys: [{ at: 100 }] }];
  expect(playheadAfter({ ...settings, tracks }, passed)).toEqual({ time, isOver });
});
