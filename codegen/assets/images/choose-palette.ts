import type { Argb } from '../../../runtime/graphics/color';
import { type RgbaImage, viewOf } from './image';

const SIZE = 256;
const MAX_SAMPLES = 1 << 17;
const SHIFTS = [0, 8, 16, 24];

interface Group {
  readonly colors: Uint32Array;
  readonly mean: Argb;
  /** The channel in which the colours differ most, and the sum of squares by which they do. */
  readonly shift: number;
  readonly spread: number;
}

function groupOf(colors: Uint32Array): Group {
  let mean = 0;
  let widest = 0;
  let spread = 0;
  for (const shift of SHIFTS) {
    let sum = 0;
    let squares = 0;
    for (const color of colors) {
      const value = (color >>> shift) & 255;
      sum += value;
      squares += value * value;
    }
    mean += Math.round(sum / colors.length) * 2 ** shift;
    const variance = squares - (sum * sum) / colors.length;
    if (variance > spread) {
      widest = shift;
      spread = variance;
    }
  }
  return { colors, mean, shift: widest, spread };
}

function split({ colors, mean, shift }: Group): Group[] {
  const middle = (mean >>> shift) & 255;
  const limit = colors.some((color) => ((color >>> shift) & 255) > middle) ? middle : middle - 1;
  return [true, false].map((isLow) => groupOf(colors.filter((color) => ((color >>> shift) & 255) <= limit === isLow)));
}

/** The image's own colours if it has no more than 256; else the means of groups, of which the widest is halved in turn. */
export function choosePalette({ width, height, data }: RgbaImage): Argb[] {
  const view = viewOf(data);
  const colorAt = (index: number): Argb => {
    const rgba = view.getUint32(index * 4);
    return (rgba & 255) === 0 ? 0 : ((rgba << 24) | (rgba >>> 8)) >>> 0;
  };
  const count = width * height;
  const distinct = new Set<Argb>();
  for (let index = 0; index < count && distinct.size <= SIZE; index++) distinct.add(colorAt(index));
  if (distinct.size <= SIZE) return [...distinct].sort((a, b) => a - b);

  // Clear, translucent and solid pixels never share an entry, and each kind gets one however rare it is.
  const kinds: Argb[][] = [[], [], []];
  const step = Math.ceil(count / MAX_SAMPLES) | 1;
  for (let index = 0; index < count; index++) {
    const alpha = view.getUint8(index * 4 + 3);
    const kind = kinds[alpha === 0 ? 0 : alpha < 255 ? 1 : 2];
    if (index % step === 0 || kind?.length === 0) kind?.push(colorAt(index));
  }
  const groups = kinds.filter((colors) => colors.length > 0).map((colors) => groupOf(Uint32Array.from(colors)));
  while (groups.length < SIZE) {
    const widest = groups.reduce((best, group) => (group.spread > best.spread ? group : best));
    if (widest.spread < 0.25) break;
    groups.splice(groups.indexOf(widest), 1, ...split(widest));
  }
  return groups.map(({ mean }) => mean).sort((a, b) => a - b);
}
