import { BUILT_IN_FONTS, DEFAULT_FONT, FONT_WEIGHTS } from '../../../../schema/format/typographies';
import { characterMapOf } from '../../fonts/character-map';
import { convertOutlineFont, isWoff2 } from '../../fonts/convert-font';
import { describeFont, type FontDescription } from '../../fonts/font-names';
import { SvgFont } from '../../svg/choose-fonts';
import { bytesOfDataUrl, numbersIn } from '../../svg/css-values';
import type { Stylesheets } from '../../svg/stylesheets';
import { readBuiltInFont } from '../font-files';
import { unpackWoff2 } from './woff2';

const BUILT_IN = Object.keys(BUILT_IN_FONTS).flatMap((family) =>
  (family === DEFAULT_FONT ? [false, true] : [false]).flatMap((isItalic) =>
    FONT_WEIGHTS.map((weight) => {
      const description = {
        families: [family],
        styleNames: [],
        weights: [weight, weight] as const,
        isItalic,
        isVariable: false,
      };
      return new SvgFont(description, () => readBuiltInFont(family, weight, isItalic));
    }),
  ),
);

/** None for a file that is unfit: text that asks for it then gets a warning that the font is not there. */
async function fontsIn(read: () => Uint8Array | undefined, stated: Partial<FontDescription> = {}): Promise<SvgFont[]> {
  try {
    const given = read();
    if (!given) return [];
    const file = convertOutlineFont(isWoff2(given) ? await unpackWoff2(given) : given);
    return characterMapOf(file).size > 0 ? [new SvgFont({ ...describeFont(file), ...stated }, () => file)] : [];
  } catch {
    return [];
  }
}

function embeddedFont(face: ReadonlyMap<string, string>): Promise<SvgFont[]> {
  const address = /url\(\s*["']?(data:[^"')]*)/.exec(face.get('src') ?? '')?.[1];
  const [least = 400, most] = numbersIn(face.get('font-weight')?.replace('bold', '700'));
  return fontsIn(() => bytesOfDataUrl(address ?? ''), {
    families: [face.get('font-family')?.replace(/["']/g, '') ?? ''],
    isItalic: /italic|oblique/.test(face.get('font-style') ?? ''),
    weights: [least, most ?? least],
  });
}

/** Those within the drawing, the project's, and the built-in ones. Never the system's, which differ between machines. */
export async function fontsForSvg(faces: Stylesheets['fontFaces'], files: readonly Uint8Array[]): Promise<SvgFont[]> {
  const fonts: SvgFont[] = [];
  for (const face of faces) fonts.push(...(await embeddedFont(face)));
  for (const file of files) fonts.push(...(await fontsIn(() => file)));
  return [...fonts, ...BUILT_IN];
}
