import type { GoToOptions } from '../app-controls';

export interface Navigation {
  readonly screen: string;
  readonly options: GoToOptions;
  readonly isBack: boolean;
  /** On the way back, which of the screen's focusable widgets had the focus. */
  readonly focusIndex?: number;
}

/** The screens to go back to. It holds none twice, so it stays short however long an app runs. */
export class History {
  private readonly entries: Navigation[] = [];

  get wayBack(): Navigation | undefined {
    return this.entries.at(-1);
  }

  /** Going to a screen that is on the stack is going back to it. */
  record(from: string, { screen, options }: Navigation, focusIndex: number | undefined): void {
    const index = this.entries.findIndex((entry) => entry.screen === screen);
    if (index >= 0) this.entries.length = index;
    else if (from !== screen && options.remember !== false)
      this.entries.push({ screen: from, options, isBack: true, focusIndex });
  }
}
