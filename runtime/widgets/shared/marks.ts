import type { Canvas } from '../../graphics/canvas';
import type { Argb } from '../../graphics/color';
import { Path } from '../../graphics/path';

/** Strokes on a grid of 24, each as x and y in turn. They are not icons, so that they need no font. */
const STROKES = {
  left: [[15, 6, 9, 12, 15, 18]],
  right: [[9, 6, 15, 12, 9, 18]],
  up: [[6, 15, 12, 9, 18, 15]],
  down: [[6, 9, 12, 15, 18, 9]],
  tick: [[5, 12.5, 10, 17.5, 19, 7]],
  cross: [
    [6, 6, 18, 18],
    [18, 6, 6, 18],
  ],
  backspace: [
    [15, 5, 22, 5, 22, 19, 8, 19, 2, 12, 8, 5, 15, 5],
    [12, 9.5, 17, 14.5],
    [17, 9.5, 12, 14.5],
  ],
  shift: [[12, 4, 20, 13, 15, 13, 15, 19, 9, 19, 9, 13, 4, 13, 12, 4]],
  shiftLock: [
    [12, 2, 20, 11, 15, 11, 15, 16, 9, 16, 9, 11, 4, 11, 12, 2],
    [9, 21, 15, 21],
  ],
  clear: [
    [4, 7, 20, 7],
    [9, 7, 9, 4, 15, 4, 15, 7],
    [6, 7, 7, 20, 17, 20, 18, 7],
  ],
} as const;

export type Mark = keyof typeof STROKES;

const MAX_PATHS = 64;
const paths = /* @__PURE__ */ new Map<string, Path>();

function pathOf(mark: Mark, size: number): Path {
  const key = `${mark} ${size}`;
  const known = paths.get(key);
  if (known) return known;
  const path = new Path();
  for (const stroke of STROKES[mark]) {
    for (let at = 0; at < stroke.length; at += 2)
      path[at === 0 ? 'moveTo' : 'lineTo'](((stroke[at] ?? 0) * size) / 24, ((stroke[at + 1] ?? 0) * size) / 24);
  }
  if (paths.size >= MAX_PATHS) paths.clear();
  paths.set(key, path);
  return path;
}

/** Draws a small symbol in a square of `size` around a centre. */
export function drawMark(
  canvas: Canvas,
  mark: Mark,
  centerX: number,
  centerY: number,
  size: number,
  color: Argb,
): void {
  const width = Math.max(size / (mark === 'tick' ? 7 : 12), 1.25);
  canvas.save();
  canvas.translate(centerX - size / 2, centerY - size / 2);
  canvas.strokePath(pathOf(mark, size), color, { width, cap: 'round', join: 'round' });
  canvas.restore();
}
