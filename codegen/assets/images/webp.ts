// libwebp's simple decoder reads one still picture. This takes the container apart, so that each frame can be one.
import type { FramePart } from './animation';
import { checkSize, CUT_SHORT, viewOf } from './image';

const HEADER_SIZE = 12;
const FRAME_HEADER_SIZE = 16;
const HAS_ALPHA = 0x10;

export interface WebpFile {
  readonly width: number;
  readonly height: number;
  readonly profile?: Uint8Array;
  /** Of an animation: what changes in each frame, as a WebP file of its own. */
  readonly parts?: readonly (FramePart & { readonly file: Uint8Array })[];
}

const numberAt = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);

const bytesOfNumber = (value: number, length: number): number[] =>
  Array.from({ length }, (_, index) => (value >>> (8 * index)) & 255);

function chunksOf(bytes: Uint8Array): { name: string; content: Uint8Array }[] {
  const chunks = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const end = at + 8 + viewOf(bytes).getUint32(at + 4, true);
    if (end > bytes.length) throw new Error(CUT_SHORT);
    chunks.push({ name: String.fromCharCode(...bytes.subarray(at, at + 4)), content: bytes.subarray(at + 8, end) });
    at = end + (end & 1);
  }
  return chunks;
}

function sizeIn(name: string, content: Uint8Array): [width: number, height: number] {
  if (name === 'VP8X') return [numberAt(content, 4, 3) + 1, numberAt(content, 7, 3) + 1];
  if (name === 'VP8 ') return [numberAt(content, 6, 2) & 0x3fff, numberAt(content, 8, 2) & 0x3fff];
  if (name !== 'VP8L') throw new Error('it holds no picture');
  const bits = numberAt(content, 1, 4);
  return [(bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1];
}

function partOf(frame: Uint8Array, width: number, height: number): FramePart & { file: Uint8Array } {
  const x = 2 * numberAt(frame, 0, 3);
  const y = 2 * numberAt(frame, 3, 3);
  if (x + numberAt(frame, 6, 3) >= width || y + numberAt(frame, 9, 3) >= height)
    throw new Error('it is damaged: a frame lies outside the picture');
  const flags = numberAt(frame, 15, 1);
  const picture = frame.subarray(FRAME_HEADER_SIZE);
  const ascii = (text: string) => new TextEncoder().encode(text);
  const extended = [
    ...ascii('WEBPVP8X'),
    ...bytesOfNumber(10, 4),
    ...bytesOfNumber(HAS_ALPHA, 4),
    ...frame.subarray(6, 12),
  ];
  const header = [...ascii('RIFF'), ...bytesOfNumber(extended.length + picture.length, 4), ...extended];
  const file = new Uint8Array(header.length + picture.length);
  file.set(header);
  file.set(picture, header.length);
  const disposal = flags & 1 ? 'clear' : 'keep';
  return { x, y, duration: numberAt(frame, 12, 3), blends: (flags & 2) === 0, disposal, file };
}

export function readWebpFile(file: Uint8Array): WebpFile {
  const chunks = chunksOf(file.subarray(HEADER_SIZE, 8 + numberAt(file, 4, 4)));
  const [first] = chunks;
  if (!first || file.length < 8 + numberAt(file, 4, 4)) throw new Error(CUT_SHORT);
  const [width, height] = sizeIn(first.name, first.content);
  checkSize(width, height);
  const parts = chunks.filter(({ name }) => name === 'ANMF').map(({ content }) => partOf(content, width, height));
  const profile = chunks.find(({ name }) => name === 'ICCP')?.content;
  return { width, height, profile, parts: parts.length > 0 ? parts : undefined };
}
