import { expect, it } from 'vitest';
import { rename } from '../../schema/edits/definitions';
import { changeWidgets, removeWidgets } from '../../schema/edits/widgets';
import { readProject } from '../../schema/reading/read-project';
import { printProject } from '../../schema/writing/write-project';
import { testProject } from '../../test/support/projects';
import { draftsOf, jsonOf } from './drafts';
import { Editor } from './editor';
import { typeJson } from './read-draft';
import { isDirty, unsavedWork } from './unsaved';

const HOME = ['screens', 'Home'];
const FILE = 'screens/Home.json';
const project = testProject({ widgets: ['a', 'b'].map((name) => ({ type: 'Box', name })) });
const plain = printProject(project)[FILE];
const commented = plain.replace('"a" },', '$& // Mine.');

function editorOn(text) {
  const sources = { ...printProject(project), [FILE]: text };
  const snapshot = { ...readProject(sources, project.assets), sources };
  return new Editor('folder', snapshot, { drafts: draftsOf(snapshot) });
}

it('saves a comment that is typed, and keeps it through later edits', () => {
  const editor = editorOn(plain);
  typeJson(editor, FILE, commented);
  expect([isDirty(editor.state), unsavedWork(editor.state).files]).toEqual([true, { [FILE]: commented }]);
  editor.apply(rename('screen', 'Home', 'Start'));
  editor.apply(changeWidgets('Move', ['screens', 'Start'], [['a', { x: 4 }]]));
  expect(unsavedWork(editor.state).files).toMatchObject({
    [FILE]: null,
    'screens/Start.json': commented.replace('"a"', '"a", "x": 4'),
  });
});

it('saves that a comment was deleted, and brings one back with its widget on undo', () => {
  const editor = editorOn(commented);
  expect(isDirty(editor.state)).toBe(false);
  editor.apply(removeWidgets(HOME, ['a']));
  expect(jsonOf(editor.state, FILE)).not.toContain('Mine');
  editor.undo();
  expect([jsonOf(editor.state, FILE), isDirty(editor.state)]).toEqual([commented, false]);
  typeJson(editor, FILE, plain);
  editor.apply(changeWidgets('Move', HOME, [['a', { x: 4 }]]));
  expect(unsavedWork(editor.state).files).toEqual({ [FILE]: plain.replace('"a"', '"a", "x": 4') });
});
