import { quoted } from '../../../schema/diagnostics/suggest';
import type { Warn } from '../omissions';
import { type SvgDocument, type SvgElement, textOf } from './document';

const STILL = 'its animation is left out; export it as WebP or GIF to play it';

const ELEMENTS: readonly (readonly [RegExp, string])[] = [
  [/^(animate\w*|set)$/, STILL],
  [/^script$/, 'its script is not run'],
  [/^mesh(gradient)?$/i, 'a mesh gradient is left out; export the object as PNG to keep it'],
  [/^hatch$/, 'a hatch is left out; turn it into a pattern or paths'],
  [/^solidcolor$/i, 'a `<solidColor>` is left out; state the colour itself'],
  [/^flowRoot$/, 'a flowed text is left out; in Inkscape choose Text > Convert to Text'],
];

const BLEND_MODES =
  /^(normal|multiply|screen|overlay|darken|lighten|color-dodge|color-burn|(hard|soft)-light|difference|exclusion|hue|saturation|color|luminosity)$/;
const NONE = /^(none|normal|inherit)$/;
const OWN_REFERENCE = /^(none|inherit|url\(#[^)]*\))$/;

/** For some attributes, the values that are drawn. */
const DRAWN_VALUES: ReadonlyMap<string, RegExp> = new Map([
  ['mix-blend-mode', BLEND_MODES],
  ['clip-path', OWN_REFERENCE],
  ['mask', OWN_REFERENCE],
  ['mask-image', NONE],
  ['text-shadow', NONE],
  ['offset-path', NONE],
  ['font-feature-settings', NONE],
  ['direction', /^(ltr|inherit)$/],
  ['fr', /^0*\.?0*%?$/],
]);

/** Warns of what a browser or an editor would draw of an element, and resvg does not. */
export function warnOfUnsupported(svg: SvgDocument, element: SvgElement, warn: Warn): void {
  const { name, attributes, line } = element;
  const message = ELEMENTS.find(([pattern]) => pattern.test(name))?.[1];
  // Inkscape leaves empty ones behind.
  if (message && (name !== 'flowRoot' || textOf(element).trim() !== '')) warn(message, line);
  if (['animation', 'animation-name'].some((property) => !NONE.test(attributes.get(property) ?? 'none')))
    warn(STILL, line);
  if (!element.parent && !NONE.test(attributes.get('background') ?? 'none'))
    warn('its `background` is left out; draw a rectangle', line);
  for (const [property, value] of attributes) {
    const isLinked =
      property === 'href' ? /^(use|textPath)$/.test(name) && !value.trim().startsWith('#') : /^url\((?!#)/.test(value);
    if (isLinked)
      warn(`${quoted(value.slice(0, 200))} is in another file, and is left out; copy it into this one`, line);
    else if (DRAWN_VALUES.get(property)?.test(value) === false)
      warn(`${quoted(`${property}: ${value.slice(0, 100)}`)} is left out`, line);
  }
  // resvg would hide the element, where a browser draws it with no filter.
  const filter = attributes.get('filter');
  if (filter?.startsWith('url(') && !svg.targetOf(filter)) attributes.delete('filter');
}
