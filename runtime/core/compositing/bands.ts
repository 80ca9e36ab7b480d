import { rowBytes } from '../../graphics/pixel-format';
import { emptyRect, type Rect, setRect } from '../../graphics/rect';
import type { Renderer } from '../renderer';
import type { Widget } from '../widget';
import type { Slot } from './slot';

const BAND_BYTES = 512 * 1024;
// With fewer, the widgets that are drawn twice, across the edge of a band, cost more than the cache saves.
const MANY_WIDGETS = 2000;

/**
 * Draws for a panel that is not rotated. A large area with thousands of widgets is drawn in bands, so that they and
 * their pixels stay in the processor's cache.
 */
export class Bands {
  /** As the last large area was. */
  private isCrowded = false;
  private readonly band = emptyRect();

  draw(renderer: Renderer, root: Widget, { surface, canvas, origin }: Slot, area: Readonly<Rect>): void {
    const count = Math.ceil((rowBytes(surface.format, area.width) * area.height) / BAND_BYTES);
    const rows = this.isCrowded ? Math.ceil(area.height / count) : area.height;
    let drawn = 0;
    for (let done = 0; done < area.height; done += rows) {
      setRect(this.band, area.x - origin.x, area.y - origin.y + done, area.width, Math.min(rows, area.height - done));
      drawn += renderer.draw(canvas, root, this.band, -origin.x, -origin.y);
    }
    if (count > 1) this.isCrowded = drawn >= MANY_WIDGETS;
  }
}
