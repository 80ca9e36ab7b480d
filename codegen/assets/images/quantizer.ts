import { alphaOf, type Argb, luminanceOf } from '../../../runtime/graphics/color';
import { bitsPerPixel, codecOf, type PixelFormat } from '../../../runtime/graphics/pixel-format';

/** The colours that a format or a palette has. */
export interface Quantizer {
  /** About how far apart its levels of red, green and blue are. */
  readonly steps: readonly [number, number, number];
  /** If set, only brightness counts, and no error of hue is passed on. */
  readonly isGray: boolean;
  nearest(color: Argb): Argb;
}

/** For each value of a channel, the nearest of those that `bits` give. */
function levelsOf(bits: number): Uint8Array {
  const widened = (level: number): number => {
    let value = level << (8 - bits);
    for (let known = bits; known < 8; known *= 2) value |= value >> known;
    return value;
  };
  return Uint8Array.from({ length: 256 }, (_, value) => {
    const near = [-1, 0, 1].map((offset) =>
      widened(Math.min(Math.max((value >> (8 - bits)) + offset, 0), 2 ** bits - 1)),
    );
    return near.reduce((best, level) => (Math.abs(level - value) <= Math.abs(best - value) ? level : best));
  });
}

const stepOf = (bits: number): number => 255 / (2 ** bits - 1);

function channelQuantizer(redBits: number, greenBits: number): Quantizer {
  const redAndBlue = levelsOf(redBits);
  const green = levelsOf(greenBits);
  return {
    steps: [stepOf(redBits), stepOf(greenBits), stepOf(redBits)],
    isGray: false,
    nearest: (color) =>
      (color & 0xff000000) |
      ((redAndBlue[(color >> 16) & 255] ?? 0) << 16) |
      ((green[(color >> 8) & 255] ?? 0) << 8) |
      (redAndBlue[color & 255] ?? 0),
  };
}

function grayQuantizer(bits: number): Quantizer {
  const levels = levelsOf(bits);
  return {
    steps: [stepOf(bits), stepOf(bits), stepOf(bits)],
    isGray: true,
    nearest: (color) => (color & 0xff000000) | ((levels[luminanceOf(color)] ?? 0) * 0x010101),
  };
}

/** Gives a function that finds the nearest entry, alpha included. Clear and solid pixels stay so where they can. */
export function indexFinder(palette: readonly Argb[]): (color: Argb) => number {
  const KIND_MISMATCH = 1 << 19;
  const entries = Int32Array.from(palette);
  const known = new Int32Array(1 << 16);
  const answers = new Int16Array(1 << 16).fill(-1);
  const kindOf = (color: Argb): number => (alphaOf(color) === 0 ? 0 : alphaOf(color) === 255 ? 2 : 1);
  return (wanted) => {
    const color = alphaOf(wanted) === 0 ? 0 : wanted | 0;
    const slot = Math.imul(color, 0x9e3779b1) >>> 16;
    let best = answers[slot] ?? -1;
    if (best >= 0 && known[slot] === color) return best;
    for (let index = 0, least = Infinity; index < entries.length; index++) {
      const entry = entries[index] ?? 0;
      let distance = kindOf(entry) === kindOf(color) ? 0 : KIND_MISMATCH;
      for (let shift = 0; shift < 32 && distance < least; shift += 8) {
        const difference = ((entry >>> shift) & 255) - ((color >>> shift) & 255);
        distance += difference * difference;
      }
      if (distance >= least) continue;
      least = distance;
      best = index;
    }
    known[slot] = color;
    return (answers[slot] = best);
  };
}

/** It leaves alpha as it is. */
export function paletteQuantizer(palette: readonly Argb[]): Quantizer {
  const indexOf = indexFinder(palette);
  const hasAlpha = codecOf('indexed8', palette).hasAlpha;
  const isGray = palette.every((color) => (color & 0xffffff) === (color & 255) * 0x010101);
  // The mean distance from an entry to its nearest neighbour, by the channel in which they differ most.
  const gap = (a: Argb, b: Argb): number =>
    Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));
  const gaps = palette.map((color) => Math.min(255, ...palette.map((other) => gap(color, other) || 255)));
  const step = gaps.reduce((sum, each) => sum + each, 0) / gaps.length;
  return {
    steps: [step, step, step],
    isGray,
    nearest: (color) =>
      (color & 0xff000000) | ((palette[indexOf(hasAlpha ? color : color | 0xff000000)] ?? 0) & 0xffffff),
  };
}

/** Undefined for a format that has every colour. */
export function quantizerOf(format: PixelFormat, palette: readonly Argb[]): Quantizer | undefined {
  const bits = bitsPerPixel(format);
  if (format === 'indexed8') return paletteQuantizer(palette);
  if (bits < 8) return grayQuantizer(bits);
  return bits === 8 ? channelQuantizer(2, 2) : bits === 16 ? channelQuantizer(5, 6) : undefined;
}
