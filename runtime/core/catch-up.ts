import { TICKS_PER_SECOND } from './clock';
import type { View } from './view';
import type { Stage } from './widget';

/** What catching up needs of an application. */
interface Ticking {
  readonly stage: Stage;
  readonly view: View | undefined;
  readonly isChangingScreen: boolean;
  tick(): void;
}

/** So many of the missed ticks run one by one. That is long enough for what was moving to come to rest. */
const SINGLE_TICKS = 5 * TICKS_PER_SECOND;
/** The most ticks that run for one frame: enough for a day of a timer of one second. */
const MOST_RUN = 100_000;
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
    const clocks = [app.stage.clock, app.view?.root.stage?.clock].filter((clock) => clock !== undefined);
    let stride = 1;
    if (performance.now() > deadline) stride = left;
    else if (run >= SINGLE_TICKS) {
      const wanted = app.isChangingScreen ? 1 : Math.min(...clocks.map((clock) => clock.ticksToSkipTo));
      stride = Math.min(Math.max(wanted, Math.ceil(left / (MOST_RUN - run))), left);
    }
    for (const clock of clocks) clock.skip(stride - 1);
    app.tick();
    left -= stride;
  }
}
