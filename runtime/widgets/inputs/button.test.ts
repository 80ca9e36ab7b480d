import { expect, it } from 'vitest';
import { at, plainImages, startControls } from '../../../test/support/controls';

const start = (props, description) => startControls([at('Button', 'b', [10, 10, 60, 40], props)], description);
const files = plainImages(20, 20);

it('clicks on release, and not once the finger has slid off or the press is cancelled', async () => {
  const { app, headless, listen, tap, widget } = await start();
  const heard = listen('b', 'click');
  app.pointerDown(20, 20);
  expect([widget('b').isPressed, heard]).toEqual([true, []]);
  app.pointerCancel();
  await headless.drag({ x: 20, y: 20 }, { x: 120, y: 20 });
  expect(heard).toEqual([]);
  await headless.drag({ x: 20, y: 20 }, { x: 120, y: 20 }, { x: 30, y: 20 });
  await tap(20, 20);
  expect(heard).toEqual(['click', 'click']);
});

it('fires on press as a touch button', async () => {
  const { app, listen } = await start({ behavior: 'touch' });
  const heard = listen('b', 'click');
  app.pointerDown(20, 20);
  expect(heard).toEqual(['click']);
  app.pointerUp(20, 20);
  expect(heard).toEqual(['click']);
});

it('repeats after the delay, and stops when it is let go or disabled', async () => {
  const { app, listen, wait, widget } = await start({ behavior: 'repeat', repeatDelay: 300, repeatInterval: 100 });
  const heard = listen('b', 'click');
  app.pointerDown(20, 20);
  await wait(280);
  expect(heard).toHaveLength(1);
  await wait(220);
  expect(heard).toHaveLength(4);
  app.pointerUp(20, 20);
  await wait(300);
  app.pointerDown(20, 20);
  widget('b').set({ enabled: false });
  await wait(500);
  expect(heard).toHaveLength(5);
});

it('toggles by touch, key and encoder, and keeps a variable in step', async () => {
  const { app, tap, keys, encoder, listen } = await start(
    { behavior: 'toggle', checked: { bind: 'on' } },
    { variables: { on: { type: 'boolean' } } },
  );
  const heard = listen('b', 'toggle');
  await tap(20, 20);
  await keys('Tab', ' ');
  await encoder('push');
  expect(heard).toEqual(['toggle true', 'toggle false', 'toggle true']);
  expect(app.model.get('on')).toBe(true);
});

it('ignores touches and the focus while disabled, and then has a look of its own', async () => {
  const { tap, keys, listen, focused, colorAt } = await start({ enabled: false, whenDisabled: { color: '#123456' } });
  const heard = listen('b', 'click');
  await tap(20, 20);
  await keys('Tab', 'Enter');
  expect([heard, focused(), colorAt(40, 30)]).toEqual([[], undefined, '#123456']);
});

it('shows an image for each state', async () => {
  const states = {
    whenPressed: { image: 'green' },
    whenChecked: { image: 'blue' },
    whenCheckedPressed: { image: 'black' },
  };
  const { app, wait, colorAt } = await start({ behavior: 'toggle', image: 'red', ...states }, { files });
  const seen = [colorAt(15, 15)];
  for (const act of ['pointerDown', 'pointerUp', 'pointerDown']) {
    app[act](20, 20);
    await wait();
    seen.push(colorAt(15, 15));
  }
  expect(seen).toEqual(['#ff0000', '#00ff00', '#0000ff', '#000000']);
});

it('lays out the label of each state', async () => {
  const { tap, widget } = await start(
    { behavior: 'toggle', label: 'off', whenChecked: { label: 'on' } },
    { messages: { off: 'Off', on: 'On' } },
  );
  await tap(20, 20);
  expect(widget('b').layout.text.content).toBe('On');
  expect([...widget('b').shownTexts()].map(({ text }) => text)).toEqual(['off', 'on']);
});

it('places its layers, in the order that is asked for', async () => {
  const layout = { color: '#00ff00', radius: 0, fillX: 10, fillWidth: 20, image: 'red', imageX: 5, imageY: 10 };
  const { widget, wait, colorAt } = await start(layout, { files, background: '#ffffff' });
  const row = () => [12, 17, 25, 37, 45].map((x) => colorAt(x, 30));
  expect(row()).toEqual(['#ffffff', '#ff0000', '#ff0000', '#00ff00', '#ffffff']);
  widget('b').set({ layers: ['image', 'fill'] });
  await wait();
  expect(row()).toEqual(['#ffffff', '#ff0000', '#00ff00', '#00ff00', '#ffffff']);
});

it.each(['stretch', 'tile', 'nineSlice'])('covers itself with an image by %s', async (imageFit) => {
  const { colorAt } = await start({ image: 'red', imageFit }, { files });
  expect([colorAt(10, 10), colorAt(40, 30), colorAt(69, 49)]).toEqual(['#ff0000', '#ff0000', '#ff0000']);
});

it('plays its frames when pressed, and holds the last', async () => {
  const { app, wait, colorAt } = await start(
    { image: 'red', frames: ['green', 'blue'], frameInterval: 100 },
    { files },
  );
  app.pointerDown(20, 20);
  await wait(50);
  expect(colorAt(15, 15)).toBe('#00ff00');
  await wait(400);
  expect(colorAt(15, 15)).toBe('#0000ff');
  app.pointerUp(20, 20);
  await wait();
  expect(colorAt(15, 15)).toBe('#ff0000');
});

it('is a touch area that never shows, when its fill is transparent in both states', async () => {
  const unseen = { color: 'transparent', whenPressed: { color: 'transparent' } };
  const { app, wait, colorAt, listen } = await start(unseen, { background: '#ffffff' });
  const heard = listen('b', 'click');
  app.pointerDown(20, 20);
  await wait();
  expect(colorAt(40, 30)).toBe('#ffffff');
  app.pointerUp(20, 20);
  expect(heard).toEqual(['click']);
});
