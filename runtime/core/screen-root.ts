import type { Canvas } from '../graphics/canvas';
import { BLACK, mix, alphaOf } from '../graphics/color';
import { type Rect, setRect } from '../graphics/rect';
import { ParentWidget } from './parent-widget';
import type { Color } from './project-types';
import { type Widget, WIDGET_DEFAULTS, type WidgetProps } from './widget';

export interface ScreenRootProps extends WidgetProps {
  background: Color;
}

/** The top of a screen's tree: as large as the display, and opaque unless it is that of the app layer. */
export class ScreenRoot extends ParentWidget<ScreenRootProps> {
  /** @internal */
  isAppLayer = false;

  /** @internal */
  constructor() {
    super({ ...WIDGET_DEFAULTS, background: 'background' }, {});
  }

  /** @internal The screen shows through, and so does the focus: it never rests on this root. */
  becomeAppLayer(): void {
    this.isAppLayer = true;
    this.set({ focusable: false });
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    if (this.isAppLayer) return;
    const color = this.resolveColor(this.props.background);
    canvas.fillRect(0, 0, this.props.width, this.props.height, mix(BLACK, color | BLACK, alphaOf(color)));
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    setRect(out, 0, 0, this.props.width, this.props.height);
    return !this.isAppLayer;
  }
}

export const isAppLayerRoot = (widget: Widget): boolean => widget instanceof ScreenRoot && widget.isAppLayer;
