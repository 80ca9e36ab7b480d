import { describe, expect, it } from 'vitest';
import { asciiOf, differingPixels } from '../../../test/support/pictures';
import { startProject } from '../../../test/support/projects';

/** A screen in one colour, with a mark in its top left corner. */
const screen = (background, mark) => ({
  background,
  widgets: [{ type: 'Box', name: 'mark', width: 1, height: 1, color: mark }],
});
const screens = { Home: screen('#ff0000', '#000000'), Next: screen('#0000ff', '#ffffff'), Third: {} };
const linear = { duration: 1000, easing: 'linear' };

async function halfway(options, andBack = false) {
  const { headless, app } = await startProject({ screens, display: { width: 4, height: 2 } });
  app.goTo('Next', { ...linear, ...options });
  if (andBack) {
    await headless.wait(1000);
    app.goBack();
  }
  await headless.wait(500);
  return asciiOf(app.framebuffer).join('/');
}

describe('a transition', () => {
  it.each([
    ['slide', 'left', 'RR#B/RRBB'],
    ['slide', 'right', 'BB.R/BBRR'],
    ['slide', 'up', 'RRRR/#BBB'],
    ['slide', 'down', 'BBBB/.RRR'],
    ['cover', 'left', '.R#B/RRBB'],
    ['cover', 'right', 'BBRR/BBRR'],
    ['cover', 'up', '.RRR/#BBB'],
    ['cover', 'down', 'BBBB/RRRR'],
    ['wipe', 'left', '.RBB/RRBB'],
    ['wipe', 'right', '#BRR/BBRR'],
    ['wipe', 'up', '.RRR/BBBB'],
    ['wipe', 'down', '#BBB/RRRR'],
  ])('%s %s looks the same halfway there and halfway back', async (transition, direction, picture) => {
    expect(await halfway({ transition, direction })).toBe(picture);
    expect(await halfway({ transition, direction }, true)).toBe(picture);
  });

  it('goes the other way between mirrored screens in a right-to-left language', async () => {
    const { headless, app } = await startProject({
      screens: { Home: { background: '#ff0000', mirror: true }, Next: { background: '#0000ff', mirror: true } },
      display: { width: 4, height: 1 },
      settings: { languages: [{ id: 'ar' }] },
    });
    app.goTo('Next', { ...linear, transition: 'slide' });
    await headless.wait(500);
    expect(asciiOf(app.framebuffer)).toEqual(['BBRR']);
  });

  it.each([0, 90])('fades between the two finished pictures, at a rotation of %i', async (rotation) => {
    // Too large for one strip.
    const display = { width: 400, height: 300, rotation };
    const box = (name, x, color) => ({ type: 'Box', name, x, y: 90, width: 200, height: 200, color });
    const Next = { background: '#0000ff', widgets: [box('under', 20, '#00ff00'), box('over', 120, '#ffffff80')] };
    const { headless, app } = await startProject({ screens: { ...screens, Next }, display });
    const before = app.framebuffer.toRgba();
    app.goTo('Next', { ...linear, transition: 'fade' });
    await headless.wait(500);
    const between = app.framebuffer.toRgba();
    await headless.arrive();
    const mixed = app.framebuffer.toRgba().map((after, at) => (after * 128 + before[at] * 127) / 255);
    expect(differingPixels(between, mixed)).toBe(0);
  });

  it('uncovers half of the blocks in half of the time', async () => {
    const { headless, app } = await startProject({ screens: { ...screens, Next: { background: '#0000ff' } } });
    app.goTo('Next', { transition: 'block', duration: 1000 });
    await headless.wait(500);
    expect(asciiOf(app.framebuffer).join('').replace(/[^B]/g, '')).toHaveLength((160 * 120) / 2);
  });

  it.each(['slide', 'cover', 'wipe', 'block', 'fade'])(
    '%s gives the same frames with every buffer strategy as a full redraw does',
    async (transition) => {
      const runs = await Promise.all(
        ['single', 'single', 'double', 'partial'].map((buffers) => startProject({ screens, display: { buffers } })),
      );
      for (const { app } of runs) app.goTo('Next', { transition, duration: 100 });
      for (let tick = 0; tick < 7; tick++) {
        runs[0].app.stage.invalidate(0, 0, 160, 120);
        for (const { headless } of runs) await headless.wait();
        const [whole, ...others] = runs.map(({ app }) => app.framebuffer.toRgba());
        expect(others.map((frame) => differingPixels(frame, whole))).toEqual([0, 0, 0]);
      }
    },
  );

  it('takes no input, stops the old screen, and holds the next change back until it is over', async () => {
    const calling = (on, handler) => ({ on, do: [{ action: 'call', handler }] });
    const { headless, app, calls } = await startProject({
      screens: {
        Home: {
          interactions: [calling({ event: 'timer', every: 50 }, 'oldTimer'), calling({ event: 'tearDown' }, 'left')],
        },
        Next: { interactions: ['setUp', 'afterTransition', 'tap'].map((event) => calling({ event }, event)) },
        Third: {},
      },
    });
    app.goTo('Next', { transition: 'slide' });
    await headless.wait(100);
    await headless.tap(150, 10);
    app.goTo('Third');
    await headless.wait(100);
    expect([app.screen, calls.flat()]).toEqual(['Next', ['onLeft', 'onSetUp']]);
    await headless.wait(100);
    expect([app.screen, calls.flat()]).toEqual(['Third', ['onLeft', 'onSetUp', 'onAfterTransition']]);
  });
});

describe('going back', () => {
  async function wayBackAfter(...journeys) {
    const { headless, app } = await startProject({ screens });
    for (const [name, options] of journeys) {
      app.goTo(name, options);
      await headless.wait();
    }
    const way = [];
    while (app.canGoBack) {
      app.goBack();
      await headless.wait();
      way.push(app.screen);
    }
    return way;
  }

  it('retraces the way', async () => {
    expect(await wayBackAfter(['Next'], ['Third'])).toEqual(['Next', 'Home']);
  });

  it('skips a screen that was not to be remembered', async () => {
    expect(await wayBackAfter(['Next'], ['Third', { remember: false }])).toEqual(['Home']);
  });

  it('returns the focus to the widget that had it', async () => {
    const widgets = ['a', 'b'].map((name) => ({ type: 'Box', name }));
    const interactions = widgets.map(({ name }) => ({
      on: { event: 'tap', of: name },
      do: [{ action: 'goTo', screen: 'Next' }],
    }));
    const { headless, app } = await startProject({ screens: { ...screens, Home: { widgets, interactions } } });
    for (const key of ['Tab', 'Tab', 'Enter']) await headless.pressKey(key);
    app.goBack();
    await headless.wait();
    expect([app.screen, app.focused.props.name]).toEqual(['Home', 'b']);
  });

  it('forgets a round trip', async () => {
    expect(await wayBackAfter(['Next'], ['Third'], ['Next'], ['Next'])).toEqual(['Home']);
    expect(await wayBackAfter(['Next'], ['Home'])).toEqual([]);
  });
});
