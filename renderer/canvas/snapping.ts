import type { Rect } from '../../runtime/graphics/rect';
import { type Axis, SIZE_ALONG } from '../editor/arranging';

/** A line at `at` on `axis`, which runs across it from `from` to `to`. */
export interface Guide {
  readonly axis: Axis;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** A distance along `axis`, measured at `across` on the other one. */
export interface Gap {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
  readonly across: number;
}

export interface SnapRules {
  /** The parent and the siblings. */
  readonly targets: readonly Rect[];
  readonly tolerance: number;
  readonly grid: number;
}

const OTHER = { x: 'y', y: 'x' } as const;
export const AXES = ['x', 'y'] as const;

const endOf = (rect: Rect, axis: Axis): number => rect[axis] + rect[SIZE_ALONG[axis]];

export const linesOf = (rect: Rect, axis: Axis): number[] => [
  rect[axis],
  rect[axis] + rect[SIZE_ALONG[axis]] / 2,
  endOf(rect, axis),
];

/** The whole pixels to add so that one of `lines` meets an edge or a middle nearby, or else the first meets the grid. */
export function snapOffset(lines: readonly number[], axis: Axis, { targets, tolerance, grid }: SnapRules): number {
  let best = Infinity;
  for (const target of targets) {
    for (const wanted of linesOf(target, axis)) {
      for (const line of lines) if (Math.abs(wanted - line) < Math.abs(best)) best = wanted - line;
    }
  }
  if (Math.abs(best) <= tolerance) return Math.trunc(best);
  const [first = 0] = lines;
  return grid > 0 ? Math.round(first / grid) * grid - first : 0;
}

/** Where `box` lines up with others. */
export function guidesFor(rect: Rect, targets: readonly Rect[]): Guide[] {
  return AXES.flatMap((axis) =>
    linesOf(rect, axis).flatMap((at) => {
      const aligned = targets.filter((target) => linesOf(target, axis).some((line) => Math.abs(line - at) <= 0.5));
      if (aligned.length === 0) return [];
      const ends = [rect, ...aligned].flatMap((each) => [each[OTHER[axis]], endOf(each, OTHER[axis])]);
      return [{ axis, at, from: Math.min(...ends), to: Math.max(...ends) }];
    }),
  );
}

/** From each side of `box` to the nearest edge that faces it: a neighbour's, or that of something it lies within. */
export function gapsAround(rect: Rect, targets: readonly Rect[]): Gap[] {
  return AXES.flatMap((axis) => {
    const other = OTHER[axis];
    const across = rect[other] + rect[SIZE_ALONG[other]] / 2;
    const edges = targets
      .filter((target) => target[other] <= across && across <= endOf(target, other))
      .flatMap((target) => [target[axis], endOf(target, axis)]);
    const before = Math.max(...edges.filter((edge) => edge <= rect[axis]));
    const after = Math.min(...edges.filter((edge) => edge >= endOf(rect, axis)));
    return [
      { axis, across, from: before, to: rect[axis] },
      { axis, across, from: endOf(rect, axis), to: after },
    ].filter(({ from, to }) => Number.isFinite(to - from) && to > from);
  });
}
