import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pngOf } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();
const display = { width: 320, height: 240 };

it('adds from the palette, and drags, renames, locks and hides layers, by mouse and by keyboard', async () => {
  const designer = await open({
    display,
    widgets: [
      { type: 'Container', name: 'holder', x: 10, y: 10, width: 100, height: 100 },
      box('a', 30, 30),
      box('b', 200, 30),
    ],
    interactions: [{ on: { event: 'tap' }, do: [{ action: 'hide', widget: 'b' }] }],
  });
  const { page, keyboard } = designer;
  await designer.field('Search widgets').fill('qr');
  expect(await page.locator('.tile').count()).toBe(1);
  await keyboard.press('Tab');
  await page.locator('.preset canvas').waitFor();
  await keyboard.press('Enter');
  await designer.layer('qrCode').click();
  await keyboard.press('Delete');

  await designer.drag(designer.layer('a'), designer.layer('holder'));
  await designer.layer('b').dblclick();
  await keyboard.type('a\n');
  await page.getByText('there is already a widget named').waitFor();
  await designer.field('Layer name').fill('lamp');
  await keyboard.press('Enter');
  expect(await designer.widgets()).toMatchObject({ a: { parent: 'holder', x: 20, y: 20 } });
  expect((await designer.saved()).interactions[0].do[0].widget).toBe('lamp');

  await designer.layer('lamp').getByTitle('Lock').click();
  await designer.click(210, 40);
  expect(await designer.selection()).toEqual([]);
  await designer.layer('lamp').getByTitle('Hide on the canvas').click();
  await eventually(() => designer.colorAt(210, 40)).not.toBe('#ff0000');
  expect(await designer.state()).toBe('Saved');

  await designer.layer('lamp').click();
  await keyboard.press('ArrowDown');
  expect(await designer.selection()).toEqual(['holder']);
  await keyboard.press('ArrowUp');
  await keyboard.press('Delete');
  await designer.dialog.getByText('Home › Interaction 1').waitFor();
  await designer.button('Delete').click();
  expect(await designer.saved()).not.toHaveProperty('interactions');
});

it('edits several widgets at once, and builds interactions, components and the map', async () => {
  const designer = await open({
    display,
    screens: { Second: {} },
    files: { 'assets/images/leaf.png': pngOf(8, 8, () => [0, 255, 0, 255]) },
    variables: { mode: { type: 'string' } },
    widgets: [
      box('a', 10, 10),
      box('b', 50, 10, 30),
      { type: 'Button', name: 'go', x: 100, y: 100, width: 80, height: 40 },
    ],
  });
  const { page, keyboard } = designer;
  await designer.drag([2, 2], [90, 50]);
  expect(await designer.field('Width').getAttribute('placeholder')).toBe('Mixed');
  await designer.field('Width').click();
  await keyboard.type('12*2\n');
  await designer.field('Height').fill('99');
  await keyboard.press('Escape');
  await designer.button('Choose colour').click();
  await designer.button('success').click();
  await keyboard.press('Escape');
  await designer.field('Radius').hover();
  await page.getByRole('note').getByText('radius of the corners').waitFor();
  await designer.button('Layout section').click();
  await designer.pick(designer.button('Bind visible to a variable'), 'mode');
  await designer.field('Equals').fill('eco');
  const both = { width: 24, height: 20, color: 'success', visible: { bind: 'mode', equals: 'eco' } };
  expect(await designer.widgets()).toMatchObject({ a: both, b: both });

  await designer.layer('go').click();
  await designer.button('Image section').click();
  await designer.pick(designer.field('Image').first(), 'leaf');
  await designer.tab('Interactions', 'Inspector');
  await designer.pick(designer.button('Add interaction'), 'Click');
  await designer.pick(designer.button('Add action'), 'Go to');
  await designer.field('Transition').selectOption('Slide');
  await designer.pick(designer.field('Easing'), 'Back out');
  await designer.pick(designer.button('Condition or note'), 'Add a condition');
  await designer.pick(designer.field('Variable'), 'mode');
  await designer.field('Value').fill('12');
  expect((await designer.saved()).interactions).toEqual([
    {
      on: { event: 'click', of: 'go' },
      if: [{ variable: 'mode', value: '12' }],
      do: [{ action: 'goTo', screen: 'Second', transition: 'slide', easing: 'backOut' }],
    },
  ]);
  await designer.tab('Map');
  await designer.button('Home to Second by go').click();

  await designer.click(150, 130, { button: 'right' });
  await designer.choose('Make a component…');
  await designer.name('Next');
  await designer.click(150, 130, { clickCount: 2 });
  await page.locator('canvas[data-screen="Next"]').waitFor();
  await designer.tab('Properties', 'Inspector');
  await designer.button('Add property').click();
  await designer.name('round');
  await designer.layer('go').click();
  await designer.pick(designer.button('Bind radius to a variable'), 'round');
  await designer.button('Home').click();
  await designer.layer('next').click();
  // The property has taken the radius that the button had.
  expect(await designer.field('round').inputValue()).toBe('8');
  await designer.field('round').fill('20');
  expect((await designer.widgets()).next).toMatchObject({ component: 'Next', properties: { round: 20 } });
  expect(await designer.saved('components/Next.json')).toMatchObject({
    width: 80,
    widgets: [{ image: 'leaf', radius: { bind: 'round' } }],
  });
});

it('edits variables, themes, typographies, assets and the display, and leads from a problem to its cause', async () => {
  const designer = await open({
    display,
    files: { 'assets/images/leaf.png': pngOf(50, 50, () => [0, 255, 0, 255]) },
    variables: { left: { type: 'number' } },
    widgets: [
      box('a', 0, 100, 20, 20, { color: 'accent', x: { bind: 'left' } }),
      { type: 'Image', name: 'picture', width: 50, height: 50, image: 'leaf' },
    ],
  });
  const { page, keyboard } = designer;
  await designer.tab('Variables');
  await designer.field('Initial').fill('100');
  await designer.pick(designer.button('Actions for left'), 'Rename…');
  await designer.name('offset');
  await designer.pick(designer.button('Actions for offset'), 'Find usages');
  await designer.button('Home › a › X', designer.dialog).click();
  expect(await designer.selection()).toEqual(['a']);

  await designer.tab('Styles');
  const sample = page.getByRole('img', { name: 'Sample of body' });
  await eventually(() => sample.evaluate(({ width }) => width)).toBe(720);
  const regular = await designer.pixels(sample);
  await designer.field('Weight').selectOption('700');
  await eventually(async () => Buffer.compare(await designer.pixels(sample), regular)).not.toBe(0);
  await designer.tab('Themes', 'Styles');
  await designer.field('accent in light').fill('ff00ff');
  expect(await page.locator('.colors td').first().textContent()).toBe('background');
  await designer.tab('Settings');
  await designer.field('Width', page.getByRole('region', { name: 'Display' })).fill('400');
  await keyboard.press('ControlOrMeta+k');
  await keyboard.type('go to design');
  await designer.choose('Go to Design');
  await eventually(() => designer.colorAt(110, 110)).toBe('#ff00ff');
  expect(await designer.canvas.evaluate(({ width }) => width)).toBe(400);
  expect((await designer.widgets()).a.x).toEqual({ bind: 'offset' });

  await designer.tab('Assets');
  await page.getByText('7.5 kB · 1 use').waitFor();
  await designer.button('Delete leaf').click();
  await designer.button('Delete').click();
  await designer.button('1 error').click();
  expect(existsSync(join(designer.folder, 'assets/images/leaf.png'))).toBe(false);
  await designer.button(/Unknown image leaf/).click();
  await designer.layer('picture').waitFor();
  expect(await designer.selection()).toEqual(['picture']);
  await designer.drop(page.locator('.viewport'), { 'leaf.png': pngOf(50, 50, () => [0, 0, 255, 255]) });
  await designer.button('No problems').waitFor();
  await eventually(() => designer.colorAt(5, 5)).toBe('#0000ff');
});
