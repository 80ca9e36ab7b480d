import { canFocus, focusablesIn, neighbourOf } from '../../core/input/focus-order';
import type { ParentWidget } from '../../core/parent-widget';
import { type PointerInput, type Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import { Adjustment } from '../shared/adjustment';
import { arrowStep, editOnEnter, endStep, isAlong, pageStep } from '../shared/keys';
import { clamp } from '../shared/numbers';
import { movesChild, Part, placeIn, ringInside, SheetWidget } from './part';
import { ScrollHint, type ScrollbarLook } from './scroll-hint';
import { Scroller } from './scroller';

export interface ScrollViewProps extends WidgetProps, ScrollbarLook {
  orientation: 'vertical' | 'horizontal' | 'both' | 'none';
  scrollX: number;
  scrollY: number;
  flickSpeed: number;
  overscroll: number;
  paddingAfter: number;
}

export interface ScrollViewEvents {
  scroll: number;
  scrollSideways: number;
  settle: undefined;
}

const KEY_DISTANCE = 40;
/** Kept clear around a revealed widget, for its focus ring. */
const REVEAL_MARGIN = 8;

/** A view onto children that reach beyond it. */
export class ScrollView extends SheetWidget<ScrollViewProps, ScrollViewEvents> {
  /** @internal */
  static get defaults(): ScrollViewProps {
    return {
      ...WIDGET_DEFAULTS,
      orientation: 'vertical',
      scrollX: 0,
      scrollY: 0,
      flickSpeed: 1,
      overscroll: 48,
      paddingAfter: 0,
      scrollbars: 'whileScrolling',
      scrollbarColor: 'muted',
      scrollbarWidth: 4,
    };
  }

  /** @internal */
  readonly scrollsChildren = true;
  /** @internal */
  readonly content: ParentWidget = new Part((_child, changes) => {
    if (movesChild(changes)) this.measure();
  });
  private readonly across = this.scrollerOf('scrollX', 'scrollSideways');
  private readonly down = this.scrollerOf('scrollY', 'scroll');
  private readonly hint = new ScrollHint(this);
  private readonly adjustments = [this.adjustmentOf('scrollX', this.across), this.adjustmentOf('scrollY', this.down)];
  /** Content that has not come yet must not wipe a position that was saved. */
  private hadContent = false;

  constructor(props: Partial<ScrollViewProps> = {}) {
    super(ScrollView.defaults, props);
    this.addParts(this.content);
    this.measure();
  }

  /** Glides on, or back if `distance` is negative. */
  scrollBy(distance: number): void {
    const scroller = this.mainScroller();
    scroller.glideTo(scroller.destination + distance);
  }

  /** @internal */
  override interceptsPress(): boolean {
    return this.across.isRushing || this.down.isRushing;
  }

  /** @internal */
  override takesPressAt(): boolean {
    return this.movable().length > 0;
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    const movable = this.movable();
    if (!movable.some((scroller) => isAlong(scroller === this.down, totalX, totalY))) return false;
    for (const scroller of movable) scroller.grab();
    return true;
  }

  /** @internal */
  override pointer({ type, totalX, totalY, velocityX, velocityY }: PointerInput): void {
    const { overscroll, flickSpeed } = this.props;
    const sideways = this.mirrored ? 1 : -1;
    for (const scroller of [this.across, this.down]) {
      const [total, velocity] =
        scroller === this.down ? [-totalY, -velocityY] : [totalX * sideways, velocityX * sideways];
      const speed = scroller.isDragged && type === 'release' ? velocity * flickSpeed : 0;
      if (type === 'press') scroller.stop();
      else if (type === 'drag') scroller.pull(total, overscroll);
      else if (scroller.isDragged || scroller.position !== scroller.inRange)
        scroller.release(scroller.landing(speed), speed);
    }
    if (type === 'release' || type === 'cancel') this.hint.rest(this.props);
  }

  /** @internal The focus stops here only if moving it through the children would not bring all of them into view. */
  override acceptsFocus(): boolean {
    const scroller = this.mainScroller();
    if (!this.movable().includes(scroller)) return false;
    if (this.hasFocus) return true;
    const [axis, size] = scroller === this.down ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const view = this.props[size];
    const starts = focusablesIn(this.content).map((widget) => placeIn(this.content, widget)[axis]);
    const stops = [0, ...starts.sort((a, b) => a - b), scroller.max + view];
    return stops.some((stop, index) => stop - (stops[index - 1] ?? 0) > view);
  }

  /** @internal */
  override focusArea(out: Rect): boolean {
    return ringInside(this, out);
  }

  /** @internal */
  override key(key: string): boolean {
    const movable = this.movable();
    const main = this.mainScroller();
    const page = (main === this.down ? this.props.height : this.props.width) - KEY_DISTANCE;
    for (const scroller of movable) {
      const arrow = this.leadsToChild(key) ? 0 : arrowStep(this, key, scroller === this.down);
      const isOwnAxis = (key === 'ArrowUp' || key === 'ArrowDown') === (scroller === this.down);
      const far = pageStep(key) * Math.max(page, KEY_DISTANCE) + endStep(key) * (scroller.max - scroller.min);
      const distance = (isOwnAxis || movable.length === 1 ? arrow * KEY_DISTANCE : 0) + (scroller === main ? far : 0);
      if (distance === 0 || scroller.destination === (distance > 0 ? scroller.max : scroller.min)) continue;
      scroller.glideTo(scroller.destination + distance);
      return true;
    }
    return this.hasFocus && editOnEnter(this, key);
  }

  /** @internal */
  override turn(steps: number): void {
    this.scrollBy(steps * KEY_DISTANCE);
  }

  /** @internal */
  override revealChild(descendant: Widget, animated: boolean): void {
    const { x, y } = placeIn(this.content, descendant);
    const { width, height } = descendant.props;
    const focusables = descendant.hasFocus && canFocus(descendant) ? focusablesIn(this.content) : [];
    for (const [scroller, start, size, view, prop] of [
      [this.across, x, width, this.props.width, 'scrollX'],
      [this.down, y, height, this.props.height, 'scrollY'],
    ] as const) {
      // The focus can go no further than the first and the last input, so these bring along what lies beyond them.
      const from = focusables[0] === descendant && start + size <= view ? 0 : start - REVEAL_MARGIN;
      const end = scroller.max + view;
      const to = focusables.at(-1) === descendant && end - from <= view ? end : start + size + REVEAL_MARGIN;
      const goal = scroller.showing(from, to, view);
      if (goal === scroller.destination) continue;
      if (animated) scroller.glideTo(goal);
      else this.set({ [prop]: goal });
    }
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    for (const scroller of this.movable()) this.hint.draw(canvas, this.props, scroller, scroller === this.down);
  }

  /** @internal */
  protected override changed(changes: Partial<ScrollViewProps>): void {
    if ('scrollX' in changes) this.across.follow(this.props.scrollX, true);
    if ('scrollY' in changes) this.down.follow(this.props.scrollY, true);
    if (
      Object.keys(changes).length === 0 ||
      'width' in changes ||
      'height' in changes ||
      'paddingAfter' in changes ||
      'orientation' in changes
    )
      this.measure();
    else this.placeContent();
  }

  private scrollerOf(prop: 'scrollX' | 'scrollY', event: 'scroll' | 'scrollSideways'): Scroller {
    const scroller: Scroller = new Scroller(this, {
      moved: () => {
        const { inRange } = scroller;
        this.hint.wake();
        this.placeContent();
        if (inRange === this.props[prop]) return;
        this.set({ [prop]: inRange });
        this.emit(event, inRange);
      },
      settled: () => {
        if (this.across.isBusy || this.down.isBusy) return;
        this.hint.rest(this.props);
        this.emit('settle', undefined);
      },
    });
    return scroller;
  }

  private adjustmentOf(prop: 'scrollX' | 'scrollY', scroller: Scroller): Adjustment {
    return new Adjustment(this, prop, (position) => (this.hadContent ? clamp(position, 0, scroller.max) : position));
  }

  private mainScroller(): Scroller {
    const { orientation } = this.props;
    return orientation === 'horizontal' || (orientation === 'both' && !this.down.canMove) ? this.across : this.down;
  }

  /** The axes along which the user can scroll now. */
  private movable(): Scroller[] {
    const { orientation } = this.props;
    const allowed = { vertical: [this.down], horizontal: [this.across], both: [this.across, this.down], none: [] };
    return allowed[orientation].filter((scroller) => scroller.canMove);
  }

  /** Whether an arrow should rather move the focus to another input inside, which is then revealed. */
  private leadsToChild(key: string): boolean {
    const focused = this.stage?.focus.current;
    if (!focused || focused === this || !key.startsWith('Arrow')) return false;
    const direction = key.slice('Arrow'.length).toLowerCase() as 'left' | 'right' | 'up' | 'down';
    const next = neighbourOf(focused, direction, focusablesIn(this.content));
    if (!next) return false;
    const { x, y } = placeIn(this.content, next);
    const { width, height } = this.props;
    // One that is more than a view away is scrolled towards first, so that nothing on the way is skipped.
    const [start, view, scroller] =
      direction === 'up' || direction === 'down' ? [y, height, this.down] : [x, width, this.across];
    return start > scroller.destination - view && start < scroller.destination + 2 * view;
  }

  private measure(): void {
    const { width, height, paddingAfter, orientation, scrollX, scrollY } = this.props;
    let right = 0;
    let bottom = 0;
    for (const { props } of this.content.children) {
      if (!props.visible) continue;
      right = Math.max(right, props.x + props.width);
      bottom = Math.max(bottom, props.y + props.height);
    }
    this.across.limit(0, right + (orientation === 'vertical' ? 0 : paddingAfter) - width);
    this.down.limit(0, bottom + (orientation === 'horizontal' ? 0 : paddingAfter) - height);
    this.hadContent ||= this.stage !== undefined && bottom > 0;
    for (const adjustment of this.adjustments) adjustment.request();
    this.across.follow(scrollX, false);
    this.down.follow(scrollY, false);
    this.placeContent();
  }

  private placeContent(): void {
    const { across, down, props } = this;
    const x = -Math.round(across.position) || 0;
    const y = -Math.round(down.position) || 0;
    this.content.set({ x, y, width: props.width + across.max, height: props.height + down.max });
  }
}
