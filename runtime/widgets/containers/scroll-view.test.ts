import { expect, it } from 'vitest';
import { at, startControls } from '../../../test/support/controls';

const view = (children, props) => [at('ScrollView', 'v', [0, 0, 160, 120], { children, ...props })];
const sheet = (width, height) => at('Box', 'sheet', [0, 0, width, height]);
const buttons = Array.from({ length: 10 }, (_, row) => at('Button', `b${row}`, [0, row * 50, 160, 40]));

it('follows a finger along the axes that it may, and cancels the press of a child', async () => {
  const { drag, props, listen, widget } = await startControls(view([sheet(500, 500), buttons[1]]));
  const clicks = listen('b1', 'click');
  await drag([100, 80], [90, 55]);
  expect([props('v').scrollX, props('v').scrollY, clicks, widget('b1').isPressed]).toEqual([0, 25, [], false]);
  widget('v').set({ orientation: 'both' });
  await drag([100, 80], [70, 70]);
  expect([props('v').scrollX, props('v').scrollY]).toEqual([30, 35]);
});

it('glides on after a flick, unless its `flickSpeed` is 0', async () => {
  const { flick, wait, props, listen, widget } = await startControls(view([sheet(160, 5000)]));
  const heard = listen('v', 'settle');
  await flick([80, 100], [80, 40]);
  await wait(1200);
  expect(props('v').scrollY).toBeGreaterThan(300);
  expect(heard).toEqual(['settle']);
  widget('v').set({ flickSpeed: 0, scrollY: 0 });
  await flick([80, 100], [80, 40]);
  await wait(300);
  expect(props('v').scrollY).toBe(60);
});

it('is stopped by a touch, which presses nothing', async () => {
  const { flick, tap, wait, props, listen } = await startControls(view([at('Button', 'b', [0, 0, 160, 5000])]));
  const clicks = listen('b', 'click');
  await flick([80, 100], [80, 40]);
  await tap(80, 60);
  const { scrollY } = props('v');
  await wait(300);
  expect([props('v').scrollY, clicks]).toEqual([scrollY, []]);
  await tap(80, 60);
  expect(clicks).toEqual(['click']);
});

it('gives a little past its end, and springs back', async () => {
  const { app, wait, props, cornerOf } = await startControls(view([sheet(160, 500)], { overscroll: 20 }));
  app.pointerDown(80, 10);
  app.pointerMove(80, 90);
  expect([cornerOf('sheet'), props('v').scrollY]).toEqual([[0, 16], 0]);
  app.pointerUp(80, 90);
  await wait(300);
  expect(cornerOf('sheet')).toEqual([0, 0]);
});

it('starts where it was designed to, and keeps within content that shrinks', async () => {
  const { cornerOf, widget } = await startControls(view([sheet(160, 500)], { scrollY: 200 }));
  expect(cornerOf('sheet')).toEqual([0, -200]);
  widget('sheet').set({ height: 150 });
  expect(cornerOf('sheet')).toEqual([0, -30]);
});

it('shares drags with a view around it, each along its own axis', async () => {
  const inner = at('ScrollView', 'inner', [0, 0, 160, 100], {
    orientation: 'horizontal',
    children: [at('Box', 'wide', [0, 0, 500, 100])],
  });
  const { drag, props } = await startControls(view([sheet(160, 500), inner]));
  await drag([100, 50], [60, 45]);
  await drag([100, 50], [95, 20]);
  expect([props('inner').scrollX, props('v').scrollY]).toEqual([40, 30]);
});

it('follows the focus, and is no stop of its own among inputs', async () => {
  const { encoder, keys, wait, focused, cornerOf, props } = await startControls(view(buttons));
  await encoder(1, 5);
  await wait(300);
  expect([focused(), cornerOf('b5')]).toEqual(['b5', [0, 72]]);
  await keys(...Array(5).fill('ArrowUp'));
  await wait(300);
  expect([focused(), props('v').scrollY]).toEqual(['b0', 0]);
});

it('scrolls content with no inputs by keys and the encoder', async () => {
  const { encoder, keys, wait, props } = await startControls(view([sheet(160, 500)]));
  const after = async (input) => {
    await input;
    await wait(300);
    return props('v').scrollY;
  };
  expect(await after(keys('Tab', 'ArrowDown', 'PageDown'))).toBe(120);
  expect(await after(keys('End'))).toBe(380);
  expect(await after(encoder('push', -2))).toBe(300);
});

it('shows its bar while it scrolls, and then fades it', async () => {
  const { drag, wait, colorAt } = await startControls(view([sheet(160, 240)], { scrollbarColor: '#ff0000' }));
  expect(colorAt(156, 40)).toBe('#ffffff');
  await drag([80, 80], [80, 60]);
  expect(colorAt(156, 40)).toBe('#ff0000');
  await wait(900);
  expect(colorAt(156, 40)).toBe('#ffffff');
});
