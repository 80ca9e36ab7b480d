import type { Bitmap } from '../graphics/bitmap';
import type { Canvas } from '../graphics/canvas';
import type { Argb } from '../graphics/color';
import type { Point, Rect } from '../graphics/rect';
import type { AfterChanges } from './after-changes';
import { Activities } from './animation/activities';
import { type Animation, type AnimationOptions, between } from './animation/animation';
import { blendProps } from './animation/blend-props';
import type { AppControls } from './app-controls';
import type { Clock } from './clock';
import type { IdleWatch } from './input/idle';
import type { CommonEvents, PointerInput } from './input/input';
import { type Cancel, Listeners, reportingTo, rethrow } from './listeners';
import type { Model } from './model';
import type { Color, ImageId } from './project-types';
import type { Resources } from './resources';
import { type Overlay, PropLayers, type WidgetProps } from './widget-props';

export { WIDGET_DEFAULTS } from './widget-props';
export type { PointerInput, WidgetProps };

/** The widget that gets keys. */
export interface FocusControls {
  readonly current: Widget | undefined;
  /** Whether turns of the encoder go to that widget, and do not move the focus. */
  editing: boolean;
  moveTo(widget: Widget | undefined): void;
}

/** What widgets know of `OngoingInput`. */
export interface InputControls {
  readonly isBeingHandled: boolean;
  readonly dialogs: { shutsOut(widget: Widget): boolean };
  begin(widget: Widget, cancel: () => void): Cancel;
  cancelWithin(container: Widget): void;
  cancelWhere(test: (widget: Widget) => boolean): void;
  noteShown(): void;
  noteHidden(widget: Widget): void;
}

export type ScreenStage = 'setUp' | 'afterTransition' | 'tearDown';

/** What the widgets on a shown screen have of the application. */
export interface Stage {
  readonly app: AppControls;
  readonly model: Model;
  readonly resources: Resources;
  /** Each screen has its own, which stops when the screen is left. */
  readonly clock: Clock;
  readonly events: Listeners<ScreenStage>;
  /** By the name of the key; each is given a `KeyOffer`. */
  readonly keys: Listeners<string>;
  readonly focus: FocusControls;
  readonly input: InputControls;
  readonly idle: IdleWatch;
  readonly afterChanges: AfterChanges;
  invalidate(x: number, y: number, width: number, height: number): void;
  reportError(error: unknown, widget?: Widget): void;
}

const NO_CHILDREN: readonly Widget[] = [];
const nothing: Cancel = () => undefined;

/**
 * A node of the drawable tree. A subclass states its props and its events, each with the type of its value,
 * and defines whichever of the optional methods it needs.
 */
export abstract class Widget<Props extends WidgetProps = WidgetProps, Events extends object = object> {
  /** @internal Set while the widget is on the screen that is shown. */
  stage: Stage | undefined;
  readonly #current: Props;
  readonly #layers: PropLayers<Props>;
  #parent: Widget | undefined;
  #isMirrored = false;
  #listeners: Listeners<PropertyKey> | undefined;
  #ownActivities: Activities | undefined;

  /** `defaults` is `WIDGET_DEFAULTS`, with a value for each prop of your own that is not optional. */
  constructor(defaults: Props | WidgetProps, props: Partial<Props>) {
    this.#layers = new PropLayers(defaults, props, this.measuredProp?.());
    this.#current = this.#layers.current;
  }

  /** As they are now. Change them with `set`. */
  get props(): Readonly<Props> {
    return this.#current;
  }

  /** The widget that it lies in, which may be a part of the container that it was added to. */
  get parent(): Widget | undefined {
    return this.#parent;
  }

  /** From back to front. */
  get children(): readonly Widget[] {
    return NO_CHILDREN;
  }

  /** Whether it is on the screen, and neither it nor anything around it is hidden. */
  get isShown(): boolean {
    return this.stage !== undefined && this.#current.visible && (this.parent?.isShown ?? true);
  }

  /** Whether what it holds runs from right to left now. */
  get mirrored(): boolean {
    return this.#isMirrored;
  }

  /** @internal Where it lies in its parent: `x`, unless the parent is mirrored. */
  get left(): number {
    const { parent, props: current } = this;
    return parent?.mirrored ? parent.props.width - current.x - current.width : current.x;
  }

  /** True keeps the children from being drawn, unless `draw` does it with `drawChildren`. */
  get drawsChildren(): boolean {
    return false;
  }

  get hasFocus(): boolean {
    return this.stage?.focus.current === this;
  }

  /** @internal True for a component: the names of the widgets inside it mean nothing outside. */
  get hasOwnNames(): boolean {
    return false;
  }

  /** @internal */
  get activities(): Activities {
    return (this.#ownActivities ??= new Activities());
  }

  /**
   * Changes props and redraws what that affects. `undefined` or NaN restores a default. A prop that a state
   * or a timeline sets shows its new value only once that ends.
   */
  set(changes: Partial<Props>): void {
    this.#show(this.#layers.state(changes));
  }

  /** @internal Lays values over the widget's own, in place of those that the overlay had. Undefined takes it away. */
  $setOverlay(overlay: Overlay, values: Readonly<Record<string, unknown>> | undefined): void {
    this.#show(this.#layers.overlay(overlay, values));
  }

  /** @internal */
  $valueBelow(overlay: Overlay, prop: string): unknown {
    return this.#layers.valueBelow(overlay, prop as keyof Props);
  }

  /** @internal The props that were given or set, whatever lies over them now. */
  get $stated(): Readonly<Partial<Props>> {
    return this.#layers.stated;
  }

  /**
   * Moves numbers and colours to their values in `target` over time, and sets its other props at the end. It takes
   * over from an animation of any of the same props, and is cancelled when the widget leaves the screen.
   */
  animate(target: Partial<Props>, options: AnimationOptions = {}): Animation {
    const colorOf = (name: string) => this.stage?.resources.color(name);
    return this.activities.animate(this.stage?.clock, Object.keys(target), options, () => {
      const start = { ...this.#current };
      return (progress, isLast) => this.set(isLast ? target : blendProps(start, target, progress, colorOf));
    });
  }

  /** Scales the widget's size about its middle. */
  zoom(factor: number, options?: AnimationOptions): Animation {
    const { x, y, width, height } = this.#current;
    const wider = width * (factor - 1);
    const higher = height * (factor - 1);
    const target = { x: x - wider / 2, y: y - higher / 2, width: width + wider, height: height + higher };
    return this.animate(target as Partial<Props>, options);
  }

  cancelAnimations(): void {
    this.#ownActivities?.cancelAnimations();
  }

  /** Listens to one of the widget's own events, or to one that every widget has. */
  on<Name extends keyof Events>(event: Name, handler: (value: Events[Name]) => void): Cancel;
  on<Name extends keyof CommonEvents>(event: Name, handler: (value: CommonEvents[Name]) => void): Cancel;
  on(event: PropertyKey, handler: (value: never) => void): Cancel {
    return (this.#listeners ??= new Listeners()).add(event, handler);
  }

  /**
   * Hears when the widget has changed a prop by itself, to fit new content: a selection that has moved or gone, a
   * position past the end, a value outside a range that has narrowed. Bindings use it.
   */
  $whenAdjusted(prop: string, handler: (value: number) => void): Cancel {
    return (this.#listeners ??= new Listeners()).add(`$adjusted ${prop}`, handler);
  }

  /** Sends keys here, and scrolls the widget into view. */
  focus(): void {
    this.stage?.focus.moveTo(this);
  }

  /**
   * Says that the user has begun something that outlasts a touch, such as an edit or a popup. `cancel` is called if the
   * widget, or one around it, is hidden, disabled, removed or given other data, if a dialog opens, and if the screen is
   * left. Call the function that is returned when the input ends in any other way.
   *
   * @example
   * this.endInput = this.$beginInput(() => this.dropDraft());
   */
  $beginInput(cancel: () => void): Cancel {
    return this.stage?.input.begin(this, cancel) ?? nothing;
  }

  /** Cancels all input under way in the widget and inside it. Call it before you give the widget another record. */
  $cancelInput(): void {
    this.stage?.input.cancelWithin(this);
  }

  /** @internal Whether it may begin an edit or open a popup now. */
  get $isReachable(): boolean {
    return this.isShown && !this.stage?.input.dialogs.shutsOut(this);
  }

  /** Has each container around the widget bring it into view, from the inside out. */
  reveal(animated = true): void {
    for (let { parent } = this; parent; { parent } = parent) parent.revealChild?.(this, animated);
  }

  /** Has the widget drawn again. `set` does this by itself. */
  invalidate(): void {
    this.invalidateArea(0, 0, this.#current.width, this.#current.height);
  }

  /** Converts a point of the screen into the widget's own coordinates. */
  fromScreen(point: Readonly<Point>): Point {
    const { x, y } = this.parent?.fromScreen(point) ?? point;
    return { x: x - this.left, y: y - this.#current.y };
  }

  toScreen(point: Readonly<Point>): Point {
    const origin = this.fromScreen({ x: 0, y: 0 });
    return { x: point.x - origin.x, y: point.y - origin.y };
  }

  /** Whether this is `other`, or lies inside it at any depth. */
  isWithin(other: Widget): boolean {
    return other === this || (this.parent?.isWithin(other) ?? false);
  }

  /** Draws behind the children. The canvas has its origin at the widget's corner and is clipped to it. */
  draw?(canvas: Canvas): void;

  /** Draws in front of the children. */
  drawOver?(canvas: Canvas): void;

  /** Sets `out` to a part that `draw` covers with no transparency, and says whether there is one. */
  solidPart?(out: Rect): boolean;

  /** A widget that has this method takes presses, and then gets the rest of the gesture wherever it goes. */
  pointer?(input: PointerInput): void;

  /** False lets a press at this point through to what lies behind. */
  takesPressAt?(x: number, y: number): boolean;

  /** @internal True takes a press that began on a widget inside this one, as a list does to stop its scrolling. */
  interceptsPress?(): boolean;

  /**
   * Asked, with the way so far, once a press has become a drag: first the pressed widget, then those around it. The
   * first to say yes keeps the gesture. If that is another widget, the pressed one gets `cancel`, and this one `press`.
   */
  wantsDrag?(totalX: number, totalY: number): boolean;

  /** For a widget that can be disabled. When `set` changes the answer, input under way in and inside it is cancelled. */
  $isEnabled?(): boolean;

  /** Whether keys and the encoder can move the focus here now. */
  acceptsFocus?(): boolean;

  /** Whether the focus has to stay inside this widget now, as in an open dialog. */
  trapsFocus?(): boolean;

  /** @internal True for a keyboard: the input of other widgets goes on while it traps the focus. */
  declare readonly $servesOthers?: boolean;

  /** @internal True for a dialog from which the user can open nothing, so that nothing may come in front of it. */
  declare readonly $isMessage?: boolean;

  /** @internal A widget that has this method floats. True puts it behind a dialog, for as long as that is open. */
  $yieldsTo?(dialog: Widget): boolean;

  /** @internal True keeps the focus from a widget inside this one, as a closed drawer does. */
  hidesFromFocus?(descendant: Widget): boolean;

  /** @internal Told of a press elsewhere while it holds or traps the focus. True uses that press up, as a popup does to close. */
  pressedOutside?(target: Widget | undefined): boolean;

  /** Sets `out` to the part that the focus ring goes around. False draws no ring. */
  focusArea?(out: Rect): boolean;

  /** Gets keys while it or a widget inside it has the focus, and says whether it used one. */
  key?(key: string): boolean;

  /**
   * A widget that has this method is edited with the encoder: a press starts that, and turns then come here. The next
   * press is offered as the key `Enter`, and ends the editing unless it is used.
   */
  turn?(steps: number): void;

  /** Called when the widget gains or loses the focus, and when editing starts or ends. */
  focusChanged?(): void;

  /** Brings a widget that lies inside this one, at any depth, into view. */
  revealChild?(descendant: Widget, animated: boolean): void;

  /** Called after a child's `set`; and with no changes after it was added or removed. */
  childChanged?(child: Widget, changes: Partial<WidgetProps>): void;

  /** @internal True where `changed` marks the part that these changes affect, so that the rest is not drawn again. */
  protected invalidatesItself?(changes: Partial<Props>): boolean;

  /** @internal The name of a prop that holds a measurement, and so keeps NaN and Infinity as they are. */
  protected measuredProp?(): string;

  /** @internal The top and bottom of each child in turn, where there are enough for that to save time. */
  childRows?(): Int32Array | undefined;

  /** @internal */
  forgetChildRows?(): void;

  /** Called after `set`; and with no changes when it comes onto or leaves the screen, or the language or theme changes. */
  protected changed?(changes: Partial<Props>): void;

  /** @internal */
  setParent(parent: Widget | undefined): void {
    this.#parent = parent;
  }

  /** @internal Called when the widget comes onto or leaves the screen, and when texts, assets or the theme change. */
  attach(stage: Stage | undefined): void {
    if (this.stage && stage !== this.stage) this.#ownActivities?.end();
    this.stage = stage;
    const restyled = stage && this.#current.style !== undefined ? this.#restyle() : undefined;
    this.#isMirrored =
      (stage?.resources.isRightToLeft ?? false) && (this.#current.mirror ?? this.parent?.mirrored ?? false);
    this.changed?.({});
    if (restyled) this.changed?.(restyled);
    // A component's `setUp` may add and remove widgets meanwhile.
    for (const child of [...this.children]) if (child.#parent === this) child.attach(this.stage);
  }

  /** @internal */
  listensTo(event: string): boolean {
    return this.#listeners?.has(event) ?? false;
  }

  /** @internal */
  announce<Name extends keyof CommonEvents>(event: Name, value: CommonEvents[Name]): void {
    this.#listeners?.call(event, value, this.errorHandler());
  }

  /** @internal */
  $announceAdjusted(prop: string, value: number): void {
    this.#listeners?.call(`$adjusted ${prop}`, value, this.errorHandler());
  }

  /** @internal The widget of this name in the same screen or component. */
  lookUp(name: string): Widget | undefined {
    return this.parent?.lookUpInside(name);
  }

  /** @internal */
  lookUpInside(name: string): Widget | undefined {
    return this.parent?.lookUpInside(name);
  }

  /** @internal */
  invalidateArea(x: number, y: number, width: number, height: number): void {
    const { props: current, stage, parent } = this;
    if (!stage || !current.visible) return;
    const left = Math.max(x, 0);
    const top = Math.max(y, 0);
    const clippedWidth = Math.min(x + width, current.width) - left;
    const clippedHeight = Math.min(y + height, current.height) - top;
    if (clippedWidth <= 0 || clippedHeight <= 0) return;
    if (parent) parent.invalidateArea(this.left + left, current.y + top, clippedWidth, clippedHeight);
    else stage.invalidate(current.x + left, current.y + top, clippedWidth, clippedHeight);
  }

  /** Tells those who listen with `on`. */
  protected emit<Name extends keyof Events>(event: Name, value: Events[Name]): void {
    this.#listeners?.call(event, value, this.errorHandler());
  }

  // What the next three start ends when the widget leaves the screen. Off the screen no timer starts, and a tween
  // jumps to its end.

  protected after(milliseconds: number, callback: () => void): Cancel {
    if (!this.stage) return nothing;
    return this.activities.after(this.stage.clock, milliseconds, reportingTo(this.errorHandler(), callback));
  }

  /** An interval of 1 means every tick. */
  protected every(milliseconds: number, callback: () => void): Cancel {
    if (!this.stage) return nothing;
    return this.activities.keep(this.stage.clock.every(milliseconds, reportingTo(this.errorHandler(), callback)));
  }

  /** Animates a number that is not a prop. */
  protected tween(from: number, to: number, options: AnimationOptions, apply: (value: number) => void): Animation {
    return this.activities.animate(
      this.stage?.clock,
      [],
      options,
      () => (progress) => apply(between(from, to, progress)),
    );
  }

  /** The value of a colour in the current theme. */
  protected resolveColor(color: Color): Argb {
    return this.stage?.resources.color(color) ?? 0;
  }

  /** Undefined until the image is loaded, after which the widget is drawn again. */
  protected resolveImage(image: ImageId | undefined): Bitmap | undefined {
    return image === undefined ? undefined : this.stage?.resources.bitmap(image);
  }

  /** @internal */
  protected errorHandler(): (error: unknown) => void {
    const { stage } = this;
    return stage ? (error) => stage.reportError(error, this) : rethrow;
  }

  #show(changes: Partial<Props> | undefined): void {
    if (!changes) return;
    const redrawsAll = !this.invalidatesItself?.(changes);
    if (redrawsAll) this.invalidate();
    const wasVisible = this.#current.visible;
    const wasEnabled = this.$isEnabled?.();
    this.#layers.apply(changes);
    if ('y' in changes || 'height' in changes) this.#parent?.forgetChildRows?.();
    const all = 'style' in changes ? { ...this.#restyle(), ...changes } : changes;
    if ('mirror' in all && this.stage) this.attach(this.stage);
    this.changed?.(all);
    if (redrawsAll) this.invalidate();
    this.parent?.childChanged?.(this, all);
    if (this.$isEnabled?.() !== wasEnabled) this.$cancelInput();
    if (this.#current.visible === wasVisible) return;
    if (wasVisible) this.stage?.input.noteHidden(this);
    else this.stage?.input.noteShown();
  }

  /** Takes on the style as the current theme has it, and gives the props that this may have changed. */
  #restyle(): Partial<Props> | undefined {
    const { style } = this.#current;
    const styled = style === undefined ? undefined : this.stage?.resources.style(style);
    const changes = this.#layers.restyle(styled);
    if (changes) this.#parent?.forgetChildRows?.();
    return changes;
  }
}
