import type { Animation } from '../../core/animation/animation';
import type { Easing } from '../../core/animation/easing';
import type { Cancel } from '../../core/listeners';
import type { Color, ImageId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { Widget, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { copyRect, type Rect } from '../../graphics/rect';
import { clamp } from '../shared/numbers';

export interface Zone {
  /** It lasts up to the next zone. */
  readonly from: number;
  readonly color: Color;
}

export interface ValueProps extends WidgetProps {
  value: number;
  min: number;
  max: number;
  /** The value that the fill grows from. Without it, `min`. */
  baseline?: number;
  steps: number;
  minSteps: number;
  busy: boolean;
  /** Milliseconds to reach a new value. */
  duration: number;
  easing: Easing;
  color: Color;
  trackColor?: Color;
  zones?: readonly Zone[];
  backgroundImage?: ImageId;
  backgroundX: number;
  backgroundY: number;
}

export interface ValueEvents {
  change: number;
  settle: number;
}

export const VALUE_DEFAULTS: Omit<ValueProps, keyof WidgetProps> = {
  value: 0,
  min: 0,
  max: 100,
  steps: 0,
  minSteps: 0,
  busy: false,
  duration: 0,
  easing: 'cubicOut',
  color: 'accent',
  backgroundX: 0,
  backgroundY: 0,
};

/** A share too small to see, which still gives a line a direction for its ends. */
export const DOT_SHARE = 1e-5;

const BUSY_TICKS = 84;
const BUSY_SHARE = 0.3;

/** A widget that shows a number within a range, and can move to a new one over time. */
export abstract class ValueIndicator<Props extends ValueProps> extends Widget<Props, ValueEvents> {
  private shown = this.props.value;
  private motion: Animation | undefined;
  /** A value that is set before the first frame is there at once. */
  private wasDrawn = false;
  private busyTicks = BUSY_TICKS / 2;
  private cancelBusy: Cancel | undefined;

  /** `value`, or a point on the way to it. */
  get shownValue(): number {
    return this.shown;
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    if (!this.stage) return;
    this.wasDrawn = true;
    if (this.props.busy) this.cancelBusy ??= this.every(1, () => this.stepBusy());
    const background = this.resolveImage(this.props.backgroundImage);
    if (background) canvas.drawBitmap(background, this.props.backgroundX, this.props.backgroundY);
    this.drawValue(canvas, this.stage.resources);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const background = this.resolveImage(this.props.backgroundImage);
    if (!background) return false;
    copyRect(out, background.solid);
    out.x += Math.round(this.props.backgroundX);
    out.y += Math.round(this.props.backgroundY);
    return true;
  }

  /** @internal */
  protected abstract drawValue(canvas: Canvas, resources: Resources): void;

  /** @internal Marks what a move of the shown value affects. */
  protected abstract invalidateMove(before: number, after: number): void;

  /** @internal A sensor that has failed must not read as 0. */
  protected override measuredProp(): string {
    return 'value';
  }

  /** @internal */
  protected override invalidatesItself(changes: Partial<Props>): boolean {
    return Object.keys(changes).every((key) => key === 'value');
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    const { value, duration, easing, busy } = this.props;
    if (!this.stage) this.wasDrawn = false;
    if (!this.stage || !busy) this.stopBusy();
    if (!('value' in changes) && (this.stage || Object.is(this.shown, value))) return;
    this.motion?.cancel();
    const settle = () => this.emit('settle', value);
    if (duration > 0 && this.wasDrawn && Number.isFinite(value - this.shown)) {
      this.motion = this.tween(this.shown, value, { duration, easing }, (now) => this.show(now));
      this.motion.whenDone(settle);
    } else {
      this.show(value);
      settle();
    }
  }

  /** @internal How far `value` lies from `min` to `max`, from 0 to 1. */
  protected shareOf(value: number): number {
    const { min, max } = this.props;
    return clamp((value - min) / (max - min), 0, 1) || 0;
  }

  /** @internal The same, in whole steps. */
  protected steppedShareOf(value: number): number {
    const { steps, minSteps } = this.props;
    const share = this.shareOf(value);
    return steps > 0 ? (minSteps + Math.floor(share * (steps - minSteps) + 1e-9)) / steps : share;
  }

  /** @internal The shares from which and up to which it is filled. In a closed ring, the second can pass 1. */
  protected filledSpan(isRing = false): readonly [number, number] {
    const { busy, baseline, min } = this.props;
    if (busy) {
      const phase = (this.busyTicks % BUSY_TICKS) / BUSY_TICKS;
      const head = phase * (1 + BUSY_SHARE);
      return isRing ? [phase, phase + BUSY_SHARE] : [Math.max(head - BUSY_SHARE, 0), Math.min(head, 1)];
    }
    const from = this.shareOf(baseline ?? min);
    const to = this.steppedShareOf(this.shown);
    return from <= to ? [from, to] : [to, from];
  }

  /** @internal */
  protected zoneColorAt(value: number): Color | undefined {
    let found: Zone | undefined;
    for (const zone of this.props.zones ?? [])
      if (zone.from <= value && zone.from >= (found?.from ?? -Infinity)) found = zone;
    return found?.color;
  }

  /** @internal */
  protected get fillColor(): Color {
    return (this.props.busy ? undefined : this.zoneColorAt(this.shown)) ?? this.props.color;
  }

  /** @internal */
  protected get trackColor(): Color {
    return this.props.trackColor ?? (this.props.backgroundImage === undefined ? 'track' : 'transparent');
  }

  private show(value: number): void {
    const before = this.shown;
    if (Object.is(before, value)) return;
    this.shown = value;
    this.invalidateMove(before, value);
    this.emit('change', value);
  }

  /** Drawing starts the timer again, so one that is hidden costs nothing. */
  private stepBusy(): void {
    if (!this.isShown) {
      this.stopBusy();
      return;
    }
    this.busyTicks++;
    this.invalidate();
  }

  private stopBusy(): void {
    this.cancelBusy?.();
    this.cancelBusy = undefined;
  }
}
