import type { Point, Rect } from '../../runtime/graphics/rect';
import type { DesignLayout } from '../editor/design-layout';

/**
 * For a container that lays out its children: the place in their order that a point stands for, counted without
 * those that move. Undefined where children keep their own positions.
 */
export function orderFinder(
  layout: DesignLayout,
  parent: string | undefined,
  moving: readonly string[],
): ((point: Point) => number) | undefined {
  const flow = layout.places.get(parent ?? '')?.widget.layout;
  if (flow !== 'row' && flow !== 'column' && flow !== 'grid') return undefined;
  const rects = layout
    .childrenOf(parent)
    .filter(({ name }) => !moving.includes(name))
    .map(({ name }) => (layout.isShown(name) ? layout.rectOf(name) : undefined));
  const [first, second] = rects.filter((rect) => rect !== undefined);
  const isMirrored = first !== undefined && second !== undefined && second.x < first.x;
  const comesBefore = (rect: Rect, { x, y }: Point): boolean => {
    const isEarlierInRow = rect.x + rect.width / 2 < x !== isMirrored;
    if (flow === 'grid') return rect.y + rect.height <= y || (rect.y <= y && isEarlierInRow);
    return flow === 'row' ? isEarlierInRow : rect.y + rect.height / 2 < y;
  };
  return (point) => rects.findLastIndex((rect) => rect !== undefined && comesBefore(rect, point)) + 1;
}
