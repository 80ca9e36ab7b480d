import type { Diagnostic } from '../../../schema/diagnostics/diagnostic';
import { buildAsset, buildAssets, cutToSubset } from '../../assets/disk/build-asset';
import { generate, type GenerateOptions } from '../generate/generate';
import { refuseOwnFolder, writeOutputFolder } from '../generate/output-folder';
import { namedInCode } from '../generate/user-code';
import { withSubsetFonts } from '../../plan/subset-fonts';
import { unusedAssets } from './unused-assets';
import { buildLinuxApp } from './linux';
import { type SizeEntry, sizesOf } from './sizes';
import { buildWebApp } from './web';

export interface BuildOptions extends GenerateOptions {
  readonly target: 'web' | 'linux';
  readonly out: string;
  /** For the web: one HTML file that holds everything. */
  readonly singleFile?: boolean;
  /** Keeps every image and video, and whole fonts. */
  readonly allAssets?: boolean;
}

export interface BuildResult {
  readonly sizes: readonly SizeEntry[];
  /** The asset files of the images and videos that nothing names. */
  readonly leftOut: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Generates a project, and writes an app that can be deployed as it is. */
export async function buildApp(folder: string, options: BuildOptions): Promise<BuildResult> {
  refuseOwnFolder(folder, options.out);
  const { project, plan, assets: whole, diagnostics } = generate(folder, options);
  const unused = options.allAssets ? new Set<string>() : unusedAssets(plan, project, namedInCode(folder));
  const kept = (options.allAssets ? plan : withSubsetFonts(plan, project)).assets.filter(
    ({ file }) => !unused.has(file),
  );
  const assets = buildAssets(kept, (asset) => cutToSubset(asset, whole.get(asset.file) ?? buildAsset(folder, asset)));
  const build = options.target === 'web' ? buildWebApp : buildLinuxApp;
  const built = await build(folder, { plan, assets }, options);
  writeOutputFolder(options.out, built.files);
  return { sizes: sizesOf(built, assets, kept), leftOut: [...unused], diagnostics };
}
