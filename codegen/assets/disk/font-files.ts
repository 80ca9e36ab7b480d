import { own } from '../../../schema/fields/objects';
import { BUILT_IN_FONTS } from '../../../schema/format/typographies';
import { readDependencyFile } from '../../common/disk/installation';
import { WEIGHT_NAMES } from '../fonts/font-names';
import { subsetFont, type SubsetOptions } from '../fonts/subset-font';

let subsetter: WebAssembly.Module | undefined;

/** Only the default font has italics. */
export function readBuiltInFont(family: string, weight: number, isItalic = false): Uint8Array {
  const weightName = WEIGHT_NAMES[weight / 100 - 1];
  if (!own(BUILT_IN_FONTS, family) || !weightName)
    throw new Error(`there is no built-in font ${family} of weight ${weight}`);
  const folder = family.toLowerCase().replaceAll(' ', '-');
  const style = `${weight}${weightName}${isItalic ? '_Italic' : ''}`;
  return readDependencyFile(`@expo-google-fonts/${folder}/${style}/${family.replaceAll(' ', '')}_${style}.ttf`);
}

export function cutDown(font: Uint8Array, codePoints: Iterable<number>, options?: SubsetOptions): Uint8Array {
  subsetter ??= new WebAssembly.Module(readDependencyFile('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  return subsetFont(subsetter, font, codePoints, options);
}
