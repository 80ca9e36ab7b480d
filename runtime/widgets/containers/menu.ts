import type { Cancel } from '../../core/listeners';
import { ParentWidget } from '../../core/parent-widget';
import type { Color } from '../../core/project-types';
import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import { drawFrame, solidPartOfFrame } from '../../graphics/rounded-rect';
import type { ShownText } from '../../text/shown-text';
import { dim, pressedFill, pressedInk, veil } from '../shared/look';
import { drawMark } from '../shared/marks';
import { isActivation, Press } from '../shared/press';
import { drawRow, type ListOption, type RowBox, type RowLook, rowLookDefaults, textsOfRows } from '../shared/row';
import { ringInside } from './part';
import { ScrollView } from './scroll-view';
import type { CloseEvents } from './window';

export interface MenuEntry extends ListOption {
  /** The value of the event `select`; without it, the id of the label. */
  id?: string;
  divider?: boolean;
  entries?: readonly MenuEntry[];
}

export interface MenuProps extends WidgetProps, RowLook {
  entries?: readonly MenuEntry[];
  popup: boolean;
}

export interface MenuEvents extends CloseEvents {
  select: string;
}

interface RowProps extends WidgetProps {
  entry: MenuEntry;
  /** The row leads back out of the submenu of its entry. */
  isBack: boolean;
  hasDivider: boolean;
  textColor: Color;
  lineColor: Color;
  radius: number;
}

const PADDING = 4;
const MARK_ROOM = 28;

const boxOf = (width: number, height: number, entry: MenuEntry): RowBox => ({
  width,
  height,
  reserved: entry.entries && MARK_ROOM,
});

const allIn = (entries: readonly MenuEntry[] = []): MenuEntry[] =>
  entries.flatMap((entry) => [entry, ...allIn(entry.entries)]);

class MenuRow extends Widget<RowProps> {
  private readonly press = new Press(this);

  constructor(
    props: Partial<RowProps>,
    private readonly activate: () => void,
  ) {
    super(WIDGET_DEFAULTS, props);
  }

  override pointer(input: PointerInput): void {
    if (this.press.track(input, this.acceptsFocus())) this.activate();
  }

  override acceptsFocus(): boolean {
    return this.props.entry.enabled !== false;
  }

  override focusArea(out: Rect): boolean {
    return ringInside(this, out);
  }

  override key(key: string): boolean {
    const { entry, isBack } = this.props;
    const opens = entry.entries !== undefined && !isBack && key === (this.mirrored ? 'ArrowLeft' : 'ArrowRight');
    if (opens || isActivation(key)) this.activate();
    return opens || isActivation(key);
  }

  override drawOver(canvas: Canvas): void {
    if (!this.acceptsFocus()) veil(this, canvas);
  }

  override draw(canvas: Canvas): void {
    const { width, height, entry, isBack, hasDivider, textColor, lineColor, radius } = this.props;
    const { mirrored } = this;
    const usual = this.resolveColor(isBack ? 'muted' : textColor);
    const ink = this.press.held ? pressedInk(canvas, usual) : usual;
    if (hasDivider) canvas.fillRect(2 * PADDING, 0, width - 4 * PADDING, 1, this.resolveColor(lineColor));
    if (!this.acceptsFocus()) dim(canvas);
    if (this.press.held) canvas.fillRoundedRect(0, 0, width, height, radius, pressedFill(canvas, 0, usual));
    const onLeft = isBack !== mirrored;
    const markX = isBack ? MARK_ROOM - 8 : MARK_ROOM / 2;
    if (entry.entries)
      drawMark(
        canvas,
        onLeft ? 'left' : 'right',
        onLeft ? markX : width - markX,
        height / 2,
        Math.min(height, 20),
        ink,
      );
    if (!isBack) {
      drawRow(this, canvas, entry, boxOf(width, height, entry), ink);
      return;
    }
    canvas.translate(mirrored ? 0 : MARK_ROOM, 0);
    drawRow(this, canvas, { label: entry.label }, { width: width - MARK_ROOM, height, reserved: 0 }, ink);
  }
}

/** A list of commands. A submenu takes the place of its parent, under a row that leads back. */
export class Menu extends ParentWidget<MenuProps, MenuEvents> {
  /** @internal */
  static get defaults(): MenuProps {
    return { ...WIDGET_DEFAULTS, ...rowLookDefaults(), popup: false };
  }

  private readonly view = new ScrollView({ scrollbars: 'always', scrollbarWidth: 2, focusable: false });
  /** The entries whose submenus are open, outermost first. */
  private path: MenuEntry[] = [];
  private endInput: Cancel | undefined;

  constructor(props: Partial<MenuProps> = {}) {
    super(Menu.defaults, props);
    this.add(this.view);
    this.showLevel();
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { entries, rowHeight } = this.props;
    return allIn(entries).flatMap((entry) =>
      textsOfRows(this, [entry], boxOf(this.view.props.width, rowHeight, entry)),
    );
  }

  /** @internal */
  override pointer(): void {
    // Taking touches beside the rows keeps them from what lies behind.
  }

  /** @internal */
  override trapsFocus(): boolean {
    return this.props.popup;
  }

  /** @internal */
  override $yieldsTo(): boolean {
    return this.props.popup;
  }

  /** @internal */
  override pressedOutside(): boolean {
    if (this.props.popup) this.close();
    return this.props.popup;
  }

  /** @internal */
  override key(key: string): boolean {
    if (this.path.length > 0 && (key === 'Escape' || key === (this.mirrored ? 'ArrowRight' : 'ArrowLeft')))
      this.goBack();
    else if (key === 'Escape' && this.props.popup) this.close();
    else return false;
    return true;
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    drawFrame(canvas, this.props, this.resolveColor(this.props.color), this.resolveColor(this.props.borderColor));
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    return solidPartOfFrame(
      out,
      this.props,
      this.resolveColor(this.props.color),
      this.resolveColor(this.props.borderColor),
    );
  }

  /** @internal */
  protected override changed(changes: Partial<MenuProps>): void {
    this.endInput?.();
    if ('entries' in changes || 'visible' in changes) this.path = [];
    if (Object.keys(changes).some((key) => key !== 'x' && key !== 'y' && key !== 'alpha')) this.showLevel();
    if (this.props.popup && this.isShown) this.endInput = this.$beginInput(() => this.close());
  }

  private close(): void {
    this.set({ visible: false });
    this.emit('close', false);
  }

  private goBack(): void {
    this.showLevel(this.path.pop());
  }

  private choose(entry: MenuEntry): void {
    if (entry.entries) {
      this.path.push(entry);
      this.showLevel(entry.entries.find(({ enabled }) => enabled !== false));
      return;
    }
    if (this.props.popup) this.close();
    this.emit('select', entry.id ?? entry.label ?? '');
  }

  /** Makes the rows of the innermost open level. If the focus was in the menu, it goes to the row of `landing`. */
  private showLevel(landing?: MenuEntry): void {
    const { width, height, borderWidth, borderColor, rowHeight, textColor, radius, visible } = this.props;
    const { view } = this;
    const inset = borderWidth + PADDING;
    const open = this.path.at(-1);
    const entries = open ? [open, ...(open.entries ?? [])] : (this.props.entries ?? []);
    const hadFocus = this.stage?.focus.current?.isWithin(this) ?? false;
    for (const row of [...view.members]) view.remove(row);
    view.set({ x: inset, y: inset, width: width - 2 * inset, height: height - 2 * inset, scrollY: 0 });
    const rows = entries.map((entry, index) => {
      const isBack = open !== undefined && index === 0;
      const hasDivider = !isBack && (entry.divider === true || (open !== undefined && index === 1));
      const look = {
        entry,
        isBack,
        hasDivider,
        textColor,
        lineColor: borderColor,
        radius: Math.max(radius - PADDING, 0),
      };
      return new MenuRow({ ...look, y: index * rowHeight, width: view.props.width, height: rowHeight }, () =>
        isBack ? this.goBack() : this.choose(entry),
      );
    });
    view.add(...rows);
    const row = rows.find(({ props }) => props.entry === landing);
    if (hadFocus && visible) (row ?? rows.find((each) => each.acceptsFocus()))?.focus();
    if (!open) row?.reveal(false);
  }
}
