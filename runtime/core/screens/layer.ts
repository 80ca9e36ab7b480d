import { Canvas } from '../../graphics/canvas';
import { rowBytes } from '../../graphics/pixel-format';
import { drawChildren } from '../renderer';
import { Widget, WIDGET_DEFAULTS } from '../widget';

/** Draws widgets without being their parent, so that one screen can show through several of them. */
export class Layer extends Widget {
  constructor(public content: readonly Widget[] = []) {
    super(WIDGET_DEFAULTS, {});
  }

  override get children(): readonly Widget[] {
    return this.content;
  }
}

// A strip stays in the processor's cache until it is blended.
const STRIP_BYTES = 128 * 1024;

/** Applies its alpha to the finished picture of an opaque screen, and not to each widget. It needs no whole frame. */
export class FadingLayer extends Layer {
  override get drawsChildren(): boolean {
    return this.props.alpha < 255;
  }

  override draw(canvas: Canvas): void {
    if (!this.drawsChildren) return;
    const { x, y: top, width, height } = canvas.visibleArea();
    const rows = Math.min(Math.ceil(STRIP_BYTES / rowBytes(canvas.format, width)), height);
    const strip = canvas.createSurface(width, rows);
    for (let y = top; y < top + height; y += rows) {
      const onStrip = new Canvas(strip, canvas.displayFormat);
      onStrip.brush.isOnScreen = true;
      onStrip.translate(-x, -y);
      onStrip.clipTo(x, y, width, top + height - y);
      drawChildren(onStrip, this);
      canvas.drawBitmap(strip, x, y);
    }
    strip.dispose();
  }
}
