import type { Canvas } from '../../graphics/canvas';
import type { Argb } from '../../graphics/color';
import { emptyRect, type Rect, setRect, type Size } from '../../graphics/rect';
import type { Surface } from '../../graphics/surface';

export type PictureFit = 'none' | 'center' | 'stretch' | 'contain' | 'cover';

export interface FitProps {
  fit: PictureFit;
  /** Blends neighbouring pixels when the picture is scaled. */
  smooth: boolean;
}

export const samplingOf = (smooth: boolean): 'bilinear' | 'nearest' => (smooth ? 'bilinear' : 'nearest');

/** Sets `out` to where a picture goes in `room`. */
export function place(out: Rect, picture: Size, room: Size, fit: PictureFit): Rect {
  if (fit === 'none') return setRect(out, 0, 0, picture.width, picture.height);
  if (fit === 'stretch') return setRect(out, 0, 0, room.width, room.height);
  const pick = fit === 'contain' ? Math.min : Math.max;
  const scale = fit === 'center' ? 1 : pick(room.width / picture.width, room.height / picture.height);
  const width = Math.round(picture.width * scale);
  const height = Math.round(picture.height * scale);
  return setRect(out, (room.width - width) >> 1, (room.height - height) >> 1, width, height);
}

const scratch = /* @__PURE__ */ emptyRect();

export function drawFitted(
  canvas: Canvas,
  picture: Surface,
  room: Size,
  fit: PictureFit,
  smooth: boolean,
  tint?: Argb,
): void {
  const { x, y, width, height } = place(scratch, picture, room, fit);
  if (width !== picture.width || height !== picture.height)
    canvas.drawScaled(picture, x, y, width, height, { sampling: samplingOf(smooth), tint });
  else canvas.drawBitmap(picture, x, y, tint === undefined ? undefined : { tint });
}

/** Sets `out` to a part that `drawFitted` covers wholly, given such a part of the picture, and says whether there is one. */
export function solidPartOfFitted(
  out: Rect,
  picture: Size,
  solid: Readonly<Rect>,
  room: Size,
  fit: PictureFit,
): boolean {
  place(out, picture, room, fit);
  if (solid.width === picture.width && solid.height === picture.height) return true;
  if (out.width !== picture.width || out.height !== picture.height) return false;
  setRect(out, out.x + solid.x, out.y + solid.y, solid.width, solid.height);
  return true;
}
