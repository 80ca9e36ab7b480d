import type { Line, TextLayout } from './layout';

let graphemes: Intl.Segmenter | undefined;

/** The ascending indices at which a cursor can stand: never within a letter and its marks, or a surrogate pair. */
export function caretStops(content: string): number[] {
  graphemes ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  return [...Array.from(graphemes.segment(content), ({ index }) => index), content.length];
}

/** Emoji, flags, keycaps and line ends are typed at one stroke, however many code points they have. */
const TYPED_AT_ONCE = /[\p{Extended_Pictographic}\p{Regional_Indicator}\r]|\u20e3/u;

/** What Backspace leaves of a character. The marks of a syllable are typed one by one, so they go one by one. */
export function afterBackspace(character: string): string {
  return TYPED_AT_ONCE.test(character) ? '' : character.replace(/.\p{Variation_Selector}*$/su, '');
}

function xInLine(line: Line, index: number): number {
  const starts = line.glyphs.map(({ cluster }) => cluster);
  const start = starts.reduce((last, at) => (at <= index ? Math.max(last, at) : last), -1);
  const end = starts.reduce((next, at) => (at > index ? Math.min(next, at) : next), line.end);
  let pen = line.x;
  let left = Infinity;
  let right = line.x;
  let rtl = false;
  for (const glyph of line.glyphs) {
    if (glyph.cluster === start) {
      left = Math.min(left, pen);
      right = pen + glyph.advance;
      rtl = glyph.rtl;
    }
    pen += glyph.advance;
  }
  if (start < 0) return line.x;
  // The letters of a ligature share its width.
  const share = end > start ? Math.min((index - start) / (end - start), 1) : 0;
  return Math.round(rtl ? right - share * (right - left) : left + share * (right - left));
}

/** The line in which a cursor before the character at `index` stands. */
function caretLine({ lines }: TextLayout, index: number): Line | undefined {
  return lines.findLast(({ offset, start }) => offset + start <= index) ?? lines[0];
}

/** Where a cursor before the character at `index` stands, in a box without rotation. */
export function caretX(layout: TextLayout, index: number): number {
  const line = caretLine(layout, index);
  return line ? xInLine(line, index - line.offset) : 0;
}

/** The index of the cursor position nearest to a point. */
export function caretAt({ lines, text }: TextLayout, x: number, y = 0): number {
  const line = lines.findLast(({ baseline }) => baseline - text.typography.baseline <= y) ?? lines[0];
  if (!line) return 0;
  const distance = (stop: number) => Math.abs(xInLine(line, stop) - x);
  const stops = caretStops(line.paragraph.text).filter((stop) => stop >= line.start && stop <= line.end);
  return line.offset + stops.reduce((best, stop) => (distance(stop) < distance(best) ? stop : best), line.start);
}
