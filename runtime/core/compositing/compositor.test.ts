import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PIXEL_FORMATS } from '../../../schema/format/display';
import { anyDrawing, perform } from '../../../test/support/drawings';
import { EmulatedPanel, Patch, startScene } from '../../../test/support/scenes';
import { heap } from '../../graphics/heap';
import { countPixels } from '../../graphics/kernels/count';
import { rowBytes } from '../../graphics/pixel-format';
import { Surface } from '../../graphics/surface';

const [RED, GREEN, BLUE] = [0xffff0000, 0xff00ff00, 0xff0000ff];
const upTo = (max, min = 0) => fc.integer({ min, max });
const anyPlace = { x: upTo(30, -8), y: upTo(20, -8), width: upTo(40), height: upTo(26) };
const anyLook = {
  color: fc.tuple(fc.constantFrom(255, 255, 120, 0), upTo(0xffffff)).map(([alpha, rgb]) => alpha * 0x1000000 + rgb),
  alpha: fc.constantFrom(255, 255, 255, 140, 0),
  visible: fc.constantFrom(true, true, true, false),
  drawing: fc.option(anyDrawing, { nil: undefined, freq: 2 }),
};
const anyPatches = fc.array(fc.record({ parent: upTo(12), props: fc.record({ ...anyPlace, ...anyLook }) }), {
  minLength: 3,
  maxLength: 9,
});
const anyStep = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ of: upTo(9), set: fc.record({ ...anyPlace, ...anyLook }, { requiredKeys: [] }) }),
  },
  fc.record({ of: upTo(9), moveInto: upTo(12) }),
  { weight: 4, arbitrary: fc.record({ render: fc.constant(true) }) },
  { weight: 3, arbitrary: fc.record({ finish: upTo(6, 1) }) },
);
const anyStory = fc.noBias(
  fc.record({
    width: upTo(45, 17),
    height: upTo(30, 9),
    patches: anyPatches,
    steps: fc.array(anyStep, { minLength: 8, maxLength: 24 }),
    blocks: upTo(3, 1),
    blockSize: upTo(400, 96),
    alignment: fc.constantFrom({}, {}, { y: 8 }, { x: 16 }, { x: 3, y: 2 }),
    isSlow: fc.boolean(),
  }),
);

/** Builds the story's tree and makes its changes; with no panel, nothing is drawn on the way. */
async function play({ width, height, patches, steps, blocks, blockSize }, display, panel) {
  const { app, root } = await startScene({ width, height, blocks, blockSize, ...display }, panel);
  const widgets = [];
  for (const { parent, props } of patches) {
    const widget = new Patch(props, perform);
    (widgets[parent] ?? root).add(widget);
    widgets.push(widget);
  }
  for (const { of, set, moveInto, render, finish } of steps) {
    const [widget, parent] = [widgets[of % widgets.length], widgets[moveInto] ?? root];
    if (set) widget.set(set);
    else if (moveInto !== undefined && !parent.isWithin(widget)) parent.add(widget);
    else if (render && panel) app.render();
    else if (finish && panel) await panel.finish(finish);
  }
  return app;
}

describe.each(PIXEL_FORMATS)('in %s', (pixelFormat) => {
  it('shows after any changes, with any buffers and rotation, what a full redraw with no culling gives', async () => {
    const property = fc.asyncProperty(anyStory, async (story) => {
      const fresh = await play(story, { pixelFormat });
      fresh.compositor.renderer.culling = false;
      fresh.view.root.invalidate();
      fresh.render();
      const expected = EmulatedPanel.colorsOf(fresh.framebuffer);
      for (const buffers of ['single', 'double', 'partial']) {
        for (const rotation of [0, 90, 180, 270]) {
          const panel = new EmulatedPanel(story);
          const app = await play(story, { pixelFormat, buffers, rotation }, panel);
          await panel.catchUp(app);
          expect(panel.upright(), `${buffers} at ${rotation}`).toBe(expected);
          app.stop();
        }
      }
      fresh.stop();
    });
    await fc.assert(property, { numRuns: 8 });
  });
});

it('gives the upright picture as `framebuffer` in every mode, with a display or none', async () => {
  const [story] = fc.sample(anyStory, 1);
  const pictures = new Set();
  for (const buffers of ['single', 'double', 'partial']) {
    for (const rotation of [0, 90, 180, 270]) {
      for (const panel of [undefined, new EmulatedPanel()]) {
        const app = await play(story, { buffers, rotation }, panel);
        app.view.root.add(new Patch({ x: 1, y: 2, width: 5, height: 3, color: RED }));
        app.render();
        pictures.add(EmulatedPanel.colorsOf(app.framebuffer));
      }
    }
  }
  expect(pictures.size).toBe(1);
});

it('draws a large area in bands once it has proved crowded, with the same pixels', async () => {
  const { app, root } = await startScene({ width: 700, height: 620, pixelFormat: 'xrgb8888' });
  let calls = 0;
  root.add(new Patch({ x: 3, y: 5, width: 690, height: 611, color: 0x80ffffff, drawing: true }, () => calls++));
  const redraw = () => {
    calls = 0;
    app.framebuffer.clear(RED);
    root.invalidate();
    app.render();
    return { calls, bytes: Buffer.from(app.framebuffer.bytes) };
  };
  expect([redraw().calls, redraw().calls]).toEqual([1, 1]);
  for (let at = 0; at < 2000; at++)
    root.add(new Patch({ x: at % 690, y: at % 613, width: 7, height: 7, color: 0x40ff00ff }));
  const [whole, banded] = [redraw(), redraw()];
  expect([whole.calls, banded.calls, banded.bytes.equals(whole.bytes)]).toEqual([1, 4, true]);
});

async function twoPatches(display, options) {
  const panel = new EmulatedPanel(options);
  const { app, root, errors } = await startScene({ width: 64, height: 48, ...display }, panel);
  const [first, second] = [0, 50].map((x) => new Patch({ x, y: x / 2, width: 8, height: 8, color: RED }));
  root.add(first, second);
  await panel.catchUp(app);
  panel.areas.length = 0;
  return { app, panel, first, second, errors };
}

it.each(['single', 'double', 'partial'])(
  'draws and sends nothing with %s buffers while nothing changes',
  async (buffers) => {
    const { app, panel, first } = await twoPatches({ buffers });
    const painted = countPixels(() => {
      first.set({ color: RED });
      for (let frame = 0; frame < 10; frame++) expect(app.frameAt(frame * 16)).toBe(false);
    });
    expect([panel.areas, painted]).toEqual([[], 0]);
    first.set({ color: GREEN });
    app.render();
    expect(panel.areas).toEqual([{ x: 0, y: 0, width: 8, height: 8 }]);
  },
);

describe('double buffers', () => {
  it('copy forward only what the frame before changed', async () => {
    const buffers = [0, 1].map(() => new Surface(64, 48, 'rgb888', { stride: 200 }));
    const { app, first, second } = await twoPatches({ buffers: 'double' }, { buffers });
    first.set({ color: GREEN });
    app.render();
    first.set({ color: BLUE });
    app.render();
    const back = buffers.find((buffer) => buffer !== app.framebuffer);
    back.bytes.fill(0x55);
    second.set({ color: GREEN });
    app.render();
    expect(app.framebuffer).toBe(back);
    expect([back.pixelAt(7, 7), back.pixelAt(50, 25)]).toEqual([BLUE, GREEN]);
    expect(back.bytes.filter((byte) => byte !== 0x55).length).toBe(2 * 8 * 8 * 3);
  });

  it('draw one frame while the one before is sent, and no third', async () => {
    const { app, panel, first } = await twoPatches({ buffers: 'double' }, { isSlow: true });
    for (const color of [GREEN, BLUE, RED]) {
      first.set({ color });
      app.render();
    }
    expect(app.framebuffer.pixelAt(0, 0)).toBe(BLUE);
    await panel.catchUp(app);
    expect([panel.pixels[0][0], panel.areas.length]).toEqual([RED, 3]);
  });
});

describe('partial buffers', () => {
  it.each([0, 90])('hold no frame at a rotation of %i', async (rotation) => {
    const display = {
      width: 800,
      height: 480,
      pixelFormat: 'rgb565',
      buffers: 'partial',
      blocks: 3,
      blockSize: 1920,
      rotation,
    };
    let [sent, most] = [0, 0];
    const before = heap.bytesInUse;
    const flush = (buffer) => {
      sent += buffer.bytes.length;
      most = Math.max(most, buffer.bytes.length);
      expect(heap.bytesInUse - before).toBeLessThan(5 * 1920);
    };
    await startScene(display, { flush });
    expect([sent, most <= 1920]).toEqual([rowBytes('rgb565', 800) * 480, true]);
  });

  it('draw as many blocks ahead as there are, and send again what changes behind the transfer', async () => {
    const { app, panel, first } = await twoPatches(
      { buffers: 'partial', blocks: 3, blockSize: 64 * 3 * 4 },
      { isSlow: true },
    );
    const { frames } = panel;
    app.view.root.invalidate();
    expect(countPixels(() => app.render())).toBe(3 * 64 * 4);
    await panel.finish(4);
    first.set({ color: GREEN });
    await panel.catchUp(app);
    expect([panel.pixels[0][0], panel.areas.length, panel.frames - frames]).toEqual([GREEN, 13, 2]);
  });

  it('refuse blocks that cannot hold what the display takes at a time', async () => {
    await expect(
      startScene({ buffers: 'partial', blockSize: 16 }, new EmulatedPanel({ alignment: { y: 8 } })),
    ).rejects.toThrow('a block of 16 bytes is too small; this display takes at least 24 at a time');
  });
});

it('refuses buffers that do not fit the panel', async () => {
  const start = (display, ...buffers) =>
    startScene({ width: 8, height: 4, ...display }, new EmulatedPanel({ buffers }));
  await expect(start({ rotation: 90 }, new Surface(8, 4, 'rgb888'))).rejects.toThrow('is 8x4, and the panel 4x8');
  await expect(start({}, new Surface(8, 4, 'bw'))).rejects.toThrow('have to be in rgb888');
  await expect(start({ buffers: 'double' }, new Surface(8, 4, 'rgb888'))).rejects.toThrow('takes 2');
});

it.each([
  ['single', false],
  ['double', true],
  ['partial', true],
])('reports a failing display once with %s buffers, and loses no change', async (buffers, isSlow) => {
  const { app, panel, first, errors } = await twoPatches({ buffers }, { isSlow });
  panel.failures = 3;
  first.set({ color: GREEN });
  await panel.catchUp(app);
  expect(errors.map(({ message }) => message)).toEqual(['screen `Home`: the bus is down']);
  expect(panel.pixels[0][0]).toBe(GREEN);
});

it('keeps a buffer until the display lets go of it, even after the app has stopped', async () => {
  const { app, panel, first } = await twoPatches({}, { isSlow: true });
  const buffer = app.framebuffer;
  first.set({ color: GREEN });
  app.render();
  app.stop();
  expect(buffer.width).toBe(64);
  await panel.finish(1);
  expect([panel.pixels[0][0], buffer.width]).toEqual([GREEN, 0]);
});

it.each(['single', 'double', 'partial'])(
  'turns while running with %s buffers, and maps touches to match',
  async (buffers) => {
    const { app, panel, first } = await twoPatches({ buffers }, { isSlow: true });
    first.set({ x: 2, y: 1, width: 1, height: 1, color: GREEN });
    const seen = [];
    for (const rotation of [90, 180, 270, 0]) {
      app.view.root.invalidate();
      app.render();
      app.setRotation(rotation);
      await panel.catchUp(app);
      const y = panel.pixels.findIndex((row) => row.includes(GREEN));
      const x = panel.pixels[y].indexOf(GREEN);
      expect(app.fromPanel(x, y)).toEqual({ x: 2, y: 1 });
      expect(panel.upright()).toBe(EmulatedPanel.colorsOf(app.framebuffer));
      seen.push([x, y, app.view.root.props.width]);
    }
    expect(seen).toEqual([
      [62, 2, 48],
      [61, 46, 64],
      [1, 45, 48],
      [2, 1, 64],
    ]);
  },
);
