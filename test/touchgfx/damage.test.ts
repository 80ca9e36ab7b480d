import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setAt } from '../../schema/fields/objects';
import { indexAssets } from '../../schema/format/assets';
import { readProject } from '../../schema/reading/read-project';
import { convertProject } from '../../codegen/importers/touchgfx/convert';
import { printProject } from '../../schema/writing/write-project';
import { everyWidget } from './every-widget';
import { after, calls, clicked, interaction, projectJson } from './fixture';

const signals = [{ Name: 'pick', HasValue: true, ValueType: 'int' }];
const on = (ActionComponent, Type, more) => ({ Type, ActionComponent, ...more });
const pick = { ActionCustomTypeName: 'Call Row pick', ParameterValue: '3' };
const picked = { TriggerCustomTypeName: 'Row pick happens' };
const whole = projectJson({
  ...everyWidget,
  containers: everyWidget.containers.map((row) => ({
    ...row,
    CustomTriggers: signals,
    CustomActions: signals,
    Interactions: [
      interaction(
        'Pass',
        { Type: 'TriggerWhen', ActionCustomTypeName: 'Call Row pick' },
        { Type: 'ActionEmit', ...picked, ParameterValue: 'value' },
      ),
    ],
  })),
  interactions: [
    interaction(
      'Go',
      clicked('aButton'),
      on('Main', 'ActionGotoScreen', { ScreenTransitionType: 'ScreenTransitionWipe' }),
    ),
    interaction('Move', after('Go'), on('aBox', 'ActionMove', { X: 1, Duration: 10, Easing: 'Sine' })),
    interaction('Wait', after('Go'), { Type: 'ActionDelay', Duration: 10 }),
    interaction('Text', after('Move'), on('aTextArea', 'ActionSetText', { TextId: 'number' })),
    interaction(
      'Pick',
      { Type: 'TriggerOnEveryTick', TickCount: 2 },
      on('aCustomContainerInstance', 'ActionCustom2', pick),
    ),
    interaction(
      'Picked',
      { Type: 'TriggerCustom', TriggerComponent: 'aCustomContainerInstance', ...picked },
      calls('show'),
    ),
    interaction(
      'Turn',
      { Type: 'TriggerSliderValueChanged', TriggerComponent: 'aSlider' },
      on('aShape', 'ActionRotateShape', { Angle: 1 }),
    ),
    interaction(
      'Key',
      { Type: 'TriggerPhysicalButtonClicked', ButtonKey: 3 },
      on('aSlideMenu', 'ActionSetState', { State: 'Expanded' }),
    ),
  ],
});

const pathsIn = (value, path = []) =>
  typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
    : [];
const stringsIn = (value) =>
  typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : typeof value === 'string' ? [value] : [];

const oddValues = [
  undefined,
  null,
  true,
  -1,
  0,
  0.5,
  1e9,
  -1e300,
  [],
  {},
  [{}],
  { toString: 1 },
  '',
  ' ',
  '__proto__',
  'constructor',
  '$x',
  'con',
  '../a',
  'é\n*/',
];
const change = fc.tuple(
  fc.constantFrom(...pathsIn(JSON.parse(whole)).filter((path) => path.length > 3)),
  fc.oneof(fc.constantFrom(...oddValues), fc.constantFrom(...stringsIn(JSON.parse(whole)))),
);

const assets = {
  images: new Map(Object.keys(everyWidget.images).map((path) => [path, { width: 20, height: 20 }])),
  fonts: [],
  videos: new Map(),
  measure: (_font, size) => ({ top: size, descent: 1 }),
};
const fileOf = (file, text) => ({ file, bytes: new TextEncoder().encode(text) });

test('whatever values a project holds, it converts to a valid one', async () => {
  const property = fc.asyncProperty(fc.array(change, { minLength: 20, maxLength: 60 }), async (changes) => {
    const damaged = JSON.parse(whole);
    // The deepest first, so that each path still leads somewhere.
    for (const [path, value] of changes.toSorted(([a], [b]) => b.length - a.length))
      setAt(damaged, path, structuredClone(value));
    const { project, images } = await convertProject({
      project: fileOf('Oven.touchgfx', JSON.stringify(damaged)),
      texts: fileOf('texts.xml', everyWidget.texts),
      assets,
    });
    const { diagnostics } = readProject(
      printProject(project),
      indexAssets(images.map(({ path }) => ({ path, revision: '' }))),
    );
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
  await fc.assert(property);
});
