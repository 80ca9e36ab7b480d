import { BitmapPainter, type BitmapStyle, modulo, sourceOf, tintOf } from './bitmap-painter';
import { Brush } from './brush';
import { type Argb, BLACK, div255 } from './color';
import type { Mask } from './mask';
import type { Paint } from './painter';
import type { FillRule, Path } from './path';
import type { SurfaceFormat } from './pixel-format';
import { sweep } from './rasterizer';
import { copyRect, emptyRect, intersect, type Rect, setRect } from './rect';
import { fillRoundedRect, strokeRoundedRect } from './rounded-rect';
import { drawShadow } from './shadow';
import type { StrokeStyle } from './stroke';
import { Surface } from './surface';
import { Transform } from './transform';

export interface TileStyle extends BitmapStyle {
  /** A positive offset moves the pattern left, or up. */
  readonly offsetX?: number;
  readonly offsetY?: number;
}

interface State {
  readonly clip: Rect;
  x: number;
  y: number;
  alpha: number;
}

// Tiles with fewer pixels are repeated in scratch memory, and not drawn one by one.
const SMALL_TILE = 256;

// Much further out, floating point would no longer count single pixels.
const withinReach = (origin: number): number => Math.min(Math.max(origin, -(2 ** 40)), 2 ** 40);

/**
 * Draws on a surface, from an origin, through a clip and an opacity. Rectangles and bitmaps are placed on whole
 * pixels; paths and transforms, anywhere. What a pixel gets never depends on the clip.
 */
export class Canvas {
  /** @internal It holds the origin and the opacity. */
  readonly brush: Brush;
  /** In the coordinates of the surface, as is `area`. */
  private readonly clip: Rect;
  /** The part of the clip that the current call draws on. */
  private readonly area = emptyRect();
  private readonly source = emptyRect();
  private readonly window = emptyRect();
  private readonly saved: State[] = [];
  private depth = 0;
  private pathPaint: Paint = 0;

  /** `displayFormat` is where the picture ends up. On a display with few shades, widgets draw in other ways. */
  constructor(
    surface: Surface,
    readonly displayFormat: SurfaceFormat = surface.format,
  ) {
    this.brush = new Brush(surface);
    this.clip = { x: 0, y: 0, width: surface.width, height: surface.height };
  }

  get format(): SurfaceFormat {
    return this.brush.surface.format;
  }

  /** @internal A black surface in the same format, which is the quickest to draw here. */
  createSurface(width: number, height: number): Surface {
    const surface = new Surface(width, height, this.format, { palette: this.brush.surface.palette });
    if (surface.codec.hasAlpha) surface.clear(BLACK);
    return surface;
  }

  /** Remembers origin, clip and opacity until `restore`. */
  save(): void {
    const state = (this.saved[this.depth++] ??= { clip: emptyRect(), x: 0, y: 0, alpha: 0 });
    copyRect(state.clip, this.clip);
    state.x = this.brush.x;
    state.y = this.brush.y;
    state.alpha = this.brush.alpha;
  }

  restore(): void {
    const state = this.depth > 0 ? this.saved[this.depth - 1] : undefined;
    if (state) this.reset(state.x, state.y, state.clip, state.alpha, this.depth - 1);
  }

  translate(x: number, y: number): void {
    this.brush.x = withinReach(this.brush.x + Math.round(x));
    this.brush.y = withinReach(this.brush.y + Math.round(y));
  }

  /** Narrows the clip, and says whether anything is left to draw on. */
  clipTo(x: number, y: number, width: number, height: number): boolean {
    const visible = this.touches(x, y, width, height);
    copyRect(this.clip, this.area);
    return visible;
  }

  /** Multiplies the opacity by `alpha` 255ths. */
  fade(alpha: number): void {
    this.brush.alpha = div255(this.brush.alpha * Math.min(Math.max(Math.round(alpha), 0), 255));
  }

  /** Whether any of a rectangle is within the clip. */
  touches(x: number, y: number, width: number, height: number): boolean {
    const { brush, area } = this;
    const { round } = Math;
    // A disposed surface has no width, and its memory is another's by now.
    const isOpen = brush.surface.width > 0;
    return intersect(area, this.clip, brush.x + round(x), brush.y + round(y), round(width), round(height)) && isOpen;
  }

  /** The clip, for leaving out what would not show. */
  visibleArea(out: Rect = emptyRect()): Rect {
    const { clip, brush } = this;
    return setRect(out, clip.x - brush.x, clip.y - brush.y, clip.width, clip.height);
  }

  fillRect(x: number, y: number, width: number, height: number, paint: Paint): void {
    const { area } = this;
    if (this.touches(x, y, width, height)) this.brush.paint(area.x, area.y, area.width, area.height, paint);
  }

  fillRoundedRect(x: number, y: number, width: number, height: number, radius: number, paint: Paint): void {
    fillRoundedRect(this, x, y, width, height, radius, paint);
  }

  /** Draws a border inside the rectangle. */
  strokeRoundedRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius: number,
    thickness: number,
    paint: Paint,
  ): void {
    strokeRoundedRect(this, x, y, width, height, radius, thickness, paint);
  }

  /** Draws a blurred rounded rectangle, which fades out over `blur` pixels on either side of its edge. */
  drawShadow(x: number, y: number, width: number, height: number, radius: number, blur: number, color: Argb): void {
    drawShadow(this, x, y, width, height, radius, blur, color);
  }

  fillPath(path: Path, paint: Paint, rule: FillRule = 'nonZero'): void {
    const { x, y, width, height } = path.bounds();
    if (!this.touches(x, y, width, height)) return;
    const { area, brush } = this;
    this.pathPaint = paint;
    sweep(path, rule, setRect(this.window, area.x - brush.x, area.y - brush.y, area.width, area.height), this);
    this.pathPaint = 0;
  }

  strokePath(path: Path, paint: Paint, style?: StrokeStyle): void {
    this.fillPath(path.stroked(style), paint);
  }

  drawBitmap(bitmap: Surface, x: number, y: number, style?: BitmapStyle): void {
    const { area, source, brush } = this;
    if (!this.choose(bitmap, style) || !this.touches(x, y, source.width, source.height)) return;
    // Where the corner of the whole bitmap lies on the surface.
    const left = brush.x + Math.round(x) - source.x;
    const top = brush.y + Math.round(y) - source.y;
    const { ink } = bitmap;
    if (ink && !intersect(area, area, left + ink.x, top + ink.y, ink.width, ink.height)) return;
    brush.blit(area, bitmap, area.x - left, area.y - top, tintOf(bitmap, style));
  }

  /** Stretches a bitmap over a rectangle. */
  drawScaled(bitmap: Surface, x: number, y: number, width: number, height: number, style?: BitmapStyle): void {
    const { source } = this;
    if (!this.choose(bitmap, style) || !this.touches(x, y, width, height)) return;
    const scaleX = Math.round(width) / source.width;
    const scaleY = Math.round(height) / source.height;
    if (scaleX === 1 && scaleY === 1) {
      this.drawBitmap(bitmap, x, y, style);
      return;
    }
    // From the rectangle's own corner, the pixels are the same wherever it lies.
    const transform = Transform.IDENTITY.scale(scaleX, scaleY);
    this.save();
    this.translate(x, y);
    this.fillRect(0, 0, width, height, new BitmapPainter(bitmap, { ...style, transform, clamp: true }));
    this.restore();
  }

  /** Repeats a bitmap over a rectangle. */
  drawTiled(bitmap: Surface, x: number, y: number, width: number, height: number, style?: TileStyle): void {
    if (!this.choose(bitmap, style)) return;
    const { width: across, height: down } = this.source;
    const startX = Math.round(x) - Math.round(style?.offsetX ?? 0);
    const startY = Math.round(y) - Math.round(style?.offsetY ?? 0);
    if (across * down < SMALL_TILE || across < 8) {
      this.fillRect(x, y, width, height, new BitmapPainter(bitmap, { ...style, x: startX, y: startY, repeat: true }));
      return;
    }
    this.save();
    if (this.clipTo(x, y, width, height)) {
      const seen = this.visibleArea(this.window);
      const left = seen.x - modulo(seen.x - startX, across);
      for (let top = seen.y - modulo(seen.y - startY, down); top < seen.y + seen.height; top += down) {
        for (let at = left; at < seen.x + seen.width; at += across) this.drawBitmap(bitmap, at, top, style);
      }
    }
    this.restore();
  }

  /** Draws a bitmap where a transform takes it from the origin: turned, scaled or in perspective. */
  drawTransformed(bitmap: Surface, transform: Transform, style?: BitmapStyle): void {
    if (!this.choose(bitmap, style)) return;
    if (transform.isShift) {
      this.drawBitmap(bitmap, transform.matrix[2], transform.matrix[5], style);
      return;
    }
    const { x, y, width, height } = transform.boundsOf(this.source.width, this.source.height);
    this.fillRect(x, y, width, height, new BitmapPainter(bitmap, { ...style, transform }));
  }

  /** @internal Readies the canvas for one widget; `clip` must lie within the surface. */
  reset(x: number, y: number, clip: Readonly<Rect>, alpha: number, depth = 0): void {
    const { brush } = this;
    brush.x = x;
    brush.y = y;
    brush.alpha = alpha;
    this.depth = depth;
    copyRect(this.clip, clip);
  }

  /** @internal How many states are saved. */
  get savedStates(): number {
    return this.depth;
  }

  /** @internal Paints through a mask whose shape has its origin at the whole pixel `x`, `y`. */
  drawMask(mask: Mask, x: number, y: number, paint: Paint): void {
    this.drawCoverage(mask.block.address, mask.width, x + mask.x, y + mask.y, mask.width, mask.height, paint);
  }

  /** @internal */
  drawCoverage(from: number, step: number, x: number, y: number, width: number, height: number, paint: Paint): void {
    if (!this.touches(x, y, width, height)) return;
    const { area, brush } = this;
    const first = from + (area.y - brush.y - Math.round(y)) * step + (area.x - brush.x - Math.round(x));
    brush.paint(area.x, area.y, area.width, area.height, paint, first, step);
  }

  /** @internal */
  takeCoverage(from: number, x: number, y: number, width: number, height: number): void {
    const { brush } = this;
    brush.paint(brush.x + x, brush.y + y, width, height, this.pathPaint, from, width);
  }

  /** Sets `source`, and says whether there is anything to draw. */
  private choose(bitmap: Surface, style: BitmapStyle | undefined): boolean {
    if (bitmap === this.brush.surface) throw new Error('a surface cannot be drawn on itself; draw on a second one');
    return sourceOf(this.source, bitmap, style);
  }
}
