import { Component } from '../../runtime/core/component';
import { ParentWidget } from '../../runtime/core/parent-widget';
import { Widget } from '../../runtime/core/widget';
import type { Point, Rect, Size } from '../../runtime/graphics/rect';
import { Container } from '../../runtime/widgets/containers/container';
import { storedRect } from '../../schema/edits/arrange';
import { ancestorsOf, placesOf } from '../../schema/edits/design';
import type { Design } from '../../schema/format/screen';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import type { WidgetPlace } from '../../schema/widgets/tree';

const ORIGIN: Point = { x: 0, y: 0 };

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function rectOnScreen(widget: Widget): Rect {
  const { x, y } = widget.fromScreen(ORIGIN);
  return { x: 0 - x, y: 0 - y, width: widget.props.width, height: widget.props.height };
}

/** Whether a widget has nothing to show but what it holds. */
function isSeeThrough(widget: Widget): boolean {
  if (!(widget instanceof ParentWidget)) return false;
  if (widget instanceof Container) return widget.props.color === 'transparent' && widget.props.borderWidth === 0;
  return widget.draw === undefined;
}

/** Whether a widget, or anything inside it, is seen in an area of the screen. */
function showsIn(widget: Widget, area: Rect): boolean {
  const { visible, alpha } = widget.props;
  if (!visible || alpha === 0 || !overlaps(rectOnScreen(widget), area)) return false;
  return !isSeeThrough(widget) || widget.children.some((child) => showsIn(child, area));
}

/**
 * Where a design's widgets lie on the screen. The engine's own widgets have the last word, since bindings, layouts
 * and scrolling move them; without them, the file does. A gesture reads what it needs before its first change.
 */
export class DesignLayout {
  readonly places: ReadonlyMap<string, WidgetPlace>;

  constructor(
    readonly content: Design | undefined,
    readonly size: Size,
    private readonly widgets?: ReadonlyMap<string, Widget>,
  ) {
    this.places = placesOf(content);
  }

  /** Without a name, the whole screen. */
  rectOf(name: string | undefined): Rect {
    const place = this.places.get(name ?? '');
    if (!place) return { ...ORIGIN, width: this.size.width, height: this.size.height };
    const live = this.widgets?.get(place.widget.name);
    if (live) return rectOnScreen(live);
    return ancestorsOf(this.content, place.widget.name)
      .map(storedRect)
      .reduce((rect, { x, y }) => ({ ...rect, x: rect.x + x, y: rect.y + y }), storedRect(place.widget));
  }

  /** In the coordinates of its parent. */
  readonly measure = (widget: WidgetNode): Rect => {
    const stored = storedRect(widget);
    const live = this.widgets?.get(widget.name)?.props ?? stored;
    const shown = this.places.get(widget.name)?.widget ?? widget;
    // What a state or a timeline makes of the widget says nothing of its base.
    const valueOf = (key: keyof Rect) => (shown[key] === widget[key] ? live[key] : stored[key]);
    return { x: valueOf('x'), y: valueOf('y'), width: valueOf('width'), height: valueOf('height') };
  };

  /** Where a child at 0, 0 would lie, which differs from the parent's corner when that is scrolled or has a frame. */
  originOf(parent: string | undefined): Point {
    const live = this.widgets?.get(parent ?? '');
    return live && 'content' in live && live.content instanceof Widget
      ? live.content.toScreen(ORIGIN)
      : this.rectOf(parent);
  }

  isShown(name: string): boolean {
    const live = this.widgets?.get(name);
    if (!live)
      return [this.places.get(name)?.widget, ...ancestorsOf(this.content, name)].every(
        (widget) => widget?.visible !== false,
      );
    for (let widget: Widget | undefined = live; widget; widget = widget.parent) if (!widget.props.visible) return false;
    return true;
  }

  /**
   * Whether the pointer can take a widget in an area of the screen. What shows nothing, such as an instance whose
   * dialog is closed, must not stand in the way of what lies behind it.
   */
  isPickable(name: string, area: Rect): boolean {
    if (!overlaps(this.rectOf(name), area) || !this.isShown(name)) return false;
    const live = this.widgets?.get(name);
    if (!live) return true;
    if (live instanceof Component) return showsIn(live, area);
    // An unseen button is a touch area, and an empty container waits to be filled.
    if (live.props.alpha === 0) return live.pointer !== undefined;
    const isGroup = live instanceof Container && live.children.length > 0;
    return !isGroup || showsIn(live, rectOnScreen(live));
  }

  /** The widgets that are seen at a point, from front to back. */
  widgetsAt(point: Point): WidgetNode[] {
    const pixel = { x: Math.floor(point.x), y: Math.floor(point.y), width: 1, height: 1 };
    const found: WidgetNode[] = [];
    const visit = (widgets: readonly WidgetNode[] = []): void => {
      for (const widget of widgets) {
        if (!this.isPickable(widget.name, pixel)) continue;
        found.push(widget);
        visit(widget.children);
      }
    };
    visit(this.content?.widgets);
    return found.reverse();
  }

  childrenOf(parent: string | undefined): readonly WidgetNode[] {
    return (parent === undefined ? this.content?.widgets : this.places.get(parent)?.widget.children) ?? [];
  }
}
