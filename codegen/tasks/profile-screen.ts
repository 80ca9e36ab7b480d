import type { Application } from '../../runtime/core/application';
import type { Widget } from '../../runtime/core/widget';
import { countPixels } from '../../runtime/graphics/kernels/count';
import { rowBytes } from '../../runtime/graphics/pixel-format';

export interface Timing {
  /** The median of a redraw of everything, with no cached container kept. */
  readonly redrawMs: number;
  /** The median of one copy of a whole frame's bytes. */
  readonly copyMs: number;
}

export interface Workload {
  /** Pixels painted for each pixel of the screen. */
  readonly overdraw: number;
  readonly widgets: number;
  readonly memory: { readonly buffers: number; readonly images: number };
  /** The widgets that take longest to draw, each with its share of the time that all take. */
  readonly slowest: readonly { readonly widget: string; readonly share: number }[];
}

// The two are timed in turns, so that both meet the same load on the machine.
const ROUNDS = 5;
const MILLISECONDS_A_ROUND = 20;
// V8 compiles code to its quickest form only after it has run a while: for the first screen all of the engine, and
// for a later one what it alone uses. This is processor time, so that a busy machine gets as far.
const FIRST_WARM_UP = 1000;
const LATER_WARM_UP = 100;
let isWarm = false;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

function timesOf(milliseconds: number, work: () => void, prepare?: () => void): number[] {
  const times: number[] = [];
  for (const start = performance.now(); times.length < 3 || performance.now() - start < milliseconds;) {
    prepare?.();
    const before = performance.now();
    work();
    times.push(performance.now() - before);
  }
  return times;
}

function widgetsOf(widget: Widget): Widget[] {
  return [widget, ...widget.children.flatMap(widgetsOf)];
}

/** Invalidating each widget, and not just the root, empties the containers that cache theirs. */
function invalidator(app: Application): () => void {
  const widgets = app.roots.flatMap(widgetsOf);
  return () => {
    for (const widget of widgets) widget.invalidate();
  };
}

/** Times the screen that an app shows. Its display has to take frames at once. */
export function timeScreen(app: Application, processorMs: () => number): Timing {
  const { width, height, pixelFormat } = app.compositor.panel;
  const frame = new Uint8Array(rowBytes(pixelFormat, width) * height).fill(1);
  const copy = frame.slice();
  const invalidate = invalidator(app);
  const redraw = (): void => void app.render();
  for (const end = processorMs() + (isWarm ? LATER_WARM_UP : FIRST_WARM_UP); processorMs() < end;)
    timesOf(MILLISECONDS_A_ROUND, redraw, invalidate);
  isWarm = true;
  const rounds = Array.from({ length: ROUNDS }, () => ({
    redraws: timesOf(MILLISECONDS_A_ROUND, redraw, invalidate),
    copies: timesOf(MILLISECONDS_A_ROUND / 10, () => copy.set(frame)),
  }));
  return {
    redrawMs: median(rounds.flatMap(({ redraws }) => redraws)),
    copyMs: median(rounds.flatMap(({ copies }) => copies)),
  };
}

function nameOf(widget: Widget | undefined): string {
  return !widget ? '' : widget.props.name || nameOf(widget.parent);
}

/** Counting slows the engine from then on, so time every screen first. */
export function measureWorkload(app: Application, images: readonly string[]): Workload {
  const { panel, buffers, renderer } = app.compositor;
  const invalidate = invalidator(app);
  const times = new Map<Widget, number[]>();
  for (let round = 0; round < 9; round++) {
    let before: number | undefined;
    renderer.onDraw = (widget) => {
      const now = performance.now();
      if (widget && before !== undefined) {
        const rounds = times.get(widget) ?? [];
        rounds[round] = (rounds[round] ?? 0) + now - before;
        times.set(widget, rounds);
      }
      before = performance.now();
    };
    invalidate();
    app.render();
  }
  renderer.onDraw = undefined;
  const medians = Array.from(times, ([widget, rounds]) => ({ widget: nameOf(widget), time: median(rounds) }));
  const total = medians.reduce((sum, { time }) => sum + time, 0);

  invalidate();
  return {
    overdraw: countPixels(() => void app.render()) / (panel.width * panel.height),
    widgets: app.roots.flatMap(widgetsOf).length - app.roots.length,
    memory: {
      buffers: buffers.slots.reduce((sum, { surface }) => sum + surface.capacity, 0),
      images: [...new Set(images)].reduce((sum, id) => sum + (app.stage.resources.bitmap(id)?.capacity ?? 0), 0),
    },
    slowest: medians
      .sort((a, b) => b.time - a.time)
      .slice(0, 3)
      .map(({ widget, time }) => ({ widget, share: time / total || 0 })),
  };
}
