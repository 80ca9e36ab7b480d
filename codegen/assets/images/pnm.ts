import { blankImage, checkSize, CUT_SHORT, type RgbaImage } from './image';

const HASH = 0x23;
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);

/** Reads the words of a header, or the numbers of a plain file. */
class Words {
  at = 0;

  constructor(private readonly file: Uint8Array) {}

  next(longest = 32): string {
    const { file } = this;
    for (let inComment = false; ; this.at++) {
      const byte = file[this.at];
      if (byte === undefined) throw new Error(CUT_SHORT);
      inComment = inComment ? byte !== 10 && byte !== 13 : byte === HASH;
      if (!inComment && !isSpace(byte)) break;
    }
    let word = '';
    for (let byte = file[this.at]; byte !== undefined && !isSpace(byte) && byte !== HASH; byte = file[this.at]) {
      word += String.fromCharCode(byte);
      this.at++;
      if (word.length === longest) break;
    }
    return word;
  }

  number(longest?: number): number {
    const word = this.next(longest);
    if (!/^\d+$/.test(word)) throw new Error(`it has ${JSON.stringify(word)} where a number belongs`);
    return Number(word);
  }
}

function headerOf(words: Words, kind: number): { width: number; height: number; channels: number; top: number } {
  if (kind < 7) {
    const width = words.number();
    const height = words.number();
    return { width, height, channels: kind % 3 === 0 ? 3 : 1, top: kind % 3 === 1 ? 1 : words.number() };
  }
  const values = new Map<string, number>();
  for (let word = words.next(); word !== 'ENDHDR'; word = words.next())
    if (['WIDTH', 'HEIGHT', 'DEPTH', 'MAXVAL'].includes(word)) values.set(word, words.number());
  const valueOf = (name: string): number => values.get(name) ?? 0;
  return { width: valueOf('WIDTH'), height: valueOf('HEIGHT'), channels: valueOf('DEPTH'), top: valueOf('MAXVAL') };
}

/** PBM, PGM and PPM, plain and raw, and PAM. */
export function decodePnm(file: Uint8Array): RgbaImage {
  const words = new Words(file);
  const kind = Number(words.next(2).slice(1));
  const { width, height, channels, top } = headerOf(words, kind);
  if (top < 1 || top > 65535 || channels < 1 || channels > 4) throw new Error('its header is damaged');
  checkSize(width, height);
  const size = top > 255 ? 2 : 1;
  const stride = kind === 4 ? Math.ceil(width / 8) : width * channels * (kind > 3 ? size : 1);
  // One white space ends the header; a file that went through Windows may have two.
  const hasTwo = file[words.at] === 13 && file[words.at + 1] === 10 && file.length - words.at - 2 >= stride * height;
  const pixels = file.subarray(words.at + (hasTwo ? 2 : 1));
  if (pixels.length < stride * height) throw new Error(CUT_SHORT);

  const sampleAt = (index: number, y: number): number => {
    // In the two bit formats, 1 is black.
    if (kind === 1) return 1 - words.number(1);
    if (kind === 4) return ~((pixels[y * stride + (index >> 3)] ?? 0) >> (7 - (index & 7))) & 1;
    if (kind < 4) return words.number();
    const at = y * stride + index * size;
    return size === 1 ? (pixels[at] ?? 0) : ((pixels[at] ?? 0) << 8) | (pixels[at + 1] ?? 0);
  };
  const image = blankImage(width, height);
  const next = (index: number, y: number): number =>
    Math.round(Math.min(Math.max(sampleAt(index, y), 0) / top, 1) * 255);
  for (let y = 0, to = 0; y < height; y++) {
    for (let index = 0; index < width * channels; to += 4) {
      const first = (image.data[to] = next(index++, y));
      image.data[to + 1] = channels < 3 ? first : next(index++, y);
      image.data[to + 2] = channels < 3 ? first : next(index++, y);
      image.data[to + 3] = channels % 2 === 0 ? next(index++, y) : 255;
    }
  }
  return image;
}
