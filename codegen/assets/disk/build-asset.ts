import { type Diagnostic, fileError, InputError, messageOf } from '../../../schema/diagnostics/diagnostic';
import { readBytes } from '../../../schema/disk/files';
import { withProgress } from '../../../schema/disk/progress';
import { own } from '../../../schema/fields/objects';
import type { AssetFile } from '../../../schema/format/assets';
import { BUILT_IN_FONTS } from '../../../schema/format/typographies';
import { convertFont } from '../fonts/convert-font';
import { codePointsOf, subsetFont } from '../fonts/subset-font';
import type { AssetPlan } from '../asset-plan';
import { convertVideo } from '../video/convert-video';
import { buildImage } from './build-image';
import { readDependencyFile } from '../../common/disk/installation';

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];

let subsetter: WebAssembly.Module | undefined;

export function readBuiltInFont(family: string, weight: number): Uint8Array {
  const weightName = WEIGHT_NAMES[weight / 100 - 1];
  if (!own(BUILT_IN_FONTS, family) || !weightName)
    throw new Error(`there is no built-in font ${family} of weight ${weight}`);
  const [folder, style] = [family.toLowerCase().replaceAll(' ', '-'), `${weight}${weightName}`];
  return readDependencyFile(`@expo-google-fonts/${folder}/${style}/${family.replaceAll(' ', '')}_${style}.ttf`);
}

function cutDown(font: Uint8Array, codePoints: Iterable<number>): Uint8Array {
  subsetter ??= new WebAssembly.Module(readDependencyFile('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  return subsetFont(subsetter, font, codePoints);
}

/** Turns a failure of `convert` into an error that names the file. */
function blaming({ path }: AssetFile, noun: string, convert: () => Uint8Array): Uint8Array {
  try {
    return convert();
  } catch (thrown) {
    throw new InputError(fileError(`invalid-${noun}`, path, `cannot read this ${noun}: ${messageOf(thrown)}`));
  }
}

function fromSource(
  folder: string,
  source: AssetFile,
  noun: string,
  convert: (file: Uint8Array) => Uint8Array,
): Uint8Array {
  const file = readBytes(folder, source.path);
  return blaming(source, noun, () => convert(file));
}

/** Cuts a font down to the subset that its plan names. Any other asset stays whole. */
export function cutToSubset(asset: AssetPlan, whole: Uint8Array): Uint8Array {
  if (!('subset' in asset) || !asset.subset) return whole;
  const codePoints = codePointsOf(asset.subset);
  const cut = () => cutDown(whole, codePoints);
  return asset.kind === 'font' ? blaming(asset.source, 'font', cut) : cut();
}

/** Makes one file of `generated/assets` for the project in `folder`. Throws an `InputError` if its source is unfit. */
export function buildAsset(folder: string, asset: AssetPlan): Uint8Array {
  switch (asset.kind) {
    case 'image':
      return fromSource(folder, asset.source, 'image', (file) => buildImage(file, asset.conversion));
    case 'font':
      return cutToSubset(
        asset,
        fromSource(folder, asset.source, 'font', (file) => convertFont(file, asset.source.path)),
      );
    case 'builtInFont':
      return cutToSubset(asset, readBuiltInFont(asset.family, asset.weight));
    case 'icons':
      return cutDown(readDependencyFile('@mdi/font/fonts/materialdesignicons-webfont.ttf'), asset.codePoints);
    case 'harfBuzz':
      return readDependencyFile('harfbuzzjs/dist/harfbuzz.wasm');
    case 'video':
      return fromSource(folder, asset.source, 'video', convertVideo);
  }
}

/** Works on each asset, and gives what is wrong with every source that is unfit. */
function faultsOfAssets(assets: readonly AssetPlan[], work: (asset: AssetPlan) => unknown): Diagnostic[] {
  const faults: Diagnostic[] = [];
  for (const asset of withProgress('Converting assets', assets)) {
    try {
      work(asset);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      faults.push(...thrown.diagnostics);
    }
  }
  return faults;
}

/** What is wrong with the project's own images, fonts and videos. */
export function faultsOfSources(
  folder: string,
  assets: readonly AssetPlan[],
  build = (asset: AssetPlan) => buildAsset(folder, asset),
): Diagnostic[] {
  const sources = assets.filter((asset) => 'source' in asset);
  return faultsOfAssets(sources, build);
}

/** Builds all of them, by their files. It throws for every source that is unfit, and not just the first. */
export function buildAssets(
  assets: readonly AssetPlan[],
  build: (asset: AssetPlan) => Uint8Array,
): Map<string, Uint8Array> {
  const built = new Map<string, Uint8Array>();
  const faults = faultsOfAssets(assets, (asset) => built.set(asset.file, build(asset)));
  if (faults.length > 0) throw new InputError(...faults);
  return built;
}
