import type { Argb } from '../graphics/color';
import type { FixedPalette } from '../graphics/palette';
import type { PixelFormat } from '../graphics/pixel-format';
import type { Point, Rect } from '../graphics/rect';
import type { Surface } from '../graphics/surface';

/** How far the screens are turned clockwise to lie on the panel. */
export type Rotation = 0 | 90 | 180 | 270;

export type BufferStrategy = 'single' | 'double' | 'partial';

/** What a project says of its display. */
export interface DisplayDefinition {
  /** Of the screens, as the user sees them. With a rotation of 90 or 270, the panel has the two swapped. */
  readonly width: number;
  readonly height: number;
  readonly pixelFormat: PixelFormat;
  /** For `indexed8`: a fixed palette, or colours as `#rrggbb`. */
  readonly palette?: FixedPalette | readonly string[];
  readonly rotation?: Rotation;
  readonly buffers?: BufferStrategy;
  /** For partial buffers: how many there are, by default 2, and the bytes of each, by default a 16th of a frame. */
  readonly blocks?: number;
  readonly blockSize?: number;
  /** False lets time run slow when frames do, so that no step of an animation is skipped. */
  readonly frameRateCompensation?: boolean;
  /** In KB. Bitmaps that the screen does not need are freed when all take more; by default, 32 MB. */
  readonly imageCache?: number;
}

/** The pixels that a display is sent, as its hardware has them. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly pixelFormat: PixelFormat;
  /** For `indexed8`. */
  readonly palette: readonly Argb[] | undefined;
  /** The engine has turned all that it sends already. */
  readonly rotation: Rotation;
  readonly buffers: BufferStrategy;
}

/** Where frames go: a canvas, a framebuffer device, a panel on a bus. All places are in the panel's coordinates. */
export interface Display {
  /** Areas start and end at multiples of these, or at the panel's edge. They always start on a whole byte. */
  readonly alignment?: Readonly<Partial<Point>>;
  /**
   * Surfaces to draw in, in place of the engine's own: one or two of the panel's size, or for partial buffers any
   * number of any size, which the engine reshapes. They stay yours to dispose.
   */
  readonly buffers?: readonly Surface[];
  /** Called before the first frame, and before the first after the rotation has changed. */
  open?(panel: Panel): void;
  /**
   * Shows the `changed` areas of `buffer`, whose corner lies at `origin` on the panel. A partial buffer is exactly as
   * large as its one area; the others hold the whole frame.
   *
   * If it returns a promise, the engine leaves the arguments alone, and calls nothing here, until that settles. After
   * a failure, the areas are sent again with the next frame.
   */
  flush(buffer: Surface, changed: readonly Readonly<Rect>[], origin: Readonly<Point>): void | Promise<void>;
  /** Called when all of a frame has been flushed. */
  endFrame?(): void | Promise<void>;
  /** Called when an app that `startOnDevice` or a Linux build runs has stopped, after its last frame. */
  close?(): void | Promise<void>;
}
