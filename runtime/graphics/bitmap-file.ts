import { Bitmap } from './bitmap';
import { type Argb, WHITE } from './color';
import { loadPixel, rowBytes, SURFACE_FORMATS, type SurfaceFormat } from './pixel-format';
import type { Rect } from './rect';

// A converted image, all little-endian: the signature; as 16-bit numbers the format, the size, the solid rectangle,
// whether the pixels are runs, and the number of colours; those colours; and the rows, each padded to a whole byte.
// The colours are the palette of `indexed8`, or the one colour of `alpha8`.
// Runs stand for the pixels of `bw`: the lengths of black and white in turn, row after row, seven bits a byte from the
// lowest, with the top bit set in all bytes of a length but its last.
const SIGNATURE = 0x31425750; // "PWB1"
const HEADER_SIZE = 22;
// As for the files that are converted. A few bytes of runs could otherwise ask for any amount of memory.
const MAX_SIDE = 8192;

export interface BitmapData {
  readonly width: number;
  readonly height: number;
  readonly format: SurfaceFormat;
  readonly solid: Readonly<Rect>;
  readonly colors: readonly Argb[];
  readonly pixels: Uint8Array;
}

export function runsOf({ width, height, pixels }: BitmapData): Uint8Array {
  const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  const bytes: number[] = [];
  let [length, current] = [0, 0];
  const endRun = (): void => {
    for (; length > 127; length >>= 7) bytes.push(128 | (length & 127));
    bytes.push(length);
    [length, current] = [0, current ^ 1];
  };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++, length++)
      if (loadPixel(view, y * rowBytes('bw', width), x, 1) !== current) endRun();
  }
  endRun();
  return Uint8Array.from(bytes);
}

function expandRuns(runs: Uint8Array, { width, height, stride, bytes }: Bitmap): boolean {
  let [done, length, shift, isWhite] = [0, 0, 0, false];
  for (const byte of runs) {
    length += (byte & 127) * 2 ** shift;
    shift += 7;
    if (byte > 127) continue;
    if (!(done + length <= width * height)) return false;
    for (let at = done; isWhite && at < done + length; at++) {
      const to = Math.floor(at / width) * stride + ((at % width) >> 3);
      bytes[to] = (bytes[to] ?? 0) | (128 >> ((at % width) & 7));
    }
    [done, length, shift, isWhite] = [done + length, 0, 0, !isWhite];
  }
  return done === width * height;
}

export function encodeBitmap(data: BitmapData, asRuns = false): Uint8Array {
  const { width, height, format, solid, colors } = data;
  const pixels = asRuns ? runsOf(data) : data.pixels;
  const file = new Uint8Array(HEADER_SIZE + colors.length * 4 + pixels.length);
  const view = new DataView(file.buffer);
  view.setUint32(0, SIGNATURE, true);
  const place = [solid.x, solid.y, solid.width, solid.height];
  [SURFACE_FORMATS.indexOf(format), width, height, ...place, Number(asRuns), colors.length].forEach((value, index) => {
    view.setUint16(4 + index * 2, value, true);
  });
  colors.forEach((color, index) => view.setUint32(HEADER_SIZE + index * 4, color, true));
  file.set(pixels, file.length - pixels.length);
  return file;
}

export function decodeBitmap(file: Uint8Array): Bitmap {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  if (file.length < HEADER_SIZE || view.getUint32(0, true) !== SIGNATURE)
    throw new Error('it is not a converted image');
  const field = (index: number) => view.getUint16(4 + index * 2, true);
  const [format, width, height, isRuns] = [SURFACE_FORMATS[field(0)], field(1), field(2), field(7) === 1];
  const start = HEADER_SIZE + field(8) * 4;
  const fits = isRuns
    ? format === 'bw' && file.length > start
    : format && file.length === start + rowBytes(format, width) * height;
  const solid = { x: field(3), y: field(4), width: field(5), height: field(6) };
  const isSound =
    Math.max(width, height) <= MAX_SIDE &&
    solid.x + solid.width <= width &&
    solid.y + solid.height <= height &&
    (format !== 'indexed8' || (field(8) >= 1 && field(8) <= 256));
  if (!format || !fits || !isSound) throw new Error('it is damaged');
  const colors = Array.from({ length: field(8) }, (_, index) => view.getUint32(HEADER_SIZE + index * 4, true));
  const bitmap = new Bitmap(width, height, format, { solid, palette: colors, color: colors[0] ?? WHITE });
  if (!isRuns) bitmap.bytes.set(file.subarray(start));
  else if (!expandRuns(file.subarray(start), bitmap)) {
    bitmap.dispose();
    throw new Error('it is damaged');
  }
  bitmap.findInk();
  return bitmap;
}
