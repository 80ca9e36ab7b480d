import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { read } from '../support/folders';
import { differingPixels } from '../support/pictures';
import { pngOf } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();
const green = (width, height) => pngOf(width, height, () => [0, 255, 0, 255]);

it('finds a widget from the command palette, and accepts a finding', async () => {
  const designer = await open({
    messages: { long: 'Far too long for its box' },
    widgets: [box('lamp', 0, 60), { type: 'Text', name: 'caption', width: 30, height: 24, text: 'long' }],
  });
  await designer.keyboard.press('ControlOrMeta+k');
  await designer.keyboard.type('lamp');
  await designer.choose('lamp');
  await eventually(() => designer.selection()).toEqual(['lamp']);
  await designer.button(/1 error/).click();
  await designer.button('Accept').click();
  await designer.button('No problems').waitFor();
  expect((await designer.saved('project.json')).accepted).toHaveLength(1);
});

it("drives the preview with the encoder, and with the keys of the project's picture of the device", async () => {
  const keys = [{ key: 'F2', x: 180, y: 20, width: 16, height: 16 }];
  const designer = await open({
    settings: { device: { image: 'case', width: 200, height: 140, screenX: 10, screenY: 10, keys } },
    variables: { count: { type: 'number' } },
    widgets: [{ type: 'Button', name: 'more', x: 10, y: 10, width: 60, height: 30 }],
    interactions: [
      { on: { event: 'click', of: 'more' }, do: [{ action: 'add', variable: 'count' }] },
      { on: { event: 'key', key: 'F2' }, do: [{ action: 'add', variable: 'count', amount: 10 }] },
    ],
    files: { 'assets/images/case.png': green(200, 140) },
  });
  await designer.tab('Preview');
  await eventually(() => designer.field('count').inputValue()).toBe('0');
  for (const label of ['Turn the encoder right', 'Press the encoder']) await designer.button(label).click();
  await eventually(() => designer.field('count').inputValue()).toBe('1');
  await designer.button('Show the device').click();
  await eventually(() => designer.page.getByAltText('The device').evaluate((image) => image.naturalWidth)).toBe(200);
  await designer.button('Press F2', designer.page.locator('.device')).click();
  await eventually(() => designer.field('count').inputValue()).toBe('11');
});

it('adds a style for a type of widget, which the canvas follows', async () => {
  const designer = await open({
    widgets: [box('lamp', 0, 0, 40, 40)],
  });
  await eventually(() => designer.colorAt(20, 20)).toBe('#ff0000');
  expect(await designer.colorAt(1, 1)).toBe('#ff0000');
  await designer.tab('Styles');
  await designer.tab('Widget styles', 'Styles');
  await designer.pick(designer.button('Add to styles').first(), 'For every box');
  await designer.field('Radius').fill('10');
  await designer.keyboard.press('Enter');
  await designer.tab('Design');
  await eventually(() => designer.colorAt(1, 1)).not.toBe('#ff0000');
});

it("generates with the project's own templates only once it is trusted", async () => {
  const designer = await open({ files: { 'templates/wiring.part.hbs': '    // wired\n' } });
  const code = () => read(designer.folder, 'generated/screens/HomeViewBase.ts');
  await designer.button('Generate').click();
  await eventually(() => existsSync(join(designer.folder, 'generated/screens/HomeViewBase.ts'))).toBe(true);
  expect(code()).not.toContain('// wired');
  await designer.button('Trust and generate').click();
  await eventually(code).toContain('// wired');
});

it('previews a pseudo-language at once, and adds one to the project, where it needs no translations', async () => {
  const designer = await open({
    messages: { hello: 'Hello' },
    widgets: [{ type: 'Text', name: 'greeting', width: 150, height: 30, text: 'hello' }],
  });
  const english = await designer.pixels();
  await designer.tab('Preview');
  await eventually(() => designer.field('Language').inputValue()).toBe('en');
  await designer.field('Language').selectOption('pseudo');
  await eventually(() => designer.field('Language').inputValue()).toBe('pseudo');
  const previewed = await designer.pixels(designer.preview);
  expect(differingPixels(previewed, english)).toBeGreaterThan(0);
  expect(await designer.state()).toBe('Saved');

  await designer.tab('Texts');
  await designer.pick(designer.button('Add language'), 'Long-text test');
  expect((await designer.saved('project.json')).languages).toEqual([{ id: 'en' }, { id: 'pseudo' }]);
  await designer.tab('Design');
  await designer.field('Language').selectOption('pseudo');
  await eventually(async () => differingPixels(await designer.pixels(), previewed)).toBe(0);
  await designer.button('No problems').waitFor();
});

it('feeds the menus of the desktop window, and leaves a text field its own undo', async () => {
  const designer = await open(
    { widgets: [box('lamp', 0, 0)] },
    {
      initScript: () => {
        const seen = (window.seen = { edits: [] });
        window.panelwrightShell = {
          setMenus: (menus) => (seen.items = menus.flatMap(({ sections }) => sections.flat())),
          onCommand: (listener) => (seen.choose = listener),
          editField: (command) => seen.edits.push(command),
        };
      },
    },
  );
  const { page } = designer;
  const choose = (id) => page.evaluate((chosen) => window.seen.choose(chosen), id);
  const item = (id) => page.evaluate((wanted) => window.seen.items.find((each) => each.id === wanted), id);
  for (const id of ['selectAll', 'duplicate', 'grid']) await choose(id);
  await eventually(() => item('grid')).toMatchObject({ checked: true, accelerator: 'G' });
  expect(await item('undo')).toMatchObject({ enabled: true, accelerator: 'CmdOrCtrl+Z' });
  await designer.field('Search widgets').fill('box');
  for (const id of ['undo', 'selectAll']) await choose(id);
  // macOS hands the menu each shortcut that the page lets pass.
  await page.evaluate(() => window.seen.choose('duplicate', true));
  expect([await page.evaluate(() => window.seen.edits), await designer.selection()]).toEqual([
    ['undo', 'selectAll'],
    ['lamp2'],
  ]);
});

it('keeps Alt from the menu bar after a drag, but not when it is pressed alone', async () => {
  const designer = await open({ widgets: [box('lamp', 0, 0)] });
  await designer.page.evaluate(() => {
    window.stopped = [];
    addEventListener('keyup', (event) => window.stopped.push(event.defaultPrevented));
  });
  await designer.holding(['Alt'], () => designer.drag([10, 10], [80, 80]));
  await designer.keyboard.press('Alt');
  expect(await designer.page.evaluate(() => window.stopped)).toEqual([true, false]);
});

it('fits into half a monitor', async () => {
  const designer = await open(
    { messages: { a: 'A' }, settings: { languages: ['en', 'de', 'fr'].map((id) => ({ id })) } },
    { viewport: { width: 860, height: 560 } },
  );
  const { x, width } = await designer.button('Run').boundingBox();
  expect(x + width).toBeLessThan(860);
  await designer.button('Preview').click();
  expect((await designer.page.getByRole('region', { name: 'Preview' }).boundingBox()).width).toBeGreaterThanOrEqual(
    240,
  );
  await designer.keyboard.press('F1');
  await designer.dialog.getByText('Move without snapping').waitFor();
  await designer.keyboard.press('Escape');
  await designer.tab('Texts');
  await designer.cell('a', 'en').click();
  await designer.keyboard.press('End');
  await eventually(async () => (await designer.cell('a', 'note').boundingBox()).x).toBeLessThan(500);
});

it('chooses from the command palette and from a picker with the keyboard alone', async () => {
  const designer = await open({
    variables: { left: { type: 'number' } },
    widgets: [box('lamp1', 0, 0), box('lamp2', 40, 0)],
  });
  const { page, keyboard } = designer;
  const marked = () => page.locator('.choices [data-focused] .name').allTextContents();
  await keyboard.press('ControlOrMeta+k');
  await designer.dialog.waitFor();
  await keyboard.type('lamp');
  await eventually(marked).toHaveLength(1);
  const [first] = await marked();
  await keyboard.press('ArrowDown');
  const second = first === 'lamp1' ? 'lamp2' : 'lamp1';
  await eventually(marked).toEqual([second]);
  await keyboard.press('Enter');
  await eventually(() => designer.selection()).toEqual([second]);

  await designer.button('Bind x to a variable').click();
  await designer.dialog.waitFor();
  await keyboard.type('lefx');
  await keyboard.press('Backspace');
  await keyboard.press('Enter');
  await designer.dialog.waitFor({ state: 'detached' });
  expect((await designer.widgets())[second].x).toEqual({ bind: 'left' });
});

it('says that the canvas is out of date for as long as the screen cannot be built', async () => {
  const designer = await open({
    variables: { counts: { type: 'list', of: 'number', initial: [1] } },
    components: { Row: { width: 40, height: 20, properties: { value: { type: 'string' } } } },
    widgets: [{ type: 'ScrollList', name: 'list', width: 40, height: 60, itemTemplate: 'Row' }],
  });
  const banner = designer.page.getByRole('alert').filter({ hasText: 'The canvas is out of date' });
  await designer.layer('list').click();
  await designer.pick(designer.button('Bind items to a variable'), 'counts');
  await eventually(() => banner.textContent()).toContain('value is a string, and cannot be set to 1');
  await designer.field('X').fill('30');
  await designer.keyboard.press('Enter');
  await designer.button('1 error').waitFor();
  expect(await banner.count()).toBe(1);
  for (let count = 0; count < 2; count++) await designer.button('Undo').click();
  await eventually(() => banner.count()).toBe(0);
});
