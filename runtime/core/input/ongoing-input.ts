import { type Cancel, guarded } from '../listeners';
import type { InputControls, Widget } from '../widget';
import type { Dialogs } from './dialogs';

interface Input {
  readonly widget: Widget;
  readonly cancel: () => void;
  /** Those that were open when it last looked. Only one that opens later ends it. */
  dialogs: readonly Widget[];
}

/**
 * All that the user has begun and not finished: a touch, a fling, an edit, a popup. Each is cancelled at once when its
 * widget, or one around it, is hidden, disabled, removed or given other data, and when a dialog opens elsewhere.
 */
export class OngoingInput implements InputControls {
  /** True while the app answers a touch, a key or the encoder. */
  isBeingHandled = false;
  private readonly inputs = new Set<Input>();

  constructor(readonly dialogs: Dialogs) {}

  /** Gives the function to call when the input ends in the usual way. */
  begin(widget: Widget, cancel: () => void): Cancel {
    const input = { widget, cancel, dialogs: this.dialogs.open() };
    this.inputs.add(input);
    return () => void this.inputs.delete(input);
  }

  cancelWithin(container: Widget): void {
    this.cancelWhere((widget) => widget.isWithin(container));
  }

  cancelWhere(test: (widget: Widget) => boolean): void {
    this.cancel(({ widget }) => test(widget));
  }

  /** A widget was shown or added, which may be a dialog or hold one. */
  noteShown(): void {
    this.dialogs.isStale = true;
    this.review();
  }

  /** A widget was hidden, or is about to be removed. */
  noteHidden(widget: Widget): void {
    this.dialogs.isStale = true;
    this.cancelWithin(widget);
    this.review();
  }

  /** Looks for dialogs that have opened. A widget of the user's may become one at any time, with no notice. */
  review(): void {
    if (this.inputs.size === 0) return;
    const open = this.dialogs.open();
    this.cancel((input) => {
      const { widget, dialogs: known } = input;
      input.dialogs = open;
      return !widget.isShown || open.some((dialog) => !known.includes(dialog) && !widget.isWithin(dialog));
    });
  }

  /** The latest goes first, so that what a widget began during a touch or an edit never sees that end as usual. */
  private cancel(test: (input: Input) => boolean): void {
    if (this.inputs.size === 0) return;
    for (const input of [...this.inputs].filter(test).reverse()) {
      const { widget, cancel } = input;
      const { stage } = widget;
      if (this.inputs.delete(input)) guarded(cancel, (error) => stage?.reportError(error, widget));
    }
  }
}
