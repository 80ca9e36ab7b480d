import type { Resources } from '../../core/resources';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { endsOf, type LineGeometry, lineOutline } from '../shapes/outlines';
import { PAINT_DEFAULTS, paintOf, type PaintProps } from '../shapes/paint';
import { drawTrack } from './track';
import { DOT_SHARE, VALUE_DEFAULTS, ValueIndicator, type ValueProps } from './value-indicator';

export interface ProgressLineProps extends ValueProps, LineGeometry, PaintProps {
  dotWhenEmpty: boolean;
}

/** Shows a value as a line that grows from one point towards another. */
export class ProgressLine extends ValueIndicator<ProgressLineProps> {
  /** @internal */
  static get defaults(): ProgressLineProps {
    return {
      ...WIDGET_DEFAULTS,
      ...VALUE_DEFAULTS,
      ...PAINT_DEFAULTS,
      lineWidth: 8,
      cap: 'round',
      dotWhenEmpty: false,
    };
  }

  constructor(props: Partial<ProgressLineProps> = {}) {
    super(ProgressLine.defaults, props);
  }

  /** @internal */
  protected invalidateMove(): void {
    this.invalidate();
  }

  /** @internal */
  protected drawValue(canvas: Canvas, resources: Resources): void {
    const { lineWidth, cap } = this.props;
    const [start, end] = endsOf(this.props);
    const whole = lineOutline(start, end, lineWidth, cap);
    const narrower = () => lineOutline(start, end, lineWidth - 1, cap);
    drawTrack(canvas, whole, narrower, resources.color(this.trackColor), resources.color('text'));
    const [from, filledTo] = this.filledSpan();
    const to = Math.max(filledTo, from + (this.props.dotWhenEmpty ? DOT_SHARE : 0));
    if (to <= from) return;
    const at = (share: number) => ({ x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share });
    canvas.fillPath(
      lineOutline(at(from), at(to), lineWidth, cap),
      paintOf(resources, this.fillColor, this.props, whole.bounds()),
    );
  }
}
