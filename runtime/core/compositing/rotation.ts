import { type Rect, setRect, type Size } from '../../graphics/rect';
import type { Rotation } from '../display';

export function turnedSize({ width, height }: Size, rotation: Rotation): Size {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

export function undoing(rotation: Rotation): Rotation {
  return ((360 - rotation) % 360) as Rotation;
}

/** Sets `out` to where `rect` lies once the picture that it is part of, of `size`, is turned clockwise. */
export function turnRect(out: Rect, { x, y, width, height }: Readonly<Rect>, size: Size, rotation: Rotation): Rect {
  switch (rotation) {
    case 0:
      return setRect(out, x, y, width, height);
    case 90:
      return setRect(out, size.height - y - height, x, height, width);
    case 180:
      return setRect(out, size.width - x - width, size.height - y - height, width, height);
    case 270:
      return setRect(out, y, size.width - x - width, height, width);
  }
}
