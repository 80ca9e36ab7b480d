import { type Clock, ticksIn } from '../clock';
import type { Cancel } from '../listeners';
import { curveOf, type Easing } from './easing';

export interface AnimationOptions {
  /** In milliseconds; 300 by default. */
  readonly duration?: number;
  /** In milliseconds. The animation starts from the values that it finds after it. */
  readonly delay?: number;
  /** `cubicOut` by default. */
  readonly easing?: Easing;
}

/** Given the progress, from 0 to 1 but for an easing's overshoot. */
export type Step = (progress: number, isLast: boolean) => void;

/** A change over time. */
export interface Animation {
  readonly running: boolean;
  /** Calls `follower` once the end is reached, and never if the animation is cancelled. */
  whenDone(follower: () => void): this;
  /** Stops where it is. */
  cancel(): void;
  /** Jumps to the end. */
  finish(): void;
}

export class ClockedAnimation implements Animation {
  private state: 'running' | 'done' | 'cancelled' = 'running';
  private readonly followers: (() => void)[] = [];
  private readonly stopTimer: Cancel | undefined;
  private step: Step | undefined;

  /** `begin` is called after the delay, so it sees the values of that time. With no clock, it ends at once. */
  constructor(
    clock: Clock | undefined,
    { duration = 300, delay = 0, easing = 'cubicOut' }: AnimationOptions,
    private readonly begin: () => Step,
  ) {
    const curve = curveOf(easing);
    const waiting = delay > 0 ? ticksIn(delay) : 0;
    const moving = duration > 0 ? ticksIn(duration) : 0;
    if (!clock || waiting + moving === 0) {
      this.finish();
      return;
    }
    this.stopTimer = clock.during(waiting + moving, (passed) => {
      const ticks = passed - waiting;
      if (ticks >= moving) this.finish();
      else if (ticks > 0) (this.step ??= begin())(curve(ticks / moving), false);
    });
  }

  get running(): boolean {
    return this.state === 'running';
  }

  whenDone(follower: () => void): this {
    if (this.state === 'done') follower();
    else this.followers.push(follower);
    return this;
  }

  cancel(): void {
    if (this.running) this.state = 'cancelled';
    this.stopTimer?.();
  }

  finish(): void {
    if (!this.running) return;
    this.state = 'done';
    this.stopTimer?.();
    (this.step ?? this.begin())(1, true);
    for (const follower of this.followers.splice(0)) follower();
  }
}

export function between(from: number, to: number, progress: number): number {
  return progress === 1 ? to : from + (to - from) * progress;
}
