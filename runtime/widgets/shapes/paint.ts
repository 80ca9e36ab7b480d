import type { Color, ImageId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { cosOf, sinOf } from '../../graphics/angles';
import { BitmapPainter } from '../../graphics/bitmap-painter';
import { LinearGradient, RadialGradient } from '../../graphics/gradient';
import type { Paint } from '../../graphics/painter';
import type { Rect } from '../../graphics/rect';

export interface GradientProps {
  gradientColor?: Color;
  gradientType: 'linear' | 'radial';
  /** 0 is up, and 90 is right. */
  gradientAngle: number;
  /** `at` is in per cent. */
  gradientStops?: readonly { readonly at: number; readonly color: Color }[];
}

export interface PaintProps extends GradientProps {
  image?: ImageId;
  imageX: number;
  imageY: number;
}

export const GRADIENT_DEFAULTS: GradientProps = { gradientType: 'linear', gradientAngle: 180 };
export const PAINT_DEFAULTS: PaintProps = { gradientType: 'linear', gradientAngle: 180, imageX: 0, imageY: 0 };

/** `color`, or the gradient that starts with it and spans `box`. */
export function gradientOf(resources: Resources, color: Color, props: GradientProps, box: Readonly<Rect>): Paint {
  const { gradientColor, gradientType, gradientAngle, gradientStops = [] } = props;
  if (gradientColor === undefined) return resources.color(color);
  const stops = [
    { at: 0, color },
    ...gradientStops.toSorted((a, b) => a.at - b.at),
    { at: 100, color: gradientColor },
  ].map((stop) => ({ offset: stop.at / 100, color: resources.color(stop.color) }));
  const x = box.x + box.width / 2;
  const y = box.y + box.height / 2;
  if (gradientType === 'radial') return new RadialGradient(x, y, Math.max(box.width, box.height) / 2, stops);
  const sin = sinOf(gradientAngle);
  const cos = cosOf(gradientAngle);
  // As in CSS, the corners get the first and the last colour at any angle.
  const reach = (Math.abs(box.width * sin) + Math.abs(box.height * cos)) / 2;
  return new LinearGradient(x - reach * sin, y + reach * cos, x + reach * sin, y - reach * cos, stops);
}

/** The same, unless there is an image. That gives nothing to see until it is loaded. */
export function paintOf(resources: Resources, color: Color, props: PaintProps, box: Readonly<Rect>): Paint {
  if (props.image === undefined) return gradientOf(resources, color, props, box);
  const bitmap = resources.bitmap(props.image);
  return bitmap ? new BitmapPainter(bitmap, { x: props.imageX, y: props.imageY }) : 0;
}
