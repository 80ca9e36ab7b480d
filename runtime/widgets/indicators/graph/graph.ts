import { add, stepAt } from '../../../core/decimal';
import type { Resources } from '../../../core/resources';
import { type PointerInput, Widget, WIDGET_DEFAULTS } from '../../../core/widget';
import type { Canvas } from '../../../graphics/canvas';
import type { Paint } from '../../../graphics/painter';
import { Path } from '../../../graphics/path';
import type { ShownText } from '../../../text/shown-text';
import { isOutward } from '../../shared/outward';
import { Axis } from './axes';
import { GraphData } from './data';
import { Frame } from './frame';
import { outlineOf, paintOf, reachOf } from './plots';
import { type GraphProps, plotsOf } from './props';

/** Each gives the value of the first series. */
export interface GraphEvents {
  select: number;
  scrub: number;
  deselect: undefined;
}

export interface GraphPoint {
  readonly x: number;
  /** One for each series; NaN where a series has none. */
  readonly values: readonly number[];
}

const DATA_PROPS = ['mode', 'capacity', 'values', 'otherSeries', 'xValues'];
const CURSOR_RADIUS = 5;

/** Draws series of numbers as lines, areas, dots, diamonds or bars: all at once, or live as they come in. */
export class Graph extends Widget<GraphProps, GraphEvents> {
  /** @internal */
  static get defaults(): GraphProps {
    return {
      ...WIDGET_DEFAULTS,
      mode: 'static',
      capacity: 100,
      xStart: 0,
      xStep: 1,
      xAdvances: true,
      gapWidth: 0,
      gapColor: 'muted',
      cursor: false,
      marginLeft: 0,
      marginTop: 0,
      marginRight: 0,
      marginBottom: 0,
      paddingLeft: 0,
      paddingTop: 0,
      paddingRight: 0,
      paddingBottom: 0,
    };
  }

  private data = this.emptyData();
  private selected: number | undefined;
  // These three are worked out when they are next needed, so that adding many points at once stays cheap.
  private knownFrame: Frame | undefined;
  private axes: readonly Axis[] | undefined;
  private shapes: readonly (readonly [Path, Paint])[] | undefined;

  constructor(props: Partial<GraphProps> = {}) {
    super(Graph.defaults, props);
    this.load();
  }

  /** How many points it holds. */
  get count(): number {
    return this.data.count;
  }

  /** The point that is being touched, or that the keys have moved to. */
  get selection(): GraphPoint | undefined {
    return this.selected === undefined ? undefined : this.pointAt(this.selected);
  }

  /** Counted from the left. */
  pointAt(index: number): GraphPoint | undefined {
    const { data } = this;
    if (!(index >= 0 && index < data.count)) return undefined;
    const values = Array.from({ length: data.seriesCount }, (_, series) => data.valueAt(series, index));
    return { x: this.frame.exactXOf(index), values };
  }

  /** Appends a point, with a value for each series. NaN leaves a gap. */
  add(...values: number[]): void {
    const { data, props } = this;
    const lastX = data.xAt(data.count - 1);
    if (lastX !== undefined) {
      this.addAt(add(lastX, props.xStep), ...values);
      return;
    }
    const { count, firstIndex } = data;
    data.add(values);
    const scrolled = data.firstIndex !== firstIndex || (data.mode === 'scroll' && !props.xAdvances);
    const isFixed = props.minY !== undefined && props.maxY !== undefined && data.mode !== 'static';
    if (!isFixed || scrolled || data.count < count) {
      this.redraw();
      return;
    }
    // The axes stand still, so only the columns round the new point change.
    this.shapes = undefined;
    this.invalidatePoints(data.newest - 3, data.newest + 3);
    if (data.newest === 0) this.invalidatePoints(data.capacity - 3, data.capacity);
  }

  /** Adds a point with an x of its own to a `static` graph, in any order. */
  addAt(x: number, ...values: number[]): void {
    const { mode, xStart, xStep } = this.props;
    if (mode !== 'static') throw new Error(`a graph in the mode \`${mode}\` spaces its points evenly; use \`add\``);
    this.data.insert(x, values, (point) => stepAt(point, xStep, xStart));
    this.redraw();
  }

  clear(): void {
    this.data = this.emptyData();
    this.redraw();
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const resources = this.stage?.resources;
    const { frame } = this;
    if (!resources || frame.x.last <= frame.x.first || frame.y.last >= frame.y.first) return;
    const axes = this.axesOf(resources);
    for (const axis of axes) axis.drawMinorGrid(canvas);
    for (const axis of axes) axis.drawGrid(canvas);
    for (const axis of axes) axis.drawLabels(canvas);
    if (!canvas.clipTo(frame.area.x, frame.area.y, frame.area.width, frame.area.height)) return;
    this.shapes ??= plotsOf(this.props).map((plot) => [
      outlineOf(frame, plot),
      paintOf(canvas, resources, frame, plot),
    ]);
    for (const [outline, paint] of this.shapes) canvas.fillPath(outline, paint);
    const { gapWidth, gapColor } = this.props;
    if (this.data.mode === 'wrapAndOverwrite' && this.data.count > 0) {
      const left = Math.floor(frame.pixelOf(this.data.newest)) + 1;
      canvas.fillRect(left, frame.y.last, gapWidth, frame.y.length + 1, resources.color(gapColor));
    }
    if (this.props.cursor) this.drawCursor(canvas, resources);
  }

  /** @internal */
  shownTexts(): ShownText[] {
    return this.stage ? this.axesOf(this.stage.resources).flatMap((axis) => axis.shownTexts()) : [];
  }

  /** @internal */
  override takesPressAt(): boolean {
    return this.acceptsFocus();
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.cursor || this.listensTo('select') || this.listensTo('scrub');
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    return this.acceptsFocus() && Math.abs(totalX) >= Math.abs(totalY);
  }

  /** @internal */
  override pointer({ type, x }: PointerInput): void {
    this.select(type === 'press' || type === 'drag' ? this.frame.pointNear(x + 0.5) : undefined);
  }

  /** @internal */
  override key(key: string): boolean {
    const before = this.selected;
    if (key === 'ArrowLeft' || key === 'ArrowRight') this.turn(key === 'ArrowLeft' ? -1 : 1);
    return this.selected !== before;
  }

  /** @internal The first step selects the last point in view. */
  override turn(steps: number): void {
    const { frame, selected } = this;
    const next = selected === undefined ? frame.pointNear(Infinity) : selected + steps;
    if (next !== undefined) this.select(frame.shows(next) ? next : frame.pointNear(frame.pixelOf(next)));
  }

  /** @internal */
  override focusChanged(): void {
    if (!this.hasFocus) this.select(undefined);
  }

  /** @internal */
  protected override changed(changes: Partial<GraphProps>): void {
    if (DATA_PROPS.some((key) => key in changes)) this.load();
    else if (!isOutward(changes)) this.redraw();
  }

  private get frame(): Frame {
    return (this.knownFrame ??= new Frame(this.props, this.data));
  }

  private axesOf(resources: Resources): readonly Axis[] {
    const { frame, props } = this;
    return (this.axes ??= [new Axis(resources, frame, 'x', props.xAxis), new Axis(resources, frame, 'y', props.yAxis)]);
  }

  private emptyData(): GraphData {
    return new GraphData(this.props.mode, Math.max(Math.round(this.props.capacity), 2) || 2);
  }

  private load(): void {
    const { mode, values = [], otherSeries = [], xValues } = this.props;
    const all = [values, ...otherSeries];
    const data = (this.data = this.emptyData());
    const count = Math.max(...all.map(({ length }) => length));
    for (let point = 0; point < count; point++) {
      const row = all.map((series) => series[point] ?? NaN);
      if (mode === 'static' && xValues?.length) data.insert(xValues[point] ?? NaN, row, Number);
      else data.add(row);
    }
    this.redraw();
  }

  private redraw(): void {
    this.knownFrame = this.axes = this.shapes = undefined;
    if (this.selected !== undefined && this.selected >= this.data.count) this.select(undefined);
    this.invalidate();
  }

  private invalidatePoints(from: number, to: number): void {
    const { frame, props } = this;
    const reach = Math.max(
      CURSOR_RADIUS + 2,
      props.gapWidth + 2,
      ...plotsOf(props).map((plot) => reachOf(plot, frame) + 2),
    );
    const left = Math.floor(frame.pixelOf(from) - reach);
    this.invalidateArea(left, frame.area.y, Math.ceil(frame.pixelOf(to) + reach) - left, frame.area.height);
  }

  private select(point: number | undefined): void {
    const before = this.selected;
    if (point === before) return;
    this.selected = point;
    for (const marked of [before, point])
      if (marked !== undefined && this.props.cursor) this.invalidatePoints(marked, marked);
    if (point === undefined) this.emit('deselect', undefined);
    else this.emit(before === undefined ? 'select' : 'scrub', this.data.valueAt(0, point));
  }

  private drawCursor(canvas: Canvas, resources: Resources): void {
    const { frame, selected } = this;
    if (selected === undefined) return;
    const x = frame.pixelOf(selected);
    canvas.fillRect(Math.floor(x), frame.y.last, 1, frame.y.length + 1, resources.color('muted'));
    for (const { type, series = 0, color = 'accent' } of plotsOf(this.props)) {
      const y = frame.y.pixelOf(this.data.valueAt(series, selected));
      if (type === 'bars' || Number.isNaN(y)) continue;
      canvas.fillPath(new Path().circle(x, y, CURSOR_RADIUS), resources.color(color));
      canvas.fillPath(new Path().circle(x, y, CURSOR_RADIUS / 2), resources.color('surface'));
    }
  }
}
