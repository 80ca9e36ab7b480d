import type { Frames } from '../../images/animation';
import { decodeImage } from '../../images/decode-image';
import { formatOf } from '../../images/formats';
import type { Warn } from '../../omissions';
import type { SvgOptions } from './protocol';

// An SVG file may hold pictures, which may be SVG files again.
const MAX_DEPTH = 4;

/** Reads an image of any format. */
export async function decodeFrames(file: Uint8Array, options: SvgOptions, warn: Warn, depth = 0): Promise<Frames> {
  if (depth > MAX_DEPTH) throw new Error(`it is nested over ${MAX_DEPTH} deep`);
  switch (formatOf(file)) {
    case 'jpeg':
      return [await (await import('./jpeg')).decodeJpeg(file, warn)];
    case 'webp':
      return (await import('./webp')).decodeWebp(file, warn);
    case 'gif':
      return (await import('../../images/gif')).decodeGif(file);
    case 'svg': {
      const { drawSvg } = await import('./svg');
      return [
        await drawSvg(file, options, warn, async (inner, size, warnOfInner) => {
          const [first] = await decodeFrames(inner, { ...size, fonts: options.fonts }, warnOfInner, depth + 1);
          return first;
        }),
      ];
    }
    default:
      return [decodeImage(file, warn)];
  }
}
