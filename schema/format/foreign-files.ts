import { ASSET_EXTENSIONS, ASSET_FOLDERS, extensionOf } from './assets';

const TO_VIDEO = 'convert it with `ffmpeg -i INPUT -an -c:v mjpeg -q:v 5 OUTPUT.avi`';
const TO_TTF = 'convert it to TTF or BDF, for example with FontForge';

/** Extensions, what they are, and how to get a file that is read. */
const FOREIGN: readonly (readonly [string, string, string])[] = [
  ['avif', 'an AVIF image', 'save it as PNG or JPEG'],
  ['heic heif', 'a HEIF image', 'save it as PNG or JPEG'],
  ['jxl', 'a JPEG XL image', 'save it as PNG or JPEG'],
  ['jp2 j2k jpf jpx', 'a JPEG 2000 image', 'save it as PNG or JPEG'],
  ['tif tiff', 'a TIFF image', 'save it as PNG'],
  ['ico icns cur', 'an icon file', 'save one of its sizes as PNG'],
  ['tga pcx dds exr hdr qoi xbm xpm dib', 'an image of a rare format', 'save it as PNG'],
  ['apng', 'an animated PNG', 'export it as WebP or GIF'],
  ['lottie', 'a Lottie animation', 'export it as WebP or GIF'],
  ['psd psb', 'a Photoshop document', 'export it as PNG'],
  ['xcf kra ase aseprite', "a paint program's document", 'export it as PNG'],
  ['ai', 'an Illustrator document', 'export it as SVG'],
  ['fig sketch xd afdesign cdr drawio', "a design tool's document", 'export it as SVG or PNG'],
  ['pdf eps ps', 'a PDF or PostScript file', 'export it as SVG, for example with Inkscape'],
  ['emf wmf', 'a Windows metafile', 'export it as SVG, for example with Inkscape'],
  ['eot', 'an Embedded OpenType font', 'use the TTF, WOFF or WOFF2 file of the same font'],
  ['pcf', 'a PCF font', 'convert it with `pcf2bdf`'],
  ['pfb pfa', 'a Type 1 font', TO_TTF],
  ['fon fnt dfont otb psf sfd', 'a font of a rare format', TO_TTF],
  ['otc', 'a font collection', 'rename it to end in `.ttc`'],
  ['c h cpp vlw', 'made for another graphics library', 'use the font or image that it was made from'],
  ['mp4 m4v mov webm mkv mpg mpeg wmv ogv flv', 'a video that is not Motion JPEG', TO_VIDEO],
  ['zip 7z rar gz tar', 'an archive', 'unpack it'],
];

const FORMATS_READ =
  'images (PNG, JPEG, WebP, GIF, SVG, BMP, PNM), fonts (TTF, OTF, WOFF, WOFF2, BDF) and videos (AVI, MJPEG)';

/** What comes with fonts and pictures, and nobody expects to be drawn: licences, notes, data and backups. */
const COMPANION =
  /^(txt|md|rtf|html?|s?css|less|js|json|xml|ya?ml|csv|pb|map|url|license|xmp|bak|orig|tmp|part|crdownload|.*~|)$/;

/** Why a file is not read, and what to do, as the end of a sentence about it. */
export function whyNotRead(path: string): string {
  const extension = extensionOf(path);
  const kind = (['image', 'font', 'video'] as const).find((each) => ASSET_EXTENSIONS[each].includes(extension));
  if (kind) return `it is in the wrong folder; move it to ${ASSET_FOLDERS[kind]}/`;
  const [, what, advice = ''] = FOREIGN.find(([extensions]) => extensions.split(' ').includes(extension)) ?? [];
  return what ? `it is ${what}; ${advice}` : `only ${FORMATS_READ} are read; convert it to one of those`;
}

export const isCompanionFile = (path: string): boolean => COMPANION.test(extensionOf(path));
