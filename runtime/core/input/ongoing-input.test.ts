import { describe, expect, it } from 'vitest';
import { at, startControls } from '../../../test/support/controls';
import { Widget, WIDGET_DEFAULTS } from '../widget';

const alarm = at('MessageBox', 'alarm', [0, 0, 160, 120], { visible: false, message: 'hot', shadeColor: '#000000' });
const start = (widgets, description) =>
  startControls(widgets, { messages: { hot: 'Hot' }, screens: { Away: {} }, ...description });
const keyboard = at('Keyboard', 'keys', [0, 70, 160, 50]);

describe('a dialog that opens', () => {
  it('stops a button that repeats', async () => {
    const { app, widget, wait, listen } = await start([
      at('Button', 'b', [0, 0, 99, 30], { behavior: 'repeat' }),
      alarm,
    ]);
    const heard = listen('b', 'click', 'touchEnd');
    app.pointerDown(5, 5);
    widget('alarm').set({ visible: true });
    await wait(1000);
    expect(heard).toEqual(['click', 'touchEnd']);
  });

  it('leaves a slider where it is, with `interrupt` in place of `release`', async () => {
    const { app, widget, listen } = await start([at('Slider', 's', [0, 0, 124, 30], { value: 10 }), alarm]);
    const heard = listen('s', 'change', 'release', 'interrupt');
    app.pointerDown(62, 5);
    widget('alarm').set({ visible: true });
    app.pointerUp(100, 5);
    expect([heard, widget('s').props.value]).toEqual([['change 50', 'interrupt 10'], 50]);
  });

  it('closes a drop-down, which cannot open again behind it, and gets the encoder', async () => {
    const { widget, tap, encoder, listen } = await start([
      at('DropDown', 'd', [0, 0, 99, 24], { items: ['a', 'b'] }),
      alarm,
    ]);
    const heard = [listen('d', 'select'), listen('alarm', 'confirm')];
    await tap(5, 5);
    widget('alarm').set({ visible: true });
    widget('d').open();
    expect(widget('d').isOpen).toBe(false);
    await encoder(1, 'push');
    expect(heard).toEqual([[], ['confirm']]);
  });

  it('closes a popup menu', async () => {
    const { widget, listen } = await start([
      alarm,
      at('Menu', 'm', [0, 0, 99, 99], { popup: true, entries: [{ label: 'hot' }] }),
    ]);
    const heard = listen('m', 'close');
    widget('alarm').set({ visible: true });
    expect([heard, widget('m').isShown]).toEqual([['close false'], false]);
  });

  it.each([
    ['keyboard', keyboard],
    ['window', at('Window', 'w', [0, 70, 160, 50])],
    [
      'slide menu',
      at('Container', 'c', [0, 70, 160, 50], { children: [at('SlideMenu', 'm', [0, 0, 160, 50], { open: true })] }),
    ],
  ])('is not covered by a %s, which comes back afterwards', async (_, floating) => {
    const pictures = [];
    for (const widgets of [[alarm], [alarm, floating]]) {
      const { app, widget, wait } = await start(widgets);
      widget('alarm').set({ visible: true });
      await wait();
      pictures.push(Buffer.from(app.framebuffer.bytes));
      widget('alarm').set({ visible: false });
      await wait();
      expect(app.view.root.children.map(({ props }) => props.name)).toEqual(widgets.map(({ name }) => name));
    }
    expect(pictures[0].equals(pictures[1])).toBe(true);
  });

  it('stays behind the keyboard if it holds a field', async () => {
    const form = at('Modal', 'form', [0, 0, 160, 120], {
      visible: false,
      children: [at('TextField', 'f', [0, 0, 99, 30])],
    });
    const { widget, wait, tap, props } = await start([form, keyboard]);
    widget('form').set({ visible: true });
    await wait();
    await tap(10, 76);
    expect(props('f').value).toBe('q');
  });
});

it.each([
  ['a dialog opens', ({ widget }) => widget('alarm').set({ visible: true })],
  ['the screen changes', ({ app }) => app.goTo('Away')],
])('a half-typed number is dropped when %s', async (_, disturb) => {
  const field = at('NumberField', 'f', [0, 0, 99, 30], { value: { bind: 'heat' }, min: 50, max: 250 });
  const screen = await start([field, alarm], { variables: { heat: { type: 'number', initial: 180 } } });
  const heard = screen.listen('f', 'change', 'submit', 'interrupt');
  await screen.tap(5, 5);
  await screen.keys('2');
  disturb(screen);
  await screen.wait(50);
  expect([screen.app.model.get('heat'), heard]).toEqual([180, ['interrupt 180']]);
});

it('Escape does not put back a value that the app has replaced', async () => {
  const { widget, tap, keys, props } = await start([at('TextField', 'f', [0, 0, 99, 30], { value: 'old' })]);
  await tap(90, 5);
  widget('f').set({ value: 'new' });
  await keys('x', 'Escape');
  expect(props('f').value).toBe('new');
});

it('a tap does not undo what the app has switched under the finger', async () => {
  const { app, widget, props } = await start([at('Switch', 's', [0, 0, 99, 30])]);
  app.pointerDown(5, 5);
  widget('s').set({ checked: true });
  app.pointerUp(5, 5);
  expect(props('s').checked).toBe(true);
});

describe("a widget of the user's", () => {
  class Pad extends Widget {
    log = [];
    constructor(onPress) {
      super({ ...WIDGET_DEFAULTS, locked: false }, { width: 50, height: 50 });
      this.onPress = onPress;
    }
    $isEnabled() {
      return !this.props.locked;
    }
    pointer({ type }) {
      if (type === 'press') this.onPress?.();
      this.log.push(type);
    }
  }

  it.each([
    ['covered', (_, { widget }) => widget('alarm').set({ visible: true })],
    ['disabled', (pad) => pad.set({ locked: true })],
    ['hidden', (pad) => pad.parent.set({ visible: false })],
    ['removed', (pad) => pad.parent.remove(pad)],
    ['given other data', (pad) => pad.$cancelInput()],
    ['left behind', (_, { app }) => app.goTo('Away')],
  ])('has its press and its own input cancelled when it is %s', async (_, disturb) => {
    const screen = await start([at('Container', 'box', [0, 0, 99, 99]), alarm]);
    const pad = new Pad();
    screen.widget('box').add(pad);
    screen.app.pointerDown(5, 5);
    pad.$beginInput(() => pad.log.push('ended before'))();
    pad.$beginInput(() => pad.log.push('dropped'));
    disturb(pad, screen);
    screen.app.pointerUp(5, 5);
    expect(pad.log).toEqual(['press', 'dropped', 'cancel']);
  });

  it('hears of the cancel only after the press that caused it', async () => {
    const { app, widget } = await start([alarm]);
    const pad = new Pad(() => widget('alarm').set({ visible: true }));
    app.view.root.insert(0, pad);
    app.pointerDown(5, 5);
    expect(pad.log).toEqual(['press', 'cancel']);
  });
});
