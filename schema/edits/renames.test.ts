import { describe, expect, it } from 'vitest';
import { edited, errorsIn } from '../../test/support/edits';
import { testProject } from '../../test/support/projects';
import { addOption, labelOptions, moveOption, removeOption, renameOption } from './choices';
import { renameMember } from './components';
import { rename, renameWidget } from './definitions';
import { removeField, renameField } from './list-fields';
import { renamedScenario } from './scenario-renames';

const MODE = ['settings', 'variables', 'mode'];
const ROOMS = ['settings', 'variables', 'rooms'];
const box = (name, more) => ({ type: 'Box', name, width: 10, height: 10, ...more });
const choice = (more) => ({ type: 'choice', options: ['idle', 'busy'], ...more });
const rooms = () => ({
  type: 'list',
  fields: { heat: 'number', open: 'boolean' },
  initial: [{ heat: 3 }, { open: true }],
});
const goTo = (of, screen) => ({ on: { event: 'tap', of }, do: [{ action: 'goTo', screen }] });

/** `busy` and `heat` are named in every kind of place. What is called `other…` has them too, and is unrelated. */
const projectWith = (busy = 'busy', heat = 'heat') => {
  const options = ['idle', busy];
  const list = (initial) => ({ type: 'list', fields: { [heat]: 'number', open: 'boolean' }, initial });
  return testProject({
    messages: { a: 'A', b: 'B' },
    settings: { languages: [{ id: 'en' }, { id: 'de' }] },
    themes: { night: {} },
    variables: {
      mode: { type: 'choice', options, initial: busy, labels: { idle: 'a', [busy]: 'b' } },
      next: { type: 'choice', options, expr: `mode == 'idle' ? '${busy}' : mode` },
      otherMode: choice({ initial: 'busy' }),
      otherWord: { type: 'string', initial: 'busy' },
      rooms: list([{ [heat]: 3 }, { open: true }]),
      spare: list([{ [heat]: 4 }]),
      otherRooms: rooms(),
      total: { type: 'number', expr: `sum(rooms, '${heat}') + rooms[0].${heat} + otherRooms[0].heat` },
    },
    components: {
      Row: {
        width: 40,
        height: 20,
        properties: { [heat]: { type: 'number' } },
        widgets: [box('bar', { width: { expr: `${heat} * 2` }, x: { bind: heat } })],
      },
      Card: {
        width: 40,
        height: 20,
        properties: { shown: { type: 'choice', options } },
        widgets: [box('lamp', { visible: { expr: `shown == '${busy}'` } })],
      },
    },
    screens: {
      Home: {
        widgets: [
          box('go', { visible: { bind: 'mode', equals: busy } }),
          box('back', { visible: { expr: `otherMode == 'busy' && otherWord == 'busy' || '${busy}' == mode` } }),
          { type: 'Component', name: 'card', component: 'Card', properties: { shown: { bind: 'mode' } } },
          { type: 'Component', name: 'fixed', component: 'Card', properties: { shown: busy } },
          { type: 'ScrollList', name: 'list', width: 40, height: 40, itemTemplate: 'Row', items: { bind: 'rooms' } },
          { type: 'ScrollList', name: 'more', width: 40, height: 40, itemTemplate: 'Row', items: { bind: 'spare' } },
        ],
        states: [
          { name: 'working', when: { expr: `mode == '${busy}'` }, set: { fixed: { properties: { shown: busy } } } },
        ],
        interactions: [
          goTo('go', 'Menu'),
          {
            on: { event: 'changed', variable: 'mode' },
            if: [{ value: busy }, { variable: 'mode', value: busy }, { expr: `$value == '${busy}'` }],
            do: [{ action: 'set', variable: 'otherMode', value: 'busy' }],
          },
          {
            on: { event: 'key', key: 'a' },
            do: [
              { action: 'set', variable: 'mode', value: busy },
              { action: 'append', variable: 'rooms', fields: { [heat]: 5, open: true } },
            ],
          },
        ],
      },
      Menu: { widgets: [box('back'), box('only')], interactions: [goTo('back', 'Home')] },
    },
  });
};

describe('options', () => {
  it('are renamed wherever they are named, and in the choices that are joined to theirs', () => {
    expect(errorsIn(projectWith())).toEqual([]);
    expect(edited(projectWith(), renameOption(MODE, 'busy', 'charging'))).toEqual(projectWith('charging'));
  });

  it('cannot take a name that is taken', () => {
    expect(() => edited(projectWith(), renameOption(MODE, 'busy', 'idle'))).toThrow('`mode` has `idle` already');
  });

  it('are deleted with what needs them, and leave the project valid', () => {
    const project = edited(projectWith(), removeOption(MODE, 'busy'));
    expect(errorsIn(project)).toEqual([]);
    expect(project.settings.variables.mode).toEqual({ type: 'choice', options: ['idle'], labels: { idle: 'a' } });
    expect(project.screens.Home.states[0].when).toBe(false);
    expect(project.screens.Home.interactions[1].do.map(({ action }) => action)).toEqual(['append']);
    expect(() => edited(project, removeOption(MODE, 'idle'))).toThrow('at least one option');
    const shown = ['components', 'Card', 'properties', 'shown'];
    expect(() => edited(projectWith(), removeOption(shown, 'busy'))).toThrow('`mode` can give it `busy`');
  });

  it('keep their first value as they move, and get labels', () => {
    const start = testProject({ variables: { mode: choice() } });
    const project = edited(start, moveOption(MODE, 'idle', 1), labelOptions(MODE), addOption(MODE, 'fastCharge'));
    const { options, initial, labels } = project.settings.variables.mode;
    expect([options, initial]).toEqual([['busy', 'idle', 'fastCharge'], 'idle']);
    expect(options.map((option) => project.translations.en[labels[option]])).toEqual(['Busy', 'Idle', 'Fast charge']);
  });
});

describe('fields', () => {
  it("are renamed in items, actions and expressions, with the row's property and the other lists that fill it", () => {
    expect(edited(projectWith(), renameField(ROOMS, 'heat', 'warmth'))).toEqual(projectWith('busy', 'warmth'));
    const odd = edited(projectWith(), renameField(ROOMS, 'heat', 'air heat'));
    expect(odd.settings.variables.total.expr).toContain("rooms[0]['air heat']");
    expect(errorsIn(odd)).toEqual([]);
  });

  it('are deleted from items and actions, which stay', () => {
    const project = edited(projectWith(), removeField(ROOMS, 'heat'));
    expect(project.settings.variables.rooms.initial).toEqual([{}, { open: true }]);
    expect(project.screens.Home.interactions[2].do[1].fields).toEqual({ open: true });
    expect(errorsIn(project)).toEqual([]);
  });
});

it('leaves the expressions whole when a widget takes its text along', () => {
  const text = { type: 'Text', name: 'title', width: 10, height: 10, text: 'home.title' };
  const other = { ...text, name: 'other', text: { expr: "true ? 'home.title' : 'a'" } };
  const project = testProject({ messages: { 'home.title': 'T', a: 'A' }, widgets: [text, other] });
  const renamed = edited(project, renameWidget(['screens', 'Home'], 'title', 'head'));
  const [{ text: id }, { text: formula }] = renamed.screens.Home.widgets;
  expect(formula).toEqual({ expr: `true ? '${id}' : 'a'` });
});

describe('scenarios', () => {
  const source = `{ // Kept as it is.
    "screen": "Home", "language": "de", "theme": "night", "steps": [
      { "step": "set", "variable": "mode", "value": "busy" },
      { "step": "set", "variable": "otherMode", "value": "busy" },
      { "step": "set", "variable": "rooms", "value": [{ "heat": 1, "open": true }] },
      { "step": "expectVariable", "variable": "$language", "value": "de" },
      { "step": "expectProperty", "widget": "card", "property": "shown", "value": "busy" },
      { "step": "expectProperty", "widget": "list/bar", "property": "width", "value": 6 },
      { "step": "expectVisible", "widget": "lamp" },
      { "step": "expectVisible", "widget": "back" },
      { "step": "tap", "widget": "go" },
      { "step": "tap", "widget": "back" },
      { "step": "key", "key": "a" },
      { "step": "expectVisible", "widget": "only" },
      { "step": "expectScreen", "screen": "Menu" },
    ] }`;
  const wordsOf = (text) => text.match(/"[^"]*"/g).map((word) => word.slice(1, -1));
  const lineOf = (text, index) =>
    text.split('\n').findIndex((_, at, lines) => wordsOf(`""${lines.slice(0, at + 1).join('')}`).length > index + 1);

  it.each([
    [rename('variable', 'mode', 'state'), ['2 state']],
    [rename('screen', 'Menu', 'Options'), ['14 Options']],
    [rename('language', 'de', 'de-CH'), ['1 de-CH', '5 de-CH']],
    [rename('theme', 'night', 'dusk'), ['1 dusk']],
    [renameOption(MODE, 'busy', 'on'), ['2 on', '6 on']],
    [renameField(ROOMS, 'heat', 'warmth'), ['4 warmth']],
    [renameMember(['components', 'Card'], 'properties', 'shown', 'look'), ['6 look']],
    [renameWidget(['components', 'Row'], 'bar', 'fill'), ['7 list/fill']],
    [renameWidget(['screens', 'Home'], 'list', 'table'), ['7 table/bar']],
    [renameWidget(['components', 'Card'], 'lamp', 'light'), ['8 light']],
    [renameWidget(['screens', 'Home'], 'back', 'close'), ['9 close']],
    [renameWidget(['screens', 'Menu'], 'back', 'leave'), ['11 leave']],
    [renameWidget(['screens', 'Menu'], 'only', 'one'), ['13 one']],
  ])('follow rename %#, on these lines alone', (edit, expected) => {
    const project = edited(projectWith());
    const renamed = renamedScenario(source, project, edit.renames(project));
    const before = wordsOf(source);
    const changes = wordsOf(renamed).flatMap((word, index) =>
      word === before[index] ? [] : `${lineOf(source, index)} ${word}`,
    );
    expect(changes).toEqual(expected);
    expect(renamed.replace(/"[^"]*"/g, '')).toBe(source.replace(/"[^"]*"/g, ''));
  });

  it('are left alone if they are not valid', () => {
    expect(renamedScenario('{ "steps": [', projectWith(), [])).toBeUndefined();
  });
});
