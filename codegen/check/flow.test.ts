import { describe, expect, it } from 'vitest';
import { validateProject } from '../../schema/validation/validate';
import { testProject } from '../../test/support/projects';
import { buildAsset } from '../assets/disk/build-asset';
import { planProject } from '../plan/planner';
import { PlannedAssets } from '../preview/preview';
import { checkProject } from './check-project';

const assets = new PlannedAssets((asset) => buildAsset('.', asset));

async function findingsOf(description) {
  const project = testProject({ messages: { short: 'OK', long: 'Far too long for sixty pixels' }, ...description });
  expect(validateProject(project).filter(({ severity }) => severity === 'error')).toEqual([]);
  const plan = planProject(project);
  assets.follow(plan);
  const { problems } = await checkProject(project, plan, assets, { onError: (error) => expect.fail(error.stack) });
  return problems.map(({ code, widget, text }) => `${code} ${widget} ${text}`);
}

const label = (variable, name = 'label') => ({ type: 'Text', name, width: 60, height: 24, text: { bind: variable } });
const text = (initial = 'short', more = {}) => ({ type: 'text', initial, ...more });
const copy = (from, to) => ({ on: { event: 'changed', variable: from }, do: [{ action: 'set', variable: to }] });
const onTap = (...actions) => ({ on: { event: 'tap' }, do: actions });
const instance = (name, component, properties) => ({ type: 'Component', name, component, properties });
const OVERFLOW = ['text-overflow label long'];

describe('values are followed', () => {
  it.each([5, 3000])('along a chain of %i variables', async (count) => {
    const names = Array.from({ length: count }, (_, index) => `v${index}`);
    expect(
      await findingsOf({
        variables: Object.fromEntries(names.map((name, index) => [name, text(index === 0 ? 'long' : 'short')])),
        interactions: names.slice(1).map((name, index) => copy(names[index], name)),
        widgets: [label(names.at(-1))],
      }),
    ).toEqual(OVERFLOW);
  });

  it('around a cycle, whichever variable is asked for first', async () => {
    expect(
      await findingsOf({
        variables: { a: text(), b: text(), c: text('long') },
        interactions: [copy('a', 'b'), copy('b', 'c'), copy('c', 'a')],
        widgets: [label('a', 'first'), { ...label('b', 'second'), y: 30 }],
      }),
    ).toEqual(['text-overflow first long', 'text-overflow second long']);
  });

  const echo = {
    width: 9,
    height: 9,
    properties: { word: text() },
    events: { said: { value: 'text' } },
    interactions: [onTap({ action: 'emit', name: 'said', value: { bind: 'word' } })],
  };

  it.each([
    ['loud', OVERFLOW],
    ['quiet', []],
  ])('out of the instance that emits them, here `%s`', async (of, expected) => {
    expect(
      await findingsOf({
        variables: { shown: text() },
        components: { Echo: echo },
        widgets: [
          label('shown'),
          instance('loud', 'Echo', { word: 'long' }),
          instance('quiet', 'Echo', { word: 'short' }),
        ],
        interactions: [{ on: { event: 'emitted', of, name: 'said' }, do: [{ action: 'set', variable: 'shown' }] }],
      }),
    ).toEqual(expected);
  });

  const chooser = {
    width: 60,
    height: 24,
    properties: { word: text('short', { twoWay: true }) },
    interactions: [onTap({ action: 'set', variable: 'word', value: 'long' })],
  };

  it('back through a two-way property', async () => {
    expect(
      await findingsOf({
        variables: { shown: text() },
        components: { Chooser: chooser },
        widgets: [label('shown'), instance('chooser', 'Chooser', { word: { bind: 'shown' } })],
      }),
    ).toEqual(OVERFLOW);
  });

  it('back from the row of one list into the rows of another', async () => {
    const list = (name, itemTemplate) => ({
      type: 'ScrollList',
      name,
      width: 60,
      height: 50,
      itemTemplate,
      items: { bind: 'rows' },
    });
    expect(
      await findingsOf({
        variables: { rows: { type: 'list', fields: { word: 'text' }, initial: [{ word: 'short' }] } },
        components: {
          Chooser: chooser,
          Row: { width: 60, height: 24, properties: { word: text() }, widgets: [label('word')] },
        },
        widgets: [list('editor', 'Chooser'), list('viewer', 'Row')],
      }),
    ).toEqual(OVERFLOW);
  });

  it('from a property of an instance on another screen', async () => {
    const setter = { ...echo, interactions: [onTap({ action: 'set', variable: 'shown', value: { bind: 'word' } })] };
    expect(
      await findingsOf({
        variables: { shown: text() },
        components: { Setter: setter },
        widgets: [label('shown')],
        screens: { Other: { widgets: [instance('setter', 'Setter', { word: 'long' })] } },
      }),
    ).toEqual(OVERFLOW);
  });
});

describe('an expression is tried', () => {
  it.each([
    [30, []],
    [10_000, ['text-overflow label number']],
  ])('at its widest, here with a maximum of %i', async (max, expected) => {
    expect(
      await findingsOf({
        variables: { a: { type: 'number', min: 0, max } },
        messages: { number: '{value}' },
        texts: { number: { wildcards: { value: { type: 'integer' } } } },
        widgets: [{ ...label('a'), text: 'number', wildcards: { value: { expr: 'a * a' } } }],
      }),
    ).toEqual(expected);
  });

  it.each([
    ["mode == 'fault' ? 'long' : 'short'", OVERFLOW],
    ["level > 200 ? 'long' : 'short'", []],
    ['mode', OVERFLOW],
  ])('along the branches of `%s` that can be taken', async (expr, expected) => {
    const mode = { type: 'choice', options: ['idle', 'fault'], labels: { idle: 'short', fault: 'long' } };
    const variables = { mode, level: { type: 'number', min: 0, max: 100 } };
    expect(await findingsOf({ variables, widgets: [{ ...label('a'), text: { expr } }] })).toEqual(expected);
  });
});

describe('states are tried', () => {
  const variables = { mode: { type: 'choice', options: ['a', 'b'] }, on: { type: 'boolean' } };
  const withStates = (...states) => ({
    variables,
    screens: {
      Home: {
        widgets: [{ type: 'Text', name: 'label', width: 60, height: 24, text: 'short' }],
        states: states.map(([expr, label], index) => ({ name: `state${index}`, when: { expr }, set: { label } })),
      },
    },
    display: { width: 400 },
  });

  it.each([
    ['one by one', [['on', { text: 'long' }]], OVERFLOW],
    ['with all that they change', [['on', { text: 'long', width: 300 }]], []],
    [
      'together',
      [
        ['on', { text: 'long', width: 300 }],
        ["mode == 'b'", { width: 100 }],
      ],
      OVERFLOW,
    ],
    [
      'apart where they exclude each other',
      [
        ["mode == 'a'", { text: 'long', width: 300 }],
        ["mode == 'b'", { width: 100 }],
      ],
      [],
    ],
    ['with what their condition leaves of a variable', [['on', { text: { expr: "on ? 'short' : 'long'" } }]], []],
  ])('%s', async (_, states, expected) => {
    expect(await findingsOf(withStates(...states))).toEqual(expected);
  });

  it('or else reported as not fully checked', async () => {
    const states = Array.from({ length: 8 }, (_, x) => ['on', { x }]);
    expect(await findingsOf(withStates(...states))).toEqual(['incomplete-check undefined undefined']);
  });
});

describe('a text with many combinations of branches', () => {
  const withSwitches = (count) => {
    const names = Array.from({ length: count }, (_, index) => `w${index}`);
    return {
      messages: { many: names.map((name) => `{${name}, select, true {i} other {}}`).join('') },
      texts: { many: { wildcards: Object.fromEntries(names.map((name) => [name, { type: 'boolean' }])) } },
      widgets: [{ type: 'Text', name: 'label', width: 150, height: 24, text: 'many' }],
    };
  };

  it('is checked whole up to the limit', async () => {
    expect(await findingsOf(withSwitches(10))).toEqual([]);
  });

  it('is reported as not fully checked beyond it', async () => {
    expect(await findingsOf(withSwitches(11))).toEqual(['incomplete-check label many']);
  });
});
