import type { Rect } from '../graphics/rect';
import { type Coverage, trimmed } from './coverage';

export interface FaceOptions {
  readonly size: number;
  readonly bitsPerPixel: number;
  readonly hinting: boolean;
  readonly kerningScale: number;
  readonly advanceRounding: 'nearest' | 'freetype';
  /** Positions on the axes of a variable font, by tag. */
  readonly variations: Readonly<Record<string, number>>;
}

export interface ShapeOptions {
  readonly rtl: boolean;
  readonly locale: string;
  /** OpenType features by tag, each on or off. */
  readonly features: Readonly<Record<string, boolean>>;
}

/** A glyph of a shaped run, in whole pixels with y downwards. */
export interface ShapedGlyph {
  face: Face;
  id: number;
  /** The index in the text of the first character that the glyph stands for. */
  readonly cluster: number;
  readonly rtl: boolean;
  advance: number;
  x: number;
  y: number;
  /** In a vertical column, it stands upright. */
  upright?: boolean;
  /** The character that no font has, and that this glyph stands in for. */
  missing?: string;
}

/** A font file of one kind or another. */
export interface FontFile {
  /** 0 where the font lacks the character. */
  glyphOf(codePoint: number): number;
  /** How high and how low a glyph reaches, in ems upwards from the baseline. */
  reachOf(glyph: number): { top: number; bottom: number };
  createFace(options: FaceOptions): Face;
}

// The blank Braille pattern and the place of an object count as symbols, but show nothing.
const SEEN = /(?![\p{Default_Ignorable_Code_Point}\u2800\ufffc])[\p{L}\p{N}\p{P}\p{S}\p{Co}]/u;

/** Whether a character should be seen, so that a font whose glyph for it is blank lacks it. */
export const needsInk = (codePoint: number): boolean => SEEN.test(String.fromCodePoint(codePoint));

let facesMade = 0;

/** A font at one size and depth. Its measures are whole pixels. */
export abstract class Face {
  /** Tells this face's glyphs from all others in the cache. */
  readonly serial = facesMade++;
  abstract readonly ascent: number;
  abstract readonly descent: number;
  /** From the top of an ideograph's square to the baseline. */
  abstract readonly squareAscent: number;
  private readonly inks = new Map<number, Readonly<Rect>>();

  constructor(private readonly file: FontFile) {}

  glyphOf(codePoint: number): number {
    return this.file.glyphOf(codePoint);
  }

  /** Shapes `text` from `start` to `end`, with the rest as context. The glyphs run from left to right. */
  abstract shape(text: string, start: number, end: number, options: ShapeOptions): ShapedGlyph[];

  coverageOf(glyph: number): Coverage {
    return trimmed(this.paint(glyph));
  }

  /** Exactly the pixels that drawing the glyph touches. */
  inkOf(glyph: number): Readonly<Rect> {
    let ink = this.inks.get(glyph);
    if (!ink) {
      const { x, y, width, height } = this.coverageOf(glyph);
      this.inks.set(glyph, (ink = { x, y, width, height }));
    }
    return ink;
  }

  protected abstract paint(glyph: number): Coverage;
}
