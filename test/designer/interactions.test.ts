import { expect, it } from 'vitest';
import { projectFolder } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const linesOf = ({ page }) => page.locator('.interaction-line');
const sentencesOf = (designer) => linesOf(designer).evaluateAll((lines) => lines.map(({ title }) => title));
const onKey = (key, ...actions) => ({ on: { event: 'key', key }, do: actions });
const hide = (widget) => ({ action: 'hide', widget });
const keysIn = async (designer) => (await designer.saved()).interactions.map(({ on }) => on.key).join('');

it('reorders, duplicates and deletes lines and actions, and leaves the selected widget alone', async () => {
  const designer = await open({
    widgets: [box('lamp', 0, 0)],
    interactions: [
      onKey('a', hide('lamp'), { action: 'wait', duration: 100 }, { action: 'goBack' }),
      onKey('x', { action: 'goBack' }),
      onKey('b', hide('lamp')),
      onKey('c', hide('lamp')),
    ],
  });
  const { page, keyboard } = designer;
  const lines = linesOf(designer);
  await designer.layer('lamp').click();
  await designer.tab('Interactions', 'Inspector');
  await eventually(() => lines.count()).toBe(3);
  expect(await designer.field('Key').count()).toBe(0);

  await lines.first().click();
  await designer.drag(designer.button('Move action 3'), designer.field('Event'));
  await designer.button('Move action 2').press('ArrowDown');
  expect((await sentencesOf(designer))[0]).toBe('When the key a is pressed, then go back, wait 100 ms, hide lamp');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Move action 3');

  await lines.first().press('Alt+ArrowDown');
  await keyboard.press('Alt+ArrowDown');
  expect([await keysIn(designer), await designer.field('Key').inputValue()]).toEqual(['xbca', 'a']);
  await keyboard.press('ControlOrMeta+z');
  expect([await keysIn(designer), await designer.field('Key').inputValue()]).toEqual(['xbac', 'a']);

  await lines.nth(1).press('ArrowLeft');
  await designer.drag(lines.last(), designer.field('Search interactions'));
  expect(await keysIn(designer)).toBe('xcba');
  await designer.drag(lines.last(), lines.first(), () => keyboard.press('Escape'));
  expect(await keysIn(designer)).toBe('xcba');

  await lines.first().press('Home');
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('ControlOrMeta+d');
  expect(await keysIn(designer)).toBe('xcbcba');
  await keyboard.press('Delete');
  await keyboard.press('ControlOrMeta+x');
  expect(await keysIn(designer)).toBe('xcb');
  await keyboard.press('Home');
  await keyboard.press('ControlOrMeta+v');
  await eventually(() => keysIn(designer)).toBe('xcab');
  await lines.first().click({ button: 'right' });
  await designer.choose('Delete');
  expect(await keysIn(designer)).toBe('xab');
  expect((await designer.saved()).widgets).toHaveLength(1);
});

it('pastes onto other widgets, and into another project with the variables that it needs', async () => {
  const interactionOf = (event, name) => ({
    on: { event, of: name },
    do: [hide(name), { action: 'add', variable: 'count', amount: { expr: 'step * 2' } }, hide('lamp')],
  });
  const designer = await open({
    variables: { count: { type: 'number' }, step: { type: 'number', initial: 3 } },
    widgets: [box('lamp', 0, 0), box('b', 30, 0), box('c', 60, 0), { type: 'Button', name: 'ok', y: 60 }],
    interactions: [interactionOf('click', 'ok')],
  });
  await designer.tab('Interactions', 'Inspector');
  await linesOf(designer).first().press('ControlOrMeta+c');
  await designer.layer('b').click();
  await designer.layer('c').click({ modifiers: ['ControlOrMeta'] });
  await designer.keyboard.press('ControlOrMeta+v');
  await designer.field('Event').waitFor();
  expect((await designer.saved()).interactions.slice(1)).toEqual([
    interactionOf('tap', 'b'),
    interactionOf('tap', 'c'),
  ]);

  const other = await open(projectFolder({ variables: { step: { type: 'string' } }, widgets: [box('pad', 0, 0)] }));
  await other.layer('pad').click();
  await other.tab('Interactions', 'Inspector');
  await other.button('Paste').click();
  await other.page.getByText(/Not found here: .?lamp/).waitFor();
  expect(await sentencesOf(other)).toEqual(['When pad is tapped, then hide pad, add step2 * 2 to count, hide lamp']);
  await linesOf(other).getByRole('img', { name: 'Error' }).waitFor();
  expect((await other.saved('project.json')).variables).toEqual({
    count: { type: 'number' },
    step: { type: 'string' },
    step2: { type: 'number', initial: 3 },
  });
});

it('searches 500, and opens the one to which a problem or a use leads', async () => {
  const interactions = Array.from({ length: 500 }, (_, index) => onKey(`F${index}`, { action: 'goBack' }));
  interactions[310] = { ...onKey('u', hide('lamp')), note: 'Night mode' };
  interactions[470] = onKey('p', ...Array(12).fill({ action: 'goBack' }), { action: 'toggle', variable: 'gone' });
  const designer = await open({ widgets: [box('lamp', 0, 0)], interactions });
  const { page } = designer;
  const isInSight = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  await designer.tab('Interactions', 'Inspector');
  await eventually(() => linesOf(designer).count()).toBe(500);
  await designer.field('Search interactions').fill('NIGHT hide');
  await page.getByText('1 of 500 interactions').waitFor();
  expect(await sentencesOf(designer)).toEqual(['When the key u is pressed, then hide lamp']);

  await page.keyboard.press('ControlOrMeta+Shift+m');
  await page.locator('.problem > button').filter({ hasText: 'gone' }).click();
  await eventually(() => isInSight(designer.field('Variable'))).toBe(true);
  expect(await page.locator('.interaction-line .error').count()).toBe(1);

  await designer.layer('lamp').click({ button: 'right' });
  await designer.choose('Layer');
  await designer.choose('Find usages');
  await designer.button('Home › Interaction 311').click();
  await eventually(() => isInSight(designer.field('Widget'))).toBe(true);

  await designer.pick(designer.button('Add interaction'), 'Set up');
  await eventually(() => isInSight(designer.button('Add action'))).toBe(true);
  expect(await page.getByRole('group', { name: 'Interaction 501' }).locator('.interaction-form').count()).toBe(1);
});
