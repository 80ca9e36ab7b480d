import { expect, it } from 'vitest';
import { read } from '../support/folders';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const variables = {
  volts: { type: 'number', initial: 230, note: 'Of the mains.' },
  amps: { type: 'number', initial: 16 },
  mode: { type: 'choice', options: ['idle', 'busy'] },
};
const suggestions = ({ page }) => page.getByRole('listbox', { name: 'Suggestions' }).locator('.name').allTextContents();
const valueOf = ({ page }, label) => page.getByLabel(`Value of ${label}`, { exact: true }).textContent();

it('writes an expression in a property, with completion, its value and its faults', async () => {
  const designer = await open({ variables, widgets: [box('mark', 5, 5), box('other', 100, 80)] });
  const { keyboard, page } = designer;
  await designer.layer('mark').click();
  await designer.field('X').click();
  await keyboard.type('=rou');
  expect(await suggestions(designer)).toEqual(['round']);
  await keyboard.press('Enter');
  await keyboard.type('vo');
  await keyboard.press('Tab');
  await keyboard.type(' / amp5, ');
  expect(await page.getByRole('note').locator('b').textContent()).toBe('digits?');
  await keyboard.type('0)');
  expect(await page.locator('.expression .fault').textContent()).toBe(
    'Column 15: unknown variable amp5; did you mean amps?',
  );

  // A press on the canvas keeps what was typed, and Problems leads back to the column.
  await designer.click(105, 85);
  expect((await designer.widgets()).mark.x).toEqual({ expr: 'round(volts / amp5, 0)' });
  await page
    .locator('.status-bar')
    .getByRole('button', { name: /error|problem/i })
    .click();
  await page.locator('.problem').getByText('amp5').click();
  await eventually(() => page.evaluate(() => document.activeElement.selectionStart)).toBe(14);
  for (let count = 0; count < 4; count++) await keyboard.press('Delete');
  await keyboard.type('amps');
  await keyboard.press('Enter');
  expect(await valueOf(designer, 'x')).toBe('14');
  await eventually(() => designer.colorAt(32, 10)).toBe('#ff0000');

  // A drag leaves the expression alone, and a control with no text box starts one too.
  await designer.drag([24, 15], [54, 45]);
  await designer.button('Layout section').click();
  await designer.field('Visible').focus();
  await keyboard.type("=mode == '");
  expect(await suggestions(designer)).toEqual(['idle', 'busy']);
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await designer.pick(designer.button('Bind colour to a variable'), 'Write an expression');
  await keyboard.type("'#00ff00'");
  await eventually(() => designer.colorAt(20, 45)).toBe('#00ff00');
  await keyboard.press('Escape');
  expect((await designer.widgets()).mark).toMatchObject({
    x: { expr: 'round(volts / amps, 0)' },
    y: 35,
    visible: { expr: "mode == 'idle'" },
    color: '#ff0000',
  });
});

it('computes a variable, edits a choice, and takes the scenarios along through undo and save', async () => {
  const scenario = (option, widget) =>
    `{ "steps": [ // Mine.\n{ "step": "set", "variable": "mode", "value": "${option}" }, { "step": "tap", "widget": "${widget}" }] }`;
  const designer = await open({
    variables: { ...variables, kw: { type: 'number', initial: 1 } },
    widgets: [box('mark', 5, 5, 20, 20, { visible: { expr: "mode != 'busy'" } })],
    files: { 'tests/one.json': scenario('busy', 'mark') },
  });
  const { keyboard, page, folder } = designer;
  await designer.layer('mark').click();
  await designer.field('Name').fill('lamp');
  await keyboard.press('Enter');
  await designer.tab('Variables');
  await designer.button('kw').click();
  await designer.field('Initial').click();
  await keyboard.type('=volts * amps / 1000 + kw');
  await keyboard.press('Enter');
  await eventually(() => page.locator('.expression .fault').textContent()).toContain('computed from itself');
  for (let count = 0; count < 5; count++) await keyboard.press('Backspace');
  await keyboard.press('Enter');
  await eventually(() => valueOf(designer, 'expression')).toBe('3.68');

  await designer.button('mode').click();
  await designer.button('Make labels').click();
  await designer.field('Option 2').fill('charging');
  await keyboard.press('Enter');
  expect((await designer.saved('project.json')).variables).toMatchObject({
    kw: { type: 'number', expr: 'volts * amps / 1000' },
    mode: { options: ['idle', 'charging'], labels: { idle: 'modeIdle', charging: 'modeBusy' } },
  });
  expect(read(folder, 'tests/one.json')).toBe(scenario('charging', 'lamp'));
  await designer.button('Undo').click();
  expect((await designer.widgets()).lamp.visible).toEqual({ expr: "mode != 'busy'" });
  expect(read(folder, 'tests/one.json')).toBe(scenario('busy', 'lamp'));
});

it('makes a choice of the rows of a drop-down, and gives radio buttons its options in turn', async () => {
  const radio = (name, y) => ({ type: 'RadioButton', name, y, width: 120, height: 30, label: 'eco' });
  const designer = await open({
    messages: { eco: 'Eco', fast: 'Fast' },
    widgets: [
      {
        type: 'DropDown',
        name: 'pick',
        width: 120,
        height: 36,
        selected: 1,
        options: [{ label: 'eco' }, { label: 'fast' }],
      },
      radio('first', 40),
      radio('second', 80),
    ],
  });
  await designer.layer('pick').click();
  await designer.pick(designer.button('Bind selected to a variable'), 'New choice variable…');
  await designer.name('speed');
  for (const name of ['first', 'second']) {
    await designer.layer(name).click();
    await designer.pick(designer.button('Bind checked to a variable'), 'speed');
  }
  const { pick, first, second } = await designer.widgets();
  expect([pick.selected, pick.options, second.label]).toEqual([{ bind: 'speed' }, undefined, undefined]);
  expect([first.checked.equals, second.checked.equals]).toEqual(['eco', 'fast']);
  expect((await designer.saved('project.json')).variables).toEqual({
    speed: { type: 'choice', options: ['eco', 'fast'], initial: 'fast', labels: { eco: 'eco', fast: 'fast' } },
  });
});
