import { expect, it } from 'vitest';
import { designerTests, eventually } from './driver';

const { open } = designerTests();

const variables = {
  mode: { type: 'choice', options: ['idle', 'fastCharge'] },
  limit: { type: 'number', initial: 16, min: 6, max: 32, persist: true },
  amps: { type: 'number', expr: 'limit / 2' },
};

it("finds a widget's event by a search, and starts its action whole", async () => {
  const designer = await open({
    variables,
    widgets: [{ type: 'Button', name: 'ok', width: 80, height: 40 }],
    interactions: [{ on: { event: 'key', key: '' }, do: [] }],
  });
  const { page, keyboard } = designer;
  await designer.tab('Interactions', 'Inspector');
  await page.getByText('never runs: name a key').waitFor();
  await designer.button('Add interaction').click();
  await page.getByRole('menuitem').first().waitFor();
  await keyboard.type('click');
  await designer.choose('Click · ok');
  await designer.pick(designer.button('Add action'), 'Set');
  await designer.field('Variable').click();
  const offered = page.locator('.menu-item:not([data-pinned]) .name');
  await eventually(() => offered.allTextContents()).toEqual(['limit', 'mode']);
  await designer.choose('mode');
  await eventually(() => designer.field('Value').locator('option').allTextContents()).toEqual(['idle', 'fastCharge']);
  expect((await designer.saved()).interactions[1]).toEqual({
    on: { event: 'click', of: 'ok' },
    do: [{ action: 'set', variable: 'mode', value: 'idle' }],
  });
});

it('lets a number with a range be typed in the preview, and forgets a mended error at a power cycle', async () => {
  const designer = await open({
    variables,
    typographies: { body: { size: 16, font: 'Broken.ttf' } },
    messages: { hello: 'Hello' },
    widgets: [{ type: 'Text', name: 'label', width: 100, height: 30, text: 'hello' }],
    files: { 'assets/fonts/Broken.ttf': 'no font' },
  });
  const warning = designer.page.getByText('Events, with errors');
  await designer.tab('Preview');
  await warning.waitFor();
  await designer.tab('Styles');
  await designer.pick(designer.field('Font'), 'Inter');
  await designer.tab('Preview');
  await designer.button(/^Power cycle/).click();
  await warning.waitFor({ state: 'detached' });

  await eventually(() => designer.field('limit').inputValue()).toBe('16');
  await designer.field('limit').selectText();
  await designer.keyboard.type('10');
  expect(await designer.field('limit').inputValue()).toBe('10');
  await designer.tab('Events', 'Preview details');
  await designer.page.getByText('limit = 10').waitFor();
  expect(await warning.count()).toBe(0);
});
