import { Canvas } from '../graphics/canvas';
import { BLACK, div255 } from '../graphics/color';
import type { SurfaceFormat } from '../graphics/pixel-format';
import { areaOf, copyRect, emptyRect, intersect, type Rect, setRect, trim } from '../graphics/rect';
import { Surface } from '../graphics/surface';
import type { Widget } from './widget';

const MAX_OCCLUDERS = 8;

// A job is one call of `draw` or `drawOver`: which of them, the origin, the opacity, and the clip, on the surface.
const JOB_SIZE = 8;

/** Draws an area of a tree. It first walks from front to back, to leave out what solid widgets hide. */
export class Renderer {
  culling = true;
  /** For profiling: called before the first widget of an area is drawn, and with each after it is. */
  onDraw: ((drawn?: Widget) => void) | undefined;
  /** Side by side and not as objects, which on a screen of thousands of widgets would miss the cache. */
  private jobs = new Float64Array(64 * JOB_SIZE);
  private readonly jobWidgets: (Widget | undefined)[] = [];
  private readonly jobClip = emptyRect();
  private jobCount = 0;
  /** The largest solid rectangles met so far. */
  private readonly occluders = Array.from({ length: MAX_OCCLUDERS }, emptyRect);
  /** The clip at each depth of the tree. */
  private readonly clips: Rect[] = [];
  private readonly solid = emptyRect();

  constructor(private readonly onError: (error: unknown, widget: Widget) => void) {}

  /** Draws all of `area` of a canvas's surface, on which the screen has its corner at `x`, `y`, and counts the widgets. */
  draw(canvas: Canvas, root: Widget, area: Readonly<Rect>, x = 0, y = 0): number {
    canvas.brush.isOnScreen = true;
    this.begin();
    this.collect(root, x, y, area, 255, 0);
    const uncovered = copyRect(this.solid, area);
    if (this.isExposed(uncovered)) {
      canvas.reset(0, 0, uncovered, 255);
      canvas.fillRect(area.x, area.y, area.width, area.height, BLACK);
    }
    this.run(canvas, 0);
    return this.jobCount;
  }

  /** Draws over what is there, through the canvas's origin, clip and opacity, and leaves those as they were. */
  drawWithin(canvas: Canvas, widget: Widget, childrenOnly: boolean): void {
    const { x, y, alpha } = canvas.brush;
    const clip = canvas.visibleArea();
    clip.x += x;
    clip.y += y;
    const depth = canvas.savedStates;
    this.begin();
    if (childrenOnly) this.collectChildren(widget, x, y, clip, alpha, 0);
    else this.collectShown(widget, x, y, clip, alpha, 0);
    try {
      this.run(canvas, depth);
    } finally {
      canvas.reset(x, y, clip, alpha, depth);
    }
  }

  private begin(): void {
    this.jobCount = 0;
    for (const occluder of this.occluders) occluder.width = occluder.height = 0;
  }

  private run(canvas: Canvas, depth: number): void {
    this.onDraw?.();
    for (let index = this.jobCount - 1; index >= 0; index--) {
      const { jobs, jobWidgets } = this;
      const widget = jobWidgets[index];
      if (!widget) continue;
      jobWidgets[index] = undefined;
      const at = index * JOB_SIZE;
      const clip = setRect(this.jobClip, jobs[at + 4] ?? 0, jobs[at + 5] ?? 0, jobs[at + 6] ?? 0, jobs[at + 7] ?? 0);
      canvas.reset(jobs[at + 1] ?? 0, jobs[at + 2] ?? 0, clip, jobs[at + 3] ?? 0, depth);
      try {
        if (jobs[at] === 1) widget.drawOver?.(canvas);
        else widget.draw?.(canvas);
      } catch (error) {
        this.onError(error, widget);
      }
      this.onDraw?.(widget);
    }
  }

  private collect(
    widget: Widget,
    parentX: number,
    parentY: number,
    clip: Readonly<Rect>,
    alpha: number,
    depth: number,
  ): void {
    const { props } = widget;
    if (props.visible)
      this.collectShown(widget, parentX + widget.left, parentY + props.y, clip, div255(alpha * props.alpha), depth);
  }

  private collectShown(
    widget: Widget,
    x: number,
    y: number,
    parentClip: Readonly<Rect>,
    alpha: number,
    depth: number,
  ): void {
    const { props } = widget;
    const clip = (this.clips[depth] ??= emptyRect());
    if (alpha === 0 || !intersect(clip, parentClip, x, y, props.width, props.height) || !this.isExposed(clip)) return;

    if (widget.drawOver) this.addJob(widget, true, x, y, clip, alpha);
    const jobsBefore = this.jobCount;
    if (!widget.drawsChildren) this.collectChildren(widget, x, y, clip, alpha, depth + 1);
    if (!widget.draw || (this.jobCount > jobsBefore && !this.isExposed(clip))) return;

    this.addJob(widget, false, x, y, clip, alpha);
    const { solid } = this;
    if (this.culling && alpha === 255 && this.findSolidPart(widget)) {
      // A pixel that is covered only in part hides nothing.
      const left = Math.ceil(solid.x);
      const top = Math.ceil(solid.y);
      const width = Math.floor(solid.x + solid.width) - left;
      const height = Math.floor(solid.y + solid.height) - top;
      if (intersect(solid, clip, x + left, y + top, width, height)) this.addOccluder(solid);
    }
  }

  private findSolidPart(widget: Widget): boolean {
    try {
      return widget.solidPart?.(this.solid) ?? false;
    } catch (error) {
      this.onError(error, widget);
      return false;
    }
  }

  private collectChildren(
    parent: Widget,
    x: number,
    y: number,
    clip: Readonly<Rect>,
    alpha: number,
    depth: number,
  ): void {
    const { children } = parent;
    // Reading the props of many widgets, of many classes, takes far longer than a small change takes to draw.
    const rows = children.length > 0 && clip.height < parent.props.height ? parent.childRows?.() : undefined;
    const top = clip.y - y;
    const bottom = top + clip.height;
    for (let index = children.length - 1; index >= 0; index--) {
      if (rows && ((rows[index * 2] ?? 0) >= bottom || (rows[index * 2 + 1] ?? 0) <= top)) continue;
      const child = children[index];
      if (child) this.collect(child, x, y, clip, alpha, depth);
    }
  }

  private addJob(widget: Widget, isOver: boolean, x: number, y: number, clip: Readonly<Rect>, alpha: number): void {
    const at = this.jobCount * JOB_SIZE;
    if (at === this.jobs.length) {
      const larger = new Float64Array(at * 2);
      larger.set(this.jobs);
      this.jobs = larger;
    }
    const { jobs } = this;
    this.jobWidgets[this.jobCount++] = widget;
    jobs[at] = isOver ? 1 : 0;
    jobs[at + 1] = x;
    jobs[at + 2] = y;
    jobs[at + 3] = alpha;
    jobs[at + 4] = clip.x;
    jobs[at + 5] = clip.y;
    jobs[at + 6] = clip.width;
    jobs[at + 7] = clip.height;
  }

  /** Shrinks `rect` by what is hidden, and says whether any of it is left. */
  private isExposed(rect: Rect): boolean {
    // One cut can make another possible, as a sidebar does for the title bar beside it.
    for (let before = Infinity; areaOf(rect) < before;) {
      before = areaOf(rect);
      for (const occluder of this.occluders) {
        if (occluder.width === 0) break;
        if (!trim(rect, occluder)) return false;
      }
    }
    return true;
  }

  private addOccluder(solid: Readonly<Rect>): void {
    let smallest: Rect | undefined;
    for (const occluder of this.occluders) if (areaOf(occluder) < areaOf(smallest ?? solid)) smallest = occluder;
    if (smallest) copyRect(smallest, solid);
  }
}

/** Those not at work: a widget may draw another while it is drawn itself. */
const spareRenderers: Renderer[] = [];

function reportOrThrow(error: unknown, widget: Widget): void {
  if (!widget.stage) throw error;
  widget.stage.reportError(error, widget);
}

function drawWithSpare(canvas: Canvas, widget: Widget, childrenOnly: boolean): void {
  const renderer = spareRenderers.pop() ?? new Renderer(reportOrThrow);
  renderer.drawWithin(canvas, widget, childrenOnly);
  spareRenderers.push(renderer);
}

/**
 * Draws a widget and its children with its corner at the canvas's origin, whatever its own place, visibility and
 * alpha. It has to be on the screen that is shown, if hidden, to know its colours, texts and images.
 */
export function drawWidget(canvas: Canvas, widget: Widget): void {
  drawWithSpare(canvas, widget, false);
}

export function drawChildren(canvas: Canvas, widget: Widget): void {
  drawWithSpare(canvas, widget, true);
}

/** A picture of a widget and its children, as `drawWidget` draws them. */
export function snapshot(widget: Widget, format: SurfaceFormat = 'argb8888'): Surface {
  const surface = new Surface(Math.max(widget.props.width, 0), Math.max(widget.props.height, 0), format);
  drawWidget(new Canvas(surface), widget);
  return surface;
}
