import { produce } from 'immer';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test/support/folders';
import { testProject } from '../../test/support/projects';
import { headlessStarter } from '../tasks/render';
import { showingComponent } from './designs';
import { createPlanner, planProject } from './planner';

const box = (name, more) => ({ type: 'Box', name, width: 10, height: 10, ...more });
const instance = (component, name = component) => ({ type: 'Component', component, name });
const component = (...widgets) => ({ width: 30, height: 20, widgets });
const start = (plan) => headlessStarter(scratchFolder(), plan)();

it('plans again only the widget that has changed', () => {
  const plan = createPlanner();
  const project = testProject({ widgets: [box('a'), box('b')], screens: { Other: { widgets: [box('c')] } } });
  const before = plan(project);
  const after = plan(produce(project, (draft) => void (draft.screens.Home.widgets[0].x = 5)));
  expect(after.screens[0].widgets[0].props.x).toBe(5);
  expect(after.screens[0].widgets[1]).toBe(before.screens[0].widgets[1]);
  expect(after.screens[1]).toBe(before.screens[1]);
});

it('plans a widget again when a name that it uses comes to mean a property', () => {
  const plan = createPlanner();
  const project = testProject({
    variables: { level: { type: 'number' } },
    components: { Bar: component(box('a', { x: { bind: 'level' } })) },
  });
  const changed = produce(project, (draft) => void (draft.components.Bar.properties = { level: { type: 'number' } }));
  expect([project, changed].map((each) => plan(each).components[0].bindings[0].dependencies[0].holder)).toEqual([
    'model',
    'component',
  ]);
});

it('gathers the images of a screen and the icons of a project from wherever they are named', () => {
  const plan = planProject(
    testProject({
      widgets: [{ ...instance('Outer'), properties: { picture: 'given', sign: 'fan' } }],
      variables: {
        modes: { type: 'list', fields: { sign: 'icon' }, initial: [{ sign: 'fire' }] },
        sign: { type: 'icon', initial: 'star' },
      },
      interactions: [{ on: { event: 'setUp' }, do: [{ action: 'set', variable: 'sign', value: 'bell' }] }],
      themes: { dark: { styles: { Icon: { type: 'Icon', icon: 'moon-full' } } } },
      components: {
        Outer: { ...component(instance('Inner')), properties: { picture: { type: 'image' }, sign: { type: 'icon' } } },
        Inner: component({ type: 'Image', name: 'logo', image: 'deep' }),
      },
    }),
  );
  expect(plan.screens[0].images).toEqual(['deep', 'given']);
  expect(Object.keys(plan.resources.icons.codePoints)).toEqual(['bell', 'fan', 'fire', 'moon-full', 'star']);
});

it('previews what it can of a project whose components are missing, cyclic or far too many', async () => {
  const doubling = Array.from({ length: 40 }, (_, depth) => [
    `D${depth}`,
    component(instance(`D${depth + 1}`, 'a'), instance(`D${depth + 1}`, 'b')),
  ]);
  const components = {
    A: component(instance('B')),
    B: component(instance('A')),
    Fine: component(box('a', { color: '#ff0000' })),
    ...Object.fromEntries(doubling),
  };
  const { app } = await start(
    planProject(testProject({ components, widgets: ['A', 'Gone', 'D0', 'Fine'].map((name) => instance(name)) })),
  );
  expect(app.framebuffer.pixelAt(5, 5)).toBe(0xffff0000);
});

it('shows one component alone, at its size and with its initial properties', async () => {
  const Bar = {
    ...component(box('a', { x: { bind: 'level' } }), instance('Dot')),
    properties: { level: { type: 'number', initial: 7 } },
  };
  const plan = showingComponent(planProject(testProject({ components: { Bar, Dot: component(box('dot')) } })), 'Bar');
  const { app } = await start(plan);
  expect([
    app.framebuffer.width,
    app.view.widgets.get('a').props.x,
    app.view.widgets.get('Dot').children.length,
  ]).toEqual([30, 7, 1]);
});

it('calls no method that a project names, unless the widget declares it as a command', async () => {
  const interactions = [{ on: { event: 'setUp' }, do: [{ action: 'command', widget: 'a', command: 'attach' }] }];
  const { app } = await start(planProject(testProject({ widgets: [box('a')], interactions })));
  expect(app.view.widgets.get('a').isShown).toBe(true);
});

it('plans a screen again for what a component declares, but not for what it holds', () => {
  const project = testProject({ widgets: [instance('Card')], components: { Card: component(box('a')) } });
  const plan = createPlanner();
  const [first] = plan(project).screens;
  const moved = plan(produce(project, ({ components }) => void (components.Card.widgets[0].x = 5)));
  expect([moved.screens[0] === first, moved.components[0].widgets[0].props.x]).toEqual([true, 5]);
  const declaring = produce(project, ({ components }) => void (components.Card.events = { done: {} }));
  expect(plan(declaring).screens[0]).not.toBe(first);
});
