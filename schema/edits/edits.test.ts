import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { edited, errorsIn } from '../../test/support/edits';
import { startProject, testProject } from '../../test/support/projects';
import { openValidProject } from '../disk/project-folder';
import { actionField } from '../interactions/interaction';
import { knownIds } from '../validation/references';
import { WIDGETS } from '../widgets';
import { printProject } from '../writing/write-project';
import { group, restack, ungroup } from './arrange';
import { designPathsOf, contentOf, placesOf } from './design';
import { copyWidgets, pasteWidgets } from './clipboard';
import { makeComponent, removeMember, renameMember } from './components';
import { add, addColor, addLanguage, remove, rename, renameWidget } from './definitions';
import { detachInstances } from './detach';
import { EditError, setValue } from './edit';
import { applyEdit, redo, startHistory, undo } from './history';
import { initialCase } from './initial';
import { setMessage } from './texts';
import { addFromPreset, changeWidgets, moveWidgets, removeWidgets, setProperty } from './widgets';

const HOME = ['screens', 'Home'];
const rect = (name, more) => ({ type: 'Box', name, width: 10, height: 10, ...more });
const order = (project) => project.screens.Home.widgets.map(({ name }) => name).join('');

const PRESETS = Object.entries(WIDGETS).flatMap(([type, { presets }]) => presets.map((preset) => [type, preset]));
const KINDS = ['screen', 'component', 'text', 'typography', 'variable', 'language', 'theme', 'color'];
const NAMES = ['a', 'Home', 'home', 'constructor', '2nd', 'größe', 'two words', '', '__proto__', 'target', 'Row'];

/** Each makes an edit for the project as it then is, from three numbers. */
function editFor(project, [which, ...numbers]) {
  const pick = (items, at) => items[numbers[at] % items.length];
  const designPath = pick(designPathsOf(project), 0);
  const widgets = [...placesOf(contentOf(project, designPath)).values()];
  const [one = '', other = ''] = [1, 2].map((at) => pick(widgets, at)?.widget.name);
  const siblings =
    pick(widgets, 1)
      ?.siblings.map(({ name }) => name)
      .slice(numbers[2] % 3) ?? [];
  const kind = pick(KINDS, 0);
  const [id = '', name] = [pick(knownIds(project, kind), 1), pick(NAMES, 2)];
  const table = pick(['events', 'actions'], 1);
  const member = Object.keys(contentOf(project, designPath)[table] ?? {})[0];
  const makers = [
    () =>
      addFromPreset(project, designPath, ...pick(PRESETS, 1), {
        x: 4,
        y: 4,
        parent: numbers[2] % 2 ? other : undefined,
      }),
    () => removeWidgets(designPath, [one, other]),
    () => moveWidgets(designPath, [one], { parent: numbers[1] % 2 ? other : undefined, index: numbers[2] % 4 }),
    () => changeWidgets('Move', designPath, [[one, { x: numbers[2] }]]),
    () => restack(designPath, [one, other], pick(['front', 'forward', 'backward', 'back'], 2)),
    () => group(project, designPath, siblings),
    () => ungroup(project, designPath, [one]),
    () => renameWidget(designPath, one, name),
    () =>
      pasteWidgets(project, pick(designPathsOf(project), 2), copyWidgets(project, designPath, [one, other]), {
        isSameProject: numbers[1] % 2 === 0,
      }),
    () => makeComponent(project, designPath, siblings, name),
    () => detachInstances(designPath, [widgets.find(({ widget }) => widget.type === 'Component')?.widget.name ?? '']),
    () => member && renameMember(designPath, table, member, name),
    () => member && removeMember(designPath, table, member),
    () => rename(kind, id, name),
    () => remove(kind, id),
    () => add('screen', name, {}),
    () => add('variable', name, { type: 'number' }),
    () => addLanguage({ id: name }),
    () => addColor(name, '#123456'),
    () =>
      Object.keys(project.texts)[0] &&
      setMessage(pick(Object.keys(project.texts), 1), pick(knownIds(project, 'language'), 2), name),
  ];
  const made = makers[which % makers.length]();
  return made?.edit ?? made;
}

it.each(['thermostat', 'meter'])(
  'keeps the %s valid through any series of edits, and undoes to the same bytes',
  (example) => {
    const { project: original } = openValidProject(installedPath('projects', example));
    const step = fc.array(fc.noBias(fc.nat(5000)), { minLength: 4, maxLength: 4 });
    let made = 0;
    const property = fc.property(fc.array(step, { minLength: 8, maxLength: 25 }), (steps) => {
      let history = startHistory(original, undefined);
      for (const numbers of steps) {
        try {
          const edit = editFor(history.project, numbers);
          if (edit) history = applyEdit(history, edit);
        } catch (thrown) {
          if (!(thrown instanceof EditError)) throw thrown;
        }
      }
      expect(errorsIn(history.project), history.past.map(({ label }) => label).join('; ')).toEqual([]);
      made += history.past.length;
      const last = printProject(history.project);
      while (history.past.length > 0) history = undo(history);
      expect(printProject(history.project)).toEqual(printProject(original));
      while (history.future.length > 0) history = redo(history);
      expect(printProject(history.project)).toEqual(last);
    });
    fc.assert(property, { seed: 7, numRuns: 25, endOnFailure: true });
    expect(made).toBeGreaterThan(120);
  },
);

it.each([
  ['front', 'adebc'],
  ['forward', 'adbce'],
  ['backward', 'bcade'],
  ['back', 'bcade'],
])('sends a run of widgets %s as one', (where, wanted) => {
  expect(
    order(edited(testProject({ widgets: [...'abcde'].map((name) => rect(name)) }), restack(HOME, ['c', 'b'], where))),
  ).toBe(wanted);
});

it('merges edits with one key into one step, and restores the context', () => {
  let history = startHistory(testProject(), 'first');
  for (const name of ['A', 'Ab'])
    history = applyEdit(history, setValue('Name', ['settings', 'name'], name), { mergeKey: 'name', context: name });
  expect([
    history.past.length,
    undo(history).project.settings.name,
    undo(history).context,
    redo(undo(history)).context,
  ]).toEqual([1, 'Test', 'first', 'Ab']);
});

it('deletes with a variable what needs it, and no more', () => {
  const project = testProject({
    variables: { on: { type: 'boolean' } },
    widgets: [rect('a', { visible: { bind: 'on', not: true } })],
    interactions: [
      { on: { event: 'setUp' }, do: [{ action: 'toggle', variable: 'on' }] },
      {
        on: { event: 'tearDown' },
        do: [
          { action: 'toggle', variable: 'on' },
          { action: 'hide', widget: 'a' },
        ],
      },
      { on: { event: 'tap' }, if: [{ variable: 'on' }], do: [{ action: 'hide', widget: 'a' }] },
    ],
  });
  expect(edited(project, remove('variable', 'on')).screens.Home).toEqual({
    widgets: [rect('a')],
    interactions: [{ on: { event: 'tearDown' }, do: [{ action: 'hide', widget: 'a' }] }],
  });
});

it('declares wildcards as a message is typed, leaves none behind, and types them by what they are bound to', () => {
  const project = testProject({
    variables: { heat: { type: 'number', initial: 21.5 } },
    messages: { t: '' },
    widgets: [{ type: 'Text', name: 'a', text: 't' }],
  });
  const typed = edited(
    project,
    ...['{v}', '{va', '{value}', '{value} {n}', '{value} {n, number}'].map((message) => setMessage('t', 'en', message)),
  );
  expect(typed.texts.t.wildcards).toEqual({
    value: { type: 'string', sample: 'value' },
    n: { type: 'integer', sample: 3 },
  });
  const bound = edited(typed, setProperty('Bind', [[...HOME, 'widgets', 0, 'wildcards', 'value']], { bind: 'heat' }));
  expect([bound.texts.t.wildcards.value.type, errorsIn(bound)]).toEqual(['decimal', []]);
  expect(errorsIn(edited(bound, setProperty('Remove', [['texts', 't', 'wildcards']], {})))).toEqual([]);
});

it('keeps keys that it does not know through the edits that rebuild what holds them', () => {
  const action = { action: 'hide', widget: 'a', future: 3 };
  const project = testProject({
    variables: { heat: { type: 'number' } },
    messages: { t: '{v}' },
    texts: { t: { wildcards: { v: { type: 'string', future: 1 } } } },
    widgets: [{ type: 'Text', name: 'a', text: 't', future: 2 }, rect('b')],
    interactions: [{ on: { event: 'tap', of: 'b', future: 4 }, do: [action], future: 5 }],
  });
  const edits = [
    () => setProperty('', [[...HOME, 'widgets', 0, 'wildcards', 'v']], { bind: 'heat' }),
    () =>
      setValue(
        '',
        [...HOME, 'interactions', 0, 'do', 0],
        initialCase(actionField, 'show', () => 'b', action),
      ),
    (now) => group(now, HOME, ['a', 'b']),
    (now) => ungroup(now, HOME, ['group']),
    () => rename('text', 't', 'u'),
    (now) => makeComponent(now, HOME, ['b'], 'Part'),
    (now) => makeComponent(now, HOME, ['a'], 'Other'),
  ];
  const saved = Object.values(printProject(edits.reduce((now, edit) => edited(now, edit(now)), project))).join();
  expect(saved.match(/(?<="future": )\d/g).sort()).toEqual([...'12345']);
});

it('has an accepted finding follow its widget to a new name', () => {
  const accepted = [{ widget: 'a', screen: 'Home' }, { widget: 'a', screen: 'Other' }, { widget: 'b' }];
  const project = testProject({
    settings: { accepted },
    widgets: [rect('a'), rect('b')],
    screens: { Other: { widgets: [rect('a')] } },
  });
  const { settings } = edited(project, renameWidget(HOME, 'a', 'c'), renameWidget(HOME, 'b', 'd'));
  expect(settings.accepted.map(({ widget }) => widget)).toEqual(['c', 'a', 'd']);
});

describe('pasting', () => {
  const source = testProject({
    variables: { level: { type: 'number', initial: 3 } },
    messages: { label: 'Open' },
    typographies: { body: { size: 30 } },
    themes: { light: { colors: { brand: '#112233' } } },
    screens: { Other: {} },
    widgets: [{ type: 'Button', name: 'go', label: 'label', color: 'brand', x: { bind: 'level' } }],
    interactions: [
      {
        on: { event: 'click', of: 'go' },
        do: [
          { action: 'goTo', screen: 'Other' },
          { action: 'add', variable: 'level' },
        ],
      },
    ],
  });
  const copied = JSON.parse(JSON.stringify(copyWidgets(source, HOME, ['go'])));

  it('settles clashes under new ids, and leaves what was there alone', () => {
    const target = testProject({
      variables: { level: { type: 'string' } },
      messages: { label: 'Close' },
      widgets: [rect('go')],
    });
    const pasted = edited(target, pasteWidgets(target, HOME, copied));
    expect(errorsIn(pasted)).toEqual([]);
    expect(pasted.screens.Home.widgets[1]).toMatchObject({ name: 'go2', label: 'label2', x: { bind: 'level2' } });
    expect(pasted.screens.Home.interactions).toEqual([
      { on: { event: 'click', of: 'go2' }, do: [{ action: 'add', variable: 'level2' }] },
    ]);
    expect([
      pasted.translations.en,
      pasted.texts.label2.typography,
      pasted.typographies.body2,
      pasted.themes.dark.colors.brand,
    ]).toEqual([{ label: 'Close', label2: 'Open' }, 'body2', { size: 30 }, '#112233']);
  });

  it('gives a copy its own text, and shares the rest', () => {
    const pasted = edited(source, pasteWidgets(source, HOME, copied, { isSameProject: true }));
    expect([
      pasted.screens.Home.widgets[1].label,
      Object.keys(pasted.settings.variables),
      Object.keys(pasted.typographies),
    ]).toEqual(['home.go2', ['level'], ['body']]);
  });
});

it('makes a component that looks and works as its widgets did, across its edge too', async () => {
  const project = testProject({
    widgets: [
      { type: 'Button', name: 'go', x: 20, y: 20, width: 40, height: 30 },
      rect('inner', { x: 70, y: 30, color: '#ff0000' }),
      rect('outer', { x: 100, y: 90, color: '#00ff00' }),
    ],
    interactions: [
      { on: { event: 'click', of: 'go' }, do: [{ action: 'hide', widget: 'outer' }] },
      { on: { event: 'key', key: 'x' }, do: [{ action: 'hide', widget: 'inner' }] },
    ],
  });
  const framesOf = async ({ screens, components }) => {
    const { app } = await startProject({ screens, components });
    return [() => {}, () => [app.pointerDown(30, 30), app.pointerUp(30, 30)], () => app.pressKey('x')].map((act) => {
      act();
      for (let tick = 0; tick < 30; tick++) app.tick();
      app.render();
      return Buffer.from(app.framebuffer.toRgba()).toString('base64');
    });
  };
  const made = edited(project, makeComponent(project, HOME, ['go', 'inner'], 'Pair'));
  const before = await framesOf(project);
  const after = await framesOf(made);
  expect([order(made), new Set(before).size]).toEqual(['pairouter', 3]);
  expect(after.map((frame, at) => frame === before[at])).toEqual([true, true, true]);
});

it.each([
  ['Modal', undefined, { x: 0, y: 0, width: 160, height: 120 }],
  ['MessageBox', 'panel', { x: 0, y: 0, width: 90, height: 70 }],
  ['Keyboard', undefined, { x: 0, y: 9, width: 160, height: 168 }],
])('fits a new %s to its parent', (type, parent, expected) => {
  const project = testProject({ widgets: [{ type: 'Container', name: 'panel', width: 90, height: 70 }] });
  const [preset] = WIDGETS[type].presets;
  const { edit, names } = addFromPreset(project, ['screens', 'Home'], type, preset, { x: 9, y: 9, parent });
  edit.apply(project);
  expect(placesOf(project.screens.Home).get(names[0]).widget).toMatchObject(expected);
});
