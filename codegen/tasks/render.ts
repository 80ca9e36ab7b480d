import { encode } from 'fast-png';
import { APP_LAYER } from '../../runtime/core/app-error';
import { AppError, type StartOptions } from '../../runtime/core/application';
import type { Surface } from '../../runtime/graphics/surface';
import { Headless } from '../../runtime/platform/headless/headless';
import { fileError, InputError, inputErrorWithin } from '../../schema/diagnostics/diagnostic';
import { PARTS, slotOfPath } from '../../schema/format/project';
import type { Plan } from '../plan/plan';
import { instantiate, type InstantiateOptions } from '../preview/instantiate';
import { PlannedAssets, type PreviewTarget } from '../preview/preview';
import type { AssetPlan } from '../assets/asset-plan';
import { buildAsset, faultsOfSources } from '../assets/disk/build-asset';

export function encodePng(surface: Surface): Uint8Array {
  return encode({ width: surface.width, height: surface.height, data: surface.toRgba(), channels: 4 });
}

/** What an error's `screen` stands for. `check` shows a component that no screen uses as a screen of its own. */
function designNamed(screen: string): { file: string; screen?: string; component?: string } {
  if (screen === APP_LAYER) return { file: PARTS.layers.location };
  const component = /^components\/(.*)/.exec(screen)?.[1];
  if (component === undefined) return { file: slotOfPath(['screens', screen]).file, screen };
  return { file: slotOfPath(['components', component]).file, component };
}

/** A preview runs none of the user's code, so what stops a screen lies in the project: in an asset, or in that screen. */
export function asInputError(failure: unknown): unknown {
  if (!(failure instanceof AppError)) return inputErrorWithin(failure) ?? failure;
  const { screen, widget, message } = failure;
  const { file, ...design } = designNamed(screen);
  const diagnostic = { ...fileError('screen-failed', file, message), ...design, widget };
  return inputErrorWithin(failure) ?? new InputError(diagnostic);
}

/** Gives a function that starts the plan of the project in `folder`, with no display. Its apps share their assets. */
export function headlessStarter(
  folder: string,
  plan: Plan,
  options?: InstantiateOptions,
  build = (asset: AssetPlan) => buildAsset(folder, asset),
): (target?: PreviewTarget & Pick<StartOptions, 'display'>) => Promise<Headless> {
  const definition = instantiate(plan, options);
  const assets = new PlannedAssets(build, plan);
  return async (target) => {
    try {
      return await Headless.start(definition, { assets, ...target });
    } catch (thrown) {
      const failure = asInputError(thrown);
      // The app stops at the first unfit asset, and the user should not have to find them one by one.
      const isOfAsset =
        failure instanceof InputError && failure.diagnostics.every(({ code }) => code !== 'screen-failed');
      const faults = isOfAsset ? faultsOfSources(folder, plan.assets, build) : [];
      throw faults.length > 0 ? new InputError(...faults) : failure;
    }
  };
}
