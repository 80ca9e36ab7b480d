import { alphaOf, type Argb } from './color';
import { type Mask, MaskCache } from './mask';
import { isOpaque, type Paint } from './painter';
import { Path } from './path';
import { rasterize } from './rasterizer';
import { type Rect, setRect } from './rect';
import type { Stencil } from './stencil';

const rings = new MaskCache(512 * 1024);

/** A ring whose quarters are the corners; as thick as its radius, it is a disc. */
export function ringOf(radius: number, thickness: number): Mask {
  const key = radius * 65536 + thickness;
  const cached = rings.get(key);
  if (cached) return cached;
  const path = new Path().circle(radius, radius, radius);
  if (thickness < radius) path.circle(radius, radius, radius - thickness, false);
  return rings.add(key, rasterize(path));
}

function drawCorners(
  canvas: Stencil,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  thickness: number,
  paint: Paint,
): void {
  let ring: Mask | undefined;
  for (let corner = 0; corner < 4; corner++) {
    const right = corner & 1;
    const bottom = corner >> 1;
    const left = x + right * (width - radius);
    const top = y + bottom * (height - radius);
    if (!canvas.touches(left, top, radius, radius)) continue;
    ring ??= ringOf(radius, Math.min(thickness, radius));
    const from = ring.block.address + (bottom * ring.width + right) * radius;
    canvas.drawCoverage(from, ring.width, left, top, radius, radius, paint);
  }
}

// Keeps the mask of the corners within 16 MB.
const MAX_RADIUS = 2048;

export function fittedRadius(radius: number, width: number, height: number): number {
  return Math.max(Math.min(Math.round(radius), width >> 1, height >> 1, MAX_RADIUS), 0) || 0;
}

export function fillRoundedRect(
  canvas: Stencil,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  paint: Paint,
): void {
  if (typeof paint === 'number' && alphaOf(paint) === 0) return;
  x = Math.round(x);
  y = Math.round(y);
  width = Math.round(width);
  height = Math.round(height);
  const r = fittedRadius(radius, width, height);
  canvas.fillRect(x, y + r, width, height - 2 * r, paint);
  if (r === 0) return;
  canvas.fillRect(x + r, y, width - 2 * r, r, paint);
  canvas.fillRect(x + r, y + height - r, width - 2 * r, r, paint);
  drawCorners(canvas, x, y, width, height, r, r, paint);
}

/** Draws a border inside the rectangle. No pixel is drawn twice, so a translucent one is even. */
export function strokeRoundedRect(
  canvas: Stencil,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  thickness: number,
  paint: Paint,
): void {
  x = Math.round(x);
  y = Math.round(y);
  width = Math.round(width);
  height = Math.round(height);
  thickness = Math.round(thickness);
  if (!(thickness > 0)) return;
  if (thickness * 2 >= Math.min(width, height)) {
    fillRoundedRect(canvas, x, y, width, height, radius, paint);
    return;
  }
  const r = fittedRadius(radius, width, height);
  const band = Math.max(r, thickness);
  const edge = Math.min(r, thickness);
  canvas.fillRect(x, y + r, width, band - r, paint);
  canvas.fillRect(x, y + height - band, width, band - r, paint);
  canvas.fillRect(x, y + band, thickness, height - 2 * band, paint);
  canvas.fillRect(x + width - thickness, y + band, thickness, height - 2 * band, paint);
  if (r === 0) return;
  canvas.fillRect(x + r, y, width - 2 * r, edge, paint);
  canvas.fillRect(x + r, y + height - edge, width - 2 * r, edge, paint);
  drawCorners(canvas, x, y, width, height, r, thickness, paint);
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly radius: number;
  readonly borderWidth: number;
}

const borderOf = ({ borderWidth }: Frame): number => Math.max(Math.round(borderWidth), 0);

export interface RoundedRect extends Rect {
  radius: number;
}

/** The shape of a frame's fill; undefined if the border leaves no room for it. */
export function insideOf(frame: Frame, border: Argb): RoundedRect | undefined {
  const { width, height, radius } = frame;
  const borderWidth = borderOf(frame);
  if (borderWidth * 2 >= Math.min(width, height)) return undefined;
  // A round fill reaches one pixel under an opaque border, or the background would show in the seam.
  const inset = borderWidth > 0 && radius > 0 && alphaOf(border) === 255 ? borderWidth - 1 : borderWidth;
  const innerRadius = fittedRadius(radius, width, height) - inset;
  return { x: inset, y: inset, width: width - 2 * inset, height: height - 2 * inset, radius: innerRadius };
}

/** Draws a filled, bordered box at the origin. */
export function drawFrame(canvas: Stencil, frame: Frame, fill: Paint, border: Argb): void {
  const inside = insideOf(frame, border);
  if (inside) fillRoundedRect(canvas, inside.x, inside.y, inside.width, inside.height, inside.radius, fill);
  strokeRoundedRect(canvas, 0, 0, frame.width, frame.height, frame.radius, borderOf(frame), border);
}

/** Sets `out` to a part that `drawFrame` covers wholly, and says whether there is one. */
export function solidPartOfFrame(out: Rect, frame: Frame, fill: Paint, border: Argb): boolean {
  const { width, height, radius } = frame;
  const side = alphaOf(border) === 255 ? 0 : borderOf(frame);
  const top = Math.max(fittedRadius(radius, width, height), side);
  setRect(out, side, top, width - 2 * side, height - 2 * top);
  return isOpaque(fill) && out.width > 0 && out.height > 0;
}
