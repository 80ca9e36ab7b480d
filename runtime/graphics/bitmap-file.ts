import { type AnimationFrame, Bitmap } from './bitmap';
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
// An animated image: its signature, and for each frame as 32-bit numbers its milliseconds and the length of the
// converted image that follows.
const ANIMATION_SIGNATURE = 0x31415750; // "PWA1"
const FRAME_HEADER_SIZE = 8;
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

export interface FrameFile {
  readonly file: Uint8Array;
  readonly duration: number;
}

export function runsOf({ width, height, pixels }: BitmapData): Uint8Array {
  const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  const bytes: number[] = [];
  let length = 0;
  let current = 0;
  const endRun = (): void => {
    for (; length > 127; length >>= 7) bytes.push(128 | (length & 127));
    bytes.push(length);
    length = 0;
    current = current ^ 1;
  };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++, length++)
      if (loadPixel(view, y * rowBytes('bw', width), x, 1) !== current) endRun();
  }
  endRun();
  return Uint8Array.from(bytes);
}

function expandRuns(runs: Uint8Array, { width, height, stride, bytes }: Bitmap): boolean {
  let done = 0;
  let length = 0;
  let shift = 0;
  let isWhite = false;
  for (const byte of runs) {
    length += (byte & 127) * 2 ** shift;
    shift += 7;
    if (byte > 127) continue;
    if (!(done + length <= width * height)) return false;
    for (let at = done; isWhite && at < done + length; at++) {
      const to = Math.floor(at / width) * stride + ((at % width) >> 3);
      bytes[to] = (bytes[to] ?? 0) | (128 >> ((at % width) & 7));
    }
    done = done + length;
    length = 0;
    shift = 0;
    isWhite = !isWhite;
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

export function encodeAnimation(frames: readonly FrameFile[]): Uint8Array {
  const whole = new Uint8Array(frames.reduce((size, { file }) => size + FRAME_HEADER_SIZE + file.length, 4));
  const view = new DataView(whole.buffer);
  view.setUint32(0, ANIMATION_SIGNATURE, true);
  let at = 4;
  for (const { file, duration } of frames) {
    view.setUint32(at, duration, true);
    view.setUint32(at + 4, file.length, true);
    whole.set(file, at + FRAME_HEADER_SIZE);
    at += FRAME_HEADER_SIZE + file.length;
  }
  return whole;
}

/** The frames of an animated image. Any other is its own only frame. */
export function framesInFile(file: Uint8Array): FrameFile[] {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  if (file.length < 4 || view.getUint32(0, true) !== ANIMATION_SIGNATURE) return [{ file, duration: 0 }];
  const frames: FrameFile[] = [];
  for (let start = 4 + FRAME_HEADER_SIZE; start <= file.length;) {
    const end = start + view.getUint32(start - 4, true);
    frames.push({ file: file.subarray(start, end), duration: Math.max(view.getUint32(start - 8, true), 1) });
    start = end + FRAME_HEADER_SIZE;
  }
  return frames;
}

/** Of an animated image it gives the first frame, which holds them all. */
export function decodeBitmap(file: Uint8Array): Bitmap {
  const frames: AnimationFrame[] = [];
  try {
    for (const frame of framesInFile(file)) frames.push({ bitmap: decodeFrame(frame.file), duration: frame.duration });
  } catch (thrown) {
    for (const { bitmap } of frames) bitmap.dispose();
    throw thrown;
  }
  const first = frames[0]?.bitmap;
  if (!first) throw new Error('it is damaged');
  if (frames.length > 1) first.$frames = frames;
  return first;
}

function decodeFrame(file: Uint8Array): Bitmap {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  if (file.length < HEADER_SIZE || view.getUint32(0, true) !== SIGNATURE)
    throw new Error('it is not a converted image');
  const field = (index: number) => view.getUint16(4 + index * 2, true);
  const format = SURFACE_FORMATS[field(0)];
  const width = field(1);
  const height = field(2);
  const isRuns = field(7) === 1;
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
