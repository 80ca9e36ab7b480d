import type { Cancel } from '../../core/listeners';
import type { PointerInput, Widget } from '../../core/widget';

const FLASH_TIME = 100;

export const isActivation = (key: string): boolean => key === 'Enter' || key === ' ';

/** Whether a widget is held down. Sliding off lets go, and sliding back on takes hold again. */
export class Press {
  held = false;
  private stopTimer: Cancel | undefined;
  private endFlash: Cancel | undefined;

  constructor(private readonly widget: Widget) {}

  /** Follows the finger, and says whether it has just clicked. */
  track({ type, inside }: PointerInput, enabled = true): boolean {
    const clicked = type === 'release' && inside && enabled && this.held;
    this.hold(enabled && inside && (type === 'press' || type === 'drag'));
    return clicked;
  }

  /** Looks pressed for a moment, as a key has no release to wait for. */
  flash(): void {
    this.stopTimer?.();
    this.hold(true);
    this.endFlash?.();
    this.endFlash = this.widget.$beginInput(() => this.hold(false));
    this.later(FLASH_TIME, () => this.hold(false));
  }

  /** Acts now, and again and again until it is let go. */
  repeat(delay: number, interval: number, act: () => void): void {
    this.stopTimer?.();
    this.later(delay, () => this.repeat(interval, interval, act));
    act();
  }

  hold(held: boolean): void {
    if (held === this.held) return;
    this.held = held;
    this.endFlash?.();
    this.stopTimer?.();
    this.widget.invalidate();
  }

  private later(milliseconds: number, callback: () => void): void {
    const { stage, activities } = this.widget;
    this.stopTimer = stage && activities.after(stage.clock, milliseconds, callback);
  }
}
