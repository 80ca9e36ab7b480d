import { TICKS_PER_SECOND } from '../clock';
import type { Cancel } from '../listeners';
import type { Scalar } from '../project-types';
import type { Widget } from '../widget';
import { type Overlay, OVERLAY_RANKS } from '../widget-props';
import { type Animation, ClockedAnimation } from './animation';
import { blendProps } from './blend-props';
import { curveOf, type Easing } from './easing';

export interface Keyframe {
  /** In milliseconds. */
  readonly at: number;
  /** Without it, the value that the widget has of its own. */
  readonly value?: Scalar;
  /** Of the way to this key; `cubicOut` by default. */
  readonly easing?: Easing;
}

export interface TimelineDefinition {
  readonly loop?: 'repeat' | 'bounce';
  /** Of a loop; by default it has no end. */
  readonly times?: number;
  /** Keeps the last values after the end. */
  readonly hold?: boolean;
  /** The keys of each are in the order of their times. */
  readonly tracks: readonly { readonly widget: Widget; readonly prop: string; readonly keys: readonly Keyframe[] }[];
}

/** One keyframe animation. Its values lie over those of the widgets, and change none of them. */
export class Timeline {
  private readonly overlay: Overlay = { rank: OVERLAY_RANKS.timeline };
  private readonly length: number;
  private release: Cancel | undefined;

  /** `host` is the root of the screen, or the component. */
  constructor(
    private readonly host: Widget,
    private readonly definition: TimelineDefinition,
  ) {
    this.length = Math.max(0, ...definition.tracks.map(({ keys }) => keys.at(-1)?.at ?? 0));
  }

  /** From the start, also if it is playing. */
  play(): Animation {
    this.stop();
    const { host, length } = this;
    const { loop, times = loop ? Infinity : 1, hold } = this.definition;
    const clock = host.stage?.clock;
    const started = clock?.ticks ?? 0;
    const total = length > 0 ? length * times : 0;
    this.seek(0);
    const animation = new ClockedAnimation(clock, { duration: total }, () => (_, isLast) => {
      if (!isLast) this.seek(this.timeAfter((((clock?.ticks ?? 0) - started) * 1000) / TICKS_PER_SECOND));
      else if (hold) this.seek(loop === 'bounce' && times % 2 === 0 ? 0 : length);
      else this.clear();
    });
    this.release = host.activities.keep(() => {
      animation.cancel();
      this.clear();
    });
    return animation;
  }

  /** Gives the widgets their own values back. */
  stop(): void {
    this.release?.();
    this.clear();
  }

  /** Shows the values at a time in milliseconds. */
  seek(time: number): void {
    const byWidget = new Map<Widget, Record<string, unknown>>();
    for (const { widget, prop, keys } of this.definition.tracks)
      byWidget.set(widget, { ...byWidget.get(widget), [prop]: this.valueAt(time, widget, prop, keys) });
    for (const [widget, values] of byWidget) widget.$setOverlay(this.overlay, values);
  }

  private clear(): void {
    for (const { widget } of this.definition.tracks) widget.$setOverlay(this.overlay, undefined);
  }

  private timeAfter(passed: number): number {
    const time = passed % this.length;
    const isOnWayBack = this.definition.loop === 'bounce' && Math.floor(passed / this.length) % 2 === 1;
    return isOnWayBack ? this.length - time : time;
  }

  /** Before the first key it is that of the first, and after the last that of the last. */
  private valueAt(time: number, widget: Widget, prop: string, keys: readonly Keyframe[]): unknown {
    const valueOf = (key: Keyframe | undefined) => key?.value ?? widget.$valueBelow(this.overlay, prop);
    const previous = keys.findLast(({ at }) => at <= time);
    const next = keys.find(({ at }) => at > time);
    if (!previous || !next) return valueOf(previous ?? next);
    const progress = curveOf(next.easing ?? 'cubicOut')((time - previous.at) / (next.at - previous.at));
    const from = { [prop]: valueOf(previous) };
    const colorOf = (name: string) => widget.stage?.resources.color(name);
    return blendProps(from, { [prop]: valueOf(next) }, progress, colorOf)[prop] ?? from[prop];
  }
}

/** The timelines of one screen or component. */
export class Timelines {
  private readonly byName = new Map<string, Timeline>();

  constructor(private readonly host: Widget) {}

  define(name: string, definition: TimelineDefinition): void {
    this.byName.get(name)?.stop();
    this.byName.set(name, new Timeline(this.host, definition));
  }

  named(name: string): Timeline {
    const timeline = this.byName.get(name);
    if (!timeline) throw new Error(`unknown timeline \`${name}\``);
    return timeline;
  }
}
