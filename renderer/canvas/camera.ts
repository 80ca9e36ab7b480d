import type { Point, Rect, Size } from '../../runtime/graphics/rect';

/** Where the screen's corner lies in the viewport, and how large its pixels are there. */
export interface Camera extends Point {
  readonly zoom: number;
}

const STEPS = [0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const MARGIN = 32;

export const toScreen = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: (point.x - x) / zoom,
  y: (point.y - y) / zoom,
});

export function toViewport({ x, y, zoom }: Camera, rect: Rect): Rect {
  return { x: x + rect.x * zoom, y: y + rect.y * zoom, width: rect.width * zoom, height: rect.height * zoom };
}

/** Centres `rect`. Above life size it keeps to steps at which the display's pixels stay even. */
export function fitted(rect: Rect, viewport: Size, most = 4): Camera {
  const room = Math.min(
    (viewport.width - 2 * MARGIN) / (rect.width || 1),
    (viewport.height - 2 * MARGIN) / (rect.height || 1),
    most,
  );
  const zoom = room < 1 ? Math.max(room, 0.05) : (STEPS.findLast((step) => step <= room) ?? 1);
  return {
    zoom,
    x: Math.round(viewport.width / 2 - (rect.x + rect.width / 2) * zoom),
    y: Math.round(viewport.height / 2 - (rect.y + rect.height / 2) * zoom),
  };
}

/** Keeps what lies at `around` in its place. */
export function zoomed(camera: Camera, wanted: number, around: Point): Camera {
  const zoom = Math.min(Math.max(wanted, 0.05), 32);
  const fixed = toScreen(camera, around);
  return { zoom, x: Math.round(around.x - fixed.x * zoom), y: Math.round(around.y - fixed.y * zoom) };
}

export function nextZoom(zoom: number, direction: 1 | -1): number {
  return (
    (direction > 0 ? STEPS.find((step) => step > zoom * 1.01) : STEPS.findLast((step) => step < zoom * 0.99)) ?? zoom
  );
}
