import type { Color } from '../../core/project-types';
import { Widget, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Paint } from '../../graphics/painter';
import type { Path } from '../../graphics/path';
import { isOutward } from '../shared/outward';
import { paintOf, type PaintProps } from './paint';

export interface ShapeProps extends WidgetProps, PaintProps {
  color: Color;
}

/** A widget that is one filled outline. */
export abstract class Shape<Props extends ShapeProps> extends Widget<Props> {
  private path: Path | undefined;
  private paint: Paint | undefined;

  /** @internal */
  override draw(canvas: Canvas): void {
    if (!this.stage) return;
    this.path ??= this.outline();
    this.paint ??= paintOf(this.stage.resources, this.props.color, this.props, this.path.bounds());
    canvas.fillPath(this.path, this.paint);
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    if (!isOutward(changes)) this.path = this.paint = undefined;
  }

  /** @internal */
  protected abstract outline(): Path;
}
