import type { Size } from '../../graphics/rect';
import { own } from '../../own';
import type { AppDefinition, ScreenDefinition } from '../app-definition';
import { APP_LAYER } from '../app-error';
import type { Clock } from '../clock';
import type { Focus } from '../input/focus';
import { focusablesIn } from '../input/focus-order';
import { guarded } from '../listeners';
import type { Model } from '../model';
import type { ScreenRoot } from '../screen-root';
import type { View } from '../view';
import type { Stage, Widget } from '../widget';
import { History, type Navigation } from './history';
import { RunningView } from './running-view';
import { Transition } from './transition';

/** Builds the screen that is shown and the app layer above it, and takes them through their lives. */
export class Navigator<M extends Model> {
  name = '';
  readonly history = new History();
  private size: Size;
  private shown: RunningView<M> | undefined;
  private above: RunningView<M> | undefined;
  /** The screen that a transition still draws. Its clock stands still, and it hears no variable. */
  private leaving: { readonly screen: RunningView<M>; readonly transition: Transition } | undefined;

  constructor(
    private readonly definition: AppDefinition<M>,
    private readonly model: M,
    private readonly stage: Stage,
    private readonly focus: Focus,
  ) {
    this.size = definition.display;
  }

  get view(): View | undefined {
    return this.shown?.view;
  }

  get appLayer(): View | undefined {
    return this.above?.view;
  }

  /** That of the screen, and then that of the app layer if there is one. */
  get roots(): ScreenRoot[] {
    return this.running.map(({ root }) => root);
  }

  /** The roots that take input. A screen takes none while a transition moves it. */
  get inputRoots(): Widget[] {
    return this.inTransition ? this.roots.slice(1) : this.roots;
  }

  get clocks(): Clock[] {
    return this.running.map(({ stage }) => stage.clock);
  }

  get inTransition(): boolean {
    return this.leaving !== undefined;
  }

  /** What to draw in place of the view's root during a transition. */
  get layers(): readonly Widget[] | undefined {
    return this.leaving?.transition.layers;
  }

  /** In how many ticks something is next due for the screen, the app layer or the model. */
  get ticksToNext(): number {
    if (this.model.tick) return 1;
    return Math.min(this.shown?.ticksToNext ?? Infinity, this.above?.ticksToNext ?? Infinity);
  }

  private get running(): RunningView<M>[] {
    return [this.shown, this.above].filter((each) => each !== undefined);
  }

  screenNamed(name: string): ScreenDefinition<M> {
    const screen = own(this.definition.screens, name);
    if (!screen) throw new Error(`unknown screen \`${name}\``);
    return screen;
  }

  /** Shows the app layer, if there is one, and then the first screen. Errors in the layer go to `reportOfLayer`. */
  start(screen: string, reportOfLayer: Stage['reportError']): void {
    const { appLayer } = this.definition;
    if (appLayer) {
      const stage = { ...this.stage, reportError: reportOfLayer };
      this.above = new RunningView(appLayer, APP_LAYER, this.size, this.model, stage);
      this.above.root.becomeAppLayer();
      this.focus.appLayer = this.above.root;
      this.above.attach();
      this.above.setUp();
    }
    this.go({ screen, options: {}, isBack: false });
    this.above?.reach('afterTransition');
  }

  go(navigation: Navigation): void {
    const { screen: name, options, isBack } = navigation;
    const previous = this.shown;
    // Built first, so that a screen whose constructor throws leaves the app where it was.
    const shown = new RunningView(this.screenNamed(name), name, this.size, this.model, this.stage);
    const { transition = 'none' } = options;
    previous?.root.$cancelInput();
    this.leaving =
      previous && transition !== 'none'
        ? {
            screen: previous,
            transition: new Transition(previous.root, shown.root, options, isBack, this.stage),
          }
        : undefined;
    if (previous) {
      const index = focusablesIn(previous.root).findIndex((widget) => widget.hasFocus);
      this.history.record(this.name, navigation, index < 0 ? undefined : index);
      this.tearDown(previous);
      if (!this.leaving) previous.root.attach(undefined);
    }
    this.name = name;
    this.model.set('$screen', name);
    this.shown = shown;
    this.focus.enter(shown.root);
    shown.attach();
    if (navigation.focusIndex !== undefined && this.focus.isVisible)
      focusablesIn(shown.root)[navigation.focusIndex]?.focus();
    shown.setUp();
    if (!this.leaving) this.arrive();
  }

  tick(): void {
    if (this.leaving?.transition.tick() === false) this.arrive();
    this.shown?.stage.clock.tick();
    this.above?.stage.clock.tick();
    guarded(() => this.model.tick?.(), this.report);
    this.shown?.tickView();
    this.above?.tickView();
  }

  /** Gives this screen and all later ones another size, and cuts any transition short. */
  resize({ width, height }: Size): void {
    this.size = { width, height };
    if (this.leaving) this.arrive();
    for (const root of this.roots) root.set({ width, height });
  }

  /** Has every widget look up its texts, assets and style again. */
  refresh(): void {
    for (const each of [this.leaving?.screen, ...this.running]) each?.refresh();
  }

  stop(): void {
    for (const root of this.roots) root.$cancelInput();
    this.focus.appLayer = undefined;
    for (const each of this.running) this.tearDown(each);
    for (const each of [this.leaving?.screen, ...this.running]) each?.root.attach(undefined);
    this.shown = this.above = this.leaving = undefined;
  }

  private arrive(): void {
    this.leaving?.screen.root.attach(undefined);
    this.leaving = undefined;
    if (!this.shown) return;
    this.shown.root.invalidate();
    this.shown.reach('afterTransition');
  }

  private tearDown(screen: RunningView<M>): void {
    this.focus.enter(undefined);
    screen.tearDown();
  }

  private readonly report = (error: unknown): void => this.stage.reportError(error);
}
