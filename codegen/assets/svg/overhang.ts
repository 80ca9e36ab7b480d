// resvg cuts a layer within a layer off at twice the canvas from the outer layer's corner. So where a clipped frame
// holds something that starts far to the left of the picture or above it, parts vanish, unless the canvas is larger.
import type { Rect } from '../../../runtime/graphics/rect';
import { lengthOf } from './css-values';
import { elementsOf, printNode, type SvgElement } from './document';
import { viewportOf } from './transforms';

export interface Size {
  readonly width: number;
  readonly height: number;
}

const MAKES_LAYER = ['clip-path', 'mask', 'filter', 'opacity', 'mix-blend-mode', 'isolation'];
// A filter reaches a tenth beyond its shapes, unless it states its place.
const FILTER_MARGIN = 0.1;

function isLayer({ name, parent, attributes }: SvgElement): boolean {
  const clips = parent !== undefined && /^(svg|symbol|image|marker)$/.test(name);
  return clips || MAKES_LAYER.some((property) => !/^(none|1|normal|auto)$/.test(attributes.get(property) ?? 'none'));
}

/** The canvas that a picture of `size` needs. `measure` gives the box of all its shapes, in its own units. */
export function canvasFor(root: SvgElement, size: Size, measure: () => Rect | undefined): Size {
  const elements = elementsOf(root);
  const shapes = elements.filter(isLayer).length > 1 ? measure() : undefined;
  if (!shapes) return size;
  const view = viewportOf(root);
  const filters = elements.filter(
    ({ name, attributes }) => name === 'filter' && attributes.get('filterUnits') === 'userSpaceOnUse',
  );
  const sideFor = (axis: 'x' | 'y', side: 'width' | 'height') => {
    const starts = filters.map(({ attributes }) => lengthOf(attributes.get(axis), view[side]) ?? view[axis]);
    const start = starts.reduce((least, each) => Math.min(least, each), shapes[axis] - FILTER_MARGIN * shapes[side]);
    const overhang = (view[axis] - start) / view[side];
    return overhang > 1 ? Math.ceil((size[side] * (overhang + 1.5)) / 2) : size[side];
  };
  return { width: sideFor('x', 'width'), height: sideFor('y', 'height') };
}

/** The drawing at `size`, in the top left corner of `canvas`. */
export function printOnCanvas(root: SvgElement, size: Size, canvas: Size): string {
  const { x, y, width, height } = viewportOf(root);
  const placed = { x: 0, y: 0, ...size, viewBox: `${x} ${y} ${width} ${height}`, overflow: 'visible' };
  const attributes = new Map([
    ...root.attributes,
    ...Object.entries(placed).map(([name, value]) => [name, String(value)] as const),
  ]);
  const frame = new Map(Object.entries(canvas).map(([name, value]) => [name, String(value)]));
  return printNode({ name: 'svg', attributes: frame, children: [{ ...root, attributes }], line: 1 });
}
