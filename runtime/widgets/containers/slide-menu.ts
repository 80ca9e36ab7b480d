import type { Easing } from '../../core/animation/easing';
import type { Cancel } from '../../core/listeners';
import type { ParentWidget } from '../../core/parent-widget';
import type { Color, ImageId } from '../../core/project-types';
import { type PointerInput, type Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { alphaOf } from '../../graphics/color';
import { copyRect, emptyRect, intersect, type Rect } from '../../graphics/rect';
import { isAlong } from '../shared/keys';
import { drawPlate } from '../shared/look';
import { isActivation, Press } from '../shared/press';
import { Part, placeIn, SheetWidget } from './part';
import { isFlick, Scroller } from './scroller';

export interface SlideMenuProps extends WidgetProps {
  open: boolean;
  direction: 'right' | 'left' | 'up' | 'down';
  shownWhenClosed: number;
  hiddenWhenOpen: number;
  duration: number;
  easing: Easing;
  closeAfter: number;
  color: Color;
  radius: number;
  image?: ImageId;
  imageX: number;
  imageY: number;
  handle: boolean;
  handleImage?: ImageId;
  handlePressedImage?: ImageId;
  handleX: number;
  handleY: number;
}

export interface SlideMenuEvents {
  toggle: boolean;
  settle: boolean;
}

const GRIP_LENGTH = 36;
const GRIP_THICKNESS = 4;

const holds = (area: Rect, x: number, y: number): boolean => intersect(emptyRect(), area, x, y, 1, 1);

/** A panel that slides in from an edge. */
export class SlideMenu extends SheetWidget<SlideMenuProps, SlideMenuEvents> {
  /** @internal */
  static get defaults(): SlideMenuProps {
    return {
      ...WIDGET_DEFAULTS,
      open: false,
      direction: 'right',
      shownWhenClosed: 24,
      hiddenWhenOpen: 0,
      duration: 250,
      easing: 'cubicOut',
      closeAfter: 0,
      color: 'surface',
      radius: 12,
      imageX: 0,
      imageY: 0,
      handle: true,
      handleX: 0,
      handleY: 0,
    };
  }

  /** @internal */
  readonly scrollsChildren = true;
  /** @internal */
  readonly content: ParentWidget = new Part();
  /** How much of the panel is out of view. */
  private readonly tucked = new Scroller(this, {
    moved: () => this.placeContent(),
    settled: () => {
      this.restartTimer();
      this.emit('settle', this.props.open);
    },
  });
  private readonly press = new Press(this);
  private isOnHandle = false;
  private wasDrawn = false;
  private stopTimer: Cancel | undefined;

  constructor(props: Partial<SlideMenuProps> = {}) {
    super(SlideMenu.defaults, props);
    this.addParts(this.content);
    this.changed({});
  }

  /** Starts the wait of `closeAfter` again. */
  restartTimer(): void {
    const { open, closeAfter } = this.props;
    this.stopTimer?.();
    if (!open || closeAfter <= 0) return;
    this.stopTimer = this.after(closeAfter, () => (this.tucked.isDragged ? this.restartTimer() : this.switchTo(false)));
  }

  /** @internal Takes no press, but learns here of each one inside. */
  override interceptsPress(): boolean {
    this.restartTimer();
    return false;
  }

  /** @internal */
  override takesPressAt(x: number, y: number): boolean {
    const { color, image } = this.props;
    const isFilled = image !== undefined || alphaOf(this.resolveColor(color)) > 0;
    return holds(this.handleArea(), x, y) || (isFilled && holds(this.onPanel(this.content.props, 0, 0), x, y));
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    if (!this.props.handle || !isAlong(this.isVertical(), totalX, totalY)) return false;
    this.tucked.grab();
    return true;
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    const { type, x, y, totalX, totalY, velocityX, velocityY } = input;
    const { tucked } = this;
    const inside = holds(this.handleArea(), x, y);
    if (type === 'press') {
      this.isOnHandle = inside;
      this.restartTimer();
    }
    if (this.press.track({ ...input, inside }, this.isOnHandle && !tucked.isDragged)) this.switchTo(!this.props.open);
    if (!tucked.isDragged || type === 'press') return;
    const closing = -this.opening();
    const [total, velocity] = this.isVertical()
      ? [totalY * closing, velocityY * closing]
      : [totalX * closing, velocityX * closing];
    if (type === 'drag') {
      tucked.pull(total, 0);
      return;
    }
    const open = isFlick(velocity) ? velocity < 0 : tucked.position < (tucked.min + tucked.max) / 2;
    if (type === 'release' && open !== this.props.open) this.switchTo(open);
    else this.slide();
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.handle;
  }

  /** @internal */
  override focusArea(out: Rect): boolean {
    copyRect(out, this.handleArea());
    return true;
  }

  /** @internal */
  override key(key: string): boolean {
    const { open, handle } = this.props;
    this.restartTimer();
    if (this.hasFocus && isActivation(key)) this.switchTo(!open);
    else if (key === 'Escape' && open && handle) {
      this.switchTo(false);
      this.focus();
    } else return false;
    return true;
  }

  /** @internal */
  override $yieldsTo(): boolean {
    return true;
  }

  /** @internal With a handle to open it by, a closed menu keeps the focus from what it hides. */
  override hidesFromFocus(descendant: Widget): boolean {
    return this.props.handle && !this.props.open && !this.staysInView(descendant);
  }

  /** @internal */
  override revealChild(descendant: Widget, animated: boolean): void {
    this.restartTimer();
    if (this.props.open || this.staysInView(descendant)) return;
    if (animated) {
      this.switchTo(true);
      return;
    }
    this.wasDrawn = false;
    this.set({ open: true });
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    this.wasDrawn = true;
    const { width, height, color, radius, image, imageX, imageY } = this.props;
    const panel = this.onPanel(this.props, 0, 0);
    // The panel reaches out of view on the side that it comes from, so that those corners are square.
    const beyond = this.isVertical() ? height : width;
    const [wider, higher] = this.isVertical() ? [0, beyond] : [beyond, 0];
    const back = this.opening() > 0 ? 1 : 0;
    drawPlate(
      this,
      canvas,
      panel.x - wider * back,
      panel.y - higher * back,
      width + wider,
      height + higher,
      radius,
      color,
    );
    const background = this.resolveImage(image);
    if (!background) return;
    const { x, y } = this.onPanel(background, imageX, imageY);
    canvas.drawBitmap(background, x, y);
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    const { handle, handleImage, handlePressedImage } = this.props;
    if (!handle) return;
    const { x, y, width, height } = this.handleArea();
    const picture = this.resolveImage((this.press.held ? handlePressedImage : undefined) ?? handleImage);
    if (picture) canvas.drawBitmap(picture, x, y);
    if (handleImage !== undefined) return;
    const [wide, high] = this.isVertical() ? [GRIP_LENGTH, GRIP_THICKNESS] : [GRIP_THICKNESS, GRIP_LENGTH];
    const color = this.resolveColor(this.press.held ? 'accent' : 'muted');
    canvas.fillRoundedRect(x + ((width - wide) >> 1), y + ((height - high) >> 1), wide, high, GRIP_THICKNESS, color);
  }

  /** @internal */
  protected override changed(changes: Partial<SlideMenuProps>): void {
    const { width, height, shownWhenClosed, hiddenWhenOpen, open } = this.props;
    const { tucked } = this;
    if (!this.stage) this.wasDrawn = false;
    tucked.limit(hiddenWhenOpen, (this.isVertical() ? height : width) - shownWhenClosed);
    if ('open' in changes && !open)
      this.stage?.input.cancelWhere((widget) => widget.isWithin(this.content) && !this.staysInView(widget));
    if ('open' in changes && this.wasDrawn) this.slide();
    else if (!tucked.isBusy || !this.wasDrawn) tucked.place(open ? tucked.min : tucked.max);
    this.placeContent();
    if ('open' in changes || 'closeAfter' in changes || Object.keys(changes).length === 0) this.restartTimer();
  }

  private isVertical(): boolean {
    return this.props.direction === 'up' || this.props.direction === 'down';
  }

  /** 1 if the panel moves right or down on the screen as it opens, and else -1. */
  private opening(): number {
    return this.forwards() * (this.mirrored && !this.isVertical() ? -1 : 1);
  }

  /** The same, before mirroring. */
  private forwards(): number {
    return this.props.direction === 'right' || this.props.direction === 'down' ? 1 : -1;
  }

  /** Where something that lies on the panel is now. */
  private onPanel({ width, height }: { width: number; height: number }, x: number, y: number): Rect {
    const left = this.mirrored ? this.props.width - x - width : x;
    return { x: this.content.left + left, y: this.content.props.y + y, width, height };
  }

  /** The strip of the panel that stays in view, before mirroring. */
  private strip(): Rect {
    const { width, height, shownWhenClosed: size } = this.props;
    const far = this.forwards() > 0 ? 1 : 0;
    return this.isVertical()
      ? { x: 0, y: far * (height - size), width, height: size }
      : { x: far * (width - size), y: 0, width: size, height };
  }

  private staysInView(descendant: Widget): boolean {
    const { x, y } = placeIn(this.content, descendant);
    return holds(this.strip(), x + (descendant.props.width >> 1), y + (descendant.props.height >> 1));
  }

  private handleArea(): Rect {
    const { handle, handleImage, handleX, handleY } = this.props;
    const picture = this.resolveImage(handleImage);
    const strip = this.strip();
    if (!handle) return emptyRect();
    return picture ? this.onPanel(picture, handleX, handleY) : this.onPanel(strip, strip.x, strip.y);
  }

  private switchTo(open: boolean): void {
    if (open === this.props.open) return;
    this.set({ open });
    this.emit('toggle', open);
  }

  private slide(): void {
    const { open, duration, easing } = this.props;
    this.tucked.glideTo(open ? this.tucked.min : this.tucked.max, { duration, easing });
  }

  private placeContent(): void {
    const { width, height } = this.props;
    const shift = -this.forwards() * this.tucked.position;
    this.content.set({ x: this.isVertical() ? 0 : shift, y: this.isVertical() ? shift : 0, width, height });
    this.invalidate();
  }
}
