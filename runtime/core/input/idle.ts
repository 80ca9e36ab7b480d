import type { Clock } from '../clock';
import { type Cancel, Listeners } from '../listeners';

interface Waiter {
  readonly milliseconds: number;
  readonly handler: () => unknown;
  cancelTimer?: Cancel;
}

/** Tells when the user has done nothing for a while, and when they are back. */
export class IdleWatch {
  private readonly waiters = new Set<Waiter>();
  private readonly wakers = new Listeners<'wake'>();
  private isFingerDown = false;
  /** A waiter has been called since the last input. */
  private isIdle = false;

  constructor(
    private readonly clock: Clock,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Calls `handler` once in each spell of rest. The first is counted from now. */
  whenIdle(milliseconds: number, handler: () => unknown): Cancel {
    const waiter: Waiter = { milliseconds, handler };
    this.waiters.add(waiter);
    this.restart(waiter);
    return () => {
      waiter.cancelTimer?.();
      this.waiters.delete(waiter);
    };
  }

  whenWoken(handler: () => unknown): Cancel {
    return this.wakers.add('wake', handler);
  }

  /** Call it after the input was handled, so that a screen saver is still there to take that. */
  noteInput(isFingerDown = this.isFingerDown): void {
    this.isFingerDown = isFingerDown;
    for (const waiter of this.waiters) this.restart(waiter);
    if (!this.isIdle) return;
    this.isIdle = false;
    this.wakers.call('wake', undefined, this.onError);
  }

  /** The touch has ended with no release. */
  noteCancel(): void {
    if (this.isFingerDown) this.noteInput(false);
  }

  private restart(waiter: Waiter): void {
    waiter.cancelTimer?.();
    if (this.isFingerDown) return;
    waiter.cancelTimer = this.clock.after(waiter.milliseconds, () => {
      this.isIdle = true;
      return waiter.handler();
    });
  }
}
