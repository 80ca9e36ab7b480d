import { BitmapFont, isBitmapFont } from './bitmap-font';
import type { Face, FaceOptions, FontFile } from './face';
import type { HarfBuzz } from './harfbuzz';
import { OutlineFont } from './outline-font';
import { RecentCache } from './recent-cache';

const MAX_SIZE = 2000;

/** An outline or bitmap font, at any size. */
export class Font {
  private readonly file: FontFile;
  private readonly faces = new RecentCache<string, Face>(64);

  constructor(harfBuzz: HarfBuzz, bytes: Uint8Array) {
    this.file = isBitmapFont(bytes) ? new BitmapFont(bytes) : new OutlineFont(harfBuzz, bytes);
  }

  /** 0 where the font lacks the character. */
  glyphOf(codePoint: number): number {
    return this.file.glyphOf(codePoint);
  }

  /** How high and how low a glyph reaches, in ems upwards from the baseline. */
  reachOf(glyph: number): { top: number; bottom: number } {
    return this.file.reachOf(glyph);
  }

  face(options: Partial<FaceOptions> & { size: number }): Face {
    const { bitsPerPixel = 8, hinting = false, kerningScale = 1, advanceRounding = 'nearest', variations } = options;
    const size = Math.min(Math.max(Math.round(options.size), 1), MAX_SIZE);
    const key = `${size} ${bitsPerPixel} ${Number(hinting)} ${kerningScale} ${advanceRounding} ${variations ? JSON.stringify(variations) : ''}`;
    return (
      this.faces.get(key) ??
      this.faces.add(
        key,
        this.file.createFace({
          size,
          bitsPerPixel,
          hinting,
          kerningScale,
          advanceRounding,
          variations: variations ?? {},
        }),
      )
    );
  }
}
