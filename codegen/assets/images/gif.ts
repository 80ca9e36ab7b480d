import omggif from 'omggif';
import { Animation, type FramePart, type Frames } from './animation';
import { checkSize, CUT_SHORT, type RgbaImage } from './image';

const DISPOSALS: readonly FramePart['disposal'][] = ['keep', 'keep', 'clear', 'restore', 'restore'];
const HEADER_SIZE = 13;
const TRAILER = 0x3b;

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new Error('it is cut short or damaged; copy or export it again', { cause });
  }
}

export function decodeGif(file: Uint8Array): Frames {
  if (file.length < HEADER_SIZE) throw new Error(CUT_SHORT);
  // Some tools leave the last byte out, and others pad the file.
  const ended = new Uint8Array(file.length + 1).fill(TRAILER);
  ended.set(file);
  const reader = orDamaged(() => new omggif.GifReader(ended));
  const { width, height } = reader;
  checkSize(width, height);
  const animation = new Animation(width, height, reader.numFrames());
  for (let index = 0; index < reader.numFrames(); index++) {
    const frame = reader.frameInfo(index);
    const { x, y } = frame;
    if (x + frame.width > width || y + frame.height > height)
      throw new Error(`frame ${index + 1} lies outside the picture; export it again`);
    const whole = new Uint8Array(width * (y + frame.height) * 4);
    orDamaged(() => reader.decodeAndBlitFrameRGBA(index, whole));
    const picture: RgbaImage = {
      width: frame.width,
      height: frame.height,
      data: new Uint8Array(frame.width * frame.height * 4),
    };
    for (let row = 0; row < frame.height; row++) {
      const start = ((y + row) * width + x) * 4;
      picture.data.set(whole.subarray(start, start + frame.width * 4), row * frame.width * 4);
    }
    const disposal = DISPOSALS[frame.disposal] ?? 'keep';
    animation.add(picture, { x, y, duration: frame.delay * 10, blends: true, disposal });
  }
  return animation.frames();
}
