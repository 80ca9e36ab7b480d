import type { TypographyStyle } from './definitions';
import type { Face } from './face';
import type { Font } from './font';

type Fonts = readonly [Font, ...Font[]];

let typographiesMade = 0;

/** A typography with its fonts loaded and its measures settled, in pixels. */
export class Typography {
  readonly serial = typographiesMade++;
  /** The font, then its fallbacks. */
  readonly faces: readonly [Face, ...Face[]];
  readonly size: number;
  readonly baseline: number;
  readonly lineHeight: number;
  readonly letterSpacing: number;
  readonly features: Readonly<Record<string, boolean>>;
  private readonly shrunk = new Map<number, Typography>();

  constructor(
    readonly style: Omit<TypographyStyle, 'fonts'>,
    private readonly fonts: Fonts,
  ) {
    const { size, bitsPerPixel, weight = 400, letterSpacing = 0, ligatures = true } = style;
    const options = {
      size,
      bitsPerPixel,
      hinting: style.hinting !== 'none',
      kerningScale: style.kerningScale,
      advanceRounding: style.advanceRounding,
      variations: { wght: weight, ...style.variations },
    };
    const [font, ...fallbacks] = fonts;
    this.faces = [font.face(options), ...fallbacks.map((fallback) => fallback.face(options))];
    const { ascent, descent } = this.faces[0];
    this.size = size;
    this.letterSpacing = letterSpacing;
    this.lineHeight = style.lineHeight ?? (style.baseline ?? ascent) + descent;
    // What a stated line height adds or takes is shared between top and bottom.
    this.baseline = style.baseline ?? ascent + ((this.lineHeight - ascent - descent) >> 1);
    this.features = {
      ...(style.tabularFigures && { tnum: true }),
      ...(style.kerning === false && { kern: false }),
      ...((!ligatures || letterSpacing !== 0) && { liga: false, clig: false }),
    };
  }

  /** The same typography with all its measures scaled to a smaller size. */
  at(size: number): Typography {
    if (size >= this.size) return this;
    const scaled = (length: number | undefined) => length && Math.round((length * size) / this.size);
    const { style } = this;
    const measures = {
      baseline: scaled(style.baseline),
      lineHeight: scaled(style.lineHeight),
      letterSpacing: scaled(style.letterSpacing),
    };
    const typography = this.shrunk.get(size) ?? new Typography({ ...style, size, ...measures }, this.fonts);
    this.shrunk.set(size, typography);
    return typography;
  }
}
