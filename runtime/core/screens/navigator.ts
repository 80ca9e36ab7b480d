import type { Size } from '../../graphics/rect';
import { own } from '../../own';
import { Activities } from '../animation/activities';
import type { AppDefinition, ScreenDefinition } from '../app-definition';
import { AppError } from '../app-error';
import { Clock } from '../clock';
import type { Focus } from '../input/focus';
import { focusablesIn } from '../input/focus-order';
import { guarded, Listeners } from '../listeners';
import type { Model } from '../model';
import type { Presenter } from '../presenter';
import type { View } from '../view';
import type { ScreenStage, Stage, Widget } from '../widget';
import { History, type Navigation } from './history';
import { Transition } from './transition';

interface Shown {
  readonly view: View;
  readonly presenter: Presenter;
  readonly stage: Stage;
  /** They end when the screen is left, though a transition may still draw it. */
  readonly activities: Activities;
}

/** Builds the screen that is shown, and takes it through its life. */
export class Navigator<M extends Model> {
  name = '';
  readonly history = new History();
  private size: Size;
  private shown: Shown | undefined;
  /** The screen that a transition still draws. Its clock stands still, and it hears no variable. */
  private leaving: { readonly screen: Shown; readonly transition: Transition } | undefined;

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

  get inTransition(): boolean {
    return this.leaving !== undefined;
  }

  /** What to draw in place of the view's root during a transition. */
  get layers(): readonly Widget[] | undefined {
    return this.leaving?.transition.layers;
  }

  /** In how many ticks something is next due for the screen or the model. */
  get ticksToNext(): number {
    const { shown } = this;
    return this.model.tick || shown?.view.tick ? 1 : (shown?.stage.clock.ticksToNext ?? Infinity);
  }

  screenNamed(name: string): ScreenDefinition<M> {
    const screen = own(this.definition.screens, name);
    if (!screen) throw new Error(`unknown screen \`${name}\``);
    return screen;
  }

  go(navigation: Navigation): void {
    const { screen: name, options, isBack } = navigation;
    const previous = this.shown;
    // Built first, so that a screen whose constructor throws leaves the app where it was.
    const shown = this.build(name);
    const { transition = 'none' } = options;
    previous?.view.root.$cancelInput();
    this.leaving =
      previous && transition !== 'none'
        ? {
            screen: previous,
            transition: new Transition(previous.view.root, shown.view.root, options, isBack, this.stage),
          }
        : undefined;
    if (previous) {
      const index = focusablesIn(previous.view.root).findIndex((widget) => widget.hasFocus);
      this.history.record(this.name, navigation, index < 0 ? undefined : index);
      this.tearDown(previous);
      if (!this.leaving) previous.view.root.attach(undefined);
    }
    this.name = name;
    this.model.set('$screen', name);
    this.shown = shown;
    this.focus.enter(shown.view.root);
    shown.view.root.attach(shown.stage);
    this.stage.input.noteShown();
    if (navigation.focusIndex !== undefined && this.focus.isVisible)
      focusablesIn(shown.view.root)[navigation.focusIndex]?.focus();
    this.reach(shown, 'setUp');
    this.guarded(() => shown.presenter.activate?.());
    if (!this.leaving) this.arrive();
  }

  tick(): void {
    if (this.leaving?.transition.tick() === false) this.arrive();
    this.shown?.stage.clock.tick();
    this.guarded(() => this.model.tick?.());
    this.guarded(() => this.view?.tick?.());
  }

  /** Gives this screen and all later ones another size, and cuts any transition short. */
  resize({ width, height }: Size): void {
    this.size = { width, height };
    if (this.leaving) this.arrive();
    this.view?.root.set({ width, height });
  }

  /** Has every widget look up its texts, assets and style again. */
  refresh(): void {
    for (const screen of [this.leaving?.screen, this.shown]) {
      screen?.view.root.attach(screen.stage);
      screen?.view.root.invalidate();
    }
  }

  stop(): void {
    this.view?.root.$cancelInput();
    if (this.shown) this.tearDown(this.shown);
    for (const screen of [this.leaving?.screen, this.shown]) screen?.view.root.attach(undefined);
    this.shown = this.leaving = undefined;
  }

  private build(name: string): Shown {
    const stage: Stage = {
      ...this.stage,
      clock: new Clock(this.report),
      events: new Listeners(),
      keys: new Listeners(),
    };
    const activities = new Activities();
    try {
      const context = { app: stage.app, model: this.model, stage, activities };
      const { view, presenter } = this.screenNamed(name).create(context);
      const { width, height } = this.size;
      view.adoptPresenter(presenter);
      view.root.set({ name, width, height });
      return { view, presenter, stage, activities };
    } catch (error) {
      // What the constructor had bound by then would go on watching the model.
      activities.end();
      throw new AppError(error, name);
    }
  }

  private arrive(): void {
    this.leaving?.screen.view.root.attach(undefined);
    this.leaving = undefined;
    if (!this.shown) return;
    this.shown.view.root.invalidate();
    this.reach(this.shown, 'afterTransition');
  }

  private tearDown(screen: Shown): void {
    this.focus.enter(undefined);
    this.guarded(() => screen.presenter.deactivate?.());
    this.reach(screen, 'tearDown');
    screen.activities.end();
  }

  private reach({ view, stage }: Shown, moment: ScreenStage): void {
    stage.events.call(moment, undefined, this.report);
    this.guarded(() => view[moment]?.());
  }

  private guarded(userCode: () => unknown): void {
    guarded(userCode, this.report);
  }

  private readonly report = (error: unknown): void => this.stage.reportError(error);
}
