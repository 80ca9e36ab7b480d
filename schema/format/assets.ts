export const IMAGES_FOLDER = 'assets/images';
export const FONTS_FOLDER = 'assets/fonts';
export const VIDEOS_FOLDER = 'assets/videos';

export interface AssetFile {
  /** From the project's folder, with forward slashes. */
  path: string;
  /** Changes whenever the content may have. It is for caches and is never saved. */
  revision: string;
}

export interface AssetIndex {
  /** By path below `assets/images` without the extension: `icons/logo`. */
  images: Record<string, AssetFile>;
  /** By path below `assets/fonts`, with the extension: `Lato.ttf`. */
  fonts: Record<string, AssetFile>;
  /** By path below `assets/videos` without the extension: `intro`. */
  videos: Record<string, AssetFile>;
  /** Images and videos that another file with the same id hides. */
  shadowed: { path: string; by: string }[];
}

const IMAGE = /^assets\/images\/(.+)\.(?:png|jpe?g|bmp|p[bgpna]m|svg)$/i;
const VIDEO = /^assets\/videos\/(.+)\.(?:avi|mjpe?g)$/i;
const FONT = /^assets\/fonts\/(.+\.(?:ttf|otf|ttc|bdf|[hd]zk)|(?:.+\/)?hzk[^/.]*(?:\.bin|\.dat)?)$/i;

/** Ids are in normal form C, whichever form the file system hands back. */
export function imageIdOf(path: string): string | undefined {
  return IMAGE.exec(path)?.[1]?.normalize();
}

export function indexAssets(files: readonly AssetFile[]): AssetIndex {
  const images = new Map<string, AssetFile>();
  const fonts = new Map<string, AssetFile>();
  const videos = new Map<string, AssetFile>();
  const shadowed: AssetIndex['shadowed'] = [];
  for (const file of files) {
    const [image, font] = [imageIdOf(file.path), FONT.exec(file.path)?.[1]?.normalize()];
    if (font !== undefined) fonts.set(font, file);
    const [id, byId] = image === undefined ? [VIDEO.exec(file.path)?.[1]?.normalize(), videos] : [image, images];
    if (id === undefined || id === '__proto__') continue;
    const first = byId.get(id);
    if (first) shadowed.push({ path: file.path, by: first.path });
    else byId.set(id, file);
  }
  return {
    images: Object.fromEntries(images),
    fonts: Object.fromEntries(fonts),
    videos: Object.fromEntries(videos),
    shadowed,
  };
}
