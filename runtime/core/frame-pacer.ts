import { TICKS_PER_SECOND } from './clock';

const TICK_MS = 1000 / TICKS_PER_SECOND;
/** A frame that is no later than this many ticks is as good as on time. */
const ON_TIME_TICKS = 4;
/** A frame may bear a time shortly before that of an input which came first. Further back, the clock was set. */
const OVERLAP_MS = 500;

/** Says how many ticks belong before each frame, so that there are 60 a second at any frame rate. */
export class FramePacer {
  private before: number | undefined;
  private owed = 0;

  /** Takes milliseconds from any start. With no compensation, a late frame still gets only one tick. */
  ticksAt(now: number, compensate = true): number {
    const elapsed = now - (this.before ?? now);
    if (!Number.isFinite(elapsed) || (elapsed < 0 && elapsed > -OVERLAP_MS)) return 0;
    this.before = now;
    this.owed = Math.min(this.owed + Math.max(elapsed, 0) / TICK_MS, compensate ? Infinity : 1.25);
    // Rounded, so that jitter at 60 Hz does not give frames of no tick and of two in turn.
    const ticks = Math.max(Math.round(this.owed), 0);
    this.owed -= ticks;
    return ticks;
  }

  /** Whether the next frame is overdue. Its ticks then belong before any input that comes now. */
  isLateAt(now: number): boolean {
    return now - (this.before ?? now) > ON_TIME_TICKS * TICK_MS;
  }
}
