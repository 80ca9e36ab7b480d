import type { Cancel } from '../../core/listeners';
import type { Color } from '../../core/project-types';
import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { withAlpha } from '../../graphics/color';
import { drawFrame } from '../../graphics/rounded-rect';
import { afterBackspace, caretAt, caretStops, caretX } from '../../text/caret';
import { drawText, type TextBox, type TextLayout } from '../../text/layout';
import { isEditing, setEditing } from '../shared/keys';
import { dim, type FrameProps, veil } from '../shared/look';
import { clamp } from '../shared/numbers';
import { Press } from '../shared/press';
import { isField, isKeyboard, nearest, type ScreenKeyboard } from './typing';

export interface EntryProps extends WidgetProps, FrameProps {
  typography?: string;
  alignment: 'start' | 'center' | 'end';
  textColor: Color;
  /** The name of a keyboard widget. */
  keyboard?: string;
  enabled: boolean;
}

/** How an edit ends: by Enter, as the user goes elsewhere, by Escape, or by the app. */
export type Ending = 'submit' | 'leave' | 'cancel' | 'interrupt';

const PADDING = 12;
const CARET_WIDTH = 2;
const BLINK_TICKS = 32;
const MARKING_ALPHA = 72;

export function entryDefaults(alignment: EntryProps['alignment']): EntryProps {
  return {
    ...WIDGET_DEFAULTS,
    alignment,
    textColor: 'text',
    color: 'surface',
    radius: 8,
    borderWidth: 1,
    borderColor: 'outline',
    enabled: true,
  };
}

export function charactersOf(text: string): string[] {
  const stops = caretStops(text);
  return stops.slice(1).map((end, index) => text.slice(stops[index], end));
}

/** One line that is typed into. Positions in it count characters as a reader would. */
export abstract class EntryField<Props extends EntryProps, Events extends object> extends Widget<Props, Events> {
  /** @internal What has been typed; undefined unless the field is being edited. */
  protected draft: string[] | undefined;
  /** @internal */
  protected caret = 0;
  /** @internal The next thing typed replaces all. */
  protected isAllMarked = false;
  private readonly press = new Press(this);
  private keyboard: ScreenKeyboard | undefined;
  private isCaretLit = true;
  private stopBlinking: Cancel | undefined;
  private endInput: Cancel | undefined;
  /** How far a long text is moved to keep the caret in view. */
  private shift = 0;

  get isEditing(): boolean {
    return this.draft !== undefined;
  }

  /** @internal */
  get shownText(): string {
    return this.shownCharacters().join('');
  }

  /** @internal */
  get padLayout(): 'number' | 'hex' | undefined {
    return undefined;
  }

  /** Starts editing, as a tap does. */
  edit(): void {
    if (!this.props.enabled || !this.$isReachable) return;
    this.focus();
    this.begin();
    this.callKeyboard(false);
  }

  /** @internal */
  findKeyboard(): ScreenKeyboard | undefined {
    const { keyboard } = this.props;
    const named = keyboard === undefined ? undefined : this.lookUp(keyboard);
    return named && isKeyboard(named) ? named : nearest(this, isKeyboard);
  }

  /** @internal */
  typeKey(key: string, isText: boolean): void {
    if (!this.props.enabled) return;
    const draft = this.begin();
    const { caret } = this;
    this.chooseKeyboard();
    if (!this.isAttended()) this.focus();
    // A handler of the focus may have ended the edit.
    if (!this.draft) return;
    if (isText) this.replace(caret, caret, charactersOf(key));
    else if (key === 'Backspace') this.eraseBack();
    else if (key === 'Delete') this.replace(caret, caret + 1, []);
    else if (key === 'Clear') this.replace(0, draft.length, []);
    else if (key === 'Home' || key === 'End') this.moveCaret(key === 'Home' ? 0 : draft.length);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const isBackwards = (key === 'ArrowLeft') !== (this.layoutOf(this.shownText)?.text.direction === 'rtl');
      this.moveCaret(caret + (isBackwards ? -1 : 1));
    } else if (key === 'Enter' || key === 'Escape') this.finish(key === 'Enter' ? 'submit' : 'cancel');
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    if (!this.press.track(input, this.props.enabled)) return;
    const wasEditing = this.isEditing;
    const layout = this.layoutOf(this.shownText);
    const index = layout ? caretAt(layout, input.x - this.padding() - this.shift) : 0;
    this.edit();
    if (wasEditing || !this.isAllMarked)
      this.moveCaret(caretStops(this.shownText).filter((stop) => stop < index).length);
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override key(key: string): boolean {
    const isText = caretStops(key).length === 2;
    if (key === 'Enter' && !this.isEditing) {
      this.begin();
      this.callKeyboard(true);
    } else if (isText || key === 'Backspace' || key === 'Delete') this.typeKey(key, isText);
    // Until editing begins, the other keys are for moving the focus.
    else if (!this.isEditing) return false;
    else if (key === 'ArrowUp' || key === 'ArrowDown') {
      if (this.keyboard?.isShown && key === 'ArrowDown') this.callKeyboard(true);
      else this.turn(key === 'ArrowUp' ? 1 : -1);
    } else if (['Enter', 'Escape', 'Home', 'End', 'ArrowLeft', 'ArrowRight'].includes(key)) this.typeKey(key, false);
    else return false;
    return true;
  }

  /** @internal */
  abstract override turn(steps: number): void;

  /** @internal */
  override focusChanged(): void {
    if (isEditing(this)) this.begin();
    else if (!this.isAttended()) this.finish('leave');
  }

  /** @internal What was typed counts before a button that is pressed gets to read it. Another field takes over by the focus. */
  override pressedOutside(target: Widget | undefined): boolean {
    if (!target || !(isField(target) || this.isOnKeyboard(target))) this.finish('leave');
    return false;
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, radius, borderWidth, borderColor, color, textColor, enabled } = this.props;
    const { isEditing: editing } = this;
    const accent = this.resolveColor(editing && !this.isAcceptable() ? 'danger' : 'accent');
    if (!enabled) dim(canvas);
    const frame = {
      width,
      height,
      radius,
      borderWidth: editing && borderWidth > 0 ? Math.max(borderWidth, 2) : borderWidth,
    };
    drawFrame(canvas, frame, this.resolveColor(color), editing ? accent : this.resolveColor(borderColor));
    const characters = this.shownCharacters();
    const padding = this.padding();
    const layout = this.layoutOf(characters.join(''));
    const line = layout?.lines[0];
    canvas.clipTo(padding - CARET_WIDTH, 0, width - 2 * (padding - CARET_WIDTH), height);
    const hint = characters.length === 0 ? this.hint() : undefined;
    if (hint) drawText(canvas, hint, padding, 0, this.resolveColor('muted'));
    if (!layout || !line) return;
    const xOf = (position: number) => caretX(layout, characters.slice(0, position).join('').length);
    const [from, to] = this.marked() ?? [this.caret, this.caret];
    this.scrollTo(editing ? xOf(to) : xOf(0), line.x, line.width);
    const { lineHeight } = layout.text.typography;
    const left = padding + this.shift;
    const top = (height - lineHeight) >> 1;
    if (editing && to > from) {
      const start = left + Math.min(xOf(from), xOf(to));
      const length = Math.abs(xOf(to) - xOf(from));
      canvas.fillRect(start, top, length, lineHeight, withAlpha(accent, MARKING_ALPHA));
      canvas.fillRect(start, top + lineHeight, length, CARET_WIDTH, accent);
    } else if (editing && this.isCaretLit) canvas.fillRect(left + xOf(to), top, CARET_WIDTH, lineHeight, accent);
    drawText(canvas, layout, left, 0, this.resolveColor(textColor));
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    if ('keyboard' in changes) this.keyboard?.leave(this);
    this.keyboard?.echo();
  }

  /** @internal The text with which editing starts. */
  protected abstract startDraft(): string;

  /** @internal Whether the user may make this the draft. */
  protected abstract allows(draft: readonly string[], added: readonly string[]): boolean;

  /** @internal Editing has ended, with this text. */
  protected abstract finished(text: string, how: Ending): void;

  /** @internal */
  protected abstract shownCharacters(): readonly string[];

  /** @internal The user has changed the draft. */
  protected typed?(text: string): void;

  /** @internal */
  protected isAcceptable(): boolean {
    return true;
  }

  /** @internal What is shown in an empty field. */
  protected hint(): TextLayout | undefined {
    return undefined;
  }

  /** @internal The characters that are highlighted in place of the caret. */
  protected marked(): readonly [number, number] | undefined {
    return this.isAllMarked ? [0, this.draft?.length ?? 0] : undefined;
  }

  /** @internal */
  protected textBox(): TextBox {
    const { width, height, alignment } = this.props;
    const side = alignment === 'center' ? alignment : (alignment === 'start') === this.mirrored ? 'right' : 'left';
    return { width: width - 2 * this.padding(), height, alignment: side, verticalAlignment: 'middle' };
  }

  /** @internal */
  protected layoutOf(literal: string): TextLayout | undefined {
    return this.stage?.resources.texts.layout({ literal, typography: this.props.typography }, this.textBox());
  }

  /** @internal */
  protected padding(): number {
    return Math.min(PADDING, Math.floor(this.props.height / 3));
  }

  /** @internal */
  protected begin(): readonly string[] {
    return this.draft ?? this.redraft(this.startDraft());
  }

  /** @internal Replaces the draft, and tells nobody. */
  protected redraft(text: string): readonly string[] {
    if (!this.draft) this.endInput = this.$beginInput(() => this.finish('interrupt'));
    this.draft = charactersOf(text);
    this.caret = this.draft.length;
    this.wake();
    return this.draft;
  }

  /** @internal */
  protected callKeyboard(takesFocus: boolean): void {
    this.chooseKeyboard();
    this.keyboard?.serve(this, takesFocus);
  }

  /** @internal `kept` is what stays of the characters that are replaced. */
  protected replace(from: number, to: number, added: readonly string[], kept = ''): void {
    const before = this.begin();
    const [head, tail] = this.isAllMarked ? [[], []] : [before.slice(0, from), before.slice(to)];
    // A mark that is typed joins the letter before it.
    const start = charactersOf([...head, kept, ...added].join(''));
    const draft = [...start, ...tail];
    if (added.length > 0 && !this.allows(draft, added)) return;
    this.draft = draft;
    this.moveCaret(start.length);
    this.typed?.(draft.join(''));
  }

  /** @internal As Backspace does. */
  protected eraseBack(): void {
    const from = Math.max(this.caret - 1, 0);
    const last = this.isAllMarked ? '' : this.begin().slice(from, this.caret).join('');
    this.replace(from, this.caret, [], afterBackspace(last));
  }

  /** @internal Redraws, with the caret lit. */
  protected wake(): void {
    this.isCaretLit = true;
    this.stopBlinking?.();
    let ticks = 0;
    this.stopBlinking = this.every(1, () => {
      // Nothing tells a field that the focus has left its keyboard, as it also does when the app takes that away.
      if (!this.isAttended()) this.finish(this.keyboard?.isUsable === false ? 'interrupt' : 'leave');
      if (++ticks % BLINK_TICKS !== 0) return;
      this.isCaretLit = !this.isCaretLit;
      this.invalidate();
    });
    this.invalidate();
    this.keyboard?.echo();
  }

  /** @internal */
  protected finish(how: Ending): void {
    const { draft } = this;
    if (!draft) return;
    this.draft = undefined;
    this.isAllMarked = false;
    this.endInput?.();
    this.stopBlinking?.();
    this.invalidate();
    setEditing(this, false);
    this.keyboard?.leave(this, how === 'interrupt');
    this.finished(draft.join(''), how);
  }

  /** Another keyboard may have come onto the screen, or the one before may have gone. */
  private chooseKeyboard(): void {
    const before = this.keyboard;
    this.keyboard = this.findKeyboard();
    if (before !== this.keyboard) before?.leave(this);
  }

  private isOnKeyboard(widget: Widget | undefined): boolean {
    return this.keyboard !== undefined && widget?.isWithin(this.keyboard) === true;
  }

  private isAttended(): boolean {
    return this.hasFocus || this.isOnKeyboard(this.stage?.focus.current);
  }

  private moveCaret(position: number): void {
    this.caret = clamp(position, 0, this.draft?.length ?? 0);
    this.isAllMarked = false;
    this.wake();
  }

  private scrollTo(x: number, textStart: number, textWidth: number): void {
    const { width } = this.textBox();
    this.shift =
      textWidth <= width ? 0 : clamp(clamp(this.shift, -x, width - x), width - textWidth - textStart, -textStart);
  }
}
