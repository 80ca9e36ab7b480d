import type { Cancel } from '../../core/listeners';
import type { Color, IconId, ImageId, TextId } from '../../core/project-types';
import { type PointerInput, WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Argb } from '../../graphics/color';
import { copyRect, type Point, type Rect } from '../../graphics/rect';
import { drawFrame, type Frame, solidPartOfFrame } from '../../graphics/rounded-rect';
import { drawIcon } from '../../text/glyphs';
import { drawText, type TextBox, type TextLayout } from '../../text/layout';
import type { ShownText } from '../../text/shown-text';
import { type LabelledProps, LabelledWidget } from '../labelled-widget';
import { drawNineSlice } from '../pictures/nine-slice';
import { dim, ICON_GAP, inkOn, isBlackAndWhite, pressedFill, pressedInk, vanishes, veil } from '../shared/look';
import { isActivation, Press } from '../shared/press';

/** What can differ from one state of a button to another. */
export interface ButtonLook {
  label?: TextId;
  icon?: IconId;
  iconImage?: ImageId;
  labelColor?: Color;
  color?: Color;
  borderColor?: Color;
  image?: ImageId;
}

type Layer = 'fill' | 'image' | 'icon' | 'label';

export interface ButtonProps<Id extends TextId = TextId> extends LabelledProps<Id>, ButtonLook {
  iconSize: number;
  radius: number;
  borderWidth: number;
  imageFit: 'none' | 'stretch' | 'tile' | 'nineSlice';
  imageSlice: number;
  frames?: readonly ImageId[];
  frameInterval: number;
  behavior: 'click' | 'touch' | 'toggle' | 'repeat';
  checked: boolean;
  enabled: boolean;
  repeatDelay: number;
  repeatInterval: number;
  iconPlacement: 'start' | 'end' | 'above' | 'center';
  iconX: number;
  iconY: number;
  labelPlacement?: 'top' | 'middle' | 'bottom';
  labelX: number;
  labelY: number;
  labelRotation: 0 | 90 | 180 | 270;
  imageX: number;
  imageY: number;
  fillX: number;
  fillY: number;
  fillWidth?: number;
  fillHeight?: number;
  /** From back to front. */
  layers?: readonly Layer[];
  whenPressed?: ButtonLook;
  whenChecked?: ButtonLook;
  whenCheckedPressed?: ButtonLook;
  whenDisabled?: ButtonLook;
}

export interface ButtonEvents {
  click: undefined;
  toggle: boolean;
}

const LAYERS: readonly Layer[] = ['fill', 'image', 'icon', 'label'];
const GAP_BELOW_ICON = 2;

/** Reacts to a touch. It has a fill, an image, an icon and a label, each optional. */
export class Button<Id extends TextId = TextId> extends LabelledWidget<Id, ButtonProps<Id>, ButtonEvents> {
  /** @internal */
  static get defaults(): ButtonProps {
    return {
      ...WIDGET_DEFAULTS,
      iconSize: 24,
      radius: 8,
      borderWidth: 0,
      imageFit: 'none',
      imageSlice: 8,
      frameInterval: 50,
      behavior: 'click',
      checked: false,
      enabled: true,
      repeatDelay: 400,
      repeatInterval: 100,
      iconPlacement: 'start',
      iconX: 0,
      iconY: 0,
      labelX: 0,
      labelY: 0,
      labelRotation: 0,
      imageX: 0,
      imageY: 0,
      fillX: 0,
      fillY: 0,
    };
  }

  private readonly press = new Press(this);
  /** The label and the room beside it for which the layout was made. */
  private laidOut: [TextId | undefined, number] = [undefined, 0];
  private wasChecked = false;
  private frameIndex = 0;
  private stopFrames: Cancel | undefined;

  constructor(props: Partial<ButtonProps<Id>> = {}) {
    super(Button.defaults, props);
  }

  get isPressed(): boolean {
    return this.press.held;
  }

  /** @internal */
  override get layout(): TextLayout | undefined {
    const label = this.textId();
    const room = this.iconRoom();
    if (label !== this.laidOut[0] || room !== this.laidOut[1]) {
      this.laidOut = [label, room];
      super.changed({});
    }
    return super.layout;
  }

  /** @internal */
  override shownTexts(): Iterable<ShownText> {
    const { label, whenPressed, whenChecked, whenCheckedPressed, whenDisabled, wildcards } = this.props;
    const labels = new Set([
      label,
      whenPressed?.label,
      whenChecked?.label,
      whenCheckedPressed?.label,
      whenDisabled?.label,
    ]);
    return [...labels].flatMap((text) =>
      text === undefined ? [] : { text, wildcards, ...this.textOrigin(), box: this.textBox() },
    );
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    const { behavior, checked, enabled, repeatDelay, repeatInterval } = this.props;
    const clicked = this.press.track(input, enabled);
    const pressed = input.type === 'press' && this.press.held;
    if (pressed) {
      this.wasChecked = checked;
      this.playFrames();
    }
    // If the app has switched it meanwhile, the tap would do the opposite of what was meant.
    if (behavior === 'toggle' && checked !== this.wasChecked) return;
    if (behavior === 'repeat') {
      if (pressed) this.press.repeat(repeatDelay, repeatInterval, () => this.activate());
    } else if (behavior === 'touch' ? pressed : clicked) this.activate();
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override key(key: string): boolean {
    if (!isActivation(key)) return false;
    this.press.flash();
    this.playFrames();
    this.activate();
    return true;
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled && !this.props.whenDisabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { enabled, whenDisabled, layers = LAYERS } = this.props;
    if (!enabled && !whenDisabled) dim(canvas);
    for (const layer of layers) {
      if (layer === 'fill') this.drawFill(canvas);
      else if (layer === 'image') this.drawImage(canvas);
      else if (layer === 'icon') this.drawIcon(canvas);
      else this.drawLabel(canvas);
    }
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { enabled, fillX, fillY, imageX, imageY, imageFit, layers = LAYERS } = this.props;
    if (!enabled) return false;
    const filled =
      layers.includes('fill') &&
      !this.press.held &&
      solidPartOfFrame(out, this.frame(), this.resolveColor(this.fillName()), this.border());
    const image = imageFit === 'none' && layers.includes('image') ? this.resolveImage(this.image()) : undefined;
    if (!filled && image) copyRect(out, image.solid);
    out.x += filled ? fillX : imageX;
    out.y += filled ? fillY : imageY;
    return filled || image !== undefined;
  }

  /** @internal */
  protected override changed(changes: Partial<ButtonProps<Id>>): void {
    super.changed(changes);
    // Leaving the screen has ended the timer of the frames.
    if (!this.stage) this.stopFrames = undefined;
  }

  /** @internal */
  protected textId(): TextId | undefined {
    return this.look('label');
  }

  /** @internal */
  protected textBox(): TextBox {
    const {
      width,
      height,
      iconPlacement,
      labelRotation: rotation,
      labelPlacement: verticalAlignment = 'middle',
    } = this.props;
    const room = this.iconRoom();
    const [across, down] = iconPlacement === 'above' ? [0, room] : [room, 0];
    return { width: width - across, height: height - down, alignment: 'center', verticalAlignment, rotation };
  }

  /** @internal */
  protected override textOrigin(): Point {
    const { iconPlacement, labelX: x, labelY: y } = this.props;
    if (iconPlacement === 'above') return { x, y: y + this.iconRoom() };
    return { x: x + (this.isIconOnLeft() ? this.iconRoom() : 0), y };
  }

  private activate(): void {
    if (this.props.behavior === 'toggle') {
      this.set({ checked: !this.props.checked });
      this.emit('toggle', this.props.checked);
    }
    this.emit('click', undefined);
  }

  private playFrames(): void {
    const { frames, frameInterval } = this.props;
    this.stopFrames?.();
    this.frameIndex = 0;
    if (!frames?.length) return;
    this.stopFrames = this.every(frameInterval, () => {
      this.invalidate();
      if (++this.frameIndex < frames.length) return;
      this.stopFrames?.();
      this.stopFrames = undefined;
    });
  }

  private pressedLook<Key extends keyof ButtonLook>(key: Key): ButtonLook[Key] {
    const { whenPressed, whenCheckedPressed, checked } = this.props;
    return this.press.held ? ((checked ? whenCheckedPressed?.[key] : undefined) ?? whenPressed?.[key]) : undefined;
  }

  private look<Key extends keyof ButtonLook>(key: Key): ButtonLook[Key] {
    const { whenChecked, whenDisabled, checked, enabled } = this.props;
    const usual: ButtonLook = this.props;
    const special = enabled ? this.pressedLook(key) : whenDisabled?.[key];
    return special ?? (checked ? whenChecked?.[key] : undefined) ?? usual[key];
  }

  private image(): ImageId | undefined {
    const { frames } = this.props;
    const playing = frames && (this.press.held || this.stopFrames);
    return (playing && frames[Math.min(this.frameIndex, frames.length - 1)]) ?? this.look('image');
  }

  private frame(): Frame {
    const { width, height, fillX, fillY, fillWidth, fillHeight, radius, borderWidth } = this.props;
    return { width: fillWidth ?? width - 2 * fillX, height: fillHeight ?? height - 2 * fillY, radius, borderWidth };
  }

  private fillName(): Color {
    const { behavior, checked } = this.props;
    const usual = behavior === 'toggle' && !checked ? 'track' : 'accent';
    return this.look('color') ?? (this.look('image') === undefined ? usual : 'transparent');
  }

  /** Whether it is held, and has no look of its own for that. */
  private isTinted(): boolean {
    const { whenPressed, frames } = this.props;
    return this.press.held && !whenPressed && !frames?.length && this.pressedLook('color') === undefined;
  }

  private border(): Argb {
    return this.resolveColor(this.look('borderColor') ?? 'outline');
  }

  private ink(): Argb {
    const stated = this.look('labelColor');
    return stated === undefined ? inkOn(this, this.fillName()) : this.resolveColor(stated);
  }

  private inkNow(canvas: Canvas): Argb {
    const { enabled, whenDisabled } = this.props;
    // On a fill that is dimmed towards the background, the colour that suited it no longer does.
    if (!enabled && !whenDisabled && !isBlackAndWhite(canvas) && this.look('labelColor') === undefined)
      return this.resolveColor('text');
    return this.isTinted() ? pressedInk(canvas, this.ink()) : this.ink();
  }

  /** What the icon takes from the room of the label. */
  private iconRoom(): number {
    const { iconSize, iconPlacement } = this.props;
    const picture = this.resolveImage(this.look('iconImage'));
    if (iconPlacement === 'center' || (!picture && this.look('icon') === undefined)) return 0;
    return iconPlacement === 'above'
      ? (picture?.height ?? iconSize) + GAP_BELOW_ICON
      : (picture?.width ?? iconSize) + ICON_GAP;
  }

  private isIconOnLeft(): boolean {
    return (this.props.iconPlacement === 'start') !== (this.layout?.text.direction === 'rtl');
  }

  private drawFill(canvas: Canvas): void {
    const frame = this.frame();
    const fillName = this.fillName();
    const usual = this.resolveColor(fillName);
    const fill = this.isTinted() ? pressedFill(canvas, usual, this.ink()) : usual;
    const isFaint = vanishes(this, fillName) || (fill !== usual && fill === this.resolveColor('background'));
    canvas.save();
    canvas.translate(this.props.fillX, this.props.fillY);
    drawFrame(canvas, isFaint ? { ...frame, borderWidth: frame.borderWidth || 1 } : frame, fill, this.border());
    canvas.restore();
  }

  private drawImage(canvas: Canvas): void {
    const { width, height, imageX: x, imageY: y, imageFit, imageSlice } = this.props;
    const image = this.resolveImage(this.image());
    if (!image) return;
    if (imageFit === 'none') canvas.drawBitmap(image, x, y);
    else if (imageFit === 'stretch') canvas.drawScaled(image, x, y, width, height);
    else if (imageFit === 'tile') canvas.drawTiled(image, 0, 0, width, height, { offsetX: -x, offsetY: -y });
    else {
      const slices = { sliceLeft: imageSlice, sliceTop: imageSlice, sliceRight: imageSlice, sliceBottom: imageSlice };
      canvas.save();
      canvas.translate(x, y);
      drawNineSlice(canvas, image, { ...slices, width, height, smooth: true });
      canvas.restore();
    }
  }

  private drawLabel(canvas: Canvas): void {
    const { layout } = this;
    const { x, y } = this.textOrigin();
    if (layout) drawText(canvas, layout, x, y, this.inkNow(canvas));
  }

  private drawIcon(canvas: Canvas): void {
    const { width, height, iconSize, iconPlacement, iconX, iconY, labelRotation } = this.props;
    const picture = this.resolveImage(this.look('iconImage'));
    const icon = this.look('icon');
    const glyph = icon === undefined ? undefined : this.stage?.resources.icon(icon, this.mirrored);
    if (!picture && !glyph) return;
    let x = (width - (picture?.width ?? iconSize)) >> 1;
    let y = (height - (picture?.height ?? iconSize)) >> 1;
    const { layout } = this;
    if (layout && iconPlacement !== 'center') {
      const isTurned = labelRotation % 180 !== 0;
      const [labelWidth, labelHeight] = isTurned ? [layout.height, layout.width] : [layout.width, layout.height];
      const room = this.iconRoom();
      const left = isTurned ? (width - room - labelWidth) >> 1 : Math.min(...layout.lines.map((line) => line.x));
      if (iconPlacement === 'above') y = (height - room - labelHeight) >> 1;
      else x = this.isIconOnLeft() ? left : left + labelWidth + ICON_GAP;
    }
    if (picture) canvas.drawBitmap(picture, x + iconX, y + iconY);
    else if (glyph) drawIcon(canvas, glyph, x + iconX, y + iconY, iconSize, this.inkNow(canvas));
  }
}
