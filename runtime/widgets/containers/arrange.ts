import type { Rect, Size } from '../../graphics/rect';
import { clamp } from '../shared/numbers';

export interface Arrangement {
  layout: 'none' | 'row' | 'column' | 'grid';
  columns: number;
  gap: number;
  justify: 'start' | 'center' | 'end' | 'spaceBetween' | 'spaceEvenly' | 'stretch';
  align: 'start' | 'center' | 'end' | 'stretch';
}

const MAX_COLUMNS = 1000;

/** A start and a length along one axis. */
type Span = readonly [number, number];

const sum = (lengths: readonly number[], gap: number): number =>
  lengths.reduce((total, length) => total + length, gap * Math.max(lengths.length - 1, 0));

const greatest = (lengths: readonly number[]): number => lengths.reduce((most, length) => Math.max(most, length), 0);

/** Lines lengths up in `room`. Rounding goes by the edges, so that no error adds up. */
function distribute(lengths: readonly number[], room: number, gap: number, justify: Arrangement['justify']): Span[] {
  const count = lengths.length;
  const spare = room - sum(lengths, gap);
  const share = Math.max((room - gap * (count - 1)) / count, 0);
  const between = Math.max(spare, 0) / (justify === 'spaceEvenly' ? count + 1 : Math.max(count - 1, 1));
  const extra = justify === 'spaceBetween' || justify === 'spaceEvenly' ? between : 0;
  let at = { start: 0, center: spare / 2, end: spare, spaceBetween: 0, spaceEvenly: between, stretch: 0 }[justify];
  return lengths.map((length) => {
    const start = Math.round(at);
    at += justify === 'stretch' ? share : length;
    const span = [start, justify === 'stretch' ? Math.round(at) - start : length] as const;
    at += gap + extra;
    return span;
  });
}

function alignIn([start, room]: Span, length: number, align: Arrangement['align']): Span {
  if (align === 'stretch') return [start, Math.max(room, 0)];
  return [start + Math.floor((room - length) * { start: 0, center: 0.5, end: 1 }[align]), length];
}

function rowHeights(sizes: readonly Size[], columns: number): number[] {
  return Array.from({ length: Math.ceil(sizes.length / columns) }, (_, row) =>
    greatest(sizes.slice(row * columns, (row + 1) * columns).map(({ height }) => height)),
  );
}

const columnsOf = ({ columns }: Arrangement): number => clamp(Math.floor(columns), 1, MAX_COLUMNS);

/** The least room in which boxes of these sizes can be arranged. */
export function roomFor(boxes: readonly Rect[], arrangement: Arrangement): Size {
  const { layout, gap } = arrangement;
  const widths = boxes.map(({ width }) => width);
  const heights = boxes.map(({ height }) => height);
  if (layout === 'row') return { width: sum(widths, gap), height: greatest(heights) };
  if (layout === 'column') return { width: greatest(widths), height: sum(heights, gap) };
  if (layout === 'none')
    return {
      width: greatest(boxes.map(({ x, width }) => x + width)),
      height: greatest(boxes.map(({ y, height }) => y + height)),
    };
  const columns = columnsOf(arrangement);
  return { width: columns * (greatest(widths) + gap) - gap, height: sum(rowHeights(boxes, columns), gap) };
}

/** Where boxes of these sizes go in a row, a column or a grid that fills `room`. */
export function arrange(sizes: readonly Size[], room: Size, arrangement: Arrangement): Rect[] {
  const { layout, gap, justify, align } = arrangement;
  const columns = layout === 'grid' ? columnsOf(arrangement) : 1;
  const across =
    layout === 'row'
      ? distribute(
          sizes.map(({ width }) => width),
          room.width,
          gap,
          justify,
        )
      : distribute(
          Array.from({ length: columns }, () => 0),
          room.width,
          gap,
          'stretch',
        );
  const down: Span[] =
    layout === 'row' ? [[0, room.height]] : distribute(rowHeights(sizes, columns), room.height, gap, justify);
  return sizes.map((size, index) => {
    const cellAcross = across[index % across.length] ?? [0, 0];
    const cellDown = down[Math.floor(index / across.length)] ?? [0, 0];
    const [x, width] = layout === 'row' ? cellAcross : alignIn(cellAcross, size.width, align);
    const [y, height] = layout === 'column' ? cellDown : alignIn(cellDown, size.height, align);
    return { x, y, width, height };
  });
}
