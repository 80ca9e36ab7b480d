import { BITMAP_FONT, BitmapFont, type BitmapGlyph } from '../../../runtime/text/bitmap-font';

export interface BitmapFontData {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  readonly glyphs: readonly BitmapGlyph[];
}

/** Writes the file that `BitmapFont` reads. Of two glyphs for one character, the first is kept. */
export function encodeBitmapFont({ size, ascent, descent, glyphs: given }: BitmapFontData): Uint8Array {
  const unique = new Map(given.toReversed().map((glyph) => [glyph.codePoint, glyph]));
  const glyphs = [...unique.values()].sort((a, b) => a.codePoint - b.codePoint);
  let end = BITMAP_FONT.header + glyphs.length * BITMAP_FONT.record;
  const file = new Uint8Array(glyphs.reduce((length, { rows }) => length + rows.length, end));
  const view = new DataView(file.buffer);
  const putShorts = (at: number, ...values: number[]) =>
    values.forEach((value, index) => view.setInt16(at + 2 * index, value, true));
  file.set(new TextEncoder().encode(BITMAP_FONT.signature));
  putShorts(4, size, ascent, descent);
  view.setUint32(12, glyphs.length, true);
  for (const [index, { codePoint, advance, x, y, width, height, rows }] of glyphs.entries()) {
    const record = BITMAP_FONT.header + index * BITMAP_FONT.record;
    view.setUint32(record, codePoint, true);
    view.setUint32(record + 4, end, true);
    putShorts(record + 8, advance, x, y, width, height);
    file.set(rows, end);
    end += rows.length;
  }
  return file;
}

export function subsetBitmapFont(file: Uint8Array, codePoints: ReadonlySet<number>): Uint8Array {
  const font = new BitmapFont(file);
  const { size, ascent, descent, count } = font;
  const glyphs = Array.from({ length: count }, (_, index) => font.glyph(index + 1));
  return encodeBitmapFont({
    size,
    ascent,
    descent,
    glyphs: glyphs.filter(({ codePoint }) => codePoints.has(codePoint)),
  });
}
