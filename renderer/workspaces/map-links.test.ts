import { expect, it } from 'vitest';
import { linksOf } from './map-links';

const going = (of, screen, branch = 'do') => ({
  on: { event: 'tap', of },
  do: [],
  [branch]: [{ action: 'goTo', screen }],
});
const instance = (name, component) => ({ type: 'Component', name, component });
const summaryOf = (project) => linksOf(project).map(({ from, to, causes }) => `${from} > ${to}: ${causes.join(', ')}`);

const components = {
  Header: { widgets: [{ type: 'Container', name: 'right', children: [instance('cog', 'Cog')] }] },
  Cog: { interactions: [going('icon', 'Settings')] },
  Row: { interactions: [going('arrow', 'Detail', 'else'), going('gone', 'Deleted')] },
  Unused: { interactions: [going('never', 'Home')] },
};

it('links screens through instances, nested ones and the rows of lists', () => {
  const screens = {
    Home: {
      widgets: [instance('header', 'Header'), { type: 'ScrollList', name: 'rooms', itemTemplate: 'Row' }],
      interactions: [going('more', 'Settings')],
    },
    Settings: { widgets: [instance('header', 'Header')] },
    Detail: { widgets: [instance('top', 'Header'), instance('lost', 'NoSuchComponent')] },
  };
  expect(summaryOf({ screens, components })).toEqual([
    'Home > Settings: more, header › icon',
    'Home > Detail: rooms › arrow',
    'Detail > Settings: top › icon',
  ]);
  expect(linksOf({ screens, components })[2].path).toEqual(['components', 'Cog', 'interactions', 0, 'do', 0, 'screen']);
});

it('ends at components that hold each other', () => {
  const ring = {
    A: { widgets: [instance('b', 'B')] },
    B: { widgets: [instance('a', 'A')], interactions: [going('out', 'End')] },
  };
  const screens = { Home: { widgets: [instance('a', 'A')] }, End: {} };
  expect(summaryOf({ screens, components: ring })).toEqual(['Home > End: a › out']);
});
