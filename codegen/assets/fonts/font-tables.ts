import { viewOf } from '../images/image';

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
export const RECORD_SIZE = 16;

export interface FontTable {
  readonly tag: string;
  /** Where in the file the directory lists it. */
  readonly record: number;
  readonly content: DataView;
}

/** The tables of a TrueType or OpenType font, or of the first in a collection. Throws unless the file holds them all. */
export function tablesOf(file: Uint8Array): FontTable[] {
  const view = viewOf(file);
  const tagAt = (offset: number) => String.fromCharCode(...file.subarray(offset, offset + 4));
  const start = tagAt(0) === 'ttcf' && file.length >= 16 ? view.getUint32(12) : 0;
  if (tagAt(0).startsWith('wOF')) throw new Error('it is a web font; use its TTF or OTF form');
  if (!SIGNATURES.includes(tagAt(start)) || file.length < start + 12)
    throw new Error('it is not a TrueType or OpenType font');
  return Array.from({ length: view.getUint16(start + 4) }, (_, index) => {
    const record = start + 12 + index * RECORD_SIZE;
    const isListed = record + RECORD_SIZE <= file.length;
    const [offset, length] = isListed ? [view.getUint32(record + 8), view.getUint32(record + 12)] : [Infinity, 0];
    if (offset + length > file.length) throw new Error('it is cut short');
    return { tag: tagAt(record), record, content: viewOf(file.subarray(offset, offset + length)) };
  });
}
