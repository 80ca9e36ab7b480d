const key = (name, ...actions) => ({ on: { event: 'key', key: name }, do: actions });
const count = (variable) => ({ action: 'add', variable });
const counting = (variable, on) => ({ on, do: [count(variable)] });
const button = (name, x, y) => ({ type: 'Button', name, x, y, width: 40, height: 20 });
const whole = { width: 160, height: 120 };

export const COUNTERS = ['menus', 'starts', 'beneath', 'keys', 'screenKeys', 'ticks', 'swipes', 'rests', 'answers'];

/** Two screens under a header, an alarm and a screen saver. */
export const LAYERED = {
  variables: {
    ...Object.fromEntries(COUNTERS.map((name) => [name, { type: 'number' }])),
    alarm: { type: 'boolean' },
    asleep: { type: 'boolean' },
  },
  messages: { now: '{time}', home: 'Home', other: 'Other' },
  texts: { now: { wildcards: { time: { type: 'time', pattern: 'HH:mm:ss' } } } },
  screens: {
    Home: {
      background: '#0000ff',
      widgets: [button('start', 10, 60), button('covered', 70, 0), button('twin', 60, 60)],
      interactions: [
        counting('starts', { event: 'click', of: 'start' }),
        counting('beneath', { event: 'click', of: 'covered' }),
        counting('screenKeys', { event: 'key', key: 'k' }),
        counting('starts', { event: 'swipe', direction: 'up' }),
        key('n', { action: 'goTo', screen: 'App', transition: 'slide', duration: 500 }),
      ],
    },
    // Its classes must not clash with those of the app layer.
    App: { background: '#00ff00', interactions: [counting('screenKeys', { event: 'key', key: 'k' })] },
    AppLayer: {},
  },
  layers: {
    app: {
      widgets: [
        { type: 'Box', name: 'bar', width: 160, height: 20, color: '#ff0000' },
        {
          type: 'Text',
          name: 'title',
          width: 60,
          height: 20,
          text: { expr: "$screen == 'Home' ? 'home' : 'other'" },
        },
        button('menu', 120, 0),
        { ...button('twin', 120, 100), visible: false },
        {
          type: 'Text',
          name: 'time',
          y: 98,
          width: 90,
          height: 22,
          text: 'now',
          wildcards: { time: { bind: '$now' } },
        },
        {
          type: 'Modal',
          name: 'saver',
          ...whole,
          shadeColor: '#000000',
          windowWidth: 0,
          windowHeight: 0,
          visible: false,
        },
        {
          type: 'Modal',
          name: 'warning',
          ...whole,
          windowWidth: 60,
          windowHeight: 40,
          visible: { bind: 'alarm' },
          children: [button('ok', 0, 0)],
        },
      ],
      states: [{ name: 'asleep', when: { expr: 'asleep' }, set: { saver: { visible: true } } }],
      interactions: [
        counting('menus', { event: 'click', of: 'menu' }),
        counting('answers', { event: 'click', of: 'ok' }),
        counting('keys', { event: 'key', key: 'k' }),
        counting('ticks', { event: 'timer', every: 100 }),
        counting('swipes', { event: 'swipe', direction: 'down' }),
        {
          on: { event: 'idle', after: 2000 },
          do: [count('rests'), { action: 'set', variable: 'asleep', value: true }],
        },
        { on: { event: 'wake' }, do: [{ action: 'set', variable: 'asleep', value: false }] },
      ],
    },
  },
};
