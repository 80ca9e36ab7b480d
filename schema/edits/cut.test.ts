import { expect, it } from 'vitest';
import { edited, errorsIn } from '../../test/support/edits';
import { testProject } from '../../test/support/projects';
import { printProject } from '../writing/write-project';
import { copyWidgets, pasteWidgets } from './clipboard';
import { remove } from './definitions';
import { setValue } from './edit';
import { insertWidgets, removeWidgets } from './widgets';

const HOME = ['screens', 'Home'];
const act = (action, widget) => ({ action, widget });
const count = { action: 'add', variable: 'count' };
const wait = { action: 'wait', duration: 100 };
const project = testProject({
  variables: { count: { type: 'number' } },
  messages: { 'home.label': 'Hello' },
  screens: { Other: {} },
  widgets: [
    { type: 'Button', name: 'open' },
    { type: 'TextField', name: 'field', keyboard: 'keys' },
    {
      type: 'Container',
      name: 'panel',
      children: [
        { type: 'Text', name: 'label', text: 'home.label' },
        { type: 'Keyboard', name: 'keys' },
      ],
    },
  ],
  interactions: [
    { on: { event: 'tap', of: 'label' }, do: [act('hide', 'open'), act('hide', 'panel')] },
    { on: { event: 'click', of: 'open' }, do: [act('show', 'panel'), count, act('show', 'label')] },
    { on: { event: 'key', key: 'a' }, if: [{ variable: 'count', value: 1 }], do: [count], else: [act('hide', 'keys')] },
    { on: { event: 'setUp' }, do: [count, wait, act('hide', 'panel'), wait] },
    { on: { event: 'longPress', of: 'open' }, do: [act('hide', 'panel')] },
  ],
});
const copied = JSON.parse(JSON.stringify(copyWidgets(project, HOME, ['panel'], { isCut: true })));
const cut = edited(project, removeWidgets(HOME, ['panel']));
const pasteOn = (target, designPath = HOME) => pasteWidgets(target, designPath, copied, { isSameProject: true });
const pasted = (target, designPath) => edited(target, pasteOn(target, designPath));

it('gives the same files after a cut and a paste', () => {
  expect(errorsIn(project)).toEqual([]);
  expect(printProject(pasted(cut))).toEqual(printProject(project));
  expect(pasteOn(cut).lostActions).toBe(0);
});

it('leaves what names the first paste alone at the second', () => {
  const { interactions, widgets } = pasted(pasted(cut)).screens.Home;
  expect(interactions.slice(0, 5)).toEqual(project.screens.Home.interactions);
  expect(interactions.filter(({ on }) => on.of === 'open')).toHaveLength(2);
  expect(widgets[1].keyboard).toBe('keys');
});

it('follows a widget whose name has been taken since', () => {
  const result = pasted(edited(cut, insertWidgets(HOME, [{ type: 'Box', name: 'panel' }])));
  expect(result.screens.Home.interactions[1].do).toEqual([act('show', 'panel2'), count, act('show', 'label')]);
});

it('merges into an interaction that has been edited since', () => {
  const result = pasted(edited(cut, setValue('', [...HOME, 'interactions', 0, 'do', 0, 'amount'], 5)));
  expect(result.screens.Home.interactions[1].do).toEqual([
    act('show', 'panel'),
    { ...count, amount: 5 },
    act('show', 'label'),
  ]);
});

it.each([
  ['widget', removeWidgets(HOME, ['open', 'field'])],
  ['variable', remove('variable', 'count')],
])('brings back nothing that names a %s which has been deleted since', (_, deletion) => {
  const result = pasted(edited(cut, deletion));
  expect(errorsIn(result)).toEqual([]);
  expect(result.screens.Home.interactions.find(({ on }) => on.event === 'setUp').do).toContainEqual(
    act('hide', 'panel'),
  );
});

it('takes to another screen what can work there, and counts the rest', () => {
  const result = pasted(cut, ['screens', 'Other']);
  expect(errorsIn(result)).toEqual([]);
  expect(result.screens.Other.interactions).toMatchObject([
    { on: { event: 'tap', of: 'label' }, do: [act('hide', 'panel')] },
    { on: { event: 'key' }, do: [], else: [act('hide', 'keys')] },
    { on: { event: 'setUp' }, do: [wait, act('hide', 'panel')] },
  ]);
  expect(pasteOn(cut, ['screens', 'Other']).lostActions).toBe(4);
});
