import type { Resources } from '../../../core/resources';
import type { Canvas } from '../../../graphics/canvas';
import { type Argb, withAlpha } from '../../../graphics/color';
import type { ShownText } from '../../../text/shown-text';
import { isBlackAndWhite } from '../../shared/look';
import { asMeasured, boxAround, decimalsOf, drawLabel, type Label, numberSource } from '../labels';
import { isOutlined } from '../track';
import { type Frame, MARK_DISTANCE } from './frame';
import type { GraphAxis } from './props';
import { roundInterval } from './scale';

const MAX_DECIMALS = 6;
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
    const { min, max, length } = frame[name];
    const round = roundInterval(max - min, length / MARK_DISTANCE[name]);
    // Between evenly spaced points there is nothing to label.
    const least = name === 'x' && frame.data.xAt(0) === undefined ? frame.props.xStep : 0;
    this.interval = style.gridInterval ?? style.labelInterval ?? Math.max(round, least);
    this.labels = this.placeLabels();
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

  private placeLabels(): Label[] {
    const { resources, frame, name, style } = this;
    const { labels: side = 'none', labelInterval = this.interval, labelGap = LABEL_GAP, rotation = 0 } = style;
    if (side === 'none') return [];
    const { area, props } = frame;
    const { decimals = decimalsOf(labelInterval, MAX_DECIMALS) } = style;
    // A label at the end of an axis moves in as far as it must to stay whole.
    const along = (value: number, size: number, room: number) =>
      Math.max(Math.min(Math.floor(frame[name].pixelOf(value)) - (size >> 1), room - size), 0);
    return frame[name].marks(labelInterval).map((value) => {
      const source = numberSource(resources, style, value, decimals);
      const box = boxAround(resources, source, rotation);
      if (name === 'x') {
        const y = side === 'top' ? area.y - labelGap - box.height : area.y + area.height + labelGap;
        return { ...source, box, x: along(value, box.width, props.width), y: Math.round(y) };
      }
      const x = side === 'left' ? area.x - labelGap - box.width : area.x + area.width + labelGap;
      return { ...source, box, x: Math.round(x), y: along(value, box.height, props.height) };
    });
  }
}
