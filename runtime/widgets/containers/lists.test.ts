import { describe, expect, it, vi } from 'vitest';
import { at, startControls } from '../../../test/support/controls';

const properties = { index: { type: 'number' }, selected: { type: 'boolean' }, name: { type: 'string' } };
const filled = (color, widgets = []) => ({
  width: 160,
  height: 30,
  properties,
  widgets: [at('Box', 'fill', [0, 0, 160, 30], { color }), ...widgets],
});
const components = {
  Row: filled('#ff0000'),
  Lit: filled('#00ff00'),
  WithButton: filled('#ff0000', [at('Button', 'button', [0, 0, 40, 30])]),
};

const start = (type, props, description) =>
  startControls([at(type, 'l', [0, 0, 160, 120], { itemTemplate: 'Row', ...props })], { components, ...description });

/** Where the widgets that show an item begin. */
const topsOf = (list, index) => list.itemWidgets(index).map((item) => item.toScreen({ x: 0, y: 0 }).y + 0);

describe('a scroll list', () => {
  it('makes only the items in view, however far it goes, and reuses them', async () => {
    const { widget, flick, wait } = await start('ScrollList', { itemCount: 100_000 });
    const list = widget('l');
    const itemTemplate = vi.fn(list.props.itemTemplate);
    list.set({ itemTemplate, position: 1_500_010 });
    for (let times = 0; times < 3; times++) await flick([80, 110], [80, 10]);
    await wait(1200);
    const first = Math.floor(list.props.position / 30);
    expect(first).toBeGreaterThan(50_020);
    expect([list.itemWidgets(first)[0].properties.get('index'), topsOf(list, first)]).toEqual([
      first,
      [first * 30 - list.props.position],
    ]);
    expect(itemTemplate.mock.calls.length).toBeLessThanOrEqual(9);
  });

  it('is filled by a list variable, and tells of each item as it comes', async () => {
    const people = { type: 'list', fields: { name: 'string' }, initial: [{ name: 'Ada' }] };
    const { app, widget, listen } = await start('ScrollList', { items: { bind: 'people' } }, { variables: { people } });
    const heard = listen('l', 'itemShown');
    app.model.set('people', [{ name: 'Bo' }, { name: 'Cy' }]);
    expect([0, 1, 2].map((index) => widget('l').itemWidgets(index)[0]?.properties.get('name'))).toEqual([
      'Bo',
      'Cy',
      undefined,
    ]);
    expect(heard).toEqual(['itemShown 0', 'itemShown 1']);
  });

  it('selects by a tap, but not by the touch that stops a glide', async () => {
    const { widget, tap, flick, listen } = await start('ScrollList', { itemCount: 100, gap: 10, paddingBefore: 20 });
    const heard = listen('l', 'select');
    await tap(80, 5);
    await tap(80, 70);
    expect(widget('l').itemWidgets(1)[0].properties.get('selected')).toBe(true);
    await flick([80, 110], [80, 10]);
    await tap(80, 70);
    expect(heard).toEqual(['select 1']);
  });

  it('snaps, and still reaches its end', async () => {
    const { widget, drag, wait, props } = await start('ScrollList', { itemCount: 6, snap: true, paddingAfter: 10 });
    await drag([80, 100], [80, 60]);
    await wait(300);
    expect(props('l').position).toBe(30);
    await drag([80, 100], [80, 62]);
    await wait(300);
    expect(topsOf(widget('l'), 5)).toEqual([80]);
  });

  it('is faded and takes no input, nor do its items, while it is disabled', async () => {
    const { drag, tap, keys, props, focused, colorAt, listen, widget } = await start(
      'ScrollList',
      { itemTemplate: 'WithButton', itemCount: 10, enabled: false },
      { background: '#000000' },
    );
    const [heard, clicked] = [listen('l', 'select'), vi.fn()];
    widget('l').itemWidgets(0)[0].find('button').on('click', clicked);
    await drag([80, 100], [80, 20]);
    await tap(10, 10);
    await keys('Tab');
    expect([props('l').position, heard, clicked.mock.calls, focused(), colorAt(80, 10)]).toEqual([
      0,
      [],
      [],
      undefined,
      '#8c0000',
    ]);
  });

  it('has no end if it is circular', async () => {
    const { widget, drag, tap, props } = await start('ScrollList', { itemCount: 10, circular: true });
    await drag([80, 10], [80, 70]);
    await tap(80, 10);
    expect([topsOf(widget('l'), 9), props('l').selected]).toEqual([[30], 8]);
  });

  it('runs sideways, from the right where it is mirrored', async () => {
    const { drag, tap, props } = await start(
      'ScrollList',
      { itemCount: 10, orientation: 'horizontal', itemSize: 40, mirror: true },
      { settings: { languages: [{ id: 'he' }] }, translations: { he: {} } },
    );
    await drag([20, 20], [100, 20]);
    await tap(150, 20);
    expect([props('l').position, props('l').selected]).toEqual([80, 2]);
  });

  it('is used by keys, and can be sent to an item', async () => {
    const { widget, keys, wait, props } = await start('ScrollList', { itemCount: 1000 });
    await keys('Tab', 'End', 'PageUp', 'ArrowUp', 'Enter');
    await wait(300);
    expect([props('l').selected, topsOf(widget('l'), 994)]).toEqual([994, [0]]);
    widget('l').scrollToItem(500);
    await wait(300);
    expect(topsOf(widget('l'), 500)).toEqual([0]);
  });

  it('leads the focus through the inputs of items that do not exist yet', async () => {
    const { app, widget, encoder } = await start('ScrollList', { itemTemplate: 'WithButton', itemCount: 1000 });
    await encoder(1, 25, -10);
    expect(app.focused.isWithin(widget('l').itemWidgets(15)[0])).toBe(true);
  });
});

describe('a scroll wheel', () => {
  it('selects what passes its middle, and comes to rest there', async () => {
    const { widget, drag, wait, listen } = await start('ScrollWheel', {
      itemCount: 10,
      selected: 2,
      easing: 'backOut',
    });
    const heard = listen('l', 'select', 'settle');
    expect(topsOf(widget('l'), 2)).toEqual([45]);
    await drag([80, 100], [80, 32]);
    await wait(300);
    expect([heard, topsOf(widget('l'), 4)]).toEqual([['select 3', 'select 4', 'settle'], [45]]);
  });

  it('turns to an item that is tapped, and by keys and the encoder, round the end if it is circular', async () => {
    const { tap, keys, encoder, wait, listen, widget } = await start('ScrollWheel', { itemCount: 10, circular: true });
    const heard = listen('l', 'select');
    await tap(80, 30);
    await keys('Tab', 'ArrowDown', 'ArrowDown');
    await encoder('push', 3, 'push');
    await wait(300);
    expect([heard, topsOf(widget('l'), 4)]).toEqual([['select 9', 'select 0', 'select 1', 'select 4'], [45]]);
  });

  it('follows a variable without selecting what it passes', async () => {
    const { app, wait, listen, widget, flick } = await start(
      'ScrollWheel',
      { itemCount: 60, selected: { bind: 'minute' } },
      { variables: { minute: { type: 'number', initial: 5 } } },
    );
    const heard = listen('l', 'select');
    app.model.set('minute', 30);
    await wait(300);
    expect([heard, topsOf(widget('l'), 30)]).toEqual([[], [45]]);
    await flick([80, 100], [80, 70]);
    await wait(1200);
    expect(app.model.get('minute')).toBeGreaterThan(32);
    expect(topsOf(widget('l'), app.model.get('minute'))).toEqual([45]);
  });

  it('shows another component in its band, with margins around that', async () => {
    const band = { selectedTemplate: 'Lit', selectedOffset: 40, extraBefore: 5, marginAfter: 10 };
    const { colorAt } = await start('ScrollWheel', { itemCount: 9, selected: 4, ...band }, { background: '#ffffff' });
    expect([34, 35, 69, 70, 79, 80].map((y) => colorAt(80, y))).toEqual([
      '#ff0000',
      '#00ff00',
      '#00ff00',
      '#ffffff',
      '#ffffff',
      '#ff0000',
    ]);
  });
});

describe('an input in an item', () => {
  const row = (properties, widget, interactions) => ({
    Row: { width: 160, height: 30, properties, widgets: [widget], interactions },
  });
  const check = at('CheckBox', 'box', [0, 0, 30, 30], { checked: { bind: 'on' } });
  const lamps = (count) => Array.from({ length: count }, () => ({ on: false, level: 500 }));
  const startLamps = (type, properties, interactions) =>
    start(
      type,
      { items: { bind: 'lamps' } },
      {
        components: row(properties, check, interactions),
        variables: { lamps: { type: 'list', fields: { on: 'boolean', level: 'number' }, initial: lamps(30) } },
      },
    );
  const on = { type: 'boolean', twoWay: true };

  it.each([
    ['ScrollList', 40],
    ['ScrollWheel', 85],
  ])('of a %s changes that item of the variable, which being filled does not', async (type, y) => {
    const { app, tap, flick, wait } = await startLamps(type, { on, level: { type: 'number', max: 9 } });
    await tap(10, y);
    await flick([80, 110], [80, 10]);
    await wait(1200);
    expect(app.model.get('lamps')).toEqual(lamps(30).with(1, { on: true, level: 500 }));
  });

  it('keeps a change to itself unless the property is two-way', async () => {
    const { app, tap } = await startLamps('ScrollList', { on: { type: 'boolean' } });
    await tap(10, 40);
    expect(app.model.get('lamps')).toEqual(lamps(30));
  });

  it('changes two fields at once', async () => {
    const dim = { on: { event: 'changed', variable: 'on' }, do: [{ action: 'set', variable: 'level', value: 7 }] };
    const { app, tap } = await startLamps('ScrollList', { on, level: { type: 'number', twoWay: true } }, [dim]);
    await tap(10, 40);
    expect(app.model.get('lamps')[1]).toEqual({ on: true, level: 7 });
  });

  it('is typed into no more once its instance shows another item', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `${index}`);
    const field = at('TextField', 'field', [0, 0, 160, 30], { value: { bind: 'value' } });
    const { app, tap, keys, widget } = await start(
      'ScrollList',
      { items: { bind: 'names' } },
      {
        components: row({ value: { type: 'string', twoWay: true } }, field),
        variables: { names: { type: 'list', of: 'string', initial: names } },
      },
    );
    await tap(150, 10);
    await keys('a');
    widget('l').set({ position: 600 });
    await keys('b');
    expect(app.model.get('names')).toEqual(names.with(0, '0a'));
  });
});
