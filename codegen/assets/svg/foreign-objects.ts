// SVG has no gradient that runs round a point, so Figma exports one as a piece of HTML with a `conic-gradient`.
import type { Warn } from '../omissions';
import { angleOf, hexOf, lengthOf, splitValue } from './css-values';
import { createElement, elementsOf, isElement, type SvgElement, textOf } from './document';
import type { Stylesheets } from './stylesheets';

const WEDGES = 1440;

interface Stop {
  readonly angle: number;
  /** Red, green and blue times alpha, and alpha, each from 0 to 1. */
  readonly color: readonly number[];
}

function colorOf(value: string | undefined): Stop['color'] | undefined {
  const hex = hexOf(value ?? '')?.slice(1);
  const digits = hex?.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  const [red, green = 0, blue = 0, alpha = 1] = digits?.match(/../g)?.map((pair) => parseInt(pair, 16) / 255) ?? [];
  return red === undefined ? undefined : [red * alpha, green * alpha, blue * alpha, alpha];
}

function stopsOf(parts: readonly string[]): Stop[] | undefined {
  const given = parts.flatMap((part) => {
    const [color, ...angles] = splitValue(part, ' ');
    return (angles.length > 0 ? angles : [undefined]).map((angle) => ({
      color: colorOf(color),
      angle: angleOf(angle),
    }));
  });
  const stops: Stop[] = [];
  for (const [index, { color, angle }] of given.entries()) {
    if (!color) return undefined;
    const before = stops.at(-1)?.angle;
    // Stops that state no angle share the room up to the next that does.
    const ahead = given.findIndex((each, at) => at >= index && (each.angle !== undefined || at === given.length - 1));
    const spread = before === undefined ? 0 : before + ((given[ahead]?.angle ?? 360) - before) / (ahead - index + 1);
    stops.push({ color, angle: Math.max(angle ?? spread, before ?? -Infinity) });
  }
  return stops;
}

function colorAt(stops: readonly Stop[], angle: number): string {
  const from = stops.findLast((stop) => stop.angle <= angle) ?? stops[0];
  const to = stops.find((stop) => stop.angle > angle) ?? from;
  if (!from || !to) return 'none';
  const share = to === from ? 0 : (angle - from.angle) / (to.angle - from.angle);
  const [red = 0, green = 0, blue = 0, alpha = 0] = from.color.map(
    (start, at) => start + ((to.color[at] ?? 0) - start) * share,
  );
  const bytes = [red / (alpha || 1), green / (alpha || 1), blue / (alpha || 1), alpha].map((part) =>
    Math.round(part * 255),
  );
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Thin wedges with hard edges, which meet without seams at any size. */
function wedgesOf(parent: SvgElement, gradient: string, width: number, height: number): SvgElement[] | undefined {
  const parts = splitValue(/^conic-gradient\((.*)\)$/s.exec(gradient)?.[1] ?? '', ',');
  const [, from, across = '50%', down = '50%'] =
    /^(?:from\s+(\S+))?\s*(?:at\s+(\S+)\s+(\S+))?$/.exec(parts[0] ?? '') ?? [];
  const stops = stopsOf(/^(from|at)\s/.test(parts[0] ?? '') ? parts.slice(1) : parts);
  const x = lengthOf(across, width);
  const y = lengthOf(down, height);
  if (!stops?.length || x === undefined || y === undefined) return undefined;
  if (!(x >= 0 && x <= width && y >= 0 && y <= height)) return undefined;
  /** Where the edge of a wedge meets that of the rectangle. */
  const rimAt = (index: number) => {
    const radians = (((angleOf(from) ?? 0) + (360 * (index % WEDGES)) / WEDGES) * Math.PI) / 180;
    const right = Math.sin(radians);
    const below = -Math.cos(radians);
    const reachTo = (room: number, step: number) => (step === 0 ? Infinity : Math.abs(room / step));
    const reach = Math.min(reachTo(right > 0 ? width - x : x, right), reachTo(below > 0 ? height - y : y, below));
    return `${(x + reach * right).toFixed(4)} ${(y + reach * below).toFixed(4)}`;
  };
  return Array.from({ length: WEDGES }, (_, index) =>
    createElement(parent, 'path', {
      d: `M${x} ${y} ${rimAt(index)} ${rimAt(index + 1)}Z`,
      fill: colorAt(stops, (360 * (index + 0.5)) / WEDGES),
    }),
  );
}

/** What the HTML within each `<foreignObject>` is styled with. It is read before styles become attributes. */
export function htmlStylesOf(root: SvgElement, sheets: Stylesheets): Map<SvgElement, ReadonlyMap<string, string>> {
  const styleOf = ({ children }: SvgElement) => {
    const declarations = children.filter(isElement).flatMap((child) => sheets.declarationsOf(child));
    return new Map(declarations.map(({ property, value }) => [property, value]));
  };
  return new Map(
    elementsOf(root).flatMap((element) =>
      element.name === 'foreignObject' ? [[element, styleOf(element)] as const] : [],
    ),
  );
}

/** Turns a `<foreignObject>` into shapes if it is an angular gradient, and warns of any other. */
export function resolveForeignObject(
  element: SvgElement,
  style: ReadonlyMap<string, string> | undefined,
  warn: Warn,
): void {
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) =>
    lengthOf(element.attributes.get(name)),
  );
  const gradient = style?.get('background') ?? style?.get('background-image') ?? '';
  const wedges = textOf(element).trim() === '' ? wedgesOf(element, gradient, width, height) : undefined;
  if (wedges) {
    const look = { 'shape-rendering': 'crispEdges', stroke: 'none', 'fill-opacity': 1, opacity: style?.get('opacity') };
    element.name = 'g';
    element.children = [createElement(element, 'g', { ...look, transform: `translate(${x} ${y})` }, wedges)];
  } else if (style?.has('backdrop-filter')) {
    warn('a background blur (`backdrop-filter`) is left out; export the layer as PNG to keep it', element.line);
  } else if (element.children.some(isElement)) {
    warn('the HTML in a `<foreignObject>` is left out; export it as shapes or as plain text', element.line);
  }
}
