import { expect, it } from 'vitest';
import { placesOf } from '../../schema/edits/design';
import { removeWidgets } from '../../schema/edits/widgets';
import { testProject } from '../../test/support/projects';
import { notices } from '../ui/notices';
import { copySelection, paste, removeCutSelection } from './clipboard';
import { DesignLayout } from './design-layout';
import { Editor } from './editor';
import { openDesign } from './navigation';

const box = (name, x, y) => ({ type: 'Box', name, x, y, width: 10, height: 10 });
const group = (name, x, y, width, children) => ({ type: 'Container', name, x, y, width, height: 50, children });
const widgets = [
  group('left', 20, 30, 60, [box('a', 0, 0), box('b', 45, 5), box('c', 9, 9)]),
  group('right', 60, 20, 70, [box('d', 40, 1), box('e', 50, 2)]),
  box('waiting', -50, 0),
];

function taken(selection, { isCut }) {
  const project = testProject({
    display: { width: 200, height: 100 },
    widgets,
    interactions: [{ on: { event: 'setUp' }, do: [{ action: 'hide', widget: 'a' }] }],
    screens: { Other: {} },
  });
  const editor = new Editor('', { project, sources: {}, damaged: [] });
  editor.select(selection);
  const text = copySelection(editor, new DesignLayout(editor.content, project.settings.display), { isCut });
  if (isCut) removeCutSelection(editor);
  return { editor, text };
}

function whereIs(editor, name) {
  const { parent, widget } = placesOf(editor.content).get(name);
  return [parent?.name, widget.x, widget.y];
}

it.each([[['a']], [['a', 'c']], [['b', 'd']], [['left', 'e']]])('puts %j back where they were cut', async (names) => {
  const { editor, text } = taken(names, { isCut: true });
  await paste(editor, text);
  expect(editor.content.widgets).toEqual(widgets);
});

it.each([
  ['b', ['right'], ['right', 5, 15]],
  ['b', ['d'], ['right', 5, 15]],
  ['b', ['waiting'], [undefined, 65, 35]],
  ['a', ['right'], ['right', 0, 10]],
])('keeps %s in its place on the screen, or else in view, when pasted at %j', async (name, selection, wanted) => {
  const { editor, text } = taken([name], { isCut: true });
  editor.select(selection);
  await paste(editor, text);
  expect(whereIs(editor, name)).toEqual(wanted);
});

it('keeps the place on the screen when the parent is gone', async () => {
  const { editor, text } = taken(['b'], { isCut: true });
  editor.apply(removeWidgets(editor.state.designPath, ['left']));
  await paste(editor, text);
  expect(whereIs(editor, 'b')).toEqual([undefined, 65, 35]);
});

it('does not hide the original behind a copy in another parent', async () => {
  const { editor, text } = taken(['b'], { isCut: false });
  editor.select([]);
  await paste(editor, text);
  expect(whereIs(editor, 'b2')).toEqual([undefined, 73, 43]);
});

it.each([
  ['a', [undefined, 20, 30]],
  ['waiting', [undefined, -50, 0]],
])('keeps the place of %s on another screen', async (name, wanted) => {
  const { editor, text } = taken([name], { isCut: true });
  openDesign(editor, ['screens', 'Other']);
  await paste(editor, text);
  expect(whereIs(editor, name)).toEqual(wanted);
});

it('offers to bring actions back only while their screen is open', () => {
  const isOffered = () => notices.getState().toasts.some(({ message }) => message.includes('A paste here'));
  const { editor } = taken(['a'], { isCut: true });
  expect(isOffered()).toBe(true);
  openDesign(editor, ['screens', 'Other']);
  expect(isOffered()).toBe(false);
});
