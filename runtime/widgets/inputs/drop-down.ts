import { lineageOf } from '../../core/input/hit-test';
import type { Cancel } from '../../core/listeners';
import type { TextId } from '../../core/project-types';
import { type PointerInput, Widget } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Argb } from '../../graphics/color';
import { drawFrame } from '../../graphics/rounded-rect';
import type { ShownText } from '../../text/shown-text';
import { setEditing } from '../shared/keys';
import { dim, pressedFill, pressedInk, veil } from '../shared/look';
import { drawMark } from '../shared/marks';
import { clamp } from '../shared/numbers';
import { isActivation, Press } from '../shared/press';
import { choiceAt, choicesToCheck, countOf, drawRow, type RowBox, textsOfRows } from '../shared/row';
import { Selection } from '../shared/selection';
import { Backdrop } from './backdrop';
import { LIST_PADDING, ListBox, listBoxDefaults, type ListBoxProps } from './list-box';

export interface DropDownProps extends ListBoxProps {
  placeholder?: TextId;
  visibleRows: number;
}

export interface DropDownEvents {
  select: number;
}

/** Between the list and the field, or the edge of the screen. */
const CLEARANCE = 4;
const MARK_ROOM = 36;

/** Shows the selected option, and opens a list of them all above everything else. */
export class DropDown extends Widget<DropDownProps, DropDownEvents> {
  /** @internal */
  static get defaults(): DropDownProps {
    return { ...listBoxDefaults(), visibleRows: 5 };
  }

  private readonly press = new Press(this);
  private readonly selection: Selection = new Selection(this, true);
  private popup: { backdrop: Backdrop; list: ListBox; endInput: Cancel } | undefined;

  constructor(props: Partial<DropDownProps> = {}) {
    super(DropDown.defaults, props);
  }

  get isOpen(): boolean {
    return this.popup !== undefined;
  }

  open(): void {
    const screen = lineageOf(this).at(-1);
    if (this.popup || !this.$isReachable || !this.props.enabled || !screen || countOf(this.props) === 0) return;
    const backdrop = new Backdrop(() => this.close());
    const list = new ListBox(this.listProps(screen));
    list.on('select', (selected) => {
      this.close();
      this.selection.choose(selected);
      this.emit('select', selected);
    });
    backdrop.add(list);
    backdrop.cover(screen);
    this.popup = { backdrop, list, endInput: this.$beginInput(() => this.close()) };
    list.focus();
    setEditing(list, true);
    this.invalidate();
  }

  close(): void {
    const { popup } = this;
    this.popup = undefined;
    popup?.endInput();
    popup?.backdrop.lift();
    this.invalidate();
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    return textsOfRows(this, [...choicesToCheck(this.props), { label: this.props.placeholder }], this.row());
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer(input: PointerInput): void {
    if (this.press.track(input, this.props.enabled)) this.open();
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override key(key: string): boolean {
    if (isActivation(key)) this.open();
    return isActivation(key);
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    if (!this.props.enabled) veil(this, canvas);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, enabled, color, borderColor, textColor, selected, placeholder } = this.props;
    const fill = this.resolveColor(color);
    const text = this.resolveColor(textColor);
    const inkOf = (usual: Argb) => (this.press.held ? pressedInk(canvas, usual) : usual);
    const ink = inkOf(text);
    const choice = choiceAt(this.props, selected);
    if (!enabled) dim(canvas);
    drawFrame(
      canvas,
      this.props,
      this.press.held ? pressedFill(canvas, fill, text) : fill,
      this.resolveColor(this.popup ? 'accent' : borderColor),
    );
    drawRow(
      this,
      canvas,
      choice ?? { label: placeholder },
      this.row(),
      choice ? ink : inkOf(this.resolveColor('muted')),
    );
    const middle = this.markRoom() / 2;
    drawMark(
      canvas,
      this.popup ? 'up' : 'down',
      this.mirrored ? middle : width - middle,
      height / 2,
      Math.min(height, 22),
      ink,
    );
  }

  /** @internal */
  protected override changed(changes: Partial<DropDownProps>): void {
    if (this.selection.isMoving) return;
    if (this.selection.update(changes) && this.popup) this.close();
    const screen = this.popup?.backdrop.parent;
    if (screen) this.popup?.list.set(this.listProps(screen));
  }

  private markRoom(): number {
    return Math.min(MARK_ROOM, this.props.height);
  }

  private row(): RowBox {
    return { width: this.props.width, height: this.props.height, reserved: this.markRoom() };
  }

  private listProps(screen: Widget): Partial<ListBoxProps> {
    const {
      options,
      items,
      typography,
      selected,
      color,
      radius,
      borderWidth,
      borderColor,
      rowHeight,
      textColor,
      selectedColor,
    } = this.props;
    const { width, visibleRows } = this.props;
    const corner = this.toScreen({ x: 0, y: 0 });
    const wanted = Math.min(countOf(this.props), visibleRows) * rowHeight + 2 * (borderWidth + LIST_PADDING);
    const bottom = corner.y + this.props.height + CLEARANCE;
    const below = screen.props.height - bottom - CLEARANCE;
    const above = corner.y - 2 * CLEARANCE;
    const opensUp = below < wanted && above > below;
    // On a small screen the list lies over the field, rather than show too little.
    const height = Math.min(wanted, Math.max(below, above, Math.min(2.5 * rowHeight, screen.props.height)));
    const y = clamp(opensUp ? corner.y - CLEARANCE - height : bottom, 0, screen.props.height - height);
    const x = clamp(corner.x, 0, screen.props.width - width);
    const look = { color, radius, borderWidth, borderColor, rowHeight, textColor, selectedColor };
    return { ...look, options, items, typography, selected, x, y, width, height, mirror: this.mirrored };
  }
}
