import { alphaOf, type Argb, mix } from './color';
import { heap, Scratch } from './heap';
import { kernels } from './kernels';
import { writeMapping } from './kernels/mapping';
import { Painter } from './painter';

export interface ColorStop {
  /** From 0 at the start to 1 at the end. */
  readonly offset: number;
  readonly color: Argb;
}

/** Colours with no offset are spread evenly. */
export type ColorStops = readonly (Argb | ColorStop)[];

const LAST = 255;
const ramp = new Scratch();
/** What the ramp holds now. */
let rampStops: readonly ColorStop[] = [];

/** A colour counts by its alpha, so that fading to any transparent colour does not darken. */
function between(from: Argb, to: Argb, amount: number): Argb {
  const ofFrom = alphaOf(from) * (255 - amount);
  const ofTo = alphaOf(to) * amount;
  const share = ofFrom + ofTo === 0 ? amount : Math.round((ofTo * 255) / (ofFrom + ofTo));
  return ((Math.round((ofFrom + ofTo) / 255) << 24) | (mix(from, to, share) & 0xffffff)) >>> 0;
}

abstract class Gradient extends Painter {
  /** @internal */
  readonly isOpaque: boolean;
  /** @internal */
  override readonly isSmooth = true;
  private readonly stops: readonly ColorStop[];

  /** @internal `matrix` takes a pixel to its place in the ramp. */
  protected constructor(
    stops: ColorStops,
    /** @internal */
    protected readonly matrix: readonly number[],
    private readonly isRadial: 0 | 1,
  ) {
    super();
    this.stops = stops
      .map((stop, index) =>
        typeof stop === 'number' ? { offset: index / (stops.length - 1 || 1), color: stop } : stop,
      )
      .sort((a, b) => a.offset - b.offset);
    this.isOpaque = stops.length > 0 && this.stops.every(({ color }) => alphaOf(color) === 255);
  }

  /** @internal */
  writeColors(to: number, x: number, y: number, width: number, height: number): void {
    const { stops } = this;
    const address = ramp.reserve((LAST + 1) * 4);
    const differs = ({ offset, color }: ColorStop, at: number): boolean =>
      offset !== rampStops[at]?.offset || color !== rampStops[at].color;
    if (stops.length !== rampStops.length || stops.some(differs)) {
      for (let place = 0; place <= LAST; place++) heap.view.setUint32(address + place * 4, this.colorAt(place), true);
      rampStops = stops;
    }
    kernels.gradient(to, x, y, width, height, writeMapping(this.matrix), address, this.isRadial);
  }

  /** @internal */
  protected colorAt(place: number): Argb {
    const offset = place / LAST;
    let before: ColorStop | undefined;
    for (const stop of this.stops) {
      if (stop.offset > offset) {
        if (!before) return stop.color;
        return between(
          before.color,
          stop.color,
          Math.round(((offset - before.offset) * 255) / (stop.offset - before.offset)),
        );
      }
      before = stop;
    }
    return before?.color ?? 0;
  }
}

/** Goes through its colours from one point to another, and keeps the first and the last beyond them. */
export class LinearGradient extends Gradient {
  constructor(fromX: number, fromY: number, toX: number, toY: number, stops: ColorStops) {
    const x = toX - fromX;
    const y = toY - fromY;
    const factor = LAST / (x * x + y * y);
    const row = Number.isFinite(factor)
      ? [x * factor, y * factor, 0.5 - (fromX * x + fromY * y) * factor]
      : [0, 0, LAST];
    super(stops, row, 0);
  }

  /** @internal */
  override writeColors(to: number, x: number, y: number, width: number, height: number): void {
    if (this.matrix[0] !== 0) {
      super.writeColors(to, x, y, width, height);
      return;
    }
    for (let row = 0, at = to >> 2; row < height; row++, at += width)
      heap.words.fill(this.colorOfRow(y + row) ?? 0, at, at + width);
  }

  /** @internal */
  override colorOfRow(y: number): Argb | undefined {
    const { matrix } = this;
    if (matrix[0] !== 0) return undefined;
    const place = Math.floor((matrix[1] ?? 0) * (y + 0.5) + (matrix[2] ?? 0));
    return this.colorAt(Math.min(Math.max(place, 0), LAST));
  }
}

/** Goes through its colours from a centre outwards, and keeps the last beyond the radius. */
export class RadialGradient extends Gradient {
  constructor(x: number, y: number, radius: number, stops: ColorStops) {
    const factor = (LAST + 1) / radius;
    super(stops, radius > 0 ? [factor, 0, -x * factor, 0, factor, -y * factor] : [0, 0, LAST], 1);
  }
}
