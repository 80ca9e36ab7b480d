import { lengthOf } from '../../graphics/angles';
import type { Point } from '../../graphics/rect';
import { isAppLayerRoot } from '../screen-root';
import type { Widget } from '../widget';

const TOUCH_EVENTS = ['touchStart', 'touchEnd', 'tap', 'longPress', 'swipe'] as const;

export interface Hit {
  readonly widget: Widget;
  /** The point of the widget that is nearest to the press, on the screen. */
  readonly point: Point;
}

function takesPress(widget: Widget, x: number, y: number): boolean {
  const { touchable, draggable } = widget.props;
  if (touchable || draggable || TOUCH_EVENTS.some((event) => widget.listensTo(event))) return true;
  return widget.pointer !== undefined && (widget.takesPressAt?.(x, y) ?? true);
}

/**
 * The frontmost widget that takes a press at a point; one with no opacity still does. A widget within `reach` of the
 * point is taken where there is none, and in place of one around it, such as a list that would only scroll.
 * `roots` are from back to front. That of the app layer takes only a press that nothing else does.
 */
export function hitTest(roots: readonly Widget[], press: Point, reach: number): Hit | undefined {
  const near: (Hit & { distance: number })[] = [];
  const search = (widget: Widget, parentX: number, parentY: number, inParent: Point): Widget | undefined => {
    const { visible, width, height } = widget.props;
    const left = parentX + widget.left;
    const top = parentY + widget.props.y;
    if (!visible || width <= 0 || height <= 0) return undefined;
    const point = {
      x: Math.min(Math.max(inParent.x, left), left + width - 1),
      y: Math.min(Math.max(inParent.y, top), top + height - 1),
    };
    const distance = lengthOf(point.x - press.x, point.y - press.y);
    if (distance > reach || !isUnclipped(widget, point)) return undefined;
    for (const child of widget.children.toReversed()) {
      const found = search(child, left, top, point);
      if (found) return found;
    }
    if (isAppLayerRoot(widget) || !takesPress(widget, point.x - left, point.y - top)) return undefined;
    if (distance === 0) return widget;
    near.push({ widget, point, distance });
    return undefined;
  };
  let exact: Widget | undefined;
  for (const root of roots.toReversed()) exact ??= search(root, 0, 0, press);
  exact ??= roots.find((root) => isAppLayerRoot(root) && takesPress(root, press.x, press.y));
  const [nearest] = near
    .filter(({ widget }) => !exact?.parent || widget.isWithin(exact))
    .sort((a, b) => a.distance - b.distance);
  return nearest ?? (exact && { widget: exact, point: press });
}

export function contains({ props }: Widget, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < props.width && y < props.height;
}

function isUnclipped({ parent }: Widget, point: Point): boolean {
  return !parent || (contains(parent, parent.fromScreen(point)) && isUnclipped(parent, point));
}

/** A widget and those around it, from the inside out. */
export function lineageOf(widget: Widget | undefined): Widget[] {
  return widget ? [widget, ...lineageOf(widget.parent)] : [];
}
