import { expect, it } from 'vitest';
import { panelwright } from '../support/commands';
import { read } from '../support/folders';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const PROJECT = {
  variables: {
    rooms: { type: 'list', fields: { name: 'string', heat: 'number' }, initial: [{ name: 'Hall', heat: 10 }] },
    steps: { type: 'list', of: 'number' },
    log: { type: 'list', of: 'number', initial: Array.from({ length: 100 }, (_, index) => index) },
  },
  widgets: [box('bar', 0, 0, { expr: 'rooms[0].heat' }), box('count', 0, 40, { expr: 'steps.length * 20' })],
};

/** The bar is as wide as the first room is warm. */
async function editLists(designer, canvas) {
  const isRedAt = async (x, y) => (await designer.colorAt(x, y, canvas)) === '#ff0000';
  await designer.button('1 item').waitFor();
  await designer.button('Add to rooms').click();
  await designer.field('heat of rooms 2').fill('80');
  await designer.button('Move rooms 2').press('ArrowUp');
  await eventually(() => isRedAt(70, 10)).toBe(true);
  await designer.drag(designer.button('Move rooms 2'), designer.button('2 items'));
  await eventually(() => isRedAt(70, 10)).toBe(false);
  await designer.button('Remove rooms 1').click();
  await eventually(() => isRedAt(70, 10)).toBe(true);
  expect(await designer.field('name of rooms 1').inputValue()).toBe('Hall');
  await designer.button('Add to steps').click();
  await eventually(() => isRedAt(10, 50)).toBe(true);
}

it('edits lists in the preview, and records that in a test', async () => {
  const designer = await open(PROJECT);
  await designer.tab('Preview');
  await designer.button('Record a test').click();
  await designer.button('Stop recording').waitFor();
  await editLists(designer, designer.preview);
  await designer.button('Stop recording').click();
  await designer.name('lists');
  await designer.page.getByText('Saved tests/lists.json').waitFor();
  expect(JSON.parse(read(designer.folder, 'tests/lists.json')).steps).toContainEqual({
    step: 'set',
    variable: 'rooms',
    value: [{ name: 'Hall', heat: 80 }],
  });
  expect(panelwright('test', designer.folder).status).toBe(0);

  await designer.button('Add to log').click();
  expect(await designer.field('log 101').inputValue()).toBe('99');
  expect(await designer.field('log 21').count()).toBe(0);
  await designer.button('Show 20 more').click();
  expect(await designer.field('log 40').inputValue()).toBe('39');
});

it('edits lists in the app that Run has built', async () => {
  const designer = await open(PROJECT);
  await designer.button('Run').click();
  await designer.button('Trust and run').click();
  const canvas = designer.page.frameLocator('iframe').locator('canvas[data-running]');
  await canvas.waitFor();
  await editLists(designer, canvas);
});
