import { describe, expect, it } from 'vitest';
import { at, plainImages, startControls } from '../../../test/support/controls';

describe('a slider', () => {
  // The knob travels 100 pixels, with its middle from 10 to 110.
  const slider = (props) => at('Slider', 's', [0, 0, 120, 20], props);

  it('follows a finger, and reports the grab, each change and the release', async () => {
    const { headless, listen } = await startControls([slider()]);
    const heard = listen('s', 'grab', 'change', 'release');
    await headless.drag({ x: 30, y: 10 }, { x: 60, y: 10 }, { x: 60, y: 90 }, { x: 159, y: 10 });
    expect(heard).toEqual(['grab 0', 'change 20', 'change 50', 'change 100', 'release 100']);
  });

  it.each([
    ['left', [0, 0, 120, 20], [30, 10], 'ArrowLeft'],
    ['up', [0, 0, 20, 120], [10, 30], 'ArrowUp'],
    ['down', [0, 0, 20, 120], [10, 90], 'ArrowDown'],
  ])('grows %s, by touch and by the arrow that points there', async (direction, box, point, arrow) => {
    const { tap, keys, props } = await startControls([at('Slider', 's', box, { direction })]);
    await tap(...point);
    await keys('Tab', arrow);
    expect(props('s').value).toBe(81);
  });

  it('steps without noise, and reaches an end that is no whole step away', async () => {
    const { keys, listen } = await startControls([slider({ min: 0.1, max: 0.45, step: 0.1, value: 0.1 })]);
    const heard = listen('s', 'change');
    await keys('Tab', 'ArrowRight', 'ArrowRight', 'End', 'ArrowLeft', 'Home');
    expect(heard).toEqual([0.2, 0.3, 0.45, 0.4, 0.1].map((value) => `change ${value}`));
  });

  it.each([
    [87.5, 108, 0.1],
    [-100, 100, 0.1],
    [-5, 5, 0.01],
    [1000, 1010, 1 / 3],
  ])('takes every step from %d to %d, and back', async (min, max, step) => {
    const { headless } = await startControls([slider({ min, max, step, value: min })]);
    const [widget, count] = [headless.widget('s'), Math.round((max - min) / step)];
    const walk = (way) => Array.from({ length: count }, () => (widget.turn(way), widget.props.value));
    const [up, down] = [walk(1), walk(-1)];
    expect([new Set(up).size, up.at(-1)]).toEqual([count, max]);
    expect([max, ...down].reverse()).toEqual([min, ...up]);
    if (step < 0.3) expect(up).toEqual(up.map((value) => Number(value.toFixed(2)) + 0));
  });

  it('is edited with the encoder as one gesture', async () => {
    const { encoder, listen, focused } = await startControls([slider(), at('Button', 'next', [0, 40, 40, 40])]);
    const heard = listen('s', 'grab', 'change', 'release');
    await encoder(1, 'push', 3, -1, 'push', 1);
    expect([heard, focused()]).toEqual([['grab 0', 'change 3', 'change 2', 'release 2'], 'next']);
  });

  it('is left alone by a finger that scrolls what it lies in', async () => {
    const children = [{ ...slider(), y: 80 }, at('Box', 'end', [0, 300, 10, 10])];
    const { drag, tap, props } = await startControls([at('ScrollView', 'view', [0, 0, 160, 120], { children })]);
    await drag([60, 90], [60, 50]);
    expect([props('s').value, props('view').scrollY]).toEqual([0, 40]);
    await tap(60, 50);
    expect(props('s').value).toBe(50);
    await drag([60, 50], [90, 50]);
    expect([props('s').value, props('view').scrollY]).toEqual([80, 40]);
  });

  it('places its images', async () => {
    const images = { trackImage: 'red', image: 'green', trackX: 5, trackY: 2, knobSize: 2, value: 10 };
    const { colorAt } = await startControls([slider(images)], { files: plainImages(100, 4), background: '#ffffff' });
    expect([colorAt(4, 3), colorAt(6, 3), colorAt(50, 3), colorAt(50, 7)]).toEqual([
      '#ffffff',
      '#00ff00',
      '#ff0000',
      '#ffffff',
    ]);
  });
});

describe('a scrollbar', () => {
  // Arrows of 10 pixels, and a thumb of 20 that travels 80.
  const bar = (props) => at('Scrollbar', 's', [0, 0, 10, 120], props);

  it('moves by the thumb, the arrows and the track', async () => {
    const { tap, drag, listen } = await startControls([bar()]);
    const heard = listen('s', 'change');
    await tap(5, 5);
    await tap(5, 115);
    await tap(5, 100);
    await tap(5, 15);
    expect(heard).toEqual(['change 1', 'change 21', 'change 1']);
    await drag([5, 20], [60, 60]);
    expect(heard.at(-1)).toBe('change 41');
  });

  it('pages while the track is held, until the thumb is under the finger', async () => {
    const { app, wait, props } = await startControls([bar()]);
    app.pointerDown(5, 80);
    await wait(1000);
    expect(props('s').value).toBe(60);
  });

  it('takes keys and the encoder', async () => {
    const { keys, encoder, listen } = await startControls([bar({ step: 5 })]);
    const heard = listen('s', 'change');
    await keys('Tab', 'ArrowDown', 'PageDown', 'End');
    await encoder('push', -2);
    expect(heard).toEqual(['change 5', 'change 25', 'change 80', 'change 70']);
  });

  it('scrolls a view through a variable, and follows it', async () => {
    const view = at('ScrollView', 'view', [20, 0, 100, 100], {
      scrollY: { bind: 'at' },
      children: [at('Box', 'tall', [0, 0, 50, 300])],
    });
    const { tap, drag, props } = await startControls(
      [bar({ total: 300, pageSize: 100, value: { bind: 'at' } }), view],
      {
        variables: { at: { type: 'number' } },
      },
    );
    await tap(5, 100);
    expect(props('view').scrollY).toBe(100);
    await drag([50, 80], [50, 50]);
    expect(props('s').value).toBe(130);
  });
});
