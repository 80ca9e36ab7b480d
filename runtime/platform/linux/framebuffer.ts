import type { Display, Panel } from '../../core/display';
import { SetUpError } from '../../devices/set-up-error';
import { Canvas } from '../../graphics/canvas';
import { bitsPerPixel } from '../../graphics/pixel-format';
import type { Point, Rect } from '../../graphics/rect';
import { Surface } from '../../graphics/surface';
import { type FramebufferLayout, type FramebufferOptions, layoutOf } from './framebuffer-layout';
import { codeOf, explainFailure, fileSystem } from './system';

const KIND = {
  noun: 'framebuffer',
  group: 'video',
  ifMissing: "load the panel's kernel driver, or name another with --framebuffer",
};

function swapRedAndBlue(pixels: Uint8Array, bytesPerPixel: number): void {
  const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let at = 0; at < pixels.length && bytesPerPixel >= 2; at += bytesPerPixel) {
    const first = view.getUint16(at, true);
    if (bytesPerPixel === 2) view.setUint16(at, (first << 11) | (first & 0x07e0) | (first >> 11), true);
    else {
      view.setUint8(at, view.getUint8(at + 2));
      view.setUint8(at + 2, first);
    }
  }
}

/** A Linux framebuffer device. An app that is smaller is centred, and one in another pixel format is converted. */
export class Framebuffer implements Display {
  /** So that an area starts on a byte in the device's format too. */
  readonly alignment = { x: 8 };
  private readonly descriptor: number;
  private layout: FramebufferLayout | undefined;
  private corner: Point = { x: 0, y: 0 };
  /** The first row of the page that is drawn on. */
  private page = 0;
  /** Set while pages are flipped: the areas of the last frame, which the hidden page lacks. */
  private behind: Rect[] | undefined;
  private drawn: Rect[] = [];

  constructor(private readonly options: FramebufferOptions) {
    try {
      this.descriptor = fileSystem().openSync(options.path, 'r+');
    } catch (error) {
      throw explainFailure(error, options.path, KIND);
    }
  }

  open({ width, height, pixelFormat: format, buffers }: Panel): void {
    const layout = (this.layout = layoutOf(this.options, {
      width,
      height,
      format,
      bitsPerPixel: bitsPerPixel(format),
    }));
    this.corner = {
      x: ((layout.width - width) >> 1) & (layout.bitsPerPixel < 8 ? ~7 : ~0),
      y: (layout.height - height) >> 1,
    };
    // Both pages are tried now: where panning is refused, as it is to a user who is not root, one page has to do.
    const flips = buffers === 'double' && this.pan(layout.height) && this.pan(0);
    this.behind = flips ? [] : undefined;
    this.page = flips ? layout.height : layout.visibleTop;
    const black = new Uint8Array(layout.stride * layout.height);
    try {
      for (const top of flips ? [0, layout.height] : [this.page]) this.write(black, top * layout.stride);
    } catch (cause) {
      throw new SetUpError(
        `cannot write ${layout.height} rows of ${layout.stride} bytes to ${this.options.path} (${String(codeOf(cause))}); check --size and --stride`,
        { cause },
      );
    }
  }

  flush(buffer: Surface, changed: readonly Readonly<Rect>[], origin: Readonly<Point>): void {
    for (const area of [...(this.behind?.splice(0) ?? []), ...changed]) this.copy(buffer, area, origin);
    if (this.behind) this.drawn.push(...changed.map((area) => ({ ...area })));
  }

  endFrame(): void {
    if (!this.behind || !this.layout) return;
    if (!this.pan(this.page)) throw new Error(`${this.options.path} no longer flips its pages`);
    this.page = this.layout.height - this.page;
    this.behind = this.drawn.splice(0);
  }

  close(): void {
    // The console, which comes back now, is on the first page.
    if (this.behind) this.pan(0);
    fileSystem().closeSync(this.descriptor);
  }

  private pan(top: number): boolean {
    const file = this.layout?.panFile;
    try {
      if (file !== undefined) fileSystem().writeFileSync(file, `0,${top}`);
      return file !== undefined;
    } catch {
      return false;
    }
  }

  private copy(buffer: Surface, area: Readonly<Rect>, origin: Readonly<Point>): void {
    if (!this.layout) throw new Error('the framebuffer was not opened');
    const { stride, format, bitsPerPixel: bits } = this.layout;
    let pixels: Uint8Array;
    if (format === buffer.format) pixels = buffer.read(area);
    else {
      const converted = new Surface(area.width, area.height, format);
      new Canvas(converted).drawBitmap(buffer, -area.x, -area.y);
      pixels = converted.bytes.slice();
      converted.dispose();
    }
    if (this.options.swapRedAndBlue) swapRedAndBlue(pixels, bits / 8);
    const rowBytes = pixels.length / area.height;
    const start =
      (this.page + this.corner.y + origin.y + area.y) * stride + ((this.corner.x + origin.x + area.x) * bits) / 8;
    if (rowBytes === stride) this.write(pixels, start);
    else
      for (let row = 0; row < area.height; row++)
        this.write(pixels.subarray(row * rowBytes, (row + 1) * rowBytes), start + row * stride);
  }

  private write(bytes: Uint8Array, position: number): void {
    for (let done = 0; done < bytes.length;)
      done += fileSystem().writeSync(this.descriptor, bytes, done, bytes.length - done, position + done);
  }
}
