import { cosOf, sinOf } from '../graphics/angles';
import type { Canvas } from '../graphics/canvas';
import { type Argb, BLACK, parseColor, WHITE } from '../graphics/color';
import { ellipseRuns, floodRuns, polylineRuns, type PutRun } from '../graphics/crisp';
import { heap } from '../graphics/heap';
import { Path } from '../graphics/path';
import { sweep } from '../graphics/rasterizer';
import { emptyRect, intersect, type Point } from '../graphics/rect';
import type { TextSource } from '../text/definitions';
import { drawText } from '../text/layout';
import type { Color, TextId, Texts } from './project-types';
import type { Widget } from './widget';

/**
 * `normal` draws in the colour, and text on the background; `transparent` gives text no background; `inverted` swaps
 * the two colours; `xor` flips the colour's bits in what is there, so that drawing a thing again removes it.
 */
export type DrawMode = 'normal' | 'transparent' | 'inverted' | 'xor';

export interface DrawnText {
  /** Which point of the text lies at `x`; by default, its left. */
  readonly anchor?: 'left' | 'center' | 'right';
}

const UNLIMITED = 32767;
const { round } = Math;

/**
 * Draws in whole pixels with no anti-aliasing, as the graphics libraries of small displays do. A coordinate names a
 * pixel, and a line has both of its ends. For smooth shapes, use the canvas itself.
 */
export class DrawingContext {
  color: Color | Argb = WHITE;
  background: Color | Argb = BLACK;
  mode: DrawMode = 'normal';
  /** The width of lines and outlines. */
  penSize = 1;

  /** `widget` supplies the theme's colours and the project's texts, while it is on the screen. */
  constructor(
    readonly canvas: Canvas,
    private readonly widget?: Widget,
  ) {}

  /** Fills all with the background. */
  clear(): void {
    const { x, y, width, height } = this.canvas.visibleArea();
    this.canvas.fillRect(x, y, width, height, this.paper);
  }

  pixel(x: number, y: number): void {
    this.fillRect(x, y, 1, 1);
  }

  line(fromX: number, fromY: number, toX: number, toY: number): void {
    this.polyline([
      { x: fromX, y: fromY },
      { x: toX, y: toY },
    ]);
  }

  polyline(points: readonly Readonly<Point>[]): void {
    this.outline(points, false);
  }

  polygon(points: readonly Readonly<Point>[]): void {
    this.outline(points, true);
  }

  /** A smooth curve through all the points. */
  spline(points: readonly Readonly<Point>[]): void {
    const flat = new Path().spline(points).contours[0]?.points ?? [];
    this.polyline(flat.flatMap((x, at) => (at % 2 === 0 ? [{ x, y: flat[at + 1] ?? 0 }] : [])));
  }

  /** The outline lies inside the rectangle. */
  rect(x: number, y: number, width: number, height: number): void {
    this.inMode((ink) => this.canvas.strokeRoundedRect(x, y, width, height, 0, this.pen, ink));
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.inMode((ink) => this.canvas.fillRect(x, y, width, height, ink));
  }

  /** With one radius, a circle. The outline lies inside it. */
  ellipse(x: number, y: number, radiusX: number, radiusY = radiusX): void {
    this.runs((put) => this.rim(x, y, radiusX, radiusY, this.pen, put));
  }

  fillEllipse(x: number, y: number, radiusX: number, radiusY = radiusX): void {
    this.runs((put) => this.rim(x, y, radiusX, radiusY, Infinity, put));
  }

  /** Part of a circle's outline, in degrees clockwise from 12 o'clock. */
  arc(x: number, y: number, radius: number, from: number, to: number): void {
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const startX = cosOf(start);
    const startY = sinOf(start);
    const endX = cosOf(end);
    const endY = sinOf(end);
    const isWithin = (dx: number, dy: number): boolean => {
      const isPastStart = dx * startX + dy * startY >= 0;
      const isBeforeEnd = dx * endX + dy * endY <= 0;
      return end - start > 180
        ? end - start >= 360 || isPastStart || isBeforeEnd
        : end > start && isPastStart && isBeforeEnd;
    };
    this.runs((put) => {
      this.rim(x, y, radius, radius, this.pen, (left, row, length) => {
        for (let at = left; at < left + length; at++) if (isWithin(at - round(x), row - round(y))) put(at, row, 1);
      });
    });
  }

  /** Covers its outline too. */
  fillPolygon(points: readonly Readonly<Point>[]): void {
    const path = new Path().polygon(points.map(centreOf));
    const edge: Point[] = [];
    polylineRuns(points, true, this.canvas.visibleArea(), (x, y) => edge.push({ x, y }));
    this.fillCrisp(path, edge);
  }

  /** Fills the pixels around `x`, `y` that have its colour. It takes a canvas on a surface of your own. */
  floodFill(x: number, y: number): void {
    const { brush } = this.canvas;
    if (brush.isOnScreen)
      throw new Error('a screen is drawn in parts, so a flood fill could leak; draw on a surface, and show that');
    const window = this.canvas.visibleArea();
    window.x += brush.x;
    window.y += brush.y;
    const found = floodRuns(brush.surface, { x: round(x) + brush.x, y: round(y) + brush.y }, window);
    this.runs((put) => {
      for (const [left, row, length] of found) put(left - brush.x, row - brush.y, length);
    });
  }

  /** Draws a string with its top at `y`, by default in the typography `body`, and gives its width. */
  text(content: string, x: number, y: number, options: DrawnText & { readonly typography?: string } = {}): number {
    return this.write({ literal: content, typography: options.typography }, x, y, options);
  }

  /** Like `text`, for a text of the project in the current language. */
  translatedText<Id extends TextId>(
    text: Id,
    x: number,
    y: number,
    options: DrawnText & { readonly wildcards?: Partial<Texts[Id]> } = {},
  ): number {
    return this.write({ text, wildcards: options.wildcards }, x, y, options);
  }

  private get pen(): number {
    return Math.max(round(this.penSize), 1);
  }

  private get paper(): Argb {
    return this.resolved(this.mode === 'inverted' ? this.color : this.background);
  }

  private resolved(color: Color | Argb): Argb {
    if (typeof color === 'number') return color;
    const value = this.widget?.stage?.resources.color(color) ?? parseColor(color);
    if (value === undefined)
      throw new Error(`the colour \`${color}\` takes a context with a widget that is on the screen`);
    return value;
  }

  private inMode(draw: (ink: Argb) => void): void {
    const ink = this.resolved(this.mode === 'inverted' ? this.background : this.color);
    this.canvas.brush.xor = this.mode === 'xor';
    try {
      draw(ink);
    } finally {
      this.canvas.brush.xor = false;
    }
  }

  private runs(find: (put: PutRun) => void): void {
    this.inMode((ink) => find((x, y, length) => this.canvas.fillRect(x, y, length, 1, ink)));
  }

  private rim(x: number, y: number, radiusX: number, radiusY: number, thickness: number, put: PutRun): void {
    if (radiusX >= 0 && radiusY >= 0)
      ellipseRuns(
        { x: round(x), y: round(y) },
        round(radiusX),
        round(radiusY),
        thickness,
        this.canvas.visibleArea(),
        put,
      );
  }

  private outline(points: readonly Readonly<Point>[], isClosed: boolean): void {
    if (this.pen === 1) {
      this.runs((put) => polylineRuns(points, isClosed, this.canvas.visibleArea(), put));
      return;
    }
    // A pen of even size has no middle pixel, and lies half a pixel down and to the right.
    const shift = this.pen % 2 === 0 ? 0.5 : 0;
    const path = new Path().polyline(points.map(centreOf).map(({ x, y }) => ({ x: x + shift, y: y + shift })));
    this.fillCrisp((isClosed ? path.close() : path).stroked({ width: this.pen, cap: 'round', join: 'round' }), []);
  }

  /** Fills the pixels that a path covers at least half of, and any others that are given, each once. */
  private fillCrisp(path: Path, others: readonly Readonly<Point>[]): void {
    const { canvas } = this;
    const bounds = path.bounds();
    const window = emptyRect();
    if (!intersect(window, canvas.visibleArea(), bounds.x, bounds.y, bounds.width, bounds.height)) return;
    this.inMode((ink) => {
      sweep(path, 'nonZero', window, {
        takeCoverage(from, left, top, width, height) {
          const coverage = heap.bytes.subarray(from, from + width * height);
          coverage.forEach((value, at) => (coverage[at] = value < 128 ? 0 : 255));
          for (const { x, y } of others)
            if (x >= left && x < left + width && y >= top && y < top + height)
              coverage[(y - top) * width + x - left] = 255;
          canvas.drawCoverage(from, width, left, top, width, height, ink);
        },
      });
    });
  }

  private write(source: TextSource, x: number, y: number, { anchor = 'left' }: DrawnText): number {
    const texts = this.widget?.stage?.resources.texts;
    if (!texts) throw new Error('text takes a context with a widget that is on the screen');
    const layout = texts.layout({ ...source, alignment: 'left' }, { width: UNLIMITED, height: UNLIMITED });
    if (!layout) return 0;
    const left = round(x) - { left: 0, center: layout.width >> 1, right: layout.width }[anchor];
    if (this.mode === 'normal' || this.mode === 'inverted')
      this.canvas.fillRect(left, y, layout.width, layout.height, this.paper);
    this.inMode((ink) => drawText(this.canvas, layout, left, y, ink));
    return layout.width;
  }
}

function centreOf({ x, y }: Readonly<Point>): Point {
  return { x: round(x) + 0.5, y: round(y) + 0.5 };
}
