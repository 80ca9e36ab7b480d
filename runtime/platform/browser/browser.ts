import type { AppDefinition } from '../../core/app-definition';
import { Application, type StartOptions } from '../../core/application';
import { Assets } from '../../core/assets';
import type { Cancel } from '../../core/listeners';
import { systemClock } from '../../core/local-time';
import type { Model } from '../../core/model';
import { browserStorage, saveWhenPageHides } from './browser-storage';
import { CanvasDisplay } from './canvas-display';
import { startFrameLoop } from './frame-loop';
import { connectInput } from './input';

/** The assets that a web server has below `folder`, such as `./assets/`. */
export function assetsAt(folder: string): Assets {
  return new Assets(async (file) => {
    const response = await fetch(folder.replace(/\/?$/, '/') + file.split('/').map(encodeURIComponent).join('/'));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  });
}

/** Runs an app on a canvas, with mouse, touch and keys. */
export async function startInBrowser<M extends Model>(
  definition: AppDefinition<M>,
  canvas: HTMLCanvasElement,
  options: Omit<StartOptions, 'display'>,
): Promise<{ app: Application<M>; stop: Cancel }> {
  const storage = options.storage ?? browserStorage(`panelwright:${definition.name}`);
  const app = await Application.start(definition, {
    now: systemClock,
    ...options,
    storage,
    display: new CanvasDisplay(canvas),
  });
  const stopInput = connectInput(canvas, () => app);
  const stopLoop = startFrameLoop(() => app);
  const stopSaving = saveWhenPageHides(app.model);
  const stop = (): void => {
    stopSaving();
    stopLoop();
    stopInput();
    app.stop();
  };
  return { app, stop };
}
