import { createStore } from 'zustand/vanilla';
import type { ScriptPosition } from '../../electron/host/protocol';
import type { VariableValue } from '../../schema/fields/field';
import { isObject } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { WildcardValues } from '../engine/derived-projects';
import type { Engine } from '../engine/engine';
import { LivePreview } from '../engine/live-preview';
import { notifyError } from '../ui/notices';
import type { ControlledApp } from './controlled-app';
import { LEVELS, type Order, type Readings, type Shortcuts } from './probe/messages';
import { RunConsole } from './run-console';
import { widestValues } from './wildcards';

interface Build {
  readonly address: string;
  /** As it was built; the user may have edited it since. */
  readonly project: Project;
}

interface State extends Readings {
  /** Undefined while nothing runs. */
  readonly build: Build | undefined;
  /** Counts the starts. Each gets a new frame, which also ends an app that hangs. */
  readonly starts: number;
  /** The text of the app's storage at this start; empty if there is none. */
  readonly storedAtStart: string;
  readonly status: 'starting' | 'running' | 'failed';
  readonly wildcards: WildcardValues;
}

const AT_START = { status: 'starting', screen: '', language: '', theme: '', values: {}, wildcards: {} } as const;

const isPosition = (value: unknown): value is ScriptPosition =>
  isObject(value) && Number.isInteger(value.line) && Number.isInteger(value.column);

/** The app with the user's code, in a frame of another origin. All that passes between the two is messages. */
export class RunningApp implements ControlledApp {
  readonly store = createStore<State>(() => ({ ...AT_START, build: undefined, starts: 0, storedAtStart: '' }));
  readonly console: RunConsole;
  /** What the designer does for keys that are pressed in the frame. */
  shortcuts: ReadonlyMap<string, () => void> = new Map();
  private frame: HTMLIFrameElement | null = null;
  /** The app's persistent values. Browsers may deny storage to a frame of another site, so they are kept here. */
  private stored = '';

  constructor(
    folder: string,
    private readonly engine: Engine,
  ) {
    this.console = new RunConsole(folder);
    addEventListener('message', ({ source, origin, data }: MessageEvent<unknown>) => {
      if (source === this.frame?.contentWindow && origin === this.origin && isObject(data)) this.hear(data);
    });
  }

  private get origin(): string | undefined {
    const { build } = this.store.getState();
    return build && new URL(build.address).origin;
  }

  readonly attach = (frame: HTMLIFrameElement | null): void => {
    this.frame = frame;
  };

  /** Without a build, the last one starts again. */
  start(build = this.store.getState().build): void {
    this.frame = null;
    this.console.clear();
    this.store.setState(({ starts }) => ({ ...AT_START, build, starts: starts + 1, storedAtStart: this.stored }));
  }

  /** Starts again without the persistent values. */
  startAfresh(): void {
    this.stored = '';
    this.start();
  }

  stop(): void {
    this.console.clear();
    this.store.setState({ build: undefined });
  }

  goTo(screen: string): void {
    this.send({ order: 'goTo', screen });
  }

  setVariable(variable: string, value: VariableValue): void {
    // Shown at once, or the field would go back to the old value until the app has answered.
    this.store.setState(({ values }) => ({ values: { ...values, [variable]: value } }));
    this.send({ order: 'set', variable, value });
  }

  setWildcards(wildcards: WildcardValues): void {
    this.store.setState({ wildcards });
    this.send({ order: 'wildcards', values: wildcards });
  }

  showWidestValues(): void {
    const { build, language } = this.store.getState();
    if (!build) return;
    // Texts are measured here, by an app of the same project.
    const twin = new LivePreview(this.engine, '', { interactive: false, onError: () => undefined });
    twin
      .show(build.project, { language })
      .then(() => twin.app && this.setWildcards(widestValues(twin.app, build.project)))
      .catch(notifyError)
      .finally(() => twin.stop());
  }

  pressKey(key: string): void {
    this.send({ order: 'key', key });
  }

  turnEncoder(steps: number): void {
    this.send({ order: 'encoder', steps });
  }

  private send(order: Order | Shortcuts): void {
    if (this.origin !== undefined) this.frame?.contentWindow?.postMessage(order, this.origin);
  }

  /** The user's code can post too, so nothing is taken to be a well-formed `Report`. */
  private hear({ probe, ...report }: Readonly<Record<string, unknown>>): void {
    const { screen, language, theme, values, text, stack } = report;
    const level = LEVELS.find((each) => each === report.level);
    if (probe === 'log' && level && Array.isArray(stack))
      this.console.add({ level, text: String(text), stack: stack.filter(isPosition) });
    if (probe === 'readings' && isObject(values))
      this.store.setState({ screen: String(screen), language: String(language), theme: String(theme), values });
    if (probe === 'stored') this.stored = String(text);
    if (probe === 'shortcut' && document.activeElement === this.frame) this.shortcuts.get(String(report.keys))?.();
    if (probe === 'started' || probe === 'failed') this.send({ shortcuts: [...this.shortcuts.keys()] });
    if (probe === 'failed') this.store.setState({ status: 'failed' });
    if (probe === 'started') {
      this.store.setState({ status: 'running' });
      const variables = Object.keys(this.store.getState().build?.project.settings.variables ?? {});
      this.send({ order: 'watch', variables });
    }
  }
}
