import { alphaOf, BLACK, div255, mix, over, withAlpha } from '../../color';
import { heap } from '../../heap';
import { codecOf, loadPixel, type PixelCodec, storePixel } from '../../pixel-format';
import { codecAt, rowAt } from '../header';
import type { Kernels } from '../kernels';

/** Of the row that is being painted; the alpha of each is what it is blended by. */
let colors = new Int32Array(1024);

function rowOfColors(width: number): Int32Array {
  return colors.length < width ? (colors = new Int32Array(width)) : colors;
}

const RGB565 = codecOf('rgb565');

// The common formats have loops of their own, since one loop over any codec is several times slower.
function paintRow(codec: PixelCodec, row: number, left: number, width: number): void {
  const { view } = heap;
  const { bits } = codec;
  for (let x = left; x < left + width; x++) {
    const color = colors[x - left] ?? 0;
    const alpha = alphaOf(color);
    if (alpha === 0) continue;
    if (bits === 16) {
      const target = RGB565.colorOf(view.getUint16(row + x * 2, true));
      view.setUint16(row + x * 2, RGB565.pixelOf(mix(target, color, alpha)), true);
    } else if (bits > 16 && !codec.hasAlpha) {
      const at = row + x * (bits >> 3);
      const target = view.getInt32(at, true);
      view.setInt32(at, (target & BLACK) | (mix(target, color, alpha) & 0xffffff), true);
    } else {
      const mixed = alpha === 255 ? color : over(color, codec.colorOf(loadPixel(view, row, x, bits)), alpha);
      storePixel(view, row, x, bits, codec.pixelOf(mixed));
    }
  }
}

export const copy: Kernels['copy'] = (target, left, top, width, height, source, fromX, fromY) => {
  const { bits } = codecAt(target);
  const { view, bytes } = heap;
  for (let y = 0; y < height; y++) {
    const to = rowAt(target, top + y);
    const from = rowAt(source, fromY + y);
    if (bits >= 8)
      bytes.copyWithin(to + (left * bits) / 8, from + (fromX * bits) / 8, from + ((fromX + width) * bits) / 8);
    else for (let x = 0; x < width; x++) storePixel(view, to, left + x, bits, loadPixel(view, from, fromX + x, bits));
  }
};

export const fill: Kernels['fill'] = (target, left, top, width, height, color) => {
  const codec = codecAt(target);
  const rows = alphaOf(color) === 255 ? 1 : height;
  rowOfColors(width).fill(color, 0, width);
  for (let y = top; y < top + rows; y++) paintRow(codec, rowAt(target, y), left, width);
  for (let y = top + rows; y < top + height; y++) copy(target, left, y, width, 1, target, left, top);
};

export const mask: Kernels['mask'] = (target, left, top, width, height, from, step, color) => {
  const codec = codecAt(target);
  const { view } = heap;
  const row = rowOfColors(width);
  for (let y = top; y < top + height; y++, from += step) {
    for (let x = 0; x < width; x++) row[x] = withAlpha(color, view.getUint8(from + x));
    paintRow(codec, rowAt(target, y), left, width);
  }
};

export const blend: Kernels['blend'] = (target, left, top, width, height, from, step, alpha) => {
  const codec = codecAt(target);
  const { view } = heap;
  const row = rowOfColors(width);
  for (let y = top; y < top + height; y++, from += step) {
    for (let x = 0; x < width; x++) row[x] = withAlpha(view.getInt32(from + x * 4, true), alpha);
    paintRow(codec, rowAt(target, y), left, width);
  }
};

export const lookUp: Kernels['lookUp'] = (target, left, top, width, height, source, fromX, fromY) => {
  const codec = codecAt(target);
  const palette = codecAt(source);
  const pixels = Int32Array.from({ length: 256 }, (_, index) => codec.pixelOf(palette.colorOf(index)));
  const { view } = heap;
  for (let y = 0; y < height; y++) {
    const from = rowAt(source, fromY + y) + fromX;
    for (let x = 0, row = rowAt(target, top + y); x < width; x++)
      storePixel(view, row, left + x, codec.bits, pixels[view.getUint8(from + x)] ?? 0);
  }
};

export const turn: Kernels['turn'] = (target, left, top, width, height, source, fromX, fromY, quarters) => {
  const { bits } = codecAt(target);
  const { view } = heap;
  for (let y = 0; y < height; y++) {
    for (let x = 0, row = rowAt(target, top + y); x < width; x++) {
      const u = quarters === 1 ? y : quarters === 2 ? width - 1 - x : height - 1 - y;
      const v = quarters === 1 ? width - 1 - x : quarters === 2 ? height - 1 - y : x;
      storePixel(view, row, left + x, bits, loadPixel(view, rowAt(source, fromY + v), fromX + u, bits));
    }
  }
};

export const widen: Kernels['widen'] = (to, left, top, width, height, source) => {
  const codec = codecAt(source);
  const { view } = heap;
  for (let y = top; y < top + height; y++) {
    for (let x = left, row = rowAt(source, y); x < left + width; x++, to += 4)
      view.setUint32(to, codec.colorOf(loadPixel(view, row, x, codec.bits)), true);
  }
};

export const cover: Kernels['cover'] = (colors, width, height, from, step) => {
  const { view } = heap;
  for (let y = 0; y < height; y++, from += step) {
    for (let x = 0; x < width; x++, colors += 4)
      view.setUint8(colors + 3, div255(view.getUint8(colors + 3) * view.getUint8(from + x)));
  }
};

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

export const dither: Kernels['dither'] = (colors, left, top, width, height, bits, greenBits) => {
  const { view } = heap;
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++, colors += 4) {
      const threshold = (BAYER[(y & 3) * 4 + (x & 3)] ?? 0) * 16 + 8;
      for (let channel = 0; channel < 3; channel++) {
        const value = view.getUint8(colors + channel);
        const kept = channel === 1 ? greenBits : bits;
        // Taking away what widening adds leaves alone the colours that the format has.
        view.setUint8(colors + channel, value - (value >> kept) + (threshold >> kept));
      }
    }
  }
};

export const tint: Kernels['tint'] = (colors, count, color) => {
  const { view } = heap;
  for (let at = colors; at < colors + count * 4; at += 4)
    view.setUint32(at, withAlpha(color, view.getUint8(at + 3)), true);
};

export const swapRedAndBlue: Kernels['swapRedAndBlue'] = (colors, count) => {
  const { view } = heap;
  for (let at = colors; at < colors + count * 4; at += 4) {
    const color = view.getInt32(at, true);
    view.setInt32(at, (color << 8) | (color >>> 24));
  }
};
