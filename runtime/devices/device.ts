import type { AppDefinition } from '../core/app-definition';
import { Application, type StartOptions } from '../core/application';
import type { Display } from '../core/display';
import { systemClock } from '../core/local-time';
import type { Model } from '../core/model';
import type { StateStorage } from '../core/persistence/storage';
import type { Calibration } from './calibration';
import { startDeviceLoop } from './device-loop';
import type { InputDevice } from './input-device';
import { InputRouter } from './input-router';

/** The hardware that an app runs on. */
export interface Device {
  readonly display: Display;
  readonly inputs?: readonly InputDevice[];
  /** Without it, touches are taken to be in the panel's pixels. */
  readonly calibration?: Calibration;
  /** Where persistent values are kept, such as an EEPROM. */
  readonly storage?: StateStorage;
}

/** Runs an app in real time. `stop` saves, waits for the frame that is being sent, and closes the display and the inputs. */
export async function startOnDevice<M extends Model>(
  definition: AppDefinition<M>,
  options: Device & StartOptions,
): Promise<{ app: Application<M>; stop: () => Promise<void> }> {
  const app = await Application.start(definition, { now: systemClock, ...options });
  const router = new InputRouter(app, options.calibration);
  const stopLoop = startDeviceLoop(options.inputs ?? [], {
    input(input) {
      app.catchUpBeforeInput(performance.now());
      router.route(input);
    },
    frame(now) {
      router.beforeFrame();
      app.frameAt(now);
      return app.ticksToNext;
    },
    error: (error) => app.stage.reportError(error),
  });
  const stop = async (): Promise<void> => {
    stopLoop();
    // Also before the wait, since a display that hangs must not cost the settings.
    await app.model.$save();
    await app.settled();
    app.stop();
    await app.model.$save();
    for (const part of [...(options.inputs ?? []), options.display]) await part.close?.();
  };
  return { app, stop };
}
