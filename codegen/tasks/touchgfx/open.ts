import { type Diagnostic, fileError, InputError } from '../../../schema/diagnostics/diagnostic';
import {
  type AssetFile,
  type AssetIndex,
  FONTS_FOLDER,
  IMAGES_FOLDER,
  indexAssets,
  VIDEOS_FOLDER,
} from '../../../schema/format/assets';
import type { AssetPlan } from '../../assets/asset-plan';
import { buildAsset } from '../../assets/disk/build-asset';
import { buildImage } from '../../assets/disk/build-image';
import { convertFolder, type ConvertedFolder } from '../../importers/touchgfx/disk/convert-folder';
import { SourceFolder } from '../../importers/touchgfx/disk/source-folder';
import { placeholderPng } from '../../importers/touchgfx/placeholder';
import { pathWithin } from '../generate/output-folder';

/** A TouchGFX project, converted in memory. The assets of its `project` are the original's files. */
export interface OpenedTouchGfx extends ConvertedFolder {
  readonly source: SourceFolder;
  readonly build: (asset: AssetPlan, report?: (warning: Diagnostic) => void) => Uint8Array;
}

/** Knows each asset by the id that an import would give it, and finds it where the original has it. */
function indexInPlace(source: SourceFolder, { images, fonts, videos }: ConvertedFolder): AssetIndex {
  const below = (subfolder: string, files: Iterable<readonly [string, string]>) =>
    Array.from(files, ([path, newPath]) => [newPath, source.pathOf(subfolder, path)] as const);
  const present = images.flatMap(({ source: path, path: newPath }) =>
    path === undefined ? [] : [[path, newPath] as const],
  );
  const originals = new Map([
    ...below(IMAGES_FOLDER, present),
    ...below(FONTS_FOLDER, fonts),
    ...below(VIDEOS_FOLDER, videos),
  ]);
  const paths = [...images.map(({ path }) => path), ...fonts.values(), ...videos.values()];
  const index = indexAssets(paths.map((path) => ({ path, revision: '' })));
  const moved = (files: Record<string, AssetFile>) =>
    Object.fromEntries(
      Object.entries(files).map(([id, { path }]) => [id, { path: originals.get(path) ?? path, revision: '' }]),
    );
  return { ...index, images: moved(index.images), fonts: moved(index.fonts), videos: moved(index.videos) };
}

/** `file` is the `.touchgfx` file or its folder. Nothing is written. Throws an `InputError` if it cannot be read. */
export async function openTouchGfx(file: string): Promise<OpenedTouchGfx> {
  const source = new SourceFolder(file);
  const converted = await convertFolder(source, false);
  const assets = indexInPlace(source, converted);
  const missing = converted.images.filter((image) => image.source === undefined);
  const placeholders = new Map(missing.map((image) => [image.path, image]));
  const build: OpenedTouchGfx['build'] = (asset, report) => {
    const placeholder = asset.kind === 'image' && placeholders.get(asset.source.path);
    return placeholder
      ? buildImage(placeholderPng(placeholder), asset.conversion)
      : buildAsset(source.path, asset, report);
  };
  return { ...converted, project: { ...converted.project, assets }, source, build };
}

const TOUCHGFX_FILES = /^(assets|generated|gui|config|simulator|target)([\\/]|$)|^[^\\/]*\.(touchgfx|config)$/i;

/** Refuses to write output where it could replace a file of the original, or be compiled into its firmware. */
export function refuseOriginalsFiles({ source }: OpenedTouchGfx, out: string): void {
  if (!TOUCHGFX_FILES.test(pathWithin(source.path, out))) return;
  const message = "this lies among the TouchGFX project's own files, which are only read; choose another place";
  throw new InputError(fileError('folder-in-use', out, message));
}
