import type { Rect } from '../graphics/rect';

/** The pixels of a glyph, a byte each, placed from the pen on the baseline with y downwards. */
export interface Coverage extends Readonly<Rect> {
  readonly data: Uint8Array;
}

// An outer row or column that is fainter than this cannot be seen, and should not count as overflow.
const FAINT = 16;

/** Cuts away the empty edges, so that the rectangle is exactly the ink. */
export function trimmed({ x, y, width, height, data }: Coverage): Coverage {
  let left = width;
  let top = height;
  let right = 0;
  let bottom = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if ((data[row * width + column] ?? 0) < FAINT) continue;
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      top = Math.min(top, row);
      bottom = row + 1;
    }
  }
  if (right === 0) return { x: 0, y: 0, width: 0, height: 0, data: new Uint8Array(0) };
  const kept = new Uint8Array((right - left) * (bottom - top));
  for (let row = top; row < bottom; row++)
    kept.set(data.subarray(row * width + left, row * width + right), (row - top) * (right - left));
  return { x: x + left, y: y + top, width: right - left, height: bottom - top, data: kept };
}

/** A stroke that straddles two pixels and covers half of neither would vanish; it keeps the stronger one. */
function inOneBit({ width, height, data }: Coverage): Uint8Array {
  const at = (x: number, y: number) => (x < 0 || x >= width || y >= height ? 0 : (data[y * width + x] ?? 0));
  const isRidge = (before: number, value: number, after: number) =>
    value > before && value >= after && before + value + after >= 128;
  return data.map((value, index) => {
    const x = index % width;
    const y = Math.floor(index / width);
    const keeps =
      value >= 128 ||
      (value >= 80 && (isRidge(at(x - 1, y), value, at(x + 1, y)) || isRidge(at(x, y - 1), value, at(x, y + 1))));
    return keeps ? 255 : 0;
  });
}

export function withDepth(coverage: Coverage, bitsPerPixel: number): Coverage {
  if (bitsPerPixel >= 8) return coverage;
  const step = 255 / ((1 << bitsPerPixel) - 1);
  const data = bitsPerPixel === 1 ? inOneBit(coverage) : coverage.data.map((value) => Math.round(value / step) * step);
  return { ...coverage, data };
}

/** Turns a rectangle clockwise about the origin, by quarters. */
export function turnedRect({ x, y, width, height }: Readonly<Rect>, turns: number): Rect {
  const turned = { x, y, width, height };
  return turns === 0 ? turned : turnedRect({ x: -y - height, y: x, width: height, height: width }, turns - 1);
}

/** Mirrors a glyph within the span from its pen to `advance`. */
export function flippedCoverage(coverage: Coverage, advance: number): Coverage {
  const { x, width, data } = coverage;
  return {
    ...coverage,
    x: advance - x - width,
    data: data.map((_, at) => data[at + width - 1 - 2 * (at % width)] ?? 0),
  };
}

export function turnedCoverage(coverage: Coverage, turns: number): Coverage {
  if (turns === 0) return coverage;
  const { width, height, data } = coverage;
  const turned = data.map((_, at) => data[(height - 1 - (at % height)) * width + Math.floor(at / height)] ?? 0);
  return turnedCoverage({ ...turnedRect(coverage, 1), data: turned }, turns - 1);
}
