import { RAW_GB2312_FONT } from '../../../schema/format/typographies';
import { ignoreWarnings, type Warn } from '../omissions';
import { refuseStandIn } from '../stand-ins';
import { unicodeEncodingOf } from '../text-encoding';
import { encodeBitmapFont } from './bitmap-font-file';
import { withUnicodeMap } from './character-map';
import { checkFont } from './check-font';
import { tablesOf, tagAt } from './font-tables';
import { withModernKerning } from './legacy-kerning';
import { readBdf } from './read-bdf';
import { readHzk } from './read-hzk';
import { unpackWoff } from './woff';

const COLOR_TABLES = ['COLR', 'SVG ', 'sbix', 'CBDT'];

export const isWoff2 = (file: Uint8Array): boolean => tagAt(file, 0) === 'wOF2';

/** A TrueType, OpenType or WOFF font, as the plain font that our builds of HarfBuzz read all of. */
export function convertOutlineFont(given: Uint8Array, warn = ignoreWarnings): Uint8Array {
  const file = tagAt(given, 0) === 'wOFF' ? unpackWoff(given) : given;
  checkFont(file);
  const tables = tablesOf(file);
  if (COLOR_TABLES.some((tag) => tables.has(tag))) {
    warn(
      'its colour glyphs are drawn as plain outlines, and those that have none count as missing; ' +
        'use a font of one colour, or images',
    );
  }
  return withModernKerning(withUnicodeMap(file));
}

/** The file that the engine loads for a font of the project, of any kind but WOFF2. Throws if the font is unfit. */
export function convertFont(file: Uint8Array, path: string, warn: Warn = ignoreWarnings): Uint8Array {
  refuseStandIn(file);
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (RAW_GB2312_FONT.test(name)) return encodeBitmapFont(readHzk(file, name));
  if (!/\.bdf$/i.test(name)) return convertOutlineFont(file, warn);
  const source = new TextDecoder(unicodeEncodingOf(file)).decode(file);
  if (!/^\s*STARTFONT/m.test(source.slice(0, 4096)))
    throw new Error('it is not a BDF font, which starts with STARTFONT');
  return encodeBitmapFont(readBdf(source, warn));
}
