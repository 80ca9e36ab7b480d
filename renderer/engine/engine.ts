import { dimmingAppLayer, showingAppLayer, showingComponent } from '../../codegen/plan/designs';
import { createPlanner } from '../../codegen/plan/planner';
import type { AssetPlan } from '../../codegen/assets/asset-plan';
import type { Plan } from '../../codegen/plan/plan';
import { PlannedAssets } from '../../codegen/preview/preview';
import { type Diagnostic, InputError } from '../../schema/diagnostics/diagnostic';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import { fetchAsset } from '../host/client';

const keyOf = (asset: AssetPlan): string => JSON.stringify('source' in asset ? asset.source : asset.file);

/** How the app layer and a screen are shown together. */
export interface Layering {
  /** The screen behind the app layer, while that is shown. Without it, the start screen. */
  readonly beneath?: string;
  readonly dimsAppLayer?: boolean;
}

/** What all the pictures of one project on one thread share: its assets, and the work of planning it. */
export class Engine {
  readonly assets: PlannedAssets;
  private readonly planner = createPlanner();
  private readonly plans = new WeakMap<Project, Plan>();
  /** By `keyOf`. */
  private readonly errors = new Map<string, readonly Diagnostic[]>();

  constructor(folder: string, onErrorsChanged?: () => void) {
    this.assets = new PlannedAssets(async (asset) => {
      try {
        const bytes = await fetchAsset(folder, asset);
        if (this.errors.delete(keyOf(asset))) onErrorsChanged?.();
        return bytes;
      } catch (thrown) {
        if (thrown instanceof InputError) this.errors.set(keyOf(asset), thrown.diagnostics);
        onErrorsChanged?.();
        throw thrown;
      }
    });
  }

  /** What is wrong with those files of a project's assets that have been asked for. */
  assetErrorsIn(project: Project): Diagnostic[] {
    if (this.errors.size === 0) return [];
    return [...new Set(this.plan(project).assets.map(keyOf))].flatMap((key) => this.errors.get(key) ?? []);
  }

  plan(project: Project): Plan {
    const known = this.plans.get(project);
    if (known) return known;
    const planned = this.planner(project);
    // How frames reach the panel changes no pixel, and this way redrawn areas are in the screen's own coordinates.
    const plan: Plan = { ...planned, display: { ...planned.display, rotation: 0, buffers: 'single' } };
    this.plans.set(project, plan);
    return plan;
  }

  /** For showing a design: a component or the app layer becomes the only screen. */
  planFor(project: Project, designPath: DesignPath | undefined, { beneath, dimsAppLayer }: Layering = {}): Plan {
    const plan = this.plan(project);
    if (designPath?.[0] === 'components') return showingComponent(plan, designPath[1]) ?? plan;
    if (designPath?.[0] === 'layers') return showingAppLayer(plan, beneath) ?? plan;
    return dimsAppLayer ? dimmingAppLayer(plan) : plan;
  }
}

/** The screen that shows a design, in the plan that `planFor` gives for it. */
export const screenShowing = ([part, name]: DesignPath, plan: Plan): string =>
  part === 'layers' ? plan.start.screen : name;
