import { gunzipSync } from 'node:zlib';
import { isGzipped } from '../images/formats';
import { unicodeEncodingOf } from '../text-encoding';

const MAX_UNPACKED_MB = 200;

function unpacked(file: Uint8Array): Uint8Array {
  try {
    return gunzipSync(file, { maxOutputLength: MAX_UNPACKED_MB * 2 ** 20 });
  } catch (cause) {
    const isTooLarge = cause instanceof RangeError;
    throw new Error(
      isTooLarge ? `it unpacks to over the limit of ${MAX_UNPACKED_MB} MB` : 'it is cut short or damaged',
      { cause },
    );
  }
}

function decoderFor(declared: string | undefined): TextDecoder {
  try {
    // A file that really is in UTF-16 could not have been read this far as UTF-8.
    return new TextDecoder(declared === undefined || /^utf/i.test(declared) ? 'utf-8' : declared);
  } catch {
    return new TextDecoder();
  }
}

/** The text of an SVG file, packed or not, in the encoding that it declares. */
export function svgTextOf(given: Uint8Array): string {
  const file = isGzipped(given) ? unpacked(given) : given;
  const encoding = unicodeEncodingOf(file);
  const start = String.fromCharCode(...file.subarray(0, 256));
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(start)?.[1];
  return (encoding === 'utf-8' ? decoderFor(declared) : new TextDecoder(encoding)).decode(file).trimStart();
}
