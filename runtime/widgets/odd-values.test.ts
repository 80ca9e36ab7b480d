import { expect, it } from 'vitest';
import { at, startControls } from '../../test/support/controls';

// `any-use.test.ts` shows that nothing breaks. These are the results that a user can rely on.

it('takes NaN as a property that is not given, and Infinity as a large number', async () => {
  const { widget, tap, props } = await startControls([at('Slider', 's', [0, 0, 160, 30], { min: 10, max: 20 })]);
  widget('s').set({ min: NaN, x: -Infinity });
  expect(props('s')).toMatchObject({ min: 0, x: -1e9 });
  widget('s').set({ max: Infinity, x: 0 });
  await tap(159, 15);
  expect(props('s').value).toBeGreaterThan(1e15);
  expect(props('s').value).toBeLessThan(Infinity);
});

it.each(['value', 'percent'])('writes dashes for the %s of a reading that is NaN', async (readout) => {
  const { widget, wait } = await startControls([at('ProgressBar', 'p', [0, 0, 160, 30], { readout })]);
  widget('p').set({ value: NaN });
  await wait(20);
  expect(widget('p').readout.literal).toBe(readout === 'value' ? '--' : '--%');
});

it('sizes a text while its indentation is animated', async () => {
  const text = at('Text', 't', [0, 0, 0, 0], { text: 'long', autoSize: 'width', indentation: 1 });
  const { widget, wait, props } = await startControls([text], { messages: { long: 'Ready' } });
  const { width } = props('t');
  widget('t').animate({ indentation: 6 });
  await wait(400);
  expect(props('t').width).toBe(width + 5);
});

it('keeps the margin and the version of a QR code within what there is', async () => {
  const { app, widget, wait } = await startControls([
    at('QrCode', 'q', [0, 0, 160, 120], { content: 'a', quietZone: 0 }),
  ]);
  const before = app.framebuffer.bytes.slice();
  widget('q').set({ minVersion: -3, quietZone: -1 });
  await wait(20);
  expect(Buffer.compare(app.framebuffer.bytes, before)).toBe(0);
  widget('q').set({ quietZone: 1e9 });
  await expect(wait(20)).rejects.toThrow('needs 149x149 pixels');
});

it('keeps a centred modal window within a small display', async () => {
  const modal = at('Modal', 'm', [0, 0, 160, 120], { children: [at('Box', 'inside', [0, 0, 10, 10])] });
  expect((await startControls([modal])).cornerOf('inside')).toEqual([0, 0]);
});

it.each([
  ['Scrollbar', 'change', [155, 115], { x: 150, width: 10 }],
  ['Keyboard', 'keyPress', [150, 10], { layout: 'number' }],
])('stops the repeats of a %s that is disabled while it is held', async (type, event, point, properties) => {
  const { app, widget, wait, listen } = await startControls([at(type, 'it', [0, 0, 160, 120], properties)]);
  const heard = listen('it', event);
  app.pointerDown(...point);
  widget('it').set({ enabled: false });
  await wait(700);
  expect(heard).toHaveLength(1);
});

it('does not open a drop-down that is disabled', async () => {
  const { widget } = await startControls([at('DropDown', 'd', [0, 0, 160, 30], { items: ['a'], enabled: false })]);
  widget('d').open();
  expect(widget('d').isOpen).toBe(false);
});

it('steps a number field by its last digit at least', async () => {
  const { encoder, props } = await startControls([at('NumberField', 'n', [0, 0, 80, 30], { step: 0.1 })]);
  await encoder(1, 'push', 3);
  expect(props('n').value).toBe(3);
});
