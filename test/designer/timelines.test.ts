import { expect, it } from 'vitest';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const RED = '#ff0000';
const keysOf = async (designer, name = 'enter') => (await designer.saved()).timelines[name].tracks[0].keys;

/** A time on the ruler, which shows a second, as a point of the page at the height of `locator`. */
async function pointAt(designer, time, locator) {
  const { x, width } = await designer.page.getByRole('slider', { name: 'Playhead' }).boundingBox();
  return [x + (width * time) / 1000, (await designer.middleOf(locator))[1]];
}

it('records keys, scrubs and plays the canvas, and drags a key as one step', async () => {
  const designer = await open({ widgets: [box('a', 10, 10), box('b', 10, 90)] });
  const { mouse, page } = designer;
  const ruler = page.getByRole('slider', { name: 'Playhead' });
  await designer.button('Timelines').click();
  await designer.button('New timeline').click();
  await designer.name('enter');
  await mouse.click(...(await pointAt(designer, 400, ruler)));
  await designer.button('Record').click();
  await designer.layer('a').click();
  await designer.field('X').fill('110');
  await designer.drag([20, 100], [20, 60]);
  const saved = await designer.saved();
  expect(saved.widgets).toEqual([box('a', 10, 10), box('b', 10, 90)]);
  expect(saved.timelines.enter.tracks).toEqual([
    { widget: 'a', property: 'x', keys: [{ at: 0 }, { at: 400, value: 110 }] },
    { widget: 'b', property: 'y', keys: [{ at: 0 }, { at: 400, value: 50 }] },
  ]);

  const key = (at) => designer.button(`Key at ${at} ms`, page.getByRole('group', { name: 'Track for x of a' }));
  await key(400).click();
  await designer.pick(designer.field('Easing'), 'Linear');
  await mouse.click(...(await pointAt(designer, 200, ruler)));
  await eventually(() => designer.colorAt(60, 20)).toBe(RED);
  expect(await designer.colorAt(59, 20)).not.toBe(RED);
  await designer.button('Play').click();
  await eventually(() => ruler.getAttribute('aria-valuenow')).toBe('400');
  await eventually(() => designer.colorAt(120, 20)).toBe(RED);

  await mouse.move(...(await designer.middleOf(key(400))));
  await mouse.down();
  await mouse.move(...(await pointAt(designer, 702, key(400))), { steps: 4 });
  await mouse.up();
  expect((await keysOf(designer))[1]).toEqual({ at: 700, value: 110, easing: 'linear' });
  await designer.button('Undo').click();
  expect((await keysOf(designer))[1]).toEqual({ at: 400, value: 110, easing: 'linear' });
  await designer.button('Close the timelines').click();
  await eventually(() => designer.colorAt(20, 20)).toBe(RED);
});

it('edits tracks and keys by keyboard, and renames the timeline in its actions', async () => {
  const interactions = [{ on: { event: 'setUp' }, do: [{ action: 'play', timeline: 'enter' }] }];
  const designer = await open({
    screens: { Home: { widgets: [box('a', 10, 10)], timelines: { enter: {} }, interactions } },
  });
  const { keyboard, page } = designer;
  await designer.layer('a').click();
  await designer.button('Timelines').press('Enter');
  await page.getByRole('slider', { name: 'Playhead' }).press('Shift+ArrowRight');
  await designer.pick(designer.button('Add a track'), 'a › Y');
  await designer.field('Value').fill('50');
  await designer.button('Key at 0 ms').press('Enter');
  for (const keys of ['Alt+ArrowRight', 'Alt+Shift+ArrowRight', 'Alt+ArrowRight']) await keyboard.press(keys);
  expect(await keysOf(designer)).toEqual([{ at: 100, value: 50 }, { at: 120 }]);
  await keyboard.press('Delete');
  expect(await keysOf(designer)).toEqual([{ at: 100, value: 50 }]);

  // Without recording, the base would change out of sight.
  await designer.field('Y').fill('70');
  await page.getByText(/record to set a key/).waitFor();
  await designer.field('Loop').selectOption('bounce');
  await designer.pick(designer.button('Timeline: enter'), 'Rename…');
  await designer.name('pulse');
  const saved = await designer.saved();
  expect(saved.widgets).toEqual([box('a', 10, 10)]);
  expect(saved.timelines.pulse.loop).toBe('bounce');
  expect(saved.interactions[0].do).toEqual([{ action: 'play', timeline: 'pulse' }]);
});
