import { framesInFile } from '../../../runtime/graphics/bitmap-file';
import { type Diagnostic, fileError, InputError, messageOf } from '../../../schema/diagnostics/diagnostic';
import { readBytes } from '../../../schema/disk/files';
import { withProgress } from '../../../schema/disk/progress';
import type { AssetFile } from '../../../schema/format/assets';
import type { Project } from '../../../schema/format/project';
import { codePointsOf } from '../fonts/subset-font';
import type { AssetPlan } from '../asset-plan';
import { convertVideo } from '../video/convert-video';
import type { Warn } from '../omissions';
import { stillAnimationWarning, withoutPlayedAnimations } from '../still-animations';
import { buildFont } from './build-font';
import { buildImage } from './build-image';
import { cutDown, readBuiltInFont } from './font-files';
import { readDependencyFile } from '../../common/disk/installation';

export { readBuiltInFont };

/** Turns a failure of `convert` into an error that names the file. */
function blaming({ path }: AssetFile, noun: string, convert: () => Uint8Array): Uint8Array {
  try {
    return convert();
  } catch (thrown) {
    throw new InputError(fileError(`invalid-${noun}`, path, `cannot read this ${noun}: ${messageOf(thrown)}`));
  }
}

/** Cuts a font down to the subset that its plan names. Any other asset stays whole. */
export function cutToSubset(asset: AssetPlan, whole: Uint8Array): Uint8Array {
  if (!('subset' in asset) || !asset.subset) return whole;
  const { subset } = asset;
  const cut = () => cutDown(whole, codePointsOf(subset), subset);
  return asset.kind === 'font' ? blaming(asset.source, 'font', cut) : cut();
}

/** A font that cannot be read is reported where a typography uses it, and not for every SVG file with text. */
function readableFonts(folder: string, fonts: readonly AssetFile[] = []): Uint8Array[] {
  return fonts.flatMap(({ path }) => {
    try {
      return [readBytes(folder, path)];
    } catch {
      return [];
    }
  });
}

/**
 * Makes one file of `generated/assets` for the project in `folder`. Throws an `InputError` if its source is unfit,
 * and gives `report` a warning for whatever it leaves out.
 */
export function buildAsset(folder: string, asset: AssetPlan, report?: (warning: Diagnostic) => void): Uint8Array {
  const fromSource = (source: AssetFile, convert: (file: Uint8Array, warn: Warn) => Uint8Array) => {
    const file = readBytes(folder, source.path);
    const warn: Warn = (message, line = 1) =>
      report?.({ severity: 'warning', code: `incomplete-${asset.kind}`, message, file: source.path, line, column: 1 });
    return blaming(source, asset.kind, () => convert(file, warn));
  };
  switch (asset.kind) {
    case 'image': {
      const fonts = () => readableFonts(folder, asset.fonts);
      const built = fromSource(asset.source, (file, warn) => buildImage(file, asset.conversion, warn, fonts));
      if (framesInFile(built).length > 1) report?.(stillAnimationWarning(asset.source));
      return built;
    }
    case 'font':
      return cutToSubset(
        asset,
        fromSource(asset.source, (file, warn) => buildFont(file, asset.source.path, warn)),
      );
    case 'builtInFont':
      return cutToSubset(asset, readBuiltInFont(asset.family, asset.weight));
    case 'icons':
      return cutDown(readDependencyFile('@mdi/font/fonts/materialdesignicons-webfont.ttf'), asset.codePoints);
    case 'harfBuzz':
      return readDependencyFile('harfbuzzjs/dist/harfbuzz.wasm');
    case 'video':
      return fromSource(asset.source, convertVideo);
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

/** The same, and a warning for whatever is left out of the other files. */
export function checkSources(folder: string, assets: readonly AssetPlan[], project: Project): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const errors = faultsOfSources(folder, assets, (asset) =>
    buildAsset(folder, asset, (warning) => warnings.push(warning)),
  );
  return [...errors, ...withoutPlayedAnimations(warnings, project)];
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
