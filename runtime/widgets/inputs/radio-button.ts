import type { TextId } from '../../core/project-types';
import type { Widget } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { drawFrame } from '../../graphics/rounded-rect';
import { pressedFill } from '../shared/look';
import { Toggle, toggleDefaults, type ToggleEvents, type ToggleProps } from './toggle';

export interface RadioButtonProps<Id extends TextId = TextId> extends ToggleProps<Id> {
  group?: string;
  deselectable: boolean;
}

export interface RadioButtonEvents extends ToggleEvents {
  select: undefined;
  deselect: undefined;
}

/** The screen or component that a widget belongs to. */
function scopeOf(widget: Widget): Widget {
  return widget.hasOwnNames || !widget.parent ? widget : scopeOf(widget.parent);
}

function widgetsIn(parent: Widget): Widget[] {
  return parent.children.flatMap((child) => (child.hasOwnNames ? [] : [child, ...widgetsIn(child)]));
}

/** Chooses one option of a group: selecting it deselects the others. */
export class RadioButton<Id extends TextId = TextId> extends Toggle<Id, RadioButtonProps<Id>, RadioButtonEvents> {
  /** @internal */
  static get defaults(): RadioButtonProps {
    return { ...toggleDefaults('start'), deselectable: false };
  }

  constructor(props: Partial<RadioButtonProps<Id>> = {}) {
    super(RadioButton.defaults, props);
  }

  /** @internal */
  protected override changed(changes: Partial<RadioButtonProps<Id>>): void {
    super.changed(changes);
    if (changes.checked) for (const other of this.selectedOthers()) other.set({ checked: false });
  }

  /** @internal */
  protected override activate(): void {
    const { checked, deselectable } = this.props;
    if (checked && !deselectable) return;
    const before = this.selectedOthers();
    this.switchTo(!checked);
    for (const other of before) {
      if (other.props.checked) continue;
      other.emit('toggle', false);
      other.emit('deselect', undefined);
    }
    if (this.props.checked !== checked) this.emit(checked ? 'deselect' : 'select', undefined);
  }

  /** @internal */
  protected drawMark(canvas: Canvas, size: number): void {
    const { checked, color, offColor } = this.props;
    const ink = this.resolveColor(checked ? color : offColor);
    const frame = { width: size, height: size, radius: size, borderWidth: Math.ceil(size / 14) };
    drawFrame(canvas, frame, this.press.held ? pressedFill(canvas, 0, ink) : 0, ink);
    const inset = Math.round(size / 4);
    if (checked) canvas.fillRoundedRect(inset, inset, size - 2 * inset, size - 2 * inset, size, ink);
  }

  private selectedOthers(): RadioButton[] {
    const { parent, props } = this;
    if (!parent) return [];
    const candidates: readonly unknown[] = props.group === undefined ? parent.children : widgetsIn(scopeOf(parent));
    return candidates.filter(
      (other): other is RadioButton =>
        other !== this && other instanceof RadioButton && other.props.checked && other.props.group === props.group,
    );
  }
}
