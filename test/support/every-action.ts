const box = (name, x, more) => ({ type: 'Box', name, x, y: 10, width: 30, height: 30, color: 'accent', ...more });
const quick = { duration: 50 };
const count = { action: 'add', variable: 'count' };

/** Each is run by a key of its own, in this order, and has to change the frame, the screen or a variable. */
export const STEPS = [
  [{ action: 'hide', widget: 'box' }],
  [{ action: 'show', widget: 'box' }],
  [{ action: 'move', widget: 'box', x: 20, y: { bind: 'count' }, easing: 'backOut', ...quick }],
  [{ action: 'resize', widget: 'box', width: 40, delay: 20, ...quick, wait: true }, count],
  [{ action: 'zoom', widget: 'box', factor: 1.5, ...quick }],
  [{ action: 'fade', widget: 'box', alpha: 128, ...quick }],
  [{ action: 'animate', widget: 'box', property: 'color', to: 'danger', ...quick }],
  [{ action: 'animate', widget: 'row', property: 'level', to: 5, mode: 'add', ...quick }],
  [{ action: 'setProperty', widget: 'box', property: 'x', value: 2, mode: 'multiply' }],
  [{ action: 'setProperty', widget: 'row', property: 'tint', value: { bind: 'tint' } }],
  [{ action: 'setProperty', widget: 'label', property: 'verticalAlignment', value: 'bottom' }],
  [{ action: 'command', widget: 'box', command: 'focus' }],
  [{ action: 'wait', duration: 50 }, count],
  [{ action: 'set', variable: 'title', value: 'bye' }],
  [{ action: 'set', variable: 'tint', value: '#123456' }],
  [{ action: 'add', variable: 'level', amount: { bind: 'rooms', count: true } }],
  [{ action: 'toggle', variable: 'on' }],
  [{ action: 'animateVariable', variable: 'level', to: 30, ...quick }],
  [{ action: 'reset', variable: 'level' }],
  [{ action: 'factoryReset' }],
  [{ action: 'append', variable: 'rooms', fields: { heat: { bind: 'count' } } }],
  [{ action: 'append', variable: 'names', value: 'x' }],
  [{ action: 'removeAt', variable: 'rooms', index: 0 }],
  [{ action: 'run', widget: 'row', name: 'jump', value: 9 }],
  [{ action: 'run', name: 'own', value: 'hello' }],
  [{ action: 'call', handler: 'save', value: { bind: 'title' }, note: 'Saves.' }, count],
  [{ action: 'play', timeline: 'pulse' }],
  [{ action: 'stop', timeline: 'pulse' }],
  [{ action: 'setLanguage', language: 'de' }],
  [{ action: 'setTheme', theme: 'dark' }],
  [{ action: 'goTo', screen: 'Second', transition: 'cover', direction: 'up', ...quick }],
];

/** A project with every trigger and action; its screen is `Actions`. */
export const EVERY_ACTION = {
  settings: { languages: [{ id: 'en' }, { id: 'de' }], input: { fingerSize: 10 } },
  messages: { hello: { en: 'Hello', de: 'Hallo' }, bye: { en: 'Bye', de: 'Tschüss' } },
  themes: { dark: { styles: { round: { type: 'Box', radius: 12 } } } },
  variables: {
    count: { type: 'number' },
    level: { type: 'number', max: 50 },
    on: { type: 'boolean', persist: true },
    title: { type: 'text', initial: 'hello' },
    tint: { type: 'color', initial: 'warning' },
    names: { type: 'list' },
    rooms: { type: 'list', fields: { heat: 'number', title: 'text' }, initial: [{ heat: 1, title: 'hello' }] },
  },
  components: {
    Row: {
      width: 100,
      height: 50,
      note: 'A row.',
      properties: { level: { type: 'number', note: 'How far.' }, tint: { type: 'color' } },
      events: { jumped: { value: 'number' } },
      actions: { jump: { value: 'number' } },
      widgets: [box('mark', { bind: 'level' }, { color: { bind: 'tint' } })],
      interactions: [
        {
          on: { event: 'run', name: 'jump' },
          do: [
            { action: 'animateVariable', variable: 'level', ...quick },
            { action: 'emit', name: 'jumped' },
          ],
        },
        { on: { event: 'changed', variable: 'level' }, do: [count, { action: 'call', handler: 'moved' }] },
        { on: { event: 'tap' }, do: [count] },
      ],
    },
  },
  screens: {
    Actions: {
      actions: { own: { value: 'text' } },
      timelines: {
        pulse: { loop: 'bounce', tracks: [{ widget: 'row', property: 'y', keys: [{ at: 0 }, { at: 90, value: 30 }] }] },
      },
      widgets: [
        box('box', 10, { style: 'round' }),
        box('tile', 200, {
          draggable: true,
          snapPoints: [
            { x: 200, y: 10 },
            { x: 270, y: 10 },
          ],
        }),
        {
          type: 'Text',
          name: 'label',
          y: 150,
          width: 100,
          height: 40,
          text: { bind: 'title' },
          color: { bind: 'tint' },
        },
        { type: 'Component', component: 'Row', name: 'row', y: 90 },
      ],
      interactions: [
        ...STEPS.map((actions, index) => ({ on: { event: 'key', key: `step ${index}` }, do: actions })),
        ...['setUp', 'afterTransition', 'tearDown'].map((event) => ({ on: { event }, do: [count] })),
        ...['tap', 'touchStart', 'touchEnd', 'longPress', 'dragged', 'dropped', 'blur'].map((event) => ({
          on: { event, of: 'tile' },
          do: [count],
        })),
        { on: { event: 'idle', after: 150 }, do: [count] },
        { on: { event: 'wake' }, do: [count] },
        { on: { event: 'focus', of: 'box' }, do: [count] },
        { on: { event: 'swipe', direction: 'down' }, do: [count] },
        { on: { event: 'run', name: 'own' }, do: [{ action: 'set', variable: 'title' }] },
        {
          note: 'Only the middle values count.',
          on: { event: 'emitted', of: 'row', name: 'jumped' },
          if: [
            { value: 9 },
            { is: '!=', value: 3 },
            { is: '<=', value: { bind: 'count' } },
            { variable: 'on' },
            { variable: '$theme', value: 'light' },
          ],
          do: [{ action: 'set', variable: 'level' }],
          else: [count],
        },
      ],
    },
    Second: {
      background: 'success',
      interactions: [{ on: { event: 'timer', every: 200 }, do: [{ action: 'goBack' }] }],
    },
  },
};
