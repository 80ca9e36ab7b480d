import { unzipSync } from 'fflate';
import { fileError, InputError } from '../diagnostics/diagnostic';

const MAX_UNPACKED = 200 << 20;

/** The files of an archive whose names match, by their names in lower case. Undefined if it is damaged. */
export function unpackZip(bytes: Uint8Array, file: string, wanted: RegExp): Map<string, Uint8Array> | undefined {
  let unpacked = 0;
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => wanted.test(name) && (unpacked += originalSize) <= MAX_UNPACKED,
    });
  } catch {
    return undefined;
  }
  if (unpacked > MAX_UNPACKED)
    throw new InputError(fileError('too-large', file, `it unpacks to more than ${MAX_UNPACKED >> 20} MB`));
  return new Map(Object.entries(parts).map(([name, part]) => [name.replaceAll('\\', '/').toLowerCase(), part]));
}
