import type { Point, Rect } from '../../runtime/graphics/rect';
import { boundsOf, unbound } from '../../schema/edits/arrange';
import { outermost } from '../../schema/edits/design';
import { changeWidgets, describeWidgets } from '../../schema/edits/widgets';
import type { DesignLayout } from './design-layout';
import type { Editor } from './editor';

export type Axis = 'x' | 'y';
export const SIZE_ALONG = { x: 'width', y: 'height' } as const;

/** Moves each selected widget by what `offsetOf` gives for its box on the screen. */
function shift(
  editor: Editor,
  layout: DesignLayout,
  verb: string,
  offsetOf: (rect: Rect, name: string) => Partial<Point>,
  mergeKey?: string,
): void {
  const { designPath, selection } = editor.state;
  const changes = outermost(editor.shownContent, selection).map(({ widget }) => {
    const { x = 0, y = 0 } = offsetOf(layout.rectOf(widget.name), widget.name);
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

export function nudge(editor: Editor, layout: DesignLayout, offset: Point): void {
  shift(editor, layout, 'Move', () => offset, `nudge ${editor.state.selection.join()}`);
}

/** `at` is 0 for the start, 0.5 for the middle and 1 for the end. One widget is aligned in its parent. */
export function align(editor: Editor, layout: DesignLayout, axis: Axis, at: number): void {
  const places = outermost(editor.content, editor.state.selection);
  const frame =
    places.length === 1
      ? layout.rectOf(places[0]?.parent?.name)
      : boundsOf(places.map(({ widget }) => layout.rectOf(widget.name)));
  const lineOf = (rect: Rect) => rect[axis] + rect[SIZE_ALONG[axis]] * at;
  shift(editor, layout, 'Align', (rect) => ({ [axis]: lineOf(frame) - lineOf(rect) }));
}

/** Makes the gaps equal, and leaves the outer two where they are. */
export function distribute(editor: Editor, layout: DesignLayout, axis: Axis): void {
  const size = SIZE_ALONG[axis];
  const items = outermost(editor.content, editor.state.selection)
    .map(({ widget: { name } }) => ({ name, ...layout.rectOf(name) }))
    .sort((a, b) => a[axis] - b[axis]);
  const bounds = boundsOf(items);
  const gap = (bounds[size] - items.reduce((sum, item) => sum + item[size], 0)) / (items.length - 1);
  const wanted = new Map<string, number>();
  let next = bounds[axis];
  for (const item of items) {
    wanted.set(item.name, next);
    next += item[size] + gap;
  }
  shift(editor, layout, 'Distribute', (rect, name) => ({ [axis]: (wanted.get(name) ?? rect[axis]) - rect[axis] }));
}
