export const CONVERSION_ADVICE = 'convert it with `ffmpeg -i INPUT -an -c:v mjpeg -q:v 5 OUTPUT.avi`';

const JPEG_CODECS = /^(MJPG|MJPA|JPEG|JPGL|AVRN|AVDJ|DMB1|IJPG)$/i;
// Real files nest three deep. The limit keeps a damaged one from exhausting the stack.
const MAX_DEPTH = 8;
const MAX_FRAMES = 500_000;
// One for the file, and two for each of a hundred streams.
const MAX_HEADERS = 201;
const NEEDED_CHUNKS = /^(avih|str[hf]|\d\dd[bc])$/;

interface Chunk {
  readonly id: string;
  readonly data: Uint8Array;
}

export interface AviVideo {
  readonly microsecondsPerFrame: number;
  /** An empty one stands for a frame that the recorder dropped. */
  readonly frames: readonly Uint8Array[];
}

const codeAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

const numberAt = (bytes: Uint8Array, at: number): number =>
  at + 4 <= bytes.length ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true) : 0;

export const isAvi = (file: Uint8Array): boolean => codeAt(file, 0) === 'RIFF' && codeAt(file, 8) === 'AVI ';

export function checkFrameCount(count: number): void {
  if (count > MAX_FRAMES) throw new Error(`it has more than the limit of ${MAX_FRAMES} frames`);
}

/** Gathers the headers and pictures in the order of the file, and gives the place up to which it has read. */
function gatherChunks(file: Uint8Array, start: number, end: number, depth: number, chunks: Chunk[]): number {
  let at = start;
  while (at + 8 <= end) {
    const id = codeAt(file, at);
    const stated = numberAt(file, at + 4);
    const isList = id === 'RIFF' || id === 'LIST';
    // Cameras pad a file, or append data of their own.
    if (depth === 0 && !isList) break;
    // A recorder may have set aside more room than it came to use.
    if (file[at] === 0 && !file.subarray(at, end).some(Boolean)) return end;
    if (depth > MAX_DEPTH || !/^[ -~]{4}$/.test(id)) throw new Error(`it is damaged at byte ${at}`);
    // A recorder that writes to a pipe cannot go back to state the size.
    const next = isList && (stated === 0 || stated === 0xffffffff) ? end : at + 8 + stated;
    if (next > file.length)
      throw new Error(`it is cut off: the part at byte ${at} needs ${next - file.length} more bytes`);
    if (NEEDED_CHUNKS.test(id)) checkFrameCount(chunks.push({ id, data: file.subarray(at + 8, next) }) - MAX_HEADERS);
    // What a list holds may reach past its stated end, and is not read a second time.
    at = Math.max(next + ((next - at) & 1), isList ? gatherChunks(file, at + 12, next, depth + 1, chunks) : 0);
  }
  return at;
}

/** Reads the first video stream. The index is not needed, so a file without one reads the same. */
export function readAvi(file: Uint8Array): AviVideo {
  const chunks: Chunk[] = [];
  gatherChunks(file, 0, file.length, 0, chunks);
  const headers = chunks.filter(({ id }) => id === 'strh');
  const stream = headers.findIndex(({ data }) => codeAt(data, 0) === 'vids');
  const header = headers[stream];
  if (!header) throw new Error('it has no video stream');

  const format = chunks.slice(chunks.indexOf(header)).find(({ id }) => id === 'strf');
  const codec = format ? codeAt(format.data, 16) : codeAt(header.data, 4);
  if (!JPEG_CODECS.test(codec)) {
    const name = /^[ -~]{4}$/.test(codec) ? codec.trim() : 'an uncompressed or unknown format';
    throw new Error(`it is in ${name}, and only Motion JPEG can be played; ${CONVERSION_ADVICE}`);
  }

  const scale = numberAt(header.data, 20);
  const rate = numberAt(header.data, 24);
  const main = chunks.find(({ id }) => id === 'avih');
  const microsecondsPerFrame =
    scale > 0 && rate > 0 ? Math.round((scale * 1e6) / rate) : main ? numberAt(main.data, 0) : 0;
  if (microsecondsPerFrame === 0 || microsecondsPerFrame > 0xffffffff)
    throw new Error(`it states no usable frame rate; ${CONVERSION_ADVICE}`);

  const prefix = String(stream).padStart(2, '0');
  const frames = chunks.filter(({ id }) => id === `${prefix}dc` || id === `${prefix}db`).map(({ data }) => data);
  checkFrameCount(frames.length);
  return { microsecondsPerFrame, frames };
}
