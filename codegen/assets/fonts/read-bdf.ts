import type { BitmapGlyph } from '../../../runtime/text/bitmap-font';
import { needsInk } from '../../../runtime/text/face';
import type { Warn } from '../omissions';
import { unicodeFrom } from './character-sets';
import type { BitmapFontData } from './bitmap-font-file';

const LARGEST = 1000;

/** Reads Adobe's Glyph Bitmap Distribution Format, as loosely as the tools of small displays write it. */
export function readBdf(source: string, warn: Warn): BitmapFontData {
  const lines = source.split(/\r\n|[\r\n]/).map((line) => line.trim());
  let at = 0;
  const fail = (cause: string): never => {
    throw new Error(`line ${Math.min(at + 1, lines.length)}: ${cause}`);
  };
  /** Reads lines of a keyword and its values, up to the first that starts with one of `ends`, or to the end. */
  const readUntil = (...ends: string[]) => {
    const values = new Map<string, string>();
    for (; at < lines.length; at++) {
      const [, keyword = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(lines[at] ?? '') ?? [];
      if (ends.includes(keyword)) break;
      values.set(keyword, rest.replace(/^"|"$/g, ''));
    }
    return values;
  };
  const isAt = (keyword: string) => lines[at]?.startsWith(keyword) === true;
  const measures = (keyword: string, text: string | undefined, count: number): number[] => {
    const numbers = text?.split(/\s+/).slice(0, count).map(Number) ?? [];
    const isFit =
      numbers.length === count && numbers.every((each) => Number.isInteger(each) && Math.abs(each) <= LARGEST);
    return isFit
      ? numbers
      : fail(`${keyword} is missing before this line, or its numbers are not whole and up to ${LARGEST}`);
  };

  const readRows = (stride: number, height: number): Uint8Array => {
    const rows = new Uint8Array(stride * height);
    // Some tools leave out the blank rows at the bottom, or the blank bytes at the end of a row.
    for (let row = 0; at < lines.length && !isAt('ENDCHAR'); at++) {
      const digits = lines[at] ?? '';
      if (digits === '' || isAt('COMMENT') || row >= height) continue;
      if (!/^[\da-f]+$/i.test(digits)) fail(`expected a row of ${stride * 2} hex digits`);
      const whole = digits.padEnd(stride * 2, '0');
      for (let byte = 0; byte < stride; byte++)
        rows[row * stride + byte] = parseInt(whole.slice(byte * 2, byte * 2 + 2), 16);
      row++;
    }
    return rows;
  };

  const header = readUntil('STARTCHAR', 'ENDFONT');
  if (Number(header.get('SIZE')?.split(/\s+/)[3] ?? 1) !== 1) fail('it has grey levels; only one bit a pixel is read');
  const box = header.get('FONTBOUNDINGBOX');
  const [boxWidth = 0, boxHeight = 0, , boxBottom = 0] = measures('FONTBOUNDINGBOX', box, 4);
  const stated = (keyword: string) => {
    const value = Math.round(parseFloat(header.get(keyword) ?? ''));
    return Math.abs(value) <= LARGEST ? value : undefined;
  };
  const ascent = stated('FONT_ASCENT') ?? boxHeight + boxBottom;
  const descent = stated('FONT_DESCENT') ?? -boxBottom;
  // The full name of an X11 font ends with its character set.
  const [, namedRegistry = '', namedVariant = ''] =
    /^(?:-[^-]*){12}-([^-]+)-([^-]+)$/.exec(header.get('FONT') ?? '') ?? [];
  const toUnicode = unicodeFrom(
    header.get('CHARSET_REGISTRY') ?? namedRegistry,
    header.get('CHARSET_ENCODING') ?? namedVariant,
    warn,
  );

  const glyphs: BitmapGlyph[] = [];
  let count = 0;
  for (; isAt('STARTCHAR'); count++) {
    const values = readUntil('BITMAP', 'ENDCHAR');
    if (at === lines.length) fail('it is cut short within a character');
    const [width = 0, height = 0, x = 0, bottom = 0] = measures('BBX', values.get('BBX') ?? box, 4);
    const [advance = 0] = measures('DWIDTH', values.get('DWIDTH') ?? header.get('DWIDTH') ?? String(boxWidth), 1);
    if (width < 0 || height < 0) fail('BBX has a negative size');
    if (isAt('BITMAP')) at++;
    const rows = readRows((width + 7) >> 3, height);
    if (at === lines.length) fail('it is cut short within a character');
    const code = parseInt(values.get('ENCODING') ?? '', 10);
    const codePoint = code >= 0 && code <= 0x10ffff ? toUnicode(code) : undefined;
    // An editor exports all 256 places of a font, also those in which nothing was drawn.
    if (codePoint !== undefined && (rows.some(Boolean) || !needsInk(codePoint)))
      glyphs.push({ codePoint, advance, x, y: -bottom - height, width, height, rows });
    readUntil('STARTCHAR', 'ENDFONT');
  }
  if (glyphs.length === 0) fail('it has no characters');
  const promised = Number(header.get('CHARS'));
  if (!isAt('ENDFONT') && count < promised) fail(`it is cut short after ${count} of its ${promised} characters`);
  return { size: Math.max(stated('PIXEL_SIZE') ?? ascent + descent, 1), ascent, descent, glyphs };
}
