import { ParentWidget } from '../../core/parent-widget';
import type { Color, ImageId, TextId } from '../../core/project-types';
import { drawChildren } from '../../core/renderer';
import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Argb } from '../../graphics/color';
import type { Point, Rect } from '../../graphics/rect';
import { drawFrameAround } from '../../graphics/rounded-clip';
import { drawFrame, solidPartOfFrame } from '../../graphics/rounded-rect';
import { drawText, type TextBox } from '../../text/layout';
import type { ShownText } from '../../text/shown-text';
import { type FrameProps, inkOn, pressedFill, pressedInk } from '../shared/look';
import { drawMark } from '../shared/marks';
import { clamp } from '../shared/numbers';
import { isActivation, Press } from '../shared/press';
import { Part, SheetWidget } from './part';

export interface WindowLook extends FrameProps {
  title?: TextId;
  titleBarHeight: number;
  titleBarColor?: Color;
  closable: boolean;
  movable: boolean;
  clipCorners: boolean;
  image?: ImageId;
}

export interface WindowProps extends WidgetProps, WindowLook {}

export interface CloseEvents {
  /** The new `visible`. */
  close: boolean;
}

const TITLE_PADDING = 16;
const BUTTON_INSET = 6;

export function windowDefaults(): WindowProps {
  return {
    ...WIDGET_DEFAULTS,
    titleBarHeight: 44,
    closable: false,
    movable: false,
    clipCorners: false,
    color: 'surface',
    radius: 12,
    borderWidth: 1,
    borderColor: 'outline',
  };
}

class CloseButton extends Widget {
  private readonly press = new Press(this);

  constructor(
    private readonly ink: () => Argb,
    private readonly close: () => void,
  ) {
    super(WIDGET_DEFAULTS, {});
  }

  override pointer(input: PointerInput): void {
    if (this.press.track(input)) this.close();
  }

  override acceptsFocus(): boolean {
    return true;
  }

  override focusArea(out: Rect): boolean {
    out.x = out.y = BUTTON_INSET + 2;
    out.width = out.height = this.props.height - 2 * out.x;
    return true;
  }

  override key(key: string): boolean {
    if (isActivation(key)) this.close();
    return isActivation(key);
  }

  override draw(canvas: Canvas): void {
    const { height } = this.props;
    const size = height - 2 * BUTTON_INSET;
    if (this.press.held)
      canvas.fillRoundedRect(BUTTON_INSET, BUTTON_INSET, size, size, size, pressedFill(canvas, 0, this.ink()));
    drawMark(
      canvas,
      'cross',
      height / 2,
      height / 2,
      Math.min(height, 22),
      this.press.held ? pressedInk(canvas, this.ink()) : this.ink(),
    );
  }
}

/** A framed window with a title bar. */
export class Window extends SheetWidget<WindowProps, CloseEvents> {
  /** @internal */
  static get defaults(): WindowProps {
    return windowDefaults();
  }

  /** @internal */
  readonly content: ParentWidget = new Part();
  private readonly closeButton = new CloseButton(
    () => this.titleInk(),
    () => this.close(),
  );
  /** Where the window was when its title bar was pressed. */
  private origin: Point | undefined;

  constructor(props: Partial<WindowProps> = {}) {
    super(Window.defaults, props);
    this.addParts(this.content, this.closeButton);
    this.changed();
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { title: text } = this.props;
    return text === undefined ? [] : [{ text, x: this.titleX(), box: this.titleBox() }];
  }

  /** @internal Takes no press, but learns here of each one inside, and comes in front of the other windows. */
  override interceptsPress(): boolean {
    const { parent } = this;
    if (!this.props.movable || !(parent instanceof ParentWidget)) return false;
    const front = parent.children.findLastIndex((sibling) => sibling instanceof Window);
    if (parent.children[front] !== this) parent.insert(front, this);
    return false;
  }

  /** @internal */
  override wantsDrag(): boolean {
    return this.origin !== undefined;
  }

  /** @internal */
  override pointer({ type, y, totalX, totalY }: PointerInput): void {
    const { origin, parent, props } = this;
    if (type === 'press') {
      this.interceptsPress();
      this.origin = props.movable && y < this.barHeight() ? { x: props.x, y: props.y } : undefined;
    } else if (type !== 'drag') this.origin = undefined;
    else if (origin && parent) {
      const roomX = parent.props.width - props.width;
      const roomY = parent.props.height - props.height;
      this.set({
        x: clamp(origin.x + (parent.mirrored ? -totalX : totalX), Math.min(roomX, 0), Math.max(roomX, 0)),
        y: clamp(origin.y + totalY, 0, Math.max(roomY, 0)),
      });
    }
  }

  /** @internal */
  override $yieldsTo(): boolean {
    return true;
  }

  /** @internal */
  override key(key: string): boolean {
    if (key !== 'Escape' || !this.props.closable || this.stage?.focus.editing) return false;
    this.close();
    return true;
  }

  /** @internal */
  override revealChild(_descendant: Widget, animated: boolean): void {
    if (!animated) this.set({ visible: true });
  }

  /** @internal */
  override get drawsChildren(): boolean {
    return this.props.clipCorners;
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, clipCorners } = this.props;
    const bar = this.barHeight();
    canvas.save();
    if (canvas.clipTo(0, 0, width, bar)) this.drawTitleBar(canvas);
    canvas.restore();
    if (canvas.clipTo(0, bar, width, height - bar)) this.drawBody(canvas, clipCorners);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { image, color, borderColor } = this.props;
    return (
      image === undefined && solidPartOfFrame(out, this.props, this.resolveColor(color), this.resolveColor(borderColor))
    );
  }

  /** @internal */
  protected override changed(): void {
    const { width, height, closable } = this.props;
    const bar = this.barHeight();
    this.content.set({ y: bar, width, height: height - bar });
    this.closeButton.set({ x: width - bar, width: bar, height: bar, visible: closable });
  }

  private drawBody(canvas: Canvas, withChildren: boolean): void {
    const { color, borderColor, image } = this.props;
    const picture = this.resolveImage(image);
    if (picture) canvas.drawBitmap(picture, 0, 0);
    // A picture takes the place of fill and border, which still give the children their shape.
    const fill = image === undefined ? this.resolveColor(color) : 0;
    const border = image === undefined ? this.resolveColor(borderColor) : 0;
    if (withChildren) drawFrameAround(canvas, this.props, fill, border, () => drawChildren(canvas, this));
    else drawFrame(canvas, this.props, fill, border);
  }

  private drawTitleBar(canvas: Canvas): void {
    const { width, borderColor, borderWidth, titleBarColor, title, image } = this.props;
    this.drawBody(canvas, false);
    if (titleBarColor !== undefined)
      drawFrame(canvas, this.props, this.resolveColor(titleBarColor), this.resolveColor(titleBarColor));
    else if (image === undefined)
      canvas.fillRect(borderWidth, this.barHeight() - 1, width - 2 * borderWidth, 1, this.resolveColor(borderColor));
    const layout =
      title === undefined ? undefined : this.stage?.resources.texts.layout({ text: title }, this.titleBox());
    if (layout) drawText(canvas, layout, this.titleX(), 0, this.titleInk());
    // The close button is a child too.
    if (this.drawsChildren) drawChildren(canvas, this);
  }

  private close(): void {
    this.set({ visible: false });
    this.emit('close', false);
  }

  private barHeight(): number {
    const { title, closable, titleBarHeight } = this.props;
    return title !== undefined || closable ? titleBarHeight : 0;
  }

  private titleInk(): Argb {
    return inkOn(this, this.props.titleBarColor ?? this.props.color);
  }

  /** The room before and after the title. */
  private titleMargins(): [number, number] {
    const padding = Math.min(TITLE_PADDING, Math.round(this.barHeight() * 0.4));
    return [padding, this.props.closable ? this.barHeight() : padding];
  }

  private titleX(): number {
    return this.titleMargins()[this.mirrored ? 1 : 0];
  }

  private titleBox(): TextBox {
    const [before, after] = this.titleMargins();
    const alignment = this.mirrored ? 'right' : 'left';
    return {
      width: this.props.width - before - after,
      height: this.barHeight(),
      alignment,
      verticalAlignment: 'middle',
      ellipsis: 'character',
    };
  }
}
