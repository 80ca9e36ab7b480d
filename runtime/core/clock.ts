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
  /** Of a timer that fires at each tick: a tick that must not be skipped. */
  readonly end?: number;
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

  /** Calls back at each tick, with how many have passed since now. Ticks may be skipped, but not the last of `length`. */
  during(length: number, callback: (passed: number) => void): Cancel {
    const start = this.ticks;
    return this.start({ due: start + 1, period: 1, end: start + length, callback: () => callback(this.ticks - start) });
  }

  /** In how many ticks the next timer is due; infinite if there is none. */
  get ticksToNext(): number {
    let first = Infinity;
    for (const { due } of this.timers) first = Math.min(first, due);
    return first - this.ticks;
  }

  /** The same, but without the timers that fire at every tick, since those serve the picture. */
  get ticksToSkipTo(): number {
    let first = Infinity;
    for (const { due, period, end = Infinity } of this.timers) first = Math.min(first, period === 1 ? end : due);
    return first - this.ticks;
  }

  /** Lets time pass and calls nothing. A timer that falls due meanwhile fires once, at the next tick. */
  skip(ticks: number): void {
    this.ticks += ticks;
  }

  tick(): void {
    this.ticks++;
    for (const timer of this.timers) {
      if (timer.due > this.ticks) continue;
      const { due, period } = timer;
      if (period > 0) timer.due = this.ticks + period - ((this.ticks - due) % period);
      else this.timers.delete(timer);
      guarded(timer.callback, this.onError);
    }
  }

  private start(timer: Timer): Cancel {
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }
}
