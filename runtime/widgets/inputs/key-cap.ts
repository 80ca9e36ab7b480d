import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { type Rect, setRect } from '../../graphics/rect';
import { isActivation, Press } from '../shared/press';
import type { PlacedKey } from './key-layouts';

export interface KeyOwner {
  isEnabled(): boolean;
  strike(cap: KeyCap): void;
  /** Draws the key in a box at the origin. */
  drawKey(canvas: Canvas, key: PlacedKey, width: number, height: number, held: boolean): void;
}

const REPEAT_DELAY = 450;
const REPEAT_INTERVAL = 70;

/** One key of a keyboard. It reaches half-way across the gaps around it, so that no touch is lost there. */
export class KeyCap extends Widget {
  private readonly press = new Press(this);

  constructor(
    private readonly owner: KeyOwner,
    readonly definition: PlacedKey,
    private readonly gap: number,
    props: Partial<WidgetProps>,
  ) {
    super(WIDGET_DEFAULTS, props);
  }

  override pointer(input: PointerInput): void {
    const { action } = this.definition;
    const clicked = this.press.track(input, this.owner.isEnabled());
    const repeats = action === 'backspace' || action === 'left' || action === 'right';
    if (!repeats && clicked) this.owner.strike(this);
    else if (repeats && input.type === 'press' && this.press.held)
      this.press.repeat(REPEAT_DELAY, REPEAT_INTERVAL, () => this.owner.strike(this));
  }

  override acceptsFocus(): boolean {
    return this.owner.isEnabled();
  }

  override focusArea(out: Rect): boolean {
    const { gap, props } = this;
    setRect(out, (gap >> 1) + 1, (gap >> 1) + 1, props.width - gap - 2, props.height - gap - 2);
    return true;
  }

  override key(key: string): boolean {
    if (!isActivation(key)) return false;
    this.press.flash();
    this.owner.strike(this);
    return true;
  }

  override draw(canvas: Canvas): void {
    const { gap, props } = this;
    canvas.translate(gap >> 1, gap >> 1);
    this.owner.drawKey(canvas, this.definition, props.width - gap, props.height - gap, this.press.held);
  }
}
