import type { Color, ImageId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { WIDGET_DEFAULTS } from '../../core/widget';
import { BitmapPainter } from '../../graphics/bitmap-painter';
import type { Canvas } from '../../graphics/canvas';
import { alphaOf, type Argb, BLACK, luminanceOf, WHITE } from '../../graphics/color';
import type { Paint } from '../../graphics/painter';
import type { Rect } from '../../graphics/rect';
import type { ShownText } from '../../text/shown-text';
import { GRADIENT_DEFAULTS, gradientOf, type GradientProps } from '../shapes/paint';
import { isOutward } from '../shared/outward';
import { drawLabel, type Label, READOUT_DEFAULTS, type ReadoutProps, readoutSource, readoutTexts } from './labels';
import { isOutlined } from './track';
import { VALUE_DEFAULTS, ValueIndicator, type ValueProps } from './value-indicator';

export interface ProgressBarProps extends ValueProps, GradientProps, ReadoutProps {
  direction: 'right' | 'left' | 'up' | 'down';
  /** Without it, the ends are round. */
  radius?: number;
  /** Parts the bar into a block for each step. */
  gap: number;
  barX: number;
  barY: number;
  barWidth?: number;
  barHeight?: number;
  image?: ImageId;
  imageMoves: boolean;
  filledTextColor?: Color;
  verticalAlignment: 'top' | 'middle' | 'bottom';
}

const LIGHT = 128;

/** Shows a value as a bar that fills with a colour or a picture, as a number, or as both. */
export class ProgressBar extends ValueIndicator<ProgressBarProps> {
  /** @internal */
  static get defaults(): ProgressBarProps {
    return {
      ...WIDGET_DEFAULTS,
      ...VALUE_DEFAULTS,
      ...GRADIENT_DEFAULTS,
      ...READOUT_DEFAULTS,
      direction: 'right',
      gap: 0,
      barX: 0,
      barY: 0,
      imageMoves: false,
      verticalAlignment: 'middle',
    };
  }

  private readout: Label | undefined;

  constructor(props: Partial<ProgressBarProps> = {}) {
    super(ProgressBar.defaults, props);
  }

  /** @internal */
  shownTexts(): ShownText[] {
    const { stage, props } = this;
    return stage ? readoutTexts(props, (value) => this.readoutAt(stage.resources, value)) : [];
  }

  /** @internal */
  protected override changed(changes: Partial<ProgressBarProps>): void {
    if (!isOutward(changes)) this.readout = undefined;
    super.changed(changes);
  }

  /** @internal */
  protected invalidateMove(): void {
    this.readout = undefined;
    this.invalidate();
  }

  /** @internal */
  protected drawValue(canvas: Canvas, resources: Resources): void {
    const { gap, steps, radius, readout, busy } = this.props;
    const [from, to] = this.filledSpan();
    const start = Math.floor(from * this.length + 1e-6);
    const end = Math.floor(to * this.length + 1e-6);
    const filled = this.partOf(start, end);
    if (gap > 0 && steps > 0) this.drawBlocks(canvas, resources, from, to, filled);
    else {
      this.drawTrack(canvas, this.bar);
      // A round bar has a round head too. One that is shorter than its own two ends is cut from the shortest whole one.
      const breadth = Math.min(this.bar.width, this.bar.height);
      const first = Math.min(start, this.length - breadth);
      const shape = radius === undefined ? this.partOf(first, Math.max(end, first + breadth)) : this.bar;
      canvas.save();
      if (canvas.clipTo(filled.x, filled.y, filled.width, filled.height))
        this.fill(canvas, shape, this.paintOf(resources, this.fillColor, filled));
      canvas.restore();
    }
    if (readout !== 'none' && !busy) this.drawReadout(canvas, resources, start, end);
  }

  private get bar(): Rect {
    const { width, height, barX, barY, barWidth = width - 2 * barX, barHeight = height - 2 * barY } = this.props;
    return { x: barX, y: barY, width: barWidth, height: barHeight };
  }

  private get direction(): ProgressBarProps['direction'] {
    const { direction } = this.props;
    return this.mirrored && direction === 'right'
      ? 'left'
      : this.mirrored && direction === 'left'
        ? 'right'
        : direction;
  }

  private get length(): number {
    const { direction } = this;
    return direction === 'up' || direction === 'down' ? this.bar.height : this.bar.width;
  }

  /** The part between two distances from where the bar starts. */
  private partOf(start: number, end: number): Rect {
    const { bar, direction } = this;
    const at = direction === 'right' || direction === 'down' ? start : this.length - end;
    return direction === 'up' || direction === 'down'
      ? { ...bar, y: bar.y + at, height: end - start }
      : { ...bar, x: bar.x + at, width: end - start };
  }

  private paintOf(resources: Resources, color: Color, filled: Readonly<Rect>): Paint {
    const { image, imageMoves } = this.props;
    if (image === undefined) return gradientOf(resources, color, this.props, this.bar);
    const bitmap = resources.bitmap(image);
    const { bar, direction } = this;
    let { x, y } = imageMoves ? filled : bar;
    if (imageMoves && direction === 'right') x += filled.width - bar.width;
    if (imageMoves && direction === 'down') y += filled.height - bar.height;
    return bitmap ? new BitmapPainter(bitmap, { x, y, repeat: true }) : 0;
  }

  private fill(canvas: Canvas, { x, y, width, height }: Readonly<Rect>, paint: Paint): void {
    canvas.fillRoundedRect(x, y, width, height, this.props.radius ?? Math.min(width, height), paint);
  }

  private drawTrack(canvas: Canvas, part: Readonly<Rect>): void {
    const track = this.resolveColor(this.trackColor);
    const { x, y, width, height } = part;
    if (!isOutlined(canvas, track)) this.fill(canvas, part, track);
    else
      canvas.strokeRoundedRect(
        x,
        y,
        width,
        height,
        this.props.radius ?? Math.min(width, height),
        1,
        this.resolveColor('text'),
      );
  }

  /** Each block has the colour of the zone that it lies in. */
  private drawBlocks(canvas: Canvas, resources: Resources, from: number, to: number, filled: Readonly<Rect>): void {
    const { gap, min, max, color } = this.props;
    const steps = Math.min(this.props.steps, this.length);
    const pitch = (this.length + gap) / steps;
    for (let step = 0; step < steps; step++) {
      const block = this.partOf(Math.round(step * pitch), Math.round((step + 1) * pitch) - gap);
      const middle = (step + 0.5) / steps;
      if (middle < from || middle > to) this.drawTrack(canvas, block);
      else
        this.fill(
          canvas,
          block,
          this.paintOf(resources, this.zoneColorAt(min + middle * (max - min)) ?? color, filled),
        );
    }
  }

  private readoutAt(resources: Resources, value: number): Label {
    const { props, bar } = this;
    return {
      ...readoutSource(resources, props, value, this.steppedShareOf(value)),
      box: { width: bar.width, height: bar.height, alignment: 'center', verticalAlignment: props.verticalAlignment },
      x: bar.x + props.textX,
      y: bar.y + props.textY,
    };
  }

  private drawReadout(canvas: Canvas, resources: Resources, start: number, end: number): void {
    const { textColor, filledTextColor, image, width, height } = this.props;
    const label = (this.readout ??= this.readoutAt(resources, this.shownValue));
    const plain = this.resolveColor(textColor);
    const fill = this.resolveColor(this.fillColor);
    const contrasting =
      alphaOf(fill) < LIGHT || image !== undefined ? plain : luminanceOf(fill) < LIGHT ? WHITE : BLACK;
    const onFill = filledTextColor === undefined ? contrasting : this.resolveColor(filledTextColor);
    const drawWithin = (x: number, y: number, across: number, down: number, color: Argb) => {
      canvas.save();
      if (canvas.clipTo(x, y, across, down)) drawLabel(canvas, resources, label, color);
      canvas.restore();
    };
    if (onFill === plain) {
      drawLabel(canvas, resources, label, plain);
      return;
    }
    const filled = this.partOf(start, end);
    const right = filled.x + filled.width;
    const bottom = filled.y + filled.height;
    drawWithin(filled.x, filled.y, filled.width, filled.height, onFill);
    drawWithin(0, 0, width, filled.y, plain);
    drawWithin(0, filled.y, filled.x, filled.height, plain);
    drawWithin(right, filled.y, width - right, filled.height, plain);
    drawWithin(0, bottom, width, height - bottom, plain);
  }
}
