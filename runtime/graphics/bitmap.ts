import { type Argb, WHITE } from './color';
import type { SurfaceFormat } from './pixel-format';
import { emptyRect, type Rect, setRect } from './rect';
import { Surface, type SurfaceOptions } from './surface';

export interface BitmapOptions extends SurfaceOptions {
  readonly solid?: Readonly<Rect>;
  readonly color?: Argb;
}

/** @internal */
export interface AnimationFrame {
  readonly bitmap: Bitmap;
  /** In milliseconds. */
  readonly duration: number;
}

/** A picture to draw: an image of the project, or one made by `fromRgba`. */
export class Bitmap extends Surface {
  /** @internal A part with no transparency; what lies behind it need not be drawn. */
  readonly solid: Readonly<Rect>;
  /** @internal What a bitmap in `alpha8` is drawn in, unless it is tinted. */
  readonly color: Argb;
  /** @internal Of an animated image: all its frames, of which this is the first. */
  $frames: readonly AnimationFrame[] | undefined;

  /** @internal */
  constructor(width: number, height: number, format: SurfaceFormat, options: BitmapOptions = {}) {
    super(width, height, format, options);
    this.solid = this.codec.hasAlpha ? (options.solid ?? emptyRect()) : { x: 0, y: 0, width, height };
    this.color = options.color ?? WHITE;
  }

  /** @internal Finds the transparent margins, so that drawing skips them. */
  findInk(): void {
    const { width, height, format, bytes, stride } = this;
    if (format !== 'argb8888' && format !== 'alpha8') return;
    const size = format === 'alpha8' ? 1 : 4;
    const isClear = (x: number, y: number): boolean => bytes[y * stride + (x + 1) * size - 1] === 0;
    let left = width;
    let top = height;
    let right = 0;
    let bottom = 0;
    for (let y = 0; y < height; y++) {
      let start = 0;
      let end = width;
      while (start < width && isClear(start, y)) start++;
      if (start === width) continue;
      while (end > right && isClear(end - 1, y)) end--;
      left = Math.min(left, start);
      top = Math.min(top, y);
      right = Math.max(right, end);
      bottom = y + 1;
    }
    this.ink = setRect(emptyRect(), left, top, right - left, bottom - top);
  }

  /** @internal */
  override get isOpaque(): boolean {
    return this.solid.width === this.width && this.solid.height === this.height;
  }

  /** Makes a bitmap of red, green, blue and straight alpha bytes. A format with no alpha puts them over black. */
  static fromRgba(
    width: number,
    height: number,
    rgba: Uint8Array | Uint8ClampedArray,
    format: SurfaceFormat = 'argb8888',
  ): Bitmap {
    const bitmap = new Bitmap(width, height, format);
    bitmap.setRgba(rgba);
    return bitmap;
  }
}
