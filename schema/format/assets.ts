export const IMAGES_FOLDER = 'assets/images';
export const FONTS_FOLDER = 'assets/fonts';
export const VIDEOS_FOLDER = 'assets/videos';
export const ASSET_FOLDERS = { image: IMAGES_FOLDER, font: FONTS_FOLDER, video: VIDEOS_FOLDER } as const;

const FIRST_IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'svg', 'bmp', 'pbm', 'pgm', 'ppm', 'pnm', 'pam'];
/** The first release passed these over, so they never take an id from a file that it read. */
const LATER_IMAGE_EXTENSIONS = ['webp', 'gif', 'jfif', 'jpe', 'svgz'];
const OUTLINE_FONT_EXTENSIONS = ['ttf', 'otf', 'ttc', 'woff', 'woff2'];

export const ASSET_EXTENSIONS: Readonly<Record<keyof typeof ASSET_FOLDERS, readonly string[]>> = {
  image: [...FIRST_IMAGE_EXTENSIONS, ...LATER_IMAGE_EXTENSIONS],
  font: [...OUTLINE_FONT_EXTENSIONS, 'bdf', 'hzk', 'dzk'],
  video: ['avi', 'mjpeg', 'mjpg'],
};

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
  /** The paths of the files that are no asset, and lie beside none of the same name that may have been made of them. */
  unread?: string[];
}

const anyOf = (kind: keyof typeof ASSET_FOLDERS): string => `(?:${ASSET_EXTENSIONS[kind].join('|')})`;
const IMAGE = new RegExp(`^${IMAGES_FOLDER}/(.+)\\.${anyOf('image')}$`, 'i');
const VIDEO = new RegExp(`^${VIDEOS_FOLDER}/(.+)\\.${anyOf('video')}$`, 'i');
const FONT = new RegExp(`^${FONTS_FOLDER}/(.+\\.${anyOf('font')}|(?:.+/)?hzk[^/.]*(?:\\.bin|\\.dat)?)$`, 'i');

/** In lower case, and empty where there is none. */
export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

export const withoutExtension = (path: string): string => path.replace(/\.[^./]+$/, '');

export const isSvgFile = (path: string): boolean => /\.svgz?$/i.test(path);

export const isOutlineFontFile = (path: string): boolean => OUTLINE_FONT_EXTENSIONS.includes(extensionOf(path));

/** Ids are in normal form C, whichever form the file system hands back. */
export function imageIdOf(path: string): string | undefined {
  return IMAGE.exec(path)?.[1]?.normalize();
}

export function indexAssets(files: readonly AssetFile[]): AssetIndex {
  const images = new Map<string, AssetFile>();
  const fonts = new Map<string, AssetFile>();
  const videos = new Map<string, AssetFile>();
  const shadowed: AssetIndex['shadowed'] = [];
  const others: string[] = [];
  /** The first asset of each name, in lower case since the files made of two would be one on Windows and macOS. */
  const byName = new Map<string, AssetFile>();
  const nameOf = (path: string) => withoutExtension(path).normalize().toLowerCase();
  const isLater = ({ path }: AssetFile) => LATER_IMAGE_EXTENSIONS.includes(extensionOf(path));

  for (const file of [...files.filter((each) => !isLater(each)), ...files.filter(isLater)]) {
    const { path } = file;
    const image = imageIdOf(path);
    const font = FONT.exec(path)?.[1]?.normalize();
    const id = image ?? font ?? VIDEO.exec(path)?.[1]?.normalize();
    if (id === undefined) others.push(path);
    if (id === undefined || id === '__proto__') continue;
    const byId = image === undefined ? videos : images;
    const first = isLater(file) ? byName.get(nameOf(path)) : byId.get(id);
    if (font !== undefined) fonts.set(font, file);
    else if (first) shadowed.push({ path, by: first.path });
    else byId.set(id, file);
    if (!byName.has(nameOf(path))) byName.set(nameOf(path), file);
  }
  const unread = others.filter((path) => !byName.has(nameOf(path)));
  return {
    images: Object.fromEntries(images),
    fonts: Object.fromEntries(fonts),
    videos: Object.fromEntries(videos),
    shadowed,
    ...(unread.length > 0 && { unread }),
  };
}
