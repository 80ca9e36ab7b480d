import type { Color, ImageId } from '../../core/project-types';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { areaOf, type Rect, setRect } from '../../graphics/rect';
import { drawFitted, type PictureFit, solidPartOfFitted } from './fit';
import { drawNineSlice, type SliceProps } from './nine-slice';

export interface ImageProps extends WidgetProps, SliceProps {
  image?: ImageId;
  fit: PictureFit | 'tile' | 'nineSlice';
  smooth: boolean;
  offsetX: number;
  offsetY: number;
  tint?: Color;
}

/** A picture: at its own size, scaled, tiled, or stretched with its corners kept. */
export class Image extends Widget<ImageProps> {
  /** @internal */
  static get defaults(): ImageProps {
    return {
      ...WIDGET_DEFAULTS,
      fit: 'none',
      smooth: true,
      offsetX: 0,
      offsetY: 0,
      sliceLeft: 0,
      sliceTop: 0,
      sliceRight: 0,
      sliceBottom: 0,
    };
  }

  constructor(props: Partial<ImageProps> = {}) {
    super(Image.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { props } = this;
    const bitmap = this.resolveImage(props.image);
    if (!bitmap) return;
    const tint = props.tint === undefined ? undefined : this.resolveColor(props.tint);
    const offsetX = Math.round(props.offsetX);
    const offsetY = Math.round(props.offsetY);
    if (props.fit === 'tile') {
      const shift = { offsetX: -offsetX % bitmap.width, offsetY: -offsetY % bitmap.height };
      canvas.drawTiled(bitmap, 0, 0, props.width, props.height, { ...shift, tint });
      return;
    }
    canvas.translate(offsetX, offsetY);
    if (props.fit === 'nineSlice') drawNineSlice(canvas, bitmap, props, tint);
    else drawFitted(canvas, bitmap, props, props.fit, props.smooth, tint);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { image, fit, tint, offsetX, offsetY } = this.props;
    const bitmap = this.resolveImage(image);
    if (!bitmap || tint !== undefined) return false;
    if (fit === 'tile') {
      setRect(out, 0, 0, this.props.width, this.props.height);
      return areaOf(bitmap.solid) === bitmap.width * bitmap.height;
    }
    if (!solidPartOfFitted(out, bitmap, bitmap.solid, this.props, fit === 'nineSlice' ? 'stretch' : fit)) return false;
    out.x += Math.round(offsetX);
    out.y += Math.round(offsetY);
    return true;
  }
}
