import type { Rect } from '../../graphics/rect';
import type { Widget } from '../widget';
import type { Direction } from './input';

// Being out of line counts this many times as much as being far.
const SIDEWAYS_COST = 3;

export function isHiddenFromFocus(widget: Widget): boolean {
  for (let { parent } = widget; parent; { parent } = parent) if (parent.hidesFromFocus?.(widget)) return true;
  return false;
}

export function canFocus(widget: Widget): boolean {
  return widget.props.focusable && (widget.acceptsFocus?.() ?? widget.listensTo('tap')) && !isHiddenFromFocus(widget);
}

/** The widgets that the focus can reach, in the order of the tree. */
export function focusablesIn(scope: Widget, found: Widget[] = []): Widget[] {
  if (!scope.props.visible) return found;
  if (canFocus(scope)) found.push(scope);
  for (const child of scope.children) focusablesIn(child, found);
  return found;
}

/** The frontmost visible widget that traps the focus. */
export function trapIn(widget: Widget): Widget | undefined {
  if (!widget.props.visible) return undefined;
  const { children } = widget;
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index];
    const trap = child && trapIn(child);
    if (trap) return trap;
  }
  return widget.trapsFocus?.() ? widget : undefined;
}

/** The same for trees that are given from back to front. */
export function trapAmong(roots: readonly Widget[]): Widget | undefined {
  return roots.map(trapIn).findLast((trap) => trap !== undefined);
}

/** Where a widget lies on a screen that is turned so that `direction` points right. */
function placeOf(widget: Widget, direction: Direction): Rect {
  const { x, y } = widget.toScreen({ x: 0, y: 0 });
  const { width, height } = widget.props;
  const place =
    direction === 'up' || direction === 'down' ? { x: y, y: x, width: height, height: width } : { x, y, width, height };
  return direction === 'left' || direction === 'up' ? { ...place, x: -place.x - place.width } : place;
}

/** The candidate that an arrow key leads to. */
export function neighbourOf(widget: Widget, direction: Direction, candidates: readonly Widget[]): Widget | undefined {
  const from = placeOf(widget, direction);
  let [best, least]: [Widget | undefined, number] = [undefined, Infinity];
  for (const candidate of candidates) {
    const to = placeOf(candidate, direction);
    if (to.x <= from.x || to.x + to.width <= from.x + from.width) continue;
    const ahead = Math.max(to.x - from.x - from.width, 0);
    const aside = Math.max(to.y - from.y - from.height, from.y - to.y - to.height, -1) + 1;
    const offCentre = Math.abs(to.y + to.height / 2 - from.y - from.height / 2);
    const cost = ahead + aside * SIDEWAYS_COST + offCentre / 100;
    if (cost < least) {
      best = candidate;
      least = cost;
    }
  }
  return best;
}
