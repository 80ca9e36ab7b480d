import type { Color, ImageId, TextId } from '../../core/project-types';
import { type PointerInput, WIDGET_DEFAULTS } from '../../core/widget';
import type { Bitmap } from '../../graphics/bitmap';
import type { Canvas } from '../../graphics/canvas';
import type { Point } from '../../graphics/rect';
import { drawText, type TextBox } from '../../text/layout';
import { type LabelledProps, LabelledWidget } from '../labelled-widget';
import { dim, veil } from '../shared/look';
import { isActivation, Press } from '../shared/press';

export interface ToggleProps<Id extends TextId = TextId> extends LabelledProps<Id> {
  checked: boolean;
  label?: TextId;
  labelColor: Color;
  markSide: 'start' | 'end';
  markSize: number;
  color: Color;
  offColor: Color;
  image?: ImageId;
  pressedImage?: ImageId;
  checkedImage?: ImageId;
  checkedPressedImage?: ImageId;
  enabled: boolean;
}

export interface ToggleEvents {
  toggle: boolean;
}

const LABEL_GAP = 10;

export function toggleDefaults(markSide: ToggleProps['markSide']): ToggleProps {
  return {
    ...WIDGET_DEFAULTS,
    checked: false,
    labelColor: 'text',
    markSide,
    markSize: 24,
    color: 'accent',
    offColor: 'muted',
    enabled: true,
  };
}

/** A mark that is on or off, with a label beside it. */
export abstract class Toggle<
  Id extends TextId,
  Props extends ToggleProps<Id> = ToggleProps<Id>,
  Events extends ToggleEvents = ToggleEvents,
> extends LabelledWidget<Id, Props, Events> {
  /** @internal */
  protected readonly press = new Press(this);
  private wasChecked = false;

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    const { checked, enabled } = this.props;
    if (input.type === 'press') this.wasChecked = checked;
    // If the app has switched it meanwhile, the tap would do the opposite of what was meant.
    if (this.press.track(input, enabled) && checked === this.wasChecked) this.activate();
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override key(key: string): boolean {
    if (isActivation(key)) this.activate();
    return isActivation(key);
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, enabled, labelColor, image } = this.props;
    if (!enabled) dim(canvas);
    const { layout } = this;
    if (layout) drawText(canvas, layout, this.textOrigin().x, 0, this.resolveColor(labelColor));
    const picture = this.picture();
    const size = this.markHeight();
    canvas.translate(
      this.isMarkOnLeft() ? 0 : width - (picture?.width ?? this.markWidth(size)),
      (height - (picture?.height ?? size)) >> 1,
    );
    if (picture) canvas.drawBitmap(picture, 0, 0);
    else if (image === undefined) this.drawMark(canvas, size);
  }

  /** @internal What a tap does. */
  protected activate(): void {
    this.switchTo(!this.props.checked);
  }

  /** @internal Changes `checked` for the user. */
  protected switchTo(checked: boolean): void {
    if (checked === this.props.checked) return;
    this.set({ checked } as Partial<Props>);
    this.emit('toggle', checked);
  }

  /** @internal */
  protected markHeight(): number {
    return Math.min(this.props.markSize, this.props.height);
  }

  /** @internal */
  protected markWidth(size: number): number {
    return size;
  }

  /** @internal */
  protected textId(): TextId | undefined {
    return this.props.label;
  }

  /** @internal */
  protected textBox(): TextBox {
    const { width, height } = this.props;
    return {
      width: width - this.markRoom(),
      height,
      alignment: this.mirrored ? 'right' : 'left',
      verticalAlignment: 'middle',
    };
  }

  /** @internal */
  protected override textOrigin(): Point {
    return { x: this.isMarkOnLeft() ? this.markRoom() : 0, y: 0 };
  }

  /** @internal Draws at the origin. */
  protected abstract drawMark(canvas: Canvas, size: number): void;

  private isMarkOnLeft(): boolean {
    return (this.props.markSide === 'start') !== this.mirrored;
  }

  private markRoom(): number {
    return (this.resolveImage(this.props.image)?.width ?? this.markWidth(this.markHeight())) + LABEL_GAP;
  }

  private picture(): Bitmap | undefined {
    const { checked, image, pressedImage, checkedImage, checkedPressedImage } = this.props;
    const [usual, pressed] = checked ? [checkedImage ?? image, checkedPressedImage] : [image, pressedImage];
    return this.resolveImage((this.press.held ? pressed : undefined) ?? usual);
  }
}
