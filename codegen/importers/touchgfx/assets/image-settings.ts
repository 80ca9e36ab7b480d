import { quoted } from '../../../../schema/diagnostics/suggest';
import type { PixelFormat } from '../../../../schema/format/display';
import type { Settings } from '../../../../schema/format/settings';
import type { SourceNode } from '../source/source-node';
import type { Images } from './images';

type ImageSettings = NonNullable<Settings['images']>;

const FORMATS = {
  RGB565: 'rgb565',
  RGB888: 'rgb888',
  ARGB8888: 'argb8888',
  L8_RGB565: 'l8',
  L8_RGB888: 'l8',
  L8_ARGB8888: 'l8',
  BW: 'bw',
  BW_RLE: 'rle1',
  GRAY2: 'gray2',
  GRAY4: 'gray4',
  ARGB2222: 'argb2222',
  ABGR2222: 'abgr2222',
  RGBA2222: 'rgba2222',
  BGRA2222: 'bgra2222',
} as const;

/** The last is Stucki's, which differs little from Jarvis's. */
const DITHERS = { 0: 'none', 1: 'floydSteinberg', 2: 'jarvis', 3: 'jarvis' } as const;

/** Where and how an image lies in flash memory, and detail that does not show. */
const STORAGE = ['section', 'extra_section', 'l8_compression', 'rgb_compression', 'layout_rotation', 'alpha_dither'];

/** Converts `application.config`. Projects before 4.12 have none, and are dithered as later ones are at first. */
export function convertImageSettings(
  config: SourceNode | undefined,
  images: Images,
  display: PixelFormat | undefined,
): ImageSettings {
  // It is all about how texts are stored.
  config?.ignore('text_configuration');
  const node = config?.child('image_configuration');
  node?.ignore(...STORAGE);
  const [opaque, transparent] = ['opaque_image_format', 'nonopaque_image_format'].map((key) =>
    node?.choice(key, FORMATS, 'auto'),
  );
  // We have one setting for both. Only with `l8` would the opaque images' format harm the others.
  const isWorthStating = opaque !== display && opaque !== 'auto' && (opaque !== 'l8' || transparent === 'l8');
  const settings = new Map<string, ImageSettings[string]>([
    [
      '*',
      {
        format: isWorthStating ? opaque : undefined,
        dither: node?.choice('dither_algorithm', DITHERS, 'jarvis') ?? 'jarvis',
      },
    ],
  ]);

  const overrides = node?.child('images');
  for (const reference of overrides?.keys ?? []) {
    const override = overrides?.child(reference);
    const image = images.find(reference);
    if (!override) continue;
    override.ignore(...STORAGE);
    const format = override.choice('format', FORMATS, undefined);
    const dither = override.choice('dither_algorithm', DITHERS, undefined);
    if (format === undefined && dither === undefined) continue;
    if (!image)
      override.warn('import-incomplete', `there is no image ${quoted(reference)}, so its settings are left out`);
    else if (image.source !== undefined) settings.set(image.id, { format, dither });
  }
  for (const [id, size] of images.drawingSizes) settings.set(id, { ...settings.get(id), ...size });
  return Object.fromEntries(settings);
}
