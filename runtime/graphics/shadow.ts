import { type Argb, withAlpha } from './color';
import { heap } from './heap';
import { type Mask, MaskCache } from './mask';
import { Path } from './path';
import { rasterize } from './rasterizer';
import { fittedRadius } from './rounded-rect';
import type { Stencil } from './stencil';

const MAX_BLUR = 255;
const shadows = new MaskCache(1024 * 1024);

/** Replaces each of `count` values, `step` apart, with the mean of those within `reach` of it. */
function blurLine(
  values: Uint8Array,
  start: number,
  step: number,
  count: number,
  reach: number,
  line: Uint8Array,
): void {
  for (let at = 0; at < count; at++) line[at] = values[start + at * step] ?? 0;
  for (let at = -reach, sum = 0; at < count; at++) {
    if (at + reach < count) sum += line[at + reach] ?? 0;
    if (at > reach) sum -= line[at - reach - 1] ?? 0;
    if (at >= 0) values[start + at * step] = (sum + reach) / (2 * reach + 1);
  }
}

function shadowOf(width: number, height: number, radius: number, blur: number): Mask {
  const key = ((width * 8192 + height) * 4096 + radius) * (MAX_BLUR + 1) + blur;
  const cached = shadows.get(key);
  if (cached) return cached;
  const columns = width + 2 * blur;
  const rows = height + 2 * blur;
  const window = { x: -blur, y: -blur, width: columns, height: rows };
  const mask = rasterize(new Path().roundedRect(0, 0, width, height, radius), window);
  const values = heap.bytes.subarray(mask.block.address);
  const line = new Uint8Array(Math.max(columns, rows));
  // Three box blurs come close to a Gaussian one.
  for (let pass = 0; pass < 3; pass++) {
    const reach = Math.floor((blur + pass) / 3);
    for (let y = 0; y < rows; y++) blurLine(values, y * columns, 1, columns, reach, line);
    for (let x = 0; x < columns; x++) blurLine(values, x, columns, rows, reach, line);
  }
  return shadows.add(key, mask);
}

/** Blurs only a rectangle just large enough to have a straight middle row and column, and stretches those. */
export function drawShadow(
  canvas: Stencil,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  wantedBlur: number,
  color: Argb,
): void {
  const blur = Math.min(Math.max(Math.round(wantedBlur), 0), MAX_BLUR) || 0;
  const left = Math.round(x) - blur;
  const top = Math.round(y) - blur;
  width = Math.round(width);
  height = Math.round(height);
  if (width <= 0 || height <= 0 || !canvas.touches(left, top, width + 2 * blur, height + 2 * blur)) return;
  const r = fittedRadius(radius, width, height);
  const enough = 2 * (r + blur) + 1;
  const { block, width: columns, height: rows } = shadowOf(Math.min(width, enough), Math.min(height, enough), r, blur);
  const middle = columns >> 1;
  const stretch = width + 2 * blur - columns + 1;
  const drawRows = (row: number, step: number, at: number, count: number): void => {
    const from = block.address + row * columns;
    canvas.drawCoverage(from, step, left, at, middle, count, color);
    canvas.drawCoverage(from + middle + 1, step, left + middle + stretch, at, columns - middle - 1, count, color);
    for (let line = 0, each = step === 0 ? count : 1; line < count; line += each) {
      const coverage = heap.view.getUint8(from + line * step + middle);
      canvas.fillRect(left + middle, at + line, stretch, each, withAlpha(color, coverage));
    }
  };
  const upper = rows >> 1;
  const tall = height + 2 * blur - rows + 1;
  drawRows(0, columns, top, upper);
  drawRows(upper, 0, top + upper, tall);
  drawRows(upper + 1, columns, top + upper + tall, rows - upper - 1);
}
