import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { bytesOfTable, tableOfWords, tablesOf, withTable } from '../../codegen/assets/fonts/font-tables';
import { installedPath } from '../../codegen/common/disk/installation';

/** Noto Sans SC, for Chinese. It is large, so read it once in a test file. */
export function chineseFont() {
  return readFileSync(
    installedPath('node_modules', '@expo-google-fonts', 'noto-sans-sc', '400Regular', 'NotoSansSC_400Regular.ttf'),
  );
}

const tagged = (tag) => [0, 2].map((at) => tag.charCodeAt(at) * 256 + tag.charCodeAt(at + 1));
const zeros = (count) => new Array(count).fill(0);

/**
 * A TrueType font with 1000 units to the em, in which each of the rising `characters` is a bar 200 wide and 700 high
 * that advances by 600. At weight 900 the bar is 400 wide. Its first two characters are kerned by -200, in a legacy table.
 */
export function barFont(characters) {
  const codes = Array.from(characters, (character) => character.charCodeAt(0));
  const count = codes.length + 1;
  const bar = [1, 100, 0, 300, 700, 3, 0, 0x0101, 0x0101, 100, 0, 200, 0, 0, 700, 0, -700, 0];
  // One tuple that peaks at the end of the axis, with a word for each of the four points and four phantom points.
  const widening = [1, 10, 19, 0xa000, 0x4000, 0x0047, 0, 0, 200, 200, 0, 0, 0, 0, 0x8700];
  const each = (words) => Array.from({ length: count }, () => words).flat();
  const offsets = (words) => Array.from({ length: count + 1 }, (_, index) => index * words.length);
  const tables = {
    cmap: [
      0,
      1,
      3,
      10,
      0,
      12,
      12,
      0,
      0,
      16 + 12 * codes.length,
      0,
      0,
      0,
      codes.length,
      ...codes.flatMap((code, index) => [0, code, 0, code, 0, index + 1]),
    ],
    fvar: [1, 0, 16, 2, 1, 20, 0, 8, ...tagged('wght'), 400, 0, 400, 0, 900, 0, 0, 256],
    glyf: each(bar),
    gvar: [1, 0, 1, 0, 0, 22 + 2 * count, count, 0, 0, 22 + 2 * count, ...offsets(widening), ...each(widening)],
    head: [1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000, ...zeros(17)],
    hhea: [1, 0, 800, -200, ...zeros(13), count],
    hmtx: each([600, 100]),
    kern: [0, 1, 0, 20, 1, 1, 6, 0, 0, 1, 2, -200],
    loca: offsets(bar),
    maxp: [1, 0, count, 4, 1, ...zeros(11)],
  };
  const entries = Object.entries(tables).map(([tag, words]) => [tag, words, [...words, ...zeros(words.length % 2)]]);
  let next = 12 + 16 * entries.length;
  const directory = entries.flatMap(([tag, words, padded]) => [
    ...tagged(tag),
    0,
    0,
    0,
    (next += 2 * padded.length) - 2 * padded.length,
    0,
    2 * words.length,
  ]);
  const all = [1, 0, entries.length, 0, 0, 0, ...directory, ...entries.flatMap(([, , padded]) => padded)];
  return Uint8Array.from(all.flatMap((word) => [(word >> 8) & 255, word & 255]));
}

/** A `.ttc` file, in which each table's place counts from the start of the whole. */
export function collectionOf(...fonts) {
  const header = Buffer.alloc(12 + 4 * fonts.length);
  header.write('ttcf\0\x01');
  header.writeUInt32BE(fonts.length, 8);
  let start = header.length;
  const moved = fonts.map((font, index) => {
    const copy = Buffer.from(font);
    header.writeUInt32BE(start, 12 + 4 * index);
    for (let at = 20; at < 12 + 16 * copy.readUInt16BE(4); at += 16)
      copy.writeUInt32BE(copy.readUInt32BE(at) + start, at);
    start += copy.length;
    return copy;
  });
  return Buffer.concat([header, ...moved]);
}

const glyph = (code, box, ...rows) =>
  `STARTCHAR c\nENCODING ${code}\nDWIDTH 4 0\nBBX ${box}\nBITMAP\n${rows.join('\n')}\nENDCHAR\n`;

/** A BDF font with `A` and the character of `code`. */
export const bdf = (registry = 'ISO10646', variant = 1, code = 0x1f600) =>
  `STARTFONT 2.1\nCOMMENT test\nFONTBOUNDINGBOX 3 4 0 -1\nSTARTPROPERTIES 2\nCHARSET_REGISTRY "${registry}"\nCHARSET_ENCODING "${variant}"\nENDPROPERTIES\nCHARS 3\n` +
  `${glyph(65, '3 3 0 0', '40', 'E0', 'A0')}${glyph(code, '2 2 1 -1', 'C0', '40')}${glyph(-1, '1 1 0 0', '80')}ENDFONT\n`;

/** A raw GB2312 font: `一` and `丨` are strokes, `啊` is its top left pixel and the one below, and `A` is its top left pixel. */
export function hzk(size, { ascii = 0, firstZone = 1, byColumns = false, strokes = true } = {}) {
  const stride = (size + 7) >> 3;
  const [half, cell] = [((size / 2 + 7) >> 3) * size, stride * size];
  const file = new Uint8Array(ascii * half + (88 - firstZone) * 94 * cell);
  const put = (character, x, y) => {
    const [zone, position] = iconv.encode(character, 'gb2312');
    const [major, minor] = byColumns ? [x, y] : [y, x];
    file[ascii * half + ((zone - 0xa0 - firstZone) * 94 + position - 0xa1) * cell + major * stride + (minor >> 3)] |=
      0x80 >> (minor & 7);
  };
  for (let at = 0; strokes && at < size; at++) {
    put('一', at, size / 2);
    put('丨', size / 2, at);
  }
  put('啊', 0, 0);
  put('啊', 0, 1);
  if (ascii) file[65 * half] = 0x80;
  return file;
}

/** A `barFont` in which these glyphs have no outline. Glyphs count from 1, after the one for a missing character. */
export function withBlankGlyphs(font, ...glyphs) {
  const copy = Uint8Array.from(font);
  const table = tablesOf(copy).get('glyf');
  for (const glyph of glyphs) table.setUint16(glyph * 36, 0);
  return copy;
}

/** Like Material Symbols: its letters are blank, and each name, which starts with `i`, joins into a bar from U+E000 on. */
export function iconFont(names) {
  const letters = 'abcdefghijklmnopqrstuvwxyz';
  const glyphOf = (letter) => letters.indexOf(letter) + 1;
  const icons = names.map((_, index) => String.fromCharCode(0xe000 + index)).join('');
  const ligatures = names.map((name, index) => [27 + index, name.length, ...Array.from(name.slice(1), glyphOf)]);
  let next = 1 + names.length;
  const set = [names.length, ...ligatures.map(({ length }) => 2 * ((next += length) - length)), ...ligatures.flat()];
  const scripts = [1, ...tagged('DFLT'), 8, 4, 0, 0, 0xffff, 1, 0];
  const features = [1, ...tagged('liga'), 8, 0, 1, 0];
  const lookups = [1, 4, 4, 0, 1, 8, 1, 8, 1, 14, 1, 1, glyphOf('i'), ...set];
  const header = [1, 0, 10, 10 + 2 * scripts.length, 10 + 2 * (scripts.length + features.length)];
  const font = withBlankGlyphs(barFont(letters + icons), ...Array.from(letters, glyphOf));
  return withTable(font, 'GSUB', tableOfWords([...header, ...scripts, ...features, ...lookups]));
}

export function woffOf(font) {
  const tables = [...tablesOf(font)].map(([tag, table]) => [tag, bytesOfTable(table)]);
  const head = Buffer.alloc(44 + 20 * tables.length);
  head.write('wOFF\0\x01');
  head.writeUInt16BE(tables.length, 12);
  let start = head.length;
  const stored = tables.map(([tag, table], index) => {
    const packed = deflateSync(table).length < table.length ? deflateSync(table) : table;
    head.write(tag, 44 + 20 * index);
    [start, packed.length, table.length].forEach((value, field) =>
      head.writeUInt32BE(value, 48 + 20 * index + 4 * field),
    );
    start += packed.length;
    return packed;
  });
  return Buffer.concat([head, ...stored]);
}
