// What SVG 2 added to strokes and markers, and Inkscape and Illustrator write, in the terms of SVG 1.1.
import type { Warn } from '../omissions';
import { lengthOf, numbersIn } from './css-values';
import { createElement, elementsOf, inherited, type SvgDocument, type SvgElement } from './document';
import { MARKERS, type Scale } from './drawn-elements';
import { PAINTS } from './properties';

const CONTEXT = /^context-(fill|stroke)$/;

function paintOf(element: SvgElement | undefined, property: string): string {
  const paint = inherited(element, property) ?? (property === 'fill' ? 'black' : 'none');
  return paint === 'currentColor' ? (inherited(element, 'color') ?? 'black') : paint;
}

/** Replaces `context-fill` and `context-stroke` by the paints of `context`. */
function takePaints({ attributes }: SvgElement, context: SvgElement | undefined): void {
  for (const property of PAINTS) {
    const wanted = CONTEXT.exec(attributes.get(property) ?? '')?.[1];
    if (wanted) attributes.set(property, context ? paintOf(context, wanted) : 'none');
  }
}

const needsContext = (marker: SvgElement): boolean =>
  elementsOf(marker).some(({ attributes }) =>
    [...PAINTS].some((property) => CONTEXT.test(attributes.get(property) ?? '')),
  );

/** For the paints within a `<use>`. Those within a marker are left for `resolveMarkers`. */
export function resolveContextPaints(element: SvgElement): void {
  let context = element.parent;
  while (context && context.name !== 'use' && context.name !== 'marker') context = context.parent;
  if (element.name !== 'marker' && context?.name !== 'marker') takePaints(element, context);
}

/** Gives a shape its own copy of each marker that takes its colour, or that turns round at the start. */
export function resolveMarkers(svg: SvgDocument, shape: SvgElement): void {
  for (const property of MARKERS) {
    const marker = svg.targetOf(inherited(shape, property));
    const reverses = marker?.attributes.get('orient') === 'auto-start-reverse';
    if (!marker || !(reverses || needsContext(marker))) continue;
    const copy = svg.copyFor(shape, marker, (element) => takePaints(element, shape));
    shape.attributes.set(property, `url(#${copy.attributes.get('id') ?? ''})`);
    if (reverses) copy.attributes.set('orient', 'auto');
    if (!reverses || property !== 'marker-start') continue;
    const [x, y] = ['refX', 'refY'].map((name) => lengthOf(copy.attributes.get(name)) ?? 0);
    copy.children = [createElement(copy, 'g', { transform: `rotate(180 ${x ?? 0} ${y ?? 0})` }, copy.children)];
    copy.attributes.set('overflow', 'visible');
  }
}

function scaleLengths(shape: SvgElement, factor: number, ...properties: string[]): void {
  for (const property of properties) {
    const lengths = (inherited(shape, property) ?? (property === 'stroke-width' ? '1' : 'none'))
      .split(/[\s,]+/)
      .map((each) => lengthOf(each));
    if (!lengths.includes(undefined))
      shape.attributes.set(property, lengths.map((length = 0) => length * factor).join(' '));
  }
}

function outlineLengthOf({ name, attributes }: SvgElement): number | undefined {
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, radius] = ['x1', 'y1', 'x2', 'y2', 'r'].map((each) =>
    lengthOf(attributes.get(each)),
  );
  if (name === 'line') return Math.hypot(x2 - x1, y2 - y1);
  return name === 'circle' && radius !== undefined ? 2 * Math.PI * radius : undefined;
}

/** Works `vector-effect` and `pathLength` into the width and the dashes of a stroke. */
export function resolveStroke(shape: SvgElement, scale: Scale, warn: Warn): void {
  if (paintOf(shape, 'stroke') === 'none') return;
  const DASHES = ['stroke-dasharray', 'stroke-dashoffset'];
  const [stated] = numbersIn(shape.attributes.get('pathLength'));
  if (stated && (inherited(shape, 'stroke-dasharray') ?? 'none') !== 'none') {
    const length = outlineLengthOf(shape);
    if (length) scaleLengths(shape, length / stated, ...DASHES);
    else warn('`pathLength` is left out, so the dashes have other lengths; turn the stroke into a path', shape.line);
  }
  if (shape.attributes.get('vector-effect') !== 'non-scaling-stroke' || !(scale.x * scale.y > 0)) return;
  scaleLengths(shape, 1 / Math.sqrt(scale.x * scale.y), 'stroke-width', ...DASHES);
  if (Math.abs(scale.x / scale.y - 1) > 0.1)
    warn('a `non-scaling-stroke` is stretched with its shape; turn the stroke into a path', shape.line);
}
