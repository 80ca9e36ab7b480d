import { ParentWidget } from '../../core/parent-widget';
import type { Color } from '../../core/project-types';
import { type Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { mix } from '../../graphics/color';
import type { Rect } from '../../graphics/rect';
import { solidPartOfFrame } from '../../graphics/rounded-rect';
import { capitalOf } from '../../text/capitals';
import { drawText, type TextBox } from '../../text/layout';
import type { ShownText } from '../../text/shown-text';
import { dim, drawPlate, hasFewLevels, inkOn, pressedFill, pressedInk, vanishes, veil } from '../shared/look';
import { drawMark, type Mark } from '../shared/marks';
import { KeyCap, type KeyOwner } from './key-cap';
import {
  type BuiltInLayout,
  builtInPages,
  type KeyAction,
  type KeyboardPage,
  type PlacedKey,
  placeKeys,
} from './key-layouts';
import { holdsField, isField, nearest, type TypingField } from './typing';

export interface KeyboardProps extends WidgetProps {
  layout: BuiltInLayout;
  pages?: readonly KeyboardPage[];
  typography?: string;
  preview: boolean;
  color: Color;
  keyColor: Color;
  radius: number;
  keyRadius: number;
  gap: number;
  enabled: boolean;
}

export interface KeyboardEvents {
  keyPress: string;
}

const ACTIONS: Partial<Record<KeyAction, { readonly key: string; readonly mark: Mark }>> = {
  backspace: { key: 'Backspace', mark: 'backspace' },
  enter: { key: 'Enter', mark: 'tick' },
  left: { key: 'ArrowLeft', mark: 'left' },
  right: { key: 'ArrowRight', mark: 'right' },
  clear: { key: 'Clear', mark: 'clear' },
  cancel: { key: 'Escape', mark: 'cross' },
};

const SHIFTS = ['off', 'once', 'locked'] as const;
type Shift = (typeof SHIFTS)[number];
const NEXT_SHIFT = { off: 'once', once: 'locked', locked: 'off' } as const;
const SHAPING_PROPS = ['width', 'height', 'layout', 'pages', 'preview', 'gap'];

const centered = (width: number, height: number): TextBox => ({
  width,
  height,
  alignment: 'center',
  verticalAlignment: 'middle',
});

/** Types into the field that is being edited. */
export class Keyboard extends ParentWidget<KeyboardProps, KeyboardEvents> {
  /** @internal */
  static get defaults(): KeyboardProps {
    return {
      ...WIDGET_DEFAULTS,
      mirror: false,
      layout: 'qwerty',
      preview: false,
      color: 'track',
      keyColor: 'surface',
      radius: 0,
      keyRadius: 6,
      gap: 4,
      enabled: true,
    };
  }

  /** @internal */
  override readonly $servesOthers = true;
  private readonly keyOwner: KeyOwner = {
    isEnabled: () => this.props.enabled,
    strike: (cap) => this.strike(cap),
    drawKey: (canvas, key, width, height, held) => this.drawKey(canvas, key, width, height, held),
  };
  private field: TypingField | undefined;
  /** It was hidden until a field called it, and hides again afterwards. */
  private wasCalled = false;
  private page = 0;
  private shift: Shift = 'off';

  constructor(props: Partial<KeyboardProps> = {}) {
    super(Keyboard.defaults, props);
    this.buildKeys();
  }

  /** @internal */
  get isUsable(): boolean {
    return this.isShown && this.props.enabled;
  }

  /** @internal */
  serve(field: TypingField, takesFocus: boolean): void {
    const { field: before } = this;
    this.field = field;
    if (before?.padLayout !== field.padLayout) {
      this.page = 0;
      this.buildKeys();
    }
    if (!this.props.visible) {
      this.wasCalled = true;
      this.shift = 'off';
      this.showPage(0);
      this.set({ visible: true });
    }
    if (takesFocus && this.props.enabled) this.children[0]?.focus();
    this.echo();
  }

  /** @internal */
  leave(field: TypingField, wasInterrupted = false): void {
    if (field !== this.field) return;
    const hadFocus = this.holdsFocus();
    // A key that is held would begin another edit.
    if (wasInterrupted) this.$cancelInput();
    if (this.wasCalled) this.set({ visible: false });
    this.wasCalled = false;
    if (hadFocus && !wasInterrupted) field.focus();
    this.echo();
  }

  /** @internal */
  echo(): void {
    if (this.props.preview) this.invalidateArea(0, 0, this.props.width, this.rowEdge(this.currentPage(), 0));
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { typography, gap } = this.props;
    return this.pages().flatMap((page) =>
      placeKeys(page).flatMap((key) => {
        const { width, height } = this.cellOf(page, key);
        const box = centered(width - gap, height - gap);
        const labels = new Set(SHIFTS.map((shift) => this.labelOf(key, shift)));
        return [...labels].flatMap((literal) =>
          literal === undefined ? [] : { literal, typography, box, scrolls: true },
        );
      }),
    );
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer(): void {
    // Taking touches around the keys keeps them from what lies behind.
  }

  /** @internal */
  override pressedOutside(target: Widget | undefined): boolean {
    return target !== this.field && this.field?.pressedOutside?.(target) === true;
  }

  /** @internal */
  override trapsFocus(): boolean {
    return this.wasCalled && this.holdsFocus();
  }

  /** @internal */
  override $yieldsTo(dialog: Widget): boolean {
    return !holdsField(dialog);
  }

  /** @internal Real keys still type while the focus is on the keys of the screen. */
  override key(key: string): boolean {
    const isText = Array.from(key).length === 1;
    if (!isText && key !== 'Backspace' && key !== 'Escape') return false;
    this.send(key, isText);
    return true;
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, radius, color, preview, enabled, gap, typography } = this.props;
    if (!enabled) dim(canvas);
    drawPlate(this, canvas, 0, 0, width, height, radius, color);
    const box = centered(width - 4 * gap, this.rowEdge(this.currentPage(), 0));
    const layout = preview
      ? this.stage?.resources.texts.layout({ literal: this.field?.shownText ?? '', typography }, box)
      : undefined;
    canvas.clipTo(0, 0, width, box.height);
    // Of a text that is too long, the end is what is being typed.
    if (layout) drawText(canvas, layout, 2 * gap + Math.min((box.width - layout.width) >> 1, 0), 0, inkOn(this, color));
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { width, height, radius, color, enabled } = this.props;
    return enabled && solidPartOfFrame(out, { width, height, radius, borderWidth: 0 }, this.resolveColor(color), 0);
  }

  /** @internal */
  protected override changed(changes: Partial<KeyboardProps>): void {
    // Off the screen it hears no more of its field, which finds another keyboard.
    const losesField = !this.stage && this.field !== undefined;
    if (losesField) this.field = undefined;
    if (losesField || 'layout' in changes || 'pages' in changes) this.page = 0;
    if (losesField || SHAPING_PROPS.some((key) => key in changes)) this.buildKeys();
  }

  private holdsFocus(): boolean {
    return this.stage?.focus.current?.isWithin(this) ?? false;
  }

  private target(): TypingField | undefined {
    if (this.field?.$isReachable) return this.field;
    return nearest(
      this,
      (widget: Widget): widget is TypingField =>
        isField(widget) && widget.$isReachable && widget.findKeyboard() === this,
    );
  }

  /** Undefined where it has pages of its own. */
  private builtInLayout(): BuiltInLayout | undefined {
    const { pages, layout } = this.props;
    if (pages?.length) return undefined;
    const hasLetters = layout !== 'number' && layout !== 'hex';
    return (hasLetters ? this.field?.padLayout : undefined) ?? layout;
  }

  private pages(): readonly KeyboardPage[] {
    const layout = this.builtInLayout();
    return layout ? builtInPages(layout) : (this.props.pages ?? []);
  }

  private currentPage(): KeyboardPage {
    return this.pages()[this.page] ?? { rows: [] };
  }

  private rowEdge({ rows }: KeyboardPage, row: number): number {
    const { height, gap, preview } = this.props;
    return Math.round(
      gap / 2 + ((height - gap) * (row + Number(preview))) / Math.max(rows.length + Number(preview), 1),
    );
  }

  private cellOf(page: KeyboardPage, { row, from, to }: PlacedKey): Rect {
    const { width, gap } = this.props;
    const edge = (share: number) => Math.round(gap / 2 + (width - gap) * share);
    const y = this.rowEdge(page, row);
    return { x: edge(from), y, width: edge(to) - edge(from), height: this.rowEdge(page, row + 1) - y };
  }

  private buildKeys(): void {
    const page = this.currentPage();
    const focused = this.children.find((cap) => cap.hasFocus)?.props;
    const before = [...this.children];
    const caps = placeKeys(page).map((key) => new KeyCap(this.keyOwner, key, this.props.gap, this.cellOf(page, key)));
    this.add(...caps);
    // The focus stays in its place, and so on the key that leads back.
    const distance = ({ props }: Widget) =>
      Math.abs(props.x - (focused?.x ?? 0)) + Math.abs(props.y - (focused?.y ?? 0));
    if (focused) caps.toSorted((a, b) => distance(a) - distance(b))[0]?.focus();
    for (const cap of before) this.remove(cap);
  }

  private showPage(page: number): void {
    if (page === this.page) return;
    this.page = page;
    this.buildKeys();
  }

  private textOf({ text, shifted, hasCapital, action }: PlacedKey, shift = this.shift): string | undefined {
    if (action === 'space') return ' ';
    if (shift === 'off' || text === undefined) return text;
    return shifted ?? (hasCapital ? this.capitalOf(text, shift) : text);
  }

  private capitalOf(letter: string, shift: Shift): string {
    const texts = this.stage?.resources.texts;
    const capital = capitalOf(letter, texts?.formatter.language.locale ?? 'en', shift === 'locked');
    if (letter !== 'ß') return capital;
    // Its capital is recent, and many fonts lack it.
    const faces = texts?.typography(this.props.typography)?.faces ?? [];
    return faces.some((face) => face.glyphOf(capital.charCodeAt(0)) !== 0) ? capital : letter;
  }

  /** The number pad types Latin digits and a point, and shows them as a number field will. */
  private labelOf(key: PlacedKey, shift = this.shift): string | undefined {
    const text = key.label ?? this.textOf(key, shift);
    if (text === undefined || this.builtInLayout() !== 'number') return text;
    const local = this.stage?.resources.texts.localizeNumber(text) ?? text;
    const field = local === text ? undefined : this.target();
    return field && field.padLayout !== 'number' ? text : local;
  }

  private strike({ definition }: KeyCap): void {
    const { action, page } = definition;
    const text = this.textOf(definition);
    const key = action && ACTIONS[action]?.key;
    if (action === 'shift' || (text !== undefined && this.shift === 'once')) {
      this.shift = action === 'shift' ? NEXT_SHIFT[this.shift] : 'off';
      this.invalidate();
    }
    if (page !== undefined) this.showPage(page);
    else if (text !== undefined) this.send(text, true);
    else if (key !== undefined) this.send(key, false);
  }

  private send(key: string, isText: boolean): void {
    const field = this.target();
    if (field && field !== this.field) this.serve(field, false);
    field?.typeKey(key, isText);
    this.echo();
    this.emit('keyPress', key);
  }

  private drawKey(canvas: Canvas, key: PlacedKey, width: number, height: number, held: boolean): void {
    const { color, keyColor, keyRadius, typography, enabled } = this.props;
    const { action } = key;
    const isLit = action === 'enter' || (action === 'shift' && this.shift !== 'off');
    const text = this.textOf(key);
    const fillName = isLit ? 'accent' : keyColor;
    const usual = this.resolveColor(fillName);
    const usualInk = inkOn(this, fillName);
    const ink = held ? pressedInk(canvas, usualInk) : usualInk;
    const fill =
      isLit || text !== undefined || hasFewLevels(canvas) ? usual : mix(usual, this.resolveColor(color), 140);
    if (!enabled) dim(canvas);
    canvas.fillRoundedRect(0, 0, width, height, keyRadius, held ? pressedFill(canvas, fill, usualInk) : fill);
    if (vanishes(this, color))
      canvas.strokeRoundedRect(0, 0, width, height, keyRadius, 1, this.resolveColor('outline'));
    const literal = this.labelOf(key);
    const mark =
      action === 'shift' ? (this.shift === 'locked' ? 'shiftLock' : 'shift') : action && ACTIONS[action]?.mark;
    const layout =
      literal === undefined
        ? undefined
        : this.stage?.resources.texts.layout({ literal, typography, direction: 'ltr' }, centered(width, height));
    if (layout) drawText(canvas, layout, 0, 0, ink);
    else if (mark)
      drawMark(canvas, mark, width / 2, height / 2, Math.min(Math.round(Math.min(width, height) * 0.3) * 2, 32), ink);
  }
}
