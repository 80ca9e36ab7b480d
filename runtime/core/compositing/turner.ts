import { Canvas } from '../../graphics/canvas';
import { kernels } from '../../graphics/kernels';
import { rowBytes } from '../../graphics/pixel-format';
import { emptyRect, type Rect, setRect, type Size } from '../../graphics/rect';
import { Surface } from '../../graphics/surface';
import type { Panel } from '../display';
import type { Renderer } from '../renderer';
import type { Widget } from '../widget';
import { turnedSize, turnRect, undoing } from './rotation';
import type { Slot } from './slot';

// A strip stays in the processor's cache until it is turned.
const MAX_BYTES = 128 * 1024;

/** Draws for a rotated panel: upright in a strip, which is then turned. So pixels are the same in every rotation. */
export class Turner {
  private readonly strip: Surface;
  private readonly canvas: Canvas;
  private readonly screen: Size;
  private readonly upright = emptyRect();
  private readonly part = emptyRect();

  /** The strip takes no more than `bytes`, unless a row of the screen does. */
  constructor(
    private readonly panel: Panel,
    bytes: number,
  ) {
    const { pixelFormat, palette } = panel;
    this.screen = turnedSize(panel, panel.rotation);
    const stride = Math.max(Math.min(bytes, MAX_BYTES), rowBytes(pixelFormat, this.screen.width));
    this.strip = new Surface(1, 1, pixelFormat, { palette, stride });
    this.canvas = new Canvas(this.strip);
  }

  draw(renderer: Renderer, root: Widget, { surface, origin }: Slot, area: Readonly<Rect>): void {
    const { panel, strip, part } = this;
    const { x, y: top, width, height } = turnRect(this.upright, area, panel, undoing(panel.rotation));
    const most = Math.floor(strip.capacity / rowBytes(strip.format, width));
    // The kernel turns eight rows at a time.
    const rows = most >= height || most < 8 ? most : most & ~7;
    for (let y = top; y < top + height; y += rows) {
      strip.reshape(width, Math.min(rows, top + height - y));
      renderer.draw(this.canvas, root, setRect(part, 0, 0, width, strip.height), -x, -y);
      turnRect(part, setRect(part, x, y, width, strip.height), this.screen, panel.rotation);
      const quarters = panel.rotation / 90;
      kernels.turn(
        surface.header,
        part.x - origin.x,
        part.y - origin.y,
        part.width,
        part.height,
        strip.header,
        0,
        0,
        quarters,
      );
    }
  }

  dispose(): void {
    this.strip.dispose();
  }
}
