import type { Canvas } from '../graphics/canvas';
import type { Argb } from '../graphics/color';
import type { Rect } from '../graphics/rect';
import { turnedRect } from './coverage';
import type { Alignment, Direction } from './definitions';
import type { Face } from './face';
import { glyphMask } from './glyphs';
import { inkSpanOf, type ParagraphStyle, widthOf } from './paragraph';
import { breakIntoRows, type Flow, type Row } from './rows';

/** A text in one language with its wildcards filled in. */
export interface StyledText extends ParagraphStyle {
  readonly content: string;
  readonly alignment: Alignment | undefined;
  /** That of the language. Among right-to-left texts, a reading that runs the other way still starts at the right. */
  readonly pageDirection: Direction;
}

/** The room that a text has, and how it makes use of it. */
export interface TextBox extends Flow {
  readonly width: number;
  readonly height: number;
  /** Used where the text states none. */
  readonly alignment?: Alignment;
  readonly verticalAlignment?: 'top' | 'middle' | 'bottom';
  readonly lineSpacing?: number;
  /** Kept free at the edge to which the text is aligned. */
  readonly indentation?: number;
  /** Clockwise. The alignments turn with the text. */
  readonly rotation?: 0 | 90 | 180 | 270;
  /** The least size to which the font shrinks so that the text fits. */
  readonly shrinkTo?: number;
  /** An ellipsis is expected here, and `check` does not report it. */
  readonly mayTruncate?: boolean;
}

/** A line in the box as it is before any rotation. */
export interface Line extends Row {
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
}

/** A glyph with its pen in the box. */
export interface PlacedGlyph {
  readonly face: Face;
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly turns: number;
}

export interface TextLayout {
  /** With the typography that it has shrunk to. */
  readonly text: StyledText;
  readonly lines: readonly Line[];
  /** Those that have ink. */
  readonly glyphs: readonly PlacedGlyph[];
  /** Of all lines together, after any rotation. */
  readonly width: number;
  readonly height: number;
  /** Exactly bounds the pixels that are drawn; empty if there are none. */
  readonly ink: Readonly<Rect>;
  /** Some of the text gave way to an ellipsis. */
  readonly truncated: boolean;
}

const SHARE_ABOVE = { top: 0, middle: 0.5, bottom: 1 };

export function turnsOf({ vertical, rotation = 0 }: TextBox): number {
  return vertical ? 1 : (Math.round(rotation / 90) & 3) >>> 0;
}

/** The share of the spare width that goes to the left of a line. */
export function leftShare({ alignment, direction, pageDirection }: StyledText, box: TextBox): number {
  const chosen = alignment ?? box.alignment ?? 'start';
  if (chosen === 'center') return 0.5;
  const atRight = direction === 'rtl' || pageDirection === 'rtl' ? 'start' : 'end';
  return chosen === 'right' || chosen === atRight ? 1 : 0;
}

/** How far to move the span from `start` to `end` to bring it within `room`; 0 if it is too long for that. */
function nudge(start: number, end: number, room: number): number {
  return end - start > room ? 0 : Math.max(-start, 0) - Math.max(end - room, 0);
}

/** Where the ink of the lines starts and ends, downwards from the top of the first. */
export function inkDepthOf(rows: readonly Row[], { typography }: StyledText, pitch: number): [number, number] {
  let top = Infinity;
  let bottom = -Infinity;
  for (const [index, { glyphs }] of rows.entries()) {
    for (const { face, id, x, y, advance, upright } of glyphs) {
      const ink = face.inkOf(id);
      if (ink.width === 0) continue;
      const across = upright ? ((typography.lineHeight + advance) >> 1) - x - ink.x - ink.width : undefined;
      const start = index * pitch + (across ?? typography.baseline + y + ink.y);
      top = Math.min(top, start);
      bottom = Math.max(bottom, start + (upright ? ink.width : ink.height));
    }
  }
  return top < bottom ? [top, bottom] : [0, 0];
}

export function pitchOf({ typography }: StyledText, { lineSpacing = 0 }: TextBox): number {
  return Math.max(typography.lineHeight + lineSpacing, 1);
}

function placeGlyphs(lines: readonly Line[], { typography }: StyledText, box: TextBox): PlacedGlyph[] {
  const placed: PlacedGlyph[] = [];
  const turns = turnsOf(box);
  const put = (face: Face, id: number, x: number, y: number, glyphTurns: number) => {
    if (turns === 0) placed.push({ face, id, x, y, turns: 0 });
    else if (turns === 1) placed.push({ face, id, x: box.width - y, y: x, turns: glyphTurns });
    else if (turns === 2) placed.push({ face, id, x: box.width - x, y: box.height - y, turns });
    else placed.push({ face, id, x: y, y: box.height - x, turns });
  };
  for (const line of lines) {
    let pen = line.x;
    const top = line.baseline - typography.baseline;
    for (const { face, id, x, y, advance, upright } of line.glyphs) {
      if (face.inkOf(id).width > 0) {
        if (upright) put(face, id, pen + face.squareAscent, top + ((typography.lineHeight + advance) >> 1) - x, 0);
        else put(face, id, pen + x, line.baseline + y, turns);
      }
      pen += advance;
    }
  }
  return placed;
}

function inkOf(glyphs: readonly PlacedGlyph[]): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { face, id, x, y, turns } of glyphs) {
    const ink = turns === 0 ? face.inkOf(id) : turnedRect(face.inkOf(id), turns);
    left = Math.min(left, x + ink.x);
    top = Math.min(top, y + ink.y);
    right = Math.max(right, x + ink.x + ink.width);
    bottom = Math.max(bottom, y + ink.y + ink.height);
  }
  return left < right
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : { x: 0, y: 0, width: 0, height: 0 };
}

function layoutAtSize(text: StyledText, box: TextBox): TextLayout {
  const { lineHeight, baseline } = text.typography;
  const sideways = turnsOf(box) % 2 === 1;
  const [length, depth] = sideways ? [box.height, box.width] : [box.width, box.height];
  const pitch = pitchOf(text, box);
  const share = leftShare(text, box);
  const indentation = share === 0.5 ? 0 : (box.indentation ?? 0);
  const room = Math.max(Math.floor((depth - lineHeight) / pitch) + 1, 1);
  const rows = breakIntoRows(text.content, text, length - indentation, room, box);

  // Ink that reaches past the edge that the text is aligned to would be clipped however large the box, so it moves in.
  const blockDepth = lineHeight + (rows.length - 1) * pitch;
  const above = SHARE_ABOVE[box.verticalAlignment ?? 'top'];
  const aligned = Math.floor((depth - blockDepth) * above);
  const [inkTop, inkBottom] = inkDepthOf(rows, text, pitch);
  const shift = nudge(aligned + inkTop, aligned + inkBottom, depth);
  const top = aligned + (above === 0 ? Math.max(shift, 0) : above === 1 ? Math.min(shift, 0) : shift);

  const lines = rows.map((row, index): Line => {
    const width = widthOf(row.glyphs);
    const ink = inkSpanOf(row.glyphs);
    const x = Math.floor((length - width) * share) + (share === 0 ? indentation : -indentation);
    const inwards = ink ? nudge(x + ink.left, x + ink.right, length) : 0;
    return Object.assign(row, { width, x: x + inwards, baseline: top + baseline + index * pitch });
  });
  const longest = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const [width, height] = sideways ? [blockDepth, longest] : [longest, blockDepth];
  const glyphs = placeGlyphs(lines, text, box);
  return { text, lines, glyphs, width, height, ink: inkOf(glyphs), truncated: rows.some(({ cut }) => cut) };
}

function fits({ ink, truncated, lines }: TextLayout, { width, height }: TextBox): boolean {
  const within = ink.x >= 0 && ink.y >= 0 && ink.x + ink.width <= width && ink.y + ink.height <= height;
  return within && !truncated && !lines.some(({ breaksWord }) => breaksWord);
}

export function layoutText(text: StyledText, box: TextBox): TextLayout {
  const { typography } = text;
  const full = layoutAtSize(text, box);
  if (box.shrinkTo === undefined || box.shrinkTo >= typography.size || fits(full, box)) return full;
  const atSize = (size: number) => layoutAtSize({ ...text, typography: typography.at(size) }, box);
  let least = Math.max(Math.round(box.shrinkTo), 1);
  let tooLarge = typography.size;
  while (tooLarge - least > 1) {
    const middle = (least + tooLarge) >> 1;
    if (fits(atSize(middle), box)) least = middle;
    else tooLarge = middle;
  }
  return atSize(least);
}

/** Draws a layout whose box has its corner at `left`, `top`. */
export function drawText(canvas: Canvas, { glyphs, ink }: TextLayout, left: number, top: number, color: Argb): void {
  const x = Math.round(left);
  const y = Math.round(top);
  if (!canvas.touches(x + ink.x, y + ink.y, ink.width, ink.height)) return;
  for (const glyph of glyphs)
    canvas.drawMask(glyphMask(glyph.face, glyph.id, glyph.turns), x + glyph.x, y + glyph.y, color);
}
