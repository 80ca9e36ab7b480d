import type { Point } from '../../../runtime/graphics/rect';
import { boundsOf, storedRect, unbound } from '../../../schema/edits/arrange';
import { outermost } from '../../../schema/edits/design';
import { changeWidgets, describeWidgets } from '../../../schema/edits/widgets';
import { SIZE_ALONG } from '../../editor/arranging';
import { AXES, snapOffset } from '../snapping';
import {
  feedbackFor,
  type Gesture,
  type GestureContext,
  type PointerState,
  snapRules,
  surroundingsOf,
} from './gesture';

/**
 * Drags a side or a corner of the selection: `side` is -1, 0 or 1 on each axis.
 * Shift keeps the proportions, and Alt keeps the middle.
 */
export function startResize(context: GestureContext, start: PointerState, side: Point): Gesture {
  const { editor, layout } = context;
  const { designPath, selection } = editor.state;
  const places = outermost(layout.content, selection);
  const items = places.map(({ widget }) => ({ widget, rect: layout.rectOf(widget.name) }));
  const bounds = boundsOf(items.map(({ rect }) => rect));
  const surroundings = surroundingsOf(layout, places[0]?.parent?.name, selection);
  const transaction = editor.begin();

  return {
    ...transaction,
    finish: () => transaction.commit(),
    move(pointer) {
      const rules = snapRules(context, surroundings, pointer);
      const next = { ...bounds };
      for (const axis of AXES.filter((each) => side[each] !== 0)) {
        const size = SIZE_ALONG[axis];
        const delta = Math.round(pointer[axis] - start[axis]);
        const edge = bounds[axis] + (side[axis] > 0 ? bounds[size] : 0) + delta;
        next[size] = Math.max(
          bounds[size] + (delta + snapOffset([edge], axis, rules)) * side[axis] * (pointer.alt ? 2 : 1),
          1,
        );
      }
      if (pointer.shift && bounds.width > 0 && bounds.height > 0) {
        const scale = Math.max(side.x ? next.width / bounds.width : 0, side.y ? next.height / bounds.height : 0);
        next.width = Math.max(Math.round(bounds.width * scale), 1);
        next.height = Math.max(Math.round(bounds.height * scale), 1);
      }
      for (const axis of AXES) {
        const anchor = pointer.alt ? 0.5 : (1 - side[axis]) / 2;
        next[axis] = Math.round(bounds[axis] - (next[SIZE_ALONG[axis]] - bounds[SIZE_ALONG[axis]]) * anchor);
      }
      const changes = items.map(({ widget, rect }) => {
        const values = { ...storedRect(widget) };
        for (const axis of AXES) {
          const size = SIZE_ALONG[axis];
          const place = (at: number) =>
            Math.round(next[axis] + ((at - bounds[axis]) * next[size]) / (bounds[size] || 1));
          values[axis] += place(rect[axis]) - rect[axis];
          values[size] =
            items.length === 1 ? next[size] : Math.max(place(rect[axis] + rect[size]) - place(rect[axis]), 1);
        }
        return [widget.name, unbound(widget, values)] as const;
      });
      transaction.update(changeWidgets(`Resize ${describeWidgets(selection)}`, designPath, changes));
      return feedbackFor(next, rules);
    },
  };
}
