import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Path } from '../../graphics/path';
import { type ArcGeometry, arcOutline } from './outlines';
import { PAINT_DEFAULTS } from './paint';
import { Shape, type ShapeProps } from './shape';

export interface CircleProps extends ShapeProps, ArcGeometry {}

/** A disc, a ring, an arc or a slice of pie. */
export class Circle extends Shape<CircleProps> {
  /** @internal */
  static get defaults(): CircleProps {
    return {
      ...WIDGET_DEFAULTS,
      ...PAINT_DEFAULTS,
      color: 'accent',
      lineWidth: 0,
      startAngle: 0,
      endAngle: 360,
      cap: 'butt',
    };
  }

  constructor(props: Partial<CircleProps> = {}) {
    super(Circle.defaults, props);
  }

  /** @internal */
  protected outline(): Path {
    return arcOutline(this.props, this.props.startAngle, this.props.endAngle);
  }
}
