// Every step is rounded to a 32-bit float, as the SIMD kernels have it.
import { alphaOf, type Argb } from '../../color';
import { heap } from '../../heap';
import { loadPixel } from '../../pixel-format';
import { codecAt, rowAt } from '../header';
import type { Kernels } from '../kernels';
import { Edge } from '../mapping';

const { fround } = Math;
const FAR = (1 << 22) - 1;

/** What a row of the matrix gives for the centre of a pixel. */
function mapped(mapping: number, row: number, x: number, y: number): number {
  const { view } = heap;
  const at = mapping + row * 12;
  const start = fround(fround(view.getFloat32(at + 4, true) * fround(y + 0.5)) + view.getFloat32(at + 8, true));
  return fround(fround(view.getFloat32(at, true) * fround(x + 0.5)) + start);
}

function wholeWithin(value: number, low: number, high: number): number {
  return value > low ? Math.floor(Math.min(value, high)) : low;
}

export const gradient: Kernels['gradient'] = (to, left, top, width, height, mapping, ramp, isRadial) => {
  const { view } = heap;
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++, to += 4) {
      const u = mapped(mapping, 0, x, y);
      const v = isRadial ? mapped(mapping, 1, x, y) : 0;
      const place = isRadial ? fround(Math.sqrt(fround(fround(u * u) + fround(v * v)))) : u;
      view.setInt32(to, view.getInt32(ramp + wholeWithin(place, 0, 255) * 4));
    }
  }
};

/** Brings a coordinate into the part that is drawn; -1 where nothing is there. */
function within(at: number, size: number, edge: number): number {
  if (at >= 0 && at < size) return at;
  return edge === Edge.clamp ? (at < 0 ? 0 : size - 1) : edge === Edge.repeat ? ((at % size) + size) % size : -1;
}

const between = (from: number, to: number, amount: number): number => from + (((to - from) * amount + 64) >> 7);
const channelOf = (color: Argb, shift: number): number => (color >> shift) & 255;

/** Between two neighbours and the two below them, in 128ths. Where alphas differ, each colour counts by its own. */
function interpolate(a: Argb, b: Argb, c: Argb, d: Argb, right: number, below: number): Argb {
  let color = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const upper = between(channelOf(a, shift), channelOf(b, shift), right);
    color |= between(upper, between(channelOf(c, shift), channelOf(d, shift), right), below) << shift;
  }
  if (alphaOf((a ^ b) | (a ^ c) | (a ^ d)) === 0) return color;

  const ofA = (128 - right) * (128 - below) * alphaOf(a);
  const ofB = right * (128 - below) * alphaOf(b);
  const ofC = (128 - right) * below * alphaOf(c);
  const ofD = right * below * alphaOf(d);
  const factor = fround(1 / Math.max(ofA + ofB + ofC + ofD, 1));
  color &= 0xff000000;
  for (let shift = 0; shift < 24; shift += 8) {
    const upper = fround(fround(channelOf(a, shift) * ofA) + fround(channelOf(b, shift) * ofB));
    const lower = fround(fround(channelOf(c, shift) * ofC) + fround(channelOf(d, shift) * ofD));
    color |= fround(fround(fround(upper + lower) * factor) + 0.5) << shift;
  }
  return color;
}

export const sample: Kernels['sample'] = (to, left, top, width, height, mapping, source, isSmooth) => {
  const codec = codecAt(source);
  const { view } = heap;
  const field = (index: number): number => view.getInt32(mapping + 36 + index * 4, true);
  const fromX = field(0);
  const fromY = field(1);
  const columns = field(2);
  const rows = field(3);
  const edge = field(4);
  const texel = (u: number, v: number): Argb => {
    const x = within(u, columns, edge);
    const y = within(v, rows, edge);
    return x < 0 || y < 0 ? 0 : codec.colorOf(loadPixel(view, rowAt(source, fromY + y), fromX + x, codec.bits));
  };
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++, to += 4) {
      const depth = mapped(mapping, 2, x, y);
      const factor = fround(128 / depth);
      const u = wholeWithin(fround(mapped(mapping, 0, x, y) * factor), -FAR, FAR) - isSmooth * 64;
      const v = wholeWithin(fround(mapped(mapping, 1, x, y) * factor), -FAR, FAR) - isSmooth * 64;
      const column = u >> 7;
      const row = v >> 7;
      let color = depth > 0 ? texel(column, row) : 0;
      if (isSmooth && depth > 0) {
        const below = texel(column, row + 1);
        color = interpolate(color, texel(column + 1, row), below, texel(column + 1, row + 1), u & 127, v & 127);
      }
      view.setInt32(to, color, true);
    }
  }
};
