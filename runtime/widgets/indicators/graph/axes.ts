import { multiply } from '../../../core/decimal';
import type { Resources } from '../../../core/resources';
import type { Canvas } from '../../../graphics/canvas';
import { type Argb, withAlpha } from '../../../graphics/color';
import type { ShownText } from '../../../text/shown-text';
import { isBlackAndWhite } from '../../shared/look';
import { clamp } from '../../shared/numbers';
import { asMeasured, boxAround, decimalsOf, drawLabel, type Label, numberSource } from '../labels';
import { areLegible } from '../legibility';
import { isOutlined } from '../track';
import { type Frame, MARK_DISTANCE } from './frame';
import type { GraphAxis } from './props';
import { roundInterval } from './scale';

const USUAL_DECIMALS = 6;
const DOT_PITCH = 3;
const LABEL_GAP = 6;
const MARGINS = { left: 'marginLeft', top: 'marginTop', right: 'marginRight', bottom: 'marginBottom' } as const;

/** The grid and the labels along x or y. */
export class Axis {
  readonly labels: readonly Label[];
  private readonly interval: number;

  constructor(
    private readonly resources: Resources,
    private readonly frame: Frame,
    private readonly name: 'x' | 'y',
    private readonly style: GraphAxis = {},
  ) {
    const { span, length } = frame[name];
    const { gridInterval, labelInterval } = style;
    const round = roundInterval(span, length / MARK_DISTANCE[name]);
    // Between evenly spaced points there is nothing to label.
    const least = name === 'x' && frame.data.xAt(0) === undefined ? frame.props.xStep : 0;
    const base = gridInterval ?? (least > round ? least : undefined);
    const { interval, labels } =
      labelInterval === undefined
        ? this.chooseLabels(base ?? 1, base === undefined ? round : 1)
        : { interval: labelInterval, labels: this.labelsAt(labelInterval).map((label) => this.movedIn(label)) };
    this.interval = gridInterval ?? interval;
    this.labels = labels;
  }

  drawMinorGrid(canvas: Canvas): void {
    const { grid, gridColor = 'track', minorInterval, minorWidth = 1, minorColor } = this.style;
    if (minorInterval === undefined || (minorColor === undefined && isBlackAndWhite(canvas))) return;
    const scale = this.frame[this.name];
    const major = new Set(grid ? scale.marks(this.interval) : []);
    const color =
      minorColor === undefined ? withAlpha(this.resources.color(gridColor), 128) : this.resources.color(minorColor);
    for (const value of scale.marks(minorInterval))
      if (!major.has(value)) this.drawLine(canvas, value, minorWidth, color, false);
  }

  drawGrid(canvas: Canvas): void {
    const { grid, gridColor = 'track', gridWidth = 1 } = this.style;
    if (!grid) return;
    const isDotted = gridColor === 'track' && isOutlined(canvas, this.resources.color(gridColor));
    const color = this.resources.color(isDotted ? 'text' : gridColor);
    for (const value of this.frame[this.name].marks(this.interval))
      this.drawLine(canvas, value, gridWidth, color, isDotted);
  }

  drawLabels(canvas: Canvas): void {
    const color = this.resources.color(this.style.labelColor ?? 'muted');
    for (const label of this.labels) drawLabel(canvas, this.resources, label, color);
  }

  shownTexts(): ShownText[] {
    const { labels: side = 'none', labelGap = LABEL_GAP } = this.style;
    if (side === 'none') return [];
    const property = MARGINS[side];
    const across = this.name === 'x' ? 'height' : 'width';
    const needed = Math.ceil(labelGap + this.labels.reduce((most, { box }) => Math.max(most, box[across]), 0));
    const margin = { property, size: this.frame.props[property], needed };
    return this.labels.map((label) => ({ ...asMeasured(label), margin }));
  }

  private drawLine(canvas: Canvas, value: number, width: number, color: Argb, isDotted: boolean): void {
    const { x, y } = this.frame;
    const at = Math.floor(this.frame[this.name].pixelOf(value)) - Math.floor(width / 2);
    const [from, length] = this.name === 'x' ? [y.last, y.length + 1] : [x.first, x.length + 1];
    const [dash, pitch] = isDotted ? [1, DOT_PITCH] : [length, length];
    for (let along = from; along < from + length; along += pitch) {
      if (this.name === 'x') canvas.fillRect(at, along, width, dash, color);
      else canvas.fillRect(along, at, dash, width, color);
    }
  }

  /** Finds the least round multiple of `unit`, from `least` on, at which the labels can be told apart. */
  private chooseLabels(unit: number, least: number): { interval: number; labels: readonly Label[] } {
    const { resources, frame } = this;
    // Labels that scroll pass the ends all the time, and the interval must not flicker as they do.
    const scrolls = this.name === 'x' && frame.data.mode === 'scroll' && frame.props.xAdvances;
    for (let multiple = least; ; multiple = roundInterval(multiple * 1.5, 1)) {
      const interval = multiply(multiple, unit);
      const centered = this.labelsAt(interval);
      const labels = centered.map((label) => this.movedIn(label));
      const isLast = !(interval > 0 && interval < frame[this.name].span);
      if (!isLast && !areLegible(resources, scrolls ? centered : labels)) continue;
      if (!areLegible(resources, labels.slice(-2))) labels.pop();
      if (!areLegible(resources, labels.slice(0, 2))) labels.shift();
      return { interval, labels };
    }
  }

  private labelsAt(interval: number): Label[] {
    const { resources, frame, name, style } = this;
    const { labels: side = 'none', labelGap = LABEL_GAP, rotation = 0 } = style;
    if (side === 'none') return [];
    const { area } = frame;
    const { decimals = decimalsOf(interval, USUAL_DECIMALS) } = style;
    return frame[name].marks(interval).map((value) => {
      const source = numberSource(resources, style, value, decimals);
      const box = boxAround(resources, source, rotation);
      const middle = Math.floor(frame[name].pixelOf(value));
      if (name === 'x') {
        const y = side === 'top' ? area.y - labelGap - box.height : area.y + area.height + labelGap;
        return { ...source, box, x: middle - (box.width >> 1), y: Math.round(y) };
      }
      const x = side === 'left' ? area.x - labelGap - box.width : area.x + area.width + labelGap;
      return { ...source, box, x: Math.round(x), y: middle - (box.height >> 1) };
    });
  }

  /** A label at the end of an axis moves in as far as it must to stay whole. */
  private movedIn(label: Label): Label {
    const size = this.name === 'x' ? 'width' : 'height';
    const place = clamp(label[this.name], 0, this.frame.props[size] - label.box[size]);
    return place === label[this.name] ? label : { ...label, [this.name]: place };
  }
}
