import { expect, it } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { edited, errorsIn } from '../../test/support/edits';
import { startProject, testProject } from '../../test/support/projects';
import { openValidProject } from '../disk/project-folder';
import { designIn, designPathsOf, placesOf } from './design';
import { detachInstances } from './detach';

const HOME = ['screens', 'Home'];
const box = (name, more) => ({ type: 'Box', name, width: 10, height: 10, color: '#ff0000', ...more });
const onKey = (key, ...actions) => ({ on: { event: 'key', key }, do: actions });
const Card = {
  width: 120,
  height: 60,
  properties: {
    tint: { type: 'color', initial: '#0000ff' },
    left: { type: 'number' },
    steps: { type: 'number', initial: 5 },
    shared: { type: 'number', twoWay: true },
    isOff: { type: 'boolean' },
  },
  events: { stepped: { value: 'number' } },
  actions: { jump: { value: 'number' } },
  widgets: [
    box('mark', { color: { bind: 'tint' }, x: { bind: 'left' } }),
    box('step', { y: 12, x: { bind: 'steps' } }),
    box('both', { y: 24, x: { bind: 'shared' } }),
    box('lamp', { y: 36, visible: { bind: 'isOff', not: true } }),
    { type: 'Text', name: 'title', text: 'card.title', x: 60, width: 60, height: 24 },
  ],
  interactions: [
    {
      on: { event: 'tap' },
      do: [
        { action: 'add', variable: 'steps', amount: 7 },
        { action: 'add', variable: 'shared', amount: 3 },
        { action: 'emit', name: 'stepped', value: { bind: 'steps' } },
      ],
    },
    { on: { event: 'run', name: 'jump' }, do: [{ action: 'setProperty', widget: 'mark', property: 'y' }] },
  ],
};
const projectWith = (properties, ...more) =>
  testProject({
    components: { Card },
    variables: { level: { type: 'number', initial: 4 }, flag: { type: 'boolean' } },
    messages: { 'card.title': 'Card' },
    widgets: [
      { type: 'Component', name: 'card', component: 'Card', x: 10, y: 10, properties },
      box('mark', { y: 100 }),
    ],
    interactions: [
      {
        on: { event: 'emitted', of: 'card', name: 'stepped' },
        do: [{ action: 'setProperty', widget: 'mark', property: 'x' }],
      },
      onKey('a', { action: 'run', widget: 'card', name: 'jump', value: 45 }),
      onKey('b', { action: 'add', variable: 'level', amount: 9 }, { action: 'toggle', variable: 'flag' }),
      ...more,
    ],
  });

async function framesOf({ screens, components, settings, texts, translations }) {
  const { app } = await startProject({ screens, components, texts, translations, variables: settings.variables });
  const tap = () => [app.pointerDown(100, 60), app.pointerUp(100, 60)];
  return [() => {}, tap, ...[...'abc'].map((key) => () => app.pressKey(key)), tap].map((act) => {
    act();
    for (let tick = 0; tick < 30; tick++) app.tick();
    app.render();
    return `${app.model.get('level')} ${Buffer.from(app.framebuffer.toRgba()).toString('base64')}`;
  });
}

it.each([
  ['initial values', {}, []],
  ['given values', { tint: '#00ff00', left: 30, steps: 20, isOff: true }, []],
  ['bindings', { left: { bind: 'level' }, steps: { bind: 'level' }, isOff: { bind: 'flag', not: true } }, []],
  ['a binding that goes both ways', { shared: { bind: 'level' } }, []],
  [
    'properties that actions change',
    {},
    [
      onKey(
        'c',
        { action: 'setProperty', widget: 'card', property: 'tint', value: '#ffff00' },
        { action: 'setProperty', widget: 'card', property: 'steps', mode: 'add', value: 2 },
        { action: 'animate', widget: 'card', property: 'left', to: 40 },
      ),
    ],
  ],
])('detaches an instance with %s, which looks and works as before', async (_, properties, more) => {
  const project = projectWith(properties, ...more);
  const detached = edited(project, detachInstances(HOME, ['card']));
  const before = await framesOf(project);
  const after = await framesOf(detached);
  expect(new Set(before).size).toBeGreaterThanOrEqual(5);
  expect(after.map((frame, index) => frame === before[index])).toEqual(before.map(() => true));
  expect([detached.screens.Home.widgets[0].type, detached.components]).toEqual(['Container', project.components]);
});

it('makes variables only of what changes, and gives the copy its own texts', () => {
  const { settings, screens, translations } = edited(projectWith({ left: 30 }), detachInstances(HOME, ['card']));
  expect(Object.keys(settings.variables)).toEqual(['level', 'flag', 'cardSteps', 'cardShared']);
  expect(screens.Home.widgets[0].children[0]).toMatchObject({ name: 'mark2', color: '#0000ff', x: 30 });
  expect(translations.en).toEqual({ 'card.title': 'Card', 'home.title': 'Card' });
});

it('refuses where the result would work in another way', () => {
  const doubling = onKey('c', { action: 'setProperty', widget: 'card', property: 'left', mode: 'multiply', value: 2 });
  expect(() => edited(projectWith({}, doubling), detachInstances(HOME, ['card']))).toThrow(/`left` of `card`/);
});

it.each(['dashboard', 'gallery'])('detaches every instance of the %s, and leaves it valid', (example) => {
  const { project } = openValidProject(installedPath('projects', example));
  const edits = designPathsOf(project).flatMap((designPath) =>
    [...placesOf(designIn(project, designPath))]
      .filter(([, { widget }]) => widget.type === 'Component')
      .map(([name]) => detachInstances(designPath, [name])),
  );
  expect(edits.length).toBeGreaterThanOrEqual(5);
  expect(errorsIn(edited(project, ...edits))).toEqual([]);
});
