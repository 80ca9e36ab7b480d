import { TICKS_PER_SECOND } from './clock';

// After a long pause, as in a hidden tab, the lost time is dropped and not raced through.
const MAX_TICKS_A_FRAME = 15;

/** Says how many ticks belong before each frame, so that there are 60 a second at any frame rate. */
export class FramePacer {
  private before: number | undefined;
  private owed = 0;

  /** Takes milliseconds from any start. With no compensation, a late frame still gets only one tick. */
  ticksAt(now: number, compensate = true): number {
    const elapsed = Math.max(now - (this.before ?? now), 0);
    this.before = now;
    this.owed = Math.min(this.owed + (elapsed * TICKS_PER_SECOND) / 1000, compensate ? MAX_TICKS_A_FRAME : 1.25);
    // Rounded, so that jitter at 60 Hz does not give frames of no tick and of two in turn.
    const ticks = Math.max(Math.round(this.owed), 0);
    this.owed -= ticks;
    return ticks;
  }
}
