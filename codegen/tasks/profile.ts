import type { Application } from '../../runtime/core/application';
import type { Display } from '../../runtime/core/display';
import type { Plan } from '../plan/plan';
import { measureWorkload, timeScreen, type Timing, type Workload } from './profile-screen';
import { headlessStarter } from './render';

export type ScreenProfile = { readonly name: string } & Timing & Workload;

const NOWHERE: Display = { flush: () => undefined };

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Profiles the first frames of screens, in the project's own pixel format, rotation and buffers. */
export async function profileScreens(folder: string, plan: Plan, names: readonly string[]): Promise<ScreenProfile[]> {
  const start = headlessStarter(folder, plan);
  const on = async <Result>(screen: string, measure: (app: Application) => Result): Promise<Result> => {
    const { app } = await start({ screen, display: NOWHERE });
    const result = measure(app);
    app.stop();
    return result;
  };
  const timed: ({ name: string } & Timing)[] = [];
  for (const name of names) timed.push({ name, ...(await on(name, (app) => timeScreen(app, processorMs))) });
  const profiles: ScreenProfile[] = [];
  for (const timing of timed) {
    const shown = [plan.screens.find(({ name }) => name === timing.name), plan.appLayer];
    const images = shown.flatMap((design) => design?.images ?? []);
    profiles.push({ ...timing, ...(await on(timing.name, (app) => measureWorkload(app, images))) });
  }
  return profiles;
}
