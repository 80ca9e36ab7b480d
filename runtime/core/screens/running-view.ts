import type { Size } from '../../graphics/rect';
import { Activities } from '../animation/activities';
import type { ScreenDefinition } from '../app-definition';
import { AppError } from '../app-error';
import { Clock } from '../clock';
import { guarded, Listeners } from '../listeners';
import type { Model } from '../model';
import type { Presenter } from '../presenter';
import type { ScreenRoot } from '../screen-root';
import type { View } from '../view';
import type { ScreenStage, Stage } from '../widget';

/** A screen or the app layer, once it is built: its view, with a clock and listeners of its own. */
export class RunningView<M extends Model> {
  readonly view: View;
  readonly stage: Stage;
  private readonly presenter: Presenter;
  /** They end when the screen is left, though a transition may still draw it. */
  private readonly activities = new Activities();

  constructor(definition: ScreenDefinition<M>, name: string, { width, height }: Size, model: M, ofApp: Stage) {
    const { activities } = this;
    const report = (error: unknown): void => ofApp.reportError(error);
    const stage = (this.stage = { ...ofApp, clock: new Clock(report), events: new Listeners(), keys: new Listeners() });
    try {
      const { view, presenter } = definition.create({ app: stage.app, model, stage, activities });
      view.adoptPresenter(presenter);
      view.root.set({ name, width, height });
      this.view = view;
      this.presenter = presenter;
    } catch (error) {
      // What the constructor had bound by then would go on watching the model.
      activities.end();
      throw new AppError(error, name);
    }
  }

  get root(): ScreenRoot {
    return this.view.root;
  }

  get ticksToNext(): number {
    return this.view.tick ? 1 : this.stage.clock.ticksToNext;
  }

  attach(): void {
    this.root.attach(this.stage);
    this.stage.input.noteShown();
  }

  setUp(): void {
    this.reach('setUp');
    this.guarded(() => this.presenter.activate?.());
  }

  tickView(): void {
    this.guarded(() => this.view.tick?.());
  }

  /** Has every widget look up its texts, assets and style again. */
  refresh(): void {
    this.root.attach(this.stage);
    this.root.invalidate();
  }

  tearDown(): void {
    this.guarded(() => this.presenter.deactivate?.());
    this.reach('tearDown');
    this.activities.end();
  }

  reach(moment: ScreenStage): void {
    this.stage.events.call(moment, undefined, (error) => this.stage.reportError(error));
    this.guarded(() => this.view[moment]?.());
  }

  private guarded(userCode: () => unknown): void {
    guarded(userCode, (error) => this.stage.reportError(error));
  }
}
