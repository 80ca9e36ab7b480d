import { beforeEach, expect, it } from 'vitest';
import { addFromPreset, changeWidgets, removeWidgets, setProperty } from '../../schema/edits/widgets';
import { errorsIn } from '../../test/support/edits';
import { testProject } from '../../test/support/projects';
import { notices } from '../ui/notices';
import { Editor } from './editor';

const HOME = ['screens', 'Home'];
const widgets = [
  { type: 'Box', name: 'a', x: 10, width: 20, height: 20, visible: false, draggable: { bind: 'on' } },
  { type: 'Component', name: 'card', component: 'Card', properties: { level: 5 } },
];
const properties = { level: { type: 'number', initial: 1 }, shared: { type: 'number', twoWay: true } };

function editorWith(view, design = {}) {
  const project = testProject({
    variables: { on: { type: 'boolean' } },
    components: { Card: { width: 40, height: 40, properties } },
    screens: { Home: { widgets, states: [{ name: 'one', when: true }], timelines: { intro: {} }, ...design } },
  });
  const editor = new Editor('', { project, sources: {}, damaged: [] });
  editor.look(view);
  return editor;
}

const set = (editor, path, value) => editor.apply(setProperty('Change', [[...HOME, 'widgets', ...path]], value));
const told = () => notices.getState().toasts.at(-1)?.message;
beforeEach(() => notices.setState({ toasts: [] }));

it.each([
  ['a default over a stated value', [0, 'visible'], undefined, { a: { visible: true } }],
  ['part of a binding', [0, 'draggable', 'not'], true, { a: { draggable: { bind: 'on', not: true } } }],
  ['a declared property', [1, 'properties', 'level'], undefined, { card: { properties: { level: 1 } } }],
])('puts %s into the state', (_, path, value, expected) => {
  const editor = editorWith({ stateName: 'one' });
  set(editor, path, value);
  expect(editor.content.states[0].set).toEqual(expected);
  expect(editor.content.widgets).toEqual(widgets);
  expect(told()).toBeUndefined();
});

it('drops a value that is that of the base again, unless it overrules an earlier state', () => {
  const states = [
    { name: 'one', when: true, set: { a: { x: 1 } } },
    { name: 'two', when: true, set: { a: { x: 2, width: 2 } } },
  ];
  const editor = editorWith({ stateName: 'two' }, { states });
  editor.apply(changeWidgets('Change', HOME, [['a', { x: 10, width: 20 }]]));
  expect(editor.content.states[1].set).toEqual({ a: { x: 10 } });
});

it.each([
  [{ stateName: 'one' }, [0, 'snapPoints'], [{ x: 1, y: 1 }], 'cannot change `snapPoints`'],
  [{ stateName: 'one' }, [1, 'properties', 'shared'], 3, 'two-way'],
  [{ timelineName: 'intro', isRecording: true }, [1, 'properties', 'level'], 3, 'cannot animate `level`'],
  [{ timelineName: 'intro', isRecording: true }, [0, 'x'], { expr: '1' }, 'plain value'],
])('refuses in %j to set %j', (view, path, value, reason) => {
  const editor = editorWith(view);
  const { project } = editor.state;
  expect(set(editor, path, value)).toBe(false);
  expect(told()).toContain(reason);
  expect(editor.state.project).toBe(project);
});

it('shows a new widget only in the state, and says when an edit reaches all states', () => {
  const editor = editorWith({ stateName: 'one' });
  editor.add((project) => addFromPreset(project, HOME, 'Box', { label: 'Box', width: 9, height: 9 }, { x: 0, y: 0 }));
  expect(editor.content.widgets[2].visible).toBe(false);
  expect(editor.content.states[0].set).toEqual({ box: { visible: true } });
  editor.apply(removeWidgets(HOME, ['a']));
  expect(told()).toContain('applies to all states');
  expect(errorsIn(editor.state.project)).toEqual([]);
});

it('edits what is seen while states follow the values', () => {
  const states = [{ name: 'one', when: true, set: { a: { x: 1 } } }];
  const editor = editorWith({ followsValues: true, holdingStates: ['one'] }, { states });
  editor.apply(changeWidgets('Move', HOME, [['a', { x: 3, y: 4 }]]));
  expect(editor.content.states[0].set).toEqual({ a: { x: 3 } });
  expect(editor.content.widgets[0]).toMatchObject({ x: 10, y: 4 });
});
