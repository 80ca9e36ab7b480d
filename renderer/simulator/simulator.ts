import { createStore } from 'zustand/vanilla';
import type { Application } from '../../runtime/core/application';
import { catchUp } from '../../runtime/core/catch-up';
import { FramePacer } from '../../runtime/core/frame-pacer';
import { FIXED_START, LocalTime, systemClock } from '../../runtime/core/local-time';
import type { Rect } from '../../runtime/graphics/rect';
import { connectInput } from '../../runtime/platform/browser/input';
import type { VariableValue } from '../../schema/fields/field';
import type { PixelFormat } from '../../schema/format/display';
import { PSEUDO_LANGUAGES } from '../../schema/format/languages';
import type { Scenario, Step } from '../../schema/format/scenario';
import type { DesignPath } from '../../schema/format/screen';
import { withLanguage } from '../../schema/messages/pseudo';
import type { Editor } from '../editor/editor';
import { watch } from '../editor/watch';
import { Engine } from '../engine/engine';
import { LivePreview } from '../engine/live-preview';
import { type WildcardValues, withPixelFormat, withWildcards } from '../engine/derived-projects';
import { describeError } from '../ui/notices';
import type { ControlledApp } from './controlled-app';
import { Recorder } from './recorder';
import { widestValues } from './wildcards';

export interface LogEntry {
  readonly tick: number;
  readonly kind: 'screen' | 'variable' | 'call' | 'key' | 'error';
  readonly text: string;
}

interface Settings {
  readonly isPaused: boolean;
  /** Replaces the project's. */
  readonly pixelFormat: PixelFormat | undefined;
  readonly showsAllLanguages: boolean;
  readonly showsDirty: boolean;
  readonly showsDevice: boolean;
  readonly wildcards: WildcardValues;
  readonly log: readonly LogEntry[];
  readonly recorder: Recorder | undefined;
}

/** What the running app is doing. */
interface Readings {
  readonly screen: string;
  readonly language: string;
  readonly theme: string;
  readonly values: Readonly<Record<string, unknown>>;
  readonly ticks: number;
  /** Whether there was an error since the app last started. The log goes further back. */
  readonly hasFailed: boolean;
  /** How long the last frame that changed anything took to tick and draw. */
  readonly frameMs: number | undefined;
  /** The rectangles that the last such frame drew. */
  readonly dirty: readonly Rect[];
  /** The views of the other languages. */
  readonly mirrors: ReadonlyMap<string, LivePreview>;
}

const MAX_LOGGED = 300;
const READINGS_EVERY_MS = 100;

/** The running preview. It follows the project while a panel shows it, and keeps its screen and values meanwhile. */
export class Simulator implements ControlledApp {
  readonly store = createStore<Settings & Readings>(() => ({
    isPaused: false,
    pixelFormat: undefined,
    showsAllLanguages: false,
    showsDirty: false,
    showsDevice: false,
    wildcards: {},
    recorder: undefined,
    log: [],
    screen: '',
    language: '',
    theme: '',
    values: {},
    ticks: 0,
    hasFailed: false,
    frameMs: undefined,
    dirty: [],
    mirrors: new Map(),
  }));
  readonly view: LivePreview;
  private readonly engine: Engine;
  private ticks = 0;
  private pending: Partial<Readings> = {};
  private logged: LogEntry[] = [];
  private seen: Pick<Readings, 'screen' | 'values'> = { screen: '', values: {} };
  private followedDesign = '';
  /** Set while a component runs alone. */
  private component: DesignPath | undefined;
  /** The last that was chosen. The running app has it, whether or not the project does. */
  private pseudoLanguage: string | undefined;

  constructor(private readonly editor: Editor) {
    // Its own, since its pixel format, and so its bitmaps, may differ from the canvas's.
    this.engine = new Engine(editor.folder);
    this.view = new LivePreview(this.engine, 'Preview', {
      onHandler: (_screen, method, value) =>
        this.log('call', `${method}(${value === undefined ? '' : JSON.stringify(value)})`),
      onError: (error) => this.log('error', describeError(error)),
      onFlush: (changed) => (this.pending = { ...this.pending, dirty: changed }),
    });
    const { canvas } = this.view;
    canvas.setAttribute('role', 'application');
    canvas.dataset.takesKeys = '';
    const pointOf = ({ offsetX, offsetY }: PointerEvent) => {
      const scale = canvas.width / canvas.clientWidth;
      return { x: Math.floor(offsetX * scale), y: Math.floor(offsetY * scale) };
    };
    // Before the app hears of a press, which may change what lies there.
    canvas.addEventListener(
      'pointerdown',
      (event) => this.app && this.store.getState().recorder?.press(this.app, pointOf(event)),
    );
    canvas.addEventListener('pointerup', (event) => this.store.getState().recorder?.release(pointOf(event)));
    canvas.addEventListener(
      'keydown',
      ({ key, ctrlKey, metaKey }) => !ctrlKey && !metaKey && this.record({ step: 'key', key }),
    );
    connectInput(canvas, () => this.app);
  }

  get app(): Application | undefined {
    return this.view.app;
  }

  private get languages(): string[] {
    return this.editor.state.project.settings.languages.map(({ id }) => id);
  }

  set(changes: Partial<Settings>): void {
    this.store.setState(changes);
  }

  /** Runs until the function that it gives is called. */
  start(): () => void {
    const refresh = () => void this.refresh();
    const stops = [
      watch(this.editor.store, ({ committedProject, designPath }) => [committedProject, designPath], refresh),
      watch(
        this.store,
        ({ pixelFormat, wildcards, showsAllLanguages, screen, language, theme }) => [
          pixelFormat,
          wildcards,
          showsAllLanguages,
          screen,
          language,
          theme,
        ],
        refresh,
      ),
    ];
    const pacer = new FramePacer();
    const advanceTo = (now: number): void => {
      const ticks = pacer.ticksAt(now);
      this.advance(this.store.getState().isPaused ? 0 : ticks);
    };
    // The wait for a slow frame must not count towards a long press, or a timer that the input starts.
    const beforeInput = (): void => {
      if (pacer.isLateAt(performance.now())) advanceTo(performance.now());
    };
    for (const type of ['pointerdown', 'keydown']) {
      this.view.canvas.addEventListener(type, beforeInput, true);
      stops.push(() => this.view.canvas.removeEventListener(type, beforeInput, true));
    }
    let published = 0;
    const onFrame = (now: number): void => {
      request = requestAnimationFrame(onFrame);
      advanceTo(now);
      if (now - published < READINGS_EVERY_MS && !this.store.getState().showsDirty) return;
      published = now;
      this.publish();
    };
    let request = requestAnimationFrame(onFrame);
    refresh();
    return () => {
      cancelAnimationFrame(request);
      for (const stop of stops) stop();
    };
  }

  /** Does something to the running app, and shows the outcome at once, even while it is paused. */
  act(change: (app: Application) => void): void {
    try {
      if (this.app) change(this.app);
    } catch (thrown) {
      this.log('error', describeError(thrown));
    }
    this.advance(0);
    this.publish();
  }

  step(): void {
    this.set({ isPaused: true });
    this.advance(1);
    this.publish();
  }

  pressKey(key: string): void {
    this.log('key', key);
    this.record({ step: 'key', key });
    this.act((app) => app.pressKey(key));
  }

  turnEncoder(steps: number): void {
    this.log('key', steps === 0 ? 'encoder pressed' : `encoder ${steps}`);
    this.record(steps === 0 ? { step: 'push' } : { step: 'turn', steps });
    this.act((app) => (steps === 0 ? app.pressEncoder() : app.turnEncoder(steps)));
  }

  setVariable(variable: string, value: VariableValue): void {
    this.record({ step: 'set', variable, value });
    this.act((app) => app.model.set(variable, value));
  }

  setWildcards(wildcards: WildcardValues): void {
    this.set({ wildcards });
  }

  showWidestValues(): void {
    this.act((app) => this.setWildcards(widestValues(app, this.editor.state.project)));
  }

  async setLook({ language, theme }: { language?: string; theme?: string }): Promise<void> {
    if (language !== undefined && PSEUDO_LANGUAGES.includes(language)) {
      this.pseudoLanguage = language;
      await this.refresh();
    }
    // A test knows only the project's own languages.
    if (language !== undefined && this.languages.includes(language)) this.record({ step: 'setLanguage', language });
    if (theme !== undefined) this.record({ step: 'setTheme', theme });
    this.act((app) => {
      app.setLanguage(language ?? app.language);
      app.setTheme(theme ?? app.theme);
    });
  }

  /** A test starts afresh, so the preview does too, on the screen that it shows and at the time of a test. */
  async startRecording(): Promise<void> {
    await this.restart(this.component ? undefined : this.app?.screen);
    this.app?.model.set('$now', FIXED_START);
    this.set({ isPaused: false, recorder: this.app && new Recorder(this.app, this.view.variables, () => this.ticks) });
  }

  stopRecording(): Scenario | undefined {
    const { recorder } = this.store.getState();
    this.set({ recorder: undefined });
    return this.app && recorder?.finish(this.app);
  }

  private record(step: Step): void {
    this.store.getState().recorder?.add(step);
  }

  /** Starts afresh: on the start screen, with every variable at its first value. */
  restart(screen = this.editor.state.project.settings.startScreen): Promise<void> {
    this.view.stop();
    this.ticks = 0;
    this.seen = { screen: '', values: {} };
    this.logged = [];
    this.pending = { hasFailed: false };
    this.set({ log: [], wildcards: {}, recorder: undefined });
    return this.refresh(screen);
  }

  /** Starts again as a device does: on the start screen, with only the persistent values. A recording goes on. */
  async powerCycle(): Promise<void> {
    const { startScreen, persist } = this.editor.state.project.settings;
    this.log('key', 'power cycle');
    this.view.powerOff();
    this.pending = { hasFailed: false };
    this.set({ wildcards: {} });
    await this.refresh(startScreen);
    if (this.app) this.store.getState().recorder?.addRestart(this.app, persist);
  }

  async refresh(wantedScreen?: string): Promise<void> {
    const { committedProject, designPath, language, theme } = this.editor.state;
    const { pixelFormat, wildcards, showsAllLanguages } = this.store.getState();
    const project = withWildcards(
      withPixelFormat(withLanguage(committedProject, this.pseudoLanguage), pixelFormat),
      wildcards,
    );
    // The preview goes along when the user opens another design, and otherwise stays where it is.
    const hasMoved = this.followedDesign !== designPath.join('/');
    if (wantedScreen !== undefined) this.component = undefined;
    else if (hasMoved) this.component = designPath[0] === 'components' ? designPath : undefined;
    let target = this.component;
    if (wantedScreen !== undefined) target = ['screens', wantedScreen];
    else if (hasMoved && designPath[0] !== 'layers') target = designPath;
    this.followedDesign = designPath.join('/');
    try {
      const isFresh = !this.app || wantedScreen !== undefined;
      await this.view.show(project, { ...(!this.app && { language, theme }), designPath: target });
      const { app } = this;
      if (!app) return;
      if (isFresh) app.model.set('$now', LocalTime.startOf(systemClock));
      const others = showsAllLanguages ? this.languages.filter((id) => id !== app.language) : [];
      await Promise.all(
        Array.from(this.mirrorsFor(others), ([id, view]) =>
          view.show(project, { designPath: this.component ?? ['screens', app.screen], language: id, theme: app.theme }),
        ),
      );
      this.advance(0);
      this.publish();
    } catch (thrown) {
      this.log('error', describeError(thrown));
      this.publish();
    }
  }

  private mirrorsFor(languages: readonly string[]): ReadonlyMap<string, LivePreview> {
    const before = this.store.getState().mirrors;
    if (languages.join() === [...before.keys()].join()) return before;
    for (const [id, view] of before) if (!languages.includes(id)) view.stop();
    const mirrors = new Map(
      languages.map((id) => [
        id,
        before.get(id) ??
          new LivePreview(this.engine, `Preview in ${id}`, { interactive: false, onError: () => undefined }),
      ]),
    );
    this.store.setState({ mirrors });
    return mirrors;
  }

  private advance(ticks: number): void {
    const { app } = this;
    if (!app) return;
    const started = performance.now();
    catchUp(app, ticks);
    if (app.render()) this.pending = { ...this.pending, frameMs: performance.now() - started };
    this.ticks += ticks;
    this.notice(app);
    for (const { app: mirror } of this.store.getState().mirrors.values()) {
      if (!mirror) continue;
      for (const name of [...this.view.variables, '$now'])
        if (mirror.model.get(name) !== app.model.get(name)) mirror.model.set(name, app.model.get(name));
      catchUp(mirror, ticks);
      mirror.render();
    }
  }

  /** Logs what has changed since the last frame. */
  private notice(app: Application): void {
    const { seen } = this;
    if (app.screen !== seen.screen) this.log('screen', app.screen);
    const changed = this.view.variables.filter((name) => app.model.get(name) !== seen.values[name]);
    for (const name of changed)
      if (Object.hasOwn(seen.values, name)) this.log('variable', `${name} = ${JSON.stringify(app.model.get(name))}`);
    const values =
      changed.length > 0
        ? Object.fromEntries(this.view.variables.map((name) => [name, app.model.get(name)]))
        : seen.values;
    this.seen = { screen: app.screen, values };
  }

  private log(kind: LogEntry['kind'], text: string): void {
    this.logged.push({ tick: this.ticks, kind, text });
    if (kind === 'error') this.pending = { ...this.pending, hasFailed: true };
  }

  /** Readings are gathered, so that the panel is not rendered with every frame. */
  private publish(): void {
    const { app, logged, pending } = this;
    this.logged = [];
    this.pending = {};
    this.store.setState(({ log }) => ({
      ...pending,
      ...this.seen,
      ...(app && { language: app.language, theme: app.theme }),
      ticks: this.ticks,
      log: logged.length > 0 ? [...log, ...logged].slice(-MAX_LOGGED) : log,
    }));
  }
}
