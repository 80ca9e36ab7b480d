import type { Coverage } from '../../../runtime/text/coverage';
import type { Typography } from '../../../runtime/text/typography';
import { cBytes } from './c-syntax';

export interface FirmwareFont {
  readonly bitsPerPixel: number;
  readonly lineHeight: number;
  readonly baseline: number;
  /** Sorted by code. */
  readonly glyphs: readonly {
    code: number;
    offset: number;
    width: number;
    height: number;
    x: number;
    y: number;
    advance: number;
  }[];
  readonly bitmaps: string;
}

/** Rows start on a byte, with the leftmost pixel in the highest bits. */
function packed({ width, height, data }: Coverage, bits: number): number[] {
  const stride = Math.ceil((width * bits) / 8);
  const bytes = new Array<number>(stride * height).fill(0);
  data.forEach((coverage, index) => {
    const bit = Math.floor(index / width) * stride * 8 + (index % width) * bits;
    bytes[bit >> 3] = (bytes[bit >> 3] ?? 0) | ((coverage >> (8 - bits)) << (8 - bits - (bit & 7)));
  });
  return bytes;
}

export function faceFor({ faces }: Typography, character: string) {
  return faces.find((face) => face.glyphOf(character.codePointAt(0) ?? 0) !== 0);
}

/** Draws the characters, which are given by the codes that firmware will look them up by. */
export function cutFont(typography: Typography, characters: ReadonlyMap<number, string>): FirmwareFont {
  const { bitsPerPixel = 8 } = typography.style;
  const bitmaps: number[][] = [];
  let offset = 0;
  const glyphs = [...characters]
    .sort(([a], [b]) => a - b)
    .flatMap(([code, character]) => {
      const face = faceFor(typography, character);
      const [shaped] =
        face?.shape(character, 0, character.length, { rtl: false, locale: 'und', features: typography.features }) ?? [];
      if (!face || !shaped) return [];
      const coverage = face.coverageOf(shaped.id);
      const { width, height, x, y } = coverage;
      const glyph = {
        code,
        offset,
        width,
        height,
        x: x + shaped.x,
        y: y + shaped.y,
        advance: shaped.advance + typography.letterSpacing,
      };
      const bytes = packed(coverage, bitsPerPixel);
      bitmaps.push(bytes);
      offset += bytes.length;
      return [glyph];
    });
  return {
    bitsPerPixel,
    lineHeight: typography.lineHeight,
    baseline: typography.baseline,
    glyphs,
    bitmaps: cBytes(Uint8Array.from(bitmaps.flat())),
  };
}
