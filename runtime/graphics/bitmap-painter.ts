import { Bitmap } from './bitmap';
import type { Argb } from './color';
import { heap } from './heap';
import { kernels } from './kernels';
import { Edge, writeMapping } from './kernels/mapping';
import { Painter } from './painter';
import { emptyRect, intersect, type Rect, setRect } from './rect';
import type { Surface } from './surface';
import { Transform } from './transform';

export type Sampling = 'nearest' | 'bilinear';

export interface BitmapStyle {
  /** The part to draw; by default, all of it. */
  readonly source?: Readonly<Rect>;
  /** Draws the bitmap's shape in this colour. */
  readonly tint?: Argb;
  /** For a bitmap that is scaled or turned; by default, `bilinear`. */
  readonly sampling?: Sampling;
}

export interface BitmapPainterOptions extends BitmapStyle {
  /** Where the bitmap's corner lies, after any transform. */
  readonly x?: number;
  readonly y?: number;
  readonly transform?: Transform;
  readonly repeat?: boolean;
  /** @internal Carries the outermost pixels on, so that a scaled bitmap has a hard edge. */
  readonly clamp?: boolean;
}

/** Sets `out` to the part of a bitmap that a style draws, and says whether there is any. */
export function sourceOf(out: Rect, bitmap: Surface, style: BitmapStyle | undefined): boolean {
  setRect(out, 0, 0, bitmap.width, bitmap.height);
  const { x, y, width, height } = style?.source ?? out;
  return intersect(out, out, Math.round(x), Math.round(y), Math.round(width), Math.round(height));
}

export function tintOf(bitmap: Surface, style: BitmapStyle | undefined): Argb | undefined {
  return style?.tint ?? (bitmap.format === 'alpha8' && bitmap instanceof Bitmap ? bitmap.color : undefined);
}

export const modulo = (value: number, size: number): number => ((value % size) + size) % size;

/** Paints with the pixels of a bitmap, and unless it repeats, with nothing outside it. */
export class BitmapPainter extends Painter {
  /** @internal */
  readonly isOpaque: boolean;
  private readonly source = emptyRect();
  /** Takes the canvas to the bitmap. */
  private readonly inverse: Transform | undefined;

  constructor(
    private readonly bitmap: Surface,
    private readonly options: BitmapPainterOptions = {},
  ) {
    super();
    const { x = 0, y = 0, transform = Transform.IDENTITY, repeat = false, tint } = options;
    this.inverse = transform.translate(x, y).inverse();
    const isWhole = repeat && this.inverse?.isShift === true && sourceOf(this.source, bitmap, options);
    this.isOpaque = isWhole && tint === undefined && bitmap.isOpaque;
  }

  /** @internal */
  writeColors(to: number, x: number, y: number, width: number, height: number): void {
    const { bitmap, options, source, inverse } = this;
    if (!inverse || !sourceOf(source, bitmap, options)) {
      heap.bytes.fill(0, to, to + width * height * 4);
      return;
    }
    const u = x + inverse.matrix[2];
    const v = y + inverse.matrix[5];
    if (inverse.isShift && u >= 0 && v >= 0 && u + width <= source.width && v + height <= source.height)
      kernels.widen(to, source.x + u, source.y + v, width, height, bitmap.header);
    else if (inverse.isShift && options.repeat) {
      for (let row = 0; row < height; row++)
        this.repeatRow(to + row * width * 4, modulo(u, source.width), modulo(v + row, source.height), width);
    } else {
      const edge = options.repeat ? Edge.repeat : options.clamp ? Edge.clamp : Edge.nothing;
      const isSmooth = options.sampling === 'nearest' || inverse.isShift ? 0 : 1;
      kernels.sample(to, x, y, width, height, writeMapping(inverse.matrix, source, edge), bitmap.header, isSmooth);
    }
    const tint = tintOf(bitmap, options);
    if (tint !== undefined) kernels.tint(to, width * height, tint);
  }

  /** Reads one period, and doubles it until the row is full. */
  private repeatRow(to: number, u: number, v: number, width: number): void {
    const { source, bitmap } = this;
    const first = Math.min(source.width - u, width);
    const second = Math.min(u, width - first);
    kernels.widen(to, source.x + u, source.y + v, first, 1, bitmap.header);
    if (second > 0) kernels.widen(to + first * 4, source.x, source.y + v, second, 1, bitmap.header);
    for (let done = first + second; done < width; done *= 2)
      heap.bytes.copyWithin(to + done * 4, to, to + Math.min(done, width - done) * 4);
  }
}
