import { expect, it, vi } from 'vitest';
import { eventsOf, probe, startWith } from '../../../test/support/probes';
import { Component } from '../component';

const input = (name, x, y, methods) => probe(name, [x, y, 30, 20], { acceptsFocus: () => true, ...methods });

function namesAfter(app, keys) {
  return keys.map((key) => (app.pressKey(key), app.focused?.props.name)).join(' ');
}

it('goes round with Tab, past what is hidden, disabled or left out', async () => {
  const { app } = await startWith([
    input('a', 0, 0),
    input('hidden', 0, 0, { props: { visible: false } }),
    input('disabled', 0, 0, { acceptsFocus: () => false }),
    input('skipped', 0, 0, { props: { focusable: false } }),
    probe('group', [0, 30, 99, 50], {}, input('b', 0, 0), input('c', 40, 0)),
  ]);
  expect(namesAfter(app, ['x', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab'])).toBe(' a b c a c');
});

it('follows the arrows by position, and stays at an edge', async () => {
  const { app } = await startWith([input('a', 0, 0), input('d', 100, 60), input('c', 0, 60), input('b', 100, 0)]);
  expect(namesAfter(app, ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'])).toBe(
    'a b b d c a',
  );
});

it('offers a key to the widget, those around it, the screen and the focus, in that order', async () => {
  const log = [];
  const using = (name, wanted) => ({ key: (key) => key === wanted && log.push(name) > 0 });
  const first = input('first', 0, 0, using('widget', 'ArrowUp'));
  const { app } = await startWith([
    probe('group', [0, 0, 99, 99], using('group', 'ArrowLeft'), first, input('right', 50, 0), input('below', 0, 50)),
  ]);
  for (const key of ['ArrowUp', 'ArrowLeft', 'ArrowRight']) app.view.whenKey(key, () => log.push('screen'));
  first.focus();
  expect(namesAfter(app, ['ArrowUp', 'ArrowLeft', 'ArrowRight', 'ArrowDown'])).toBe('first first first below');
  expect(log).toEqual(['widget', 'group', 'screen']);
});

it('moves with the encoder, which a press hands to the widget and takes back', async () => {
  const turn = vi.fn();
  const card = probe('card', [0, 40, 30, 20]);
  const heard = eventsOf(card, 'focus', 'tap', 'blur');
  const { app } = await startWith([input('dial', 0, 0, { turn }), card]);
  app.turnEncoder(1);
  app.pressEncoder();
  app.turnEncoder(-3);
  app.pressEncoder();
  app.turnEncoder(1);
  app.pressEncoder();
  app.turnEncoder(-1);
  expect([turn.mock.calls, heard, app.focused.props.name]).toEqual([[[-3]], ['focus', 'tap', 'blur'], 'dial']);
});

it('stays in a dialog while that is open, and then returns', async () => {
  const dialog = probe(
    'dialog',
    [0, 50, 99, 50],
    { props: { visible: false }, trapsFocus: () => true },
    input('yes', 0, 0),
    input('no', 40, 0),
  );
  const { headless, app } = await startWith([input('a', 0, 0), input('b', 40, 0), dialog]);
  namesAfter(app, ['Tab', 'Tab']);
  dialog.set({ visible: true });
  await headless.wait();
  expect(namesAfter(app, ['ArrowUp', 'Tab', 'Tab'])).toBe('yes no yes');
  dialog.set({ visible: false });
  await headless.wait();
  expect(app.focused.props.name).toBe('b');
});

it('keeps keys and turns from what lies behind an open dialog, and from what is hidden', async () => {
  const log = [];
  const listening = (name) =>
    new (class extends Component {
      constructor() {
        super({ width: 9, height: 9 });
        this.whenKey('x', () => log.push(name));
      }
    })();
  const dialog = probe(
    'dialog',
    [0, 50, 99, 50],
    { props: { visible: false }, trapsFocus: () => true },
    listening('inside'),
    input('yes', 0, 0),
    input('no', 40, 0),
  );
  const { app } = await startWith([listening('behind'), dialog]);
  for (const key of ['x', 'Enter', 'EncoderRight']) app.view.whenKey(key, () => log.push(key));
  const heard = (visible) => {
    dialog.set({ visible });
    app.pressKey('x');
    app.pressEncoder();
    app.turnEncoder(1);
    return log.splice(0).join();
  };
  expect([heard(true), app.focused.props.name]).toEqual(['inside', 'no']);
  expect(heard(false)).toBe('behind,x,Enter,EncoderRight');
});

it('gives a dialog the rest of a turn that opens it', async () => {
  const dialog = probe(
    'dialog',
    [0, 0, 99, 50],
    { props: { visible: false }, trapsFocus: () => true },
    input('a', 0, 0),
  );
  const { app } = await startWith([dialog]);
  const open = vi.fn(() => dialog.set({ visible: true }));
  app.view.whenKey('EncoderLeft', open);
  app.turnEncoder(-(2 ** 31));
  expect([open.mock.calls.length, app.focused.props.name]).toEqual([1, 'a']);
});

it('has the containers around a widget reveal it, from the inside out', async () => {
  const log = [];
  const revealing = (name) => ({ revealChild: (widget) => log.push(`${name} ${widget.props.name}`) });
  const { app } = await startWith([
    probe(
      'outer',
      [0, 0, 99, 99],
      revealing('outer'),
      probe('inner', [0, 0, 50, 50], revealing('inner'), input('a', 0, 300)),
    ),
  ]);
  app.pressKey('Tab');
  expect(log).toEqual(['inner a', 'outer a']);
});

it('draws a ring from the first key until the next touch, and moves it with the widget', async () => {
  const widget = input('a', 20, 20);
  const { headless, app } = await startWith([widget], { background: '#000000' });
  const ringed = () => [17, 57].filter((x) => app.framebuffer.pixelAt(x, 30) === 0xff2160e0);
  expect(ringed()).toEqual([]);
  await headless.pressKey('Tab');
  expect(ringed()).toEqual([17]);
  widget.set({ x: 60 });
  await headless.draw();
  expect(ringed()).toEqual([57]);
  await headless.tap(150, 110);
  expect(ringed()).toEqual([]);
});
