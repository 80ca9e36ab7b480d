import type { Canvas } from '../../graphics/canvas';
import { emptyRect, intersect, setRect } from '../../graphics/rect';
import { drawFrame } from '../../graphics/rounded-rect';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../widget';

interface RingProps extends WidgetProps {
  /** The whole ring, of which a scrolling parent may show only a part. */
  left: number;
  top: number;
  fullWidth: number;
  fullHeight: number;
  radius: number;
  editing: boolean;
}

const MARGIN = 4;
const USUAL_RADIUS = 4;

/** Marks the focused widget. It lies above the screen, so every widget has one and none has to draw it. */
export class FocusRing extends Widget<RingProps> {
  private readonly area = emptyRect();

  constructor() {
    super(WIDGET_DEFAULTS, { visible: false, left: 0, top: 0, fullWidth: 0, fullHeight: 0, radius: 0, editing: false });
  }

  surround(widget: Widget | undefined, editing: boolean): void {
    const { area } = this;
    if (!widget && !this.props.visible) return;
    if (widget) setRect(area, 0, 0, widget.props.width, widget.props.height);
    if (!widget?.isShown || !this.findArea(widget)) {
      this.set({ visible: false });
      return;
    }
    const corner = widget.toScreen(area);
    const left = corner.x - MARGIN;
    const top = corner.y - MARGIN;
    const fullWidth = area.width + 2 * MARGIN;
    const fullHeight = area.height + 2 * MARGIN;
    setRect(area, left, top, fullWidth, fullHeight);
    for (let { parent } = widget; parent; { parent } = parent) {
      const { x, y } = parent.toScreen({ x: -MARGIN, y: -MARGIN });
      intersect(area, area, x, y, parent.props.width + 2 * MARGIN, parent.props.height + 2 * MARGIN);
    }
    const ownRadius: unknown = Reflect.get(widget.props, 'radius');
    const radius = (typeof ownRadius === 'number' ? ownRadius : USUAL_RADIUS) + MARGIN;
    this.set({ ...area, visible: true, left, top, fullWidth, fullHeight, radius, editing });
  }

  private findArea(widget: Widget): boolean {
    try {
      return widget.focusArea?.(this.area) ?? true;
    } catch (error) {
      this.stage?.reportError(error, widget);
      return false;
    }
  }

  override draw(canvas: Canvas): void {
    const { x, y, left, top, fullWidth: width, fullHeight: height, radius, editing } = this.props;
    canvas.translate(left - x, top - y);
    // Editing differs in thickness too, for displays with no colour.
    const color = this.resolveColor(editing ? 'warning' : 'accent');
    drawFrame(canvas, { width, height, radius, borderWidth: editing ? 4 : 2 }, 0, color);
  }
}
