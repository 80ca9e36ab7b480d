import { ParentWidget } from '../../core/parent-widget';
import { type Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import { type Rect, setRect } from '../../graphics/rect';

/** A plain group that a container moves or clips its children with. */
export class Part extends ParentWidget {
  constructor(private readonly onChildChanged?: (child: Widget, changes: Partial<WidgetProps>) => void) {
    super(WIDGET_DEFAULTS, {});
  }

  override childChanged(child: Widget, changes: Partial<WidgetProps>): void {
    this.onChildChanged?.(child, changes);
  }
}

/** Whether a child was added or removed, or now takes up another place. */
export function movesChild(changes: Partial<WidgetProps>): boolean {
  return ['x', 'y', 'width', 'height', 'visible'].some((key) => key in changes) || Object.keys(changes).length === 0;
}

/** Where a descendant starts within an ancestor, counted from the right if the ancestor is mirrored. */
export function placeIn(ancestor: Widget, descendant: Widget): { x: number; y: number } {
  const { x, y } = ancestor.fromScreen(descendant.toScreen({ x: 0, y: 0 }));
  return { x: ancestor.mirrored ? ancestor.props.width - x - descendant.props.width : x, y };
}

const RING_INSET = 4;

/** Puts the focus ring inside a container, since one that fills the screen has no room for it outside. */
export function ringInside({ props }: Widget, out: Rect): boolean {
  setRect(out, RING_INSET, RING_INSET, props.width - 2 * RING_INSET, props.height - 2 * RING_INSET);
  return true;
}

/** A container that keeps what is added to it on an inner sheet, beside parts of its own. */
export abstract class SheetWidget<Props extends WidgetProps, Events extends object> extends ParentWidget<
  Props,
  Events
> {
  /** @internal Holds the widgets that were added. */
  abstract readonly content: ParentWidget;

  /** The widgets that were added, from back to front. */
  get members(): readonly Widget[] {
    return this.content.children;
  }

  /** @internal */
  override insert(index: number, widget: Widget): void {
    this.content.insert(index, widget);
  }

  /** @internal */
  override remove(widget: Widget): void {
    this.content.remove(widget);
  }

  /** @internal */
  protected addParts(...parts: Widget[]): void {
    for (const part of parts) super.insert(Infinity, part);
  }
}
