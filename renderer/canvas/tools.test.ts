import { expect, it } from 'vitest';
import { placesOf } from '../../schema/edits/design';
import { WIDGETS } from '../../schema/widgets';
import { printProject } from '../../schema/writing/write-project';
import { testProject } from '../../test/support/projects';
import { Editor } from '../editor/editor';
import { isDirty } from '../editor/unsaved';
import { DesignLayout } from '../editor/design-layout';
import { Tools } from './tools';

const rect = (name, x, y, more) => ({ type: 'Box', name, x, y, width: 20, height: 20, ...more });

function canvasOf(widgets, view) {
  const project = testProject({ widgets, display: { width: 400, height: 300 } });
  const editor = new Editor('', { project, sources: printProject(project), damaged: [] }, view);
  const tools = new Tools(editor, () => ({
    layout: new DesignLayout(editor.content, project.settings.display),
    zoom: 1,
  }));
  const drag = ([x, y], [toX, toY], { dragHandle, ...keys } = {}) => {
    tools.press({ x, y, ...keys }, dragHandle);
    tools.move({ x: toX, y: toY, ...keys });
    tools.release();
  };
  const placeOf = (name) => {
    const { x, y, width, height } = placesOf(editor.content).get(name).widget;
    return [x, y, width, height];
  };
  return { editor, tools, drag, placeOf };
}

it.each([
  ['to a neighbour', {}, {}, [100, 47]],
  ['not with Ctrl', {}, { mod: true }, [103, 47]],
  ['to the grid', { smartGuides: false, grid: 8 }, {}, [104, 48]],
  ['along one axis with Shift', {}, { shift: true }, [100, 10]],
])('moves and snaps %s', (_, view, keys, wanted) => {
  const { drag, placeOf } = canvasOf([rect('a', 10, 10), rect('b', 100, 200)], view);
  drag([15, 15], [108, 52], keys);
  expect(placeOf('a').slice(0, 2)).toEqual(wanted);
});

it.each([
  [{ x: 1, y: 1 }, {}, [50, 50, 30, 24]],
  [{ x: -1, y: 0 }, {}, [60, 50, 10, 20]],
  [{ x: 1, y: 1 }, { shift: true }, [50, 50, 30, 30]],
  [{ x: 1, y: 0 }, { alt: true }, [40, 50, 40, 20]],
])('resizes by the side %o with %o', (side, keys, wanted) => {
  const { editor, drag, placeOf } = canvasOf([rect('a', 50, 50)]);
  editor.select(['a']);
  drag([0, 0], [10, 4], { dragHandle: { side }, ...keys });
  expect(placeOf('a')).toEqual(wanted);
});

it('leaves a bound position alone', () => {
  const { drag, placeOf } = canvasOf([rect('a', { bind: 'left' }, 10)]);
  drag([5, 15], [55, 45]);
  expect(placeOf('a').slice(0, 2)).toEqual([{ bind: 'left' }, 40]);
});

it('draws a marquee on a backdrop, and passes over what is locked', () => {
  const { editor, drag } = canvasOf(
    [rect('back', 0, 0, { width: 400, height: 300 }), rect('a', 30, 30), rect('b', 60, 30), rect('c', 200, 30)],
    { locked: ['screens/Home/b'] },
  );
  drag([10, 10], [100, 100]);
  expect([editor.state.selection, editor.state.history.past]).toEqual([['a'], []]);
});

it('makes one step of a whole drag, and none of one that is cancelled', () => {
  const { editor, tools } = canvasOf([rect('a', 10, 10)]);
  for (const end of ['cancel', 'release']) {
    expect(isDirty(editor.state)).toBe(false);
    tools.press({ x: 15, y: 15 });
    for (let x = 20; x < 80; x++) tools.move({ x, y: 15 });
    tools[end]();
  }
  expect(editor.state.history.past.map(({ label }) => label)).toEqual(['Move a']);
});

it('keeps the texts one object while a new label is carried, and undoes it whole', () => {
  const { editor, tools } = canvasOf([]);
  const before = printProject(editor.state.project);
  tools.carry('Text', WIDGETS.Text.presets[0]);
  const [first, second] = [100, 150].map((x) => {
    tools.move({ x, y: 100 });
    return editor.state.project;
  });
  tools.release();
  expect([Object.keys(second.texts), second.screens === first.screens]).toEqual([['home.text'], false]);
  expect(second.texts).toBe(first.texts);
  expect(second.translations).toBe(first.translations);
  editor.undo();
  expect(printProject(editor.state.project)).toEqual(before);
});
