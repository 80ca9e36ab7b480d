// Builds the core of a wall charger from a blank project, through the interface alone.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { differingPixels } from '../support/pictures';
import { designerTests, eventually } from './driver';

const { open } = designerTests();

const SCREEN_WIDTH = 480;
const POWER = 'round(volts * min(amps, limit) / 1000, 2)';
const GREEN = '#00ff00';
const BLUE = '#0000ff';
const ON_TEXT = [240, 80];
const ON_ICON = [240, 136];
const ON_BUTTON = [190, 210];
const ON_HEADER = [400, 20];
const ON_NOTHING = [20, 250];

async function enter(designer, values) {
  for (const [name, value] of Object.entries(values)) {
    await designer.field(name).click();
    await designer.keyboard.press('ControlOrMeta+a');
    await designer.keyboard.type(`${value}\n`);
  }
}

/** The rows of pixels that hold the text of the power. */
async function powerPixels(designer, canvas) {
  const bytesInRow = SCREEN_WIDTH * 4;
  return (await designer.pixels(canvas)).slice(64 * bytesInRow, 96 * bytesInRow);
}

async function addVariables(designer) {
  const add = async (type, name, values) => {
    await designer.pick(designer.button('New variable'), type);
    await designer.name(name);
    await enter(designer, values);
  };
  await designer.tab('Variables');
  await add('Number', 'volts', { Initial: 230 });
  await add('Number', 'amps', { Initial: 16 });
  await add('Number', 'limit', { Initial: 20, Min: 6, Max: 32 });
  await designer.page.getByRole('switch', { name: 'Persist' }).click();
  await add('Number', 'kw', { Initial: `=${POWER}` });
  await add('Choice', 'mode', { 'Option 1': 'idle', 'Option 2': 'charging' });
  await designer.button('Add option').click();
  await designer.name('fault');
  await designer.tab('Design');
}

/** Gives the pixels of a message that is typed out, to compare the bound text with. */
async function pixelsOfMessage(designer, message) {
  const before = await powerPixels(designer);
  await designer.field('Text in en').fill(message);
  await eventually(async () => differingPixels(await powerPixels(designer), before)).toBeGreaterThan(0);
  return powerPixels(designer);
}

async function addStartButton(designer) {
  await designer.drag(designer.button('Add button'), [240, 210]);
  await designer.field('Label in en').fill('Start');
  await designer.tab('Interactions', 'Inspector');
  await designer.pick(designer.button('Add interaction'), 'Click');
  await designer.pick(designer.button('Add action'), 'Set');
  await designer.pick(designer.field('Variable'), 'mode');
  await designer.field('Value').selectOption('charging');
  await designer.tab('Properties', 'Inspector');
}

async function addStates(designer) {
  await designer.pick(designer.button('Add a state'), 'One for each option of mode');
  await designer.button('charging').click();
  await designer.layer('icon').click();
  await enter(designer, { Colour: GREEN });
  await designer.layer('button').hover();
  await designer.layer('button').getByRole('img', { name: 'Hide here' }).click();
  await designer.button('Base').click();
}

async function addEntryTimeline(designer) {
  await designer.button('Timelines').click();
  await designer.button('New timeline').click();
  await designer.name('entry');
  await enter(designer, { 'Time of the playhead': 400 });
  await designer.button('Record').click();
  await designer.pick(designer.button('Add a track'), 'icon › X');
  await designer.button('Key at 0 ms').click();
  await designer.drag(ON_ICON, [-40, 136]);
  await designer.button('Close the timelines').click();

  await designer.click(...ON_NOTHING);
  await designer.tab('Interactions', 'Inspector');
  await designer.pick(designer.button('Add interaction'), 'Set up');
  await designer.pick(designer.button('Add action'), 'Play');
  await designer.pick(designer.field('Timeline'), 'entry');
  await designer.tab('Properties', 'Inspector');
}

async function addHeader(designer) {
  await designer.button('Add app layer').click();
  await designer.drag(designer.button('Add box'), [100, 50]);
  await enter(designer, { X: 0, Y: 0, Width: SCREEN_WIDTH, Height: 40, Colour: BLUE });
  await designer.drag(designer.button('Add text'), [90, 20]);
  await designer.field('Text in en').fill('Limit {limit} A');
  await designer.pick(designer.button('Bind {limit} to a variable'), 'limit');
}

it('builds a charger with a computed power, states, a timeline, a header and a limit that persists', async () => {
  const designer = await open();
  designer.folder = join(process.env.PANELWRIGHT_HOME, 'projects', 'Charger');
  await designer.button('New project').click();
  await designer.button(/480 × 272/, designer.dialog).click();
  await designer.name('Charger');

  await addVariables(designer);
  await designer.drag(designer.button('Add text'), ON_TEXT);
  const fullPower = await pixelsOfMessage(designer, '3.68 kW');
  const limitedPower = await pixelsOfMessage(designer, '1.84 kW');
  await designer.field('Text in en').fill('{kw} kW');
  await designer.pick(designer.button('Bind {kw} to a variable'), 'kw');
  await designer.drag(designer.button('Add icon'), [240, 140]);
  await addStartButton(designer);
  await addStates(designer);
  await addEntryTimeline(designer);
  await addHeader(designer);

  const colorAt = (point) => designer.colorAt(...point, designer.preview);
  const expectPower = (pixels) =>
    eventually(async () => differingPixels(await powerPixels(designer, designer.preview), pixels)).toBe(0);
  await designer.tab('Preview');
  await eventually(() => colorAt(ON_HEADER)).toBe(BLUE);
  await expectPower(fullPower);
  const background = await colorAt(ON_NOTHING);
  await eventually(() => colorAt(ON_ICON)).not.toBe(background);
  expect(await colorAt(ON_ICON)).not.toBe(GREEN);
  expect(await colorAt(ON_BUTTON)).not.toBe(background);

  await designer.mouse.click(...(await designer.at(...ON_BUTTON, designer.preview)));
  await eventually(() => designer.field('mode').inputValue()).toBe('charging');
  await eventually(() => colorAt(ON_ICON)).toBe(GREEN);
  await eventually(() => colorAt(ON_BUTTON)).toBe(background);
  await enter(designer, { limit: 8 });
  await expectPower(limitedPower);

  // A paused app stays at its first frame, where the timeline has the icon off the screen.
  await designer.button('Pause').click();
  await designer.button(/^Power cycle/).click();
  await eventually(() => designer.field('mode').inputValue()).toBe('idle');
  await eventually(() => colorAt(ON_BUTTON)).not.toBe(background);
  expect(await colorAt(ON_ICON)).toBe(background);
  await designer.button('Resume').click();
  await eventually(() => colorAt(ON_ICON)).not.toBe(background);
  expect(await designer.field('limit').inputValue()).toBe('8');
  await expectPower(limitedPower);
  await designer.button(/^Restart and forget/).click();
  await expectPower(fullPower);

  await designer.button('No problems').waitFor();
  expect((await designer.saved('project.json')).variables).toEqual({
    volts: { type: 'number', initial: 230 },
    amps: { type: 'number', initial: 16 },
    limit: { type: 'number', initial: 20, min: 6, max: 32, persist: true },
    kw: { type: 'number', expr: POWER },
    mode: { type: 'choice', options: ['idle', 'charging', 'fault'] },
  });
  const home = await designer.saved();
  expect(home.states).toEqual([
    { name: 'idle', when: { bind: 'mode', equals: 'idle' } },
    {
      name: 'charging',
      when: { bind: 'mode', equals: 'charging' },
      set: { icon: { color: GREEN }, button: { visible: false } },
    },
    { name: 'fault', when: { bind: 'mode', equals: 'fault' } },
  ]);
  expect(home.timelines).toEqual({
    entry: { tracks: [{ widget: 'icon', property: 'x', keys: [{ at: 0, value: -56 }, { at: 400 }] }] },
  });
  expect(home.interactions).toEqual([
    { on: { event: 'click', of: 'button' }, do: [{ action: 'set', variable: 'mode', value: 'charging' }] },
    { on: { event: 'setUp' }, do: [{ action: 'play', timeline: 'entry' }] },
  ]);
  expect((await designer.saved('app.json')).widgets).toMatchObject([
    { type: 'Box', width: SCREEN_WIDTH, height: 40, color: BLUE },
    { type: 'Text', text: 'app.text', wildcards: { limit: { bind: 'limit' } } },
  ]);
}, 600_000);
