import { unzlibSync } from 'fflate';
import { viewOf } from '../images/image';
import { fontOf, tagAt } from './font-tables';

const HEADER_SIZE = 44;
const RECORD_SIZE = 20;
const MAX_BYTES = 256 * 2 ** 20;

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`it unpacks to over the limit of ${MAX_BYTES / 2 ** 20} MB`);
}

function inflated(packed: Uint8Array, length: number, tag: string): Uint8Array {
  try {
    const content = unzlibSync(packed, { out: new Uint8Array(length) });
    if (content.length === length) return content;
  } catch {
    // Said below.
  }
  throw new Error(`its \`${tag}\` table is damaged`);
}

/** The TrueType or OpenType font within a WOFF file. */
export function unpackWoff(file: Uint8Array): Uint8Array {
  const view = viewOf(file);
  const count = file.length >= HEADER_SIZE ? view.getUint16(12) : 0;
  if (file.length < HEADER_SIZE + count * RECORD_SIZE) throw new Error('it is cut short');
  const tables = new Map<string, DataView>();
  let total = 0;
  for (let record = HEADER_SIZE; record < HEADER_SIZE + count * RECORD_SIZE; record += RECORD_SIZE) {
    const tag = tagAt(file, record);
    const start = view.getUint32(record + 4);
    const end = start + view.getUint32(record + 8);
    const length = view.getUint32(record + 12);
    if (end > file.length) throw new Error('it is cut short');
    checkUnpackedSize((total += length));
    const stored = file.subarray(start, end);
    tables.set(tag, viewOf(stored.length < length ? inflated(stored, length, tag) : stored));
  }
  return fontOf(tables);
}
