import type { ResourceDefinitions } from '../../runtime/core/resources';
import { sortedEntries } from '../../schema/fields/objects';
import { type AssetIndex, isOutlineFontFile, isSvgFile } from '../../schema/format/assets';
import { icons } from '../../schema/format/icons';
import { settingsOfImage } from '../../schema/format/images';
import type { Settings } from '../../schema/format/settings';
import { planDisplay } from './display';
import type { AssetPlan } from '../assets/asset-plan';

const ICON_FONT_FILE = 'built-in/icons.ttf';

/** Every image of the project is planned, used by a screen or not, since the user's code may show it. */
export function planImages(
  files: AssetIndex['images'],
  display: Settings['display'],
  settings: Settings['images'],
  fontFiles: AssetIndex['fonts'],
): { images: Record<string, string>; assets: AssetPlan[] } {
  const { pixelFormat, palette } = planDisplay(display);
  const fonts = sortedEntries(fontFiles).flatMap(([name, file]) => (isOutlineFontFile(name) ? [file] : []));
  const planned = sortedEntries(files).map(([id, source]) => {
    const conversion = { ...settingsOfImage(settings, id), pixelFormat, palette };
    const forText = isSvgFile(source.path) && fonts.length > 0 && { fonts };
    return [id, { kind: 'image', file: `images/${id}.bitmap`, source, conversion, ...forText }] as const;
  });
  return {
    images: Object.fromEntries(planned.map(([id, { file }]) => [id, file])),
    assets: planned.map(([, asset]) => asset),
  };
}

export function planIcons(names: readonly string[]): { icons: ResourceDefinitions['icons']; assets: AssetPlan[] } {
  const used = [...new Set(names)].sort().flatMap((name) => {
    const codePoint = icons().get(name);
    return codePoint === undefined ? [] : [[name, codePoint] as const];
  });
  if (used.length === 0) return { icons: undefined, assets: [] };
  return {
    icons: { font: ICON_FONT_FILE, codePoints: Object.fromEntries(used) },
    assets: [{ kind: 'icons', file: ICON_FONT_FILE, codePoints: used.map(([, codePoint]) => codePoint) }],
  };
}
