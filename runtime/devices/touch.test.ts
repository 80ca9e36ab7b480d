import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startProject } from '../../test/support/projects';
import { calibrated, calibrationFrom } from './calibration';
import { ft5206 } from './ft5206';
import { InputRouter } from './input-router';

it('finds the mapping of a digitiser that is scaled, turned, mirrored or skewed', () => {
  const factor = fc.integer({ min: -16, max: 16 });
  fc.assert(
    fc.property(fc.tuple(factor, factor, factor, factor), fc.nat(479), fc.nat(271), ([a, b, c, d], x, y) => {
      const raw = (point) => ({ x: a * point.x + b * point.y + 200, y: c * point.x + d * point.y + 3900 });
      const targets = [
        { x: 72, y: 41 },
        { x: 408, y: 136 },
        { x: 240, y: 231 },
      ];
      const calibration = calibrationFrom(targets.map(raw), targets);
      if (a * d === b * c) expect(calibration).toBeUndefined();
      else expect(Object.values(calibrated(calibration, raw({ x, y }))).map(Math.abs)).toEqual([x, y]);
    }),
  );
});

it("reads the FT5206's registers, and follows the first finger alone", async () => {
  const registers = new Uint8Array(0x21).fill(0xff);
  const device = ft5206({ read: async (first, length) => registers.slice(first, first + length) });
  const touching = (...fingers) => {
    registers[2] = fingers.length;
    fingers.forEach(([id, x, y], index) =>
      registers.set([0x80 | (x >> 8), x & 255, (id << 4) | (y >> 8), y & 255], 3 + 6 * index),
    );
    return device.poll();
  };
  expect(await device.poll()).toEqual([]);
  expect(await touching([1, 799, 300])).toEqual([{ type: 'touch', x: 799, y: 300 }]);
  expect(await touching([0, 5, 5], [1, 700, 479])).toEqual([{ type: 'touch', x: 700, y: 479 }]);
  expect(await touching([0, 5, 5])).toEqual([{ type: 'lift' }]);
  expect(await touching([0, 6, 6])).toEqual([]);
  expect(await touching()).toEqual([]);
  expect(await touching([0, 7, 7])).toEqual([{ type: 'touch', x: 7, y: 7 }]);
});

const withButton = (display) =>
  startProject({
    display,
    widgets: [{ type: 'Button', name: 'go', x: 10, y: 10, width: 20, height: 20 }],
    interactions: [{ on: { event: 'click', of: 'go' }, do: [{ action: 'call', handler: 'go' }] }],
  });

it('calibrates a touch, and then turns it with the display', async () => {
  const { app, calls } = await withButton({ rotation: 90 });
  const router = new InputRouter(app, [0.1, 0, 0, 0, 0.1, 0]);
  for (const type of ['cancel', 'lift'])
    for (const input of [{ type: 'touch', x: 1000, y: 200 }, { type }]) router.route(input);
  expect(calls).toEqual([['onGo']]);
});

it('shows a cursor for a mouse, which clicks at its tip', async () => {
  const { app, headless, calls } = await withButton();
  const router = new InputRouter(app);
  const before = app.framebuffer.pixelAt(22, 27);
  router.route({ type: 'mouse', dx: -60, dy: -40, pressed: false });
  router.beforeFrame();
  await headless.draw();
  expect([before === 0xffffffff, app.framebuffer.pixelAt(22, 27)]).toEqual([false, 0xffffffff]);
  for (const pressed of [true, false]) router.route({ type: 'mouse', dx: 0, dy: 0, pressed });
  expect(calls).toEqual([['onGo']]);
});
