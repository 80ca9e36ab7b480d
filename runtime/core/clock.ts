import { type Cancel, guarded } from './listeners';

export const TICKS_PER_SECOND = 60;

/** Any time above zero lasts at least one tick. */
export function ticksIn(milliseconds: number): number {
  return Math.max(Math.round((milliseconds * TICKS_PER_SECOND) / 1000), 1) || 1;
}

interface Timer {
  due: number;
  /** 0 for a timer that fires once. */
  readonly period: number;
  readonly callback: () => void;
}

/** Time counted in ticks. It moves only when told to, so every run can be replayed. */
export class Clock {
  ticks = 0;
  private readonly timers = new Set<Timer>();

  constructor(private readonly onError: (error: unknown) => void) {}

  after(milliseconds: number, callback: () => void): Cancel {
    return this.start({ due: this.ticks + ticksIn(milliseconds), period: 0, callback });
  }

  every(milliseconds: number, callback: () => void): Cancel {
    const period = ticksIn(milliseconds);
    return this.start({ due: this.ticks + period, period, callback });
  }

  /** In how many ticks the next timer is due; infinite if there is none. */
  get ticksToNext(): number {
    let first = Infinity;
    for (const { due } of this.timers) first = Math.min(first, due);
    return first - this.ticks;
  }

  tick(): void {
    this.ticks++;
    for (const timer of this.timers) {
      if (timer.due > this.ticks) continue;
      if (timer.period > 0) timer.due += timer.period;
      else this.timers.delete(timer);
      guarded(timer.callback, this.onError);
    }
  }

  private start(timer: Timer): Cancel {
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }
}
