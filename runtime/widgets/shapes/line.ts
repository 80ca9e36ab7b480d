import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Path } from '../../graphics/path';
import { endsOf, type LineGeometry, lineOutline } from './outlines';
import { PAINT_DEFAULTS } from './paint';
import { Shape, type ShapeProps } from './shape';

export interface LineProps extends ShapeProps, LineGeometry {}

/** A straight line. */
export class Line extends Shape<LineProps> {
  /** @internal */
  static get defaults(): LineProps {
    return { ...WIDGET_DEFAULTS, ...PAINT_DEFAULTS, color: 'text', lineWidth: 2, cap: 'butt' };
  }

  constructor(props: Partial<LineProps> = {}) {
    super(Line.defaults, props);
  }

  /** @internal */
  protected outline(): Path {
    return lineOutline(...endsOf(this.props), this.props.lineWidth, this.props.cap);
  }
}
