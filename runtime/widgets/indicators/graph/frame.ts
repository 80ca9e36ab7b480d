import { stepAt } from '../../../core/decimal';
import type { Rect } from '../../../graphics/rect';
import { firstPoint, type GraphData } from './data';
import { type GraphProps, plotsOf } from './props';
import { roundRange, Scale } from './scale';

/** The least pixels between the marks of an axis that has no interval of its own. */
export const MARK_DISTANCE = { x: 44, y: 18 };

/** Where the points of a graph lie in the widget. It holds until the points or the props change. */
export class Frame {
  /** Within the margins. Plots are clipped to it. */
  readonly area: Rect;
  readonly x: Scale;
  readonly y: Scale;
  /** The number of steps from `xStart` to the point at the left end. */
  private readonly firstStep: number;

  constructor(
    readonly props: Readonly<GraphProps>,
    readonly data: GraphData,
  ) {
    const { marginLeft, marginTop, xStart, xStep, xAdvances } = props;
    const right = props.width - props.marginRight;
    const bottom = props.height - props.marginBottom;
    this.area = { x: marginLeft, y: marginTop, width: right - marginLeft, height: bottom - marginTop };
    // On an axis that stands still, the newest point of a scrolling graph is at the right end from the start.
    this.firstStep = xAdvances ? data.firstIndex : data.mode === 'scroll' ? data.capacity - data.count : 0;

    const plots = plotsOf(props);
    const isStatic = data.mode === 'static';
    const shift = xAdvances ? data.firstIndex * xStep : 0;
    const start = isStatic ? this.xOf(0) : xStart;
    const end = isStatic ? this.xOf(Math.max(data.count - 1, 1)) : xStart + (data.capacity - 1) * xStep;
    const slots = Math.max((isStatic ? data.count : data.capacity) - 1, 1);
    const barRoom = plots.some(({ type }) => type === 'bars') ? (end - start) / slots / 2 : 0;
    const { minX = start - barRoom, maxX = end + barRoom } = props;
    this.x = new Scale(minX + shift, maxX + shift, marginLeft + props.paddingLeft, right - props.paddingRight - 1);

    const first = bottom - props.paddingBottom - 1;
    const last = marginTop + props.paddingTop;
    const isFixed = props.minY !== undefined && props.maxY !== undefined;
    const extent = data.extent(isFixed ? [] : new Set(plots.map(({ series = 0 }) => series)));
    // Bars that did not start at their baseline would mislead.
    const bases = plots.filter(({ type }) => type === 'bars').map(({ baseline = 0 }) => baseline);
    const bounds = [Math.min(extent[0], ...bases), Math.max(extent[1], ...bases)] as const;
    const parts = (first - last) / MARK_DISTANCE.y - 1;
    // A range that is narrower than the last digit of the labels could have none.
    const { labels = 'none', decimals } = props.yAxis ?? {};
    const finest = labels === 'none' || decimals === undefined ? 0 : Number(`1e-${decimals}`);
    this.y = new Scale(...roundRange(bounds, props.minY, props.maxY, parts, finest), first, last);
  }

  xOf(point: number): number {
    const { data, props } = this;
    const own = data.xAt(Math.min(point, data.count - 1));
    return own ?? props.xStart + (this.firstStep + point) * props.xStep;
  }

  /** As `xOf`, but the decimal that a person expects. Drawing does without that, since it takes longer. */
  exactXOf(point: number): number {
    return this.data.xAt(point) ?? stepAt(this.firstStep + point, this.props.xStep, this.props.xStart);
  }

  pixelOf(point: number): number {
    return this.x.pixelOf(this.xOf(point));
  }

  /** The first point to the right of a pixel; the count of points if there is none. */
  pointAfter(pixel: number): number {
    return firstPoint(this.data.count, (point) => this.pixelOf(point) > pixel);
  }

  /** The nearest point that is in view. */
  pointNear(pixel: number): number | undefined {
    const after = this.pointAfter(Math.min(Math.max(pixel, this.x.first), this.x.last + 1));
    const distance = (point: number) => Math.abs(this.pixelOf(point) - pixel);
    return [after - 1, after].filter((point) => this.shows(point)).sort((a, b) => distance(a) - distance(b))[0];
  }

  shows(point: number): boolean {
    const pixel = this.pixelOf(point);
    return point >= 0 && point < this.data.count && pixel >= this.x.first && pixel <= this.x.last + 1;
  }

  /** The pixels from one point to the next, on average. */
  get pitch(): number {
    const steps = Math.max(this.data.count - 1, 1);
    return (this.pixelOf(steps) - this.pixelOf(0)) / steps || this.x.length / 4;
  }
}
