// Each test runs through the preview and through generated code.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planProject } from '../codegen/plan/planner';
import { createModel } from '../codegen/preview/model';
import { generate } from '../codegen/tasks/generate/generate';
import { headlessStarter } from '../codegen/tasks/render';
import { typeErrorsIn } from './support/commands';
import { read } from './support/folders';
import { startGenerated } from './support/generated';
import { projectFolder, testProject } from './support/projects';

const INPUTS = {
  a: { type: 'number', initial: 230 },
  b: { type: 'number', initial: 0.1 },
  zero: { type: 'number' },
  on: { type: 'boolean', initial: true },
  'oil level': { type: 'number', initial: 7 },
  mode: { type: 'choice', options: ['idle', 'busy', 'fault'], labels: { idle: 'idle', busy: 'busy', fault: 'fault' } },
  unit: { type: 'choice', options: ['km', 'mi'] },
  numbers: { type: 'list', of: 'number', initial: [0.1, 0.2, 6] },
  empty: { type: 'list', of: 'number' },
  rows: {
    type: 'list',
    fields: { heat: 'number', name: 'string', sign: 'icon' },
    initial: [{ heat: 20, name: 'Hall' }, { heat: 22.5 }],
  },
};

const RESULTS = [
  ['round(a * 16 / 1000, 2)', 3.68],
  ['b + 0.2 == 0.3', true],
  ['100.1 - 100', 0.1],
  ['1 + 2 * 3 - -4 % 3', 8],
  ['-a', -230],
  ['a / zero', NaN],
  ['a / zero + 1 > 0', false],
  ['hasReading(sqrt(-a))', false],
  ['readingOr(a % zero, 5)', 5],
  ['!on || a >= 230 && a != 1', true],
  ['min(a, 3, 4) + max(numbers)', 9],
  ['sum(numbers)', 6.3],
  ["average(rows, 'heat')", 21.25],
  ['sum(empty)', 0],
  ['max(empty)', NaN],
  ['floor(-b) + ceil(b) + abs(-2)', 2],
  ['clamp(a, 0, 100)', 100],
  ['map(12, 4, 20, 0, 100)', 50],
  ['bit(0x8004, 15) && !bit(0x8004, 1) && bit(-1, 40)', true],
  ['bits(0xabcd, 4, 8)', 0xbc],
  ['rows.length + rows[1].heat', 24.5],
  ['rows[5].heat', NaN],
  ["rows[0]['name']", 'Hall'],
  ['rows[-1].name', ''],
  ['rows[0].name.length', 4],
  ['numbers[numbers.length - 1]', 6],
  ["get('oil level') * 2", 14],
  ["mode == 'idle' ? 'rest' : 'work'", 'rest'],
  ["$screen == 'Home' && $language == 'en' && $theme != 'dark'", true],
  ['1 == 2', false],
];

/** Well-typed expressions of any shape, to find those that the compiler refuses or the preview reads otherwise. */
function randomFormulas(count) {
  const any = fc.constantFrom;
  const joined = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? any(part) : part))).map((all) => all.join(' '));
  const deeper = (leaf, ...rest) => fc.oneof({ maxDepth: 3, depthIdentifier: 'formula' }, leaf, ...rest);
  const grammar = fc.letrec((tie) => {
    const either = (type) => joined('(', tie('boolean'), '?', tie(type), ':', tie(type), ')');
    return {
      number: deeper(
        any('a', 'zero', '1', '2', '-0.5', 'rows[a].heat'),
        joined('(', tie('number'), any('+', '-', '*', '/', '%'), tie('number'), ')'),
        joined(any('abs(', 'round(', 'sqrt('), tie('number'), ')'),
        either('number'),
      ),
      boolean: deeper(
        any('on', 'true', 'false'),
        joined('!', tie('boolean')),
        joined('(', tie('boolean'), any('&&', '||', '==', '!='), tie('boolean'), ')'),
        joined('(', tie('number'), any('==', '!=', '<', '>='), tie('number'), ')'),
        joined('( mode', any('==', '!='), tie('choice'), ')'),
        either('boolean'),
      ),
      choice: deeper(any("'idle'", "'busy'", 'mode'), either('choice')),
    };
  });
  return ['number', 'boolean'].flatMap((type) => fc.sample(grammar[type], count).map((expr) => ({ type, expr })));
}

const text = (name, props) => ({ type: 'Text', name, width: 150, height: 20, ...props });
const onKey = (key, ...actions) => ({ on: { event: 'key', key }, do: actions });

const PROJECT = {
  display: { width: 320, height: 240 },
  variables: {
    ...INPUTS,
    ...Object.fromEntries(RESULTS.map(([expr, value], at) => [`r${at}`, { type: typeof value, expr }])),
    ...Object.fromEntries(randomFormulas(60).map((variable, at) => [`random${at}`, variable])),
    ratio: { type: 'number', expr: 'a / zero' },
    kept: { type: 'number', initial: 4 },
  },
  messages: { idle: 'Ready', busy: 'Working', fault: 'Fault', value: '{value}' },
  texts: { value: { wildcards: { value: { type: 'decimal' } } } },
  components: {
    Tile: {
      width: 150,
      height: 20,
      properties: { factor: { type: 'number' }, side: { type: 'choice', options: ['start', 'end'] } },
      widgets: [
        text('product', { text: 'value', alignment: { bind: 'side' }, wildcards: { value: { expr: 'factor * a' } } }),
      ],
    },
  },
  screens: { Other: {} },
  widgets: [
    text('state', { text: { bind: 'mode' }, color: { expr: "mode == 'fault' ? 'danger' : 'text'" } }),
    {
      type: 'Component',
      name: 'tile',
      component: 'Tile',
      y: 20,
      properties: { factor: { expr: '1 / zero' }, side: { expr: "on ? 'end' : 'start'" } },
    },
    { type: 'Icon', name: 'sign', x: 200, width: 20, height: 20, icon: { expr: "on ? 'flash' : rows[0].sign" } },
    { type: 'ListBox', name: 'modes', y: 40, width: 150, height: 130, selected: { bind: 'mode' } },
    { type: 'DropDown', name: 'units', x: 160, y: 40, width: 100, height: 40, selected: { bind: 'unit' } },
    { type: 'RadioButton', name: 'radio', y: 180, width: 150, height: 30, checked: { bind: 'mode', equals: 'fault' } },
    { type: 'Slider', name: 'slider', x: 160, y: 180, width: 150, height: 30, value: { bind: 'r0' } },
  ],
  interactions: [
    onKey(
      'k',
      { action: 'set', variable: 'kept', value: { bind: 'ratio' } },
      { action: 'add', variable: 'kept', amount: { expr: '1 / zero' } },
    ),
    onKey('g', { action: 'goTo', screen: 'Other' }),
    {
      on: { event: 'changed', variable: 'b' },
      if: [{ expr: '$value > 1 && on' }],
      do: [{ action: 'set', variable: 'kept', value: { expr: '$value * 3' } }],
    },
    {
      on: { event: 'changed', variable: 'mode' },
      if: [{ is: '!=', value: 'idle' }],
      do: [{ action: 'call', handler: 'mode' }],
    },
  ],
};

const STARTERS = {
  preview: () => headlessStarter(projectFolder(), planProject(testProject(PROJECT)))(),
  'generated code': () => startGenerated(projectFolder(PROJECT)),
};

it('prints TypeScript that compiles, with each formula as a comment and each choice as a union', () => {
  const folder = projectFolder(PROJECT);
  generate(folder);
  expect(typeErrorsIn(folder)).toBe('');
  expect(read(folder, 'generated/ids.ts')).toContain("mode: 'idle' | 'busy' | 'fault';");
  expect(read(folder, 'generated/ModelBase.ts')).toMatch(
    /\/\/ a \/ zero\n\s*calc\.divide\(model\.get\('a'\), model\.get\('zero'\)\)/,
  );
});

it('gives the same values by preview and by generated code', async () => {
  const plan = planProject(testProject(PROJECT));
  const [previewed, generated] = await Promise.all(Object.values(STARTERS).map((start) => start()));
  for (const [name, value] of [
    ['a', 1],
    ['on', false],
    ['mode', 'busy'],
    ['zero', 2],
  ]) {
    const valuesOf = ({ app }) => (
      app.model.set(name, value),
      Object.keys(plan.computed).map((each) => app.model.get(each))
    );
    expect(valuesOf(generated)).toEqual(valuesOf(previewed));
  }
});

describe.each(Object.entries(STARTERS))('by %s', (_, start) => {
  const shown = (widget) => [...widget.shownTexts()].map((each) => each.text ?? each.content);

  it('works out each function and operator', async () => {
    const { app } = await start();
    expect(RESULTS.map(([expr], at) => [expr, app.model.get(`r${at}`)])).toEqual(RESULTS);
  });

  it('shows no reading as `--`, through a property too, and never stores it', async () => {
    const driver = await start();
    const { model } = driver.app;
    expect(driver.textOf('tile/product')).toBe('--');
    driver.app.pressKey('k');
    expect(model.get('kept')).toBe(4);
    model.set('zero', 2);
    expect(driver.textOf('tile/product')).toBe('115.0');
    driver.app.pressKey('k');
    expect(model.get('kept')).toBe(115.5);
  });

  it('tests and uses the value of a trigger', async () => {
    const { model } = (await start()).app;
    expect([0.5, 1.1].map((value) => (model.set('b', value), model.get('kept')))).toEqual([4, 3.3]);
  });

  it('binds a choice to a label, a list, a drop-down, a radio button and a property', async () => {
    const driver = await start();
    expect(shown(driver.widget('modes'))).toEqual(['idle', 'busy', 'fault']);
    expect(driver.widget('units').props.items).toEqual(['km', 'mi']);
    expect(shown(driver.widget('radio'))).toEqual(['fault']);
    expect(driver.widget('tile/product').props.alignment).toBe('end');
    await driver.tapWidget('modes');
    expect([driver.app.model.get('mode'), driver.textOf('state')]).toEqual(['busy', 'Working']);
    await driver.tapWidget('radio');
    expect([driver.widget('modes').props.selected, driver.widget('state').props.color]).toEqual([2, 'danger']);
  });

  it('leaves a computed variable alone when its slider is moved', async () => {
    const driver = await start();
    await driver.tapWidget('slider');
    expect(driver.app.model.get('r0')).toBe(3.68);
  });

  it('keeps `$screen`', async () => {
    const driver = await start();
    driver.app.pressKey('g');
    await driver.wait(50);
    expect(driver.app.model.get('$screen')).toBe('Other');
  });
});

it('previews a project whose formulas have faults or a cycle', () => {
  const variables = {
    a: { type: 'number', expr: 'b' },
    b: { type: 'number', expr: 'a' },
    c: { type: 'string', expr: '1 +' },
  };
  const model = createModel(planProject(testProject({ variables })));
  expect(['a', 'b', 'c'].map((name) => model.get(name))).toEqual([0, 0, '']);
});
