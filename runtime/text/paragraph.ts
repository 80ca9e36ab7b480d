import { inVisualOrder } from './bidi';
import { wordBreaksOf } from './breaks';
import type { Direction } from './definitions';
import type { ShapedGlyph } from './face';
import { covers, type Run, splitIntoRuns } from './runs';
import type { Typography } from './typography';

export interface ParagraphStyle {
  readonly typography: Typography;
  readonly direction: Direction;
  readonly locale: string;
}

const FIGURE_SPACE = '\u2007';
const SOFT_HYPHEN = '\u00ad';
// Few fonts have all of these, and each looks like a plainer character.
const LOOKALIKES = /[\p{Space_Separator}\u2010\u2011\u2212]/gu;
const JOINED_SCRIPTS = /[\p{Script=Arabic}\p{Script=Syriac}\p{Script=Devanagari}\p{Script=Bengali}]/u;
// A line of glyphs shaped on their own is seldom narrower than this much less than within its paragraph.
const SLACK = 2;

export function widthOf(glyphs: readonly ShapedGlyph[]): number {
  return glyphs.reduce((width, { advance }) => width + advance, 0);
}

/** Where the ink of a line starts and ends, from its pen; undefined if it has none. */
export function inkSpanOf(glyphs: readonly ShapedGlyph[]): { left: number; right: number } | undefined {
  let pen = 0;
  let left = Infinity;
  let right = -Infinity;
  for (const { face, id, x, advance, upright } of glyphs) {
    const ink = face.inkOf(id);
    if (ink.width > 0) {
      const start = pen + (upright ? face.squareAscent + ink.y : x + ink.x);
      left = Math.min(left, start);
      right = Math.max(right, start + (upright ? ink.height : ink.width));
    }
    pen += advance;
  }
  return left < right ? { left, right } : undefined;
}

/** The room that a line needs: its advances, and any ink that reaches beyond them. */
export function extentOf(glyphs: readonly ShapedGlyph[]): number {
  const ink = inkSpanOf(glyphs);
  return Math.max(widthOf(glyphs), ink?.right ?? 0) - Math.min(ink?.left ?? 0, 0);
}

/** The index from which on a test holds, in a list where it holds for all that follows. */
function firstWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A text with no forced line break in it, shaped, and ready to be cut into lines. */
export class Paragraph {
  /** The text with what the fonts lack replaced by lookalikes, at the same indices. */
  private readonly shapeable: string;
  private readonly runs: Run[];
  private readonly whole: ShapedGlyph[];
  private widthBefore: Int32Array | undefined;
  /** A line is shaped to see whether it fits, and then asked for again. */
  private last: { start: number; end: number; glyphs: ShapedGlyph[] } | undefined;
  private letterStarts: number[] | undefined;

  constructor(
    readonly text: string,
    private readonly style: ParagraphStyle,
    vertical = false,
  ) {
    const { faces } = style.typography;
    this.shapeable = text
      .replaceAll('\t', ' ')
      .replace(LOOKALIKES, (found) =>
        found === ' ' || faces.some((face) => covers(face, found)) ? found : /\s/.test(found) ? ' ' : '-',
      );
    this.runs = splitIntoRuns(this.shapeable, style.direction, style.typography, vertical);
    this.whole = this.shape(0, text.length);
  }

  /** The glyphs of a part, from left to right. */
  glyphsOf(start: number, end: number): ShapedGlyph[] {
    if (start === 0 && end === this.text.length) return this.whole;
    if (this.last?.start !== start || this.last.end !== end) this.last = { start, end, glyphs: this.shape(start, end) };
    return this.last.glyphs;
  }

  /** The glyphs of a line that is broken at `end`: without trailing spaces, and with a soft hyphen made visible. */
  lineOf(start: number, end: number): ShapedGlyph[] {
    const hyphenated = end < this.text.length && this.text[end - 1] === SOFT_HYPHEN;
    return hyphenated ? this.endingIn('-', start, end) : this.glyphsOf(start, this.inkEnd(start, end));
  }

  /** The glyphs of a line that is cut at `end`, with a symbol after it. */
  endingIn(symbol: string, start: number, end: number): ShapedGlyph[] {
    const kept = this.glyphsOf(start, this.inkEnd(start, end));
    const added = new Paragraph(symbol, this.style).whole.map((glyph) => ({ ...glyph, cluster: end }));
    return this.style.direction === 'rtl' ? [...added, ...kept] : [...kept, ...added];
  }

  /** The last of the ascending `breaks` at which a line from `start` needs no more than `width`. */
  lastFitting(
    breaks: readonly number[],
    start: number,
    width: number,
    lineTo = (end: number) => this.lineOf(start, end),
  ): number | undefined {
    const before = (this.widthBefore ??= this.measure());
    const candidates: number[] = [];
    for (let index = firstWhere(breaks, (end) => end > start); index < breaks.length; index++) {
      const end = breaks[index] ?? 0;
      if ((before[this.inkEnd(start, end)] ?? 0) - (before[start] ?? 0) > width + SLACK) break;
      candidates.push(end);
    }
    // Kerning and ligatures change at a cut, so the estimate is confirmed by shaping.
    return candidates.findLast((end) => extentOf(lineTo(end)) <= width);
  }

  wordBreaks(): number[] {
    return wordBreaksOf(this.text);
  }

  /** Where a line can end without splitting a glyph or a letter from its marks. */
  characterBreaks(): number[] {
    if (this.letterStarts) return this.letterStarts;
    const starts = [...new Set(this.whole.map(({ cluster }) => cluster))].sort((a, b) => a - b);
    // A space stays at the end of its line, and never starts the next.
    return (this.letterStarts = [...starts.slice(1).filter((at) => this.text[at] !== ' '), this.text.length]);
  }

  /** The end of the character at `start`. */
  characterEnd(start: number): number {
    const breaks = this.characterBreaks();
    return breaks[firstWhere(breaks, (at) => at > start)] ?? this.text.length;
  }

  private inkEnd(start: number, end: number): number {
    while (end > start && ' \t\u3000'.includes(this.text.charAt(end - 1))) end--;
    return end;
  }

  /** The width of the text before each index. */
  private measure(): Int32Array {
    const advances = new Int32Array(this.text.length + 1);
    for (const { cluster, advance } of this.whole) advances[cluster + 1] = (advances[cluster + 1] ?? 0) + advance;
    let sum = 0;
    return advances.map((advance) => (sum += advance));
  }

  private shape(start: number, end: number): ShapedGlyph[] {
    const { typography, locale } = this.style;
    const { letterSpacing } = typography;
    const line: ShapedGlyph[] = [];
    const first = firstWhere(this.runs, (run) => run.end > start);
    const last = firstWhere(this.runs, (run) => run.start >= end);
    for (const run of inVisualOrder(this.runs.slice(first, last))) {
      const features = run.upright ? { ...typography.features, vert: true, kern: false } : typography.features;
      const options = { rtl: run.level % 2 === 1, locale, features };
      const glyphs = run.face.shape(this.shapeable, Math.max(run.start, start), Math.min(run.end, end), options);
      // Spacing would tear joined letters apart.
      const spaced = letterSpacing !== 0 && !JOINED_SCRIPTS.test(this.text.slice(run.start, run.end));
      for (const [index, glyph] of glyphs.entries()) {
        if (glyph.id === 0) this.standIn(glyph);
        else if (this.text[glyph.cluster] === FIGURE_SPACE)
          glyph.advance = this.glyphFor('0')?.advance ?? glyph.advance;
        if (spaced && glyphs[index + 1]?.cluster !== glyph.cluster) glyph.advance += letterSpacing;
        if (run.upright) glyph.upright = true;
        line.push(glyph);
      }
    }
    return line;
  }

  private glyphFor(character: string): ShapedGlyph | undefined {
    const { typography, locale } = this.style;
    const face = typography.faces.find((each) => covers(each, character));
    return face?.shape(character, 0, character.length, { rtl: false, locale, features: typography.features })[0];
  }

  /** Notes which character a glyph fails to show, and puts the fallback character in its place. */
  private standIn(glyph: ShapedGlyph): void {
    const rest = Array.from(this.text.slice(glyph.cluster, glyph.cluster + 16));
    glyph.missing = rest.find((character) => !covers(glyph.face, character)) ?? rest[0];
    const { fallbackCharacter } = this.style.typography.style;
    const fallback = fallbackCharacter === undefined ? undefined : this.glyphFor(fallbackCharacter || ' ');
    if (!fallback) return;
    const advance = fallbackCharacter === '' ? 0 : fallback.advance;
    Object.assign(glyph, { face: fallback.face, id: fallback.id, advance, x: 0, y: 0 });
  }
}
