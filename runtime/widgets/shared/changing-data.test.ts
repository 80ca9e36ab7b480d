import { describe, expect, it } from 'vitest';
import { at, startControls } from '../../../test/support/controls';
import { ListChange } from './list-change';

const bind = (name) => ({ bind: name });
const number = (initial, more) => ({ type: 'number', initial, ...more });
const letters = [...'abcdefghijklmnop'];

it.each([
  ['texts', ['a', 'b', 'c'], ['b', 'c', 'd'], [undefined, 0, 1]],
  ['readings', [20, 21, 22], [21, 22, 23], [0, 1, 2]],
  [
    'an id',
    [
      { id: 1, is: 'x' },
      { id: 2, is: 'y' },
    ],
    [
      { id: 2, is: 'x' },
      { id: 3, is: 'y' },
    ],
    [undefined, 0],
  ],
  [
    'a name',
    [
      { n: 'a', v: 1 },
      { n: 'b', v: 2 },
    ],
    [
      { n: 'b', v: 5 },
      { n: 'x', v: 2 },
    ],
    [undefined, 0],
  ],
  ['content', [{ v: 1 }, { v: 2 }, { v: 3 }], [{ v: 3 }, { v: 1 }], [1, undefined, 0]],
  ['place', [{ v: 1 }, { v: 1 }, { v: 1 }], [{ v: 2 }, { v: 1 }, { v: 1 }], [0, 1, 2]],
])('items are known by %s', (_, before, after, slots) => {
  const change = new ListChange(before, after);
  expect(before.map((_, slot) => change.slotOf(slot))).toEqual(slots);
});

describe('a wheel of days', () => {
  const start = (day = number(30)) =>
    startControls([at('ScrollWheel', 'w', [0, 0, 80, 120], { itemCount: bind('days'), selected: bind('day') })], {
      variables: { days: number(31), day },
    });

  it('takes its variable along as the month shrinks, and fires no event', async () => {
    const { app, wait, listen } = await start();
    const heard = listen('w', 'select');
    app.model.set('days', 28);
    await wait();
    expect([app.model.get('day'), heard]).toEqual([27, []]);
  });

  it('lets the app set day and month in any order', async () => {
    const { app, wait } = await start(number(3));
    app.model.set('days', 28);
    await wait();
    app.model.set('day', 30);
    app.model.set('days', 31);
    await wait();
    expect(app.model.get('day')).toBe(30);
  });

  it('comes to rest though its variable refuses the value', async () => {
    const { app, wait } = await start(number(30, { min: 30 }));
    app.model.set('days', 28);
    await wait(600);
    expect(app.ticksToNext).toBeGreaterThan(1);
  });
});

describe('a list', () => {
  const start = (props, initial = letters) =>
    startControls(
      [
        at('ScrollList', 'l', [0, 0, 160, 120], {
          itemSize: 20,
          items: bind('rows'),
          position: bind('top'),
          selected: bind('chosen'),
          ...props,
        }),
      ],
      { variables: { rows: { type: 'list', of: 'string', initial }, top: number(105), chosen: number(6) } },
    );
  const stateOf = ({ model }) => [model.get('top'), model.get('chosen')];

  it.each([
    ['come above', ['x', 'y', ...letters], [145, 8]],
    ['go above', letters.slice(2), [65, 4]],
    ['go above and come below', [...letters.slice(1), 'z'], [85, 5]],
    ['are sorted', letters.toReversed(), [105, 9]],
    ['go below', letters.slice(0, 7), [20, 6]],
    ['all but go', ['a'], [0, -1]],
    ['all go', [], [0, -1]],
  ])('keeps its view and selection, as far as it can, when items %s', async (_, rows, state) => {
    const { app, wait, listen } = await start();
    const heard = listen('l', 'select', 'scroll');
    app.model.set('rows', rows);
    await wait();
    expect([stateOf(app), heard]).toEqual([state, []]);
  });

  it('leaves the selection to an app that sets it with the items', async () => {
    const { app, wait } = await start();
    app.model.set('chosen', 5);
    app.model.removeAt('rows', 0);
    await wait();
    expect(app.model.get('chosen')).toBe(5);
  });

  it('keeps what was saved until it is first filled', async () => {
    const { app, wait } = await start({}, []);
    await wait(50);
    app.model.set('rows', letters);
    await wait();
    expect(stateOf(app)).toEqual([105, 6]);
  });

  it.each([
    ['selects the item that stayed under the finger', 0, ['select 7']],
    ['selects no item that came under the finger', 7, []],
  ])('%s', async (_, removed, selections) => {
    const { app, listen } = await start();
    const heard = listen('l', 'select');
    app.pointerDown(50, 65);
    app.model.removeAt('rows', removed);
    app.pointerUp(50, 65);
    expect(heard).toEqual(selections);
  });
});

it('typing follows its record to another row', async () => {
  const Row = {
    width: 160,
    height: 30,
    properties: { level: { type: 'number', twoWay: true } },
    widgets: [at('NumberField', 'f', [0, 0, 160, 30], { value: bind('level') })],
  };
  const initial = ['a', 'b', 'c'].map((name) => ({ name, level: 0 }));
  const { app, tap, keys } = await startControls(
    [at('ScrollList', 'l', [0, 0, 160, 120], { itemTemplate: 'Row', items: bind('rows') })],
    {
      components: { Row },
      variables: { rows: { type: 'list', fields: { name: 'string', level: 'number' }, initial } },
    },
  );
  await tap(50, 45);
  await keys('7');
  app.model.removeAt('rows', 0);
  await keys('5', 'Enter');
  expect(app.model.get('rows').map(({ level }) => level)).toEqual([75, 0]);
});

it('pages and a scroll view tell their variables when content goes', async () => {
  const boxes = (...names) => names.map((name, index) => at('Box', name, [0, index * 200, 50, 200]));
  const { app, widget, wait } = await startControls(
    [
      at('Pages', 'pages', [0, 0, 80, 120], { page: bind('page'), children: boxes('p0', 'p1', 'p2') }),
      at('ScrollView', 'view', [80, 0, 80, 120], { scrollY: bind('top'), children: boxes('v0', 'v1') }),
    ],
    { variables: { page: number(2), top: number(250) } },
  );
  widget('pages').remove(widget('p2'));
  widget('v1').set({ visible: false });
  await wait();
  expect([app.model.get('page'), app.model.get('top')]).toEqual([1, 80]);
});
