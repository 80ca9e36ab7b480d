import { RAW_GB2312_FONT } from '../../../schema/format/typographies';
import { encodeBitmapFont } from './bitmap-font-file';
import { checkFont } from './check-font';
import { withModernKerning } from './legacy-kerning';
import { readBdf } from './read-bdf';
import { readHzk } from './read-hzk';
import { refuseStandIn } from '../stand-ins';
import { unicodeEncodingOf } from '../text-encoding';

/** The file that the engine loads for a font of the project. Throws if the font is unfit. */
export function convertFont(file: Uint8Array, path: string): Uint8Array {
  refuseStandIn(file);
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (RAW_GB2312_FONT.test(name)) return encodeBitmapFont(readHzk(file, name));
  if (!/\.bdf$/i.test(name)) {
    checkFont(file);
    return withModernKerning(file);
  }
  const source = new TextDecoder(unicodeEncodingOf(file)).decode(file);
  if (!/^\s*STARTFONT/m.test(source.slice(0, 4096)))
    throw new Error('it is not a BDF font, which starts with STARTFONT');
  return encodeBitmapFont(readBdf(source));
}
