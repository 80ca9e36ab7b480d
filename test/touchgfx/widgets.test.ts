import { describe, expect, test } from 'vitest';
import { expectPicture } from '../support/pictures';
import { everyWidget, images, states, WHITE } from './every-widget';
import { GREEN, imported, RED, widget } from './fixture';

const [BLACK_PIXEL, RED_PIXEL, GREEN_PIXEL, BLUE_PIXEL] = [0xff000000, 0xffff0000, 0xff00ff00, 0xff0000ff];

test('every type of widget is converted, with every key, and drawn', async () => {
  const { warnings, start, widgets } = await imported(everyWidget);
  expect([everyWidget.widgets.length, warnings]).toEqual([
    41,
    [expect.stringMatching(/^import-code: .*`onAScrollListUpdateItem`/)],
  ]);
  expect(widgets.aAnimatedImage.frames).toEqual(['spin2', 'spin3', 'spin4']);
  expectPicture((await start()).app.framebuffer, 'touchgfx/every-widget');
});

describe('buttons', () => {
  const looksThroughTwoPresses = async (button) => {
    const { headless, app } = await (await imported({ widgets: [button], images })).start();
    const looks = [app.framebuffer.pixelAt(5, 5)];
    for (const event of ['pointerDown', 'pointerUp', 'pointerDown', 'pointerUp']) {
      app[event](5, 5);
      await headless.wait();
      looks.push(app.framebuffer.pixelAt(5, 5));
    }
    return looks;
  };
  const flex = (Type, ButtonStyles) =>
    widget('FlexButton', 'it', [0, 0, 50, 30], { ButtonTrigger: { Type }, ButtonStyles });
  const fill = { Type: 'BoxWithBorderButtonStyle', Width: 50, Height: 30, ColorReleased: RED, ColorPressed: GREEN };
  const picture = { Type: 'ImageButtonStyle', ImageReleased: 'off.png', ImagePressed: 'on.png' };
  const [R, G, B, K] = [RED_PIXEL, GREEN_PIXEL, BLUE_PIXEL, BLACK_PIXEL];

  test.each([
    ['a plain one', widget('Button', 'it', [0, 0, 1, 1], states), [B, G, B, G, B]],
    ['a toggle', widget('ToggleButton', 'it', [0, 0, 50, 30], states), [B, G, G, B, B]],
    ['a flex toggle', flex('ToggleButtonTrigger', [fill]), [R, G, G, R, R]],
    ['a box in front of an image', flex('ClickButtonTrigger', [fill, picture]), [R, G, R, G, R]],
    ['an image in front of a box', flex('ClickButtonTrigger', [picture, fill]), [B, G, B, G, B]],
    ['a box with no size', flex('ClickButtonTrigger', [{ ...fill, Width: 0 }]), [K, K, K, K, K]],
    ['one with no style', flex('ClickButtonTrigger', []), [K, K, K, K, K]],
  ])('%s looks as in TouchGFX while it is pressed twice', async (_, button, looks) => {
    expect(await looksThroughTwoPresses(button)).toEqual(looks);
  });

  test.each([
    ['HE', '4.18.1', 0],
    ['xpx', '4.18.1', 0],
    ['HE', '4.24.0', 4],
  ])('the label %s of %s has %i more rows below it than above', async (word, version, more) => {
    const button = widget('ButtonWithLabel', 'it', [0, 0, 50, 50], {
      Released: 'face.png',
      TextId: 'word',
      ReleasedColor: WHITE,
    });
    const { framebuffer } = (
      await (await imported({ widgets: [button], images, version, texts: { word, other: 'gjpqy' } })).start()
    ).app;
    const across = Array.from({ length: 50 }, (_, at) => at);
    const rows = across.filter((y) => across.some((x) => (framebuffer.pixelAt(x, y) & 0xff) > 160));
    expect(Math.abs(49 - rows.at(-1) - rows[0] - more)).toBeLessThanOrEqual(1);
  });
});

test('what is absent is zero, false or black, but visible and opaque', async () => {
  const { widgets } = await imported({
    widgets: [
      { Type: 'Box', Name: 'bare' },
      { Type: 'Slider', Name: 'slider' },
    ],
  });
  expect(widgets.bare).toEqual({ type: 'Box', name: 'bare', color: '#000000' });
  expect(widgets.slider).toMatchObject({ direction: 'up', max: 0 });
});

test('mixins become properties', async () => {
  const mixins = { Draggable: true, Clickable: true, Fadeable: true, Moveable: true };
  const { widgets, warnings } = await imported({ widgets: [widget('Box', 'box', [0, 0, 9, 9], mixins)] });
  expect([widgets.box, warnings]).toEqual([expect.objectContaining({ draggable: true, touchable: true }), []]);
});

test('odd widgets are kept as far as they can be, each with a warning', async () => {
  const { widgets, warnings } = await imported({
    widgets: [
      widget('Carousel', 'carousel', [1, 2, 3, 4], { Speed: 2, Components: [widget('Box', 'box', [0, 0, 1, 1])] }),
      widget('Box', 'Box', [0, 0, -5, 'wide']),
      widget('Box', 'box', [0, 0, 1, 1]),
      widget('QRCode', 'code', [0, 0, 21, 21], { Text: 'x'.repeat(100), QRVersion: 1, Scale: 1 }),
      null,
    ],
  });
  expect(Object.keys(widgets)).toEqual(['carousel', 'box', 'Box', 'box_2', 'code']);
  expect(widgets.carousel).toMatchObject({ type: 'Container', x: 1, y: 2, width: 3, height: 4 });
  expect(warnings.map((warning) => warning.split(/[,;]/)[0])).toEqual([
    'import-unsupported: the widget type `Carousel` is not known',
    'import-changed: `width` would be -5',
    'import-unsupported: `Height` is `wide` and not a number',
    'import-changed: the widget `box` is now named `box_2`',
    expect.stringMatching(/^import-changed: `content` is left out: this QR code needs/),
    'import-unsupported: `null` in `Components` is not an object',
  ]);
});

test('a progress bar is as large as its indicator, and a slide menu lies where it slides to', async () => {
  const { widgets, warnings } = await imported({
    widgets: [
      widget('BoxProgress', 'bar', [0, 0, 50, 10], { IndicatorPositionY: 2, IndicatorPositionHeight: 10 }),
      widget('SlideMenu', 'menu', [5, -20, 50, 50], { ExpandDirection: 'South', HiddenPixelsWhenExpanded: -30 }),
    ],
  });
  expect([widgets.bar.height, widgets.menu.x, widgets.menu.y, warnings]).toEqual([12, 5, 10, []]);
});
