// Clips to round corners with no layer: what lies under the corners is kept, and put back after the drawing.
import type { Canvas } from './canvas';
import { alphaOf, type Argb, mix } from './color';
import { heap } from './heap';
import { kernels } from './kernels';
import type { Paint } from './painter';
import { loadPixel, storePixel } from './pixel-format';
import { emptyRect, intersect, type Point, type Rect } from './rect';
import { fittedRadius, type Frame, insideOf, ringOf, type RoundedRect } from './rounded-rect';
import { Surface } from './surface';

/** The part of a corner that is being drawn, in the coordinates of the surface. */
interface Corner {
  readonly area: Rect;
  /** Where the square around the corner's whole circle starts. */
  readonly circle: Point;
  readonly before: Surface;
}

function keepCorners(canvas: Canvas, { x, y, width, height, radius }: RoundedRect): Corner[] {
  const { brush } = canvas;
  const { surface } = brush;
  const visible = canvas.visibleArea();
  const corners: Corner[] = [];
  for (const isBottom of [0, 1]) {
    for (const isRight of [0, 1]) {
      const left = x + isRight * (width - radius);
      const top = y + isBottom * (height - radius);
      const area = emptyRect();
      if (!intersect(area, visible, left, top, radius, radius)) continue;
      area.x += brush.x;
      area.y += brush.y;
      // The pixels are kept as they are stored, so no palette is needed.
      const before = new Surface(area.width, area.height, surface.format === 'indexed8' ? 'alpha8' : surface.format);
      kernels.copy(before.header, 0, 0, area.width, area.height, surface.header, area.x, area.y);
      const circle = { x: brush.x + left - isRight * radius, y: brush.y + top - isBottom * radius };
      corners.push({ area, circle, before });
    }
  }
  return corners;
}

/** `coverage` 255ths of the way from one colour to another. Each counts by its opacity, so a clear one has no hue. */
function crossfade(from: Argb, to: Argb, coverage: number): Argb {
  const weight = alphaOf(to) * coverage;
  const total = alphaOf(from) * (255 - coverage) + weight;
  if (total === 0) return 0;
  const color = mix(from, to, Math.round((weight * 255) / total));
  return ((Math.round(total / 255) << 24) | (color & 0xffffff)) >>> 0;
}

function restoreCorner(surface: Surface, { area, circle, before }: Corner, radius: number): void {
  const disc = ringOf(radius, radius);
  const { codec } = surface;
  const { view } = heap;
  for (let y = 0; y < area.height; y++) {
    const coverages = disc.block.address + (area.y + y - circle.y) * disc.width + area.x - circle.x;
    const row = surface.addressOf(0, area.y + y);
    const keptRow = before.addressOf(0, y);
    for (let x = 0; x < area.width; x++) {
      const coverage = view.getUint8(coverages + x);
      if (coverage === 255) continue;
      const kept = loadPixel(view, keptRow, x, codec.bits);
      const drawn = loadPixel(view, row, area.x + x, codec.bits);
      if (kept === drawn) continue;
      const pixel =
        coverage === 0 ? kept : codec.pixelOf(crossfade(codec.colorOf(kept), codec.colorOf(drawn), coverage));
      storePixel(view, row, area.x + x, codec.bits, pixel);
    }
  }
}

/** Lets what `draw` paints show only within a shape of whole pixels, with smooth corners. */
function drawClipped(canvas: Canvas, shape: RoundedRect, draw: () => void): void {
  const { x, y, width, height } = shape;
  if (!canvas.touches(x, y, width, height)) return;
  const radius = fittedRadius(shape.radius, width, height);
  const corners = keepCorners(canvas, { ...shape, radius });
  canvas.save();
  canvas.clipTo(x, y, width, height);
  try {
    draw();
  } finally {
    canvas.restore();
    for (const corner of corners) {
      restoreCorner(canvas.brush.surface, corner, radius);
      corner.before.dispose();
    }
  }
}

/** As `drawFrame`, with a content that lies on the fill, has its shape, and stays under the border. */
export function drawFrameAround(
  canvas: Canvas,
  frame: Frame,
  fill: Paint,
  border: Argb,
  drawContent: () => void,
): void {
  const inside = insideOf(frame, border);
  // The fill is cut together with the content. Cut apart, it would shine through along the content's edge.
  if (inside)
    drawClipped(canvas, inside, () => {
      canvas.fillRect(inside.x, inside.y, inside.width, inside.height, fill);
      drawContent();
    });
  canvas.strokeRoundedRect(0, 0, frame.width, frame.height, frame.radius, frame.borderWidth, border);
}
