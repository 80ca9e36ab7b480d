import { curveOf } from '../animation/easing';
import type { GoToOptions } from '../app-controls';
import { ticksIn } from '../clock';
import type { Stage, Widget } from '../widget';
import { FadingLayer, Layer } from './layer';

const VECTORS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;
const COLUMNS = 8;
const ROWS = 6;
// It shares no factor with the number of blocks, so stepping by it scatters them and meets each once.
const BLOCK_STRIDE = 29;

/** Shows two screens part of the way from one to the other. It draws both trees, and so needs no buffer. */
export class Transition {
  /** From back to front. */
  readonly layers: Widget[];
  private readonly from: Layer;
  private readonly to: Layer;
  private readonly curve: (time: number) => number;
  private readonly length: number;
  private readonly width: number;
  private readonly height: number;
  private readonly vector: readonly [x: number, y: number];
  private ticks = 0;
  /** How many pixels of a wipe, or how many blocks, are uncovered. */
  private uncovered = 0;

  constructor(
    from: Widget,
    to: Widget,
    private readonly options: GoToOptions,
    /** Plays it as it would be undone. */
    private readonly reversed: boolean,
    private readonly stage: Stage,
  ) {
    const { transition, direction = 'left', duration = 300 } = options;
    const { width, height } = to.props;
    this.width = width;
    this.height = height;
    this.from = new Layer([from]);
    this.to = transition === 'fade' ? new FadingLayer([to]) : new Layer([to]);
    for (const layer of [this.from, this.to]) layer.set({ width, height });
    const [x, y] = VECTORS[direction];
    const sign = reversed ? -1 : 1;
    const isMirrored = to.props.mirror === true && stage.resources.isRightToLeft;
    this.vector = [(isMirrored ? -x : x) * sign, y * sign];
    this.curve = curveOf(options.easing ?? (transition === 'block' ? 'linear' : 'cubicOut'));
    this.length = ticksIn(duration);
    if (transition === 'wipe' || transition === 'block') this.layers = [this.from];
    else this.layers = transition === 'cover' && reversed ? [this.to, this.from] : [this.from, this.to];
    this.arrange(0);
  }

  /** Says whether the transition goes on. */
  tick(): boolean {
    if (++this.ticks >= this.length) return false;
    this.arrange(Math.min(Math.max(this.curve(this.ticks / this.length), 0), 1));
    return true;
  }

  private arrange(progress: number): void {
    const { transition } = this.options;
    if (transition === 'wipe') {
      this.wipe(progress);
      return;
    }
    if (transition === 'block') {
      this.uncoverBlocks(progress);
      return;
    }
    if (transition === 'fade') this.to.set({ alpha: progress * 255 });
    else this.move(progress);
    this.stage.invalidate(0, 0, this.width, this.height);
  }

  private move(progress: number): void {
    const wholeX = this.vector[0] * this.width;
    const wholeY = this.vector[1] * this.height;
    const x = Math.round(wholeX * progress);
    const y = Math.round(wholeY * progress);
    const slides = this.options.transition === 'slide';
    if (slides || this.reversed) this.from.set({ x, y });
    if (slides || !this.reversed) this.to.set({ x: x - wholeX, y: y - wholeY });
  }

  private wipe(progress: number): void {
    const [dx, dy] = this.vector;
    const whole = dx === 0 ? this.height : this.width;
    const band = (from: number, to: number): [x: number, y: number, width: number, height: number] => {
      const start = dx + dy < 0 ? whole - to : from;
      return dx === 0 ? [0, start, this.width, to - from] : [start, 0, to - from, this.height];
    };
    const before = this.uncovered;
    const now = Math.round(whole * progress);
    this.uncovered = now;
    this.layers[1] = this.windowAt(...band(0, now));
    this.stage.invalidate(...band(Math.min(before, now), Math.max(before, now)));
  }

  private uncoverBlocks(progress: number): void {
    for (const count = COLUMNS * ROWS; this.uncovered < Math.round(count * progress); this.uncovered++) {
      const block = (this.uncovered * BLOCK_STRIDE) % count;
      const column = block % COLUMNS;
      const row = Math.floor(block / COLUMNS);
      const [left, right] = [column, column + 1].map((edge) => Math.round((edge * this.width) / COLUMNS)) as [
        number,
        number,
      ];
      const [top, bottom] = [row, row + 1].map((edge) => Math.round((edge * this.height) / ROWS)) as [number, number];
      this.layers.push(this.windowAt(left, top, right - left, bottom - top));
      this.stage.invalidate(left, top, right - left, bottom - top);
    }
  }

  /** A part of the new screen, in its place. */
  private windowAt(x: number, y: number, width: number, height: number): Layer {
    const shifted = new Layer(this.to.content);
    shifted.set({ x: -x, y: -y, width: this.width, height: this.height });
    const window = new Layer([shifted]);
    window.set({ x, y, width, height });
    return window;
  }
}
