// fast-png, which writes our pictures, misreads interlaced files of under 8 bits, and inflates without a limit.
import { Unzlib } from 'fflate';
import type { Warn } from '../omissions';
import { warnOfProfile } from './color-profile';
import { blankImage, checkSize, CUT_SHORT, type RgbaImage, viewOf } from './image';

/** For each colour type, its channels and the depths that it allows. */
const TYPES: Readonly<Record<number, readonly [number, readonly number[]]>> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};
const INDEXED = 3;

type Pass = readonly [x: number, y: number, stepX: number, stepY: number];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const NEEDED_CHUNKS = ['CgBI', 'IHDR', 'PLTE', 'tRNS', 'IDAT'];
// These only lead to warnings, so damage in them does no harm.
const NOTED_CHUNKS = ['iCCP', 'acTL'];

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 255] ?? 0);
  return ~crc;
}

/** `isSound` says that each has its checksum. A changed byte would mostly unpack all the same, to wrong pixels. */
function chunksOf(file: Uint8Array): { chunks: Map<string, Uint8Array[]>; isSound: boolean } {
  const chunks = new Map<string, Uint8Array[]>();
  const view = viewOf(file);
  let isSound = true;
  for (let at = 8; at + 8 <= file.length;) {
    const end = at + 8 + view.getUint32(at);
    const name = String.fromCharCode(...file.subarray(at + 4, at + 8));
    if (name === 'IEND' || !/^[a-z]{4}$/i.test(name)) break;
    if (NOTED_CHUNKS.includes(name)) chunks.set(name, [file.subarray(at + 8, end)]);
    if (NEEDED_CHUNKS.includes(name) && end > at + 8) {
      if (!chunks.has(name)) chunks.set(name, []);
      chunks.get(name)?.push(file.subarray(at + 8, end));
      isSound &&= end + 4 > file.length || crcOf(file.subarray(at + 4, end)) === view.getInt32(end);
    }
    at = end + 4;
  }
  return { chunks, isSound };
}

/** Stops at `size`, whatever the data would unpack to. */
function inflate(parts: readonly Uint8Array[], size: number): Uint8Array {
  const STEP = 65536;
  const bytes = new Uint8Array(size);
  let done = 0;
  const stream = new Unzlib((piece) => {
    bytes.set(piece.subarray(0, size - done), done);
    done = Math.min(done + piece.length, size);
  });
  try {
    for (const part of parts)
      for (let at = 0; at < part.length && done < size; at += STEP) stream.push(part.subarray(at, at + STEP));
  } catch (cause) {
    throw new Error('its pixel data is damaged', { cause });
  }
  if (done < size) throw new Error(CUT_SHORT);
  return bytes;
}

function profileIn(chunk: Uint8Array): Uint8Array | undefined {
  try {
    // A name and the method of packing come first. The primaries are near the start of a profile.
    const packed = chunk.subarray(chunk.indexOf(0) + 2).subarray(0, 16384);
    const pieces: Uint8Array[] = [];
    new Unzlib((piece) => pieces.push(piece)).push(packed);
    return pieces[0];
  } catch {
    return undefined;
  }
}

function warnOfChunks(chunks: ReadonlyMap<string, Uint8Array[]>, warn: Warn): void {
  const [profile] = chunks.get('iCCP') ?? [];
  warnOfProfile(profile && profileIn(profile), warn);
  if (chunks.has('acTL'))
    warn('it is an animated PNG, of which only one picture is read; export it as WebP or GIF to play it');
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number | undefined, row: Uint8Array, before: Uint8Array, back: number): void {
  if (filter === undefined || filter > 4) throw new Error('its pixel data is damaged');
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < back ? 0 : (row[at - back] ?? 0);
    const above = before[at] ?? 0;
    let guess = filter === 1 ? left : above;
    if (filter === 3) guess = (left + above) >> 1;
    else if (filter === 4) guess = paeth(left, above, at < back ? 0 : (before[at - back] ?? 0));
    row[at] = (row[at] ?? 0) + guess;
  }
}

interface Layout {
  readonly depth: number;
  readonly channels: number;
  readonly palette: Uint8Array | undefined;
  /** Alphas of the palette, or the one colour that is transparent. */
  readonly transparency: Uint8Array | undefined;
}

function sampleOf(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index] ?? 0;
  if (depth === 16) return ((row[index * 2] ?? 0) << 8) | (row[index * 2 + 1] ?? 0);
  return ((row[(index * depth) >> 3] ?? 0) >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
}

function expand(row: Uint8Array, count: number, layout: Layout, data: Uint8Array, to: number, step: number): void {
  const { depth, channels, palette, transparency } = layout;
  if (depth === 8 && channels === 4 && step === 4) {
    data.set(row, to);
    return;
  }
  const factor = 255 / (2 ** depth - 1);
  const colors = channels < 3 ? 1 : 3;
  for (let x = 0; x < count; x++, to += step) {
    if (palette) {
      const index = sampleOf(row, x, depth);
      for (let channel = 0; channel < 3; channel++) data[to + channel] = palette[index * 3 + channel] ?? 0;
      data[to + 3] = transparency?.[index] ?? 255;
      continue;
    }
    let isKey = transparency?.length === colors * 2;
    for (let channel = 0; channel < 3; channel++) {
      const sample = sampleOf(row, x * channels + (colors === 1 ? 0 : channel), depth);
      if (transparency) isKey &&= sample === sampleOf(transparency, channel % colors, 16);
      data[to + channel] = sample * factor + 0.5;
    }
    data[to + 3] = channels > colors ? sampleOf(row, x * channels + colors, depth) * factor + 0.5 : isKey ? 0 : 255;
  }
}

/** Of an animated file, the picture that viewers with no animation show. Gamma and colour profiles are ignored. */
export function decodePng(file: Uint8Array, warn: Warn): RgbaImage {
  const { chunks, isSound } = chunksOf(file);
  warnOfChunks(chunks, warn);
  const [header] = chunks.get('IHDR') ?? [];
  if (chunks.has('CgBI'))
    throw new Error("it is in Apple's own kind of PNG, from an iOS app; export it as a plain one");
  if (header?.length !== 13) throw new Error(CUT_SHORT);
  const width = viewOf(header).getUint32(0);
  const height = viewOf(header).getUint32(4);
  const [depth = 0, type = 0, , , interlace] = header.subarray(8);
  const [channels, depths] = TYPES[type] ?? [0, []];
  const palette = type === INDEXED ? chunks.get('PLTE')?.[0] : undefined;
  if (!depths.includes(depth) || (type === INDEXED && !palette)) throw new Error('its header is damaged');
  checkSize(width, height);
  if (!isSound) throw new Error('it is damaged, as its checksums show; copy or export it again');

  const passes = (interlace ? ADAM7 : [[0, 0, 1, 1] as const]).map(([x, y, stepX, stepY]) => {
    const columns = Math.ceil((width - x) / stepX);
    const rows = columns > 0 ? Math.max(Math.ceil((height - y) / stepY), 0) : 0;
    return { x, y, stepX, stepY, columns, rows, size: Math.ceil((columns * channels * depth) / 8) };
  });
  const bytes = inflate(
    chunks.get('IDAT') ?? [],
    passes.reduce((sum, { rows, size }) => sum + rows * (size + 1), 0),
  );
  const image = blankImage(width, height);
  const layout = { depth, channels, palette, transparency: chunks.get('tRNS')?.[0] };
  let at = 0;
  for (const { x, y, stepX, stepY, columns, rows, size } of passes) {
    let before: Uint8Array = new Uint8Array(size);
    for (let line = 0; line < rows; line++, at += size + 1) {
      const row = bytes.subarray(at + 1, at + 1 + size);
      unfilter(bytes[at], row, before, Math.ceil((channels * depth) / 8));
      expand(row, columns, layout, image.data, ((y + line * stepY) * width + x) * 4, stepX * 4);
      before = row;
    }
  }
  return image;
}
