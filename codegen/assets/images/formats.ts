import { refuseStandIn } from '../stand-ins';
import { unicodeEncodingOf } from '../text-encoding';

export type ImageFormat = 'png' | 'jpeg' | 'gif' | 'webp' | 'bmp' | 'pnm' | 'svg';

/** What the first bytes of a file look like, as Latin-1. */
const FORMATS: readonly (readonly [RegExp, ImageFormat])[] = [
  [/^\x89PNG\r\n/, 'png'],
  [/^\xff\xd8/, 'jpeg'],
  [/^GIF8[79]a/, 'gif'],
  [/^RIFF....WEBP/s, 'webp'],
  [/^BM/, 'bmp'],
  // The plain kinds of PNM are text, which an editor may have saved with a byte-order mark.
  [/^(P[1-7][\s#]|\xef\xbb\xbfP[1-3]|\xff\xfeP.[1-3]|\xfe\xff.P.[1-3])/s, 'pnm'],
];

const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, 'its line ends were converted as if it were text; copy it again, and mark it as binary in git'],
  [/^....ftyp/s, 'it is an AVIF or HEIF file; save it as PNG or JPEG'],
  [/^(II\*|MM.\*)/s, 'it is a TIFF file; save it as PNG'],
  [/^8BPS/, 'it is a Photoshop file; export it as PNG'],
  [/^%(PDF|!PS)/, 'it is a PDF or PostScript file; export it as SVG'],
];

export const isGzipped = (file: Uint8Array): boolean => file[0] === 0x1f && file[1] === 0x8b;

function isXml(file: Uint8Array): boolean {
  return /^\s*</.test(new TextDecoder(unicodeEncodingOf(file)).decode(file.subarray(0, 1024)));
}

/** Goes by the content, whatever the file is called. Throws, with what to do, for a format that is not read. */
export function formatOf(file: Uint8Array): ImageFormat {
  refuseStandIn(file);
  const start = String.fromCharCode(...file.subarray(0, 32));
  const format = FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (format) return format;
  if (isGzipped(file) || isXml(file)) return 'svg';
  const reason = UNREADABLE.find(([pattern]) => pattern.test(start))?.[1];
  throw new Error(reason ?? 'it is not PNG, JPEG, WebP, GIF, BMP, PNM or SVG');
}
