import { Transform } from '../../../runtime/graphics/transform';
import { lengthOf, numbersIn } from './css-values';
import { inherited, isElement, type SvgDocument, type SvgElement } from './document';
import { type Measure, parseTransform, viewportOf } from './transforms';

/** How many units of the whole drawing one of an element's own takes, along each of its axes. */
export interface Scale {
  readonly x: number;
  readonly y: number;
}

export const SHAPES = /^(path|rect|circle|ellipse|line|polyline|polygon)$/;
export const MARKERS = ['marker-start', 'marker-mid', 'marker-end'];
const ONLY_BY_REFERENCE = /^(defs|symbol|pattern|mask|clipPath|marker|filter|\w+Gradient|meshgradient|hatch)$/;
const NEVER_DRAWN = /^(style|title|desc|metadata|font)$/;
// What cannot be measured is taken to be large, so that no picture within it loses detail.
const UNKNOWN_SIDE = 8192;
const MAX_DEPTH = 400;

function scaleOf({ matrix: [a, c, , b, d] }: Transform): Scale {
  return { x: Math.hypot(a, b), y: Math.hypot(c, d) };
}

/** The scale that an element's `viewBox` gets in a rectangle of this size. */
function fitted({ attributes }: SvgElement, width: number | undefined, height: number | undefined): Transform {
  const [, , boxWidth, boxHeight] = numbersIn(attributes.get('viewBox'));
  if (!boxWidth || !boxHeight) return Transform.IDENTITY;
  const across = (width ?? boxWidth) / boxWidth;
  const down = (height ?? boxHeight) / boxHeight;
  const aspect = attributes.get('preserveAspectRatio') ?? '';
  if (aspect.startsWith('none')) return Transform.IDENTITY.scale(across, down);
  return Transform.IDENTITY.scale(aspect.includes('slice') ? Math.max(across, down) : Math.min(across, down));
}

/** resvg takes the first choice that it can draw, which passes over HTML and the data of Illustrator. */
function choiceOf(children: readonly SvgElement[]): SvgElement[] {
  const fits = children.filter(({ name, attributes }) => {
    const languages = attributes.get('systemLanguage') ?? 'en';
    return !NEVER_DRAWN.test(name) && !attributes.has('requiredExtensions') && /(^|,)\s*en\b/.test(languages);
  });
  const chosen = fits.find(({ name }) => name !== 'foreignObject') ?? fits[0];
  return chosen ? [chosen] : [];
}

/** Every element that has a part in the picture, with the largest scale at which it is drawn. */
export function drawnElements(svg: SvgDocument, measure: Measure): Map<SvgElement, Scale> {
  const drawn = new Map<SvgElement, Scale>();
  const open = new Set<SvgElement>();

  /** From the units within `element` to those of `user`, which shows it. */
  const contentTransform = (element: SvgElement, user: SvgElement): Transform => {
    const { name, attributes } = element;
    const sideIn = (side: 'width' | 'height') => {
      const whole = user.parent ? viewportOf(user.parent)[side] : undefined;
      return lengthOf(
        (user.name === 'use' ? user.attributes.get(side) : undefined) ?? attributes.get(side) ?? '100%',
        whole,
      );
    };
    if (name === 'svg' || name === 'symbol') return fitted(element, sideIn('width'), sideIn('height'));
    if (name === 'marker') return Transform.IDENTITY.scale(UNKNOWN_SIDE);
    const hasViewBox = name === 'pattern' && attributes.has('viewBox');
    const units = hasViewBox
      ? (attributes.get('patternUnits') ?? 'objectBoundingBox')
      : attributes.get(`${name}ContentUnits`);
    const box =
      units === 'objectBoundingBox'
        ? (measure(user) ?? { width: UNKNOWN_SIDE, height: UNKNOWN_SIDE })
        : { width: 1, height: 1 };
    const [width, height] = (['width', 'height'] as const).map(
      (side) => (lengthOf(attributes.get(side), 1) ?? 1) * box[side],
    );
    const content = hasViewBox ? fitted(element, width, height) : Transform.IDENTITY.scale(box.width, box.height);
    return content.followedBy(parseTransform(attributes.get('patternTransform')));
  };

  const visit = (element: SvgElement, outer: Transform, user = element): void => {
    const { name, attributes } = element;
    if (open.has(element) || open.size > MAX_DEPTH || attributes.get('display') === 'none') return;
    const own = contentTransform(element, user)
      .followedBy(parseTransform(attributes.get('transform')))
      .followedBy(outer);
    const scale = scaleOf(own);
    const known = drawn.get(element);
    if (known && !(scale.x > known.x || scale.y > known.y)) return;
    drawn.set(element, { x: Math.max(scale.x, known?.x ?? 0), y: Math.max(scale.y, known?.y ?? 0) });

    open.add(element);
    const children = name === 'foreignObject' ? [] : element.children.filter(isElement);
    for (const child of name === 'switch' ? choiceOf(children) : children)
      if (!ONLY_BY_REFERENCE.test(child.name) && !NEVER_DRAWN.test(child.name)) visit(child, own);
    const isPainted = SHAPES.test(name) || /^(text|tspan|textPath|use)$/.test(name);
    const references = [
      ...['href', 'clip-path', 'mask', 'filter'].map((property) => attributes.get(property)),
      ...(isPainted ? ['fill', 'stroke', ...MARKERS].map((property) => inherited(element, property)) : []),
    ];
    for (const target of references.flatMap((reference) => svg.targetOf(reference) ?? []))
      // A pattern may take its content from another, and its measures are then too involved to follow.
      visit(target, name === 'pattern' ? own.scale(UNKNOWN_SIDE) : own, element);
    open.delete(element);
  };
  visit(svg.root, Transform.IDENTITY);
  return drawn;
}
