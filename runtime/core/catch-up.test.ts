import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startScene } from '../../test/support/scenes';
import { DigitalClock } from '../widgets/indicators/digital-clock';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

const [MINUTE, HOUR] = [60_000, 3_600_000];

async function start() {
  const { app, root, errors } = await startScene({}, undefined, { screens: { Home: [], Saver: [] } });
  const clock = new DigitalClock({ running: true });
  const counts = { seconds: 0, tenths: 0, chained: 0, ticks: 0 };
  root.add(clock);
  app.model.every(1000, () => counts.seconds++);
  app.model.tick = () => counts.ticks++;
  app.frameAt(0);
  const addQuickTimers = () => {
    const chain = () => app.model.after(700, () => (counts.chained++, chain()));
    chain();
    app.view.every(100, () => counts.tenths++);
  };
  return { app, root, clock, counts, errors, addQuickTimers };
}

it.each([500, 2000, 5000])('counts a whole minute with a frame every %i ms', async (gap) => {
  const { app, clock, counts, addQuickTimers } = await start();
  addQuickTimers();
  for (let now = gap; now <= MINUTE; now += gap) app.frameAt(now);
  expect([clock.time, counts]).toEqual([60, { seconds: 60, tenths: 600, chained: 85, ticks: 3600 }]);
});

it('makes every call of a timer after a pause, and skips the ticks between', async () => {
  const { app, clock, counts, addQuickTimers } = await start();
  addQuickTimers();
  app.frameAt(10 * MINUTE);
  expect([clock.time, counts]).toMatchObject([600, { seconds: 600, tenths: 6000, chained: 857 }]);
  expect(counts.ticks).toBeLessThan(7000);
});

it('keeps the time of day over a pause of weeks, with bounded work', async () => {
  const { app, clock, counts, errors } = await start();
  const pause = 1000 * HOUR + 500;
  app.frameAt(pause);
  expect([clock.time, errors]).toEqual([16 * 3600, []]);
  expect(counts.ticks).toBeLessThanOrEqual(100_000);
  const { seconds } = counts;
  app.frameAt(pause + 480);
  expect([clock.time, counts.seconds]).toEqual([16 * 3600, seconds]);
  app.frameAt(pause + 500);
  expect([clock.time, counts.seconds]).toEqual([16 * 3600 + 1, seconds + 1]);
});

it('ends animations and changes screens during a pause as it would without one', async () => {
  const run = async (frames) => {
    const { app, root } = await start();
    const log = [];
    const note = (what) => log.push([what, app.screen, app.stage.clock.ticks]);
    root.animate({ x: 9 }, { duration: 20_050, delay: 100 }).whenDone(() => {
      note('moved');
      app.goTo('Saver', { transition: 'slide' });
      app.model.after(2100, () => app.view.after(9000, () => note('waited')));
    });
    for (const now of frames) app.frameAt(now);
    return log;
  };
  const steady = await run(Array.from({ length: 60 }, (_, second) => (second + 1) * 1000));
  expect(steady.map(([what, screen]) => `${what} ${screen}`)).toEqual(['moved Home', 'waited Saver']);
  expect(await run([MINUTE])).toEqual(steady);
});

it('does not fall ever further behind when a handler takes longer than its period', async () => {
  const { app, clock } = await start();
  app.model.every(100, () => vi.advanceTimersByTime(300));
  const began = performance.now();
  vi.advanceTimersByTime(100);
  let now = 0;
  for (let frame = 0; frame < 20; frame++) app.frameAt((now = performance.now() - began));
  expect(performance.now() - began - now).toBeLessThanOrEqual(1500);
  expect(clock.time).toBe(Math.floor(now / 1000));
});

it('does not count the wait for a slow frame towards a press that has only just begun', async () => {
  const { app, root } = await start();
  const heard = [];
  for (const event of ['tap', 'longPress']) root.on(event, () => heard.push(event));
  app.catchUpBeforeInput(900);
  app.pointerDown(5, 5);
  app.frameAt(901);
  // The finger lifted soon after, but that is not known until the frame is drawn.
  app.catchUpBeforeInput(1800);
  app.pointerUp(5, 5);
  app.frameAt(1801);
  expect([heard, app.stage.clock.ticks]).toEqual([['tap'], 108]);
});
