import { expect, it } from 'vitest';
import { runScenarios } from '../../codegen/tasks/testing/scenarios';
import { read } from '../support/folders';
import { designerTests, eventually } from './driver';

const { open } = designerTests();

const CYCLE = 'Power cycle: keep persistent values';
const FORGET = 'Restart and forget persistent values';

it('makes a variable persistent, and tries a power cycle in the preview and in Run', async () => {
  const designer = await open({
    variables: { limit: { type: 'number', initial: 16 }, volts: { type: 'number' } },
    widgets: [{ type: 'Slider', name: 'slider', width: 124, height: 24, value: { bind: 'limit' } }],
  });
  const { page } = designer;
  const values = () => Promise.all(['limit', 'volts'].map((name) => designer.field(name).inputValue()));
  const change = async (limit) => {
    for (const [name, value] of Object.entries({ limit, volts: '230' })) {
      await designer.field(name).fill(value);
      await designer.keyboard.press('Enter');
    }
    await eventually(values).toEqual([limit, '230']);
    // Run shows a value before the app has it; this gives the messages time to go there and back.
    for (const frame of page.frames().reverse()) await frame.evaluate(() => new Promise((done) => setTimeout(done)));
  };
  const cycleAndForget = async (limit, between) => {
    await change(limit);
    await designer.button(CYCLE).click();
    await eventually(values).toEqual([limit, '0']);
    await between?.();
    await designer.button(FORGET).click();
    await eventually(values).toEqual(['16', '0']);
  };

  await designer.tab('Variables');
  await designer.button('limit').click();
  await page.getByLabel('Persist', { exact: true }).click({ force: true });
  await page.getByRole('row', { name: /limit.*Yes/ }).waitFor();
  expect((await designer.saved('project.json')).variables.limit.persist).toBe(true);

  await designer.tab('Preview');
  await designer.button('Record a test').click();
  await cycleAndForget('20', async () => {
    await designer.button('Stop recording').click();
    await designer.name('cycle');
    await page.getByText('Saved tests/cycle.json').waitFor();
  });
  expect(JSON.parse(read(designer.folder, 'tests/cycle.json')).steps).toContainEqual({ step: 'restart' });
  expect(await runScenarios(designer.folder)).toMatchObject([{ failures: [] }]);

  await designer.button('Run').click();
  await designer.button('Trust and run').click();
  await page.frameLocator('iframe').locator('canvas[data-running]').waitFor();
  await cycleAndForget('24');
}, 180_000);
