import { createHash } from 'node:crypto';
import metadata from '../../../package.json' with { type: 'json' };
import { encodeAnimation } from '../../../runtime/graphics/bitmap-file';
import { sortedEntries } from '../../../schema/fields/objects';
import type { Frames } from '../images/animation';
import { type Conversion, convertImage } from '../images/convert-image';
import { decodeImage, isSimpleFormat, type RgbaImage } from '../images/decode-image';
import { formatOf } from '../images/formats';
import { ignoreWarnings, type Warn } from '../omissions';
import { cachedWithWarnings } from './conversion-cache';
import { inDecoderThread } from './decoder-thread';
import { svgTextOf } from './svg-text';
import type { SvgOptions } from './worker/protocol';

/** A digest of sample conversions, which a test keeps true, so that the cache never serves an older converter's work. */
export const CONVERTER = 'f72df0e6692d8ae7';

const MAY_HAVE_TEXT = /<(\w+:)?text\b|image\/svg/;

/** Reads an image of any format. */
export function readFrames(file: Uint8Array, { width, height, fonts }: SvgOptions = {}, warn = ignoreWarnings): Frames {
  if (isSimpleFormat(formatOf(file))) return [decodeImage(file, warn)];
  return inDecoderThread('image', { file, width, height, fonts }, warn);
}

/** The same, but of an animation only the first frame. */
export function readImage(file: Uint8Array, options?: SvgOptions, warn = ignoreWarnings): RgbaImage {
  const [{ width, height, data }] = readFrames(file, options, warn);
  return { width, height, data };
}

/** The file that the engine loads. `readFonts` gives the project's font files, and is called only if they are needed. */
export function buildImage(
  file: Uint8Array,
  conversion: Conversion,
  warn = ignoreWarnings,
  readFonts = (): readonly Uint8Array[] => [],
): Uint8Array {
  const fonts = formatOf(file) === 'svg' && MAY_HAVE_TEXT.test(svgTextOf(file)) ? readFonts() : [];
  const digests = fonts.map((font) => createHash('sha256').update(font).digest('hex'));
  const recipe = JSON.stringify([metadata.version, CONVERTER, sortedEntries(conversion), digests]);
  const convert = (note: Warn) => {
    const frames = readFrames(file, { ...conversion, fonts }, note);
    if (frames.length === 1) return convertImage(frames[0], conversion);
    return encodeAnimation(
      frames.map((frame) => ({ file: convertImage(frame, conversion), duration: frame.duration ?? 0 })),
    );
  };
  // However quick the work, a later run would have to start the decoder thread for it.
  return cachedWithWarnings(file, recipe, warn, convert, isSimpleFormat(formatOf(file)) ? undefined : 0);
}
