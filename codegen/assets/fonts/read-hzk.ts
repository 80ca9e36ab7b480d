import iconv from 'iconv-lite';
import type { BitmapGlyph } from '../../../runtime/text/bitmap-font';
import { needsInk } from '../../../runtime/text/face';
import type { BitmapFontData } from './bitmap-font-file';

// A raw GB2312 font has no header. It is 94 cells for each zone, in the order of the code. Files differ in the size
// of a cell, in whether half-width ASCII comes first, in whether the zones of symbols are left out, and in whether a
// cell is stored by rows or by columns.

interface Layout {
  readonly width: number;
  readonly height: number;
  /** How many half-width cells come first. */
  readonly ascii: number;
  readonly firstZone: number;
  readonly byColumns: boolean;
}

const ZONE = 94;
const LAST_ZONE = 87;
const SIZES = [16, 12, 24, 14, 32, 40, 48];
/** Zone and position of two characters that are a single stroke, across and down: they show a layout to be right. */
const ACROSS = [50, 27] as const;
const DOWN = [56, 13] as const;
/** GB2312 and its successors map these two marks differently. */
const ALSO = new Map([
  [0xb7, 0x30fb],
  [0x2014, 0x2015],
]);

const bytesFor = (pixels: number) => (pixels + 7) >> 3;
const halfCell = ({ width, height }: Layout) => bytesFor(width >> 1) * height;
const cellOf = ({ width, height, byColumns }: Layout) =>
  byColumns ? bytesFor(height) * width : bytesFor(width) * height;
const cellsIn = (file: Uint8Array, layout: Layout) => (file.length - layout.ascii * halfCell(layout)) / cellOf(layout);

function rowsOf(file: Uint8Array, layout: Layout, zone: number, position: number): Uint8Array {
  const { width, height, ascii, firstZone, byColumns } = layout;
  const start = ascii * halfCell(layout) + ((zone - firstZone) * ZONE + position - 1) * cellOf(layout);
  const cell = file.subarray(start, start + cellOf(layout));
  if (!byColumns || cell.length === 0) return cell;
  const rows = new Uint8Array(bytesFor(width) * height);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      const at = y * bytesFor(width) + (x >> 3);
      if ((cell[x * bytesFor(height) + (y >> 3)] ?? 0) & (0x80 >> (y & 7)))
        rows[at] = (rows[at] ?? 0) | (0x80 >> (x & 7));
    }
  }
  return rows;
}

function inkOf(rows: Uint8Array, { width }: Layout): { across: number; down: number } {
  const columns = new Set<number>();
  const lines = new Set<number>();
  const stride = bytesFor(width);
  for (let bit = 0; bit < rows.length * 8; bit++) {
    if (!((rows[bit >> 3] ?? 0) & (0x80 >> (bit & 7)))) continue;
    columns.add(bit % (stride * 8));
    lines.add(Math.floor(bit / (stride * 8)));
  }
  return { across: columns.size, down: lines.size };
}

function showsStrokes(file: Uint8Array, layout: Layout): boolean {
  const one = inkOf(rowsOf(file, layout, ...ACROSS), layout);
  const line = inkOf(rowsOf(file, layout, ...DOWN), layout);
  const isStroke = (length: number, thickness: number, size: number) =>
    length >= size * 0.7 && thickness <= size * 0.35;
  return isStroke(one.across, one.down, layout.width) && isStroke(line.down, line.across, layout.height);
}

function layoutOf(file: Uint8Array, name: string): Layout {
  const [, first, second = first] = /(?:^|\D)(0[89]|[1-9]\d)(?:x(0[89]|[1-9]\d))?\D*$/i.exec(name) ?? [];
  const sizes = first ? [[Number(first), Number(second)]] : SIZES.map((size) => [size, size]);
  const layouts = sizes.flatMap(([width = 0, height = 0]) =>
    [0, 128, 256].flatMap((ascii) =>
      [1, 16].flatMap((firstZone) =>
        [false, true].map((byColumns) => ({ width, height, ascii, firstZone, byColumns })),
      ),
    ),
  );
  const hasWholeZones = (layout: Layout) =>
    [LAST_ZONE, ZONE].some((last) => cellsIn(file, layout) === (last - layout.firstZone + 1) * ZONE);
  const found =
    layouts.find((layout) => showsStrokes(file, layout)) ??
    layouts.find(hasWholeZones) ??
    (first
      ? layouts.find((layout) => Number.isInteger(cellsIn(file, layout)) && cellsIn(file, layout) >= ZONE)
      : undefined);
  if (found) return found;
  throw new Error(
    first
      ? `its ${file.length} bytes are not whole cells of ${first} by ${String(second)} pixels`
      : 'the size of its characters is not clear; put it in the name, as in song-16.hzk or song-24x32.hzk',
  );
}

/** Reads a raw GB2312 dot-matrix font, such as HZK16. `name` may state its size. */
export function readHzk(file: Uint8Array, name: string): BitmapFontData {
  const layout = layoutOf(file, name);
  const { width, height } = layout;
  const cells = cellsIn(file, layout);
  // Some fonts leave the rarer characters out, but none ends within one.
  if (!Number.isInteger(cells) && cells < (LAST_ZONE - layout.firstZone + 1) * ZONE) throw new Error('it is cut short');
  if (!file.some(Boolean)) throw new Error('it has no characters');
  const descent = Math.round(height / 8);
  const glyphs: BitmapGlyph[] = [];
  const add = (codePoint: number, advance: number, rows: Uint8Array) => {
    if (rows.some(Boolean) || !needsInk(codePoint))
      glyphs.push({ codePoint, advance, x: 0, y: descent - height, width: advance, height, rows });
  };

  for (let code = 0x20; code < Math.min(layout.ascii, 0x7f); code++)
    add(code, width >> 1, file.subarray(code * halfCell(layout), (code + 1) * halfCell(layout)));
  if (layout.ascii === 0) add(0x20, width >> 1, new Uint8Array(halfCell(layout)));
  for (let zone = layout.firstZone; zone <= LAST_ZONE; zone++) {
    for (let position = 1; position <= ZONE; position++) {
      const rows = rowsOf(file, layout, zone, position);
      const codePoint = iconv.decode(Uint8Array.of(0xa0 + zone, 0xa0 + position), 'gb2312').charCodeAt(0);
      if (rows.length < bytesFor(width) * height || codePoint === 0xfffd) continue;
      for (const each of [codePoint, ALSO.get(codePoint)]) if (each !== undefined) add(each, width, rows);
    }
  }
  return { size: height, ascent: height - descent, descent, glyphs };
}
