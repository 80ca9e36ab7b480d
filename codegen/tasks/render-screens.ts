import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { distinct } from '../../schema/diagnostics/distinct';
import { withProgress } from '../../schema/disk/progress';
import { writeOutput } from '../../schema/disk/write-output';
import type { BufferStrategy, PixelFormat } from '../../schema/format/display';
import type { Project } from '../../schema/format/project';
import type { AssetPlan } from '../assets/asset-plan';
import { buildAsset } from '../assets/disk/build-asset';
import { withoutPlayedAnimations } from '../assets/still-animations';
import { planProject } from '../plan/planner';
import { refuseOwnFolder } from './generate/output-folder';
import { encodePng, headlessStarter } from './render';

export interface RenderOptions {
  readonly out: string;
  /** By default all screens, in the language at start. */
  readonly screen?: string;
  readonly language?: string;
  readonly allLanguages?: boolean;
  /** How many milliseconds each screen runs before it is drawn. */
  readonly at?: number;
  /** These two replace the project's. */
  readonly pixelFormat?: PixelFormat;
  readonly buffers?: BufferStrategy;
}

export interface Rendered {
  /** The names of the files. */
  readonly pictures: readonly string[];
  /** What is left out of the images and fonts that were loaded for them. */
  readonly warnings: readonly Diagnostic[];
}

/** Writes the first frames of a project that has been read from `folder`. */
export async function renderScreens(
  folder: string,
  project: Project,
  options: RenderOptions,
  build = (asset: AssetPlan, report: (warning: Diagnostic) => void) => buildAsset(folder, asset, report),
): Promise<Rendered> {
  refuseOwnFolder(folder, options.out);
  const { settings } = project;
  const { pixelFormat = settings.display.pixelFormat, buffers = settings.display.buffers } = options;
  const display = { ...settings.display, pixelFormat, buffers };
  const plan = planProject({ ...project, settings: { ...settings, display } });
  const warnings: Diagnostic[] = [];
  const start = headlessStarter(folder, plan, {}, (asset) => build(asset, (warning) => warnings.push(warning)));
  const screens = options.screen === undefined ? Object.keys(project.screens) : [options.screen];

  const pictures: Record<string, Uint8Array> = {};
  for (const screen of withProgress('Drawing screens', screens)) {
    for (const language of options.allLanguages ? settings.languages.map(({ id }) => id) : [options.language]) {
      const driver = await start({ screen, language });
      if (options.at) await driver.wait(options.at);
      const { app } = driver;
      pictures[`${screen}${options.allLanguages ? `.${String(language)}` : ''}.png`] = encodePng(app.framebuffer);
      app.stop();
    }
  }
  writeOutput(options.out, pictures);
  return { pictures: Object.keys(pictures), warnings: withoutPlayedAnimations(distinct(warnings), project) };
}
