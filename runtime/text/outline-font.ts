import { heap } from '../graphics/heap';
import { rasterize } from '../graphics/rasterizer';
import { type Coverage, trimmed, withDepth } from './coverage';
import { Face, type FaceOptions, type FontFile, needsInk, type ShapedGlyph, type ShapeOptions } from './face';
import type { HarfBuzz, RawGlyph } from './harfbuzz';
import { hintHeights, hintWidths, type Zones, zonesOf } from './hinting';
import { type Outline, pathOf } from './outline';

/** A font file at some positions on its axes, in font units. */
interface Instance extends ReturnType<HarfBuzz['openFont']> {
  zones?: Zones;
}

// A damaged font must not make one glyph take all memory.
const FARTHEST_EMS = 8;

// An icon font has blank glyphs for these, and joins them into the icon that they name.
const IN_ICON_NAMES = /[\w-]/;
const PLAIN: ShapeOptions = { rtl: false, locale: 'und', features: {} };

const closing = new FinalizationRegistry<(() => void)[]>((steps) => {
  for (const close of steps.reverse()) close();
});

/** A TrueType or OpenType font. */
export class OutlineFont implements FontFile {
  readonly unitsPerEm: number;
  private readonly handle: number;
  private readonly plain: Instance;
  private readonly instances = new Map<string, Instance>();
  private readonly glyphs = new Map<number, number>();
  private readonly inked = new Map<number, boolean>();
  private readonly closeSteps: (() => void)[];

  constructor(
    readonly harfBuzz: HarfBuzz,
    bytes: Uint8Array,
  ) {
    const { handle, unitsPerEm, close } = harfBuzz.openFile(bytes);
    this.handle = handle;
    this.unitsPerEm = unitsPerEm;
    this.closeSteps = [close];
    closing.register(this, this.closeSteps);
    this.plain = this.instanceAt({});
  }

  glyphOf(codePoint: number): number {
    let glyph = this.glyphs.get(codePoint);
    if (glyph === undefined) {
      glyph = this.harfBuzz.glyphOf(this.plain.handle, codePoint);
      if (glyph !== 0 && !this.hasInk(glyph) && this.staysBlank(codePoint)) glyph = 0;
      this.glyphs.set(codePoint, glyph);
    }
    return glyph;
  }

  /** A colour glyph has none, as a rule: its shapes are in tables that the engine does not draw. */
  hasInk(glyph: number): boolean {
    let hasInk = this.inked.get(glyph);
    if (hasInk === undefined) {
      hasInk = this.harfBuzz.outlineOf(this.plain.handle, glyph).some((contour) => contour.length > 2);
      this.inked.set(glyph, hasInk);
    }
    return hasInk;
  }

  reachOf(glyph: number): { top: number; bottom: number } {
    const points = this.harfBuzz.outlineOf(this.plain.handle, glyph).flat();
    const heights = points.flatMap(({ y, onCurve }) => (onCurve ? [y / this.unitsPerEm] : []));
    return heights.length > 0 ? { top: Math.max(...heights), bottom: Math.min(...heights) } : { top: 0, bottom: 0 };
  }

  createFace(options: FaceOptions): Face {
    return new OutlineFace(this, this.instanceAt(options.variations), options);
  }

  /** Whether a character that should be seen is blank even when it is shaped, which may replace its glyph. */
  private staysBlank(codePoint: number): boolean {
    if (!needsInk(codePoint)) return false;
    const character = String.fromCodePoint(codePoint);
    if (IN_ICON_NAMES.test(character) && this.harfBuzz.hasTable(this.handle, 'GSUB')) return false;
    return !this.harfBuzz
      .shape(this.plain.handle, character, 0, character.length, PLAIN)
      .some(({ id }) => this.hasInk(id));
  }

  private instanceAt(variations: FaceOptions['variations']): Instance {
    const key = JSON.stringify(variations);
    let instance = this.instances.get(key);
    if (!instance) {
      this.instances.set(key, (instance = this.harfBuzz.openFont(this.handle, variations)));
      this.closeSteps.push(instance.close);
    }
    return instance;
  }
}

class OutlineFace extends Face {
  readonly ascent: number;
  readonly descent: number;
  readonly squareAscent: number;

  constructor(
    private readonly font: OutlineFont,
    private readonly instance: Instance,
    private readonly options: FaceOptions,
  ) {
    super(font);
    this.ascent = this.pixels(instance.ascent);
    this.descent = this.pixels(instance.descent);
    this.squareAscent = Math.round(options.size * 0.88);
  }

  shape(text: string, start: number, end: number, options: ShapeOptions): ShapedGlyph[] {
    const { harfBuzz } = this.font;
    const { handle } = this.instance;
    const glyphs = harfBuzz.shape(handle, text, start, end, options);
    return glyphs.map((glyph, index) => {
      const isMissing = this.isBlankAt(glyphs, index, text);
      const { id, cluster, advance, x, y } = isMissing
        ? { ...glyph, id: 0, advance: harfBuzz.advanceOf(handle, 0) }
        : glyph;
      // Kerning is rounded apart from the advance, so that a pair too slight to show does not move a letter.
      const natural = advance === 0 ? 0 : harfBuzz.advanceOf(handle, id);
      return {
        face: this,
        id,
        cluster,
        rtl: options.rtl,
        advance: this.advanceOf(natural) + this.advanceOf((advance - natural) * this.options.kerningScale),
        x: this.pixels(x),
        y: this.pixels(-y),
      };
    });
  }

  protected paint(glyph: number): Coverage {
    const { font, instance } = this;
    const { harfBuzz, unitsPerEm: em } = font;
    const { size, bitsPerPixel, hinting } = this.options;
    const drawn = harfBuzz.outlineOf(instance.handle, glyph);
    const outline = drawn.filter((contour) =>
      contour.every(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) <= em * FARTHEST_EMS),
    );
    const scaled = (units: number) => (units * size) / em;
    const hinted = hinting && outline.length > 0;
    const mapX = hinted && bitsPerPixel === 1 ? hintWidths(outline, em, size) : scaled;
    const mapY = hinted ? hintHeights(outline, this.zones(), em, size, bitsPerPixel === 1) : scaled;
    const { x, y, width, height, block } = rasterize(pathOf(outline, mapX, mapY));
    const data = heap.bytes.slice(block.address, block.address + width * height);
    heap.free(block);
    const coverage = withDepth({ x, y, width, height, data }, bitsPerPixel);
    return hinted && bitsPerPixel === 1 ? this.keptApart(trimmed(coverage), glyph, outline) : coverage;
  }

  /** Whether a glyph is all that there is of a character that should be seen, and draws nothing. */
  private isBlankAt(glyphs: readonly RawGlyph[], index: number, text: string): boolean {
    const glyph = glyphs[index];
    if (!glyph || glyph.id === 0 || this.font.hasInk(glyph.id)) return false;
    const codePoint = text.codePointAt(glyph.cluster) ?? 0;
    const own = this.font.glyphOf(codePoint);
    // A coding font swaps the first signs of a ligature for blank glyphs, and draws it all with the last.
    if (!needsInk(codePoint) || (own !== 0 && this.font.hasInk(own))) return false;
    return !glyphs.some(({ id, cluster }) => cluster === glyph.cluster && this.font.hasInk(id));
  }

  /** With no greys to part them, letters would touch. One that was drawn clear of the next keeps its last column free. */
  private keptApart(coverage: Coverage, glyph: number, outline: Outline): Coverage {
    const advance = this.font.harfBuzz.advanceOf(this.instance.handle, glyph);
    const isClear = outline.every((contour) => contour.every(({ x, onCurve }) => !onCurve || x < advance));
    const touches = coverage.x + coverage.width >= this.pixels(advance);
    return isClear && touches && coverage.x > 0 ? { ...coverage, x: coverage.x - 1 } : coverage;
  }

  private zones(): Zones {
    const { font, instance } = this;
    return (instance.zones ??= zonesOf((character) => {
      const glyph = font.glyphOf(character.charCodeAt(0));
      return glyph === 0 ? undefined : font.harfBuzz.outlineOf(instance.handle, glyph);
    }));
  }

  /** FreeType rounds to 64ths first, so that 11.494 pixels become 12. */
  private advanceOf(units: number): number {
    const { size, advanceRounding } = this.options;
    if (advanceRounding === 'nearest') return this.pixels(units);
    return Math.round(Math.round((units * size * 64) / this.font.unitsPerEm) / 64) | 0;
  }

  private pixels(units: number): number {
    return Math.round((units * this.options.size) / this.font.unitsPerEm) | 0;
  }
}
