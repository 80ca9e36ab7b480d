import { Widget } from '../../runtime/core/widget';
import { type Box, storedBox } from '../../schema/edits/arrange';
import { ancestorsOf, placesOf } from '../../schema/edits/design';
import type { Design } from '../../schema/format/screen';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import type { WidgetPlace } from '../../schema/widgets/tree';

export interface Point {
  readonly x: number;
  readonly y: number;
}

const ORIGIN: Point = { x: 0, y: 0 };

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;

export const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function boxOnScreen(widget: Widget): Box {
  const { x, y } = widget.fromScreen(ORIGIN);
  return { x: 0 - x, y: 0 - y, width: widget.props.width, height: widget.props.height };
}

/**
 * Where a design's widgets lie on the screen. The engine's own widgets have the last word, since bindings, layouts
 * and scrolling move them; without them, the file does. A gesture reads what it needs before its first change.
 */
export class Scene {
  readonly places: ReadonlyMap<string, WidgetPlace>;

  constructor(
    readonly content: Design | undefined,
    readonly size: Pick<Box, 'width' | 'height'>,
    private readonly widgets?: ReadonlyMap<string, Widget>,
  ) {
    this.places = placesOf(content);
  }

  /** Without a name, the whole screen. */
  boxOf(name: string | undefined): Box {
    const place = this.places.get(name ?? '');
    if (!place) return { ...ORIGIN, width: this.size.width, height: this.size.height };
    const live = this.widgets?.get(place.widget.name);
    if (live) return boxOnScreen(live);
    return ancestorsOf(this.content, place.widget.name)
      .map(storedBox)
      .reduce((box, { x, y }) => ({ ...box, x: box.x + x, y: box.y + y }), storedBox(place.widget));
  }

  /** In the coordinates of its parent. */
  readonly measure = (widget: WidgetNode): Box => {
    const { x, y, width, height } = this.widgets?.get(widget.name)?.props ?? storedBox(widget);
    return { x, y, width, height };
  };

  /** Where a child at 0, 0 would lie, which differs from the parent's corner when that is scrolled or has a frame. */
  originOf(parent: string | undefined): Point {
    const live = this.widgets?.get(parent ?? '');
    return live && 'content' in live && live.content instanceof Widget
      ? live.content.toScreen(ORIGIN)
      : this.boxOf(parent);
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

  /** The widgets that are seen at a point, from front to back. */
  widgetsAt(point: Point): WidgetNode[] {
    const found: WidgetNode[] = [];
    const visit = (widgets: readonly WidgetNode[] = []): void => {
      for (const widget of widgets) {
        if (!contains(this.boxOf(widget.name), point) || !this.isShown(widget.name)) continue;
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
