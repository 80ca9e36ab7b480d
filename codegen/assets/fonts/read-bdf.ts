import iconv from 'iconv-lite';
import type { BitmapGlyph } from '../../../runtime/text/bitmap-font';
import type { BitmapFontData } from './bitmap-font-file';

const LARGEST = 1000;

/** The X11 character sets of two bytes, which number a character by its EUC code less the two high bits. */
const DOUBLE_BYTE: readonly [RegExp, string][] = [
  [/^GB2312/, 'gb2312'],
  [/^JISX0208/, 'euc-jp'],
  [/^KSC5601|^KSX1001/, 'euc-kr'],
];

/** Gives a function from the numbers of a font's glyphs to Unicode. */
function unicodeFrom(registry: string, variant: string): (code: number) => number | undefined {
  const name = `${registry}-${variant}`.toUpperCase();
  if (/^(ISO10646|UNICODE|ISO646|ASCII|ISO8859-1$|-)|FONTSPECIFIC/.test(name)) return (code) => code;
  const euc = DOUBLE_BYTE.find(([pattern]) => pattern.test(name))?.[1];
  const encoding = euc ?? [name, variant, registry.replace(/\W.*/, '')].find((each) => iconv.encodingExists(each));
  if (encoding === undefined) throw new Error(`its character set ${name} is not known; convert it to ISO10646-1`);
  return (code) => {
    const high = euc && code > 0xff ? 0x80 : 0;
    const bytes = code > 0xff ? [(code >> 8) | high, (code & 0xff) | high] : [code];
    const found = iconv.decode(Uint8Array.from(bytes), encoding).codePointAt(0);
    return found === 0xfffd ? undefined : found;
  };
}

/** Reads Adobe's Glyph Bitmap Distribution Format. */
export function readBdf(source: string): BitmapFontData {
  const lines = source.split(/\r\n|[\r\n]/).map((line) => line.trim());
  let at = 0;
  const fail = (cause: string): never => {
    throw new Error(`line ${Math.min(at + 1, lines.length)}: ${cause}`);
  };
  /** Reads lines of a keyword and its values, up to the first that starts with one of `ends`. */
  const readUntil = (...ends: string[]) => {
    const values = new Map<string, string>();
    for (; at < lines.length; at++) {
      const [, keyword = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(lines[at] ?? '') ?? [];
      if (ends.includes(keyword)) return values;
      values.set(keyword, rest.replace(/^"|"$/g, ''));
    }
    return fail(`it is cut short before ${ends.join(' or ')}`);
  };
  const measures = (keyword: string, text: string | undefined, count: number): number[] => {
    const numbers = text?.split(/\s+/).slice(0, count).map(Number) ?? [];
    const isFit =
      numbers.length === count && numbers.every((each) => Number.isInteger(each) && Math.abs(each) <= LARGEST);
    return isFit
      ? numbers
      : fail(`${keyword} is missing before this line, or its numbers are not whole and up to ${LARGEST}`);
  };

  const header = readUntil('STARTCHAR', 'ENDFONT');
  if (Number(header.get('SIZE')?.split(/\s+/)[3] ?? 1) !== 1) fail('it has grey levels; only one bit a pixel is read');
  const [boxWidth = 0, boxHeight = 0, , boxBottom = 0] = measures('FONTBOUNDINGBOX', header.get('FONTBOUNDINGBOX'), 4);
  const stated = (keyword: string) => (header.has(keyword) ? measures(keyword, header.get(keyword), 1)[0] : undefined);
  const [ascent, descent] = [stated('FONT_ASCENT') ?? boxHeight + boxBottom, stated('FONT_DESCENT') ?? -boxBottom];
  const toUnicode = unicodeFrom(header.get('CHARSET_REGISTRY') ?? '', header.get('CHARSET_ENCODING') ?? '');

  const glyphs: BitmapGlyph[] = [];
  while (lines[at] !== 'ENDFONT') {
    const values = readUntil('BITMAP');
    const [width = 0, height = 0, x = 0, bottom = 0] = measures('BBX', values.get('BBX'), 4);
    const [advance = 0] = measures('DWIDTH', values.get('DWIDTH') ?? header.get('DWIDTH') ?? String(boxWidth), 1);
    if (width < 0 || height < 0) fail('BBX has a negative size');
    const stride = (width + 7) >> 3;
    const rows = new Uint8Array(stride * height);
    for (let row = 0; row < height; row++) {
      const digits = lines[++at] ?? '';
      if (!/^[\da-f]*$/i.test(digits) || digits.length < stride * 2) fail(`expected a row of ${stride * 2} hex digits`);
      for (let byte = 0; byte < stride; byte++)
        rows[row * stride + byte] = parseInt(digits.slice(byte * 2, byte * 2 + 2), 16);
    }
    const code = parseInt(values.get('ENCODING') ?? '', 10);
    const codePoint = code >= 0 && code <= 0x10ffff ? toUnicode(code) : undefined;
    if (codePoint !== undefined) glyphs.push({ codePoint, advance, x, y: -bottom - height, width, height, rows });
    readUntil('ENDCHAR');
    readUntil('STARTCHAR', 'ENDFONT');
  }
  if (glyphs.length === 0) fail('it has no characters');
  return { size: Math.max(stated('PIXEL_SIZE') ?? ascent + descent, 1), ascent, descent, glyphs };
}
