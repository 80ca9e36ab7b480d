import { divide, snap, stepAt, stepFrom, subtract } from '../../core/decimal';
import type { Cancel } from '../../core/listeners';
import type { Color, ImageId } from '../../core/project-types';
import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { Adjustment, fitToRange } from '../shared/adjustment';
import { arrowStep, editOnEnter, endStep, isAlong, isEditing, pageStep } from '../shared/keys';
import { dim, drawPlate, veil } from '../shared/look';
import { clamp } from '../shared/numbers';

export interface SliderProps extends WidgetProps {
  value: number;
  min: number;
  max: number;
  step: number;
  direction: 'right' | 'left' | 'up' | 'down';
  enabled: boolean;
  trackColor: Color;
  color: Color;
  knobColor: Color;
  trackWidth: number;
  knobSize: number;
  trackImage?: ImageId;
  trackBehindFill?: boolean;
  image?: ImageId;
  knobImage?: ImageId;
  trackX: number;
  trackY: number;
  knobStart?: number;
  knobEnd?: number;
  knobOffset?: number;
}

export interface SliderEvents {
  grab: number;
  change: number;
  release: number;
  interrupt: number;
}

/** Measures along and across the track, whichever way it runs. */
interface Geometry {
  readonly vertical: boolean;
  /** The value grows towards the origin. */
  readonly reversed: boolean;
  readonly length: number;
  readonly breadth: number;
  readonly knobLength: number;
  readonly knobBreadth: number;
  readonly start: number;
  readonly travel: number;
}

const STEPS_IN_A_PAGE = 10;

function mayLoseDrag({ parent }: Widget): boolean {
  return parent !== undefined && (parent.wantsDrag !== undefined || mayLoseDrag(parent));
}

/** Picks a number by dragging a knob along a track. */
export class Slider extends Widget<SliderProps, SliderEvents> {
  /** @internal */
  static get defaults(): SliderProps {
    return {
      ...WIDGET_DEFAULTS,
      value: 0,
      min: 0,
      max: 100,
      step: 1,
      direction: 'right',
      enabled: true,
      trackColor: 'track',
      color: 'accent',
      knobColor: '#ffffff',
      trackWidth: 6,
      knobSize: 24,
      trackX: 0,
      trackY: 0,
    };
  }

  private grabbed = false;
  private valueBefore = 0;
  private endInput: Cancel | undefined;
  private readonly adjustment = new Adjustment(this, 'value', (value) => fitToRange(value, this.props));

  constructor(props: Partial<SliderProps> = {}) {
    super(Slider.defaults, props);
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    if (this.props.enabled && isAlong(this.geometry().vertical, totalX, totalY)) this.grab();
    return this.grabbed;
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer({ type, x, y }: PointerInput): void {
    // Inside something that scrolls, a press may yet turn out to be meant for that.
    if (this.props.enabled && (type === 'release' || (type === 'press' && !mayLoseDrag(this)))) this.grab();
    if (this.grabbed && type !== 'cancel') this.moveTo(this.valueAt(x, y));
    if (type === 'release') this.letGo();
    else if (type === 'cancel') this.letGo('interrupt');
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override key(key: string): boolean {
    const { min, max, direction } = this.props;
    const { vertical } = this.geometry();
    const isUpOrDown = key === 'ArrowUp' || key === 'ArrowDown';
    // An arrow along the track moves the knob its own way; across the track, up and right mean more.
    const isAgainst = isUpOrDown ? direction !== 'down' : direction === 'left';
    const steps = arrowStep(this, key, vertical) * (isAgainst ? -1 : 1) - pageStep(key) * STEPS_IN_A_PAGE;
    if (steps !== 0) this.turn(steps);
    else if (endStep(key) !== 0) this.jumpTo(endStep(key) > 0 ? max : min);
    else return editOnEnter(this, key);
    return true;
  }

  /** @internal */
  override turn(steps: number): void {
    const { value, min, max } = this.props;
    const step = this.props.step || divide(subtract(max, min), 100);
    if (step > 0) this.jumpTo(clamp(stepFrom(clamp(value, min, max), steps, step, min), min, max));
  }

  /** @internal */
  override focusChanged(): void {
    if (isEditing(this)) this.grab();
    else this.letGo();
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { value, min, max, enabled, knobOffset, knobImage, trackImage } = this.props;
    const geometry = this.geometry();
    const { vertical, reversed, length, breadth, knobLength, knobBreadth, start, travel } = geometry;
    const share = max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
    const along = start + Math.round((reversed ? 1 - share : share) * travel);
    const middle = along + (knobLength >> 1);
    if (!enabled) dim(canvas);
    // The track stops at the rim of a drawn knob, or it would show through one that is faded.
    const gap = knobImage === undefined && trackImage === undefined ? Math.max((knobLength >> 1) - 1, 0) : 0;
    this.drawTrack(canvas, geometry, 0, middle - gap, !reversed);
    this.drawTrack(canvas, geometry, middle + gap, length, reversed);
    const across = knobOffset ?? (breadth - knobBreadth) >> 1;
    this.drawKnob(canvas, vertical ? across : along, vertical ? along : across, knobLength);
  }

  /** @internal */
  protected override changed(changes: Partial<SliderProps>): void {
    this.adjustment.request('min' in changes || 'max' in changes);
  }

  private grab(): void {
    if (this.grabbed) return;
    this.grabbed = true;
    this.valueBefore = this.props.value;
    this.endInput = this.$beginInput(() => this.letGo('interrupt'));
    this.invalidate();
    this.emit('grab', this.props.value);
  }

  private moveTo(value: number): void {
    if (value === this.props.value) return;
    this.set({ value });
    this.emit('change', value);
  }

  private letGo(how: 'release' | 'interrupt' = 'release'): void {
    if (!this.grabbed) return;
    this.grabbed = false;
    this.endInput?.();
    this.invalidate();
    this.emit(how, how === 'release' ? this.props.value : this.valueBefore);
  }

  /** Outside editing, each key is a whole gesture. */
  private jumpTo(value: number): void {
    if (value === this.props.value) return;
    this.grab();
    if (this.grabbed) this.moveTo(value);
    if (!isEditing(this)) this.letGo();
  }

  private geometry(): Geometry {
    const { width, height, direction, knobSize, knobImage, knobStart = 0, knobEnd } = this.props;
    const vertical = direction === 'up' || direction === 'down';
    const [length, breadth] = vertical ? [height, width] : [width, height];
    const diameter = Math.min(knobSize, breadth);
    const { width: knobWidth = diameter, height: knobHeight = diameter } = this.resolveImage(knobImage) ?? {};
    const [knobLength, knobBreadth] = vertical ? [knobHeight, knobWidth] : [knobWidth, knobHeight];
    const travel = (knobEnd ?? length - knobLength) - knobStart;
    return {
      vertical,
      reversed: vertical ? direction === 'up' : (direction === 'left') !== this.mirrored,
      length,
      breadth,
      knobLength,
      knobBreadth,
      start: knobStart,
      travel,
    };
  }

  private valueAt(x: number, y: number): number {
    const { min, max, step } = this.props;
    const { vertical, reversed, knobLength, start, travel } = this.geometry();
    const share = travel > 0 ? clamp(((vertical ? y : x) - (knobLength >> 1) - start) / travel, 0, 1) : 0;
    const progress = reversed ? 1 - share : share;
    // The end can be reached even where the step does not divide the range.
    if (progress === 1) return Math.max(min, max);
    return clamp(snap(stepAt(progress, subtract(max, min), min), step, min), min, max);
  }

  private drawTrack(
    canvas: Canvas,
    { vertical, length, breadth }: Geometry,
    from: number,
    to: number,
    filled: boolean,
  ): void {
    const { trackImage, image: fillImage, trackColor, color: fillColor, trackWidth, trackX, trackY } = this.props;
    canvas.save();
    if (vertical) canvas.clipTo(0, from, breadth, to - from);
    else canvas.clipTo(from, 0, to - from, breadth);
    const imageId = filled ? (fillImage ?? trackImage) : trackImage;
    const image = this.resolveImage(imageId);
    const behind = this.props.trackBehindFill && imageId !== trackImage && this.resolveImage(trackImage);
    if (behind) canvas.drawBitmap(behind, trackX, trackY);
    if (image) canvas.drawBitmap(image, trackX, trackY);
    else if (imageId === undefined) {
      const across = (breadth - trackWidth) >> 1;
      const color = filled ? fillColor : trackColor;
      if (vertical) drawPlate(this, canvas, across, 0, trackWidth, length, trackWidth, color);
      else drawPlate(this, canvas, 0, across, length, trackWidth, trackWidth, color);
    }
    canvas.restore();
  }

  private drawKnob(canvas: Canvas, x: number, y: number, size: number): void {
    const { knobImage, knobColor, color } = this.props;
    const image = this.resolveImage(knobImage);
    if (image) canvas.drawBitmap(image, x, y);
    if (knobImage !== undefined) return;
    const rim = Math.max(size >> (this.grabbed ? 2 : 3), 1);
    canvas.fillRoundedRect(x, y, size, size, size, this.resolveColor(color));
    canvas.fillRoundedRect(x + rim, y + rim, size - 2 * rim, size - 2 * rim, size, this.resolveColor(knobColor));
  }
}
