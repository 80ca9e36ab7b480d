import type { Point } from '../graphics/rect';
import type { Surface } from '../graphics/surface';
import { own } from '../own';
import { AfterChanges } from './after-changes';
import type { AppControls, GoToOptions } from './app-controls';
import type { AppDefinition } from './app-definition';
import { APP_LAYER, AppError } from './app-error';
import type { Assets } from './assets';
import { BitmapLease } from './bitmap-cache';
import { catchUp } from './catch-up';
import type { Clock } from './clock';
import { Compositor } from './compositing/compositor';
import type { Display, Rotation } from './display';
import { FramePacer } from './frame-pacer';
import { Dialogs } from './input/dialogs';
import { Focus } from './input/focus';
import { FocusRing } from './input/focus-ring';
import { IdleWatch } from './input/idle';
import { INPUT_DEFAULTS } from './input/input';
import { InputDispatcher } from './input/input-dispatcher';
import { OngoingInput } from './input/ongoing-input';
import { Listeners } from './listeners';
import { Loading } from './loading';
import { LocalTime } from './local-time';
import { createModelWith, type Model } from './model';
import type { Persistence } from './persistence/persistence';
import type { StateStorage } from './persistence/storage';
import type { LanguageId, ScreenId, ThemeId } from './project-types';
import { Resources } from './resources';
import type { ScreenRoot } from './screen-root';
import type { Navigation } from './screens/history';
import { Layer } from './screens/layer';
import { Navigator } from './screens/navigator';
import type { View } from './view';
import type { Stage, Widget } from './widget';

export { AppError };

export interface StartOptions {
  /** From `assetsAt`, `assetsIn`, or a loader of your own. */
  readonly assets: Assets;
  /** Without one, the picture is only in `framebuffer`. */
  readonly display?: Display;
  /** These three replace what the project says. A language or theme that the app has kept replaces them in turn. */
  readonly screen?: ScreenId;
  readonly language?: LanguageId;
  readonly theme?: ThemeId;
  /**
   * Reads the device's clock, for `$now`. Browsers and devices pass their own. Without it, the time starts at a fixed
   * moment and runs on with the ticks.
   */
  readonly now?: () => Date;
  /** @internal Where `$now` starts, in place of the clock's time. */
  readonly startTime?: number;
  /** Where persistent values are kept. Browsers and Linux pass their own; without one, they end with the app. */
  readonly storage?: StateStorage;
  /** The app keeps running after an error. By default, errors go to the console. */
  readonly onError?: (error: AppError) => void;
}

function known(table: Readonly<Record<string, unknown>>, kind: string, id: string): string {
  if (own(table, id) === undefined) throw new Error(`unknown ${kind} \`${id}\``);
  return id;
}

/** A running app. It has no clock of its own: a platform feeds it input, and calls `tick` and `render`. */
export class Application<M extends Model = Model> implements AppControls {
  readonly model: M;
  /** @internal */
  readonly compositor: Compositor;
  /** @internal */
  readonly stage: Stage;
  private readonly navigator: Navigator<M>;
  private readonly input: InputDispatcher;
  private readonly bitmaps: BitmapLease;
  private readonly pacer = new FramePacer();
  private readonly loading: Loading;
  private readonly localTime: LocalTime;
  private readonly dialogs: Dialogs = new Dialogs(() => this.navigator.roots);
  private readonly ongoing = new OngoingInput(this.dialogs);
  private readonly focus = new Focus(this.ongoing);
  private readonly ring = new FocusRing();
  /** All that is drawn: the screen, or two in a transition; the app layer; and the focus ring. */
  private readonly scene = new Layer();
  /** The change of screen that is to come. */
  private navigation: Navigation | undefined;

  private constructor(
    private readonly definition: AppDefinition<M>,
    options: StartOptions,
    persistence: Persistence | undefined,
  ) {
    const { assets, display, onError = console.error } = options;
    const reportError = (error: unknown, widget?: Widget): void => {
      const isAbove = this.appLayer && widget?.isWithin(this.appLayer.root);
      const design = isAbove ? APP_LAYER : this.screen;
      onError(error instanceof AppError ? error : new AppError(error, design, widget?.props.name));
    };
    this.loading = new Loading(reportError);
    const { languages, themes } = definition.resources;
    const clockTime = LocalTime.startOf(options.now);
    const builtIns = {
      $language: known(languages, 'language', options.language ?? definition.start.language),
      $theme: known(themes, 'theme', options.theme ?? definition.start.theme),
      $screen: options.screen ?? definition.start.screen,
      $now: options.startTime ?? clockTime,
    };
    const values = persistence?.startValues(builtIns) ?? builtIns;
    // Made first, so that nothing has to be freed if its constructor throws. That may also choose another look.
    this.model = createModelWith({ values, persistence }, () => definition.createModel());
    const language = known(languages, 'language', this.model.get('$language') as string);
    const theme = known(themes, 'theme', this.model.get('$theme') as string);
    this.bitmaps = new BitmapLease(assets.bitmaps, definition.display.imageCache);
    const onLateImage = (loading: Promise<void>): void => {
      this.loading.add(
        loading.then(() => {
          this.bitmaps.forgetDrawn();
          this.navigator.refresh();
        }),
      );
    };
    const resources = new Resources(definition.resources, assets, language, theme, onLateImage, this.bitmaps);
    this.compositor = new Compositor(definition.display, display, reportError);
    this.model.reportWatcherError = reportError;
    this.localTime = new LocalTime(this.model, options.now, clockTime);
    this.stage = {
      app: this,
      model: this.model,
      resources,
      clock: this.model.clockOfApp,
      events: new Listeners(),
      keys: new Listeners(),
      focus: this.focus,
      input: this.ongoing,
      idle: new IdleWatch(this.model.clockOfApp, reportError),
      afterChanges: new AfterChanges(reportError),
      reportError,
      invalidate: this.compositor.invalidate.bind(this.compositor),
    };
    this.scene.set({ width: definition.display.width, height: definition.display.height });
    this.ring.attach(this.stage);
    for (const [kind, table] of [
      ['language', languages],
      ['theme', themes],
    ] as const) {
      this.model.watch(`$${kind}`, (id) => {
        resources[kind] = known(table, kind, id as string);
        this.navigator.refresh();
      });
    }
    this.navigator = new Navigator(definition, this.model, this.stage, this.focus);
    const settings = { ...INPUT_DEFAULTS, ...definition.input };
    this.input = new InputDispatcher(this.navigator, this.stage, this.focus, this.ongoing, settings);
  }

  /** Loads what the first screen needs, builds it and draws it. */
  static async start<M extends Model>(definition: AppDefinition<M>, options: StartOptions): Promise<Application<M>> {
    const persistence =
      definition.persistence && (await definition.persistence.open(definition.resources, options.storage));
    const app = new Application(definition, options, persistence);
    const screen = (app.navigator.name = options.screen ?? definition.start.screen);
    persistence?.follow(app.model);
    app.loading.add(...app.stage.resources.loadFonts());
    app.loadImagesOf(screen);
    await app.settled();
    app.bitmaps.enter();
    app.navigator.start(screen, (error, widget) =>
      app.stage.reportError(error instanceof AppError ? error : new AppError(error, APP_LAYER, widget?.props.name)),
    );
    app.render();
    return app;
  }

  /** The whole picture, upright, in the display's format. Do not keep it: the next frame may be in another surface. */
  get framebuffer(): Surface {
    return this.compositor.framebuffer;
  }

  /** That of the screen that is shown; undefined once the app has stopped. */
  get view(): View | undefined {
    return this.navigator.view;
  }

  /** The view of `app.json`, which lies above every screen; undefined if the project has none. */
  get appLayer(): View | undefined {
    return this.navigator.appLayer;
  }

  /** @internal That of the screen, and then that of the app layer if there is one. */
  get roots(): readonly ScreenRoot[] {
    return this.navigator.roots;
  }

  get screen(): ScreenId {
    return this.navigator.name;
  }

  get language(): LanguageId {
    return this.stage.resources.language;
  }

  get theme(): ThemeId {
    return this.stage.resources.theme;
  }

  get rotation(): Rotation {
    return this.compositor.panel.rotation;
  }

  get canGoBack(): boolean {
    return this.navigator.history.wayBack !== undefined;
  }

  /** @internal */
  get isChangingScreen(): boolean {
    return this.navigation !== undefined || this.navigator.inTransition;
  }

  /** @internal In how many ticks something can next happen, unless there is input. A platform may rest until then. */
  get ticksToNext(): number {
    const isBusy =
      this.isChangingScreen || this.input.pointer.isPressed || !this.loading.isDone || !this.compositor.isUpToDate;
    if (this.dialogs.isStale || !this.stage.afterChanges.isEmpty) return 1;
    // Without compensation, the ticks that are slept through would be lost.
    if (isBusy || this.definition.display.frameRateCompensation === false) return 1;
    return Math.min(this.stage.clock.ticksToNext, this.navigator.ticksToNext, this.localTime.ticksToNext);
  }

  /** @internal */
  get clocks(): readonly Clock[] {
    return [this.stage.clock, ...this.navigator.clocks];
  }

  /** @internal */
  get ticksToSkipTo(): number {
    if (this.isChangingScreen) return 1;
    return Math.min(...this.clocks.map((clock) => clock.ticksToSkipTo), this.localTime.ticksToNext);
  }

  /** The widget that gets keys. */
  get focused(): Widget | undefined {
    return this.focus.current;
  }

  goTo(screen: ScreenId, options: GoToOptions = {}): void {
    this.depart({ screen, options, isBack: false });
  }

  goBack(): void {
    const { wayBack } = this.navigator.history;
    if (wayBack) this.depart(wayBack);
  }

  setLanguage(language: LanguageId): void {
    this.model.set('$language', known(this.definition.resources.languages, 'language', language));
  }

  setTheme(theme: ThemeId): void {
    this.model.set('$theme', known(this.definition.resources.themes, 'theme', theme));
  }

  setRotation(rotation: Rotation): void {
    if (rotation === this.rotation) return;
    this.compositor.rotate(rotation);
    this.pointerCancel();
    this.scene.set(this.compositor.screenSize);
    this.navigator.resize(this.compositor.screenSize);
  }

  /** Where a pixel of the panel, such as a touch, lies on the screen. Pointer calls take the screen's coordinates. */
  fromPanel(x: number, y: number): Point {
    return this.compositor.fromPanel(x, y);
  }

  /** A finger or the mouse's button comes down. During a transition, only the app layer takes input. */
  pointerDown(x: number, y: number): void {
    this.input.pointerDown(x, y);
  }

  pointerMove(x: number, y: number): void {
    this.input.pointerMove(x, y);
  }

  pointerUp(x: number, y: number): void {
    this.input.pointerUp(x, y);
  }

  /** Ends a press without a click, as when the system takes the touch away. */
  pointerCancel(): void {
    this.input.pointerCancel();
  }

  /**
   * Offers a key to the focused widget, then to the screen and the app layer; one that none uses may move the focus. Keys are named
   * as browsers name them, and `Shift+Tab` moves the focus back. Says whether the key was used.
   */
  pressKey(key: string): boolean {
    return this.input.pressKey(key);
  }

  /** Turns a rotary encoder by some detents; clockwise is positive. */
  turnEncoder(steps: number): void {
    this.input.turnEncoder(steps);
  }

  /** A press that no widget uses reaches the screen as the key `Enter`. */
  pressEncoder(): void {
    this.input.pressEncoder();
  }

  /** Moves time on by 1/60 s. */
  tick(): void {
    if (!this.view) return;
    try {
      this.input.settle();
      const { navigation } = this;
      if (navigation && this.loading.isDone && !this.navigator.inTransition) {
        this.navigation = undefined;
        this.bitmaps.enter();
        this.navigator.go(navigation);
      }
      this.stage.clock.tick();
      this.localTime.tick();
      this.input.pointer.tick();
      this.navigator.tick();
      this.input.settle();
      this.focus.settle();
    } catch (error) {
      this.stage.reportError(error);
    }
  }

  /** Draws what has changed and hands it to the display. Says whether there was anything. */
  render(): boolean {
    const { view, focus, ring, scene, navigator } = this;
    if (!view) return false;
    const above = navigator.appLayer?.root;
    const isFocusAbove = above !== undefined && focus.current?.isWithin(above) === true;
    const showsRing = focus.isVisible && (isFocusAbove || !navigator.inTransition);
    ring.surround(showsRing ? focus.current : undefined, focus.editing);
    const screens = navigator.layers ?? [view.root];
    if (!above) scene.content = [...screens, ring];
    else scene.content = isFocusAbove ? [...screens, above, ring] : [...screens, ring, above];
    const hadChanges = this.compositor.render(scene);
    if (this.compositor.isUpToDate && !navigator.inTransition) this.bitmaps.trim();
    return hadChanges;
  }

  /** Runs the ticks that are due at a time in milliseconds, from any start, and renders. Call it for each frame. */
  frameAt(now: number): boolean {
    this.runTicksDueAt(now);
    return this.render();
  }

  /**
   * @internal The wait for a slow frame must not count towards a long press, or a timer that input starts. A finger that
   * is down may have lifted early in that wait, so there the input comes first.
   */
  catchUpBeforeInput(now: number): void {
    if (this.pacer.isLateAt(now) && !this.input.pointer.isPressed) this.runTicksDueAt(now);
  }

  /** Resolves when no asset is being loaded, and the display has taken all that was drawn. */
  async settled(): Promise<void> {
    while (!this.loading.isDone || this.compositor.transfer) await (this.compositor.transfer ?? this.loading.wait());
  }

  /** Leaves the screen, frees the framebuffer, and starts the last write; `model.$save()` waits for that. */
  stop(): void {
    this.input.pointer.cancel();
    this.navigation = undefined;
    this.navigator.stop();
    this.compositor.stop();
    this.bitmaps.end();
    void this.model.$save();
  }

  private runTicksDueAt(now: number): void {
    catchUp(this, this.pacer.ticksAt(now, this.definition.display.frameRateCompensation));
  }

  private depart(navigation: Navigation): void {
    this.loadImagesOf(navigation.screen);
    this.navigation = navigation;
    this.view?.root.$cancelInput();
  }

  private loadImagesOf(screen: string): void {
    const images = [...this.navigator.screenNamed(screen).images, ...(this.definition.appLayer?.images ?? [])];
    this.bitmaps.expect(images.flatMap((id) => own(this.definition.resources.images, id) ?? []));
    this.loading.add(...this.stage.resources.loadImages(images));
  }
}
