import type { Resources } from '../../../core/resources';
import { BitmapPainter } from '../../../graphics/bitmap-painter';
import type { Canvas } from '../../../graphics/canvas';
import { withAlpha } from '../../../graphics/color';
import { LinearGradient } from '../../../graphics/gradient';
import { type Paint, PixelPainter } from '../../../graphics/painter';
import { Path } from '../../../graphics/path';
import type { Point } from '../../../graphics/rect';
import { hasFewShades } from '../../shared/look';
import type { Frame } from './frame';
import type { GraphPlot } from './props';

const WIDTHS = { line: 2, area: 0, dots: 6, diamonds: 8 };
const BAR_SHARE = 2 / 3;
const FADE_ALPHA = 110;

/** Bars start on whole pixels, so some stand closer than the pitch; those must not touch either. */
const barWidthFor = (pitch: number): number =>
  Math.max(Math.min(Math.round(pitch * BAR_SHARE), Math.floor(pitch) - 1), 1);

function widthOf({ type, width }: GraphPlot, frame: Frame): number {
  return width ?? (type === 'bars' ? barWidthFor(frame.pitch) : WIDTHS[type]);
}

/** How far to either side of its points a plot can reach. */
export const reachOf = (plot: GraphPlot, frame: Frame): number =>
  widthOf(plot, frame) / 2 + Math.abs(plot.offset ?? 0) + 2;

/** Of the points in one column of pixels, keeps the highest and the lowest, so that no spike is lost. */
function keepExtremes(run: Point[], point: Point): void {
  const one = run.at(-2);
  const other = run.at(-1);
  if (!one || !other || Math.floor(one.x) !== Math.floor(point.x)) run.push(point);
  else if ((point.y - one.y) * (point.y - other.y) > 0) {
    if (Math.abs(point.y - other.y) > Math.abs(point.y - one.y)) run[run.length - 2] = other;
    run[run.length - 1] = point;
  }
}

/** The unbroken stretches of a series that are in view, in pixels. */
function runsOf(frame: Frame, plot: GraphPlot, thinsOut: boolean): Point[][] {
  const { data, area } = frame;
  const reach = reachOf(plot, frame);
  // Two more on either side settle the slope of a curve where it leaves the graph.
  const end = Math.min(frame.pointAfter(area.x + area.width + reach) + 2, data.count);
  const runs: Point[][] = [];
  let run: Point[] | undefined;
  for (let point = Math.max(frame.pointAfter(area.x - reach) - 2, 0); point < end; point++) {
    const value = data.valueAt(plot.series ?? 0, point);
    if (!Number.isNaN(value)) {
      if (!run) runs.push((run = []));
      const at = { x: frame.pixelOf(point), y: frame.y.pixelOf(value) };
      if (thinsOut) keepExtremes(run, at);
      else run.push(at);
    }
    if (Number.isNaN(value) || point === data.newest) run = undefined;
  }
  return runs;
}

/** The harmonic mean of the slopes on either side, or level at a peak: a curve with these never overshoots. */
function slopeAt(run: readonly Point[], index: number): number {
  const slope = (from?: Point, to?: Point) =>
    from && to && to.x > from.x ? (to.y - from.y) / (to.x - from.x) : undefined;
  const before = slope(run[index - 1], run[index]);
  const after = slope(run[index], run[index + 1]);
  if (before === undefined || after === undefined) return before ?? after ?? 0;
  return before * after > 0 ? (2 * before * after) / (before + after) : 0;
}

function trace(path: Path, run: readonly Point[], curve: GraphPlot['curve']): void {
  run.forEach(({ x, y }, index) => {
    const last = run[index - 1];
    if (last && curve === 'steps') path.lineTo(x, last.y);
    if (!last || curve !== 'smooth' || x - last.x < 2) return void path.lineTo(x, y);
    const third = (x - last.x) / 3;
    path.cubicTo(
      last.x + third,
      last.y + third * slopeAt(run, index - 1),
      x - third,
      y - third * slopeAt(run, index),
      x,
      y,
    );
  });
}

/** The edge of the row of the baseline that faces away from the values, so that the row itself is filled. */
function baseOf({ y }: Frame, { baseline = 0 }: GraphPlot): number {
  const base = Math.min(Math.max(baseline, y.min), y.max);
  return Math.floor(y.pixelOf(base)) + (base === y.max ? 0 : 1);
}

/** Everything that a plot fills, as one outline. */
export function outlineOf(frame: Frame, plot: GraphPlot): Path {
  const { type, curve, offset = 0, radius = 0 } = plot;
  const path = new Path();
  const width = widthOf(plot, frame);
  const base = baseOf(frame, plot);
  const half = width / 2;
  for (const run of runsOf(frame, plot, type !== 'dots' && type !== 'diamonds')) {
    const first = run[0];
    const last = run.at(-1);
    if (!first || !last) continue;
    if (type === 'line') trace(path.moveTo(first.x, first.y), run, curve);
    else if (type === 'area') {
      trace(path.moveTo(first.x, base), run, curve);
      path.lineTo(last.x, base);
    } else {
      for (const { x, y } of run) {
        if (type === 'dots') path.circle(x, y, half);
        else if (type === 'diamonds')
          path
            .moveTo(x, y - half)
            .lineTo(x + half, y)
            .lineTo(x, y + half)
            .lineTo(x - half, y);
        else {
          // Whole pixels keep bars sharp and equally wide. A value on the baseline has none.
          const row = Math.floor(y);
          const [top, bottom] = row < base - 1 ? [row, base] : row >= base ? [base, row + 1] : [base, base];
          if (bottom > top) path.roundedRect(Math.round(x + offset - half), top, width, bottom - top, radius);
        }
      }
    }
  }
  return type === 'line' ? path.stroked({ width, cap: 'round', join: 'round' }) : path;
}

export function paintOf(canvas: Canvas, resources: Resources, frame: Frame, plot: GraphPlot): Paint {
  const { image, fade, color = 'accent' } = plot;
  const bitmap = image === undefined ? undefined : resources.bitmap(image);
  if (image !== undefined) return bitmap ? new BitmapPainter(bitmap, { x: frame.area.x, y: frame.area.y }) : 0;
  const solid = resources.color(color);
  if (!fade) return solid;
  if (hasFewShades(canvas)) return new PixelPainter((x, y) => (y % 2 === 0 && (x + y) % 4 === 0 ? solid : 0));
  const { first: bottom, last: top } = frame.y;
  const strong = withAlpha(solid, FADE_ALPHA);
  const clear = withAlpha(solid, 0);
  const offset = Math.min(Math.max((baseOf(frame, plot) - top) / (bottom + 1 - top), 0), 1) || 0;
  const stops = [
    { offset: 0, color: offset > 0 ? strong : clear },
    { offset, color: clear },
    { offset: 1, color: offset < 1 ? strong : clear },
  ];
  return new LinearGradient(0, top, 0, bottom + 1, stops);
}
