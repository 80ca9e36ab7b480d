import isEqual from 'fast-deep-equal';
import type { ScreenDefinition } from '../../runtime/core/app-definition';
import { Application, type StartOptions } from '../../runtime/core/application';
import { Assets } from '../../runtime/core/assets';
import type { Model } from '../../runtime/core/model';
import { InMemoryStorage } from '../../runtime/core/persistence/storage';
import { own } from '../../schema/fields/objects';
import type { AssetPlan } from '../assets/asset-plan';
import type { Plan } from '../plan/plan';
import { instantiate, type InstantiateOptions, instantiateScreen, PlannedView } from './instantiate';
import { patchBetween, refreshTexts } from './patch';

/** Assets that are built on demand from a plan, and built again when their plan changes. Previews can share one. */
export class PlannedAssets extends Assets {
  private readonly plans: Map<string, AssetPlan>;
  private followed: readonly AssetPlan[] | undefined;

  constructor(build: (asset: AssetPlan) => Uint8Array | Promise<Uint8Array>, plan?: Plan) {
    const plans = new Map<string, AssetPlan>();
    super((file) => {
      const asset = plans.get(file);
      if (!asset) throw new Error('it is not part of the project');
      return build(asset);
    });
    this.plans = plans;
    if (plan) this.follow(plan);
  }

  follow({ assets }: Plan): void {
    if (assets === this.followed) return;
    this.followed = assets;
    for (const asset of assets) {
      if (!isEqual(asset, this.plans.get(asset.file))) this.forget(asset.file);
      this.plans.set(asset.file, asset);
    }
  }
}

export type PreviewOptions = InstantiateOptions &
  Pick<StartOptions, 'display' | 'onError'> & { readonly assets: PlannedAssets };

/** What to show. What is left out, or does not exist, stays as it is. */
export type PreviewTarget = Pick<StartOptions, 'screen' | 'language' | 'theme'>;

interface Running {
  readonly app: Application;
  readonly storage: InMemoryStorage;
  plan: Plan;
  /** The app reads these two as it goes, so a patch can change them. */
  readonly screens: Record<string, ScreenDefinition>;
  readonly resources: Plan['resources'];
}

/** A running app that follows a changing plan, and keeps its screen, language, theme, variables and time. */
export class Preview {
  private running: Running | undefined;
  private wanted: { plan: Plan; target: PreviewTarget } | undefined;
  /** What has outlived a power cycle, for the next start. */
  private kept: Pick<StartOptions, 'startTime'> & { readonly storage?: InMemoryStorage } = {};
  private working: Promise<void> = Promise.resolve();

  constructor(private readonly options: PreviewOptions) {}

  /** Replaced whenever a change is too deep to patch, so do not keep it. */
  get app(): Application | undefined {
    return this.running?.app;
  }

  /** Resolves once the plan, or a later one, is drawn. */
  show(plan: Plan, target: PreviewTarget = {}): Promise<void> {
    this.wanted = { plan, target: { ...this.wanted?.target, ...target } };
    const work = this.working.then(() => this.catchUp());
    // A failure is the caller's to handle, and must not block the plans after it.
    this.working = work.catch(() => undefined);
    return work;
  }

  /** Ends the app and forgets its state; `show` starts a fresh one. */
  stop(): void {
    this.wanted = undefined;
    this.working = this.working.then(() => {
      this.running?.app.stop();
      this.running = undefined;
      this.kept = {};
    });
  }

  /** As `stop`, but the app that `show` starts next has the persistent values. */
  powerOff(): void {
    this.wanted = undefined;
    this.working = this.working.then(async () => {
      if (!this.running) return;
      const { app, storage } = this.running;
      app.stop();
      await app.model.$save();
      this.running = undefined;
      this.kept = { storage, startTime: Number(app.model.get('$now')) };
    });
  }

  private async catchUp(): Promise<void> {
    if (!this.wanted) return;
    const { plan, target } = this.wanted;
    this.wanted = undefined;
    const known = {
      screen: plan.screens.map(({ name }) => name),
      language: Object.keys(plan.resources.languages),
      theme: Object.keys(plan.resources.themes),
    };
    const firstKnown = (key: keyof PreviewTarget, ids: readonly (string | undefined)[]) =>
      ids.find((id) => id !== undefined && known[key].includes(id));
    const chosen = (key: keyof PreviewTarget) => firstKnown(key, [target[key], this.app?.[key]]);
    const usual = (key: keyof PreviewTarget) => firstKnown(key, [plan.start[key], known[key][0]]);
    const start = { screen: chosen('screen') ?? usual('screen'), language: usual('language'), theme: usual('theme') };
    if (Object.values(start).includes(undefined)) return;
    this.options.assets.follow(plan);

    // A look that was asked for is set as a user would set it, so a factory reset goes back to that of the project.
    const look = { $language: chosen('language'), $theme: chosen('theme') };
    const applyLook = (model: Model): void => {
      for (const [name, id] of Object.entries(look)) if (id !== undefined) model.set(name, id);
    };
    const app = (start.screen === this.app?.screen && this.patch(plan)) || (await this.restart(plan, start, applyLook));
    applyLook(app.model);
    app.render();
  }

  /** So that a drag redraws little, and typing a translation leaves the screen as the user had it. */
  private patch(plan: Plan): Application | undefined {
    const { running } = this;
    const view = running?.app.view;
    if (!running || !(view instanceof PlannedView)) return undefined;
    const patch = patchBetween(running.plan, plan, running.app.screen, this.options.interactive ?? true);
    if (!patch) return undefined;

    view.root.set(patch.rootProps);
    for (const [name, props] of patch.widgets) view.widgets.get(name)?.set(props);
    Object.assign(running.resources, { texts: plan.resources.texts });
    for (const root of running.app.roots) refreshTexts(root, running.plan.resources.texts, plan.resources.texts);
    for (const screen of plan.screens)
      running.screens[screen.name] = instantiateScreen(screen, this.options, plan.components);
    running.plan = plan;
    return running.app;
  }

  private async restart(plan: Plan, target: PreviewTarget, prepare: (model: Model) => void): Promise<Application> {
    const previous = this.running;
    const definition = instantiate(plan, this.options);
    const screens = { ...definition.screens };
    const resources = { ...definition.resources };
    const createModel = (): Model => {
      const model = definition.createModel();
      prepare(model);
      const definitionIn = ({ variables, variableTypes }: Plan, name: string) => [
        own(variables, name)?.initial,
        variableTypes.find((each) => each.name === name)?.type,
      ];
      const isStored = ({ computed }: Plan, name: string) => !own(computed, name);
      // A variable whose type or initial value was edited starts afresh.
      for (const name of Object.keys(plan.variables))
        if (
          previous &&
          isStored(previous.plan, name) &&
          isStored(plan, name) &&
          isEqual(definitionIn(previous.plan, name), definitionIn(plan, name))
        )
          model.set(name, previous.app.model.get(name));
      if (previous) model.set('$now', previous.app.model.get('$now'));
      return model;
    };
    // After an edit the storage is new, since `createModel` has carried over what still suits.
    const { storage = new InMemoryStorage(), startTime } = this.kept;
    this.kept = {};
    const app = await Application.start(
      { ...definition, screens, resources, createModel },
      { ...this.options, ...target, storage, startTime },
    );
    previous?.app.stop();
    this.running = { app, storage, plan, screens, resources };
    return app;
  }
}
