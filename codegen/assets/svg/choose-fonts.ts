import { DEFAULT_FONT } from '../../../schema/format/typographies';
import { characterMapOf } from '../fonts/character-map';
import { type FontDescription, WEIGHT_NAMES } from '../fonts/font-names';

/** A font that the text of a drawing can be set in. */
export class SvgFont {
  private bytes: Uint8Array | undefined;
  private characters: ReadonlyMap<number, number> | undefined;

  constructor(
    readonly description: FontDescription,
    private readonly read: () => Uint8Array,
  ) {}

  get file(): Uint8Array {
    return (this.bytes ??= this.read());
  }

  has(character: string): boolean {
    return (this.characters ??= characterMapOf(this.file)).has(character.codePointAt(0) ?? 0);
  }
}

export interface FontStyle {
  readonly weight: number;
  readonly isItalic: boolean;
}

/** A font, and the style that was asked of it. */
export interface FontChoice extends FontStyle {
  readonly font: SvgFont;
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

const STYLE_SUFFIX = new RegExp(`^(.+?)(${WEIGHT_NAMES.map(keyOf).join('|')})?(italic)?$`);

/** The weight that a font has nearest to the wanted one. */
export function weightOf({ font, weight }: FontChoice): number {
  const [least, most] = font.description.weights;
  return Math.min(Math.max(weight, least), most);
}

/** As in CSS: the slant counts most, and then the weight, where light text looks among lighter fonts first. */
function distanceOf(choice: FontChoice): number {
  const offset = weightOf(choice) - choice.weight;
  const isWrongWay =
    choice.weight > 500 ? offset < 0 : offset > 0 && weightOf(choice) > (choice.weight >= 400 ? 500 : 0);
  return (choice.font.description.isItalic === choice.isItalic ? 0 : 1e4) + (isWrongWay ? 1e3 : 0) + Math.abs(offset);
}

/** The best first. Of two that are as good, the earlier stays ahead. */
export function byFit(fonts: readonly SvgFont[], style: FontStyle): FontChoice[] {
  return fonts.map((font) => ({ ...style, font })).sort((a, b) => distanceOf(a) - distanceOf(b));
}

/** The fonts that a name in `font-family` means, the best first. Illustrator and Sketch name a style, as `Lato-Bold`. */
export function fontsNamed(name: string, fonts: readonly SvgFont[], style: FontStyle): FontChoice[] {
  const key = keyOf(name);
  const inFamily = (family: string) =>
    fonts.filter(({ description }) => description.families.some((each) => keyOf(each) === family));
  if (inFamily(key).length > 0) return byFit(inFamily(key), style);
  const exact = fonts.find(({ description }) => description.styleNames.some((each) => keyOf(each) === key));
  if (exact) return [{ font: exact, weight: exact.description.weights[0], isItalic: exact.description.isItalic }];
  const [, family = '', weightName, italic] = STYLE_SUFFIX.exec(key) ?? [];
  const weight = weightName ? 100 * (WEIGHT_NAMES.map(keyOf).indexOf(weightName) + 1) : style.weight;
  return byFit(inFamily(family), { weight, isItalic: style.isItalic || italic !== undefined });
}

/** For characters that the named fonts lack: the default font, and then any other. */
export function fallbacksFor(fonts: readonly SvgFont[], style: FontStyle): FontChoice[] {
  return [...fontsNamed(DEFAULT_FONT, fonts, style).slice(0, 1), ...byFit(fonts, style)];
}
