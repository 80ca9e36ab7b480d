import type { Color } from '../../core/project-types';
import type { Widget } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { alphaOf, type Argb, BLACK, luminanceOf, mix, WHITE } from '../../graphics/color';
import { PixelPainter } from '../../graphics/painter';

const DISABLED_ALPHA = 102;
const PRESS_TINT = 46;
/** With only four levels, a tint has to reach the next one. */
const COARSE_PRESS_TINT = 90;

export const ICON_GAP = 8;

export interface FrameProps {
  color: Color;
  radius: number;
  borderWidth: number;
  borderColor: Color;
}

export function colorIn(widget: Widget, color: Color): Argb {
  return widget.stage?.resources.color(color) ?? 0;
}

/** In black and white nothing can be faded or tinted, so patterns, outlines and inverting take the place of that. */
export const isBlackAndWhite = (canvas: Canvas): boolean => canvas.displayFormat === 'bw';

/** Too few for anything to fade out. */
export const hasFewShades = (canvas: Canvas): boolean => isBlackAndWhite(canvas) || canvas.displayFormat === 'gray2';

/** Whether the display has no shade between two colours of its theme. */
export const hasFewLevels = (canvas: Canvas): boolean => hasFewShades(canvas) || canvas.displayFormat.endsWith('2222');

/** Makes all that is drawn from here on look disabled; in black and white, `veil` does that afterwards. */
export function dim(canvas: Canvas): void {
  if (!isBlackAndWhite(canvas)) canvas.fade(DISABLED_ALPHA);
}

/** Takes one pixel in four from what was drawn, which leaves text legible. */
export function veil(widget: Widget, canvas: Canvas): void {
  if (!isBlackAndWhite(canvas)) return;
  const background = colorIn(widget, 'background');
  const dots = new PixelPainter((x, y) => (y % 2 === 0 && (x + y / 2) % 2 === 0 ? background : 0));
  canvas.fillRect(0, 0, widget.props.width, widget.props.height, dots);
}

/** Whether a fill needs an outline, because a display with few colours makes it the same as the background. */
export function vanishes(widget: Widget, fill: Color): boolean {
  return (fill === 'track' || fill === 'surface') && colorIn(widget, fill) === colorIn(widget, 'background');
}

/** Fills a rounded rectangle, and outlines it if it would not be seen otherwise. */
export function drawPlate(
  widget: Widget,
  canvas: Canvas,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  fill: Color,
): void {
  canvas.fillRoundedRect(x, y, width, height, radius, colorIn(widget, fill));
  if (vanishes(widget, fill)) canvas.strokeRoundedRect(x, y, width, height, radius, 1, colorIn(widget, 'outline'));
}

/** A colour for text that can be read on a fill. */
export function inkOn(widget: Widget, fillName: Color): Argb {
  if (fillName === 'accent') return colorIn(widget, 'onAccent');
  const fill = colorIn(widget, fillName);
  const text = colorIn(widget, 'text');
  if (alphaOf(fill) < 128 || Math.abs(luminanceOf(fill) - luminanceOf(text)) > 128) return text;
  return luminanceOf(fill) < 150 ? WHITE : BLACK;
}

/** A fill while it is pressed: it takes on a little of the colour of what is written on it. */
export function pressedFill(canvas: Canvas, fill: Argb, ink: Argb): Argb {
  if (isBlackAndWhite(canvas)) return ink;
  return mix(alphaOf(fill) === 0 ? ink & 0xffffff : fill, ink, hasFewLevels(canvas) ? COARSE_PRESS_TINT : PRESS_TINT);
}

/** What is written on `pressedFill`. */
export function pressedInk(canvas: Canvas, ink: Argb): Argb {
  return isBlackAndWhite(canvas) ? (ink ^ 0xffffff) >>> 0 : ink;
}
