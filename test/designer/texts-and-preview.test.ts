import { decode } from 'fast-png';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { panelwright } from '../support/commands';
import { read } from '../support/folders';
import { differingPixels } from '../support/pictures';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();
const languages = [{ id: 'en' }, { id: 'de' }];
const label = (name, y, more) => ({ type: 'Text', name, x: 10, y, width: 90, height: 24, text: name, ...more });

it('searches, filters, types, pastes, exports and imports texts, and shows each live', async () => {
  const designer = await open({
    settings: { languages },
    messages: {
      one: { en: 'One', de: 'Eins' },
      reset: { en: 'Reset', de: 'Einstellungen zurücksetzen' },
      spare: { en: 'Spare' },
    },
    widgets: [label('one', 10), label('reset', 50)],
  });
  const { page, keyboard } = designer;
  const ids = () => page.getByRole('rowheader').allTextContents();
  await designer.tab('Texts');
  for (const [filter, wanted] of [
    ['Overflowing 1', ['reset']],
    ['Missing 1', ['spare']],
    ['Unused 1', ['spare']],
    ['All 3', ['one', 'reset', 'spare']],
  ]) {
    await designer.tab(filter, 'Filter');
    expect(await ids()).toEqual(wanted);
  }
  await designer.field('Search texts').fill('zurück');
  expect(await ids()).toEqual(['reset']);
  await designer.cell('reset', 'de').click();
  await page.locator('.text-use .overflow').waitFor();
  const picture = page.locator('.text-use canvas');
  await eventually(() => picture.evaluate(({ width }) => width)).toBe(160);
  const before = await designer.pixels(picture);
  await keyboard.type('Neu');
  await eventually(async () => differingPixels(await designer.pixels(picture), before)).toBeGreaterThan(0);
  await keyboard.press('Enter');
  await page.locator('.text-use .overflow').waitFor({ state: 'detached' });

  await designer.field('Search texts').fill('');
  await designer.cell('reset', 'en').click();
  await page.evaluate(() => navigator.clipboard.writeText('Clear\tLeeren\r\nRest\tÜbrig\r\n'));
  await keyboard.press('ControlOrMeta+v');
  expect(await designer.saved('translations/de.json')).toMatchObject({ reset: 'Leeren', spare: 'Übrig' });
  await keyboard.press('ControlOrMeta+z');
  expect(await designer.cell('reset', 'de').textContent()).toBe('Neu');

  const downloading = page.waitForEvent('download');
  await designer.pick(designer.button('Exchange'), 'Export all texts');
  await designer.choose('CSV');
  const table = readFileSync(await (await downloading).path(), 'utf8');
  const choosing = page.waitForEvent('filechooser');
  await designer.pick(designer.button('Exchange'), 'Import translations…');
  await (
    await choosing
  ).setFiles({ name: 'back.csv', mimeType: 'text/csv', buffer: Buffer.from(table.replace('Eins', 'Erstens')) });
  await designer.dialog.getByText('Import 1 change?').waitFor();
  await designer.button('Import').click();
  expect((await designer.saved('translations/de.json')).one).toBe('Erstens');
});

it('runs the app as it is edited, with all the means to try it, and records a test that passes', async () => {
  const designer = await open({
    settings: { languages },
    variables: { count: { type: 'number' }, ticks: { type: 'number' } },
    texts: { value: { wildcards: { n: { type: 'integer', sample: 1, min: 0, max: 99999999999 } } } },
    messages: { value: { en: 'No. {n}', de: 'Nr. {n}' } },
    widgets: [{ type: 'Button', name: 'go', x: 10, y: 10, width: 60, height: 30 }],
    interactions: [
      {
        on: { event: 'click', of: 'go' },
        do: [
          { action: 'add', variable: 'count' },
          { action: 'call', handler: 'went' },
          { action: 'goTo', screen: 'Second' },
        ],
      },
    ],
    screens: {
      Second: {
        widgets: [label('value', 10), box('lamp', 100, 80, 20, 20, { color: '#123456' })],
        interactions: [{ on: { event: 'key', key: 'F1' }, do: [{ action: 'add', variable: 'count' }] }],
      },
    },
  });
  const { page, preview } = designer;
  const changes = async (action) => {
    const before = await designer.pixels(preview);
    await action();
    await eventually(async () => differingPixels(await designer.pixels(preview), before)).toBeGreaterThan(0);
  };
  await designer.button('Preview').click();
  await eventually(() => designer.field('Screen').inputValue()).toBe('Home');
  await designer.button('Record a test').click();
  await designer.button('Stop recording').waitFor();
  await designer.mouse.click(...(await designer.at(30, 20, preview)));
  await eventually(() => designer.field('Screen').inputValue()).toBe('Second');
  await designer.button('Press F1').click();
  await designer.button('Stop recording').click();
  await designer.name('go');
  await page.getByText('Saved tests/go.json').waitFor();
  const { steps, ...start } = JSON.parse(read(designer.folder, 'tests/go.json'));
  expect(start).toMatchObject({ screen: 'Home', language: 'en', theme: 'light' });
  expect(steps.filter(({ step }) => step !== 'wait')).toMatchObject([
    { step: 'tap', widget: 'go' },
    { step: 'key', key: 'F1' },
    { step: 'expectScreen', screen: 'Second' },
    { step: 'expectVariable', variable: 'count', value: 2 },
  ]);
  expect(panelwright('test', designer.folder).status).toBe(0);

  await designer.button('Add box').click();
  await designer.tab('Preview');
  expect([await designer.field('Screen').inputValue(), await designer.field('count').inputValue()]).toEqual([
    'Second',
    '2',
  ]);
  await page.locator('.preview .overflow').waitFor();
  await designer.button('Show what is redrawn').click();
  await changes(() => designer.field('value {n}').fill('42'));
  await page.locator('.dirty').first().waitFor();
  await page.getByText(/ms a frame/).waitFor();
  await designer.button('Reset').click();
  await designer.button('Widest values').click();
  expect(await designer.field('value {n}').inputValue()).toHaveLength(11);
  await changes(() => designer.field('Language').selectOption('de'));
  await changes(() => designer.field('Theme').selectOption('dark'));
  await designer.field('Pixel format').selectOption('rgb565');
  await eventually(() => designer.colorAt(110, 90, preview)).toBe('#103452');

  await designer.button('Pause').click();
  await designer.button('Step one tick').click();
  const tick = async () => Number(/tick (\d+)/.exec(await page.locator('.meter').textContent())[1]);
  const paused = await tick();
  await designer.button('Step one tick').click();
  expect(await tick()).toBe(paused + 1);
  await designer.button('Show the device').click();
  await designer.button('Press F1', page.locator('.bezel')).click();
  await designer.tab('Events', 'Preview details');
  expect(await page.getByRole('list', { name: 'Events' }).textContent()).toMatch(/count = 3.*F1.*Second.*onWent\(\)/);

  const downloading = page.waitForEvent('download');
  await designer.button('Save a screenshot').click();
  expect(
    differingPixels(decode(readFileSync(await (await downloading).path())).data, await designer.pixels(preview)),
  ).toBe(0);
  await designer.button('All languages side by side').click();
  await eventually(() => designer.colorAt(110, 90, page.getByRole('img', { name: 'Preview in en' }))).toBe('#103452');
});
