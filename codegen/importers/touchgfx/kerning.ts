const DIRECTORY = 12;
const RECORD = 16;
const TABLE_HEADER = 4;
const SUBTABLE_HEADER = 14;
const PAIR = 6;

/** Below this size, TouchGFX damps the pairs of a `kern` table in proportion. */
const FULLY_KERNED_SIZE = 25;

/**
 * The share of a font file's kerning that TouchGFX applies. Some fonts, such as Calibri and Open Sans, have
 * a `kern` table that is too long for its own 16-bit length, and TouchGFX reads no pair beyond that length.
 */
export function kerningScaleOf(font: Uint8Array, size: number): number {
  const view = new DataView(font.buffer, font.byteOffset, font.length);
  const records = Array.from({ length: view.getUint16(4) }, (_, index) => DIRECTORY + index * RECORD);
  const record = records.find((at) => String.fromCharCode(...font.subarray(at, at + 4)) === 'kern');
  if (record === undefined || view.getUint32(record + 12) < TABLE_HEADER + SUBTABLE_HEADER) return 1;
  const subtable = view.getUint32(record + 8) + TABLE_HEADER;
  const length = view.getUint16(subtable + 2);
  const pairs = view.getUint16(subtable + 6);
  const isApplesFormat = view.getUint16(subtable - TABLE_HEADER) !== 0;
  if (isApplesFormat) return 1;
  const isMostlyRead = (length - SUBTABLE_HEADER) / PAIR >= pairs / 2;
  return isMostlyRead ? Math.min(size / FULLY_KERNED_SIZE, 1) : 0;
}
