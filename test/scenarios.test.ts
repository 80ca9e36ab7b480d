import { parseXml } from '@rgrove/parse-xml';
import { decode } from 'fast-png';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runScenarios } from '../codegen/tasks/testing/scenarios';
import { formatDiagnostic } from '../schema/diagnostics/diagnostic';
import { printScenario } from '../schema/writing/write-scenario';
import { panelwright } from './support/commands';
import { read, scratchFolder, write } from './support/folders';
import { projectFolder } from './support/projects';

const VIEW = `import { HomeViewBase } from '../generated/screens/HomeViewBase.js';
let starts = 0;
export class HomeView extends HomeViewBase {
  override setUp() { this.model.add('starts', ++starts); }
  protected override onDouble() { this.model.set('level', this.model.get('level') * 2); }
  protected override async onCrash() { await null; throw new Error('no sensor'); }
}`;

function dimmer(scenarios, files = {}) {
  return projectFolder({
    settings: { languages: [{ id: 'en' }, { id: 'de' }] },
    variables: { level: { type: 'number', initial: 10 }, starts: { type: 'number' } },
    messages: { level: { en: 'Level {value}', de: 'Stufe {value}' } },
    texts: { level: { wildcards: { value: { type: 'integer' } } } },
    screens: { Other: {} },
    widgets: [
      { type: 'Text', name: 'reading', width: 100, height: 24, text: 'level', wildcards: { value: { bind: 'level' } } },
      { type: 'Button', name: 'double', y: 30, width: 40, height: 30 },
      { type: 'Button', name: 'faulty', x: 60, y: 30, width: 40, height: 30 },
      { type: 'Button', name: 'secret', x: 120, y: 30, width: 40, height: 30, visible: false },
      { type: 'Slider', name: 'slider', y: 80, width: 124, height: 24, value: { bind: 'level' } },
    ],
    interactions: [
      { on: { event: 'click', of: 'double' }, do: [{ action: 'call', handler: 'double' }] },
      { on: { event: 'click', of: 'faulty' }, do: [{ action: 'call', handler: 'crash' }] },
      { on: { event: 'key', key: 'n' }, do: [{ action: 'goTo', screen: 'Other' }] },
    ],
    files: {
      'src/HomeView.ts': VIEW,
      ...Object.fromEntries(
        Object.entries(scenarios).map(([name, steps]) => [`tests/${name}.json`, printScenario({ steps })]),
      ),
      ...files,
    },
  });
}

const failuresOf = async (folder, options) =>
  (await runScenarios(folder, options)).flatMap(({ failures }) => failures.map(formatDiagnostic));

it("drives a fresh app for each scenario, with the user's code", async () => {
  const fresh = { step: 'expectVariable', variable: 'starts', value: 1 };
  const folder = dimmer({
    first: [
      fresh,
      { step: 'tap', widget: 'double' },
      { step: 'expectText', widget: 'reading', text: 'Level 20' },
      { step: 'drag', widget: 'slider', right: 30 },
      { step: 'expectProperty', widget: 'slider', property: 'value', value: 80 },
      { step: 'set', variable: 'level', value: 7 },
      { step: 'setLanguage', language: 'de' },
      { step: 'expectText', widget: 'reading', text: 'Stufe 7' },
      { step: 'expectVisible', widget: 'secret', visible: false },
      { step: 'key', key: 'n' },
      { step: 'wait', duration: 100 },
      { step: 'expectScreen', screen: 'Other' },
    ],
    second: [fresh],
  });
  expect(await runScenarios(folder)).toMatchObject([
    { name: 'first', failures: [] },
    { name: 'second', failures: [] },
  ]);
});

it('says at which step a scenario failed, and why', async () => {
  const folder = dimmer(
    {
      a: [
        { step: 'wait', duration: 1 },
        { step: 'expectText', widget: 'reading', text: 'Level\u00a010' },
        { step: 'expectScreen', screen: 'Other' },
      ],
      b: [{ step: 'tap', widget: 'doubel' }],
      c: [{ step: 'tap', widget: 'secret' }],
      d: [{ step: 'tap', widget: 'faulty' }],
    },
    {
      'tests/e.json': '{ "steps": [{ "step": "tapp" }] }',
      'tests/f.json': '{ "language": "pseudo", "steps": [{ "step": "expectScreen", "screen": "Othr" }] }',
    },
  );
  expect(await failuresOf(folder)).toEqual([
    'tests/a.json:5:5: error: expected the text of `reading` to be "Level\\u00a010", but it is "Level 10" [test-failed]',
    'tests/b.json:3:13: error: the screen `Home` has no widget `doubel` [test-failed]',
    'tests/c.json:3:13: error: `secret` is hidden [test-failed]',
    'tests/d.json:3:13: error: screen `Home`, widget `faulty`: no sensor [test-failed]',
    'tests/e.json:1:23: error: unknown step `tapp`; did you mean `tap`? [invalid-value]',
    'tests/f.json:1:15: error: unknown language `pseudo`; list it among the `languages` in project.json [unknown-language]',
    'tests/f.json:1:71: error: unknown screen `Othr`; did you mean `Other`? [unknown-screen]',
  ]);
});

it('fails on a missing picture until it is updated, and then on any pixel that differs', async () => {
  const folder = dimmer({ look: [{ step: 'expectPicture', name: 'home' }] });
  expect(await failuresOf(folder)).toEqual([expect.stringContaining('tests/pictures/look/home.png is missing')]);
  expect(await failuresOf(folder, { update: true })).toEqual([]);
  expect(await failuresOf(folder)).toEqual([]);
  expect(existsSync(join(folder, 'tests/failures/look/home.actual.png'))).toBe(false);

  const screen = JSON.parse(read(folder, 'screens/Home.json'));
  screen.widgets.push({ type: 'Box', name: 'speck', x: 150, y: 110, width: 2, height: 3, color: '#000000' });
  write(folder, { 'screens/Home.json': JSON.stringify(screen) });
  expect(await failuresOf(folder)).toEqual([expect.stringContaining('differs in 6 pixels')]);
  const pixelOf = (kind) => [
    ...decode(readFileSync(join(folder, `tests/failures/look/home.${kind}.png`)))
      .data.slice((110 * 160 + 150) * 4)
      .subarray(0, 3),
  ];
  expect([pixelOf('actual'), pixelOf('diff')]).toEqual([
    [0, 0, 0],
    [255, 0, 96],
  ]);
});

it('names a reference picture that is damaged, and replaces it when told to', async () => {
  const folder = dimmer({ look: [{ step: 'expectPicture', name: 'home' }] }, { 'tests/pictures/look/home.png': '' });
  expect(await failuresOf(folder)).toEqual([expect.stringContaining('home.png cannot be read (the file is empty)')]);
  expect(await failuresOf(folder, { update: true })).toEqual([]);
  expect(decode(readFileSync(join(folder, 'tests/pictures/look/home.png'))).width).toBe(160);
});

it("starts in the theme that it states, and reads a component's own properties", async () => {
  const steps = [
    { step: 'expectVariable', variable: '$theme', value: 'dark' },
    { step: 'expectProperty', widget: 'row', property: 'level', value: 7 },
    { step: 'expectProperty', widget: 'row', property: 'width', value: 9 },
  ];
  const folder = projectFolder({
    components: { Row: { width: 9, height: 9, properties: { level: { type: 'number', initial: 7 } } } },
    widgets: [{ type: 'Component', component: 'Row', name: 'row' }],
    files: { 'tests/row.json': printScenario({ theme: 'dark', steps }) },
  });
  expect(await failuresOf(folder)).toEqual([]);
});

it('reports as JUnit XML, and ends although the code leaves a timer running', () => {
  const folder = dimmer(
    { good: [], bad: [{ step: 'expectText', widget: 'reading', text: '<b> & \u0001' }] },
    { 'src/HomeView.ts': `${VIEW}\nsetInterval(() => {}, 1000);` },
  );
  const out = scratchFolder();
  expect(panelwright('test', folder, '--junit', join(out, 'new', 'results.xml'))).toMatchObject({
    status: 1,
    stdout: 'FAIL bad\nok   good\n1 passed, 1 failed\n',
  });
  const [suite] = parseXml(read(out, 'new/results.xml')).root.children.filter(({ name }) => name);
  expect(suite.attributes).toMatchObject({ tests: '2', failures: '1' });
  expect(suite.text).toContain('"<b> & \\u0001"');
});

it('fails where there is nothing to run', async () => {
  await expect(runScenarios(dimmer({}))).rejects.toThrow('[no-scenarios]');
});
