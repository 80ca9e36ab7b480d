import jpeg from 'jpeg-js';

const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const HUFFMAN_TABLES = 0xc4;
const LAST_PLAYABLE_FRAME_HEADER = 0xc2;
// A real picture has a dozen or so.
const MAX_SEGMENTS = 4096;

interface Segment {
  readonly marker: number;
  readonly start: number;
  readonly end: number;
}

export interface JpegFrame {
  readonly width: number;
  readonly height: number;
  /** A whole JPEG file. */
  readonly bytes: Uint8Array;
  /** How many bytes of the input it took. */
  readonly length: number;
}

export const startsJpeg = (bytes: Uint8Array, at = 0): boolean =>
  bytes[at] === 0xff && bytes[at + 1] === START_OF_IMAGE;

const wordAt = (bytes: Uint8Array, at: number): number => ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);

/** The segments up to and including the end of the image, passing over the coded data between them. */
function segmentsOf(bytes: Uint8Array): Segment[] {
  if (!startsJpeg(bytes)) throw new Error('it is not a JPEG picture');
  const segments: Segment[] = [];
  for (let start = bytes.indexOf(0xff, 2); start >= 0;) {
    const marker = bytes[start + 1] ?? 0;
    if (marker === END_OF_IMAGE) return [...segments, { marker, start, end: start + 2 }];
    if (marker === START_OF_IMAGE) break;
    // Stuffing, padding and restart markers have no length.
    const hasLength = marker !== 0 && marker !== 0xff && (marker & 0xf8) !== 0xd0;
    const end = hasLength ? start + 2 + wordAt(bytes, start + 2) : start + 1;
    if (hasLength && segments.push({ marker, start, end }) > MAX_SEGMENTS) throw new Error('it has too many parts');
    start = bytes.indexOf(0xff, end);
  }
  throw new Error('it is cut off');
}

let standardTables: Uint8Array | undefined;

/** Cameras leave the Huffman tables out and mean those of the JPEG standard, which are also what the encoder writes. */
function withStandardTables(bytes: Uint8Array, at: number): Uint8Array {
  if (!standardTables) {
    const sample = jpeg.encode({ width: 1, height: 1, data: new Uint8Array(4) }).data;
    const tables = segmentsOf(sample).filter(({ marker }) => marker === HUFFMAN_TABLES);
    standardTables = Uint8Array.from(tables.flatMap(({ start, end }) => [...sample.subarray(start, end)]));
  }
  const whole = new Uint8Array(bytes.length + standardTables.length);
  whole.set(bytes.subarray(0, at));
  whole.set(standardTables, at);
  whole.set(bytes.subarray(at), at + standardTables.length);
  return whole;
}

/** Reads the picture that `input` starts with, checking its structure without decoding it. */
export function readJpegFrame(input: Uint8Array): JpegFrame {
  const segments = segmentsOf(input);
  const header = segments.find(({ marker }) => (marker & 0xf0) === 0xc0 && marker !== HUFFMAN_TABLES);
  const scan = segments.find(({ marker }) => marker === START_OF_SCAN);
  if (!header || !scan) throw new Error('it holds no picture');
  if (header.marker > LAST_PLAYABLE_FRAME_HEADER) throw new Error('it is a lossless or arithmetic-coded JPEG');
  const length = segments.at(-1)?.end ?? 0;
  const bytes = input.subarray(0, length);
  return {
    width: wordAt(input, header.start + 7),
    height: wordAt(input, header.start + 5),
    bytes: segments.some(({ marker }) => marker === HUFFMAN_TABLES) ? bytes : withStandardTables(bytes, scan.start),
    length,
  };
}
