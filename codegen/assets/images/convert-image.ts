import type { DisplayDefinition } from '../../../runtime/core/display';
import { type BitmapData, encodeBitmap } from '../../../runtime/graphics/bitmap-file';
import { type Argb, BLACK, luminanceOf, mix, parseColor } from '../../../runtime/graphics/color';
import { paletteColors } from '../../../runtime/graphics/palette';
import {
  bitsPerPixel,
  codecOf,
  rowBytes,
  storePixel,
  type SurfaceFormat,
} from '../../../runtime/graphics/pixel-format';
import { emptyRect } from '../../../runtime/graphics/rect';
import type { ImageSettings } from '../../../schema/format/images';
import { choosePalette } from './choose-palette';
import { dither } from './dither';
import { type RgbaImage, viewOf } from './image';
import { indexFinder, paletteQuantizer, quantizerOf } from './quantizer';
import { largestSolidRect } from './solid-rect';

/** An image's own settings, and the display that it is for. */
export type Conversion = ImageSettings & Pick<DisplayDefinition, 'pixelFormat' | 'palette'>;

const argbOf = (rgba: number): Argb => (rgba << 24) | (rgba >>> 8);

function recolor({ data }: RgbaImage, change: (color: Argb) => Argb): void {
  const view = viewOf(data);
  for (let at = 0; at < data.length; at += 4) {
    const color = change(argbOf(view.getInt32(at)));
    view.setInt32(at, (color << 8) | (color >>> 24));
  }
}

function isOpaque({ data }: RgbaImage): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

function pack({ width, height, data }: RgbaImage, format: SurfaceFormat, pixelOf: (color: Argb) => number): Uint8Array {
  const stride = rowBytes(format, width);
  const bits = bitsPerPixel(format);
  const pixels = new Uint8Array(stride * height);
  const from = viewOf(data);
  const to = viewOf(pixels);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at += 4) storePixel(to, y * stride, x, bits, pixelOf(argbOf(from.getInt32(at))));
  return pixels;
}

/** The shape is the alpha, in the image's mean colour; or for an opaque image, the brightness, in white. */
function shapeOf(image: RgbaImage): BitmapData {
  const { width, height, data } = image;
  if (isOpaque(image)) recolor(image, (color) => (luminanceOf(color) << 24) | 0xffffff);
  let red = 0;
  let green = 0;
  let blue = 0;
  let weight = 0;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    red += (data[at] ?? 0) * alpha;
    green += (data[at + 1] ?? 0) * alpha;
    blue += (data[at + 2] ?? 0) * alpha;
    weight += alpha;
  }
  const color = [red, green, blue].reduce((sum, channel) => sum * 256 + Math.round(channel / (weight || 1)), 255);
  const pixels = pack(image, 'alpha8', (each) => each >>> 24);
  // It may be tinted with a translucent colour, so none of it is solid.
  return { width, height, format: 'alpha8', solid: emptyRect(), colors: [color], pixels };
}

/** By default an opaque image is stored as the display stores it, so that drawing it is a copy. */
export function bitmapDataOf(source: RgbaImage, conversion: Conversion): BitmapData {
  const { pixelFormat, format: wanted = 'auto', dither: method = 'none', background } = conversion;
  const { width, height } = source;
  const image = { width, height, data: new Uint8Array(source.data) };
  const ground = background === undefined ? undefined : parseColor(background);
  if (ground !== undefined) recolor(image, (color) => mix(ground, color, color >>> 24) | BLACK);
  if (wanted === 'alpha8') return shapeOf(image);

  const opaque = isOpaque(image);
  const asked = wanted === 'auto' ? pixelFormat : wanted === 'rle1' ? 'bw' : wanted === 'l8' ? 'indexed8' : wanted;
  const keepsAlpha = wanted === 'l8' || (wanted !== 'auto' && codecOf(asked).hasAlpha);
  const format = opaque || keepsAlpha ? asked : 'argb8888';
  const displayPalette = paletteColors(conversion.palette);
  const palette = wanted === 'l8' ? choosePalette(image) : displayPalette;
  if (method !== 'none') {
    // Drawing narrows a colour again, so an image that keeps all of its own is dithered for the display.
    const own = wanted === 'l8' ? paletteQuantizer(palette) : quantizerOf(asked, palette);
    const quantizer = own ?? quantizerOf(pixelFormat, displayPalette);
    if (quantizer) dither(image, quantizer, method);
  }
  // With only four levels of alpha, the nearest is much better than the next lower.
  if (!opaque && format.endsWith('2222'))
    recolor(image, (color) => ((Math.round((color >>> 24) / 85) * 85) << 24) | (color & 0xffffff));

  const codec = codecOf(format);
  const pixels = pack(image, format, format === 'indexed8' ? indexFinder(palette) : (color) => codec.pixelOf(color));
  const solid = opaque ? { x: 0, y: 0, width, height } : largestSolidRect(image);
  return { width, height, format, solid, colors: format === 'indexed8' ? palette : [], pixels };
}

/** Gives the file that the engine loads. */
export function convertImage(image: RgbaImage, conversion: Conversion): Uint8Array {
  const data = bitmapDataOf(image, conversion);
  return encodeBitmap(data, conversion.format === 'rle1' && data.format === 'bw');
}
