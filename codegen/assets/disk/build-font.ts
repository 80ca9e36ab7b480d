import { convertFont, isWoff2 } from '../fonts/convert-font';
import type { Warn } from '../omissions';
import { cached } from './conversion-cache';
import { inDecoderThread } from './decoder-thread';

/** The file that the engine loads for a font of any kind. */
export function buildFont(file: Uint8Array, path: string, warn: Warn): Uint8Array {
  const unpacked = isWoff2(file) ? cached(file, 'woff2', () => inDecoderThread('woff2', file, warn)) : file;
  return convertFont(unpacked, path, warn);
}
