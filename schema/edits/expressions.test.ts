import { expect, it } from 'vitest';
import { edited, errorsIn } from '../../test/support/edits';
import { startProject, testProject } from '../../test/support/projects';
import { copyWidgets, pasteWidgets } from './clipboard';
import { makeComponent } from './components';
import { detachInstances } from './detach';
import { setProperty } from './widgets';

const HOME = ['screens', 'Home'];
const box = (name, more) => ({ type: 'Box', name, width: 10, height: 10, ...more });
const variables = {
  level: { type: 'number', initial: 4 },
  price: { type: 'number', initial: 0.25 },
  cost: { type: 'number', expr: 'level * price' },
  mode: { type: 'choice', options: ['idle', 'busy'], initial: 'busy' },
};
const Card = {
  width: 120,
  height: 60,
  properties: {
    left: { type: 'number' },
    'a b': { type: 'number', initial: -2 },
    look: { type: 'choice', options: ['idle', 'busy', 'off'] },
  },
  widgets: [
    box('mark', { x: { expr: "left * 2 - get('a b')" }, y: { bind: 'left' } }),
    box('lamp', { width: { expr: "look == 'off' ? 1 : level" } }),
  ],
  states: [{ name: 'working', when: { expr: "look == 'busy'" }, set: { mark: { height: 33 } } }],
};

async function looksOf({ screens, components, settings }) {
  const { headless, app } = await startProject({ screens, components, variables: settings.variables });
  const looks = [];
  for (const [name, value] of [
    ['level', 4],
    ['level', 9],
    ['mode', 'idle'],
  ]) {
    app.model.set(name, value);
    await headless.draw();
    const [mark, lamp] = headless.widget('card').children.map(({ props }) => props);
    looks.push([mark.x, mark.y, mark.height, lamp.width]);
  }
  return looks;
}

it.each([
  { left: 3, look: 'busy' },
  { left: { bind: 'level' }, look: { bind: 'mode' } },
  { left: { expr: 'level + 1' }, look: { expr: "level > 5 ? 'off' : 'busy'" } },
])('detaches an instance that is given %j, and it works as before', async (properties) => {
  const widgets = [box('mark'), { type: 'Component', name: 'card', component: 'Card', properties }];
  const project = testProject({ variables, components: { Card }, widgets });
  const detached = edited(project, detachInstances(HOME, ['card']));
  expect(errorsIn(detached)).toEqual([]);
  const expected = await looksOf(project);
  expect(expected[0][2]).toBe(33);
  expect(await looksOf(detached)).toEqual(expected);
});

it('hands on the properties that only expressions read, when widgets become a component', () => {
  const project = testProject({ variables, components: { Card } });
  const made = edited(project, makeComponent(project, ['components', 'Card'], ['lamp'], 'Lamp'));
  expect(Object.keys(made.components.Lamp.properties)).toEqual(['look']);
  expect(errorsIn(made)).toEqual([]);
});

it('pastes an expression with the variables that it reads, under new names where they clash', () => {
  const copied = copyWidgets(
    testProject({ variables, widgets: [box('bar', { width: { expr: 'cost + level' } })] }),
    HOME,
    ['bar'],
  );
  const target = testProject({ variables: { level: { type: 'boolean' } } });
  const pasted = edited(target, pasteWidgets(target, HOME, copied));
  expect(pasted.screens.Home.widgets[0].width).toEqual({ expr: 'cost + level2' });
  expect(pasted.settings.variables.cost.expr).toBe('level2 * price');
});

it.each([
  [{ expr: 'level * 2' }, { type: 'integer' }],
  [{ expr: 'level / 3' }, { type: 'decimal', decimals: 1 }],
  [{ expr: 'round(level / 3, 3)' }, { type: 'decimal', decimals: 3 }],
  [{ expr: 'floor(cost)' }, { type: 'integer' }],
  [{ bind: 'cost' }, { type: 'decimal', decimals: 2 }],
  [{ expr: 'level > 3' }, { type: 'boolean' }],
])('fits a wildcard to %j', (value, expected) => {
  const project = testProject({
    variables,
    messages: { line: '{n}' },
    texts: { line: { wildcards: { n: { type: 'string', sample: 'n' } } } },
    widgets: [{ type: 'Text', name: 'line', text: 'line' }],
  });
  const fitted = edited(project, setProperty('', [[...HOME, 'widgets', 0, 'wildcards', 'n']], value));
  expect(fitted.texts.line.wildcards.n).toMatchObject(expected);
});
