import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pngOf } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();
const green = (width, height) => Buffer.from(pngOf(width, height, () => [0, 255, 0, 255]));
const focused = (designer) =>
  designer.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

async function goTo(designer, screen) {
  await designer.button(screen, designer.page.getByRole('navigation', { name: 'Screens' })).click();
  await designer.page.locator(`canvas[data-screen="${screen}"]`).waitFor();
}

async function paste(designer, name) {
  await designer.keyboard.press('ControlOrMeta+v');
  await eventually(() => designer.selection()).toEqual([name]);
}

it('cuts and pastes a widget with the actions that name it, in its own place', async () => {
  const interactions = [{ on: { event: 'tap', of: 'other' }, do: [{ action: 'hide', widget: 'lamp' }] }];
  const designer = await open({
    widgets: [box('other', 30, 30), box('lamp', 30, 30)],
    interactions,
    screens: { Second: { widgets: [box('there', 30, 30)] } },
  });
  await designer.layer('lamp').click();
  await designer.keyboard.press('ControlOrMeta+x');
  await designer.page.getByText('A paste here brings them back').waitFor();
  await paste(designer, 'lamp');
  expect(await designer.saved()).toMatchObject({ interactions, widgets: [{}, { x: 30, y: 30 }] });

  await goTo(designer, 'Second');
  await paste(designer, 'lamp');
  await designer.page.getByText('Left out 1 action').waitFor();
  await paste(designer, 'lamp2');
  expect((await designer.saved('screens/Second.json')).widgets.map(({ x }) => x)).toEqual([30, 30, 38]);
});

it('asks before ungrouping a container that an action names', async () => {
  const designer = await open({
    widgets: [{ type: 'Container', name: 'group', width: 40, height: 40, children: [box('a', 0, 0)] }],
    interactions: [{ on: { event: 'setUp' }, do: [{ action: 'hide', widget: 'group' }] }],
  });
  await designer.layer('group').click();
  await designer.keyboard.press('ControlOrMeta+Shift+g');
  await designer.button('Delete', designer.dialog).click();
  await eventually(() => designer.selection()).toEqual(['a']);
});

it('lets clicks through what shows nothing, and detaches an instance', async () => {
  const whole = { width: 160, height: 120 };
  const closed = { type: 'MessageBox', name: 'message', ...whole, visible: false };
  const designer = await open({
    components: { Alarm: { ...whole, widgets: [closed, box('badge', 130, 0)] } },
    widgets: [
      box('behind', 10, 10),
      box('shade', 0, 0, 160, 120, { alpha: 0 }),
      { type: 'Container', name: 'dialogs', ...whole, children: [closed] },
      { type: 'Component', name: 'alarm', component: 'Alarm' },
    ],
  });
  for (const [x, y, wanted] of [
    [20, 20, ['behind']],
    [80, 80, []],
    [140, 10, ['alarm']],
  ]) {
    await designer.click(x, y);
    await eventually(() => designer.selection()).toEqual(wanted);
  }
  const before = await designer.pixels();
  await designer.click(140, 10, { button: 'right' });
  await designer.choose('Detach from its component');
  await designer.layer('badge').waitFor();
  expect((await designer.widgets()).badge.parent).toBe('alarm');
  expect(await designer.pixels()).toEqual(before);
});

it.each([
  ['deleted', (designer) => designer.button('Delete leaf').click()],
  ['deleted on disk', ({ folder }) => rmSync(join(folder, 'assets/images/leaf.png'))],
  ['mended on disk', ({ folder }) => writeFileSync(join(folder, 'assets/images/leaf.png'), green(8, 8))],
])('forgets the error of a corrupt image that is %s', async (_, mend) => {
  const designer = await open({
    widgets: [{ type: 'Image', name: 'picture', width: 8, height: 8, image: 'leaf' }],
    files: { 'assets/images/leaf.png': green(8, 8).subarray(0, 40) },
  });
  await designer.keyboard.press('F4');
  await designer.page.getByText('must be mended first').waitFor();
  await designer.layer('picture').click();
  await designer.keyboard.press('Delete');
  await designer.button(/Cannot read this image.*leaf.png/).click();
  await mend(designer);
  await designer.button('No problems').waitFor();
});

it('keeps the handles of a large image, and of a large paste, in sight', async () => {
  const designer = await open({
    widgets: [box('large', -2000, -2000, 4000, 4000)],
    screens: { Second: {} },
  });
  const viewport = designer.page.getByRole('application', { name: 'Canvas' });
  const isInSight = async () => {
    const outer = await viewport.boundingBox();
    const inner = await designer.page.locator('rect.selected').boundingBox();
    return inner.y > outer.y && inner.y + inner.height < outer.y + outer.height && inner.x > outer.x;
  };
  await designer.layer('large').click();
  await designer.keyboard.press('ControlOrMeta+c');
  await goTo(designer, 'Second');
  await designer.drop(viewport, { 'photo.png': green(800, 400) });
  await eventually(() => designer.selection()).toEqual(['photo']);
  expect((await designer.saved('screens/Second.json')).widgets).toMatchObject([
    { width: 160, height: 80, y: 20, fit: 'contain' },
  ]);
  await eventually(isInSight).toBe(true);
  await paste(designer, 'large');
  await eventually(() => designer.colorAt(4, 4)).toBe('#ff0000');
  await eventually(isInSight).toBe(true);
});

it('reaches the canvas and every panel with few keys', async () => {
  const designer = await open({ widgets: [box('a', 0, 0)], screens: { Second: {} } });
  const after = async (...keys) => {
    for (const key of keys) await designer.keyboard.press(key);
    return focused(designer);
  };
  expect(await after('Tab')).toBe('Skip to the canvas');
  expect(await after('Enter')).toBe('Canvas');
  expect([await after('F6'), await after('ArrowRight'), await after('Shift+F6')]).toEqual(['Home', 'Second', 'Canvas']);
  expect([await after('Shift+F6'), await after('Shift+F6')]).toEqual(['Layers', 'Search widgets']);
  expect([await after('Tab'), await after('ArrowRight')]).toEqual(['Add text', 'Add button']);
  const tiles = designer.page.locator('.tile');
  const columns = await tiles.evaluateAll((all) => all.filter((tile) => tile.offsetTop === all[0].offsetTop).length);
  expect(await after('ArrowDown')).toBe(await tiles.nth(1 + columns).getAttribute('aria-label'));
  let presses = 1;
  while (presses < 20 && (await after('Tab')) !== 'Canvas') presses++;
  expect(presses).toBeLessThan(15);
});
