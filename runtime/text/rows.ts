import type { ShapedGlyph } from './face';
import { extentOf, Paragraph, type ParagraphStyle } from './paragraph';
import { covers } from './runs';

export interface Flow {
  readonly wrap?: 'none' | 'word' | 'character';
  /** Where a text that does not fit is cut, to end in an ellipsis. */
  readonly ellipsis?: 'none' | 'character' | 'word';
  /** Sets the text in columns from right to left, with ideographs upright. */
  readonly vertical?: boolean;
}

/** A line that has no place yet. */
export interface Row {
  readonly paragraph: Paragraph;
  /** Where the paragraph starts in the whole text. The row's own indices, and its clusters, count from there. */
  readonly offset: number;
  readonly start: number;
  readonly end: number;
  /** From left to right. */
  readonly glyphs: readonly ShapedGlyph[];
  /** It ends within a word that is too long for any line. */
  readonly breaksWord?: boolean;
  /** It ends in an ellipsis. */
  readonly cut?: boolean;
}

const PARAGRAPH = /([^\n\r\u2028\u2029]*)(\r\n|[\n\r\u2028\u2029]|$)/gy;

function* rowsOf(paragraph: Paragraph, offset: number, width: number, wrap: Flow['wrap'] = 'none'): Iterable<Row> {
  const { length } = paragraph.text;
  const whole = paragraph.glyphsOf(0, length);
  if (wrap === 'none' || length === 0 || extentOf(whole) <= width) {
    yield { paragraph, offset, start: 0, end: length, glyphs: whole };
    return;
  }
  const words = wrap === 'word' ? paragraph.wordBreaks() : [];
  const characters = paragraph.characterBreaks();
  const wordEnds = new Set(words);
  for (let start = 0; start < length;) {
    const from = start;
    const atWord = paragraph.lastFitting(words, from, width);
    // A word that is wider than the box is broken anywhere, and a line always takes one character.
    const end = atWord ?? paragraph.lastFitting(characters, from, width) ?? paragraph.characterEnd(from);
    const breaksWord = wrap === 'word' && !wordEnds.has(end);
    yield { paragraph, offset, start, end, glyphs: paragraph.lineOf(start, end), breaksWord };
    start = end;
  }
}

function* allRows(content: string, style: ParagraphStyle, width: number, flow: Flow): Iterable<Row> {
  for (const { 1: text = '', 2: ending, index } of content.matchAll(PARAGRAPH)) {
    yield* rowsOf(new Paragraph(text, style, flow.vertical), index, width, flow.wrap);
    if (!ending) return;
  }
}

function ellipsisOf({ typography }: ParagraphStyle): string {
  const { ellipsis = '\u2026' } = typography.style;
  return ellipsis === '\u2026' && !typography.faces.some((face) => covers(face, ellipsis)) ? '...' : ellipsis;
}

/** As much of the paragraph from the row's start as fits beside an ellipsis, but at least one character. */
function cutShort(row: Row, symbol: string, width: number, atWord: boolean): Row {
  const { paragraph, start } = row;
  const lineTo = (end: number) => paragraph.endingIn(symbol, start, end);
  const characters = paragraph.characterBreaks();
  const end =
    (atWord ? paragraph.lastFitting(paragraph.wordBreaks(), start, width, lineTo) : undefined) ??
    paragraph.lastFitting(characters, start, width, lineTo) ??
    paragraph.characterEnd(start);
  return { ...row, end, glyphs: lineTo(end), cut: true, breaksWord: false };
}

/** Breaks a text into lines of `width`. With an ellipsis, there are no more than `room` of them. */
export function breakIntoRows(content: string, style: ParagraphStyle, width: number, room: number, flow: Flow): Row[] {
  if ((flow.ellipsis ?? 'none') === 'none') return [...allRows(content, style, width, flow)];
  const rows: Row[] = [];
  let dropped = false;
  for (const row of allRows(content, style, width, flow)) {
    if (rows.length < room) rows.push(row);
    else if ((dropped = /\S/.test(row.paragraph.text.slice(row.start)))) break;
  }
  return rows.map((row, index) => {
    if (dropped && index === room - 1) return cutShort(row, ellipsisOf(style), width, flow.ellipsis === 'word');
    if (extentOf(row.glyphs) <= width) return row;
    const glyphs = row.paragraph.lineOf(row.start, row.end);
    // Cutting cannot shorten a single character, and trailing spaces are no loss.
    const isSingle = row.paragraph.characterEnd(row.start) === row.end;
    if (isSingle || extentOf(glyphs) <= width) return { ...row, glyphs };
    return cutShort(row, ellipsisOf(style), width, flow.ellipsis === 'word');
  });
}
