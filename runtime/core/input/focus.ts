import { own } from '../../own';
import { type Cancel, guarded } from '../listeners';
import type { FocusControls, Widget } from '../widget';
import { canFocus, focusablesIn, isHiddenFromFocus, neighbourOf, trapAmong } from './focus-order';
import { lineageOf } from './hit-test';
import type { Direction } from './input';
import type { OngoingInput } from './ongoing-input';

const ARROWS: Readonly<Record<string, Direction>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

/** A widget that fails on a key is reported by name, and has used it. */
function usesKey(widget: Widget, key: string): boolean {
  try {
    return widget.key?.(key) ?? false;
  } catch (error) {
    widget.stage?.reportError(error, widget);
    return true;
  }
}

/** Which widget gets keys and the encoder, and how they move on to another. */
export class Focus implements FocusControls {
  /** The ring is shown from the first use of keys or the encoder until the next touch. */
  isVisible = false;
  /** The root of the app layer. Its widgets come after those of the screen. */
  appLayer: Widget | undefined;
  private widget: Widget | undefined;
  private isEditing = false;
  private endInput: Cancel | undefined;
  private root: Widget | undefined;
  /** The traps that are open, outermost first, each with the widget to return to. */
  private traps: { trap: Widget; before: Widget | undefined }[] = [];

  constructor(private readonly input: OngoingInput) {}

  get current(): Widget | undefined {
    return this.widget;
  }

  get editing(): boolean {
    return this.isEditing;
  }

  set editing(editing: boolean) {
    if (editing === this.isEditing || !this.widget) return;
    const { widget } = this;
    this.isEditing = editing;
    this.endInput?.();
    if (editing) this.endInput = widget.$beginInput(() => (this.editing = false));
    widget.focusChanged?.();
    widget.invalidate();
  }

  moveTo(widget: Widget | undefined): void {
    if (widget === this.widget) return;
    // A dialog that takes the focus as it opens has to know where that was.
    if (widget) this.followTraps();
    this.place(widget);
  }

  /** Starts afresh on another screen, or on none. What lies in the app layer keeps the focus. */
  enter(root: Widget | undefined): void {
    if (!this.isInAppLayer(this.widget)) this.place(undefined);
    this.traps = this.traps.filter(({ trap }) => this.isInAppLayer(trap));
    this.root = root;
  }

  /** Whether keys would go to the app layer: the focus is there, or one of its dialogs is open. */
  get isAboveScreen(): boolean {
    return this.isInAppLayer(this.widget) || this.isInAppLayer(trapAmong(this.roots()));
  }

  /** Takes the focus from a widget that can no longer have it, and follows dialogs as they open and close. */
  settle(): void {
    if (!this.widget && !this.isVisible) return;
    const returnTo = this.followTraps();
    const scopes = this.scopes();
    const fits = (widget: Widget | undefined) =>
      widget !== undefined &&
      widget.isShown &&
      scopes.some((scope) => widget.isWithin(scope)) &&
      !isHiddenFromFocus(widget) &&
      (widget.acceptsFocus?.() ?? true);
    if (fits(this.widget)) return;
    // The user has not left the widget, so what was begun there does not count.
    this.input.cancelWhere((widget) => widget === this.widget);
    if (fits(returnTo)) this.place(returnTo);
    else this.place(this.isVisible ? this.candidates()[0] : undefined);
  }

  /** Offers a key to the focused widget and those around it, and says whether one used it. */
  offer(key: string): boolean {
    this.settle();
    this.followTraps();
    const { widget } = this;
    if (lineageOf(widget ?? this.scopes()[0]).some((each) => usesKey(each, key))) return true;
    if (key === 'Escape' && this.isEditing) this.editing = false;
    else if ((key === 'Enter' || key === ' ') && widget?.listensTo('tap')) widget.announce('tap', undefined);
    else return false;
    return true;
  }

  /** Moves the focus, if that is what the key is for. Says whether it was, and any widget has the focus. */
  navigate(key: string): boolean {
    const direction = own(ARROWS, key);
    const isTab = key === 'Tab' || key === 'Shift+Tab';
    if (isTab) this.step(key === 'Tab' ? 1 : -1);
    else if (direction && !this.wake() && this.widget)
      this.place(neighbourOf(this.widget, direction, this.candidates()) ?? this.widget);
    return (isTab || direction !== undefined) && this.widget !== undefined;
  }

  turn(steps: number): void {
    this.settle();
    if (this.isEditing) {
      this.isVisible = true;
      const { widget } = this;
      if (widget)
        guarded(
          () => widget.turn?.(steps),
          (error) => widget.stage?.reportError(error, widget),
        );
    } else this.step(steps);
  }

  /** A press of the encoder. Says whether it was used. */
  push(): boolean {
    this.settle();
    const { widget } = this;
    if (!widget?.turn) return this.offer('Enter');
    this.isVisible = true;
    if (!this.isEditing) this.editing = true;
    else if (!usesKey(widget, 'Enter') && this.widget === widget) this.editing = false;
    return true;
  }

  /** Shows the ring, and says whether that took the focus to its first widget. */
  wake(): boolean {
    const hadFocus = this.widget !== undefined;
    this.isVisible = true;
    this.settle();
    return !hadFocus;
  }

  private step(steps: number): void {
    if (this.wake()) return;
    // One at a time, since revealing an item of a list brings more of them into being.
    for (let left = Math.abs(steps); left > 0; left--) {
      const candidates = this.candidates();
      const index = candidates.findIndex((candidate) => candidate === this.widget);
      this.place(
        candidates.at((Math.max(index, steps < 0 ? 0 : -1) + Math.sign(steps)) % candidates.length) ?? this.widget,
      );
    }
  }

  private isInAppLayer(widget: Widget | undefined): boolean {
    return this.appLayer !== undefined && widget?.isWithin(this.appLayer) === true;
  }

  private roots(): Widget[] {
    return [this.root, this.appLayer].filter((root) => root !== undefined);
  }

  /** Where the focus may be. */
  private scopes(): Widget[] {
    const trap = this.traps.at(-1)?.trap;
    return trap ? [trap] : this.roots();
  }

  private candidates(): Widget[] {
    return this.scopes().flatMap((scope) => focusablesIn(scope));
  }

  /** Gives the widget that had the focus before any traps that have since closed. */
  private followTraps(): Widget | undefined {
    const { traps } = this;
    const trap = trapAmong(this.roots());
    if (trap === traps.at(-1)?.trap) return undefined;
    const firstClosed = traps.findIndex((each) => !each.trap.isShown || !each.trap.trapsFocus?.());
    const before = firstClosed < 0 ? undefined : traps.splice(firstClosed)[0]?.before;
    if (trap && trap !== traps.at(-1)?.trap) traps.push({ trap, before: before ?? this.widget });
    return before && canFocus(before) ? before : undefined;
  }

  private place(widget: Widget | undefined): void {
    if (widget !== this.widget) this.input.review();
    const before = this.widget;
    if (widget === before) return;
    this.widget = widget;
    this.isEditing = false;
    this.endInput?.();
    for (const each of [before, widget]) {
      each?.focusChanged?.();
      each?.invalidate();
    }
    widget?.reveal();
    before?.announce('blur', undefined);
    if (this.widget === widget) widget?.announce('focus', undefined);
  }
}
