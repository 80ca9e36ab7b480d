import type { TextId } from '../../core/project-types';
import type { Canvas } from '../../graphics/canvas';
import { drawFrame } from '../../graphics/rounded-rect';
import { inkOn, pressedFill, pressedInk } from '../shared/look';
import { drawMark } from '../shared/marks';
import { Toggle, toggleDefaults, type ToggleProps } from './toggle';

export type CheckBoxProps<Id extends TextId = TextId> = ToggleProps<Id>;

/** Ticks an option, independently of others. */
export class CheckBox<Id extends TextId = TextId> extends Toggle<Id> {
  /** @internal */
  static get defaults(): CheckBoxProps {
    return toggleDefaults('start');
  }

  constructor(props: Partial<CheckBoxProps<Id>> = {}) {
    super(CheckBox.defaults, props);
  }

  /** @internal */
  protected drawMark(canvas: Canvas, size: number): void {
    const { checked, color, offColor } = this.props;
    const fill = checked ? this.resolveColor(color) : 0;
    const ink = checked ? inkOn(this, color) : this.resolveColor(offColor);
    const frame = { width: size, height: size, radius: size / 5, borderWidth: checked ? 0 : Math.ceil(size / 14) };
    drawFrame(canvas, frame, this.press.held ? pressedFill(canvas, fill, ink) : fill, ink);
    if (checked)
      drawMark(
        canvas,
        'tick',
        size / 2,
        size / 2,
        size - 2 * Math.round(size / 8),
        this.press.held ? pressedInk(canvas, ink) : ink,
      );
  }
}
