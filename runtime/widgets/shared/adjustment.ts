import type { Widget } from '../../core/widget';
import { clamp } from './numbers';

/**
 * Keeps a two-way prop true to what the widget shows, once its content or range has changed, and tells the binding.
 * It waits for the end of the tick, since the app may be about to set the prop itself.
 */
export class Adjustment {
  private isDue = false;
  private hasMoved = false;
  private isRunning = false;

  /** `fit` gives the value that the widget shows in place of the one that it has. */
  constructor(
    private readonly widget: Widget,
    private readonly prop: string,
    private readonly fit: (value: number) => number,
  ) {}

  /** Call it from `changed`, and say whether the value may no longer fit. What is asked off the screen is done on it. */
  request(isNeeded = true): void {
    // A variable whose own range refuses the value would be asked without end.
    this.isDue ||= isNeeded && !this.isRunning;
    if (this.isDue) this.widget.stage?.afterChanges.add(this.run);
  }

  /** Sets the prop now, as what it points at has moved. */
  move(value: number): void {
    if (value === this.value()) return;
    this.hasMoved = true;
    this.widget.set({ [this.prop]: value });
    this.request();
  }

  private value(): number {
    return Number(Reflect.get(this.widget.props, this.prop));
  }

  private readonly run = (): void => {
    const { widget, prop } = this;
    if (!widget.stage) return;
    const fitted = this.fit(this.value());
    const isNews = this.hasMoved || fitted !== this.value();
    this.isDue = this.hasMoved = false;
    if (!isNews) return;
    this.isRunning = true;
    try {
      widget.set({ [prop]: fitted });
      widget.$announceAdjusted(prop, fitted);
    } finally {
      this.isRunning = false;
    }
  };
}

/** A range that is backwards, or from 0 to 0, is not known yet, and so changes nothing. */
export function fitToRange(value: number, { min, max }: { readonly min: number; readonly max: number }): number {
  return max > min || (max === min && max !== 0) ? clamp(value, min, max) : value;
}
