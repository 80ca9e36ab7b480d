import { produce } from 'immer';
import { expect, it } from 'vitest';
import { blankProject } from '../format/blank';
import { add } from './definitions';
import { setProperty } from './widgets';

const label = { type: 'Text', name: 'label', text: 't' };
const FREE = { type: 'string', sample: 'v' };
const INITIAL = ['settings', 'variables', 'volts', 'initial'];

const set = (project, path, value) => produce(project, setProperty('', [path], value).apply);
const wildcardOf = (project) => project.texts.t.wildcards.v;

function bound(variable, { wildcard = FREE, widgets = [], interactions } = {}) {
  const blank = blankProject('Test');
  const project = {
    ...blank,
    settings: { ...blank.settings, variables: { volts: { type: 'number', ...variable } } },
    screens: { Home: { widgets: [label, ...widgets], interactions } },
    texts: { t: { typography: 'body', wildcards: { v: wildcard } } },
  };
  return set(project, ['screens', 'Home', 'widgets', 0, 'wildcards', 'v'], { bind: 'volts' });
}

const slider = { type: 'Slider', name: 's', step: 0.05, value: { bind: 'volts' } };
const adding = { on: { event: 'tap' }, do: [{ action: 'add', variable: 'volts', amount: 0.5 }] };

it.each([
  ['a whole number', { initial: 4 }, {}, { type: 'integer', sample: 4 }],
  ['3.68', { initial: 3.68 }, {}, { type: 'decimal', sample: 3.68, decimals: 2 }],
  ['a third', { initial: 1 / 3 }, {}, { type: 'decimal', sample: 1 / 3, decimals: 4 }],
  ['a range with decimals', { initial: 3, max: 4.2 }, {}, { type: 'decimal', sample: 3, decimals: 1 }],
  ["a slider's step", { initial: 3 }, { widgets: [slider] }, { type: 'decimal', sample: 3, decimals: 2 }],
  ["an action's amount", { initial: 3 }, { interactions: [adding] }, { type: 'decimal', sample: 3, decimals: 1 }],
  [
    '3.68, where `{v, number}` had made an integer',
    { initial: 3.68 },
    { wildcard: { type: 'integer', sample: 3 } },
    { type: 'decimal', sample: 3.68, decimals: 2 },
  ],
  [
    '3.68, where the user has chosen a format',
    { initial: 3.68 },
    { wildcard: { type: 'integer', minLength: 3 } },
    { type: 'integer', minLength: 3 },
  ],
])('gives a wildcard the decimals of %s', (_, variable, around, expected) => {
  expect(wildcardOf(bound(variable, around))).toEqual(expected);
});

it('follows an initial value that is typed after the binding, and never drops a decimal', () => {
  const typed = [3, 3.6, 3.68].reduce((project, value) => set(project, INITIAL, value), bound({}));
  expect(wildcardOf(typed)).toEqual({ type: 'decimal', sample: 3.68, decimals: 2 });
  expect(wildcardOf(set(typed, INITIAL, 4))).toEqual({ type: 'decimal', sample: 4, decimals: 2 });
});

it('leaves a wildcard alone that the user has made to round', () => {
  const rounding = set(bound({ initial: 3.68 }), ['texts', 't', 'wildcards', 'v', 'decimals'], 1);
  expect(wildcardOf(set(rounding, INITIAL, 3.685))).toEqual({ type: 'decimal', sample: 3.68, decimals: 1 });
});

it("takes the decimals of a property from what the component's instances give it", () => {
  const project = {
    ...blankProject('Test'),
    components: { Cell: { width: 9, height: 9, properties: { volts: { type: 'number' } }, widgets: [label] } },
    screens: { Home: { widgets: [{ type: 'Component', name: 'a', component: 'Cell', properties: { volts: 3.68 } }] } },
    texts: { t: { typography: 'body', wildcards: { v: FREE } } },
  };
  const after = set(project, ['components', 'Cell', 'widgets', 0, 'wildcards', 'v'], { bind: 'volts' });
  expect(wildcardOf(after)).toEqual({ type: 'decimal', decimals: 2 });
  const later = set(after, ['components', 'Cell', 'properties', 'volts', 'initial'], 0.125);
  expect(wildcardOf(later)).toEqual({ type: 'decimal', sample: 0.125, decimals: 3 });
});

const computedAs = (project, expr) => set(project, INITIAL.slice(0, -1), { type: 'number', expr });

it.each([
  [['round(3680 / 1000, 2)'], { type: 'decimal', sample: 4, decimals: 2 }],
  [['round(3680 /', 'round(3680 / 1000, 2)'], { type: 'decimal', sample: 4, decimals: 2 }],
  [['3680 * 0.001', 'round(3680 * 0.001, 1)'], { type: 'decimal', sample: 4, decimals: 1 }],
  [['3680 / 1000', 'floor(3680 / 1000)'], { type: 'integer', sample: 4 }],
])('follows a variable that is given the expressions %j after the binding', (sources, expected) => {
  expect(wildcardOf(sources.reduce(computedAs, bound({ initial: 4 })))).toEqual(expected);
});

it('follows an expression that a new variable mends, and one that it reads', () => {
  const lacking = computedAs(bound({}), 'raw');
  const mended = produce(lacking, add('variable', 'raw', { type: 'number', initial: 0.25 }).apply);
  expect(wildcardOf(mended)).toEqual({ type: 'decimal', decimals: 2 });
  const deeper = set(mended, ['settings', 'variables', 'raw'], { type: 'number', expr: 'round(1 / 3, 3)' });
  expect(wildcardOf(deeper)).toEqual({ type: 'decimal', decimals: 3 });
});

it.each([
  { type: 'integer', minLength: 3 },
  { type: 'decimal', decimals: 1 },
])('keeps the format %j when the variable gets an expression', (wildcard) => {
  expect(wildcardOf(computedAs(bound({}, { wildcard }), 'round(1 / 3, 2)'))).toEqual(wildcard);
});
