import type { Font } from '../../../runtime/text/font';
import type { Ink } from './assets/source-files';

/** Hinting moves an edge by a pixel at most, so only the glyphs that reach farthest need be drawn to be measured. */
const CANDIDATES = 8;

/** Gives a function that finds how far the glyphs of a font reach above and below the baseline, as we draw them. */
export function inkMeasurer(font: Font): (size: number, characters: string) => Ink {
  const reaches = new Map<number, ReturnType<Font['reachOf']>>();
  const reachOf = (glyph: number) => {
    const reach = reaches.get(glyph) ?? font.reachOf(glyph);
    reaches.set(glyph, reach);
    return { glyph, ...reach };
  };
  return (size, characters) => {
    // At this depth a faint row of overshoot does not count.
    const face = font.face({ size, bitsPerPixel: 2, hinting: true });
    const glyphs = Array.from(new Set(characters), (character) => font.glyphOf(character.codePointAt(0) ?? 0));
    const known = glyphs.filter((glyph) => glyph !== 0).map(reachOf);
    const inksOf = (sorted: typeof known) => sorted.slice(0, CANDIDATES).map(({ glyph }) => face.inkOf(glyph));
    return {
      top: Math.max(0, ...inksOf(known.toSorted((a, b) => b.top - a.top)).map(({ y }) => -y)),
      descent: Math.max(0, ...inksOf(known.toSorted((a, b) => a.bottom - b.bottom)).map(({ y, height }) => y + height)),
    };
  };
}
