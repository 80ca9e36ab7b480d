import { expect, it } from 'vitest';
import { pngOf } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

it('shows names, messages, notes and file names that look like markup as text', async () => {
  const markup = '<b id=planted>x';
  const designer = await open({
    settings: { name: markup },
    variables: { [markup]: { type: 'string', initial: markup, note: markup } },
    texts: { [markup]: { note: markup } },
    messages: { [markup]: markup },
    widgets: [
      { type: 'Text', name: markup, width: 150, height: 30, text: markup },
      { type: 'Image', name: 'picture', width: 8, height: 8, image: `${markup}y` },
    ],
    // Windows has no `<` in the names of files.
    files: {
      [`assets/images/${process.platform === 'win32' ? '&lt;b' : markup}.png`]: pngOf(1, 1, () => [0, 0, 0, 255]),
    },
  });
  const { page } = designer;
  await designer.button('1 error').click();
  await designer.layer(markup).click();
  for (const [workspace, place] of [
    ['Design', page.getByRole('region', { name: 'Problems' })],
    ['Texts', page.locator('.cell.note')],
    ['Variables', page.locator('td.hint')],
    ['Assets', page.locator('main')],
    ['Preview', page.locator('.row-label')],
  ]) {
    await designer.tab(workspace);
    await place.getByText(markup).first().waitFor();
    expect(await page.locator('#planted').count(), workspace).toBe(0);
  }
  expect(await page.title()).toContain(markup);
});

it('refuses `__proto__` as a name, and takes `constructor` as any other', async () => {
  const designer = await open({ widgets: [box('a', 10, 10), box('b', 50, 10)] });
  const { page, keyboard } = designer;
  await designer.layer('a').click();
  await designer.field('Name').fill('__proto__');
  await page.getByRole('alert').getByText('name must be').waitFor();
  await designer.field('Name').fill('constructor');
  // Going on to another widget takes the name as Enter does.
  await designer.layer('b').click();
  await designer.button('New screen').click();
  await designer.field('Name', designer.dialog).fill('__proto__');
  expect(await designer.button('Add').isDisabled()).toBe(true);
  await keyboard.press('Escape');

  await designer.button('Add text').click();
  await designer.field('Text in en').fill('{__proto__} {constructor}');
  await designer.field('{constructor}').fill('value');
  await designer.drop(page.locator('.viewport'), { '__proto__.png': pngOf(1, 1, () => [0, 0, 0, 255]) });
  await page.getByText('__proto__.png: ').waitFor();
  await designer.tab('Texts');
  await designer.cell('home.text', 'id').click();
  await page.evaluate(() => navigator.clipboard.writeText('__proto__\tpolluted'));
  await keyboard.press('ControlOrMeta+v');
  await page.getByRole('status').getByText('name must be').waitFor();

  const widgets = await designer.widgets();
  expect([Object.keys(widgets), widgets.text.wildcards]).toEqual([
    ['constructor', 'b', 'text'],
    { constructor: 'value' },
  ]);
  expect(await page.evaluate(() => Object.keys(Object.prototype))).toEqual([]);
});

it('stays alive on a screen whose lists come to millions of widgets', async () => {
  const list = (itemTemplate) => ({
    type: 'ScrollList',
    name: 'list',
    width: 100,
    height: 2000,
    itemSize: 1,
    itemCount: 9999,
    itemTemplate,
  });
  const holding = (widget) => ({ width: 100, height: 2000, widgets: [widget] });
  const designer = await open({
    components: { Outer: holding(list('Cell')), Cell: holding(box('dot', 0, 0)) },
    widgets: [list('Outer'), box('lamp', 120, 10)],
  });
  await designer.tab('Preview');
  await eventually(() => designer.colorAt(130, 20, designer.preview)).toBe('#ff0000');
  await designer.button('1 error').click();
  await designer.page.getByText('the limit is 50000').waitFor();
});
