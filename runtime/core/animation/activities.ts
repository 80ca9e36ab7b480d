import type { Clock } from '../clock';
import type { Cancel } from '../listeners';
import { type Animation, type AnimationOptions, ClockedAnimation, type Step } from './animation';

/** The timers and animations of one owner, which end together. */
export class Activities {
  private readonly stops = new Set<Cancel>();
  private readonly animations = new Map<Animation, readonly unknown[]>();

  /** Has `stop` called with all the others, or earlier through the function that is returned. */
  keep(stop: Cancel): Cancel {
    const cancel = () => {
      if (this.stops.delete(cancel)) stop();
    };
    this.stops.add(cancel);
    return cancel;
  }

  after(clock: Clock, milliseconds: number, callback: () => unknown): Cancel {
    const cancel = this.keep(
      clock.after(milliseconds, () => {
        cancel();
        return callback();
      }),
    );
    return cancel;
  }

  /** Takes over from any animation of one of the same `subjects`, unless a delay lets that one go on until then. */
  animate(
    clock: Clock | undefined,
    subjects: readonly unknown[],
    options: AnimationOptions,
    begin: () => Step,
  ): Animation {
    const rivals: Animation[] = [];
    for (const [other, theirs] of this.animations) {
      if (!other.running) this.animations.delete(other);
      else if (theirs.some((subject) => subjects.includes(subject))) rivals.push(other);
    }
    const takeOver = () => {
      for (const rival of rivals) rival.cancel();
    };
    if (!options.delay) takeOver();
    const animation = new ClockedAnimation(clock, options, () => {
      takeOver();
      return begin();
    });
    if (animation.running) this.animations.set(animation, subjects);
    return animation;
  }

  cancelAnimations(): void {
    for (const animation of this.animations.keys()) animation.cancel();
    this.animations.clear();
  }

  end(): void {
    this.cancelAnimations();
    for (const cancel of this.stops) cancel();
  }
}
