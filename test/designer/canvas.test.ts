import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { contentOf } from '../support/folders';
import { pngOf, projectFolder } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();
const display = { width: 320, height: 240 };

it('selects, moves, snaps, resizes and nudges; Escape cancels, and undo gives back the same bytes', async () => {
  const designer = await open({ display, widgets: [box('a', 20, 20), box('b', 100, 60), box('c', 200, 110)] });
  const { page, keyboard } = designer;
  const opened = contentOf(designer.folder);

  await designer.click(30, 30);
  await designer.holding(['Shift'], () => designer.click(110, 70));
  expect(await designer.selection()).toEqual(['a', 'b']);
  await designer.drag([300, 200], [90, 50]);
  expect(await designer.selection()).toEqual(['b', 'c']);

  await designer.drag([30, 30], [60, 200], () => keyboard.press('Escape'));
  expect([await designer.state(), await designer.colorAt(30, 30)]).toEqual(['Saved', '#ff0000']);
  await designer.drag([30, 30], [60, 71], async () => {
    expect(await page.locator('.guide').count()).toBeGreaterThan(0);
    expect(await page.locator('.distance').allTextContents()).toContain('30');
  });
  expect((await designer.widgets()).a).toMatchObject({ x: 50, y: 60 });
  await designer.click(210, 120);
  for (let count = 0; count < 2; count++) await keyboard.press('ControlOrMeta+z');
  expect(await designer.selection()).toEqual(['a']);
  await designer.saved();
  expect(contentOf(designer.folder)).toEqual(opened);

  await designer.drag(page.locator('[data-side="1,1"]'), [60, 50]);
  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowDown']) await keyboard.press(key);
  expect((await designer.widgets()).a).toMatchObject({ x: 22, y: 30, width: 40, height: 30 });
  await keyboard.press('g');
  await designer.drag([40, 40], [59, 171]);
  expect((await designer.widgets()).a).toMatchObject({ x: 40, y: 160 });

  await keyboard.press('ControlOrMeta+0');
  await keyboard.press('Shift+Equal');
  expect((await designer.canvas.boundingBox()).width).toBe(480);
  await keyboard.press('-');
  expect((await designer.canvas.boundingBox()).width).toBe(320);
  const under = await designer.at(110, 70);
  await designer.mouse.move(...under);
  await designer.holding(['Control'], () => designer.mouse.wheel(0, -100));
  await eventually(async () => (await designer.canvas.boundingBox()).width).toBeGreaterThan(320);
  expect(Math.abs((await designer.at(110, 70))[0] - under[0])).toBeLessThan(1.5);
  const { x } = await designer.canvas.boundingBox();
  await designer.holding(['Space'], () => designer.drag([110, 70], [150, 70]));
  expect((await designer.canvas.boundingBox()).x).toBeGreaterThan(x + 40);
  expect(await designer.state()).toBe('Saved');
});

it('aligns, distributes, orders, groups, duplicates, and drops into and out of containers', async () => {
  const row = {
    type: 'Container',
    name: 'row',
    x: 10,
    y: 200,
    width: 200,
    height: 30,
    layout: 'row',
    gap: 10,
    children: [box('first', 0, 0), box('second', 0, 0)],
  };
  const designer = await open({
    display,
    widgets: [
      box('a', 10, 10),
      box('b', 50, 30),
      box('c', 130, 50),
      { type: 'Container', name: 'holder', x: 200, y: 100, width: 100, height: 80 },
      row,
    ],
  });
  const { keyboard } = designer;
  await designer.drag([2, 2], [160, 80]);
  await designer.button('Align top').click();
  await designer.button('Distribute across').click();
  expect(await designer.widgets()).toMatchObject({ a: { x: 10, y: 10 }, b: { x: 70, y: 10 }, c: { x: 130, y: 10 } });

  await keyboard.press('ControlOrMeta+g');
  expect(await designer.widgets()).toMatchObject({
    group: { x: 10, y: 10, width: 140 },
    b: { x: 60, y: 0, parent: 'group' },
  });
  await keyboard.press('ControlOrMeta+Shift+g');
  await designer.click(2, 150);
  await designer.click(20, 20, { button: 'right' });
  await designer.choose('Order');
  await designer.choose('Bring to front');
  expect((await designer.saved()).widgets.map(({ name }) => name)).toEqual(['b', 'c', 'holder', 'row', 'a']);

  await designer.holding(['Control'], () => designer.drag([20, 20], [230, 130]));
  expect((await designer.widgets()).a).toMatchObject({ parent: 'holder', x: 20, y: 20 });
  await designer.holding(['Control'], () => designer.drag([230, 130], [40, 130]));
  await keyboard.press('ControlOrMeta+d');
  await designer.holding(['Alt', 'Control'], () => designer.drag([52, 142], [112, 142]));
  await designer.drag([20, 210], [80, 210]);
  const widgets = await designer.widgets();
  expect(widgets).toMatchObject({
    a: { parent: undefined, x: 30, y: 120 },
    a2: { x: 38, y: 128 },
    a3: { x: 98, y: 128 },
  });
  expect(widgets.row.children.map(({ name }) => name)).toEqual(['second', 'first']);
});

it("drags a shape's own handles, edits text in place, and takes dropped files, in the display's own colours", async () => {
  const designer = await open({
    display: { ...display, pixelFormat: 'rgb565' },
    messages: { hello: 'Hello' },
    widgets: [
      box('a', 0, 0, 10, 10, { color: '#123456' }),
      { type: 'Text', name: 'label', x: 20, y: 10, width: 120, height: 30, text: 'hello' },
      { type: 'Line', name: 'line', x: 20, y: 60, width: 100, height: 60, startX: 10, startY: 10, endX: 80, endY: 20 },
    ],
  });
  const { page, keyboard } = designer;
  expect(await designer.colorAt(5, 5)).toBe('#103452');
  await designer.layer('line').click();
  await designer.drag(page.locator('.handle').last(), [70, 100]);
  expect((await designer.widgets()).line).toMatchObject({ endX: 50, endY: 40 });

  for (const [text, end] of [
    ['Welcome', 'Enter'],
    ['Never mind', 'Escape'],
  ]) {
    await designer.click(40, 20, { clickCount: 2 });
    await designer.field('Text of label').fill(text);
    await keyboard.press(end);
  }
  expect((await designer.saved('translations/en.json')).hello).toBe('Welcome');

  const font = readFileSync(
    installedPath('node_modules/@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf'),
  );
  await designer.drop(page.locator('.viewport'), {
    'leaf.png': pngOf(16, 12, () => [0, 255, 0, 255]),
    'Thai.ttf': font,
  });
  await eventually(() => designer.colorAt(160, 120)).toBe('#00ff00');
  await page.getByText('Added the font').waitFor();
  expect((await designer.widgets()).leaf).toMatchObject({ image: 'leaf', width: 16, height: 12 });
  expect((await designer.saved('typographies.json')).Thai.font).toBe('Thai.ttf');
});

it('pastes into another screen, and into another project with texts, typographies, images and variables', async () => {
  const picture = (color) => ({ 'assets/images/logo.png': pngOf(20, 20, () => color) });
  const designer = await open({
    display,
    screens: { Second: {} },
    files: picture([255, 0, 0, 255]),
    typographies: { body: { size: 22 } },
    messages: { label: 'Mine' },
    variables: { shown: { type: 'boolean', initial: true } },
    widgets: [
      { type: 'Image', name: 'logo', x: 10, y: 10, width: 20, height: 20, image: 'logo', visible: { bind: 'shown' } },
      { type: 'Text', name: 'label', x: 50, y: 50, width: 90, height: 30, text: 'label' },
    ],
  });
  await designer.click(300, 200);
  for (const key of ['a', 'c']) await designer.keyboard.press(`ControlOrMeta+${key}`);
  await designer.button('Second').click();
  await designer.keyboard.press('ControlOrMeta+v');
  await designer.layer('logo').waitFor();
  expect((await designer.saved('screens/Second.json')).widgets).toHaveLength(2);

  const other = await designer.window(
    projectFolder({ display, files: picture([0, 0, 255, 255]), messages: { label: 'Theirs' } }),
  );
  await other.page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    await designer.page.evaluate(() => navigator.clipboard.readText()),
  );
  await other.click(300, 200);
  await other.keyboard.press('ControlOrMeta+v');
  await eventually(() => other.colorAt(15, 15)).toBe('#ff0000');
  expect(await other.widgets()).toMatchObject({ logo: { image: 'logo2' }, label: { text: 'label2' } });
  expect(await other.saved('translations/en.json')).toMatchObject({ label: 'Theirs', label2: 'Mine' });
  expect((await other.saved('typographies.json')).body2).toEqual({ size: 22 });
  expect((await other.saved('project.json')).variables).toEqual({ shown: { type: 'boolean', initial: true } });
});

it('reaches what is scrolled away, on another page, or in a hidden modal', async () => {
  const page = (name, children) => ({ type: 'Container', name, width: 100, height: 100, children });
  const designer = await open({
    display,
    widgets: [
      { type: 'ScrollView', name: 'scroller', width: 100, height: 100, children: [box('far', 10, 400, 40, 40)] },
      {
        type: 'Pages',
        name: 'pages',
        x: 120,
        width: 100,
        height: 100,
        children: [page('one'), page('two', [box('later', 10, 10, 40, 40)])],
      },
      {
        type: 'Modal',
        name: 'modal',
        width: 320,
        height: 240,
        visible: false,
        children: [box('asking', 10, 10, 40, 40)],
      },
    ],
  });
  const before = await designer.pixels();
  for (const name of ['far', 'later', 'asking']) {
    await designer.layer(name).click();
    const [[pageX, pageY], [left, top], [right]] = [
      await designer.middleOf(designer.page.locator('rect.selected')),
      await designer.at(0, 0),
      await designer.at(1, 0),
    ];
    const at = [pageX - left, pageY - top].map((offset) => Math.round(offset / (right - left)));
    expect(await designer.colorAt(...at), name).toBe('#ff0000');
    await designer.holding(['Control'], () => designer.drag(at, [at[0] + 12, at[1]]));
  }
  expect(await designer.widgets()).toMatchObject({
    far: { x: 22, y: 400, parent: 'scroller' },
    later: { x: 22, parent: 'two' },
    asking: { x: 22, parent: 'modal' },
    modal: { visible: false },
  });
  await designer.click(-8, -8);
  await eventually(async () => Buffer.compare(await designer.pixels(), before)).toBe(0);
});
