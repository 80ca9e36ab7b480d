import { emptyRect, type Rect, type Size, union } from '../../../../runtime/graphics/rect';
import type { ShapedGlyph } from '../../../../runtime/text/face';
import { Paragraph, type ParagraphStyle, widthOf } from '../../../../runtime/text/paragraph';
import type { Alignment } from '../texts/database';

export interface TextArea {
  /** Along the lines; undefined for an area that takes the size of its text. */
  readonly width: number | undefined;
  readonly alignment: Alignment;
  readonly wrap: 'none' | 'word' | 'character';
  readonly lineSpacing: number;
}

/** A word that is wider than its area, with what is left of it. */
interface CutWord {
  readonly word: string;
  readonly kept: string;
  readonly width: number;
}

/** A text as TouchGFX lays it out, upright, from the top of its area. */
export interface SetText extends Size {
  readonly ink: Rect;
  readonly dropped: readonly CutWord[];
}

type Shape = (text: string) => ShapedGlyph[];

/** The longest start of `text` that fits, and at least one character. */
function startThatFits(text: string, width: number, shape: Shape): string {
  const [first = '', ...rest] = text;
  let start = first;
  for (const character of rest) {
    if (widthOf(shape(start + character)) > width) break;
    start += character;
  }
  return start;
}

function* wrapAtCharacters(paragraph: string, width: number, shape: Shape): Iterable<string> {
  let rest = paragraph;
  do {
    const line = startThatFits(rest, width, shape);
    yield line;
    rest = rest.slice(line.length);
  } while (rest !== '');
}

/** TouchGFX breaks at spaces alone. A word that fits no line is cut off, and the next line starts with the next word. */
function wrapAtWords(paragraph: string, width: number, shape: Shape, dropped: CutWord[]): string[] {
  const lines: string[] = [];
  let isOpen = false;
  for (const word of paragraph.split(/[ \u200b]/)) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (isOpen && (word === '' || widthOf(shape(longer)) <= width)) {
      lines[lines.length - 1] = longer;
      continue;
    }
    const needed = widthOf(shape(word));
    const kept = needed <= width ? word : startThatFits(word, width, shape);
    if (kept !== word) dropped.push({ word, kept, width: needed });
    lines.push(kept);
    isOpen = kept === word;
  }
  return lines.map((line) => line.trimEnd());
}

const SHARE_ON_LEFT = { left: 0, center: 0.5, right: 1 };

/** Unlike our engine, TouchGFX places a line by its advances alone, and never moves ink in from an edge. */
export function setText(content: string, style: ParagraphStyle, area: TextArea): SetText {
  const { baseline, lineHeight } = style.typography;
  const shape: Shape = (text) => new Paragraph(text, style).glyphsOf(0, text.length);
  const dropped: CutWord[] = [];
  const linesOf = (paragraph: string): string[] => {
    if (area.wrap === 'none' || area.width === undefined) return [paragraph];
    if (area.wrap === 'word') return wrapAtWords(paragraph, area.width, shape, dropped);
    return [...wrapAtCharacters(paragraph, area.width, shape)];
  };
  const lines = content.split('\n').flatMap(linesOf).map(shape);
  const width = area.width ?? lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0);
  const pitch = lineHeight + area.lineSpacing;

  let ink: Rect | undefined;
  for (const [index, line] of lines.entries()) {
    let pen = Math.floor((width - widthOf(line)) * SHARE_ON_LEFT[area.alignment]);
    for (const { face, id, x, y, advance } of line) {
      const own = face.inkOf(id);
      const placed = { ...own, x: pen + x + own.x, y: index * pitch + baseline + y + own.y };
      if (own.width > 0) ink = union(emptyRect(), ink ?? placed, placed);
      pen += advance;
    }
  }
  const height = lineHeight + (lines.length - 1) * pitch;
  return { width, height, ink: ink ?? emptyRect(), dropped };
}
