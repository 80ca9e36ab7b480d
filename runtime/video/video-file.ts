// A converted video: as 32-bit little-endian numbers the signature, the size, the microseconds of a frame, whether
// its range is limited, the count of frames, and the start and length of each; then the frames, each a whole JPEG file.
// Repeated frames share bytes.
const SIGNATURE = 0x32565750; // "PWV2"
const HEADER_SIZE = 24;
const MAX_SIDE = 4096;

export interface VideoClip {
  readonly width: number;
  readonly height: number;
  readonly microsecondsPerFrame: number;
  /** Its decoded frames need `expandRange`. */
  readonly hasLimitedRange: boolean;
  /** A frame that repeats the one before it is the same object. */
  readonly frames: readonly Uint8Array[];
}

export function encodeVideo({ width, height, microsecondsPerFrame, hasLimitedRange, frames }: VideoClip): Uint8Array {
  const starts = new Map<Uint8Array, number>();
  let size = HEADER_SIZE + frames.length * 8;
  for (const frame of new Set(frames)) {
    starts.set(frame, size);
    size += frame.length;
  }
  const file = new Uint8Array(size);
  const view = new DataView(file.buffer);
  const table = frames.flatMap((frame) => [starts.get(frame) ?? 0, frame.length]);
  [SIGNATURE, width, height, microsecondsPerFrame, Number(hasLimitedRange), frames.length, ...table].forEach(
    (value, index) => {
      view.setUint32(index * 4, value, true);
    },
  );
  for (const [frame, start] of starts) file.set(frame, start);
  return file;
}

export function decodeVideo(file: Uint8Array): VideoClip {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const field = (index: number) => view.getUint32(index * 4, true);
  if (file.length < HEADER_SIZE || field(0) !== SIGNATURE) throw new Error('it is not a converted video');
  const count = field(5);
  const hasSize = [field(1), field(2)].every((side) => side > 0 && side <= MAX_SIDE);
  if (!hasSize || count === 0 || field(3) === 0 || HEADER_SIZE + count * 8 > file.length)
    throw new Error('it is damaged');
  const byStart = new Map<number, Uint8Array>();
  const frames = Array.from({ length: count }, (_, index) => {
    const start = field(6 + index * 2);
    const length = field(7 + index * 2);
    if (start + length > file.length) throw new Error('it is damaged');
    const frame = byStart.get(start) ?? file.subarray(start, start + length);
    byStart.set(start, frame);
    return frame;
  });
  return { width: field(1), height: field(2), microsecondsPerFrame: field(3), hasLimitedRange: field(4) === 1, frames };
}
