import { expect, it } from 'vitest';
import { startScene } from '../../test/support/scenes';
import { FramePacer } from './frame-pacer';

function ticksFor(times, compensate) {
  const pacer = new FramePacer();
  return times.map((time) => pacer.ticksAt(time, compensate)).slice(1);
}
const secondAt = (hertz) => Array.from({ length: hertz + 1 }, (_, frame) => 5000 + (frame * 1000) / hertz);
const sum = (values) => values.reduce((total, value) => total + value);

it.each([1, 2, 5, 24, 60, 75, 144])('gives 60 ticks in a second of %i frames', (hertz) => {
  expect(sum(ticksFor(secondAt(hertz)))).toBe(60);
});

it.each([true, false])('gives one tick to each frame at a jittery 60 Hz, with compensation %s', (compensate) => {
  const times = secondAt(60).map((time, frame) => time + [0, 2, -2][frame % 3]);
  expect(new Set(ticksFor(times, compensate))).toEqual(new Set([1]));
});

it('counts a long pause, counts no time twice, and goes on from a clock that is set back', () => {
  expect(ticksFor([0, 60_000, 59_950, 60_017, NaN, 1000, 1017])).toEqual([3600, 0, 1, 0, 0, 1]);
});

it.each([
  [undefined, 60],
  [false, 20],
])('runs an app at 20 frames a second with compensation %s', async (frameRateCompensation, ticks) => {
  const { app } = await startScene({ frameRateCompensation });
  for (const time of secondAt(20)) app.frameAt(time);
  expect(app.stage.clock.ticks).toBe(ticks);
  expect(sum(ticksFor(secondAt(120), frameRateCompensation))).toBe(60);
});
