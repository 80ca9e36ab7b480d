import { ignoreWarnings, type Warn } from '../omissions';
import { decodeBmp } from './bmp';
import { formatOf, type ImageFormat } from './formats';
import type { RgbaImage } from './image';
import { decodePng } from './png';
import { decodePnm } from './pnm';
import { unicodeEncodingOf } from '../text-encoding';

export type { RgbaImage };

function decodePnmInAnyEncoding(file: Uint8Array): RgbaImage {
  const hasByteOrderMark = (file[0] ?? 0) > 0x7f;
  return decodePnm(
    hasByteOrderMark ? new TextEncoder().encode(new TextDecoder(unicodeEncodingOf(file)).decode(file)) : file,
  );
}

const DECODERS: Partial<Record<ImageFormat, (file: Uint8Array, warn: Warn) => RgbaImage>> = {
  png: decodePng,
  bmp: decodeBmp,
  pnm: decodePnmInAnyEncoding,
};

/** Whether `decodeImage` reads it. The others need the decoder thread. */
export const isSimpleFormat = (format: ImageFormat): boolean => format in DECODERS;

/** Reads a PNG, BMP or PNM file. */
export function decodeImage(file: Uint8Array, warn = ignoreWarnings): RgbaImage {
  const decode = DECODERS[formatOf(file)];
  if (!decode) throw new Error('it is not PNG, BMP or PNM');
  return decode(file, warn);
}
