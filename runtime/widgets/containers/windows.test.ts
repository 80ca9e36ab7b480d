import { describe, expect, it } from 'vitest';
import { Modal } from '../../../schema/widgets/containers';
import { at, startControls } from '../../../test/support/controls';

const messages = {
  title: 'Title',
  yes: 'Yes',
  no: 'No',
  long: 'Many words. '.repeat(40),
  a: 'A',
  b: 'B',
  more: 'More',
};
const behind = at('Button', 'behind', [0, 0, 160, 120]);

describe('a window', () => {
  const window = (name, x, props) =>
    at('Window', name, [x, 10, 80, 70], { title: 'title', titleBarHeight: 20, movable: true, ...props });

  it('is dragged by its title bar alone, stays on the screen, and comes to the front', async () => {
    const { app, drag, cornerOf } = await startControls([window('a', 10), window('b', 70)], { messages });
    await drag([20, 60], [40, 80]);
    expect(cornerOf('a')).toEqual([10, 10]);
    await drag([20, 20], [45, 119]);
    expect([cornerOf('a'), app.view.root.children.map(({ props }) => props.name)]).toEqual([
      [35, 50],
      ['b', 'a'],
    ]);
  });

  it('closes by its button or Escape, and tells a variable', async () => {
    const { app, tap, keys, cornerOf } = await startControls(
      [window('w', 10, { closable: true, visible: { bind: 'open' }, children: [at('Button', 'b', [5, 5, 20, 20])] })],
      { messages, variables: { open: { type: 'boolean', initial: true } } },
    );
    expect(cornerOf('b')).toEqual([15, 35]);
    for (const close of [() => tap(80, 20), () => keys('Tab', 'Escape'), () => keys('Tab', 'Enter')]) {
      app.model.set('open', true);
      await close();
      expect(app.model.get('open')).toBe(false);
    }
  });
});

describe('a modal window', () => {
  const modal = (props) =>
    at('Modal', 'm', [0, 0, 160, 120], {
      windowWidth: 80,
      windowHeight: 60,
      children: [at('Button', 'inside', [0, 0, 30, 30])],
      ...props,
    });

  it('keeps touches from what lies behind, and closes by its shade only if it may', async () => {
    const { tap, keys, listen, props, widget } = await startControls([behind, modal()]);
    const [outer, inner] = [listen('behind', 'click'), listen('inside', 'click')];
    await tap(5, 5);
    await tap(45, 35);
    await keys('Escape');
    widget('m').set({ dismissible: true });
    await tap(110, 80);
    expect([outer, inner, props('m').visible]).toEqual([[], ['click'], true]);
    await tap(5, 5);
    expect([outer, props('m').visible]).toEqual([[], false]);
  });

  it('has handles that place and size its window in the designer', () => {
    const [position, size] = Modal.handles(modal({ windowY: 10 }));
    expect([position.x, position.y, size.x, size.y]).toEqual([40, 10, 120, 70]);
    expect(size.moveTo(130, 75)).toEqual({ windowWidth: 100, windowHeight: 65 });
  });

  it('keeps the focus while it is open, gives it back, and can be opened again', async () => {
    const interactions = [{ on: { event: 'click', of: 'behind' }, do: [{ action: 'show', widget: 'm' }] }];
    const { encoder, focused, widget } = await startControls([behind, modal({ visible: false, closable: true })], {
      interactions,
    });
    await encoder(1, 'push', 2);
    expect(focused()).toBe('inside');
    await encoder(1, 'push');
    expect(focused()).toBe('behind');
    await encoder('push');
    expect(widget('inside').isShown).toBe(true);
  });
});

describe('a message box', () => {
  const box = (props) =>
    at('MessageBox', 'm', [0, 0, 160, 120], { message: 'title', confirmLabel: 'yes', cancelLabel: 'no', ...props });

  it('answers by touch, keys or encoder, and starts on the harmless button', async () => {
    const { tap, keys, encoder, listen, widget } = await startControls([box()], { messages });
    const heard = listen('m', 'confirm', 'cancel');
    for (const answer of [
      () => tap(120, 70),
      () => tap(40, 70),
      () => keys('Tab', 'Enter'),
      () => encoder(1, 'push'),
      () => keys('Escape'),
    ]) {
      widget('m').set({ visible: true });
      await answer();
      expect(widget('m').isShown).toBe(false);
    }
    expect(heard).toEqual(['confirm', 'cancel', 'cancel', 'confirm', 'cancel']);
  });

  it('keeps its button on the screen under a long message, which scrolls, and cannot be escaped without an answer', async () => {
    const { tap, drag, keys, listen, widget } = await startControls(
      [box({ message: 'long', cancelLabel: undefined })],
      { messages },
    );
    const heard = listen('m', 'confirm', 'cancel');
    await drag([80, 60], [80, 20]);
    expect(widget('m').view.props.scrollY).toBe(40);
    await keys('Escape');
    await tap(80, 100);
    expect(heard).toEqual(['confirm']);
  });
});

describe('a menu', () => {
  const entries = [
    { label: 'a' },
    { id: 'off', label: 'b', enabled: false },
    { label: 'more', entries: [{ id: 'deep', label: 'b' }] },
  ];
  const menu = (props) => at('Menu', 'm', [0, 0, 100, 70], { entries, rowHeight: 20, ...props });

  it('chooses entries and walks through submenus by touch', async () => {
    const { tap, listen } = await startControls([menu()], { messages });
    const heard = listen('m', 'select');
    for (const row of [1, 2, 1, 0, 0]) await tap(50, 15 + 20 * row);
    expect(heard).toEqual(['select deep', 'select a']);
  });

  it('does the same by encoder and by keys', async () => {
    const { encoder, keys, listen } = await startControls([menu()], { messages });
    const heard = listen('m', 'select');
    await encoder(1, 1, 'push', 'push', -1, 'push');
    await keys('ArrowRight', 'ArrowLeft', 'ArrowUp', 'Enter');
    expect(heard).toEqual(['select deep', 'select a']);
  });

  it('closes as a popup: after a choice, on Escape, and at a touch elsewhere, which does nothing more', async () => {
    const { tap, keys, listen, widget } = await startControls([behind, menu({ popup: true })], { messages });
    const [heard, clicks] = [listen('m', 'select', 'close'), listen('behind', 'click')];
    for (const close of [() => tap(50, 15), () => keys('Escape'), () => tap(150, 100)]) {
      widget('m').set({ visible: true });
      await close();
    }
    expect([heard, clicks]).toEqual([['close false', 'select a', 'close false', 'close false'], []]);
  });
});
