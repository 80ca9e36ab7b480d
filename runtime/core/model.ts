import { Clock } from './clock';
import type { Cancel } from './listeners';
import type { Variables } from './project-types';
import { Store } from './store';

/** The state that outlives screens. */
export class Model extends Store<Variables> {
  /** @internal It runs for as long as the app does. */
  readonly clockOfApp = new Clock((error) => this.reportWatcherError(error));

  /** Called 60 times a second, whichever screen is shown. A device cannot rest then, so prefer `every`. */
  tick?(): void;

  /** A timer in the app's time, which runs whichever screen is shown. It may be started in the constructor. */
  after(milliseconds: number, handler: () => void): Cancel {
    return this.clockOfApp.after(milliseconds, handler);
  }

  /** As `after`, again and again. */
  every(milliseconds: number, handler: () => void): Cancel {
    return this.clockOfApp.every(milliseconds, handler);
  }
}
