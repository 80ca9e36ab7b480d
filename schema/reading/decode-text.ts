import { fileError, InputError } from '../diagnostics/diagnostic';
import { Positions } from '../diagnostics/positions';

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows by the zero half of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding is refused and not guessed. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw new InputError({
      ...fileError('encoding', file, `this is not valid ${encoding.toUpperCase()}; save the file as UTF-8`),
      ...new Positions(lossy).ofOffset(lossy.indexOf('\ufffd')),
    });
  }
}

/** Refuses a file that is empty, or in the middle of a merge, before a parser stumbles over it. */
export function refuseUnfinished(source: string, file: string): void {
  if (source.trim() === '') throw new InputError(fileError('syntax', file, 'the file is empty'));
  const marker = /^(<{7}|>{7})( |\r?$)/m.exec(source);
  if (!marker) return;
  throw new InputError({
    ...fileError('merge-conflict', file, "the file holds git's conflict markers; resolve the merge"),
    ...new Positions(source).ofOffset(marker.index),
  });
}
