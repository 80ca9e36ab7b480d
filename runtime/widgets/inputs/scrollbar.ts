import { add, snap, stepAt, subtract } from '../../core/decimal';
import type { Color } from '../../core/project-types';
import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { Adjustment } from '../shared/adjustment';
import { arrowStep, editOnEnter, endStep, pageStep } from '../shared/keys';
import { dim, drawPlate, veil } from '../shared/look';
import { drawMark } from '../shared/marks';
import { clamp } from '../shared/numbers';
import { Press } from '../shared/press';

export interface ScrollbarProps extends WidgetProps {
  value: number;
  total: number;
  pageSize: number;
  step: number;
  orientation: 'vertical' | 'horizontal';
  arrows: boolean;
  trackColor: Color;
  thumbColor: Color;
  enabled: boolean;
}

export interface ScrollbarEvents {
  change: number;
}

/** Measures along the bar, from the end at which the value is 0. */
interface Geometry {
  readonly length: number;
  readonly breadth: number;
  readonly arrowLength: number;
  readonly thumbStart: number;
  readonly thumbLength: number;
  readonly travel: number;
}

const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 80;

/** Picks the part of something long that is in view. */
export class Scrollbar extends Widget<ScrollbarProps, ScrollbarEvents> {
  /** @internal */
  static get defaults(): ScrollbarProps {
    return {
      ...WIDGET_DEFAULTS,
      value: 0,
      total: 100,
      pageSize: 20,
      step: 1,
      orientation: 'vertical',
      arrows: true,
      trackColor: 'track',
      thumbColor: 'muted',
      enabled: true,
    };
  }

  private readonly press = new Press(this);
  /** Content that has not come yet must not wipe a position that was saved. */
  private hadContent = false;
  private readonly adjustment = new Adjustment(this, 'value', (value) =>
    this.hadContent ? clamp(value, 0, this.greatest()) : value,
  );
  /** While the thumb is held: the value and the place at which it was taken. */
  private grip: { value: number; along: number } | undefined;

  constructor(props: Partial<ScrollbarProps> = {}) {
    super(Scrollbar.defaults, props);
  }

  /** @internal */
  override wantsDrag(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    const { enabled, width, step } = this.props;
    const along = this.isVertical() ? input.y : this.mirrored ? width - 1 - input.x : input.x;
    const { grip } = this;
    this.press.track(input, enabled);
    if (input.type === 'press' && enabled) this.pressAt(along);
    else if (grip && input.type !== 'cancel') {
      const { travel } = this.geometry();
      const moved = travel > 0 ? ((along - grip.along) / travel) * this.greatest() : 0;
      // Steps that are finer than a pixel would only make the thumb lag; whole units keep a row number whole.
      this.moveTo(add(grip.value, snap(moved, Math.min(step, 1))));
    }
    if (input.type === 'release' || input.type === 'cancel') this.grip = undefined;
    if (grip !== this.grip) this.invalidate();
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override key(key: string): boolean {
    const { value, step, pageSize, total } = this.props;
    const distance = arrowStep(this, key, this.isVertical()) * step + pageStep(key) * pageSize + endStep(key) * total;
    if (distance === 0) return editOnEnter(this, key);
    this.moveTo(add(value, distance));
    return true;
  }

  /** @internal */
  override turn(steps: number): void {
    this.moveTo(stepAt(steps, this.props.step, this.props.value));
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { enabled, trackColor, thumbColor } = this.props;
    const { length, breadth, arrowLength, thumbStart, thumbLength } = this.geometry();
    const vertical = this.isVertical();
    const ink = this.resolveColor(thumbColor);
    const bar = (start: number, size: number, inset: number, color: Color) => {
      const end = arrowLength > 0 ? 0 : inset;
      const along = start + end;
      const long = size - 2 * end;
      const wide = breadth - 2 * inset;
      if (vertical) drawPlate(this, canvas, inset, along, wide, long, breadth, color);
      else drawPlate(this, canvas, this.mirrored ? length - along - long : along, inset, long, wide, breadth, color);
    };
    if (!enabled) dim(canvas);
    bar(0, length, 0, trackColor);
    bar(thumbStart, thumbLength, Math.floor(breadth / (this.grip ? 8 : 5)), thumbColor);
    if (arrowLength === 0) return;
    const middle = breadth / 2;
    const far = length - breadth / 2;
    const size = Math.round(breadth * 0.375) * 2;
    drawMark(canvas, vertical ? 'up' : 'left', middle, middle, size, ink);
    drawMark(canvas, vertical ? 'down' : 'right', vertical ? middle : far, vertical ? far : middle, size, ink);
  }

  /** @internal */
  protected override changed(changes: Partial<ScrollbarProps>): void {
    this.hadContent ||= this.stage !== undefined && this.props.total > 0;
    this.adjustment.request('total' in changes || 'pageSize' in changes);
  }

  private pressAt(along: number): void {
    const { length, arrowLength, thumbStart, thumbLength } = this.geometry();
    const way = along < thumbStart ? -1 : 1;
    if (along >= thumbStart && along < thumbStart + thumbLength) {
      this.grip = { value: clamp(this.props.value, 0, this.greatest()), along };
      return;
    }
    this.press.repeat(REPEAT_DELAY, REPEAT_INTERVAL, () => {
      const now = this.geometry();
      // Paging stops once the thumb has reached the finger.
      const isShort = way < 0 ? along < now.thumbStart : along >= now.thumbStart + now.thumbLength;
      if (along < arrowLength || along >= length - arrowLength) this.turn(way);
      else if (isShort) this.moveTo(stepAt(way, this.props.pageSize, this.props.value));
    });
  }

  private moveTo(wanted: number): void {
    const value = clamp(wanted, 0, this.greatest());
    if (value === this.props.value) return;
    this.set({ value });
    this.emit('change', value);
  }

  private isVertical(): boolean {
    return this.props.orientation === 'vertical';
  }

  private greatest(): number {
    return Math.max(subtract(this.props.total, this.props.pageSize), 0);
  }

  private geometry(): Geometry {
    const { width, height, arrows, value, total, pageSize } = this.props;
    const [length, breadth] = this.isVertical() ? [height, width] : [width, height];
    const arrowLength = arrows && length >= 3 * breadth ? breadth : 0;
    const track = length - 2 * arrowLength;
    const thumbLength = Math.min(Math.max(total > 0 ? Math.round((track * pageSize) / total) : track, breadth), track);
    const travel = track - thumbLength;
    const greatest = this.greatest();
    const thumbStart = arrowLength + (greatest > 0 ? Math.round(clamp(value / greatest, 0, 1) * travel) : 0);
    return { length, breadth, arrowLength, thumbStart, thumbLength, travel };
  }
}
