import jpeg from 'jpeg-js';
import { encodeVideo } from '../../../runtime/video/video-file';
import { messageOf } from '../../../schema/diagnostics/diagnostic';
import { readJpegFile } from '../images/jpeg';
import { refuseStandIn } from '../stand-ins';
import { checkFrameCount, CONVERSION_ADVICE, isAvi, readAvi } from './avi';
import { type JpegFrame, readJpegFrame, startsJpeg } from './jpeg-frame';

const MAX_SIDE = 4096;
/** A bare run of JPEG pictures states no rate. This is 25 frames a second, as other players assume. */
const DEFAULT_MICROSECONDS = 40_000;

function inFrame<Result>(index: number, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new Error(`frame ${index + 1} is damaged: ${messageOf(cause)}`, { cause });
  }
}

function framesOfAvi(chunks: readonly Uint8Array[]): JpegFrame[] {
  const frames: JpegFrame[] = [];
  chunks.forEach((chunk, index) => {
    const frame = chunk.length > 0 ? inFrame(index, () => readJpegFrame(chunk)) : frames.at(-1);
    if (frame) frames.push(frame);
  });
  return frames;
}

/** What lies between the pictures, such as the headers of a saved HTTP stream, is passed over. */
function framesOfStream(file: Uint8Array): JpegFrame[] {
  const frames: JpegFrame[] = [];
  for (let at = 0; at >= 0; at = file.indexOf(0xff, at)) {
    const start = at;
    const frame = startsJpeg(file, at) ? inFrame(frames.length, () => readJpegFrame(file.subarray(start))) : undefined;
    if (frame) checkFrameCount(frames.push(frame));
    at += frame?.length ?? 1;
  }
  return frames;
}

/** Turns Motion JPEG, in an AVI file or as a bare run of pictures, into what the engine plays. */
export function convertVideo(file: Uint8Array): Uint8Array {
  refuseStandIn(file);
  const avi = isAvi(file) ? readAvi(file) : undefined;
  const isStream = startsJpeg(file) || /^\s*--/.test(String.fromCharCode(...file.subarray(0, 8)));
  if (!avi && !isStream) throw new Error(`it is neither an AVI file nor a run of JPEG pictures; ${CONVERSION_ADVICE}`);
  const frames = avi ? framesOfAvi(avi.frames) : framesOfStream(file);
  const [first] = frames;
  if (!first) throw new Error('it has no frames');
  const { width, height } = first;
  if (Math.min(width, height) === 0 || Math.max(width, height) > MAX_SIDE)
    throw new Error(`it is ${width}x${height}, and a side must be from 1 to ${MAX_SIDE} pixels`);
  frames.forEach((frame, index) => {
    if (frame.width !== width || frame.height !== height)
      throw new Error(`frame ${index + 1} is ${frame.width}x${frame.height}, and the first is ${width}x${height}`);
  });
  // Decoding them all would take as long as playing them; the first shows whether the engine's decoder can cope.
  const { hasLimitedRange } = inFrame(0, () => readJpegFile(first.bytes));
  inFrame(0, () => jpeg.decode(first.bytes, { useTArray: true }));
  const microsecondsPerFrame = avi?.microsecondsPerFrame ?? DEFAULT_MICROSECONDS;
  return encodeVideo({
    width,
    height,
    microsecondsPerFrame,
    hasLimitedRange,
    frames: frames.map(({ bytes }) => bytes),
  });
}
