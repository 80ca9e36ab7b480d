import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { generate } from '../../codegen/tasks/generate/generate';
import { contentOf, read, write } from '../support/folders';
import { projectFolder } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const modelWith = (body, after = '') => `import { ModelBase } from '../generated/ModelBase.js';
export class Model extends ModelBase {
  constructor() {
    super();
${body}
  }
}
${after}`;

/** Each line of the console, with the places that it leads to. */
const consoleOf = ({ page }) =>
  page
    .getByRole('log')
    .getByRole('listitem')
    .evaluateAll((rows) =>
      rows.map((row) => [
        row.dataset.level,
        ...Array.from(row.querySelectorAll('.message, .link'), ({ textContent }) => textContent),
      ]),
    );

async function run(designer) {
  await designer.button('Run').click();
  await designer.button('Trust and run').click();
}

it('says why the app did not start, and leads to the line', async () => {
  const failing = modelWith('    connect();', "function connect() {\n  throw new RangeError('no such port');\n}");
  const designer = await open({ files: { 'src/Model.ts': failing } });
  const { page } = designer;
  await run(designer);
  await eventually(() => consoleOf(designer)).toEqual([
    ['error', 'RangeError: no such port', 'src/Model.ts:9', 'from src/Model.ts:5'],
  ]);
  await page.getByText('The console says why.').waitFor();
  expect(await page.frameLocator('iframe').getByRole('alert').textContent()).toContain('no such port');
  await designer.button('src/Model.ts:9').click();
  await eventually(() => page.locator('.active-line-number').textContent()).toBe('9');
  await page.locator('.squiggly-error').first().waitFor();

  write(designer.folder, { 'src/Model.ts': modelWith('', 'JSON.parse("{");') });
  await designer.button('Run').click();
  await eventually(() => consoleOf(designer)).toEqual([
    ['error', expect.stringMatching(/^SyntaxError/), 'src/Model.ts:8'],
  ]);
  // The browser reports those of the app's frame as the page's.
  expect(designer.errors.splice(0)).toEqual(['no such port', expect.stringContaining('JSON')]);
});

it('lists logs and errors of every origin, and shows and sets the values of the app', async () => {
  const model = modelWith(`    console.log('%s in', this.get('$language'), { theme: this.get('$theme') });
    this.watch('level', (level) => console.warn('level', level));
    this.after(1, () => { throw new Error('timer'); });
    setTimeout(() => { throw 'plain'; }, 1000);
    this.watch('isOn', () => void Promise.reject(new Error('promise')));
    this.set('level', 7);`);
  const view = `import { HomeViewBase } from '../generated/screens/HomeViewBase.js';
export class HomeView extends HomeViewBase {
  protected override onBoost(): void {
    throw new Error('handler');
  }
}`;
  const designer = await open({
    variables: { level: { type: 'number', max: 100 }, isOn: { type: 'boolean' } },
    messages: { count: '{n}' },
    texts: { count: { wildcards: { n: { type: 'integer', sample: 1, min: 0, max: 8888 } } } },
    widgets: [
      box('bar', 0, 0, { bind: 'level' }, 20),
      { type: 'Text', name: 'label', y: 40, width: 160, height: 40, text: 'count' },
    ],
    interactions: [{ on: { event: 'key', key: 'b' }, do: [{ action: 'call', handler: 'boost' }] }],
    files: { 'src/Model.ts': model, 'src/HomeView.ts': view },
  });
  const { page } = designer;
  const app = page.frameLocator('iframe').locator('canvas[data-running]');
  await run(designer);
  await eventually(() => designer.field('level').inputValue()).toBe('7');
  await eventually(async () => (await consoleOf(designer)).length).toBe(4);
  await designer.field('level').fill('60');
  await eventually(() => designer.colorAt(50, 10, app)).toBe('#ff0000');
  await designer.field('isOn').click();
  await eventually(async () => (await consoleOf(designer)).length).toBe(6);
  for (let count = 0; count < 2; count++) await designer.button('Press b').click();
  await eventually(async () => (await consoleOf(designer)).sort()).toEqual([
    ['error', 'In a promise: promise', 'src/Model.ts:9'],
    ['error', 'plain', 'src/Model.ts:8'],
    ['error', 'screen `Home`: handler2 times', 'src/HomeView.ts:4'],
    ['error', 'screen `Home`: timer', 'src/Model.ts:7'],
    ['log', "en in { theme: 'light' }", 'src/Model.ts:5'],
    ['warning', 'level 60', 'src/Model.ts:6'],
    ['warning', 'level 7', 'src/Model.ts:6'],
  ]);

  const before = await designer.pixels(app);
  await designer.button('Widest values').click();
  await eventually(() => designer.pixels(app)).not.toEqual(before);
  await designer.button('Reset').click();
  await eventually(() => designer.pixels(app)).toEqual(before);

  await app.press('ControlOrMeta+b');
  await designer.button('Cancel', designer.dialog).click();

  await designer.tab('Design');
  await designer.tab('Preview');
  expect(await designer.field('level').inputValue()).toBe('60');
  await designer.button('Restart').click();
  await eventually(() => designer.field('level').inputValue()).toBe('7');
  await designer.button('Stop').click();
  await designer.preview.waitFor();
  expect(designer.errors.splice(0).filter((error) => !/timer|plain|promise|handler/.test(error))).toEqual([]);
});

it('builds for the web and for Linux once the project is trusted, with what is not saved yet', async () => {
  const designer = await open({ widgets: [box('lamp', 0, 0)] });
  const { page, folder, dialog } = designer;
  await designer.layer('lamp').click();
  await designer.field('Name').fill('renamedLamp');
  await designer.keyboard.press('Enter');
  await designer.button('Build…').click();
  await designer.button('Build', dialog).click();
  await page.getByText('Trust this project?').waitFor();
  await designer.button('Cancel').click();
  expect(existsSync(join(folder, 'dist'))).toBe(false);

  await designer.button('Build…').click();
  await designer.field('One file').click();
  await designer.button('Build', dialog).click();
  await designer.button('Trust and build').click();
  await page.getByRole('row', { name: /^Total/ }).waitFor();
  await designer.button('Done').click();
  expect(Object.keys(contentOf(join(folder, 'dist/web')))).toEqual(['index.html']);
  expect(read(folder, 'dist/web/index.html')).toContain('renamedLamp');

  await designer.keyboard.press('ControlOrMeta+b');
  await designer.tab('Linux', 'Target');
  await dialog.getByRole('textbox').fill('../out');
  expect(await designer.button('Build', dialog).isDisabled()).toBe(true);
  await dialog.getByRole('textbox').fill('device');
  await designer.keyboard.press('Enter');
  await designer.button('Done').click();
  expect(read(folder, 'device/app.mjs')).toContain('renamedLamp');
});

it('offers to move the code of a renamed screen or component, and takes it along on undo', async () => {
  const folder = projectFolder({
    widgets: [{ type: 'Component', name: 'row', component: 'Row' }],
    components: { Row: { width: 40, height: 20, widgets: [{ type: 'Box', name: 'card', width: 40, height: 20 }] } },
  });
  generate(folder);
  write(folder, { 'src/RowComponent.ts': `${read(folder, 'src/RowComponent.ts')}// Mine.\n` });
  const sources = () => contentOf(join(folder, 'src'));
  const original = sources();
  const designer = await open(folder);
  const rename = async (name, answer) => {
    await designer.field('Name').fill(name);
    await designer.keyboard.press('Enter');
    await designer.button(answer).click();
    await designer.dialog.waitFor({ state: 'detached' });
  };
  await rename('Main', 'Move the code');
  await designer.click(10, 10, { clickCount: 2 });
  await eventually(() => designer.field('Name').inputValue()).toBe('Row');
  await rename('Tile', 'Move the code');
  expect(sources()).toEqual(original);
  await designer.saved('screens/Main.json');
  expect(Object.keys(sources()).sort()).toEqual(['MainPresenter.ts', 'MainView.ts', 'Model.ts', 'TileComponent.ts']);
  expect(sources()['TileComponent.ts']).toMatch(/class TileComponent extends TileComponentBase[^]*Mine/);
  expect(generate(folder).diagnostics).toEqual([]);

  for (let count = 0; count < 2; count++) await designer.button('Undo').click();
  await designer.saved();
  expect(sources()).toEqual(original);

  await rename('Other', 'Leave it');
  await designer.saved('screens/Other.json');
  expect(sources()).toEqual(original);
});
