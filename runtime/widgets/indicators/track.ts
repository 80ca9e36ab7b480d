import type { Canvas } from '../../graphics/canvas';
import { alphaOf, type Argb } from '../../graphics/color';
import type { Path } from '../../graphics/path';
import { isBlackAndWhite } from '../shared/look';

/** In black and white a pale track would vanish, so it is drawn as an outline in the colour of the fill. */
export const isOutlined = (canvas: Canvas, track: Argb): boolean => isBlackAndWhite(canvas) && alphaOf(track) > 0;

/** `narrower` gives the shape half a pixel further in, along which an outline lies just inside its edge. */
export function drawTrack(canvas: Canvas, shape: Path, narrower: () => Path, track: Argb, ink: Argb): void {
  if (isOutlined(canvas, track)) canvas.strokePath(narrower(), ink, { width: 1.1 });
  else if (alphaOf(track) > 0) canvas.fillPath(shape, track);
}
