import { WIDGET_DEFAULTS } from '../../core/widget';
import { Path } from '../../graphics/path';
import type { Point } from '../../graphics/rect';
import { Transform } from '../../graphics/transform';
import { PAINT_DEFAULTS } from './paint';
import { Shape, type ShapeProps } from './shape';

export interface PolygonProps extends ShapeProps {
  /** Measured from the origin. */
  points?: readonly Readonly<Point>[];
  /** 0 fills the shape. */
  lineWidth: number;
  closed: boolean;
  originX?: number;
  originY?: number;
  angle: number;
  scaleX: number;
  scaleY: number;
}

/** A shape with straight sides, which can be turned and scaled about its origin. */
export class Polygon extends Shape<PolygonProps> {
  /** @internal */
  static get defaults(): PolygonProps {
    return {
      ...WIDGET_DEFAULTS,
      ...PAINT_DEFAULTS,
      color: 'accent',
      lineWidth: 0,
      closed: true,
      angle: 0,
      scaleX: 1,
      scaleY: 1,
    };
  }

  constructor(props: Partial<PolygonProps> = {}) {
    super(Polygon.defaults, props);
  }

  /** Turns the shape further, clockwise. */
  rotateBy(degrees: number): void {
    this.set({ angle: this.props.angle + degrees });
  }

  /** Multiplies both scales. */
  scaleBy(factor: number): void {
    this.set({ scaleX: this.props.scaleX * factor, scaleY: this.props.scaleY * factor });
  }

  /** @internal */
  protected outline(): Path {
    const { points = [], width, height, originX, originY, angle, scaleX, scaleY, lineWidth, closed } = this.props;
    const place = Transform.IDENTITY.scale(scaleX, scaleY)
      .rotate(angle)
      .translate(originX ?? width / 2, originY ?? height / 2);
    const path = (closed ? new Path().polygon(points) : new Path().polyline(points)).transformed(place);
    return lineWidth > 0 ? path.stroked({ width: lineWidth, cap: 'round', join: 'round' }) : path;
  }
}
