import type { Easing } from '../../core/animation/easing';
import { ParentWidget } from '../../core/parent-widget';
import type { Color, ImageId } from '../../core/project-types';
import { type PointerInput, type Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import { Adjustment } from '../shared/adjustment';
import { arrowStep, editOnEnter, isAlong, pageStep } from '../shared/keys';
import { clamp, wrap } from '../shared/numbers';
import { Part, ringInside } from './part';
import { Scroller } from './scroller';

export interface PagesProps extends WidgetProps {
  page: number;
  orientation: 'horizontal' | 'vertical';
  swipeable: boolean;
  circular: boolean;
  threshold: number;
  overscroll: number;
  duration: number;
  easing: Easing;
  indicator: boolean;
  indicatorColor: Color;
  currentIndicatorColor: Color;
  indicatorImage?: ImageId;
  currentIndicatorImage?: ImageId;
  indicatorX?: number;
  indicatorY?: number;
}

export interface PagesEvents {
  change: number;
  settle: number;
}

const DOT_PITCH = 16;
const DOT_MARGIN = 4;
/** In pixels a second. */
const TURNING_FLICK = 300;

/** Shows one of its children at a time. Each lies in a frame of its own, as large as the widget. */
export class Pages extends ParentWidget<PagesProps, PagesEvents> {
  /** @internal */
  static get defaults(): PagesProps {
    return {
      ...WIDGET_DEFAULTS,
      page: 0,
      orientation: 'horizontal',
      swipeable: true,
      circular: false,
      threshold: 50,
      overscroll: 48,
      duration: 250,
      easing: 'cubicOut',
      indicator: true,
      indicatorColor: 'muted',
      currentIndicatorColor: 'accent',
    };
  }

  /** @internal */
  readonly scrollsChildren = true;
  /** @internal */
  override readonly $keepsOrder = true;
  private readonly scroller = new Scroller(this, {
    moved: () => this.placePages(),
    settled: () => this.emit('settle', this.shownPage()),
  });
  /** The page that is shown or on its way in. Where pages are circular, it counts on past the ends. */
  private turned = 0;
  private wasDrawn = false;
  private readonly adjustment = new Adjustment(this, 'page', (page) =>
    this.children.length > 0 ? clamp(page, 0, this.children.length - 1) : page,
  );

  constructor(props: Partial<PagesProps> = {}) {
    super(Pages.defaults, props);
  }

  /** The widgets that were added, from the first page to the last. */
  get members(): readonly Widget[] {
    return this.children.flatMap((frame) => frame.children);
  }

  next(): void {
    this.turn(1);
  }

  previous(): void {
    this.turn(-1);
  }

  /** @internal */
  override insert(index: number, widget: Widget): void {
    if (this.isWithin(widget)) {
      super.insert(index, widget);
      return;
    }
    const frame: Part = new Part(() => {
      if (frame.children.length === 0) super.remove(frame);
    });
    frame.add(widget);
    super.insert(index, frame);
  }

  /** @internal */
  override remove(widget: Widget): void {
    if (widget.parent instanceof Part && widget.parent.parent === this) widget.parent.remove(widget);
  }

  /** @internal */
  override childChanged(_frame: Widget, changes: Partial<WidgetProps>): void {
    if (Object.keys(changes).length > 0) return;
    this.jumpToPage();
    this.adjustment.request();
  }

  /** @internal */
  override takesPressAt(): boolean {
    return this.acceptsFocus();
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    if (!this.acceptsFocus() || !isAlong(this.isVertical(), totalX, totalY)) return false;
    this.scroller.grab();
    return true;
  }

  /** @internal */
  override pointer({ type, totalX, totalY, velocityX, velocityY }: PointerInput): void {
    const { scroller } = this;
    if (!scroller.isDragged || type === 'press') return;
    const sideways = this.mirrored ? 1 : -1;
    const [total, velocity] = this.isVertical() ? [-totalY, -velocityY] : [totalX * sideways, velocityX * sideways];
    if (type === 'drag') {
      scroller.pull(clamp(total, -this.length(), this.length()), this.props.overscroll);
      return;
    }
    const isFlick = Math.abs(velocity) >= TURNING_FLICK;
    // A flick back the way that the drag came calls the turn off.
    const turns = type === 'release' && (isFlick ? velocity * total > 0 : Math.abs(total) >= this.props.threshold);
    this.turnTo(this.turned + (turns ? Math.sign(total) : 0));
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.swipeable && this.children.length > 1;
  }

  /** @internal A page that is on its way out is still shown. */
  override hidesFromFocus(descendant: Widget): boolean {
    const frame = this.children[this.shownPage()];
    return frame === undefined || !descendant.isWithin(frame);
  }

  /** @internal */
  override focusArea(out: Rect): boolean {
    return ringInside(this, out);
  }

  /** @internal */
  override key(key: string): boolean {
    if (!this.acceptsFocus()) return false;
    const steps = (this.hasFocus ? arrowStep(this, key, this.isVertical()) : 0) + pageStep(key);
    const before = this.turned;
    if (steps !== 0) this.turn(steps);
    return this.turned !== before || (this.hasFocus && editOnEnter(this, key));
  }

  /** @internal */
  override turn(steps: number): void {
    if (this.reachable(this.turned + steps) !== this.turned) this.turnTo(this.turned + steps);
  }

  /** @internal */
  override revealChild(descendant: Widget, animated: boolean): void {
    const page = this.children.findIndex((frame) => descendant.isWithin(frame));
    if (page < 0 || page === this.shownPage()) return;
    if (animated) {
      this.turn(page - this.shownPage());
      return;
    }
    this.wasDrawn = false;
    this.set({ page });
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    this.wasDrawn = true;
    const { width, height, indicator, indicatorImage, currentIndicatorImage, indicatorX, indicatorY } = this.props;
    const count = this.children.length;
    const vertical = this.isVertical();
    const usual = this.resolveImage(indicatorImage);
    if (!indicator || (count < 2 && !usual)) return;
    const { width: cellWidth, height: cellHeight } = usual ?? { width: DOT_PITCH, height: DOT_PITCH };
    const left = indicatorX ?? (vertical ? width - cellWidth - DOT_MARGIN : (width - count * cellWidth) >> 1);
    const top = indicatorY ?? (vertical ? (height - count * cellHeight) >> 1 : height - cellHeight - DOT_MARGIN);
    for (let page = 0; page < count; page++) {
      const along = left + (vertical ? 0 : page * cellWidth);
      const x = this.mirrored ? width - along - cellWidth : along;
      const y = top + (vertical ? page * cellHeight : 0);
      const isCurrent = page === this.shownPage();
      const image = (isCurrent ? this.resolveImage(currentIndicatorImage) : undefined) ?? usual;
      const size = isCurrent ? 10 : 6;
      const inset = (DOT_PITCH - size) / 2;
      const color = this.resolveColor(isCurrent ? this.props.currentIndicatorColor : this.props.indicatorColor);
      if (image) canvas.drawBitmap(image, x, y);
      else canvas.fillRoundedRect(x + inset, y + inset, size, size, size, color);
    }
  }

  /** @internal */
  protected override changed(changes: Partial<PagesProps>): void {
    if (!this.stage) this.wasDrawn = false;
    this.adjustment.request('page' in changes);
    if ('swipeable' in changes && !this.props.swipeable) this.stage?.input.cancelWhere((widget) => widget === this);
    const isResized = ['width', 'height', 'orientation', 'circular'].some((key) => key in changes);
    if (isResized || !this.wasDrawn) this.jumpToPage();
    else if ('page' in changes && this.wanted() !== this.shownPage())
      this.slideTo(this.turned + this.wanted() - this.shownPage());
  }

  private isVertical(): boolean {
    return this.props.orientation === 'vertical';
  }

  private isCircular(): boolean {
    return this.props.circular && this.children.length > 1;
  }

  private length(): number {
    return this.isVertical() ? this.props.height : this.props.width;
  }

  private shownPage(): number {
    return wrap(this.turned, Math.max(this.children.length, 1));
  }

  private wanted(): number {
    return clamp(Math.round(this.props.page) || 0, 0, this.children.length - 1);
  }

  private reachable(turned: number): number {
    return this.isCircular() ? turned : clamp(turned, 0, this.children.length - 1);
  }

  /** Turns the page for the user. */
  private turnTo(turned: number): void {
    const before = this.shownPage();
    this.turned = this.reachable(turned);
    const page = this.shownPage();
    if (page !== before) {
      this.set({ page });
      this.emit('change', page);
    }
    this.slideTo(this.turned);
  }

  private slideTo(turned: number): void {
    this.turned = turned;
    this.stage?.input.cancelWhere((widget) => widget !== this && widget.isWithin(this) && this.hidesFromFocus(widget));
    const { duration, easing } = this.props;
    this.scroller.glideTo(turned * this.length(), { duration, easing });
  }

  private jumpToPage(): void {
    const length = this.length();
    const circular = this.isCircular();
    this.turned = this.wanted();
    this.scroller.stop();
    this.scroller.limit(circular ? -Infinity : 0, circular ? Infinity : (this.children.length - 1) * length);
    this.scroller.place(this.turned * length);
    this.placePages();
  }

  private placePages(): void {
    const { width, height } = this.props;
    const length = this.length();
    const vertical = this.isVertical();
    const round = this.children.length * length;
    this.children.forEach((frame, page) => {
      const distance = page * length - Math.round(this.scroller.position);
      const at = this.isCircular() && length > 0 ? wrap(distance + length, round) - length : distance;
      // A page that is out of view is hidden, so that the focus passes it by.
      frame.set({ x: vertical ? 0 : at, y: vertical ? at : 0, width, height, visible: Math.abs(at) < length });
    });
  }
}
