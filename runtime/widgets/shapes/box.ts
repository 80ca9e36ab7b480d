import type { Color } from '../../core/project-types';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { alphaOf } from '../../graphics/color';
import type { Paint } from '../../graphics/painter';
import type { Rect } from '../../graphics/rect';
import { drawFrame, type Frame, solidPartOfFrame } from '../../graphics/rounded-rect';
import { hasFewShades } from '../shared/look';
import { isOutward } from '../shared/outward';
import { GRADIENT_DEFAULTS, gradientOf, type GradientProps } from './paint';

export interface BoxProps extends WidgetProps, GradientProps {
  color: Color;
  radius: number;
  borderWidth: number;
  borderColor: Color;
  /** The box shrinks by this on every side. */
  shadowSize: number;
  shadowOffset: number;
  shadowColor: Color;
}

/** A filled rectangle, with a border, round corners, a gradient and a shadow if you like. */
export class Box extends Widget<BoxProps> {
  /** @internal */
  static get defaults(): BoxProps {
    return {
      ...WIDGET_DEFAULTS,
      ...GRADIENT_DEFAULTS,
      color: 'surface',
      radius: 0,
      borderWidth: 0,
      borderColor: 'outline',
      shadowSize: 0,
      shadowOffset: 0,
      shadowColor: '#00000050',
    };
  }

  private fill: Paint | undefined;

  constructor(props: Partial<BoxProps> = {}) {
    super(Box.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { props, stage } = this;
    const frame = this.frame();
    const { width, height } = frame;
    if (!stage || width <= 0 || height <= 0) return;
    if (this.inset > 0) {
      canvas.translate(this.inset, this.inset);
      this.drawShadow(canvas, frame);
    }
    this.fill ??= gradientOf(stage.resources, props.color, props, { x: 0, y: 0, width, height });
    drawFrame(canvas, frame, this.fill, this.resolveColor(props.borderColor));
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { color, borderColor, gradientColor, gradientStops } = this.props;
    if (gradientColor !== undefined) {
      if (!this.isOpaque(gradientColor) || gradientStops?.some((stop) => !this.isOpaque(stop.color))) return false;
    }
    if (!solidPartOfFrame(out, this.frame(), this.resolveColor(color), this.resolveColor(borderColor))) return false;
    out.x += this.inset;
    out.y += this.inset;
    return true;
  }

  /** @internal */
  protected override changed(changes: Partial<BoxProps>): void {
    if (!isOutward(changes)) this.fill = undefined;
  }

  /** Where a shadow cannot be shown, a thin line sets the box off instead. */
  private drawShadow(canvas: Canvas, { width, height, radius }: Frame): void {
    const { shadowSize, shadowOffset, shadowColor } = this.props;
    const drop = Math.min(Math.max(shadowOffset, -shadowSize), shadowSize);
    if (hasFewShades(canvas))
      canvas.strokeRoundedRect(-1, -1, width + 2, height + 2, radius && radius + 1, 2, this.resolveColor('outline'));
    else canvas.drawShadow(0, drop, width, height, radius, shadowSize - Math.abs(drop), this.resolveColor(shadowColor));
  }

  /** The room for the shadow. */
  private get inset(): number {
    return Math.max(Math.round(this.props.shadowSize), 0);
  }

  private isOpaque(color: Color): boolean {
    return alphaOf(this.resolveColor(color)) === 255;
  }

  private frame(): Frame {
    const { width, height, radius, borderWidth } = this.props;
    if (this.inset === 0) return this.props;
    const room = 2 * this.inset;
    return { width: width - room, height: height - room, radius, borderWidth };
  }
}
