import type { ImageId } from '../../core/project-types';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { Transform } from '../../graphics/transform';
import { samplingOf } from './fit';

export interface TextureMapperProps extends WidgetProps {
  image?: ImageId;
  imageX?: number;
  imageY?: number;
  smooth: boolean;
  /** In degrees, as are the next two. */
  angleX: number;
  angleY: number;
  angleZ: number;
  scale: number;
  originX?: number;
  originY?: number;
  /** Behind the picture. */
  originZ: number;
  cameraX?: number;
  cameraY?: number;
  cameraDistance: number;
}

/** A picture that is turned and scaled, in the plane or in perspective. */
export class TextureMapper extends Widget<TextureMapperProps> {
  /** @internal */
  static get defaults(): TextureMapperProps {
    return {
      ...WIDGET_DEFAULTS,
      smooth: true,
      angleX: 0,
      angleY: 0,
      angleZ: 0,
      scale: 1,
      originZ: 0,
      cameraDistance: 1000,
    };
  }

  constructor(props: Partial<TextureMapperProps> = {}) {
    super(TextureMapper.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { props } = this;
    const bitmap = this.resolveImage(props.image);
    if (!bitmap) return;
    const { width, height, angleX, angleY, angleZ, scale } = props;
    const view = Transform.perspective({
      angleX,
      angleY,
      angleZ,
      scale,
      origin: { x: props.originX ?? width / 2, y: props.originY ?? height / 2, z: props.originZ },
      camera: { x: props.cameraX ?? width / 2, y: props.cameraY ?? height / 2, distance: props.cameraDistance },
    });
    const placed = Transform.IDENTITY.translate(
      props.imageX ?? (width - bitmap.width) / 2,
      props.imageY ?? (height - bitmap.height) / 2,
    );
    canvas.drawTransformed(bitmap, placed.followedBy(view), { sampling: samplingOf(props.smooth) });
  }
}
