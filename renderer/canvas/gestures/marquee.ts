import type { Rect } from '../../../runtime/graphics/rect';
import type { WidgetNode } from '../../../schema/widgets/descriptor';
import { type Gesture, type GestureContext, isLocked, type PointerState } from './gesture';

const encloses = (outer: Rect, inner: Rect): boolean =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  outer.x + outer.width >= inner.x + inner.width &&
  outer.y + outer.height >= inner.y + inner.height;

/** Selects what a rectangle touches. A backdrop is passed over, in favour of its children if it has any. */
export function startMarquee({ editor, layout }: GestureContext, start: PointerState): Gesture {
  const before = editor.state.selection;
  const screen = layout.rectOf(undefined);
  return {
    move(pointer) {
      const marquee = {
        x: Math.min(start.x, pointer.x),
        y: Math.min(start.y, pointer.y),
        width: Math.abs(pointer.x - start.x),
        height: Math.abs(pointer.y - start.y),
      };
      const touched = (widgets: readonly WidgetNode[] = []): string[] =>
        widgets.flatMap(({ name, children }) => {
          const rect = layout.rectOf(name);
          if (!layout.isPickable(name, marquee) || isLocked(editor, layout, name)) return [];
          return encloses(rect, marquee) || (encloses(rect, screen) && !encloses(marquee, rect))
            ? touched(children)
            : [name];
        });
      editor.select([...new Set([...(start.shift ? before : []), ...touched(layout.content?.widgets)])]);
      return { marquee };
    },
    finish: () => undefined,
    cancel: () => editor.select(before),
  };
}
