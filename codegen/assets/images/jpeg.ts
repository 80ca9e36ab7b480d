import { blankImage, checkSize, CUT_SHORT, type RgbaImage, viewOf } from './image';

const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const EXIF = 0xe1;
const ICC_PROFILE = 0xe2;
const ADOBE = 0xee;
const COMMENT = 0xfe;
const HUFFMAN_FRAMES = [0xc0, 0xc1, 0xc2];
const ARITHMETIC_FRAMES = [0xc9, 0xca];
const OTHER_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xcb, 0xcd, 0xce, 0xcf];
const ORIENTATION = 0x0112;
// A real picture has a dozen or so.
const MAX_SEGMENTS = 4096;
/** Says that the components are stored as they are, which libjpeg assumes of four that have no such segment. */
const PLAIN_INKS = [0xff, ADOBE, 0, 14, ...new TextEncoder().encode('Adobe'), 0, 100, 0, 0, 0, 0, 0];

/** What the headers of a JPEG file say. */
export interface JpegFile {
  readonly width: number;
  readonly height: number;
  readonly components: number;
  readonly isArithmetic: boolean;
  readonly orientation: number;
  /** The start of its ICC profile. */
  readonly profile?: Uint8Array;
  /** Its brightness runs from 16 to 235, as in television, and not from 0 to 255. */
  readonly hasLimitedRange: boolean;
  /** Without the mark of its end, it may have been cut short. */
  readonly hasEnd: boolean;
  /** The file with that mark, and without stray bytes between its headers. */
  readonly bytes: Uint8Array;
}

interface Segment {
  readonly marker: number;
  readonly start: number;
  readonly content: Uint8Array;
}

const startsWith = (content: Uint8Array, text: string): boolean =>
  String.fromCharCode(...content.subarray(0, text.length)) === text;

/** Up to and including the header of the first scan. */
function headersOf(file: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  for (let start = file.indexOf(0xff, 2); start >= 0 && start + 4 <= file.length;) {
    const marker = file[start + 1] ?? 0;
    const hasLength = marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > END_OF_IMAGE);
    const end = hasLength ? start + 2 + Math.max(viewOf(file).getUint16(start + 2), 2) : start + 1;
    if (hasLength && segments.push({ marker, start, content: file.subarray(start + 4, end) }) > MAX_SEGMENTS)
      throw new Error('it has too many parts');
    if (marker === START_OF_SCAN) return segments;
    start = file.indexOf(0xff, end);
  }
  throw new Error(CUT_SHORT);
}

function hasEndAfter(file: Uint8Array, start: number): boolean {
  for (let at = file.indexOf(0xff, start); at >= 0; at = file.indexOf(0xff, at + 1))
    if (file[at + 1] === END_OF_IMAGE) return true;
  return false;
}

function joined(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function orientationIn(exif: Uint8Array): number | undefined {
  if (exif.length < 14) return undefined;
  const tiff = viewOf(exif.subarray(6));
  const isLittle = tiff.getUint8(0) === 0x49;
  const first = tiff.getUint32(4, isLittle) + 2;
  for (let at = first; at + 12 <= tiff.byteLength && at < first + 12 * tiff.getUint16(first - 2, isLittle); at += 12)
    if (tiff.getUint16(at, isLittle) === ORIENTATION) return tiff.getUint16(at + 8, isLittle);
  return undefined;
}

/** Cameras store a picture as the sensor lay, and note from 1 to 8 how to show it. */
export function oriented(image: RgbaImage, orientation: number): RgbaImage {
  if (orientation < 2 || orientation > 8) return image;
  const isTransposed = orientation > 4;
  const flipsX = [2, 3, 7, 8].includes(orientation);
  const flipsY = [3, 4, 6, 7].includes(orientation);
  const result = isTransposed ? blankImage(image.height, image.width) : blankImage(image.width, image.height);
  const from = viewOf(image.data);
  const to = viewOf(result.data);
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const u = flipsX ? image.width - 1 - x : x;
      const v = flipsY ? image.height - 1 - y : y;
      to.setUint32(
        (isTransposed ? u * result.width + v : v * result.width + u) * 4,
        from.getUint32((y * image.width + x) * 4),
      );
    }
  }
  return result;
}

export function readJpegFile(file: Uint8Array): JpegFile {
  const headers = headersOf(file);
  const named = (wanted: number, name: string) =>
    headers.find(({ marker, content }) => marker === wanted && startsWith(content, name))?.content;
  const frame = headers.find(({ marker }) =>
    [...HUFFMAN_FRAMES, ...ARITHMETIC_FRAMES, ...OTHER_FRAMES].includes(marker),
  );
  if (!frame || frame.content.length < 6) throw new Error('it holds no picture');
  if (OTHER_FRAMES.includes(frame.marker) || frame.content[0] !== 8)
    throw new Error('it is a lossless or 12-bit JPEG; save it as PNG, or as an ordinary JPEG');
  const width = viewOf(frame.content).getUint16(3);
  const height = viewOf(frame.content).getUint16(1);
  checkSize(width, height);
  const isArithmetic = ARITHMETIC_FRAMES.includes(frame.marker);
  // Each block of 64 pixels takes a bit or more, and the decoder sets aside room for all before it reads one.
  if (!isArithmetic && file.length * 8 < (width * height) / 64) throw new Error(CUT_SHORT);

  const components = frame.content[5] ?? 0;
  const scanAt = headers.at(-1)?.start ?? 0;
  const hasEnd = hasEndAfter(file, scanAt);
  // Only in a file of one Huffman scan does the decoder notice that a part is missing.
  if (!hasEnd && (isArithmetic || frame.marker === 0xc2)) throw new Error(CUT_SHORT);
  const exif = named(EXIF, 'Exif');
  return {
    width,
    height,
    components,
    isArithmetic,
    orientation: (exif && orientationIn(exif)) ?? 1,
    profile: named(ICC_PROFILE, 'ICC_PROFILE\0\x01')?.subarray(14),
    // FFmpeg notes so in a comment.
    hasLimitedRange: named(COMMENT, 'CS=ITU601') !== undefined,
    hasEnd,
    bytes: joined([
      file.subarray(0, 2),
      components === 4 && !named(ADOBE, 'Adobe') ? PLAIN_INKS : [],
      ...headers.slice(0, -1).map(({ start, content }) => file.subarray(start, start + 4 + content.length)),
      file.subarray(scanAt),
      hasEnd ? [] : [0xff, END_OF_IMAGE],
    ]),
  };
}
