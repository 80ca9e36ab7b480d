import { alphaOf, type Argb } from './color';
import { heap } from './heap';

/** Gives each pixel of a shape its colour, by where it lies in the coordinates of the canvas. */
export abstract class Painter {
  // With all its members hidden, any object would pass for one.
  declare private readonly isPainter: true;

  /** @internal Whether every pixel that it paints hides what is behind. */
  abstract readonly isOpaque: boolean;

  /** @internal Whether it changes so gradually that a format's steps would show as bands. */
  readonly isSmooth: boolean = false;

  /** @internal Writes the `argb8888` colours of an area to scratch memory, rows back to back. */
  abstract writeColors(to: number, x: number, y: number, width: number, height: number): void;

  /** @internal The colour of a row, if every row has only one. */
  colorOfRow?(y: number): Argb | undefined;
}

/** A colour as `0xAARRGGBB`, or a painter. */
export type Paint = Argb | Painter;

export function isOpaque(paint: Paint): boolean {
  return typeof paint === 'number' ? alphaOf(paint) === 255 : paint.isOpaque;
}

/** A painter of your own. `colorAt` is asked about any pixel at any time, and must not draw. */
export class PixelPainter extends Painter {
  /** @internal */
  readonly isOpaque = false;

  constructor(private readonly colorAt: (x: number, y: number) => Argb) {
    super();
  }

  /** @internal */
  writeColors(to: number, left: number, top: number, width: number, height: number): void {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++, to += 4) {
        // Asked first, since it may allocate and so replace the view.
        const color = this.colorAt(x, y);
        heap.view.setUint32(to, color, true);
      }
    }
  }
}
