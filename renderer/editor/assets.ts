import { planImages } from '../../codegen/plan/pictures';
import { decodeBitmap, framesInFile } from '../../runtime/graphics/bitmap-file';
import type { Point, Rect, Size } from '../../runtime/graphics/rect';
import { placesOf, sizeOf } from '../../schema/edits/design';
import { add } from '../../schema/edits/definitions';
import { addFromPreset } from '../../schema/edits/widgets';
import { ASSET_EXTENSIONS, type AssetFile, type AssetIndex } from '../../schema/format/assets';
import { unusedName } from '../../schema/fields/names';
import { call, fetchAsset, toUpload } from '../host/client';
import { notify, withProgress } from '../ui/notices';
import type { Editor } from './editor';

export const ASSET_KINDS = ['image', 'font', 'video'] as const;
export type AssetKind = (typeof ASSET_KINDS)[number];

/** For a file chooser. */
export const acceptedFiles = (kinds: readonly AssetKind[] = ASSET_KINDS): string =>
  kinds.flatMap((kind) => ASSET_EXTENSIONS[kind].map((extension) => `.${extension}`)).join();

export interface Asset {
  readonly kind: AssetKind;
  readonly id: string;
  readonly file: AssetFile;
}

export function assetsIn(index: AssetIndex): Asset[] {
  return ASSET_KINDS.flatMap((kind) => Object.entries(index[`${kind}s`]).map(([id, file]) => ({ kind, id, file })));
}

export function assetIdOf(index: AssetIndex, path: string): Asset | undefined {
  return assetsIn(index).find(({ file }) => file.path === path);
}

/** Copies files into the project. Gives an asset for each, or none if one is refused. */
export async function addAssetFiles(editor: Editor, files: readonly File[]): Promise<Asset[]> {
  if (files.length === 0) return [];
  const added = await withProgress('Adding files', async () =>
    call('addAssets', { folder: editor.folder, files: await Promise.all(files.map(toUpload)) }),
  );
  if (!added) return [];
  editor.setAssets(added.assets);
  for (const [index, { name }] of files.entries()) {
    const given = added.paths[index]?.split('/').at(-1);
    if (given !== name) notify({ message: `${name} was added as ${String(given)}, since its name is taken.` });
  }
  return added.paths.flatMap((path) => assetIdOf(added.assets, path) ?? []);
}

interface ImageFacts extends Size {
  readonly isAnimated: boolean;
}

/** From the converted file, since a browser reads other formats than the engine, and tells nothing of frames. */
async function factsOf({ folder, state }: Editor, { id, file }: Asset): Promise<ImageFacts> {
  const { settings, assets } = state.project;
  const [asset] = planImages({ [id]: file }, settings.display, settings.images, assets.fonts).assets;
  // The canvas reports a file that cannot be read.
  const converted = asset && (await fetchAsset(folder, asset).catch(() => undefined));
  const [first, second] = converted ? framesInFile(converted) : [];
  if (!first) return { width: 96, height: 96, isAnimated: false };
  const bitmap = decodeBitmap(first.file);
  const { width, height } = bitmap;
  bitmap.dispose();
  return { width, height, isAnimated: second !== undefined };
}

/** Around `middle` as far as it then stays inside `room`, and scaled down if it is larger than that. */
function placeWithin(room: Size, size: Size, middle: Point): Rect {
  const scale = Math.min(room.width / size.width, room.height / size.height, 1);
  const width = Math.max(Math.round(size.width * scale), 1);
  const height = Math.max(Math.round(size.height * scale), 1);
  const x = Math.max(Math.min(Math.round(middle.x - width / 2), room.width - width), 0);
  const y = Math.max(Math.min(Math.round(middle.y - height / 2), room.height - height), 0);
  return { x, y, width, height };
}

function addImage(editor: Editor, id: string, name: string, size: ImageFacts, middle: Point): void {
  const { x, y, width, height } = placeWithin(sizeOf(editor.state.project, editor.state.designPath), size, middle);
  const isScaled = width < size.width || height < size.height;
  const properties = {
    name,
    ...(size.isAnimated ? { frames: [id] } : { image: id }),
    ...(isScaled && { fit: 'contain' }),
  };
  const type = size.isAnimated ? 'AnimatedImage' : 'Image';
  const preset = { label: 'Image', icon: '', width, height, properties };
  if (editor.add((project, designPath) => addFromPreset(project, designPath, type, preset, { x, y })) && isScaled)
    notify({
      message: `${id} has ${size.width} × ${size.height} pixels, and is scaled down to fit. A smaller file would need less memory.`,
    });
}

/** Files dropped on the canvas: an image becomes a widget there, and a font a typography. */
export async function dropFiles(editor: Editor, files: readonly File[], at: Point): Promise<void> {
  for (const [index, { kind, id, file }] of (await addAssetFiles(editor, files)).entries()) {
    const stem = file.path.replace(/^.*\/|\.[^.]*$/g, '');
    if (kind === 'font') {
      const name = unusedName(stem, Object.keys(editor.state.project.typographies));
      if (editor.apply(add('typography', name, { font: id, size: 16 })))
        notify({ message: `Added the font, and the typography ${name} that uses it.` });
    } else if (kind === 'image') {
      const size = await factsOf(editor, { kind, id, file });
      const name = unusedName(stem.trim().replace(/^\$+/, '') || 'image', placesOf(editor.content).keys());
      addImage(editor, id, name, size, { x: at.x + index * 12, y: at.y + index * 12 });
    }
  }
}
