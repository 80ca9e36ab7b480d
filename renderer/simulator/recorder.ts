import { PlannedView } from '../../codegen/preview/instantiate';
import type { Application } from '../../runtime/core/application';
import { TICKS_PER_SECOND } from '../../runtime/core/clock';
import type { Widget } from '../../runtime/core/widget';
import type { Point } from '../../runtime/graphics/rect';
import type { Scenario, Step } from '../../schema/format/scenario';
import type { Settings } from '../../schema/format/settings';
import { widgetsOf } from '../engine/live-preview';

const TAP_SLOP = 4;
const LONG_TICKS = 15;

const millisecondsIn = (ticks: number): number => Math.max(Math.round((ticks * 1000) / TICKS_PER_SECOND), 1);

/** A point by the widget there that takes presses, so that the test still holds when that widget is moved. */
function placeOf(app: Application, point: Point): { widget?: string; x: number; y: number } {
  const ofScreen = widgetsOf(app) ?? new Map<string, Widget>();
  const ofAppLayer = app.appLayer instanceof PlannedView ? app.appLayer.widgets : [];
  for (const [name, widget] of [...ofScreen, ...ofAppLayer].reverse()) {
    const { x, y } = widget.fromScreen(point);
    const { width, height } = widget.props;
    if (!widget.isShown || !('pointer' in widget) || x < 0 || y < 0 || x >= width || y >= height) continue;
    // In a scenario, the name would mean the screen's own widget.
    const isHiddenByName = (ofScreen.get(name) ?? widget) !== widget;
    return isHiddenByName ? point : { widget: name, x, y };
  }
  return point;
}

/** Writes down what the user does in the preview, as a scenario for `panelwright test`. Time is counted in ticks. */
export class Recorder {
  private readonly steps: Step[] = [];
  private readonly start: Pick<Scenario, 'screen' | 'language' | 'theme'>;
  private readonly initial: ReadonlyMap<string, unknown>;
  private pressed: { at: Point; place: ReturnType<typeof placeOf>; tick: number } | undefined;
  private last: number;

  constructor(
    app: Application,
    variables: readonly string[],
    private readonly now: () => number,
  ) {
    this.start = { screen: app.screen, language: app.language, theme: app.theme };
    this.initial = new Map(variables.map((name) => [name, app.model.get(name)]));
    this.last = now();
  }

  add(step: Step, began = this.now()): void {
    if (began > this.last) this.steps.push({ step: 'wait', duration: millisecondsIn(began - this.last) });
    this.steps.push(step);
    this.last = this.now();
  }

  /** A test restarts in the look that it began with, and the preview in that of the project, unless the look is kept. */
  addRestart({ language, theme }: Application, persist: Settings['persist']): void {
    this.add({ step: 'restart' });
    if (!persist?.language && language !== this.start.language) this.add({ step: 'setLanguage', language });
    if (!persist?.theme && theme !== this.start.theme) this.add({ step: 'setTheme', theme });
  }

  press(app: Application, at: Point): void {
    this.pressed = { at, place: placeOf(app, at), tick: this.now() };
  }

  release({ x, y }: Point): void {
    if (!this.pressed) return;
    const { at, place, tick } = this.pressed;
    const right = x - at.x;
    const down = y - at.y;
    const held = this.now() - tick;
    this.pressed = undefined;
    if (Math.hypot(right, down) > TAP_SLOP)
      this.add({ step: 'drag', ...place, right, down, duration: millisecondsIn(held) }, tick);
    else this.add({ step: 'tap', ...place, duration: held > LONG_TICKS ? millisecondsIn(held) : undefined }, tick);
  }

  /** Ends by expecting the screen that is shown, and each plain value that has changed. */
  finish(app: Application): Scenario {
    this.add({ step: 'expectScreen', screen: app.screen });
    for (const [variable, initial] of this.initial) {
      const value = app.model.get(variable);
      if (value !== initial && typeof value !== 'object' && value !== undefined)
        this.add({ step: 'expectVariable', variable, value });
    }
    return { ...this.start, steps: this.steps };
  }
}
