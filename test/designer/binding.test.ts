import { expect, it } from 'vitest';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const label = (name, text, y = 0) => ({ type: 'Text', name, y, width: 120, height: 24, text });
const isBlank = (pixels) => pixels.every((byte, at) => byte === pixels[at % 4]);

async function bind(designer, property, choice) {
  await designer.pick(designer.button(`Bind ${property} to a variable`), choice);
}

it('makes a property from the bind menu, in one step and with no change to the picture', async () => {
  const designer = await open({
    messages: { heading: 'Kitchen' },
    widgets: [{ type: 'Component', name: 'card', component: 'Card' }],
    components: {
      Card: {
        width: 120,
        height: 60,
        properties: { caption: { type: 'text' } },
        widgets: [label('title', 'heading'), label('note', 'heading', 30)],
      },
    },
  });
  await designer.click(10, 10, { clickCount: 2 });
  await designer.layer('title').click();
  const before = await designer.pixels();
  await bind(designer, 'text', 'New text property…');
  expect(await designer.field('Name', designer.dialog).inputValue()).toBe('title');
  await designer.name('title');
  await designer.layer('note').click();
  await bind(designer, 'text', 'caption');
  const card = await designer.saved('components/Card.json');
  expect(card.properties).toEqual({
    caption: { type: 'text', initial: 'heading' },
    title: { type: 'text', initial: 'heading' },
  });
  expect(card.widgets.map(({ text }) => text)).toEqual([{ bind: 'title' }, { bind: 'caption' }]);
  expect(await designer.pixels()).toEqual(before);
  for (let count = 0; count < 2; count++) await designer.button('Undo').click();
  expect(await designer.button('Undo').isDisabled()).toBe(true);
});

it("shows a property's name on the component's canvas where it has no first value, and not on the screen", async () => {
  const designer = await open({
    widgets: [{ type: 'Component', name: 'card', component: 'Card' }],
    components: {
      Card: {
        width: 120,
        height: 24,
        properties: { title: { type: 'text' } },
        widgets: [label('a', { bind: 'title' })],
      },
    },
  });
  expect(isBlank(await designer.pixels())).toBe(true);
  await designer.button('Card').click();
  await eventually(() => designer.canvas.getAttribute('data-screen')).toBe('Card');
  expect(isBlank(await designer.pixels())).toBe(false);
  expect(await designer.state()).toBe('Saved');
});

it('starts a new variable with the value that it replaces, and sets the format of a wildcard', async () => {
  const designer = await open({
    messages: { cell: '{volts} V' },
    texts: { cell: { wildcards: { volts: { type: 'string', sample: 'volts' } } } },
    widgets: [label('cell', 'cell'), box('lamp', 0, 50, 20, 20)],
  });
  await designer.layer('lamp').click();
  await bind(designer, 'colour', 'New colour variable…');
  await designer.name('tint');
  await designer.layer('cell').click();
  await designer.field('{volts}').fill('3.68');
  const typed = await designer.saved().then(() => designer.pixels());
  await bind(designer, '{volts}', 'New number variable…');
  await designer.name('volts');
  expect((await designer.saved('project.json')).variables).toEqual({
    tint: { type: 'color', initial: '#ff0000' },
    volts: { type: 'number', initial: 3.68 },
  });
  expect(await designer.pixels()).toEqual(typed);

  await designer.button(/^Format of \{volts\}/).click();
  await designer.field('Decimals').fill('3');
  expect(JSON.stringify(await designer.saved('texts.json'))).toContain('{"type":"decimal","sample":3.68,"decimals":3}');
  await eventually(() => designer.pixels()).not.toEqual(typed);
});

it('shows on the Map a Go to that lies in a component, and leads to it', async () => {
  const designer = await open({
    widgets: [{ type: 'Component', name: 'header', component: 'Header' }],
    screens: { Settings: {} },
    components: {
      Header: {
        width: 160,
        height: 20,
        widgets: [box('cog', 0, 0)],
        interactions: [{ on: { event: 'tap', of: 'cog' }, do: [{ action: 'goTo', screen: 'Settings' }] }],
      },
    },
  });
  await designer.tab('Map');
  await designer.button('Home to Settings by header › cog').click();
  await eventually(() => designer.canvas.getAttribute('data-screen')).toBe('Header');
  await designer.page.getByRole('group', { name: 'Interaction 1' }).waitFor();
});
