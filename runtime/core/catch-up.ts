import { type Clock, TICKS_PER_SECOND } from './clock';

/** What catching up needs of an application. */
interface Ticking {
  readonly clocks: readonly Clock[];
  /** In how many ticks something is next due that is more than a change of the picture. */
  readonly ticksToSkipTo: number;
  tick(): void;
}

/** So many of the missed ticks run one by one. That is long enough for what was moving to come to rest. */
const SINGLE_TICKS = 5 * TICKS_PER_SECOND;
/** The most ticks that run for one frame: enough for a day of a timer of one second. */
const MAX_TICKS_RUN = 100_000;
/** Handlers that take longer than their timers' periods would make each frame later than the one before, without end. */
const LONGEST_WORK_MS = 1000;

/**
 * Moves an app on by any number of ticks, with bounded work. After the first few seconds it runs only the ticks at
 * which a timer is due, and skips those between. If they are still too many, it skips evenly: timers then miss calls,
 * but none is left behind.
 */
export function catchUp(app: Ticking, ticks: number): void {
  const deadline = performance.now() + LONGEST_WORK_MS;
  for (let left = ticks, run = 0; left > 0; run++) {
    let stride = 1;
    if (performance.now() > deadline) stride = left;
    else if (run >= SINGLE_TICKS) {
      stride = Math.min(Math.max(app.ticksToSkipTo, Math.ceil(left / (MAX_TICKS_RUN - run))), left);
    }
    for (const clock of app.clocks) clock.skip(stride - 1);
    app.tick();
    left -= stride;
  }
}
