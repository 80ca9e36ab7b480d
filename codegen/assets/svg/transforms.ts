import type { Rect } from '../../../runtime/graphics/rect';
import { Transform } from '../../../runtime/graphics/transform';
import { quoted } from '../../../schema/diagnostics/suggest';
import type { Warn } from '../omissions';
import { angleOf, lengthOf, numbersIn, splitValue } from './css-values';
import type { SvgElement } from './document';
import { CSS_TRANSFORM } from './resolve-styles';

/** The box of an element's shapes in its own units, if it has any. */
export type Measure = (element: SvgElement) => Rect | undefined;

const ORIGINS: Readonly<Record<string, string>> = { left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' };

const tangentOf = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

function stepOf(name: string, values: readonly number[]): Transform {
  const [a = 0, b, c = 0, d = 0, e = 0, f = 0] = values;
  if (name === 'matrix') return new Transform([a, c, e, b ?? 0, d, f, 0, 0, 1]);
  if (name === 'translate') return Transform.IDENTITY.translate(a, b ?? 0);
  if (name === 'scale') return Transform.IDENTITY.scale(a, b);
  if (name === 'rotate') return Transform.IDENTITY.rotate(a, b, c);
  return new Transform([1, name === 'skewX' ? tangentOf(a) : 0, 0, name === 'skewY' ? tangentOf(a) : 0, 1, 0, 0, 0, 1]);
}

/** Reads the attribute. */
export function parseTransform(value = ''): Transform {
  const steps = Array.from(value.matchAll(/(\w+)\s*\(([^)]*)\)/g), ([, name = '', list]) =>
    stepOf(name, numbersIn(list)),
  );
  return steps.reduceRight((inner, step) => inner.followedBy(step), Transform.IDENTITY);
}

/** The box that percentages within an element are of. */
export function viewportOf(element: SvgElement): Rect {
  if (element.parent && element.name !== 'svg' && element.name !== 'symbol') return viewportOf(element.parent);
  const [x = 0, y = 0, width, height] = numbersIn(element.attributes.get('viewBox'));
  if (width && height) return { x, y, width, height };
  const outer = element.parent ? viewportOf(element.parent) : { width: 100, height: 100 };
  const sideOf = (side: 'width' | 'height') => lengthOf(element.attributes.get(side), outer[side]) ?? outer[side];
  return { x: 0, y: 0, width: sideOf('width'), height: sideOf('height') };
}

/** One function of CSS as the attribute spells it. */
function attributeStep(step: string, { width, height }: Rect): string | undefined {
  const [, name = '', list = ''] = /^(\w+)\((.*)\)$/s.exec(step) ?? [];
  const [a, b] = list.split(/[\s,]+/).filter(Boolean);
  const call = (known: string, ...values: (number | undefined)[]) =>
    values.includes(undefined) ? undefined : `${known}(${values.join(' ')})`;
  switch (name.toLowerCase()) {
    case 'matrix':
      return step;
    case 'translate':
    case 'translate3d':
      return call('translate', lengthOf(a, width), lengthOf(b ?? '0', height));
    case 'translatex':
      return call('translate', lengthOf(a, width), 0);
    case 'translatey':
      return call('translate', 0, lengthOf(a, height));
    case 'translatez':
      return '';
    case 'scale':
    case 'scale3d':
      return call('scale', lengthOf(a, 1), lengthOf(b ?? a, 1));
    case 'scalex':
      return call('scale', lengthOf(a, 1), 1);
    case 'scaley':
      return call('scale', 1, lengthOf(a, 1));
    case 'rotate':
    case 'rotatez':
      return call('rotate', angleOf(a));
    case 'skewx':
      return call('skewX', angleOf(a));
    case 'skewy':
      return call('skewY', angleOf(a));
    case 'skew':
      return call('matrix', 1, tangentOf(angleOf(b) ?? 0), tangentOf(angleOf(a) ?? 0), 1, 0, 0);
    default:
      return undefined;
  }
}

function originIn(box: Rect, value: string): { x: number; y: number } {
  const [first = '0', second = 'center'] = splitValue(value, ' ');
  const [across, down] =
    /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second) ? [second, first] : [first, second];
  return {
    x: box.x + (lengthOf(ORIGINS[across] ?? across, box.width) ?? 0),
    y: box.y + (lengthOf(ORIGINS[down] ?? down, box.height) ?? 0),
  };
}

/** Joins all that CSS says of an element's transform into the one attribute. */
export function resolveTransform(element: SvgElement, measure: Measure, warn: Warn): void {
  const { attributes } = element;
  const stated = attributes.get(CSS_TRANSFORM);
  const separate = ['translate', 'rotate', 'scale'].flatMap((name) => {
    // On text, `rotate` is a list of angles for its letters.
    const value = /^(text|tspan)$/.test(element.name) ? undefined : attributes.get(name);
    return value === undefined || value === 'none' ? [] : [`${name}(${value})`];
  });
  const isMoved = attributes.has('transform-origin') || attributes.has('transform-box');
  if (stated === undefined && separate.length === 0 && !(isMoved && attributes.has('transform'))) return;

  const isOwnBox = /^(fill|stroke|content|border)-box$/.test(attributes.get('transform-box') ?? '');
  const box = (isOwnBox ? measure(element) : undefined) ?? { ...viewportOf(element.parent ?? element), x: 0, y: 0 };
  const given = [...separate, ...(stated?.match(/\w+\([^)]*\)/g) ?? [])];
  const steps = given.map((step) => attributeStep(step, box));
  if (steps.includes(undefined)) {
    warn(`the transform ${quoted(given.join(' '))} is left out; only flat ones are drawn`, element.line);
    return;
  }
  if (stated === undefined) steps.push(attributes.get('transform'));
  const { x, y } = originIn(box, attributes.get('transform-origin') ?? '0 0');
  attributes.set('transform', `translate(${x} ${y}) ${steps.join(' ')} translate(${-x} ${-y})`);
}
