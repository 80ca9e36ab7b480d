import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { planProject } from '../codegen/plan/planner';
import { generate } from '../codegen/tasks/generate/generate';
import { headlessStarter } from '../codegen/tasks/render';
import { renderScreens } from '../codegen/tasks/render-screens';
import { openProject } from '../schema/disk/project-folder';
import { typeErrorsIn } from './support/commands';
import { scratchFolder } from './support/folders';
import { startGenerated } from './support/generated';
import { projectFolder, testProject } from './support/projects';

const box = (name, more) => ({ type: 'Box', name, width: 20, height: 20, color: '#000000', ...more });
const onKey = (key, ...actions) => ({ on: { event: 'key', key }, do: actions });
const linear = (at, value) => ({ at, value, easing: 'linear' });
const slide = (more) => ({
  tracks: [{ widget: 'mover', property: 'x', keys: [linear(0, 0), linear(1000, 120)] }],
  ...more,
});

const PROJECT = {
  variables: {
    mode: { type: 'choice', options: ['idle', 'busy', 'away'] },
    alarm: { type: 'boolean' },
    level: { type: 'number', initial: 5 },
    done: { type: 'number' },
  },
  messages: { plain: 'At {level}', busy: '{level} of {twice}' },
  texts: {
    plain: { wildcards: { level: { type: 'integer' } } },
    busy: { wildcards: { level: { type: 'integer' }, twice: { type: 'integer' } } },
  },
  components: {
    Lamp: {
      width: 20,
      height: 20,
      properties: { glow: { type: 'number' } },
      widgets: [box('bulb')],
      states: [{ name: 'bright', when: { expr: 'glow > 50' }, set: { bulb: { color: '#ffff00' } } }],
    },
  },
  screens: {
    Home: {
      widgets: [
        box('sign', { x: { bind: 'level' } }),
        box('mover', { x: 40, y: 20 }),
        {
          type: 'Text',
          name: 'label',
          y: 40,
          width: 150,
          height: 24,
          text: 'plain',
          wildcards: { level: { bind: 'level' } },
        },
        { type: 'Component', name: 'lamp', component: 'Lamp', y: 70, properties: { glow: { bind: 'level' } } },
      ],
      states: [
        {
          name: 'busy',
          when: { expr: "mode == 'busy'" },
          set: {
            sign: { x: 100, color: '#00ff00' },
            label: { text: 'busy', wildcards: { twice: { expr: 'level * 2' } } },
            lamp: { properties: { glow: 99 } },
          },
        },
        { name: 'alarm', when: { bind: 'alarm' }, set: { sign: { color: '#ff0000' } } },
        {
          name: 'away',
          when: { bind: 'mode', equals: 'away' },
          duration: 1000,
          easing: 'linear',
          set: { mover: { x: 100, visible: false } },
        },
      ],
      timelines: {
        intro: {
          tracks: [
            { widget: 'mover', property: 'x', keys: [linear(0, 0), linear(1000)] },
            { widget: 'sign', property: 'color', keys: [linear(500, '#000000'), linear(1500, '#ffffff')] },
            {
              widget: 'sign',
              property: 'visible',
              keys: [
                { at: 0, value: false },
                { at: 250, value: true },
              ],
            },
          ],
        },
        round: slide({ loop: 'repeat' }),
        swing: slide({ loop: 'bounce', times: 3, hold: true }),
      },
      interactions: [
        onKey('i', { action: 'play', timeline: 'intro', wait: true }, { action: 'add', variable: 'done' }),
        onKey('s', { action: 'stop', timeline: 'intro' }),
      ],
    },
  },
};

it('prints code that compiles', () => {
  const folder = projectFolder(PROJECT);
  generate(folder);
  expect(typeErrorsIn(folder)).toBe('');
});

it('renders the frame at a time', async () => {
  const Home = {
    ...PROJECT.screens.Home,
    interactions: [{ on: { event: 'setUp' }, do: [{ action: 'play', timeline: 'intro' }] }],
  };
  const pictureOf = async (screen, at) => {
    const out = scratchFolder();
    await renderScreens(projectFolder(), testProject({ ...PROJECT, screens: { Home: screen } }), { out, at });
    return readFileSync(join(out, 'Home.png'));
  };
  const atRest = await pictureOf(PROJECT.screens.Home);
  expect([(await pictureOf(Home)).equals(atRest), (await pictureOf(Home, 1500)).equals(atRest)]).toEqual([false, true]);
});

describe.each([
  ['preview', () => headlessStarter(projectFolder(), planProject(testProject(PROJECT)))()],
  ['generated code', () => startGenerated(projectFolder(PROJECT))],
])('by %s', (_, startDriver) => {
  async function start() {
    const driver = await startDriver();
    const { app } = driver;
    const after = (milliseconds) => Array.from({ length: (milliseconds * 60) / 1000 }, () => app.tick());
    return {
      driver,
      app,
      after,
      set: (name, value) => app.model.set(name, value),
      propsOf: (name) => driver.widget(name).props,
    };
  }

  it('lets the later state win, and takes the values of each away again', async () => {
    const { set, propsOf } = await start();
    const seen = [
      ['alarm', true],
      ['mode', 'busy'],
      ['alarm', false],
      ['mode', 'idle'],
    ].map(([name, value]) => {
      set(name, value);
      return [propsOf('sign').x, propsOf('sign').color];
    });
    expect(seen).toEqual([
      [5, '#ff0000'],
      [100, '#ff0000'],
      [100, '#00ff00'],
      [5, '#000000'],
    ]);
  });

  it('keeps what bindings do under a state, in props, wildcards and properties', async () => {
    const { driver, set, propsOf } = await start();
    const shown = () => [
      propsOf('sign').x,
      driver.textOf('label'),
      driver.widget('lamp').properties.get('glow'),
      propsOf('lamp/bulb').color,
    ];
    set('mode', 'busy');
    set('level', 7);
    expect(shown()).toEqual([100, '7 of 14', 99, '#ffff00']);
    set('mode', 'idle');
    expect(shown()).toEqual([7, 'At 7', 7, '#000000']);
  });

  it('glides into a state, turns back half-way, and hides a widget only at the end', async () => {
    const { set, after, propsOf } = await start();
    set('mode', 'away');
    after(500);
    expect(propsOf('mover')).toMatchObject({ x: 70, visible: true });
    set('mode', 'idle');
    after(500);
    expect(propsOf('mover')).toMatchObject({ x: 55, visible: true });
    set('mode', 'away');
    after(1000);
    expect(propsOf('mover')).toMatchObject({ x: 100, visible: false });
  });

  it("plays a timeline towards the widget's own value, lets go, and then goes on with the actions", async () => {
    const { app, after, propsOf } = await start();
    app.pressKey('i');
    expect([propsOf('mover').x, propsOf('sign').visible]).toEqual([0, false]);
    after(500);
    expect([propsOf('mover').x, propsOf('sign').visible]).toEqual([20, true]);
    after(500);
    expect([propsOf('sign').color, app.model.get('done')]).toEqual(['#808080ff', 0]);
    after(500);
    expect([propsOf('mover').x, propsOf('sign').color, app.model.get('done')]).toEqual([40, '#000000', 1]);
  });

  it('stops a timeline, and the actions that wait for it', async () => {
    const { app, after, propsOf } = await start();
    app.pressKey('i');
    after(100);
    app.pressKey('s');
    expect(propsOf('mover').x).toBe(40);
    after(2000);
    expect(app.model.get('done')).toBe(0);
  });

  it.each([
    ['round', [90, 60, 30, 0, 90]],
    ['swing', [90, 60, 30, 120, 120]],
  ])('loops `%s`, above any state', async (name, places) => {
    const { app, set, after, propsOf } = await start();
    set('mode', 'away');
    app.view.$play(name);
    expect(places.map(() => (after(750), propsOf('mover').x))).toEqual(places);
    app.view.$stop(name);
    expect(propsOf('mover').x).toBe(100);
  });
});

const state = (set, more) => ({ states: [{ name: 'one', when: true, set, ...more }] });
const track = (more) => ({ timelines: { one: { tracks: [{ widget: 'sign', property: 'x', keys: [], ...more }] } } });

it.each([
  [state({}, { when: { expr: "mode == 'bussy'" } }), 'did you mean `busy`?'],
  [state({ sing: { x: 1 } }), 'unknown widget `sing`'],
  [state({ sign: { colour: 'text' } }), 'did you mean `color`?'],
  [state({ sign: { color: 'dangr' } }), 'unknown colour `dangr`'],
  [state({ sign: { alpha: 300 } }), 'the greatest value here is 255'],
  [state({ label: { wildcards: { twice: 1 } } }), 'unknown wildcard `twice`'],
  [state({ sign: { whenPressed: { color: 'text' } } }), 'takes one value here'],
  [state({ lamp: { glow: 1 } }), 'put it inside `properties`'],
  [state({ lamp: { properties: { glo: 1 } } }), 'did you mean `glow`?'],
  [track({ property: 'colour' }), 'did you mean `color`?'],
  [track({ keys: [{ at: 0, value: 'left' }] }), 'a number is needed here'],
  [track({ keys: [{ at: 9 }, { at: 9 }] }), 'later than the one before'],
  [{ timelines: {}, interactions: [onKey('a', { action: 'play', timeline: 'intro' })] }, 'has no timeline `intro`'],
])('reports %j', (parts, message) => {
  const Home = { widgets: PROJECT.screens.Home.widgets, ...parts };
  const { diagnostics } = openProject(projectFolder({ ...PROJECT, screens: { Home } }));
  expect(diagnostics.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
});
