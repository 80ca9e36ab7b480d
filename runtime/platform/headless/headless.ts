import type { AppDefinition } from '../../core/app-definition';
import { type AppError, Application, type StartOptions } from '../../core/application';
import { ticksIn } from '../../core/clock';
import type { Model } from '../../core/model';
import { InMemoryStorage } from '../../core/persistence/storage';
import type { Widget } from '../../core/widget';
import type { Point } from '../../graphics/rect';
import type { TextLayout } from '../../text/layout';
import { isReachable, widgetsAt } from './locate';

const LONGEST_JOURNEY_MS = 120_000;

type LaunchOptions = Omit<StartOptions, 'assets'>;

/** Runs an app with no display and no real time, for tests and for pictures. An error in the app fails the call. */
export class Headless<M extends Model = Model> {
  private constructor(
    private running: Application<M>,
    private readonly errors: AppError[],
    private readonly relaunch: (startTime: number) => Promise<Application<M>>,
  ) {}

  /** Without a `storage`, persistent values are kept in memory, for `restart`. */
  static start<M extends Model>(definition: AppDefinition<M>, options: StartOptions): Promise<Headless<M>> {
    return Headless.startWith(options, (given) => Application.start(definition, { ...given, assets: options.assets }));
  }

  /** @internal `launch` is called for the start, and for each restart. */
  static async startWith<M extends Model>(
    given: LaunchOptions,
    launch: (options: LaunchOptions) => Promise<Application<M>>,
  ): Promise<Headless<M>> {
    const errors: AppError[] = [];
    const storage = given.storage ?? new InMemoryStorage();
    const options: LaunchOptions = { onError: (error) => errors.push(error), ...given, storage };
    const relaunch = (startTime: number) => launch({ ...options, screen: undefined, startTime });
    const headless = new Headless(await launch(options), errors, relaunch);
    await headless.draw();
    return headless;
  }

  /** It is another after `restart`. */
  get app(): Application<M> {
    return this.running;
  }

  /** Stops the app cleanly and starts it on the project's start screen. Only persistent values and the time go on. */
  async restart(): Promise<void> {
    const { model } = this.running;
    this.running.stop();
    await model.$save();
    this.running = await this.relaunch(Number(model.get('$now')));
    await this.draw();
  }

  /** Lets time pass, by default one tick, and draws each frame. */
  async wait(milliseconds = 1): Promise<void> {
    for (let ticks = ticksIn(milliseconds); ticks > 0; ticks--) {
      await this.app.settled();
      this.app.tick();
      await this.draw();
    }
  }

  /** Presses and releases, a tick apart. */
  async tap(x: number, y: number): Promise<void> {
    await this.drag({ x, y });
  }

  /** Presses at the first point, moves through the others a tick apart, and releases at the last. */
  async drag(from: Point, ...through: Point[]): Promise<void> {
    this.app.pointerDown(from.x, from.y);
    await this.wait();
    for (const { x, y } of through) {
      this.app.pointerMove(x, y);
      await this.wait();
    }
    const { x, y } = through.at(-1) ?? from;
    this.app.pointerUp(x, y);
    await this.wait();
  }

  async pressKey(key: string): Promise<void> {
    this.app.pressKey(key);
    await this.wait();
  }

  async turnEncoder(steps: number): Promise<void> {
    this.app.turnEncoder(steps);
    await this.wait();
  }

  async pressEncoder(): Promise<void> {
    this.app.pressEncoder();
    await this.wait();
  }

  /** Lets time pass until a change of screen that is under way has ended. */
  async arrive(): Promise<void> {
    for (let ticks = 0; this.app.isChangingScreen; ticks++) {
      if (ticks > ticksIn(LONGEST_JOURNEY_MS)) throw new Error('the screen keeps changing');
      await this.wait();
    }
  }

  /** The widget of this name on the screen, or else in the app layer; `row/label` finds one inside a component or a list. */
  widget(name: string, nth = 0): Widget {
    const { roots, screen } = this.app;
    const found = roots.map((root) => widgetsAt(root, name)).find(({ length }) => length > 0) ?? [];
    const widget = found[nth];
    if (widget) return widget;
    throw new Error(
      `the screen \`${screen}\` has ${found.length > 0 ? `only ${found.length} of` : 'no'} widget \`${name}\``,
    );
  }

  /** A point of a widget, by default its middle, as a point of the screen. Throws where no finger could reach it. */
  pointOn(widget: Widget, { x = widget.props.width >> 1, y = widget.props.height >> 1 }: Partial<Point> = {}): Point {
    const point = widget.toScreen({ x, y });
    if (widget.isShown && isReachable(widget, point)) return point;
    throw new Error(`\`${widget.props.name}\` is ${widget.isShown ? `out of view at ${x}, ${y}` : 'hidden'}`);
  }

  async tapWidget(name: string, nth = 0): Promise<void> {
    await this.drag(this.pointOn(this.widget(name, nth)));
    await this.arrive();
  }

  /** The text that a widget shows, with its wildcards filled in and without the marks that steer its direction. */
  textOf(name: string, nth = 0): string {
    const { layout }: Widget & { readonly layout?: TextLayout } = this.widget(name, nth);
    if (!layout) throw new Error(`\`${name}\` has no single text; look at one of its properties`);
    return layout.text.content.replace(/\p{Bidi_Control}/gu, '');
  }

  /** Brings the framebuffer up to date, with any image that drawing asks for, and lets no time pass. */
  async draw(): Promise<void> {
    // A slow display may hold up the first round, and what is drawn in the next may ask for an image.
    for (let round = 0; round < 3; round++) {
      if (!this.app.render() && round > 0) break;
      await this.app.settled();
    }
    const [error] = this.errors.splice(0);
    if (error) throw error;
  }
}
