import { expect, it } from 'vitest';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const variables = { mode: { type: 'choice', options: ['idle', 'busy'] }, level: { type: 'number', initial: 10 } };
const when = (equals) => ({ bind: 'mode', equals });
const tab = (designer, name) => designer.button(name, designer.page.getByRole('group', { name: 'States' }));
const RED = '#ff0000';
const BLUE = '#0000ff';

it('adds a state for each option, and puts drags, nudges, fields, visibility and text into the picked one', async () => {
  const widgets = [
    box('a', 10, 10),
    box('b', 100, 10),
    { type: 'Text', name: 'label', y: 90, width: 150, height: 24, text: 'hello' },
  ];
  const designer = await open({ variables, widgets, messages: { hello: 'Hello' } });
  await designer.pick(designer.button('Add a state'), 'One for each option of mode');
  await tab(designer, 'busy').click();
  await designer.drag([20, 20], [20, 55]);
  await designer.keyboard.press('ArrowDown');
  await designer.keyboard.press('ArrowDown');
  const y = Number(await designer.field('Y').inputValue());
  expect(y).toBeGreaterThan(40);
  await designer.field('Width').fill('50');
  await eventually(() => designer.colorAt(55, y + 5)).toBe(RED);
  await designer.layer('b').getByLabel('Hide here').click();
  await eventually(() => designer.colorAt(110, 20)).not.toBe(RED);
  await designer.layer('a').getByLabel('busy changes y, width').waitFor();
  await designer.layer('label').click();
  await designer.field('Text in en').fill('Working');

  const saved = await designer.saved();
  expect(saved.widgets).toEqual(widgets);
  expect(saved.states).toEqual([
    { name: 'idle', when: when('idle') },
    {
      name: 'busy',
      when: when('busy'),
      set: { a: { y, width: 50 }, b: { visible: false }, label: { text: 'home.label' } },
    },
  ]);
  await designer.layer('a').click();
  await designer.button('Take back width in busy').click();
  expect(await designer.field('Width').inputValue()).toBe('20');
  await tab(designer, 'Base').click();
  await eventually(() => designer.colorAt(20, 20)).toBe(RED);
  await designer.layer('label').click();
  expect(await designer.field('Text in en').inputValue()).toBe('Hello');
  // Undo goes to the state that it changes.
  await designer.button('Undo').click();
  expect(await tab(designer, 'busy').getAttribute('aria-current')).toBe('true');
  expect(await designer.field('Width').inputValue()).toBe('50');
});

it('renames, duplicates, reorders and deletes states, and edits their timing', async () => {
  const designer = await open({ variables, widgets: [box('a', 10, 10)] });
  const names = async () => (await designer.saved()).states.map(({ name }) => name);
  await designer.pick(designer.button('Add a state'), 'New state…');
  await designer.name('alarm');
  await designer.field('Duration').fill('250');
  await tab(designer, 'alarm').click({ button: 'right' });
  await designer.choose('Duplicate');
  await tab(designer, 'alarm2').press('F2');
  await designer.name('fault');
  await designer.drag(tab(designer, 'fault'), tab(designer, 'Base'));
  expect(await names()).toEqual(['fault', 'alarm']);
  await tab(designer, 'fault').press('Alt+ArrowRight');
  expect(await names()).toEqual(['alarm', 'fault']);
  await tab(designer, 'alarm').press('Delete');
  expect((await designer.saved()).states).toEqual([{ name: 'fault', when: false, duration: 250 }]);
});

it('shows any values with the states that follow, saves none, and opens the state of a finding', async () => {
  const widgets = [
    box('a', 10, 10),
    box('bar', 0, 50, { bind: 'level' }),
    { type: 'Text', name: 'label', y: 90, width: 60, height: 24, text: 'short' },
  ];
  const states = [{ name: 'high', when: { expr: 'level > 50' }, set: { a: { color: BLUE }, label: { text: 'long' } } }];
  const messages = { short: 'Low', long: 'Much too high for this' };
  const designer = await open({ variables, messages, screens: { Home: { widgets, states } } });
  await designer.button('Try values').click();
  await designer.field('level').fill('80');
  await eventually(() => designer.colorAt(20, 20)).toBe(BLUE);
  expect(await designer.colorAt(75, 55)).toBe(RED);
  expect(await designer.state()).toBe('Saved');
  await designer.button('Close the values').click();
  await eventually(() => designer.colorAt(20, 20)).toBe(RED);
  expect(await designer.colorAt(75, 55)).not.toBe(RED);

  await designer.page.locator('.status-bar').getByRole('button').first().click();
  await designer.page.getByText(/in the state/).click();
  await eventually(() => designer.colorAt(20, 20)).toBe(BLUE);
  expect(await designer.selection()).toEqual(['label']);
  await tab(designer, 'high').click();
});

it("shows a component's state with the value that its condition names, and its properties among the values", async () => {
  const Lamp = {
    width: 100,
    height: 60,
    properties: { lit: { type: 'boolean' } },
    widgets: [box('bulb', 10, 10), box('glow', 50, 10, 20, 20, { visible: { bind: 'lit' } })],
    states: [{ name: 'on', when: { bind: 'lit' }, set: { bulb: { color: BLUE } } }],
  };
  const designer = await open({ components: { Lamp }, variables: { log: { type: 'list', of: 'number' } } });
  const colors = async () => [await designer.colorAt(20, 20), (await designer.colorAt(60, 20)) === RED];
  await designer.button('Lamp').click();
  await tab(designer, 'on').click();
  await eventually(colors).toEqual([BLUE, true]);
  await tab(designer, 'Base').click();
  await eventually(colors).toEqual([RED, false]);
  await designer.button('Try values').click();
  await designer.page.getByRole('switch', { name: 'lit' }).press('Space');
  await eventually(colors).toEqual([BLUE, true]);
});
