import metadata from '../../../package.json' with { type: 'json' };
import { sortedEntries } from '../../../schema/fields/objects';
import type { ImageSettings } from '../../../schema/format/images';
import { type Conversion, convertImage } from '../images/convert-image';
import { decodeImage, type RgbaImage } from '../images/decode-image';
import { cached } from './conversion-cache';
import { drawSvg, svgTextOf } from './svg';

/** A digest of sample conversions, which a test keeps true, so that the cache never serves an older converter's work. */
export const CONVERTER = '3ce211041d4b1b86';

/** Reads an image of any kind. The size is for SVG alone. */
export function readImage(file: Uint8Array, { width, height }: ImageSettings = {}): RgbaImage {
  const text = svgTextOf(file);
  return text === undefined ? decodeImage(file) : drawSvg({ text, width, height });
}

export function buildImage(file: Uint8Array, conversion: Conversion): Uint8Array {
  const recipe = JSON.stringify([metadata.version, CONVERTER, sortedEntries(conversion)]);
  return cached(file, recipe, () => convertImage(readImage(file, conversion), conversion));
}
