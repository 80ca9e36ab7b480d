import { bidi } from './bidi';
import type { Coverage } from './coverage';
import { Face, type FaceOptions, type FontFile, type ShapedGlyph, type ShapeOptions } from './face';

// The file, little-endian: the signature; size, ascent and descent (16 bits each); 2 spare bytes; the count of glyphs
// (32 bits). Then a record for each, by rising code point: the code point and the offset of its rows (32 bits each);
// advance, x, y, width and height (16 bits each). Rows are padded to bytes, with the left pixel in the high bit.
export const BITMAP_FONT = { signature: 'PWBF', header: 16, record: 18 } as const;

// A damaged font must not make one glyph take all memory.
const MAX_PIXELS = 2048;

const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;

export function isBitmapFont(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === BITMAP_FONT.signature;
}

/** A glyph of one bit a pixel; `y` is that of its top row, downwards from the baseline. */
export interface BitmapGlyph {
  readonly codePoint: number;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rows: Uint8Array;
}

/** A font of fixed pixels. Glyphs are numbered from 1. */
export class BitmapFont implements FontFile {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  readonly count: number;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    if (bytes.length < BITMAP_FONT.header) throw new Error('it is damaged');
    const view = (this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    this.size = view.getInt16(4, true);
    this.ascent = view.getInt16(6, true);
    this.descent = view.getInt16(8, true);
    this.count = view.getUint32(12, true);
    if (!this.isSound()) throw new Error('it is damaged');
  }

  glyphOf(codePoint: number): number {
    for (let [low, high] = [1, this.count]; low <= high;) {
      const middle = (low + high) >> 1;
      const found = this.view.getUint32(this.recordOf(middle), true);
      if (found === codePoint) return middle;
      if (found < codePoint) low = middle + 1;
      else high = middle - 1;
    }
    return 0;
  }

  glyph(id: number): BitmapGlyph {
    const at = this.recordOf(id);
    const short = (index: number) => this.view.getInt16(at + 8 + 2 * index, true);
    const start = this.view.getUint32(at + 4, true);
    const width = short(3);
    const height = short(4);
    const rows = this.bytes.subarray(start, start + ((width + 7) >> 3) * height);
    return {
      codePoint: this.view.getUint32(at, true),
      advance: short(0),
      x: short(1),
      y: short(2),
      width,
      height,
      rows,
    };
  }

  reachOf(id: number): { top: number; bottom: number } {
    const { y, height } = this.glyph(id);
    return { top: -y / this.size, bottom: -(y + height) / this.size };
  }

  /** Pixels are only ever repeated, so the size is rounded down to a multiple of the font's own. */
  createFace({ size }: FaceOptions): Face {
    return new BitmapFace(this, Math.max(Math.floor(size / this.size), 1));
  }

  private isSound(): boolean {
    const { size, ascent, descent, count, bytes } = this;
    const isMeasure = (value: number): boolean => Math.abs(value) <= MAX_PIXELS;
    if (size < 1 || ![size, ascent, descent].every(isMeasure) || this.recordOf(count + 1) > bytes.length) return false;
    for (let id = 1; id <= count; id++) {
      const { width, height, rows } = this.glyph(id);
      if (width < 0 || height < 0 || !isMeasure(width) || !isMeasure(height)) return false;
      if (rows.length !== ((width + 7) >> 3) * height) return false;
    }
    return true;
  }

  private recordOf(id: number): number {
    return BITMAP_FONT.header + (id - 1) * BITMAP_FONT.record;
  }
}

class BitmapFace extends Face {
  readonly ascent: number;
  readonly descent: number;
  readonly squareAscent: number;

  constructor(
    private readonly font: BitmapFont,
    private readonly scale: number,
  ) {
    super(font);
    this.squareAscent = this.ascent = font.ascent * scale;
    this.descent = font.descent * scale;
  }

  shape(text: string, start: number, end: number, { rtl }: ShapeOptions): ShapedGlyph[] {
    const glyphs: ShapedGlyph[] = [];
    let cluster = start;
    for (const character of text.slice(start, end)) {
      if (!IGNORABLE.test(character)) {
        const shown = (rtl ? bidi.getMirroredCharacter(character) : null) ?? character;
        const id = this.glyphOf(shown.codePointAt(0) ?? 0);
        const advance = (id === 0 ? this.boxWidth + 1 : this.font.glyph(id).advance) * this.scale;
        glyphs.push({ face: this, id, cluster, rtl, advance, x: 0, y: 0 });
      }
      cluster += character.length;
    }
    return rtl ? glyphs.reverse() : glyphs;
  }

  protected paint(id: number): Coverage {
    if (id === 0) {
      const width = this.boxWidth;
      const height = Math.max(this.font.ascent - 1, 3);
      const isEdge = (x: number, y: number) => x === 0 || y === 0 || x === width - 1 || y === height - 1;
      return this.enlarged({ x: 0, y: -height, width, height }, isEdge);
    }
    const glyph = this.font.glyph(id);
    const stride = (glyph.width + 7) >> 3;
    return this.enlarged(glyph, (x, y) => ((glyph.rows[y * stride + (x >> 3)] ?? 0) & (0x80 >> (x & 7))) !== 0);
  }

  /** Of the hollow box that stands for a missing character. */
  private get boxWidth(): number {
    return Math.max(this.font.size >> 1, 3);
  }

  private enlarged(box: Omit<Coverage, 'data'>, isSet: (x: number, y: number) => boolean): Coverage {
    const { scale } = this;
    const width = box.width * scale;
    const height = box.height * scale;
    const data = new Uint8Array(width * height).map((_, at) =>
      isSet(Math.floor((at % width) / scale), Math.floor(at / width / scale)) ? 255 : 0,
    );
    return { x: box.x * scale, y: box.y * scale, width, height, data };
  }
}
