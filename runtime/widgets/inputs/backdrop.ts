import { ParentWidget } from '../../core/parent-widget';
import { type PointerInput, type Widget, WIDGET_DEFAULTS } from '../../core/widget';

/** An unseen sheet over the whole screen, behind a popup. A touch on it, or Escape, dismisses the popup. */
export class Backdrop extends ParentWidget {
  constructor(private readonly dismiss: () => void) {
    super(WIDGET_DEFAULTS, { mirror: false });
  }

  cover(screen: Widget): void {
    this.set({ width: screen.props.width, height: screen.props.height });
    if (screen instanceof ParentWidget) screen.add(this);
  }

  lift(): void {
    if (this.parent instanceof ParentWidget) this.parent.remove(this);
  }

  override pointer({ type }: PointerInput): void {
    if (type === 'press') this.dismiss();
  }

  override trapsFocus(): boolean {
    return true;
  }

  override $yieldsTo(): boolean {
    return true;
  }

  override key(key: string): boolean {
    if (key === 'Escape') this.dismiss();
    return key === 'Escape';
  }
}
