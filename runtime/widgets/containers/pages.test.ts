import { describe, expect, it } from 'vitest';
import { at, startControls } from '../../../test/support/controls';

describe('pages', () => {
  const page = (index) =>
    at('Container', `p${index}`, [0, 0, 160, 120], { children: [at('Button', `b${index}`, [0, 0, 160, 60])] });
  const start = (props, description) =>
    startControls([at('Pages', 'pages', [0, 0, 160, 120], { children: [0, 1, 2].map(page), ...props })], description);

  it('turn by a long drag or a short flick, and fall back from a short drag', async () => {
    const { drag, flick, wait, listen, cornerOf } = await start();
    const [heard, clicks] = [listen('pages', 'change', 'settle'), listen('b0', 'click')];
    for (const swipe of [
      () => drag([120, 30], [90, 30]),
      () => drag([120, 30], [60, 30]),
      () => flick([120, 90], [90, 90]),
      () => flick([120, 90], [10, 90]),
    ]) {
      await swipe();
      await wait(300);
    }
    expect(heard).toEqual(['settle 0', 'change 1', 'settle 1', 'change 2', 'settle 2', 'settle 2']);
    expect([cornerOf('p2'), clicks]).toEqual([[0, 0], []]);
  });

  it('come round again if they are circular, also when vertical', async () => {
    const { app, wait, props, cornerOf } = await start({ circular: true, orientation: 'vertical' });
    app.pointerDown(80, 10);
    app.pointerMove(80, 80);
    expect([cornerOf('p0'), cornerOf('p2')]).toEqual([
      [0, 70],
      [0, -50],
    ]);
    app.pointerUp(80, 80);
    await wait(300);
    expect([props('pages').page, cornerOf('p2')]).toEqual([2, [0, 0]]);
  });

  it('follow a variable, as tabs that cannot be swiped', async () => {
    const { app, drag, wait, cornerOf } = await start(
      { swipeable: false, page: { bind: 'tab' } },
      { variables: { tab: { type: 'number', initial: 1 } } },
    );
    await drag([150, 90], [10, 90]);
    expect(cornerOf('p1')).toEqual([0, 0]);
    app.model.set('tab', 2);
    await wait(300);
    expect(cornerOf('p2')).toEqual([0, 0]);
  });

  it('turn by keys and the encoder, and offer the focus only the page that is shown', async () => {
    const { keys, encoder, wait, props, focused } = await start();
    await keys('Tab', 'ArrowRight');
    await encoder('push', 5, 'push');
    await wait(300);
    await encoder(1);
    expect([props('pages').page, focused()]).toEqual([2, 'b2']);
  });

  it('show the focus ring though they fill the screen', async () => {
    const { keys, colorAt } = await start();
    const before = colorAt(0, 90);
    await keys('Tab');
    expect(colorAt(0, 90)).not.toBe(before);
  });

  it('can lose a page', async () => {
    const { app, widget, cornerOf } = await start();
    app.view.root.add(widget('p0'));
    widget('pages').remove(widget('p1'));
    expect([widget('pages').members, cornerOf('p2')]).toEqual([[widget('p2')], [0, 0]]);
  });
});

describe('a slide menu', () => {
  const menu = (props) =>
    at('SlideMenu', 'm', [0, 0, 100, 120], {
      shownWhenClosed: 20,
      children: [at('Button', 'inside', [0, 0, 60, 40])],
      ...props,
    });
  const start = (props) => startControls([at('Button', 'behind', [0, 0, 160, 120]), menu(props)]);

  it.each([
    ['right', [10, 60], [-80, 0], [-5, 0]],
    ['left', [90, 60], [80, 0], [5, 0]],
    ['down', [50, 10], [0, -100], [0, -5]],
    ['up', [50, 110], [0, 100], [0, 5]],
  ])('opens %s at a tap on its handle', async (direction, handle, closed, open) => {
    const { tap, wait, cornerOf, listen } = await start({
      direction,
      hiddenWhenOpen: 5,
      children: [at('Box', 'inside', [0, 0, 5, 5])],
    });
    const heard = listen('m', 'toggle', 'settle');
    expect(cornerOf('inside')).toEqual(closed);
    await tap(...handle);
    await wait(300);
    expect([cornerOf('inside'), heard]).toEqual([open, ['toggle true', 'settle true']]);
  });

  it('lets touches through only where its panel is not, and can be dragged', async () => {
    const { tap, drag, wait, listen, props } = await start();
    const clicks = listen('behind', 'click');
    await tap(50, 80);
    await drag([10, 80], [30, 80]);
    await wait(300);
    expect(props('m').open).toBe(false);
    await drag([10, 80], [70, 80]);
    await wait(300);
    await tap(50, 80);
    expect([props('m').open, clicks]).toEqual([true, ['click']]);
  });

  it('closes once it has not been used for a while', async () => {
    const { tap, wait, props, widget } = await start({ open: true, closeAfter: 300 });
    await wait(200);
    await tap(20, 20);
    await wait(200);
    widget('m').restartTimer();
    await wait(200);
    expect(props('m').open).toBe(true);
    await wait(150);
    expect(props('m').open).toBe(false);
  });

  it('keeps the focus out until a key opens it', async () => {
    const { keys, focused, props } = await start();
    await keys('Tab', 'Tab', 'Tab');
    expect(focused()).toBe('behind');
    await keys('Tab', 'Enter', 'Tab');
    expect(focused()).toBe('inside');
    await keys('Escape');
    expect([focused(), props('m').open]).toEqual(['m', false]);
  });
});

it('reveals a widget at once through every container that hides it', async () => {
  const view = at('ScrollView', 'view', [0, 0, 100, 80], { children: [at('Box', 'wanted', [10, 400, 20, 20])] });
  const pages = at('Pages', 'pages', [0, 0, 100, 80], { children: [at('Box', 'first', [0, 0, 5, 5]), view] });
  const menu = at('SlideMenu', 'menu', [0, 0, 130, 80], { children: [pages] });
  const modal = at('Modal', 'modal', [0, 0, 160, 120], { visible: false, windowX: 5, windowY: 5, children: [menu] });
  const { widget, cornerOf } = await startControls([modal]);
  widget('wanted').reveal(false);
  expect([widget('wanted').isShown, cornerOf('wanted')]).toEqual([true, [15, 65]]);
});
