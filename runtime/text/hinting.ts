import type { Outline, OutlinePoint } from './outline';

// Hinting moves the horizontal edges of a glyph onto pixel rows, and stretches what lies between them. It reads the
// outline alone, so it treats every font alike and runs none of a font's own instructions.

/** A height that many letters share, in font units: where flat ones end, and how far round ones overshoot. */
export interface Zone {
  readonly flat: number;
  readonly round: number;
  readonly isTop: boolean;
}

export interface Zones {
  readonly zones: readonly Zone[];
  /** The top of the round small letters, if the font has any. */
  readonly xHeight: number | undefined;
}

/** A place where the outline runs along the axis. `isTop` says that the ink lies on its lower side. */
interface Edge {
  readonly at: number;
  readonly from: number;
  readonly to: number;
  readonly isTop: boolean;
  fitted?: number;
}

type Stem = [bottom: Edge, top: Edge];

const ZONE_LETTERS = [
  { flat: 'HZxz1', round: 'Oo0', isTop: false },
  { flat: 'zxv', round: 'oe', isTop: true },
  { flat: 'HZT7', round: 'O0', isTop: true },
  { flat: 'dhk', round: 'dhk', isTop: true },
  { flat: 'pq', round: 'gpq', isTop: false },
  { flat: '\u05d1\u05d3', round: '\u05d1\u05d3', isTop: true },
  { flat: '\u0e1a\u0e40', round: '\u0e01\u0e2d', isTop: true },
  { flat: '\u0915\u092e', round: '\u0915\u092e', isTop: true },
];
/** A font that is cut down must keep these, or it would be hinted differently. */
export const ZONE_CHARACTERS = ZONE_LETTERS.map(({ flat, round }) => flat + round).join('');

// In ems.
const THICKEST_STEM = 0.22;
const ZONE_REACH = 1 / 40;
const SHORTEST_EDGE = 1 / 40;
// In pixels: at one bit a pixel, a gap between two stems is kept open from this width.
const NARROWEST_GAP = 0.2;
// An x-height is rounded up from this fraction of a pixel, since larger small letters read better.
const ROUND_UP_FROM = 0.375;

export function zonesOf(outlineOf: (character: string) => Outline | undefined): Zones {
  const heightOf = (letters: string, isTop: boolean) => {
    const outline = Array.from(letters, outlineOf).find((found) => found?.length);
    const heights = outline?.flat().flatMap(({ y, onCurve }) => (onCurve ? [y] : []));
    return heights && (isTop ? Math.max(...heights) : Math.min(...heights));
  };
  const found = ZONE_LETTERS.map(({ isTop, ...letters }) => {
    const flat = heightOf(letters.flat, isTop);
    const round = heightOf(letters.round, isTop) ?? flat;
    if (flat === undefined || round === undefined) return undefined;
    return { flat, round: isTop ? Math.max(flat, round) : Math.min(flat, round), isTop };
  });
  const [baseline = { flat: 0, round: 0, isTop: false }, ...others] = found;
  return { zones: [baseline, ...others.filter((zone) => zone !== undefined)], xHeight: found[1]?.round };
}

function isClockwise(outline: Outline): boolean {
  let area = 0;
  for (const contour of outline) {
    for (const [index, { x, y }] of contour.entries()) {
      const next = contour[(index + 1) % contour.length];
      if (next) area += x * next.y - next.x * y;
    }
  }
  return area < 0;
}

function edgesOf(outline: Outline, em: number): Edge[] {
  const clockwise = isClockwise(outline);
  const edges: Edge[] = [];
  for (const contour of outline) {
    let open: { first: OutlinePoint; last: OutlinePoint; at: number } | undefined;
    const close = () => {
      if (!open) return;
      const from = Math.min(open.first.x, open.last.x);
      const to = Math.max(open.first.x, open.last.x);
      const isTop = open.last.x > open.first.x === clockwise;
      if (to - from >= em * SHORTEST_EDGE) edges.push({ at: open.at, from, to, isTop });
      open = undefined;
    };
    for (const [index, point] of contour.entries()) {
      const next = contour[(index + 1) % contour.length] ?? point;
      const run = next.x - point.x;
      const rise = next.y - point.y;
      if (run === 0 && rise === 0) continue;
      if (Math.abs(run) < 14 * Math.abs(rise) || !(point.onCurve || next.onCurve)) close();
      else if (open && open.last.x > open.first.x === run > 0) open.last = next;
      else {
        close();
        open = { first: point, last: next, at: point.onCurve ? point.y : next.y };
      }
    }
    close();
  }
  return edges;
}

const overlap = (a: Edge, b: Edge) => Math.min(a.to, b.to) - Math.max(a.from, b.from);

/** Pairs each edge with the nearest one that faces it across ink, longest stems first. */
function stemsOf(edges: readonly Edge[], em: number): Stem[] {
  const stems = edges.flatMap((bottom): Stem[] => {
    if (bottom.isTop) return [];
    const [top] = edges
      .filter((edge) => edge.isTop && edge.at > bottom.at && overlap(edge, bottom) > 0)
      .sort((a, b) => a.at - b.at);
    return top && top.at - bottom.at <= em * THICKEST_STEM ? [[bottom, top]] : [];
  });
  return stems.sort((a, b) => overlap(...b) - overlap(...a));
}

/** Joins the fitted edges into a rising function; an edge that would fold the glyph over is left out. */
function interpolation(edges: readonly Edge[], scale: number): (at: number) => number {
  const knots: [from: number, to: number][] = [];
  for (const { at, fitted } of edges) {
    if (fitted === undefined) continue;
    const agrees = ([from, to]: [number, number]) =>
      from !== at &&
      (Math.abs(at - from) * scale < 0.7 ? (at - from) * (fitted - to) >= 0 : (at - from) * (fitted - to) > 0);
    if (knots.every(agrees)) knots.push([at, fitted]);
  }
  knots.sort((a, b) => a[0] - b[0]);
  return (at) => {
    const below = knots.findLast(([from]) => from <= at);
    const above = knots.find(([from]) => from > at);
    if (below && above) return below[1] + ((at - below[0]) * (above[1] - below[1])) / (above[0] - below[0]);
    const [from, to] = below ?? above ?? [0, 0];
    return to + (at - from) * scale;
  };
}

/** How far to move a stem so that it does not merge with a fitted neighbour, as the dots of Arabic letters would. */
function clearance(
  bottom: Edge,
  top: Edge,
  start: number,
  thickness: number,
  stems: readonly Stem[],
  scale: number,
): number {
  for (const [otherBottom, otherTop] of stems) {
    const { fitted: from } = otherBottom;
    const { fitted: to } = otherTop;
    if (from === undefined || to === undefined || overlap(bottom, otherBottom) <= 0) continue;
    if ((bottom.at - otherTop.at) * scale > NARROWEST_GAP && start <= to) return to + 1 - start;
    if ((otherBottom.at - top.at) * scale > NARROWEST_GAP && start + thickness >= from)
      return from - 1 - start - thickness;
  }
  return 0;
}

function fitStems(edges: readonly Edge[], em: number, scale: number, wholeStems: boolean): Edge[] {
  const stems = stemsOf(edges, em);
  for (const [bottom, top] of stems) {
    const natural = (top.at - bottom.at) * scale;
    const thickness = wholeStems ? Math.max(Math.round(natural - 0.1), 1) : natural;
    if (bottom.fitted !== undefined) top.fitted ??= bottom.fitted + thickness;
    else if (top.fitted !== undefined) bottom.fitted = top.fitted - thickness;
    else {
      // One side of a free stem goes to the nearest pixel boundary.
      const start = ((bottom.at + top.at) * scale - thickness) / 2;
      const down = Math.round(start) - start;
      const up = Math.round(start + thickness) - start - thickness;
      bottom.fitted = start + (Math.abs(down) <= Math.abs(up) ? down : up);
      if (wholeStems) bottom.fitted += clearance(bottom, top, bottom.fitted, thickness, stems, scale);
      top.fitted = bottom.fitted + thickness;
    }
  }
  return stems.flat();
}

/** Takes the heights of one glyph from font units to hinted pixels. */
export function hintHeights(
  outline: Outline,
  { zones, xHeight }: Zones,
  em: number,
  size: number,
  wholeStems: boolean,
): (y: number) => number {
  const wanted = ((xHeight ?? 0) * size) / em;
  const scale = xHeight && wanted >= 3 ? Math.floor(wanted + 1 - ROUND_UP_FROM) / xHeight : size / em;
  const reach = Math.min(em * ZONE_REACH, 0.5 / scale);
  const fitToZone = (at: number, isTop: boolean) => {
    const distance = ({ flat, round }: Zone) => Math.min(Math.abs(at - flat), Math.abs(at - round));
    const [zone] = zones.filter((each) => each.isTop === isTop).sort((a, b) => distance(a) - distance(b));
    if (!zone || distance(zone) > reach) return undefined;
    const overshoot = Math.abs(at - zone.round) < Math.abs(at - zone.flat) ? (zone.round - zone.flat) * scale : 0;
    const kept =
      Math.abs(overshoot) < 0.5 ? 0 : Math.abs(overshoot) < 0.75 && !wholeStems ? 0.5 : Math.round(Math.abs(overshoot));
    return Math.round(zone.flat * scale) + Math.sign(overshoot) * kept;
  };

  const edges = edgesOf(outline, em);
  // A glyph that ends in points, as `v` does, still has to end on the rows of its neighbours.
  const heights = outline.flat().flatMap(({ y, onCurve }) => (onCurve ? [y] : []));
  const tips: Edge[] = [false, true].map((isTop) => ({
    at: isTop ? Math.max(...heights) : Math.min(...heights),
    from: 0,
    to: 0,
    isTop,
  }));
  for (const edge of [...edges, ...tips]) edge.fitted = fitToZone(edge.at, edge.isTop);
  const anchored = [...edges, ...tips].filter(({ fitted }) => fitted !== undefined);
  return interpolation([...anchored, ...fitStems(edges, em, scale, wholeStems)], scale);
}

/** The same for the upright stems, which at one bit a pixel would otherwise come out in differing widths. */
export function hintWidths(outline: Outline, em: number, size: number): (x: number) => number {
  const turned = outline.map((contour) => contour.map(({ x, y, onCurve }) => ({ x: y, y: x, onCurve })));
  return interpolation(fitStems(edgesOf(turned, em), em, size / em, true), size / em);
}
