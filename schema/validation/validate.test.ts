import { describe, expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { formatDiagnostic } from '../diagnostics/diagnostic';
import { usesOf } from '../edits/definitions';
import { indexAssets } from '../format/assets';
import { readProject } from '../reading/read-project';
import { usagesOfMember } from '../scope/members';
import { printProject } from '../writing/write-project';

const box = { type: 'Box', name: 'box' };
const row = { type: 'Component', component: 'Row', name: 'row' };
const variables = {
  level: { type: 'number' },
  on: { type: 'boolean' },
  name: { type: 'string' },
  title: { type: 'text' },
  rooms: { type: 'list', fields: { label: 'text', heat: 'number' } },
};
const Row = {
  width: 10,
  height: 10,
  properties: { label: { type: 'text' }, level: { type: 'number' } },
  events: { picked: { value: 'number' } },
  actions: { reset: {} },
};
const projectOf = (description) =>
  testProject({
    widgets: [box, row, { type: 'Text', name: 'text' }],
    variables,
    messages: { hello: 'Hello' },
    ...description,
    components: { Row, ...description.components },
  });
const faultsOf = (description) => readProject(printProject(projectOf(description)), indexAssets([])).diagnostics;
const messagesOf = (description) => faultsOf(description).map(({ message, code }) => `${message} [${code}]`);

it.each([
  [{ action: 'set', variable: 'level', value: 'hot' }, 'a number is needed here, not "hot"'],
  [{ action: 'set', variable: 'level' }, 'the trigger carries no value; give `value`'],
  [
    { action: 'set', variable: 'on', value: { bind: 'level' } },
    'a boolean is needed here, and this binding gives a number',
  ],
  [{ action: 'set', variable: 'title', value: 'helo' }, 'unknown text `helo`; did you mean `hello`?'],
  [{ action: 'set', variable: '$theme', value: 'dark' }, 'changed by `setTheme`'],
  [{ action: 'set', variable: 'levl' }, 'unknown variable `levl`'],
  [{ action: 'add', variable: 'on' }, '`add` needs a number, and `on` is a boolean'],
  [{ action: 'append', variable: 'name', value: 'x' }, '`append` needs a list'],
  [{ action: 'append', variable: 'rooms', value: 1 }, 'give `fields` in place of `value`'],
  [{ action: 'append', variable: 'rooms', fields: { hea: 1 } }, 'has no field `hea`; did you mean `heat`?'],
  [
    { action: 'setProperty', widget: 'box', property: 'colour', value: 'accent' },
    'a Box has no property `colour`; did you mean `color`?',
  ],
  [{ action: 'setProperty', widget: 'box', property: 'color', value: '#12' }, 'a colour is needed here'],
  [{ action: 'setProperty', widget: 'box', property: 'alpha', value: 300 }, 'the greatest value here is 255'],
  [{ action: 'setProperty', widget: 'box', property: 'visible', value: true, mode: 'add' }, '`add` needs a number'],
  [{ action: 'setProperty', widget: 'text', property: 'wrap', value: 'maybe' }, 'one of `none`'],
  [{ action: 'setProperty', widget: 'text', property: 'wrap', value: { bind: 'name' } }, 'a choice of `none`'],
  [{ action: 'setProperty', widget: 'row', property: 'label', value: 3 }, 'a text is needed here'],
  [{ action: 'animate', widget: 'box', property: 'visible', to: true }, 'cannot be animated; use `setProperty`'],
  [{ action: 'move', widget: 'box', x: { bind: 'name' } }, 'a number is needed here'],
  [{ action: 'command', widget: 'box', command: 'open' }, 'a Box has no command `open`'],
  [{ action: 'run', widget: 'row', name: 'rest' }, '`Row` has no action `rest`; did you mean `reset`?'],
  [{ action: 'run', widget: 'row', name: 'reset', value: 1 }, '`reset` takes no value'],
  [{ action: 'run', name: 'reset' }, 'this screen has no action `reset`; declare it under `actions`'],
  [{ action: 'run', widget: 'row', name: '' }, 'no action is named; use `reset`'],
  [{ action: 'emit', name: 'picked' }, 'this screen has no event `picked`'],
  [{ action: 'call', handler: 'save', value: { bind: 'rooms' } }, 'one value is needed here'],
])('finds one fault in the action %j', (action, message) => {
  expect(messagesOf({ interactions: [{ on: { event: 'setUp' }, do: [action] }] })).toEqual([
    expect.stringContaining(message),
  ]);
});

it.each([
  [{ on: { event: 'click', of: 'box' } }, 'a Box has no `click` event; use `tap`'],
  [
    { on: { event: 'emitted', of: 'row', name: 'pick' }, do: [{ action: 'set', variable: 'level' }] },
    '`Row` has no event `pick`',
  ],
  [
    { on: { event: 'emitted', of: 'row', name: 'picked' }, do: [{ action: 'set', variable: 'on' }] },
    'the trigger carries a number',
  ],
  [{ on: { event: 'change', of: 'gone' }, do: [{ action: 'set', variable: 'level' }] }, 'unknown widget `gone`'],
  [{ if: [{ value: 1 }] }, 'the trigger carries no value to test'],
  [{ if: [{ variable: 'level' }] }, 'a number is needed here, not true'],
  [{ if: [{ variable: 'name', is: '<', value: 'm' }] }, '`<` needs a number'],
  [{ if: [{ variable: '$theme', value: 'drak' }] }, 'unknown theme `drak`'],
  [{ if: [1, 2].map((value) => ({ variable: 'level', value })) }, 'nothing equals two values at once'],
  [{ else: [{ action: 'goBack' }] }, 'with no `if`, these actions never run'],
])('finds one fault in the interaction %j', (interaction, message) => {
  expect(messagesOf({ interactions: [{ on: { event: 'setUp' }, do: [], ...interaction }] })).toEqual([
    expect.stringContaining(message),
  ]);
});

it.each([
  [{ ...box, color: { bind: 'name' } }, 'a colour is needed here, and this binding gives a string'],
  [{ ...box, visible: { bind: 'level', not: true } }, '`not` needs a boolean'],
  [{ ...box, visible: { bind: 'level', equals: 'high' } }, 'a number is needed here, not "high"'],
  [{ ...box, x: { bind: 'level', count: true } }, '`count` needs a list'],
  [{ ...box, style: 'card' }, 'unknown style `card`'],
  [{ ...row, component: 'Rows', properties: { any: 1 } }, 'unknown component `Rows`; did you mean `Row`?'],
  [{ ...row, properties: { lable: 'hello' } }, '`Row` has no property `lable`; did you mean `label`?'],
  [{ ...row, properties: { label: 'bye' } }, 'unknown text `bye`'],
  [{ ...row, properties: { level: { bind: 'on' } } }, 'a number is needed here'],
])('finds one fault in the widget %j', (widget, message) => {
  expect(messagesOf({ widgets: [widget] })).toEqual([expect.stringContaining(message)]);
});

it.each([
  [['Hall'], 'an item with the fields `heat`, `label` is needed'],
  [[{ heat: 'warm' }], 'a number is needed here'],
  [[{ heta: 1 }], 'the list has no field `heta`'],
  [[{ label: 'bye' }], 'unknown text `bye`'],
  [[{ heat: [1] }], '`heat` must be a string, a number'],
])('finds one fault in the items %j', (initial, message) => {
  expect(messagesOf({ variables: { rooms: { ...variables.rooms, initial } } })).toEqual([
    expect.stringContaining(message),
  ]);
});

it('finds styles that are for another type of widget', () => {
  const themes = { light: { styles: { card: { type: 'Text' }, Box: { type: 'Text' } } } };
  expect(messagesOf({ themes, widgets: [{ ...box, style: 'card' }] })).toEqual([
    expect.stringContaining('the style `card` is for a Text, and this is a Box'),
    expect.stringContaining('applies to every Box'),
  ]);
});

describe('components', () => {
  const holding = (...names) => ({
    width: 1,
    height: 1,
    widgets: names.map((component, index) => ({ type: 'Component', component, name: `w${index}` })),
  });

  it('in a cycle are named, once, at the place that closes it', () => {
    expect(
      faultsOf({
        components: { A: holding('B'), B: holding('Row', 'C'), C: holding('A'), D: holding('A'), E: holding('E') },
      }).map(formatDiagnostic),
    ).toEqual([
      expect.stringMatching(
        /^components\/C.json:\d+:\d+: error: `A` holds `B`, which holds `C`, which holds `A`, .*\[cycle\]$/,
      ),
      expect.stringMatching(/^components\/E.json:\d+:\d+: error: `E` holds itself/),
    ]);
  });

  it('that come to too many widgets are reported where that begins', () => {
    const components = Object.fromEntries(
      Array.from({ length: 60 }, (_, depth) => [
        `D${depth}`,
        depth ? holding(`D${depth - 1}`, `D${depth - 1}`) : holding(),
      ]),
    );
    expect(faultsOf({ components })).toMatchObject([
      { code: 'too-many-widgets', component: 'D15', message: expect.stringContaining('65534 widgets') },
    ]);
  });

  it('may lie 200 widgets deep, and no deeper', () => {
    const chain = (levels) =>
      Object.fromEntries(
        Array.from({ length: levels + 1 }, (_, at) => [`D${at}`, at ? holding(`D${at - 1}`) : holding()]),
      );
    expect(faultsOf({ components: chain(200) })).toEqual([]);
    expect(faultsOf({ components: chain(205) })).toMatchObject([{ code: 'too-deep', component: 'D201' }]);
  });

  it('have their properties told from variables of the same name', () => {
    const follows = { ...box, x: { bind: 'level' } };
    const project = projectOf({
      components: { Row: { ...Row, widgets: [follows] } },
      widgets: [follows, { ...row, properties: { level: 1 } }],
    });
    const places = (usages) => usages.map(({ path }) => path.join('.'));
    expect(places(usesOf(project, 'variable', 'level'))).toEqual(['screens.Home.widgets.0.x.bind']);
    expect(places(usagesOfMember(project, ['components', 'Row'], 'property', 'level'))).toEqual([
      'screens.Home.widgets.1.properties.level',
      'components.Row.widgets.0.x.bind',
    ]);
  });
});
