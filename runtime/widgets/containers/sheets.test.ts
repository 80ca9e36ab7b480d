import { it } from 'vitest';
import { at } from '../../../test/support/controls';
import { expectSheet, presetsOf } from '../../../test/support/sheets';

const messages = {
  settings: 'Settings',
  sound: 'Sound',
  light: 'Light',
  lock: 'Child lock',
  timer: 'Timer',
  reset: 'Reset',
  language: 'Language',
  sure: 'Stop the wash?',
  why: 'The drum will drain before the door unlocks.',
  stop: 'Stop',
  cancel: 'Cancel',
  am: 'AM',
  pm: 'PM',
};

const tiles = (prefix, count, props = {}) =>
  Array.from({ length: count }, (_, index) =>
    at('Button', `${prefix}${index}`, [0, 0, 32, 32], {
      icon: ['play', 'pause', 'stop', 'cog'][index],
      iconSize: 18,
      ...props,
    }),
  );

const switches = (x, width) =>
  ['sound', 'light', 'lock', 'timer'].map((label, row) =>
    at('Switch', label, [x, 8 + row * 36, width, 32], { label, checked: row % 2 === 0 }),
  );

it('draws containers', () => {
  const card = { type: 'Container', color: 'surface', radius: 12, padding: 10, gap: 6 };
  return expectSheet('container', [
    {
      ...card,
      width: 150,
      height: 90,
      layout: 'row',
      justify: 'spaceBetween',
      align: 'center',
      children: tiles('a', 3),
    },
    { ...card, width: 90, height: 90, layout: 'column', align: 'stretch', children: tiles('b', 2) },
    { ...card, width: 130, height: 90, layout: 'grid', align: 'stretch', cached: true, children: tiles('c', 4) },
  ]);
});

it('draws a scroll view', () =>
  expectSheet(
    'scroll-view',
    [{ type: 'ScrollView', width: 170, height: 100, scrollY: 20, scrollbars: 'always', children: switches(0, 156) }],
    { messages },
  ));

it('draws pages, in the middle of a swipe', () => {
  const page = (icon) =>
    at('Container', icon, [4, 0, 172, 76], {
      color: 'surface',
      radius: 12,
      children: [at('Icon', `${icon}Icon`, [62, 14, 48, 48], { icon, color: 'accent' })],
    });
  return expectSheet(
    'pages',
    [{ type: 'Pages', width: 180, height: 100, page: 1, children: ['fan', 'fire', 'snowflake'].map(page) }],
    {
      prepare: ({ app }) => {
        app.pointerDown(150, 50);
        app.pointerMove(105, 50);
      },
    },
  );
});

it('draws slide menus', () => {
  const menu = { type: 'SlideMenu', height: 100 };
  return expectSheet(
    'slide-menu',
    [
      { ...menu, width: 170, open: true, children: switches(10, 130).slice(0, 2) },
      { ...menu, width: 120, direction: 'up' },
    ],
    { messages },
  );
});

it('draws windows', () => {
  const [window] = presetsOf('Window');
  const small = { ...window, width: 180, height: 128, title: 'settings' };
  return expectSheet(
    'window',
    [
      { ...small, children: switches(16, 148).slice(0, 2) },
      { ...small, width: 140, titleBarColor: 'accent', titleBarHeight: 32 },
    ],
    { messages },
  );
});

it('draws a modal window', () =>
  expectSheet(
    'modal',
    [
      {
        type: 'Modal',
        width: 260,
        height: 156,
        windowWidth: 200,
        windowHeight: 128,
        title: 'settings',
        closable: true,
        children: switches(16, 168).slice(0, 2),
      },
    ],
    { messages },
  ));

it('draws message boxes', () =>
  expectSheet(
    'message-box',
    [
      {
        type: 'MessageBox',
        width: 300,
        height: 190,
        windowWidth: 260,
        title: 'sure',
        message: 'why',
        confirmLabel: 'stop',
        cancelLabel: 'cancel',
        confirmColor: 'danger',
      },
      { type: 'MessageBox', width: 128, height: 64, message: 'lock' },
    ],
    { messages },
  ));

it('draws menus', () => {
  const entries = [
    {
      label: 'settings',
      icon: 'cog-outline',
      entries: [
        { label: 'sound', icon: 'volume-high' },
        { label: 'language', icon: 'translate' },
      ],
    },
    { label: 'timer', icon: 'timer-outline', enabled: false },
    { label: 'reset', icon: 'restore', divider: true },
  ];
  const menu = { type: 'Menu', width: 160, height: 118, rowHeight: 36, entries };
  return expectSheet('menu', [menu, menu], { messages, prepare: ({ headless }) => headless.tap(250, 30) });
});

it('draws scroll lists', () => {
  const Row = {
    width: 170,
    height: 44,
    properties: { value: { type: 'text' } },
    widgets: [
      at('Container', 'card', [0, 0, 160, 44], {
        color: 'surface',
        radius: 10,
        children: [at('CheckBox', 'box', [12, 6, 140, 32], { label: { bind: 'value' } })],
      }),
    ],
  };
  const list = { ...presetsOf('ScrollList')[0], height: 120, scrollbars: 'always' };
  return expectSheet(
    'scroll-list',
    [
      { ...list, width: 170, itemTemplate: 'Row', gap: 6, items: ['sound', 'light', 'lock', 'timer'] },
      { ...list, width: 110, selected: 1 },
    ],
    { messages, components: { Row } },
  );
});

it('draws scroll wheels', () => {
  const wheel = { ...presetsOf('ScrollWheel')[0], width: 56, height: 130, itemSize: 34 };
  return expectSheet(
    'scroll-wheel',
    [
      { ...wheel, itemCount: 12, firstNumber: 1, digits: 1, selected: 6 },
      wheel,
      { ...wheel, circular: false, options: [{ label: 'am' }, { label: 'pm' }] },
      { ...wheel, width: 170, height: 40, orientation: 'horizontal', numberStep: 5, selected: 4 },
    ],
    { messages },
  );
});
