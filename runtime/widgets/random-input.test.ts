import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WIDGETS } from '../../schema/widgets';
import { at, startControls } from '../../test/support/controls';
import { differingPixels } from '../../test/support/pictures';

const KEYS = [
  'Tab',
  'Shift+Tab',
  'Enter',
  'Escape',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageDown',
  'Home',
  'End',
  'Backspace',
  '7',
];
const [x, y] = [fc.integer({ min: -5, max: 165 }), fc.integer({ min: -5, max: 125 })];
const size = fc.constantFrom(0, 1, 9, 60, 150);

const step = fc.oneof(
  fc.tuple(fc.constantFrom('pointerDown', 'pointerMove', 'pointerUp', 'pointerCancel', 'tap'), x, y),
  fc.tuple(fc.constantFrom('pointerDown', 'pointerMove', 'tap'), x, y),
  fc.tuple(fc.constant('pressKey'), fc.constantFrom(...KEYS)),
  fc.tuple(fc.constantFrom('turnEncoder', 'pressEncoder'), fc.integer({ min: -7, max: 7 })),
  fc.tuple(fc.constant('setLanguage'), fc.constantFrom('en', 'he')),
  fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 40 })),
  fc.tuple(
    fc.constant('set'),
    fc.oneof(fc.record({ width: size, height: size }), fc.record({ visible: fc.boolean() }), fc.constant('designed')),
  ),
);

const children = [
  at('Switch', 'switch', [4, 4, 100, 30]),
  at('Slider', 'slider', [4, 50, 100, 30]),
  at('TextField', 'field', [4, 150, 200, 30]),
];
const EXTRAS = {
  Menu: {
    entries: [{ label: 'label', entries: [{ label: 'label' }, { label: 'label', entries: [] }] }, { enabled: false }],
    rowHeight: 24,
  },
  Modal: { windowWidth: 120, windowHeight: 100, movable: true },
  ScrollView: { orientation: 'both' },
  Pages: { circular: true },
  SlideMenu: { closeAfter: 400, easing: 'backOut' },
};

const types = Object.keys(WIDGETS).filter((type) => ['Inputs', 'Containers'].includes(WIDGETS[type].category));

it.each(types)('a %s survives any input, and leaves no stale pixel', async (type) => {
  const [{ properties, texts = {} }] = WIDGETS[type].presets;
  const labels = Object.fromEntries(
    Object.keys(texts)
      .filter((path) => !path.includes('.'))
      .map((property) => [property, 'label']),
  );
  const designed = { width: 150, height: 100, visible: true };
  const widget = at(type, 'it', [5, 5, 150, 100], {
    mirror: true,
    ...properties,
    ...labels,
    ...EXTRAS[type],
    ...(WIDGETS[type].hasChildren && { children }),
  });
  const screen = await startControls(
    [
      at('NumberField', 'other', [0, 100, 60, 20]),
      widget,
      at('Keyboard', 'keys', [0, 70, 160, 50], { visible: false, preview: true }),
    ],
    {
      settings: { languages: [{ id: 'en' }, { id: 'he' }] },
      messages: { label: { en: 'Label', he: 'תווית' } },
    },
  );
  const { app, headless } = screen;
  const own = {
    tap: (...point) => app.pointerDown(...point) ?? app.pointerUp(...point),
    wait: (ticks) => Array.from({ length: ticks }, () => app.tick()),
    set: (changes) => screen.widget('it').set(changes === 'designed' ? designed : changes),
  };
  for (const [name, ...values] of fc.sample(step, 250)) {
    (own[name] ?? app[name]).call(app, ...values);
    await headless.wait();

    const incremental = app.framebuffer.bytes.slice();
    app.view.root.invalidate();
    app.render();
    expect(Buffer.compare(incremental, app.framebuffer.bytes), `after ${name} ${JSON.stringify(values)}`).toBe(0);
  }
  expect(Object.values(screen.props('it'))).not.toContain(NaN);
});

// A property that is bound takes whatever its variable holds, which no validation has seen.
it.each(types)('a %s takes numbers that are out of range', async (type) => {
  const [{ properties }] = WIDGETS[type].presets;
  const more = { Container: { layout: 'grid' }, Menu: EXTRAS.Menu }[type];
  const widget = at(type, 'it', [5, 5, 150, 100], {
    ...properties,
    ...more,
    ...(WIDGETS[type].hasChildren && { children }),
  });
  const { app, headless, widget: named } = await startControls([widget], { messages: { label: 'Label' } });
  const tried = named('it');
  const designed = { ...tried.props };
  const before = app.framebuffer.toRgba();
  for (const [key, { kind }] of Object.entries(WIDGETS[type].fields)) {
    for (const value of kind === 'number' ? [-1, 0, 0.5, 1e9] : []) {
      tried.set({ [key]: value });
      await headless.draw();
      tried.set({ [key]: designed[key] });
    }
  }
  await headless.wait(1000);
  expect(differingPixels(before, app.framebuffer.toRgba())).toBe(0);
});
