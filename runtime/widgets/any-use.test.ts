import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WIDGETS } from '../../schema/widgets';
import { at, startControls } from '../../test/support/controls';
import { pngOf } from '../../test/support/projects';
import { landscape } from '../../test/support/sheets';

// Bindings, animations and code reach values that no file could hold, such as a negative or fractional width.
const anyNumber = fc.oneof(
  fc.integer({ min: -5, max: 60 }),
  fc.integer({ min: -4000, max: 4000 }).map((tenths) => tenths / 10),
  fc.constantFrom(0, 1, NaN, Infinity, -Infinity, 1e-9, 1e12, -1e12),
);

function valuesOf(field) {
  switch (field.kind) {
    case 'number':
      return anyNumber;
    case 'boolean':
      return fc.boolean();
    case 'string':
    case 'scalar':
      return fc.constantFrom('', 'a', 'שלום 12');
    case 'color':
      return fc.constantFrom('accent', 'transparent', '#00ff0080');
    case 'choice':
      return fc.constantFrom(...field.options);
    case 'list':
      return valuesOf(field.item) && fc.array(valuesOf(field.item), { maxLength: 5 });
    case 'object':
      return recordOf(field.fields);
    case 'variant':
      return fc.oneof(
        ...Object.entries(field.cases).map(([name, { fields }]) =>
          recordOf(fields).map((rest) => ({ [field.tag]: name, ...rest })),
        ),
      );
    default:
      return { image: fc.constantFrom('solid', 'holed'), text: fc.constant('label') }[field.to];
  }
}

function recordOf(fields) {
  const entries = Object.entries(fields).filter(([, field]) => valuesOf(field));
  const requiredKeys = entries.filter(([, { required }]) => required).map(([key]) => key);
  return fc.record(Object.fromEntries(entries.map(([key, field]) => [key, valuesOf(field)])), { requiredKeys });
}

const KEYS = 'Tab Shift+Tab Enter Escape ArrowUp ArrowDown ArrowLeft ArrowRight PageDown Home End Backspace 7'.split(
  ' ',
);
const [x, y] = [fc.integer({ min: -5, max: 165 }), fc.integer({ min: -5, max: 125 })];
const size = fc.oneof(fc.constantFrom(0, 1, 9, 60, 150), anyNumber);
const anyInput = fc.oneof(
  fc.tuple(fc.constantFrom('pointerDown', 'pointerMove', 'pointerUp', 'pointerCancel', 'tap'), x, y),
  fc.tuple(fc.constantFrom('pointerDown', 'pointerMove', 'tap'), x, y),
  fc.tuple(fc.constant('pressKey'), fc.constantFrom(...KEYS)),
  fc.tuple(fc.constantFrom('turnEncoder', 'pressEncoder'), fc.integer({ min: -7, max: 7 })),
);

function stepsFor({ fields, commands = {} }) {
  const properties = Object.entries(fields).flatMap(
    ([key, field]) => valuesOf(field)?.map((value) => ({ [key]: value })) ?? [],
  );
  const rare = fc.oneof(
    fc.tuple(fc.constant('set'), fc.oneof(fc.record({ width: size }), fc.record({ height: size }))),
    fc.tuple(fc.constant('set'), fc.record({ visible: fc.boolean() })),
    fc.tuple(fc.constant('setLanguage'), fc.constantFrom('en', 'he')),
    fc.tuple(fc.constantFrom('remove', 'putBack')),
    fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 30 })),
    fc.tuple(fc.constant('command'), fc.constantFrom('focus', 'cancelAnimations', ...Object.keys(commands)), anyNumber),
  );
  const change = fc.tuple(fc.constant('set'), fc.oneof(...properties));
  return fc.array(fc.oneof(anyInput, anyInput, change, change, rare), { minLength: 16, maxLength: 16 });
}

const children = [
  at('Switch', 'switch', [4, 4, 100, 30]),
  at('Slider', 'slider', [4, 50, 100, 30]),
  at('TextField', 'field', [4, 150, 200, 30]),
];
const EXTRAS = {
  AnimatedImage: { frames: ['solid', 'holed'], frameInterval: 20 },
  Container: { layout: 'grid', cached: true },
  Image: { image: 'holed' },
  Menu: {
    entries: [{ label: 'label', entries: [{ label: 'label' }, { label: 'label', entries: [] }] }, { enabled: false }],
    rowHeight: 24,
  },
  Modal: { windowWidth: 120, windowHeight: 100, movable: true },
  Pages: { circular: true },
  ScrollView: { orientation: 'both' },
  SlideMenu: { closeAfter: 400, easing: 'backOut' },
  Snapshot: { source: 'other' },
  Text: { autoSize: 'both' },
  TextureMapper: { image: 'holed' },
};
const surroundings = {
  settings: { languages: [{ id: 'en' }, { id: 'he' }] },
  messages: { label: { en: 'Label', he: 'תווית' } },
  files: {
    'assets/images/solid.png': landscape(),
    'assets/images/holed.png': pngOf(12, 20, (x, y) => [255, x * 20, 0, x > 2 && y > 2 ? 255 : 90]),
  },
};

function widgetOf(type) {
  const [{ properties, texts = {} }] = WIDGETS[type].presets;
  const labels = Object.keys(texts).flatMap((path) => (path.includes('.') ? [] : [[path, 'label']]));
  return at(type, 'it', [5, 5, 150, 100], {
    mirror: true,
    ...properties,
    ...Object.fromEntries(labels),
    ...EXTRAS[type],
    ...(WIDGETS[type].hasChildren && { children }),
  });
}

// A QR code reports what it cannot show. An error in the app fails the tick in which it happens.
const types = Object.keys(WIDGETS).filter((type) => type !== 'QrCode');

it.each(types)('a %s takes any values and input, and draws what a full redraw without culling does', async (type) => {
  const { app, headless, widget } = await startControls(
    [
      at('Image', 'behind', [0, 0, 160, 120], { image: 'solid', fit: 'tile' }),
      at('Image', 'loader', [0, 0, 0, 0], { image: 'holed' }),
      at('NumberField', 'other', [0, 100, 60, 20]),
      widgetOf(type),
      at('Keyboard', 'keys', [0, 70, 160, 50], { visible: false, preview: true }),
    ],
    surroundings,
  );
  const [tried, { root }] = [widget('it'), app.view];
  const designed = { ...tried.props };
  const reported = [];
  for (const [event, { value }] of Object.entries(WIDGETS[type].events ?? {}))
    if (value === 'number' && WIDGETS[type].category !== 'Indicators') tried.on(event, (each) => reported.push(each));
  const own = {
    tap: (...point) => app.pointerDown(...point) ?? app.pointerUp(...point),
    wait: (ticks) => Array.from({ length: ticks }, () => app.tick()),
    set: (changes) => tried.set(changes),
    command: (name, value) => tried[name](value),
    remove: () => root.remove(tried),
    putBack: () => root.insert(3, tried),
  };
  for (const steps of fc.sample(stepsFor(WIDGETS[type]), Number(process.env.RUNS ?? 8))) {
    const failure = `after ${fc.stringify(steps)}`;
    for (const [name, ...values] of steps) {
      (own[name] ?? app[name]).call(app, ...values);
      await headless.wait();
      const incremental = app.framebuffer.bytes.slice();
      app.compositor.renderer.culling = false;
      root.invalidate();
      app.render();
      app.compositor.renderer.culling = true;
      if (Buffer.compare(incremental, app.framebuffer.bytes) !== 0) expect.fail(`stale pixels at ${name} ${failure}`);
    }
    expect(
      reported.find((value) => !Number.isFinite(value)),
      failure,
    ).toBeUndefined();
    own.putBack();
    tried.set({ ...Object.fromEntries(Object.keys(tried.props).map((key) => [key, undefined])), ...designed });
  }
});
