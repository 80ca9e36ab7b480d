import { DEFAULT_FONT_SIZE, hexOf, splitValue } from './css-values';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Those that can be written in a style and as an attribute alike. */
export const PRESENTATION =
  words(`alignment-baseline baseline-shift clip-path clip-rule color color-interpolation-filters
  direction display dominant-baseline fill fill-opacity fill-rule filter flood-color flood-opacity font-family font-size
  font-stretch font-style font-variant font-weight image-rendering letter-spacing lighting-color marker-end marker-mid
  marker-start mask mask-type opacity overflow paint-order shape-rendering stop-color stop-opacity stroke stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor
  text-decoration text-rendering transform-origin vector-effect visibility word-spacing writing-mode`);

/** Those that count only in a style. */
export const STYLE_ONLY = words(`animation animation-name background background-color font-feature-settings font-kerning
  font-variation-settings isolation mask-image mix-blend-mode offset-path rotate scale text-shadow text-transform
  transform-box translate white-space`);

/** For the attributes of geometry that a style can set, the elements that have them. */
export const GEOMETRY: ReadonlyMap<string, RegExp> = new Map([
  ...['x', 'y', 'width', 'height'].map((name) => [name, /^(rect|image|svg|foreignObject)$/] as const),
  ...['cx', 'cy', 'r', 'rx', 'ry'].map((name) => [name, /^(circle|ellipse|rect)$/] as const),
  ['d', /^path$/],
]);

export const PAINTS = words('fill stroke');
export const COLORS = words('color stop-color flood-color lighting-color background-color');

const KEYWORDS = /^(none|inherit|context-fill|context-stroke)$/;
const FONT = /^(.*?)([\d.]+(?:px|pt|r?em|%))(?:\s*\/\s*\S+)?\s+(.+)$/s;

/** A shorthand as the properties that it sets. */
export function longhandsOf(property: string, value: string): (readonly [string, string])[] {
  if (property === 'marker') return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (property === 'text-decoration-line') return [['text-decoration', value]];
  if (property === 'background' && hexOf(value) !== undefined) return [['background-color', value]];
  const [, before = '', size, families] = (property === 'font' && FONT.exec(value)) || [];
  if (size === undefined || families === undefined) return [[property, value]];
  return [
    ['font-style', /\b(italic|oblique)\b/.exec(before)?.[0] ?? 'normal'],
    ['font-variant', /\bsmall-caps\b/.exec(before)?.[0] ?? 'normal'],
    ['font-weight', /\b(bold(er)?|lighter|\d+)\b/.exec(before)?.[0] ?? 'normal'],
    ['font-size', size],
    ['font-family', families],
  ];
}

function plainColor(value: string): string | undefined {
  const keyword = value.toLowerCase();
  if (keyword === 'currentcolor') return 'currentColor';
  return KEYWORDS.test(keyword) ? keyword : hexOf(value);
}

function plainPaint(value: string): string | undefined {
  const [, url, fallback] = /^(url\([^)]*\))\s*(.*)$/s.exec(value) ?? [];
  if (url === undefined) return plainColor(value);
  return fallback ? `${url} ${plainColor(fallback) ?? 'none'}` : url;
}

/** A value as SVG 1.1 spells it, which is what resvg reads. Undefined if it cannot be. */
export function plainValue(property: string, given: string): string | undefined {
  if (property.startsWith('font-') && property !== 'font-size') return given;
  const value = given
    .trim()
    .replace(/url\(\s*(["']?)(.*?)\1\s*\)/g, 'url($2)')
    .replace(/(?<![\w#-])(-?[\d.]+)rem\b/g, (_, number: string) => String(Number(number) * DEFAULT_FONT_SIZE));
  if (PAINTS.has(property)) return plainPaint(value);
  if (COLORS.has(property)) return plainColor(value);
  if (/\b(calc|min|max|clamp)\(|^[\d.]+v(w|h|min|max)$/.test(value)) return undefined;
  if (property === 'd') return /^path\(\s*(["'])([\s\S]*)\1\s*\)$/.exec(value)?.[2];
  if (property === 'image-rendering' && /^(pixelated|crisp-edges)$/.test(value)) return 'optimizeSpeed';
  if (property !== 'filter') return value;
  return value.replace(/(?<=drop-shadow\()(?:[^()]|\([^()]*\))*/g, (parts) =>
    splitValue(parts, ' ')
      .map((part) => hexOf(part) ?? part)
      .join(' '),
  );
}
