// Runs in the page of an app that Run has built, before the app. It tells the designer what happens, and takes its orders.
import type { Application } from '../../../runtime/core/application';
import type { StateStorage } from '../../../runtime/core/persistence/storage';
import type { Widget } from '../../../runtime/core/widget';
import { isObject, own, valueAt } from '../../../schema/fields/objects';
import { keysOf } from '../../ui/keys';
import { reportLogs } from './logs';
import type { Order, Report, Shortcuts } from './messages';

const READINGS_EVERY_MS = 100;

// The page is not told the designer's address. Only one that knows this page's token can have it in a frame.
const report = (message: Report): void => parent.postMessage(message, '*');

class Remote {
  private variables: readonly string[] = [];
  private lastReported = '';
  private wildcards: Readonly<Record<string, unknown>> = {};
  /** By the key of a wildcard that was given a value: how to give it back its own. */
  private readonly restorers = new Map<string, () => void>();

  constructor(private readonly app: Application) {}

  obey(order: Order): void {
    const { app } = this;
    switch (order.order) {
      case 'watch':
        this.variables = order.variables;
        break;
      case 'set':
        // Answered even if the app keeps the old value, since the designer already shows the new one.
        this.lastReported = '';
        app.model.set(order.variable, order.value);
        break;
      case 'wildcards':
        for (const restore of this.restorers.values()) restore();
        this.restorers.clear();
        this.wildcards = order.values;
        break;
      case 'goTo':
        app.goTo(order.screen);
        break;
      case 'key':
        app.pressKey(order.key);
        break;
      case 'encoder':
        if (order.steps === 0) app.pressEncoder();
        else app.turnEncoder(order.steps);
    }
    this.update();
  }

  update(): void {
    for (const [key, value] of Object.entries(this.wildcards)) this.holdWildcard(key, value);
    const { screen, language, theme, model } = this.app;
    // The designer removes the frame without warning, so nothing waits to be gathered.
    void model.$save();
    const values = Object.fromEntries(this.variables.map((name) => [name, model.get(name)]));
    const readings = JSON.stringify({ probe: 'readings', screen, language, theme, values } satisfies Report);
    if (readings !== this.lastReported) report(JSON.parse(readings) as Report);
    this.lastReported = readings;
  }

  /** Again and again, since the screen may be built anew, and the app may set it too. */
  private holdWildcard(key: string, value: unknown): void {
    const [part, screen, name = '', property = '', wildcard = ''] = JSON.parse(key) as string[];
    const isAppLayer = part === 'layers';
    const view = isAppLayer ? this.app.appLayer : this.app.view;
    const widgets = view && 'widgets' in view ? (view.widgets as Record<string, Widget>) : undefined;
    const widget = isAppLayer || screen === this.app.screen ? own(widgets, name) : undefined;
    const present = valueAt(widget?.props, [property, wildcard]);
    if (!widget || present === value) return;
    const give = (next: unknown) => {
      const others = valueAt(widget.props, [property]);
      widget.set({ [property]: { ...(isObject(others) && others), [wildcard]: next } });
    };
    this.restorers.set(key, () => give(present));
    give(value);
  }
}

const panelwrightStorage: StateStorage = {
  read: () => decodeURIComponent(window.name) || undefined,
  write: (text) => report({ probe: 'stored', text }),
};
Object.assign(window, { panelwrightStorage });

function reportShortcuts(): void {
  let shortcuts: readonly string[] = [];
  addEventListener('message', ({ source, data }: MessageEvent<Order | Shortcuts>) => {
    if (source === parent && 'shortcuts' in data) ({ shortcuts } = data);
  });
  addEventListener('keydown', (event) => {
    const keys = keysOf(event);
    if (event.defaultPrevented || !shortcuts.includes(keys)) return;
    event.preventDefault();
    report({ probe: 'shortcut', keys });
  });
}

let hasStarted = false;
reportShortcuts();
reportLogs(report);
addEventListener('error', () => hasStarted || report({ probe: 'failed' }));
addEventListener('panelwright-started', (event) => {
  const remote = new Remote((event as CustomEvent<Application>).detail);
  addEventListener('message', ({ source, data }: MessageEvent<Order | Shortcuts>) => {
    if (source === parent && 'order' in data) remote.obey(data);
  });
  setInterval(() => remote.update(), READINGS_EVERY_MS);
  hasStarted = true;
  report({ probe: 'started' });
});
