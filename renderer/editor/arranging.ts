import { type Box, boundsOf, unbound } from '../../schema/edits/arrange';
import { outermost } from '../../schema/edits/design';
import { changeWidgets, describeWidgets } from '../../schema/edits/widgets';
import type { Point, Scene } from '../canvas/scene';
import type { Editor } from './editor';

export type Axis = 'x' | 'y';
export const SIZE_ALONG = { x: 'width', y: 'height' } as const;

/** Moves each selected widget by what `offsetOf` gives for its box on the screen. */
function shift(
  editor: Editor,
  scene: Scene,
  verb: string,
  offsetOf: (box: Box, name: string) => Partial<Point>,
  mergeKey?: string,
): void {
  const { designPath, selection } = editor.state;
  const changes = outermost(editor.content, selection).map(({ widget }) => {
    const { x = 0, y = 0 } = offsetOf(scene.boxOf(widget.name), widget.name);
    const from = (axis: Axis) => (typeof widget[axis] === 'number' ? widget[axis] : 0);
    return [
      widget.name,
      unbound(widget, {
        ...(x !== 0 && { x: Math.round(from('x') + x) }),
        ...(y !== 0 && { y: Math.round(from('y') + y) }),
      }),
    ] as const;
  });
  editor.apply(changeWidgets(`${verb} ${describeWidgets(selection)}`, designPath, changes), { mergeKey });
}

export function nudge(editor: Editor, scene: Scene, offset: Point): void {
  shift(editor, scene, 'Move', () => offset, `nudge ${editor.state.selection.join()}`);
}

/** `at` is 0 for the start, 0.5 for the middle and 1 for the end. One widget is aligned in its parent. */
export function align(editor: Editor, scene: Scene, axis: Axis, at: number): void {
  const places = outermost(editor.content, editor.state.selection);
  const frame =
    places.length === 1
      ? scene.boxOf(places[0]?.parent?.name)
      : boundsOf(places.map(({ widget }) => scene.boxOf(widget.name)));
  const lineOf = (box: Box) => box[axis] + box[SIZE_ALONG[axis]] * at;
  shift(editor, scene, 'Align', (box) => ({ [axis]: lineOf(frame) - lineOf(box) }));
}

/** Makes the gaps equal, and leaves the outer two where they are. */
export function distribute(editor: Editor, scene: Scene, axis: Axis): void {
  const size = SIZE_ALONG[axis];
  const items = outermost(editor.content, editor.state.selection)
    .map(({ widget: { name } }) => ({ name, ...scene.boxOf(name) }))
    .sort((a, b) => a[axis] - b[axis]);
  const bounds = boundsOf(items);
  const gap = (bounds[size] - items.reduce((sum, item) => sum + item[size], 0)) / (items.length - 1);
  const wanted = new Map<string, number>();
  let next = bounds[axis];
  for (const item of items) {
    wanted.set(item.name, next);
    next += item[size] + gap;
  }
  shift(editor, scene, 'Distribute', (box, name) => ({ [axis]: (wanted.get(name) ?? box[axis]) - box[axis] }));
}
