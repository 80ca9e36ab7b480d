import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { at, startControls } from '../../../test/support/controls';
import { asciiOf, differingPixels } from '../../../test/support/pictures';
import { expectSheet, landscape } from '../../../test/support/sheets';
import { PIXEL_FORMATS } from '../../../schema/format/display';

const box = (name, rect, color, more) => at('Box', name, rect, { color, ...more });
const card = (rect, children, more) =>
  at('Container', 'card', rect, { radius: 12, clipCorners: true, children, ...more });
const stripes = [box('left', [0, 0, 9, 60], '#20c040'), box('top', [0, 0, 80, 7], '#ffe000')];

async function pixelsOf(widgets, display) {
  const { app } = await startControls(widgets, {
    background: '#102030',
    display: { width: 80, height: 60, ...display },
  });
  return app.framebuffer.toRgba();
}

it('cuts the children off at the corners, but only if it is asked to', async () => {
  const picture = async (clipCorners) => {
    const widgets = [card([0, 0, 9, 5], [box('b', [0, 0, 9, 5], '#ffffff')], { radius: 2, clipCorners })];
    const display = { width: 9, height: 5, pixelFormat: 'bw' };
    return asciiOf((await startControls(widgets, { background: '#000000', display })).app.framebuffer);
  };
  expect(await picture(true)).toEqual(['.#######.', '#########', '#########', '#########', '.#######.']);
  expect((await picture(undefined)).join('')).not.toContain('.');
});

it.each([false, true])('has the smooth edge of a round box, with no halo of its fill; cached: %s', async (cached) => {
  const rect = [3, 3, 60, 40];
  const filled = card(rect, [box('b', [0, 0, 60, 40], '#ff0000')], { color: '#ffffff', cached });
  const [clipped, round] = [
    await pixelsOf([...stripes, filled]),
    await pixelsOf([...stripes, box('b', rect, '#ff0000', { radius: 12 })]),
  ];
  expect(differingPixels(clipped, round)).toBe(0);
});

describe.each(PIXEL_FORMATS)('in %s', (pixelFormat) => {
  const inner = { ...card([30, 14, 30, 26], [box('dot', [0, 0, 30, 26], '#0040ff')], { radius: 13 }), name: 'inner' };
  const scene = [
    ...stripes,
    card([3, 3, 60, 40], [box('b', [0, 0, 40, 30], '#ff8080'), inner], { color: '#ffffff', borderWidth: 2 }),
    box('front', [50, 30, 20, 20], '#000000'),
  ];

  it('draws any part alone as it draws the whole', async () => {
    const display = { width: 80, height: 60, pixelFormat };
    const { app, widget } = await startControls(scene, { display });
    const upTo = (max, min = 0) => fc.integer({ min, max });
    const change = fc.oneof(
      fc.tuple(fc.constantFrom('left', 'b', 'inner', 'card', 'front'), fc.record({ x: upTo(50, -9), y: upTo(30, -9) })),
      fc.tuple(
        fc.constant('card'),
        fc.record({ cached: fc.boolean(), alpha: fc.constantFrom(255, 130), radius: upTo(30) }),
      ),
    );
    for (const [name, props] of fc.sample(change, { seed: 1, numRuns: 40 })) {
      widget(name).set(props);
      app.render();
      const piecemeal = app.framebuffer.toRgba();
      app.framebuffer.clear(0xff123456);
      app.view.root.invalidate();
      app.render();
      expect(differingPixels(piecemeal, app.framebuffer.toRgba())).toBe(0);
    }
  });

  it('leaves what lies behind the corners as it is', async () => {
    const [behind, drawn] = [await pixelsOf(stripes, { pixelFormat }), await pixelsOf(scene, { pixelFormat })];
    const corner = (pixels) => [3, 4].map((y) => [...pixels.subarray((y * 80 + 3) * 4, (y * 80 + 6) * 4)]);
    expect(corner(drawn)).toEqual(corner(behind));
  });
});

it('looks right in cards and windows', async () => {
  const photo = (name, width, height) => at('Image', name, [0, 0, width, height], { image: 'photo', fit: 'cover' });
  const clipped = (type, width, children, more) => ({
    type,
    width,
    height: 90,
    radius: 18,
    clipCorners: true,
    children,
    ...more,
  });
  const row = [
    clipped('Container', 110, [photo('a', 110, 90)], { clipCorners: false, color: 'surface' }),
    clipped('Container', 110, [photo('b', 110, 56)], { color: 'surface' }),
    clipped('Container', 110, [photo('c', 110, 56)], { color: 'surface', borderWidth: 1, cached: true }),
    clipped('Container', 90, [photo('d', 90, 90)], { radius: 45, borderWidth: 3, borderColor: 'accent' }),
    clipped('Container', 110, [photo('e', 110, 90)], { alpha: 128 }),
    clipped('Window', 130, [photo('f', 130, 60)], { title: 'title', titleBarHeight: 30, closable: true }),
    clipped('Window', 130, [photo('g', 130, 60)], { title: 'title', titleBarHeight: 30, titleBarColor: 'accent' }),
    clipped('Modal', 130, [photo('h', 110, 70)], { windowWidth: 110, windowHeight: 70, visible: true }),
  ];
  await expectSheet('clip-corners', row, {
    messages: { title: 'View' },
    files: { 'assets/images/photo.png': landscape() },
  });
});
