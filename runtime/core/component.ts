import { own } from '../own';
import { animateVariable } from './animation/animate-variable';
import type { Animation, AnimationOptions } from './animation/animation';
import { States, type StateValues } from './animation/states';
import { type TimelineDefinition, Timelines } from './animation/timelines';
import type { AppControls } from './app-controls';
import { DeclaredActions, type ValueArgument } from './declared-actions';
import { listenToKey } from './input/key-router';
import { type Cancel, guarded, Listeners, reportingTo } from './listeners';
import type { Model } from './model';
import { ParentWidget } from './parent-widget';
import type { ListItem, VariableId, Variables } from './project-types';
import { type NameOfType, Store, type VariableDefinition } from './store';
import { type ScreenStage, type Stage, WIDGET_DEFAULTS, type WidgetProps } from './widget';
import { type Overlay, OVERLAY_RANKS } from './widget-props';

type Values = Readonly<Record<string, unknown>>;

/** What a component declares: for each name, the type of its value. */
export interface ComponentTypes {
  readonly properties: object;
  readonly events: object;
  readonly actions: object;
}

export interface ComponentProps<Types extends ComponentTypes = ComponentTypes> extends WidgetProps {
  properties?: Partial<Types['properties']>;
}

export interface ComponentDefinition {
  readonly width: number;
  readonly height: number;
  readonly properties?: Readonly<Record<string, VariableDefinition>>;
}

/** An instance of a component, as a list sees it. */
export interface ItemWidget extends ParentWidget {
  showItem(item: ListItem | undefined, index: number, selected?: boolean): void;
}

/** Makes one of the widgets that a list recycles. */
export type ItemTemplate = () => ItemWidget;

/**
 * A reusable group of widgets, with properties, events and actions of its own. Its bindings, timers and keys work
 * while it is on a screen, and start again if it returns to one.
 */
export class Component<Types extends ComponentTypes = ComponentTypes, M extends Model = Model>
  extends ParentWidget<ComponentProps<Types>>
  implements ItemWidget
{
  /** The properties that the component declares. */
  readonly properties: Store<Types['properties']>;
  readonly #declaredEvents = new Listeners<PropertyKey>();
  readonly #declaredActions = new DeclaredActions();
  #states: States | undefined;
  #timelines: Timelines | undefined;
  readonly #stageHandlers = new Listeners<ScreenStage>();
  /** What starts whenever the component comes onto a screen, and how to stop it while it runs. */
  readonly #standing = new Map<(stage: Stage) => Cancel, Cancel | undefined>();
  #givenProperties: Values = {};
  #shownItem: Values = {};
  #isSetUp = false;

  constructor({ width, height, properties = {} }: ComponentDefinition, props: Partial<ComponentProps<Types>> = {}) {
    super({ ...WIDGET_DEFAULTS, width, height }, props);
    this.properties = new Store(properties);
    this.properties.$takesNoReading = true;
    this.properties.reportWatcherError = (error) => this.errorHandler()(error);
    this.#takeProperties();
  }

  /** There from `setUp` on, as is `model`. */
  get app(): AppControls {
    return this.#currentStage().app;
  }

  get model(): M {
    return this.#currentStage().model as M;
  }

  /** @internal */
  override get hasOwnNames(): boolean {
    return true;
  }

  /** The component has come onto a screen. */
  setUp?(): void;
  /** The screen that was built with it is fully shown. */
  afterTransition?(): void;
  /** The component is leaving the screen, or the screen is being left. */
  tearDown?(): void;
  /** Called 60 times a second. */
  tick?(): void;

  /** Hears one of the events that the component declares. */
  whenEmitted<Name extends keyof Types['events']>(
    event: Name,
    handler: (value: Types['events'][Name]) => void,
  ): Cancel {
    return this.#declaredEvents.add(event, handler);
  }

  /** Runs one of the actions that the component declares. */
  run<Name extends keyof Types['actions']>(action: Name, ...[value]: ValueArgument<Types['actions'][Name]>): void {
    this.#declaredActions.run(action, value, this.errorHandler());
  }

  /** Sets the properties `index` and `selected`, and those named as the item's fields or else `value`, where they exist. */
  showItem(item: ListItem | undefined, index: number, selected = false): void {
    const fields = typeof item === 'object' ? item : { value: item };
    // A row that is used again for another item must not glide from the look of the last one.
    if (index !== this.#shownItem.index) this.#states?.forgetActive();
    this.#replaceProperties(this.#shownItem, (this.#shownItem = { index, selected, ...fields }));
  }

  /** @internal */
  override attach(stage: Stage | undefined): void {
    if (stage === this.stage) {
      super.attach(stage);
      return;
    }
    this.#leave();
    if (!stage) {
      super.attach(stage);
      return;
    }
    // Bindings come first, so that the components inside are set up with their values.
    this.stage = stage;
    this.#states?.forgetActive();
    for (const start of this.#standing.keys())
      guarded(() => this.#standing.set(start, this.activities.keep(start(stage))), this.errorHandler());
    super.attach(stage);
    if (this.stage !== stage) return;
    this.activities.keep(stage.events.add('afterTransition', () => this.#reach('afterTransition')));
    this.activities.keep(stage.events.add('tearDown', () => this.#leave()));
    if (this.tick) super.every(1, () => this.tick?.());
    this.#isSetUp = true;
    this.#reach('setUp');
  }

  /** Emits one of the events that the component declares. */
  protected emitEvent<Name extends keyof Types['events']>(
    event: Name,
    ...[value]: ValueArgument<Types['events'][Name]>
  ): void {
    this.#declaredEvents.call(event, value, this.errorHandler());
  }

  /** Adds to what one of the declared actions does. */
  protected whenRun<Name extends keyof Types['actions']>(
    action: Name,
    body: (value: Types['actions'][Name]) => void,
  ): Cancel {
    return this.#declaredActions.define(action, body);
  }

  /** Calls `apply` with the property's value once on a screen, and after each change. */
  protected bindProperty<Name extends keyof Types['properties']>(
    name: Name,
    apply: (value: Types['properties'][Name]) => void,
  ): Cancel {
    return this.#stand(() => {
      guarded(() => apply(this.properties.get(name)), this.errorHandler());
      return this.properties.watch(name, apply);
    });
  }

  protected watchProperty<Name extends keyof Types['properties']>(
    name: Name,
    watcher: (value: Types['properties'][Name]) => void,
  ): Cancel {
    return this.#stand(() => this.properties.watch(name, watcher));
  }

  /** Calls `apply` with the variable's value once there is a model, and after each change. */
  protected bind<Id extends VariableId>(name: Id, apply: (value: Variables[Id]) => void): Cancel {
    return this.#stand(({ model }) => {
      const watcher = reportingTo(this.errorHandler(), apply);
      watcher(model.get(name));
      return model.watch(name, watcher);
    });
  }

  protected watch<Id extends VariableId>(name: Id, watcher: (value: Variables[Id]) => void): Cancel {
    return this.#stand(({ model }) => model.watch(name, reportingTo(this.errorHandler(), watcher)));
  }

  /** Calls `apply` once on a screen, and after each change that reaches any of the variables or properties. */
  protected $follow(
    variables: readonly VariableId[],
    properties: readonly (keyof Types['properties'])[],
    apply: () => void,
  ): Cancel {
    return this.#stand(({ model }) => {
      const watcher = reportingTo(this.errorHandler(), apply);
      watcher();
      const cancels = [model.$watchAll(variables, watcher), this.properties.$watchAll(properties, watcher)];
      return () => cancels.forEach((cancel) => cancel());
    });
  }

  /** As defining the method of that name; generated code uses it, and leaves the methods to you. */
  protected when(stage: ScreenStage, handler: () => void): Cancel {
    return this.#stageHandlers.add(stage, handler);
  }

  /** Gets a key that the focused widget does not use, while the component is shown and not behind a dialog. */
  protected whenKey(key: string, handler: () => void): Cancel {
    return this.#stand((stage) => listenToKey(stage, this, key, reportingTo(this.errorHandler(), handler)));
  }

  /** Calls `handler` when there has been no input for so long, once in each spell of rest. */
  protected $whenIdle(milliseconds: number, handler: () => void): Cancel {
    return this.#stand(({ idle }) => idle.whenIdle(milliseconds, reportingTo(this.errorHandler(), handler)));
  }

  /** Calls `handler` after the first input that follows a spell of rest for which something had waited. */
  protected $whenWoken(handler: () => void): Cancel {
    return this.#stand(({ idle }) => idle.whenWoken(reportingTo(this.errorHandler(), handler)));
  }

  protected override every(milliseconds: number, handler: () => void): Cancel {
    return this.#stand(({ clock }) => clock.every(milliseconds, reportingTo(this.errorHandler(), handler)));
  }

  protected animateVariable(
    name: NameOfType<Variables, number>,
    to: number,
    options: AnimationOptions = {},
  ): Animation {
    return animateVariable<Variables>(this.activities, this.stage?.clock, this.model, name, to, options);
  }

  /** Takes a declared property to a number over time. */
  animateProperty(
    name: NameOfType<Types['properties'], number>,
    to: number,
    options: AnimationOptions = {},
  ): Animation {
    return animateVariable(this.activities, this.stage?.clock, this.properties, name, to, options);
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
    return (this.#timelines ??= new Timelines(this));
  }

  /** @internal The declared properties are not props, so they are overlaid in their store. */
  override $setOverlay(overlay: Overlay, values: Values | undefined): void {
    const { properties, ...props } = values ?? {};
    if (overlay.rank === OVERLAY_RANKS.state) this.properties.$override((properties ?? {}) as Values);
    super.$setOverlay(overlay, values && props);
  }

  protected override changed(changes: Partial<ComponentProps<Types>>): void {
    if ('properties' in changes) this.#takeProperties();
  }

  #takeProperties(): void {
    this.#replaceProperties(this.#givenProperties, (this.#givenProperties = this.props.properties ?? {}));
  }

  /** What was given before and is not now goes back to its initial value. */
  #replaceProperties(before: Values, now: Values): void {
    const properties = this.properties as unknown as Store<Values>;
    for (const name of Object.keys({ ...before, ...now })) {
      if (!properties.hasVariable(name)) continue;
      const value = own(now, name);
      if (value === undefined) properties.reset(name);
      else properties.set(name, value);
    }
  }

  /** What is started in the constructor stands for the component's life; what is started later, until it leaves. */
  #stand(start: (stage: Stage) => Cancel): Cancel {
    if (this.stage) return this.activities.keep(start(this.stage));
    this.#standing.set(start, undefined);
    return () => {
      this.#standing.get(start)?.();
      this.#standing.delete(start);
    };
  }

  #leave(): void {
    if (!this.#isSetUp) return;
    this.#isSetUp = false;
    this.#reach('tearDown');
    this.activities.end();
  }

  #reach(stage: ScreenStage): void {
    this.#stageHandlers.call(stage, undefined, this.errorHandler());
    guarded(() => this[stage]?.(), this.errorHandler());
  }

  #currentStage(): Stage {
    if (!this.stage) throw new Error('the component is not on a screen; use `app` and `model` in `setUp` or later');
    return this.stage;
  }
}
