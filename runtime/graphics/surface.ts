import type { Argb } from './color';
import { type Block, heap, Scratch } from './heap';
import { kernels } from './kernels';
import { HEADER_SIZE, writeHeader } from './kernels/header';
import { Palette, paletteColors } from './palette';
import { codecOf, loadPixel, type PixelCodec, rowBytes, storePixel, type SurfaceFormat } from './pixel-format';
import { areaOf, type Rect } from './rect';

export interface SurfaceOptions {
  /** Bytes from one row to the next. By default, rows are padded only to a whole byte. */
  readonly stride?: number;
  /** For `indexed8`: up to 256 colours as `0xAARRGGBB`. By default, the fixed palette `color`. */
  readonly palette?: readonly Argb[];
}

const MAX_SIDE = 32767;
const MAX_BYTES = 2 ** 29;
const rowOfColors = new Scratch();

/** A rectangle of pixels in the engine's memory: a framebuffer, a bitmap, or something drawn off screen. */
export class Surface {
  /** @internal */
  readonly codec: PixelCodec;
  /** @internal How the kernels know the surface. */
  readonly header: number;
  /** @internal The bytes of pixels that it has room for. */
  readonly capacity: number;
  /** @internal If set, all around it is transparent. */
  ink: Readonly<Rect> | undefined;
  private readonly block: Block;
  private readonly table: Palette | undefined;
  private readonly size = { width: 0, height: 0, stride: 0 };

  /** It starts transparent, or black in a format with no alpha. */
  constructor(
    width: number,
    height: number,
    readonly format: SurfaceFormat,
    { stride = rowBytes(format, width), palette }: SurfaceOptions = {},
  ) {
    const isSide = (side: number): boolean => Number.isInteger(side) && side >= 0 && side <= MAX_SIDE;
    if (!isSide(width) || !isSide(height) || stride * height > MAX_BYTES)
      throw new RangeError(
        `a surface cannot be ${width}x${height}: sides are whole, up to ${MAX_SIDE}, and 512 MB in all`,
      );
    if (!Number.isInteger(stride) || stride < rowBytes(format, width))
      throw new RangeError(`a stride of ${stride} bytes cannot hold ${width} pixels of ${format}`);
    this.table = format === 'indexed8' ? new Palette(palette ?? paletteColors()) : undefined;
    this.codec = codecOf(format, this.table?.colors);
    this.capacity = stride * height;
    this.block = heap.allocate(HEADER_SIZE + this.capacity);
    this.header = this.block.address;
    this.reshape(width, height, stride);
    this.bytes.fill(0);
    if (this.codec.pixelOf(0) !== 0) this.clear();
  }

  get width(): number {
    return this.size.width;
  }

  get height(): number {
    return this.size.height;
  }

  /** Bytes from one row to the next. */
  get stride(): number {
    return this.size.stride;
  }

  /** The colours of an `indexed8` surface. */
  get palette(): readonly Argb[] | undefined {
    return this.table?.colors;
  }

  /** The pixels as stored. The view goes stale when the engine allocates, so do not keep it, even over an `await`. */
  get bytes(): Uint8Array {
    return heap.bytes.subarray(this.addressOf(0, 0), this.addressOf(0, this.height));
  }

  /** The colour of a pixel; 0 outside the surface. */
  pixelAt(x: number, y: number): Argb {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) return 0;
    return this.codec.colorOf(loadPixel(heap.view, this.addressOf(0, Math.floor(y)), Math.floor(x), this.codec.bits));
  }

  /** Sets every pixel, with no blending. */
  clear(color: Argb = 0): void {
    const { width, height, codec } = this;
    const pixel = codec.pixelOf(color);
    this.ink = undefined;
    for (let x = 0; x < width && height > 0; x++) storePixel(heap.view, this.addressOf(0, 0), x, codec.bits, pixel);
    for (let y = 1; y < height && width > 0; y++) kernels.copy(this.header, 0, y, width, 1, this.header, 0, 0);
  }

  /** A copy of the pixels as stored, in rows that each start on a byte and have no other padding. */
  read(area?: Readonly<Rect>): Uint8Array {
    const { x, y, width, height } = this.checked(area);
    const part = new Surface(width, height, this.format === 'indexed8' ? 'alpha8' : this.format);
    if (width * height > 0) kernels.copy(part.header, 0, 0, width, height, this.header, x, y);
    const bytes = part.bytes.slice();
    part.dispose();
    return bytes;
  }

  /** Converts to RGBA bytes, in rows as wide as the surface. With `area`, the rest of `into` is left as it is. */
  toRgba(): Uint8Array;
  toRgba<Bytes extends Uint8Array | Uint8ClampedArray>(into: Bytes, area?: Readonly<Rect>): Bytes;
  toRgba(
    into: Uint8Array | Uint8ClampedArray = new Uint8Array(this.width * this.height * 4),
    area?: Readonly<Rect>,
  ): typeof into {
    const { x, y: top, width, height } = this.checked(area);
    const row = rowOfColors.reserve(width * 4);
    const rgba = heap.bytes.subarray(row, row + width * 4);
    for (let y = top; y < top + height && width > 0; y++) {
      kernels.widen(row, x, y, width, 1, this.header);
      kernels.swapRedAndBlue(row, width);
      into.set(rgba, (y * this.width + x) * 4);
    }
    return into;
  }

  /** Replaces the pixels of `area`, by default all, from RGBA bytes in rows as wide as the area. */
  setRgba(rgba: Uint8Array | Uint8ClampedArray, area?: Readonly<Rect>): void {
    const checked = this.checked(area);
    const { x: left, y: top, width, height } = checked;
    if (rgba.length !== areaOf(checked) * 4)
      throw new RangeError(`${width}x${height} pixels take ${areaOf(checked) * 4} bytes of RGBA, not ${rgba.length}`);
    this.prepareForDrawing();
    const row = rowOfColors.reserve(width * 4);
    const { codec, header } = this;
    const { bytes, view } = heap;
    for (let y = top; y < top + height && width > 0; y++) {
      bytes.set(rgba.subarray((y - top) * width * 4, (y - top + 1) * width * 4), row);
      kernels.swapRedAndBlue(row, width);
      if (this.format === 'argb8888') bytes.copyWithin(this.addressOf(left, y), row, row + width * 4);
      else if (codec.hasAlpha) {
        for (let x = 0; x < width; x++)
          storePixel(
            view,
            this.addressOf(0, y),
            left + x,
            codec.bits,
            codec.pixelOf(view.getUint32(row + x * 4, true)),
          );
      } else {
        kernels.fill(header, left, y, width, 1, 0xff000000);
        kernels.blend(header, left, y, width, 1, row, 0, 255);
      }
    }
  }

  /** Frees the memory now, without waiting for the garbage collector. The surface is empty from then on. */
  dispose(): void {
    this.size.width = this.size.height = 0;
    heap.free(this.block);
    this.table?.dispose();
  }

  /** @internal Whether no pixel lets anything through. */
  get isOpaque(): boolean {
    return !this.codec.hasAlpha;
  }

  /** @internal The byte that holds a pixel, or its first. */
  addressOf(x: number, y: number): number {
    return this.header + HEADER_SIZE + y * this.size.stride + ((x * this.codec.bits) >> 3);
  }

  /** @internal Gives the same memory another size, as a block of a partial buffer gets for each area. */
  reshape(width: number, height: number, stride = rowBytes(this.format, width)): void {
    if (stride * height > this.capacity) throw new RangeError(`${width}x${height} pixels do not fit`);
    this.size.width = width;
    this.size.height = height;
    this.size.stride = stride;
    writeHeader(this.header, stride, this.format, this.table?.block.address ?? 0);
  }

  /** @internal */
  prepareForDrawing(): void {
    this.ink = undefined;
    if (this.width > 0) this.table?.prepareForDrawing();
  }

  /** @internal Whether the pixels of another surface mean the same here. */
  storesLike(other: Surface): boolean {
    if (this.format !== other.format) return false;
    const mine = this.palette;
    const theirs = other.palette;
    return mine === theirs || (mine?.length === theirs?.length && !mine?.some((color, at) => color !== theirs?.[at]));
  }

  private checked(area: Readonly<Rect> = { x: 0, y: 0, width: this.width, height: this.height }): Readonly<Rect> {
    const { x, y, width, height } = area;
    const isWhole = [x, y, width, height].every((value) => Number.isInteger(value) && value >= 0);
    if (isWhole && x + width <= this.width && y + height <= this.height) return area;
    throw new RangeError(`${width}x${height} at ${x}, ${y} is not within a surface of ${this.width}x${this.height}`);
  }
}
