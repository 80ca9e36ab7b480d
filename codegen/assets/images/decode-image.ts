import { decodeBmp } from './bmp';
import type { RgbaImage } from './image';
import { decodeJpeg } from './jpeg';
import { decodePng } from './png';
import { decodePnm } from './pnm';
import { refuseStandIn } from '../stand-ins';

export type { RgbaImage };

function plainPnmIn(encoding: string): (file: Uint8Array) => RgbaImage {
  return (file) => decodePnm(new TextEncoder().encode(new TextDecoder(encoding).decode(file)));
}

/** What the first bytes of a file look like, as Latin-1, and how to read it or why not. */
const KINDS: readonly (readonly [RegExp, ((file: Uint8Array) => RgbaImage) | string])[] = [
  [/^\x89PNG\r\n/, decodePng],
  [/^\xff\xd8/, decodeJpeg],
  [/^BM/, decodeBmp],
  [/^P[1-7][\s#]/, decodePnm],
  // The plain kinds of PNM are text, which an editor may have saved with a byte-order mark.
  [/^\xef\xbb\xbfP[1-3]/, plainPnmIn('utf-8')],
  [/^\xff\xfeP.[1-3]/s, plainPnmIn('utf-16le')],
  [/^\xfe\xff.P.[1-3]/s, plainPnmIn('utf-16be')],
  [/^\x89PNG/, 'its line ends were converted as if it were text; copy it again, and mark it as binary in git'],
  [/^GIF8/, 'it is a GIF file; save it as PNG'],
  [/^RIFF....WEBP/s, 'it is a WebP file; save it as PNG'],
  [/^....ftyp/s, 'it is an AVIF or HEIF file; save it as PNG or JPEG'],
  [/^(II\*|MM.\*)/s, 'it is a TIFF file; save it as PNG'],
];

/** Reads any image but SVG. It goes by the content, whatever the file is called. */
export function decodeImage(file: Uint8Array): RgbaImage {
  refuseStandIn(file);
  const start = String.fromCharCode(...file.subarray(0, 32));
  const reader = KINDS.find(([pattern]) => pattern.test(start))?.[1] ?? 'it is not PNG, JPEG, BMP, PNM or SVG';
  if (typeof reader === 'string') throw new Error(reader);
  return reader(file);
}
