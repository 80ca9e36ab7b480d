import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { NO_ASSETS, sceneOf } from '../../test/support/scenes';
import { startOnDevice } from './device';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function start({ buffered = true, display } = {}) {
  const [queue, closed] = [[], []];
  const poll = vi.fn(() => queue.splice(0));
  const { app, stop } = await startOnDevice(sceneOf(display), {
    assets: NO_ASSETS,
    display: { flush() {}, close: () => closed.push('display') },
    inputs: [{ buffered, poll, close: () => closed.push('input') }],
  });
  vi.advanceTimersByTime(100);
  const pollsInASecond = () => {
    poll.mockClear();
    vi.advanceTimersByTime(1000);
    return Math.round(poll.mock.calls.length / 10) * 10;
  };
  return { app, stop, queue, closed, pollsInASecond };
}

it('rests while nothing is due, but not for a while after input', async () => {
  const { queue, pollsInASecond } = await start();
  expect(pollsInASecond()).toBe(20);
  queue.push({ type: 'key', key: 'a' });
  expect([pollsInASecond(), pollsInASecond(), pollsInASecond()]).toEqual([60, 60, 20]);
});

it.each([
  ['an input that keeps nothing', { buffered: false }, () => {}],
  ['no frame-rate compensation', { display: { frameRateCompensation: false } }, () => {}],
  ['a tick method of the model', {}, (app) => (app.model.tick = () => {})],
  ['a tick method of the view', {}, (app) => (app.view.tick = () => {})],
  ['an animation', {}, (app) => app.view.root.animate({ x: 9 }, { duration: 5000 })],
])('does not rest with %s', async (_, options, begin) => {
  const { app, pollsInASecond } = await start(options);
  begin(app);
  expect(pollsInASecond()).toBe(60);
});

it('keeps timers as close to real time at rest as when awake, also one that a key starts', async () => {
  const { app, queue } = await start();
  const [beats, waits] = [[], []];
  app.model.every(1120, () => beats.push(performance.now()));
  app.view.whenKey('a', () => {
    const pressed = performance.now();
    app.view.after(500, () => waits.push(performance.now() - pressed));
  });
  for (let round = 0; round < 6; round++) {
    vi.advanceTimersByTime(4010);
    queue.push({ type: 'key', key: 'a' });
  }
  const period = (67 * 1000) / 60;
  const errors = [...beats.map((at, index) => at - beats[0] - index * period), ...waits.map((wait) => wait - 500)];
  expect([beats.length, waits.length]).toEqual([21, 5]);
  // Both ends of a timer are rounded to a tick.
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(25);
});

it('closes the inputs and the display when it stops, and wakes no more', async () => {
  const { stop, closed } = await start();
  await stop();
  expect([closed, vi.getTimerCount()]).toEqual([['input', 'display'], 0]);
});
