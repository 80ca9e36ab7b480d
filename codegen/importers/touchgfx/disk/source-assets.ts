import { hasPngSignature } from 'fast-png';
import type { Size } from '../../../../runtime/graphics/rect';
import { Font } from '../../../../runtime/text/font';
import { HarfBuzz } from '../../../../runtime/text/harfbuzz';
import { InputError, messageOf } from '../../../../schema/diagnostics/diagnostic';
import { withProgress } from '../../../../schema/disk/progress';
import { FONTS_FOLDER, IMAGES_FOLDER, imageIdOf, VIDEOS_FOLDER } from '../../../../schema/format/assets';
import { DEFAULT_FONT } from '../../../../schema/format/typographies';
import type { SourceAssets, Unfit } from '../assets/source-files';
import { convertFont } from '../../../assets/fonts/convert-font';
import { readBuiltInFont } from '../../../assets/disk/build-asset';
import { readImage as decodeImage } from '../../../assets/disk/build-image';
import { readDependencyFile } from '../../../common/disk/installation';
import { convertVideo } from '../../../assets/video/convert-video';
import { kerningScaleOf } from '../kerning';
import { inkMeasurer } from '../measure-ink';
import type { SourceFolder } from './source-folder';

const REGULAR = 400;
const PNG_HEADER = 24;

export interface ReadableAssets extends SourceAssets {
  /** Without a path, the default font. */
  openFont(path: string | undefined): Font;
  readImage(path: string): Uint8Array;
  readFont(path: string): Uint8Array;
  readVideo(path: string): Uint8Array;
}

function orFault<Result>(work: () => Result): Result | Unfit {
  try {
    return work();
  } catch (thrown) {
    return { fault: (thrown instanceof InputError ? thrown.diagnostics[0]?.message : undefined) ?? messageOf(thrown) };
  }
}

function faultOf(check: () => unknown): string | undefined {
  return orFault(() => {
    check();
    return { fault: undefined };
  }).fault;
}

function sizeOfImage(file: Uint8Array, thorough: boolean): Size {
  if (!thorough && hasPngSignature(file) && file.length >= PNG_HEADER) {
    const header = new DataView(file.buffer, file.byteOffset, file.length);
    return { width: header.getUint32(16), height: header.getUint32(20) };
  }
  const { width, height } = decodeImage(file);
  return { width, height };
}

/** Looks at the assets of a TouchGFX project. Unless it is `thorough`, it takes PNG files and videos on trust. */
export async function readAssets(folder: SourceFolder, thorough: boolean): Promise<ReadableAssets> {
  const images = [...folder.list(IMAGES_FOLDER, /./)].filter(([path]) => imageIdOf(`${IMAGES_FOLDER}/${path}`));
  const imageFiles = new Map(images);
  const fontFiles = folder.list(FONTS_FOLDER, /\.(ttf|otf|ttc|bdf)$/i);
  const readImage = (path: string) => folder.read(imageFiles.get(path) ?? path);
  const readFont = (path: string) => folder.read(fontFiles.get(path) ?? path);
  const videoFiles = folder.list(VIDEOS_FOLDER, /\.avi$/i);
  const readVideo = (path: string) => folder.read(videoFiles.get(path) ?? path);
  const checkVideo = (file: Uint8Array) => thorough && convertVideo(file);
  const harfBuzz = await HarfBuzz.load(readDependencyFile('harfbuzzjs/dist/harfbuzz.wasm'));
  const fonts = new Map<string | undefined, Font>();
  const bytesOf = (path: string | undefined) =>
    path === undefined ? readBuiltInFont(DEFAULT_FONT, REGULAR) : convertFont(readFont(path), path);
  const openFont = (path: string | undefined) => {
    const font = fonts.get(path) ?? new Font(harfBuzz, bytesOf(path));
    fonts.set(path, font);
    return font;
  };
  const measurers = new Map<string | undefined, ReturnType<typeof inkMeasurer>>();
  return {
    images: new Map(
      Array.from(withProgress('Reading images', images), ([path]) => [
        path,
        orFault(() => sizeOfImage(readImage(path), thorough)),
      ]),
    ),
    fonts: [...fontFiles.keys()],
    videos: new Map([...videoFiles.keys()].map((path) => [path, faultOf(() => checkVideo(readVideo(path)))])),
    fontFault: (path) => faultOf(() => openFont(path)),
    kerningScale: (path, size) => (/\.bdf$/i.test(path) ? 1 : kerningScaleOf(readFont(path), size)),
    measure(path, size, characters) {
      const measure = measurers.get(path) ?? inkMeasurer(openFont(path));
      measurers.set(path, measure);
      return measure(size, characters);
    },
    openFont,
    readImage,
    readFont,
    readVideo,
  };
}
