import { MAX_IMAGE_SIDE } from '../../../schema/format/images';
import { blankImage, type RgbaImage } from './image';

/** The pictures of an image. Those of an animation each say how many milliseconds they last. */
export type Frames = readonly [Frame, ...Frame[]];
export type Frame = RgbaImage & { readonly duration?: number };

/** How an animated file states a frame: as a picture that is put over the frames before it. */
export interface FramePart {
  readonly x: number;
  readonly y: number;
  readonly duration: number;
  /** Whether what is there shows through it. */
  readonly blends: boolean;
  /** What becomes of its rectangle before the next frame. */
  readonly disposal: 'keep' | 'clear' | 'restore';
}

const MAX_PIXELS = MAX_IMAGE_SIDE ** 2;
const MAX_FRAMES = 10_000;
// Many files state no time or next to none, and count on browsers to slow them down.
const TOO_SHORT = 10;
const USUAL_DURATION = 100;

function blendPixel(to: Uint8Array, at: number, from: Uint8Array, source: number): void {
  const alpha = from[source + 3] ?? 0;
  if (alpha === 0) return;
  const behind = ((to[at + 3] ?? 0) * (255 - alpha)) / 255;
  for (let channel = 0; channel < 3; channel++)
    to[at + channel] = Math.round(
      ((from[source + channel] ?? 0) * alpha + (to[at + channel] ?? 0) * behind) / (alpha + behind),
    );
  to[at + 3] = Math.round(alpha + behind);
}

/** Makes whole frames of the parts that a file states. */
export class Animation {
  private readonly made: Frame[] = [];
  private readonly canvas: RgbaImage;

  constructor(width: number, height: number, frameCount: number) {
    if (frameCount > MAX_FRAMES || width * height * frameCount > MAX_PIXELS) {
      throw new Error(
        `it has ${frameCount} frames of ${width}x${height}, and the limits are ${MAX_FRAMES} frames and ` +
          `${Math.floor(MAX_PIXELS / 1e6)} million pixels in all; make it smaller, or play it as a video`,
      );
    }
    this.canvas = blankImage(width, height);
  }

  add(picture: RgbaImage, { x, y, duration, blends, disposal }: FramePart): void {
    const { width, height, data: canvas } = this.canvas;
    const data = canvas.slice();
    const length = 4 * Math.min(picture.width, width - x);
    for (let row = 0; length > 0 && row < Math.min(picture.height, height - y); row++) {
      const source = row * picture.width * 4;
      const start = ((y + row) * width + x) * 4;
      if (blends) for (let at = 0; at < length; at += 4) blendPixel(data, start + at, picture.data, source + at);
      else data.set(picture.data.subarray(source, source + length), start);
      if (disposal === 'clear') canvas.fill(0, start, start + length);
      if (disposal === 'keep') canvas.set(data.subarray(start, start + length), start);
    }
    this.made.push({ width, height, data, duration: duration > TOO_SHORT ? duration : USUAL_DURATION });
  }

  frames(): Frames {
    const [first, ...rest] = this.made;
    if (!first) throw new Error('it holds no picture');
    return [first, ...rest];
  }
}
