// Each edge adds to the cells that it crosses how much the signed area differs from that of the cell to the left, and
// a running sum along the row gives the coverage. With whole numbers alone, that does not depend on the window.
import { heap } from '../../heap';
import type { Kernels } from '../kernels';

const ONE = 256;
const FULL = 2 * ONE * ONE;

/** Adds a piece of an edge that lies within one row. All that lies left of the window counts as one cell. */
function addSpan(cells: Int32Array, row: number, width: number, fromX: number, toX: number, rise: number): void {
  const left = Math.min(fromX, toX);
  const right = Math.max(fromX, toX);
  for (let column = Math.max(left >> 8, -1), x = left, risen = 0; column < width; column++) {
    const nextX = Math.min((column + 1) * ONE, right);
    const nextRisen = nextX === right ? rise : Math.trunc((rise * (nextX - left)) / (right - left));
    const part = nextRisen - risen;
    const at = row + Math.max(column, 0);
    const beyond = column < 0 ? 0 : part * (x + nextX - 2 * column * ONE);
    cells[at] = (cells[at] ?? 0) + part * 2 * ONE - beyond;
    cells[at + 1] = (cells[at + 1] ?? 0) + beyond;
    if (nextX === right) return;
    x = nextX;
    risen = nextRisen;
  }
}

function addEdge(
  cells: Int32Array,
  width: number,
  height: number,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): void {
  const sign = y0 < y1 ? 1 : -1;
  const upper = Math.min(y0, y1);
  const crossing = (y: number): number =>
    (sign > 0 ? x0 : x1) + Math.floor(((x1 - x0) * sign * (y - upper)) / Math.abs(y1 - y0) + 0.5);
  for (let y = Math.max(upper, 0), end = Math.min(Math.max(y0, y1), height * ONE); y < end;) {
    const nextY = Math.min((y | (ONE - 1)) + 1, end);
    addSpan(cells, (y >> 8) * (width + 1), width, crossing(y), crossing(nextY), sign * (nextY - y));
    y = nextY;
  }
}

export const rasterize: Kernels['rasterize'] = (to, left, top, width, height, edges, count, cellsAt, isEvenOdd) => {
  const { bytes } = heap;
  const cells = new Int32Array(bytes.buffer, cellsAt, (width + 1) * height);
  const coordinate = (at: number, origin: number): number => heap.view.getInt32(at, true) - origin * ONE;
  for (let at = edges; at < edges + count * 16; at += 16) {
    const x0 = coordinate(at, left);
    const x1 = coordinate(at + 8, left);
    addEdge(cells, width, height, x0, coordinate(at + 4, top), x1, coordinate(at + 12, top));
  }
  for (let y = 0; y < height; y++) {
    for (let from = y * (width + 1), end = from + width, sum = 0; from < end; from++) {
      sum += cells[from] ?? 0;
      const area = isEvenOdd ? FULL - Math.abs((Math.abs(sum) % (2 * FULL)) - FULL) : Math.min(Math.abs(sum), FULL);
      bytes[to++] = (area * 255 + FULL / 2) / FULL;
    }
  }
  cells.fill(0);
};
