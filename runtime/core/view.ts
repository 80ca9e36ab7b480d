import type { Activities } from './animation/activities';
import { animateVariable } from './animation/animate-variable';
import type { Animation, AnimationOptions } from './animation/animation';
import { States, type StateValues } from './animation/states';
import { type TimelineDefinition, Timelines } from './animation/timelines';
import type { AppControls } from './app-controls';
import { DeclaredActions, type ValueArgument } from './declared-actions';
import { listenToKey } from './input/key-router';
import type { Cancel } from './listeners';
import type { Model } from './model';
import type { VariableId, Variables } from './project-types';
import { ScreenRoot } from './screen-root';
import type { NameOfType } from './store';
import type { ScreenStage, Stage } from './widget';

/** Given to a view as it is built. Pass it on to the base class, and no more. */
export interface ViewContext<M extends Model = Model> {
  readonly app: AppControls;
  readonly model: M;
  /** @internal */
  readonly stage: Stage;
  /** @internal */
  readonly activities: Activities;
}

/** One screen's widgets and their wiring. It is built when the screen is shown, and dropped when it is left. */
export class View<P = unknown, M extends Model = Model, Actions = object> {
  /** The container of all the screen's widgets. Its prop `background` is the screen's colour. */
  readonly root = new ScreenRoot();
  readonly app: AppControls;
  readonly model: M;
  #ownPresenter: P | undefined;
  readonly #stage: Stage;
  readonly #activities: Activities;
  readonly #declaredActions = new DeclaredActions();
  #states: States | undefined;
  #timelines: Timelines | undefined;

  constructor(context: ViewContext<M>) {
    this.app = context.app;
    this.model = context.model;
    this.#stage = context.stage;
    this.#activities = context.activities;
  }

  /** There from `setUp` on. */
  get presenter(): P {
    if (this.#ownPresenter === undefined)
      throw new Error('the presenter is made after the view; use it in `setUp` or later');
    return this.#ownPresenter;
  }

  /** The screen is about to be drawn for the first time. */
  setUp?(): void;
  /** The screen is fully shown. */
  afterTransition?(): void;
  /** The screen is being left. */
  tearDown?(): void;
  /** Called 60 times a second. */
  tick?(): void;

  /** Runs one of the actions that the screen declares. */
  run<Name extends keyof Actions>(action: Name, ...[value]: ValueArgument<Actions[Name]>): void {
    this.#declaredActions.run(action, value, (error) => this.#stage.reportError(error));
  }

  // All that the following start ends by itself when the screen is left.

  /** Adds to what one of the declared actions does. */
  whenRun<Name extends keyof Actions>(action: Name, body: (value: Actions[Name]) => void): Cancel {
    return this.#declaredActions.define(action, body);
  }

  /** Calls `apply` with the variable's value now, and after each change. */
  bind<Id extends VariableId>(name: Id, apply: (value: Variables[Id]) => void): Cancel {
    apply(this.model.get(name));
    return this.watch(name, apply);
  }

  /** Calls `apply` now, and once after each change that reaches any of the variables. */
  $follow(variables: readonly VariableId[], apply: () => void): Cancel {
    apply();
    return this.whileShown(this.model.$watchAll(variables, apply));
  }

  /** Calls `watcher` after each change of the variable. */
  watch<Id extends VariableId>(name: Id, watcher: (value: Variables[Id]) => void): Cancel {
    return this.whileShown(this.model.watch(name, watcher));
  }

  /** As defining the method of that name; generated code uses it, and leaves the methods to you. */
  when(stage: ScreenStage, handler: () => void): Cancel {
    return this.#stage.events.add(stage, handler);
  }

  /**
   * Gets a key that the focused widget does not use, unless a dialog is open. Keys are named as browsers name them:
   * `a`, `Enter`, `ArrowUp`.
   */
  whenKey(key: string, handler: () => void): Cancel {
    return listenToKey(this.#stage, this.root, key, handler);
  }

  /** Calls `handler` when there has been no input for so long, once in each spell of rest. */
  $whenIdle(milliseconds: number, handler: () => void): Cancel {
    return this.whileShown(this.#stage.idle.whenIdle(milliseconds, handler));
  }

  /** Calls `handler` after the first input that follows a spell of rest for which something had waited. */
  $whenWoken(handler: () => void): Cancel {
    return this.whileShown(this.#stage.idle.whenWoken(handler));
  }

  after(milliseconds: number, handler: () => void): Cancel {
    return this.#stage.clock.after(milliseconds, handler);
  }

  every(milliseconds: number, handler: () => void): Cancel {
    return this.#stage.clock.every(milliseconds, handler);
  }

  animateVariable(name: NameOfType<Variables, number>, to: number, options: AnimationOptions = {}): Animation {
    return animateVariable<Variables>(this.#activities, this.#stage.clock, this.model, name, to, options);
  }

  /** Plays one of the timelines from its start. */
  $play(timeline: string): Animation {
    return this.$timelines.named(timeline).play();
  }

  /** Stops a timeline, and gives the widgets their own values back. */
  $stop(timeline: string): void {
    this.$timelines.named(timeline).stop();
  }

  /** For generated code, as is the next. */
  $defineTimeline(name: string, definition: TimelineDefinition): void {
    this.$timelines.define(name, definition);
  }

  $showStates(states: readonly StateValues[]): void {
    (this.#states ??= new States()).show(states);
  }

  /** @internal */
  get $timelines(): Timelines {
    return (this.#timelines ??= new Timelines(this.root));
  }

  /** Has `stop` called when the screen is left, or earlier through the function that is returned. */
  whileShown(stop: Cancel): Cancel {
    return this.#activities.keep(stop);
  }

  /** @internal */
  adoptPresenter(presenter: P): void {
    this.#ownPresenter = presenter;
  }
}
