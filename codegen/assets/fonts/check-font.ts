import { tablesOf } from './font-tables';

const HEAD_MAGIC = 0x5f0f3cf5;

/** For each table that text needs, its least size, and whether what it starts with can be right. */
const NEEDED: Readonly<Record<string, readonly [number, (table: DataView) => boolean]>> = {
  cmap: [12, (table) => table.getUint16(0) === 0 && table.getUint16(2) > 0],
  head: [54, (table) => table.getUint32(12) === HEAD_MAGIC && table.getUint16(18) >= 16],
  hhea: [36, (table) => table.getUint16(0) === 1 && table.getUint16(34) > 0],
  hmtx: [4, () => true],
  maxp: [6, (table) => table.getUint16(4) > 0],
};

/** Throws unless the file is a whole font with outlines. HarfBuzz takes any bytes, and would just draw nothing. */
export function checkFont(file: Uint8Array): void {
  const tables = tablesOf(file);
  for (const [tag, [least, isSound]] of Object.entries(NEEDED)) {
    const table = tables.get(tag);
    if (!table) throw new Error(`it has no \`${tag}\` table`);
    if (table.byteLength < least || !isSound(table)) throw new Error(`its \`${tag}\` table is damaged`);
  }
  if (!(tables.has('glyf') && tables.has('loca')) && !tables.has('CFF ') && !tables.has('CFF2'))
    throw new Error('it has no outlines; a font of pictures, such as colour emoji, cannot be drawn');
}
