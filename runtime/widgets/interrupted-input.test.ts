// Seeded: begins input on each kind of widget, disturbs it at any moment, and lets the finger go on.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WIDGETS } from '../../schema/widgets';
import { at, startControls } from '../../test/support/controls';

const RUNS = Number(process.env.RUNS ?? 40);
const bind = (name) => ({ bind: name });
const names = Array.from({ length: 12 }, (_, index) => `n${index}`);
const enabled = bind('enabled');
const chooser = { items: bind('names'), selected: bind('number'), enabled };
const ranged = { value: bind('number'), max: bind('limit'), enabled };
const tall = [at('Box', 'a', [0, 0, 100, 400]), at('Box', 'b', [0, 0, 9, 9]), at('Box', 'c', [0, 0, 9, 9])];

const SUBJECTS = [
  ['Button', { enabled }],
  ['Button', { enabled, behavior: 'repeat', repeatDelay: 50, repeatInterval: 30 }],
  ['Button', { enabled, behavior: 'toggle', checked: bind('on') }],
  ['Switch', { enabled, checked: bind('on') }],
  ['CheckBox', { enabled, checked: bind('on') }],
  ['RadioButton', { enabled, checked: bind('on') }],
  ['Slider', ranged],
  ['NumberField', ranged],
  ['TextField', { enabled, value: bind('text') }],
  ['Keyboard', { enabled }],
  ['Scrollbar', { enabled, value: bind('number'), total: bind('limit'), pageSize: 2 }],
  ['DropDown', { ...chooser, rowHeight: 20 }],
  ['ListBox', { ...chooser, rowHeight: 20 }],
  ['ScrollList', { ...chooser, itemSize: 20 }],
  ['ScrollWheel', { ...chooser, itemSize: 20 }],
  ['ScrollWheel', { ...chooser, itemSize: 20, circular: true }],
  ['Menu', { entries: [{ label: 'label' }, { label: 'label' }], rowHeight: 24 }],
  ['Pages', { page: bind('number'), children: tall, threshold: 20 }],
  ['ScrollView', { scrollY: bind('number'), children: tall }],
  ['SlideMenu', { open: bind('on'), shownWhenClosed: 60 }],
  ['Window', { closable: true, titleBarHeight: 60 }],
];
const VALUES = { number: 2, on: false, text: 'abc' };
const SURROUNDINGS = { enabled: true, shown: true, page: 0, alarm: false, limit: 12, names };
/** The events by which a widget tells the app to act. */
const COMMITS = ['click', 'toggle', 'change', 'release', 'submit', 'select', 'keyPress', 'close', 'tap'];

const typeOf = (initial) => (Array.isArray(initial) ? { type: 'list', of: 'string' } : { type: typeof initial });
const variablesOf = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, initial]) => [name, { ...typeOf(initial), initial }]));

const point = fc.tuple(fc.integer({ min: 0, max: 99 }), fc.integer({ min: 0, max: 59 }));
const move = point.map((to) => ['pointerMove', ...to]);
const wait = fc.constantFrom(1, 2, 8).map((ticks) => ['wait', ticks]);
const key = fc.constantFrom('7', '3', 'Enter', 'ArrowUp', 'ArrowDown').map((name) => ['pressKey', name]);
const turn = fc.constantFrom(-2, 1, 3).map((steps) => ['turnEncoder', steps]);
const some = (...steps) => fc.array(fc.oneof(...steps), { maxLength: 3 });
const down = point.map((where) => [['pointerDown', ...where]]);
const up = fc.constant([['up']]);
const joined = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());

const beginnings = fc.oneof(
  joined(down, some(wait)),
  joined(down, some(move, wait)),
  joined(down, some(move), up),
  joined(down, up, some(key), some(wait)),
  joined(down, up, down),
  joined(fc.constant([['focus'], ['pressEncoder']]), some(turn, key)),
);
/** Nothing here begins new input. */
const endings = joined(some(move, wait), up, fc.constant([['wait', 70]]));

function player(app) {
  let finger = [0, 0];
  const own = {
    wait: (ticks) => Array.from({ length: ticks }, () => app.tick()),
    up: () => app.pointerUp(...finger),
    focus: () => app.view.widgets.get('it').focus(),
  };
  return (steps) => {
    for (const [name, ...values] of steps) {
      if (name.startsWith('pointer')) finger = values;
      (own[name] ?? app[name]).call(app, ...values);
      app.tick();
    }
  };
}

async function startSubject(type, props) {
  const form = at('Container', 'form', [0, 0, 160, 120], {
    visible: bind('shown'),
    children: [at(type, 'it', [0, 0, 100, 60], props)],
  });
  const started = await startControls(
    [
      at('Pages', 'book', [0, 0, 160, 120], {
        page: bind('page'),
        swipeable: false,
        children: [form, at('Box', 'other', [0, 0, 9, 9])],
      }),
      at('MessageBox', 'box', [0, 0, 160, 120], { visible: bind('alarm'), message: 'label', shadeColor: '#000000' }),
      at('Keyboard', 'keys', [0, 70, 160, 50], { visible: false }),
    ],
    { messages: { label: 'Hot' }, variables: variablesOf({ ...VALUES, ...SURROUNDINGS }), screens: { Away: {} } },
  );
  const { app, headless } = started;
  const reset = async () => {
    app.goTo('Away');
    app.tick();
    for (const [name, value] of Object.entries({ ...VALUES, ...SURROUNDINGS })) app.model.set(name, value);
    app.goTo('Home');
    await headless.wait();
  };
  return { ...started, reset, play: player(app) };
}

const byVariable = (name, value) => (app) => {
  app.model.set(name, value);
  return () => app.model.reset(name);
};
/** Each gives a function that undoes it. */
const DISTURBANCES = {
  dialog: byVariable('alarm', true),
  hidden: byVariable('shown', false),
  page: byVariable('page', 1),
  disabled: byVariable('enabled', false),
  removed(app) {
    const [form, subject] = ['form', 'it'].map((name) => app.view.widgets.get(name));
    form.remove(subject);
    return () => form.add(subject);
  },
  screen(app) {
    app.goTo('Away');
    return () => undefined;
  },
};

it('tries every input', () => {
  const inputs = Object.keys(WIDGETS).filter((type) => WIDGETS[type].category === 'Inputs');
  expect(inputs.length).toBeGreaterThan(5);
  expect(inputs.filter((type) => !SUBJECTS.some(([tried]) => tried === type))).toEqual([]);
});

it.each(SUBJECTS)('a %s commits nothing once it is disturbed (%#)', async (type, props) => {
  const { app, headless, widget, listen, reset, play } = await startSubject(type, props);
  const values = () => Object.keys(VALUES).map((name) => app.model.get(name));
  app.model.set('alarm', true);
  await headless.wait();
  const alarmAlone = Buffer.from(app.framebuffer.bytes);
  const kinds = Object.keys(DISTURBANCES).filter((kind) => kind !== 'disabled' || props.enabled);
  const runs = fc.tuple(beginnings, fc.constantFrom(...kinds), fc.boolean(), endings);
  let usedRuns = 0;
  for (const run of fc.sample(runs, { numRuns: RUNS, seed: 13 })) {
    const [beginning, kind, isBrief, ending] = run;
    const story = fc.stringify(run);
    await reset();
    const [subject, keys] = [widget('it'), widget('keys')];
    const commits = listen('it', ...COMMITS.filter((event) => event !== 'tap' || subject.pointer));
    const touches = listen('it', 'touchStart', 'touchEnd');
    play(beginning);
    // A turn of the encoder is over at once, though the view takes a moment to get there.
    if (type === 'ScrollView' && subject.hasFocus) play([['wait', 20]]);
    const before = values();
    if (commits.splice(0).length > 0 || before.join() !== Object.values(VALUES).join()) usedRuns++;
    const undo = DISTURBANCES[kind](app);
    const underWay = [
      subject.isPressed,
      subject.isOpen,
      subject.isEditing,
      keys.props.visible,
      app.stage.focus.editing,
    ];
    expect(underWay.filter(Boolean), story).toEqual([]);
    expect(touches.length % 2, story).toBe(0);
    if (isBrief) undo();
    play(ending);
    expect([values(), commits], story).toEqual([before, []]);
    // The ring on the dialog's button would differ.
    app.stage.focus.isVisible = false;
    await headless.draw();
    if (app.model.get('alarm')) expect(alarmAlone.equals(app.framebuffer.bytes), story).toBe(true);
  }
  expect(usedRuns).toBeGreaterThan(0);
});

const FITS = {
  Slider: (limit) => [0, limit],
  NumberField: (limit) => [0, limit],
  Scrollbar: (limit) => [0, Math.max(limit - 2, 0)],
  ScrollWheel: (limit) => [0, limit - 1],
  DropDown: (limit) => [-1, limit - 1],
  ListBox: (limit) => [-1, limit - 1],
  ScrollList: (limit) => [-1, limit - 1],
};

it.each(SUBJECTS.filter(([type]) => FITS[type]))(
  'a %s and its variable agree as content changes (%#)',
  async (type, props) => {
    const { app, headless, widget, reset, play } = await startSubject(type, props);
    const runs = fc.tuple(fc.nat(9), beginnings, fc.subarray(names, { minLength: 1, maxLength: 6 }), endings);
    for (const run of fc.sample(runs, { numRuns: RUNS / 2, seed: 13 })) {
      const [start, beginning, left, ending] = run;
      const story = fc.stringify(run);
      await reset();
      app.model.set('number', start);
      play([['wait', 20], ...beginning]);
      const chosen = names[app.model.get('number')];
      app.model.set('names', left);
      app.model.set('limit', left.length);
      const { props: shown } = widget('it');
      if (props.items && left.includes(chosen)) expect(left[shown.selected], story).toBe(chosen);
      play(ending);
      await headless.draw();
      const [least, most] = FITS[type](left.length);
      const number = app.model.get('number');
      expect([number >= least && number <= most, shown.selected ?? shown.value], story).toEqual([true, number]);
      if (type !== 'ScrollWheel') continue;
      const tops = widget('it')
        .itemWidgets(number)
        .map((item) => item.toScreen({ x: 0, y: 0 }).y);
      expect(tops, story).toContain(20);
    }
  },
);

it.each([
  ['Button', {}],
  ['Switch', { checked: bind('on') }],
  ['Slider', { value: bind('level') }],
  ['NumberField', { value: bind('level') }],
  ['TextField', { value: bind('note') }],
])('a %s in a row changes no record but the one that was touched', async (type, props) => {
  const records = names.map((name) => ({ name, level: 50, note: '', on: false }));
  const fields = { name: 'string', level: 'number', note: 'string', on: 'boolean' };
  const Row = {
    width: 100,
    height: 20,
    properties: Object.fromEntries(Object.entries(fields).map(([name, type]) => [name, { type, twoWay: true }])),
    widgets: [at(type, 'input', [0, 0, 100, 20], props)],
    interactions:
      type === 'Button' ? [{ on: { event: 'click', of: 'input' }, do: [{ action: 'add', variable: 'level' }] }] : [],
  };
  const { app, headless, widget } = await startControls(
    [at('ScrollList', 'it', [0, 0, 100, 60], { itemTemplate: 'Row', items: bind('rows') })],
    { components: { Row }, variables: { rows: { type: 'list', fields, initial: records } } },
  );
  const play = player(app);
  const lists = fc.oneof(fc.subarray(names, { minLength: 6 }), fc.shuffledSubarray(names, { minLength: 10 }));
  const runs = fc.tuple(fc.nat(4), point, fc.nat(99), fc.boolean(), lists, fc.boolean());
  let edits = 0;
  for (const run of fc.sample(runs, { numRuns: RUNS, seed: 13 })) {
    const [top, [x, y], toX, types, order, isCopy] = run;
    app.model.reset('rows');
    app.goTo('Home');
    await headless.wait();
    widget('it').set({ position: top * 20 });
    const touched = names[top + Math.floor(y / 20)];
    play([['pointerDown', x, y], ...(types ? [['up'], ['pressKey', '7']] : [])]);
    const rows = order.map((name) => app.model.get('rows').find((row) => row.name === name));
    app.model.set('rows', isCopy ? structuredClone(rows) : rows);
    play([['pointerMove', toX, y], ['up'], ['pressKey', '3'], ['pressKey', 'Enter']]);
    await headless.draw();
    const edited = app.model.get('rows').filter(({ level, note, on }) => level !== 50 || note !== '' || on);
    expect(
      edited.filter(({ name }) => name !== touched),
      fc.stringify(run),
    ).toEqual([]);
    edits += edited.length;
  }
  expect(edits).toBeGreaterThan(5);
});
