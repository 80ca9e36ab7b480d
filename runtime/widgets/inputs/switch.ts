import type { Animation } from '../../core/animation/animation';
import type { TextId } from '../../core/project-types';
import type { PointerInput } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { mix } from '../../graphics/color';
import { drawFrame } from '../../graphics/rounded-rect';
import { isAlong } from '../shared/keys';
import { inkOn } from '../shared/look';
import { clamp } from '../shared/numbers';
import { Toggle, toggleDefaults, type ToggleProps } from './toggle';

export type SwitchProps<Id extends TextId = TextId> = ToggleProps<Id>;

const SLIDE_TIME = 130;
const WIDTH_TO_HEIGHT = 1.75;

/** Switches something on or off at once. Tap it, or slide its knob. */
export class Switch<Id extends TextId = TextId> extends Toggle<Id> {
  /** @internal */
  static get defaults(): SwitchProps {
    return toggleDefaults('end');
  }

  /** Where the knob is, from 0 for off to 1 for on. */
  private knob = Number(this.props.checked);
  private sliding: Animation | undefined;
  private isDragged = false;

  constructor(props: Partial<SwitchProps<Id>> = {}) {
    super(Switch.defaults, props);
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    return (this.isDragged = this.props.enabled && isAlong(false, totalX, totalY));
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    if (!this.isDragged) {
      super.pointer(input);
      return;
    }
    const size = this.markHeight();
    const travel = Math.max(this.markWidth(size) - size, 1) * (this.mirrored ? -1 : 1);
    this.sliding?.cancel();
    this.moveKnob(clamp(Number(this.props.checked) + input.totalX / travel, 0, 1));
    if (input.type === 'drag') return;
    this.isDragged = false;
    this.press.hold(false);
    if (input.type === 'release') this.switchTo(this.knob > 0.5);
    else this.slide(SLIDE_TIME);
  }

  /** @internal */
  protected override changed(changes: Partial<SwitchProps<Id>>): void {
    super.changed(changes);
    // Only the user's own change is shown as a slide: a screen that opens, or a list item that is reused, has none.
    if ('checked' in changes || !this.stage) this.slide(0);
  }

  /** @internal */
  protected override switchTo(checked: boolean): void {
    const { knob } = this;
    super.switchTo(checked);
    this.knob = knob;
    this.slide(SLIDE_TIME);
  }

  /** @internal */
  protected override markWidth(size: number): number {
    return Math.round(size * WIDTH_TO_HEIGHT);
  }

  /** @internal */
  protected drawMark(canvas: Canvas, size: number): void {
    const { color, offColor } = this.props;
    const on = this.resolveColor(color);
    const off = this.resolveColor(offColor);
    const width = this.markWidth(size);
    const amount = Math.round(this.knob * 255);
    const frame = { width, height: size, radius: size, borderWidth: amount === 255 ? 0 : Math.ceil(size / 14) };
    drawFrame(canvas, frame, mix(on & 0xffffff, on, amount), mix(off, on, amount));
    // The knob grows as it goes on, so that the state shows without colour too.
    const inset = Math.round(size * (this.press.held ? 0.125 : 0.22 - 0.095 * this.knob));
    const x = Math.round((this.mirrored ? 1 - this.knob : this.knob) * (width - size));
    canvas.fillRoundedRect(
      x + inset,
      inset,
      size - 2 * inset,
      size - 2 * inset,
      size,
      mix(off, inkOn(this, color), amount),
    );
  }

  private slide(duration: number): void {
    this.sliding?.cancel();
    this.sliding = this.tween(this.knob, Number(this.props.checked), { duration }, (knob) => this.moveKnob(knob));
  }

  private moveKnob(knob: number): void {
    this.knob = knob;
    this.invalidate();
  }
}
