import { focusablesIn } from '../../core/input/focus-order';
import type { Widget, WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { type Rect, setRect } from '../../graphics/rect';
import { arrowStep, endStep, isEditing, pageStep, setEditing } from '../shared/keys';
import type { ListChange } from '../shared/list-change';
import { clamp, wrap } from '../shared/numbers';
import { isOutward } from '../shared/outward';
import { isActivation } from '../shared/press';
import { Selection } from '../shared/selection';
import { ItemList, type ItemListProps, type Motion } from './item-list';
import { ItemStrip, pitchOf } from './item-strip';
import { ScrollHint, type ScrollbarLook } from './scroll-hint';

export interface ListShape extends Motion, ScrollbarLook {
  /** From every edge of the widget to where the items are clipped. */
  readonly inset: number;
  /** The padding before the first item and after the last. */
  readonly before: number;
  readonly after: number;
}

export interface ChoosingEvents {
  select: number;
}

/** Brings the focus ring close around an item, with a thin line left between the two. */
const RING_INSET = 1;

/** A list that scrolls freely, and in which a tap, or a cursor and Enter, chooses an item. */
export abstract class ChoosingList<Props extends ItemListProps, Events extends ChoosingEvents> extends ItemList<
  Props,
  Events
> {
  /** @internal */
  protected readonly strip = new ItemStrip({
    create: () => this.createItem(),
    fill: (item, index) => this.fillItem(item, index),
  });
  /** @internal */
  protected readonly selection: Selection = new Selection(this, true);
  private readonly hint = new ScrollHint(this);
  /** The slot that keys act on. */
  private cursor = 0;
  private wasDrawn = false;

  constructor(defaults: WidgetProps, props: Partial<Props>) {
    super(defaults, props);
    this.add(this.strip);
  }

  /** Brings an item into view. */
  scrollToItem(index: number): void {
    this.showSlot(this.nearestSlotOf(index), true);
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled && this.shape().count > 0 && focusablesIn(this.strip).length === 0;
  }

  /** @internal */
  override focusChanged(): void {
    const { selected } = this.props;
    if (!this.hasFocus || this.isInView(this.cursor)) return;
    const slot = this.nearestSlotOf(selected);
    this.cursor =
      selected >= 0 && this.isInView(slot) ? slot : Math.ceil(this.scroller.destination / pitchOf(this.shape()));
  }

  /** @internal */
  override focusArea(out: Rect): boolean {
    const shape = this.shape();
    const { vertical, inset, before, size } = shape;
    const { width, height } = this.props;
    const start = inset + before + this.cursor * pitchOf(shape) - Math.round(this.scroller.position);
    const length = vertical ? height : width;
    const from = Math.max(start, inset);
    const to = Math.min(start + size, length - inset);
    if (to - from <= 2 * RING_INSET) return true;
    const along = from + RING_INSET;
    const long = to - from - 2 * RING_INSET;
    const across = inset + RING_INSET;
    if (vertical) setRect(out, across, along, width - 2 * across, long);
    else setRect(out, this.mirrored ? width - along - long : along, across, long, height - 2 * across);
    return true;
  }

  /** @internal */
  override key(key: string): boolean {
    if (!this.hasFocus) return false;
    const shape = this.shape();
    const page = Math.max(Math.floor(this.view() / pitchOf(shape)), 1);
    const index = wrap(this.cursor, shape.count);
    const toEnd = endStep(key) > 0 ? shape.count - 1 - index : endStep(key) * index;
    const steps = arrowStep(this, key, shape.vertical) + pageStep(key) * page + toEnd;
    // At either end an arrow is left to move the focus on, unless the list is being edited.
    if (steps !== 0) return this.moveCursor(steps) || isEditing(this);
    if (!isActivation(key)) return false;
    setEditing(this, false);
    this.choose(this.cursor);
    return true;
  }

  /** @internal */
  override turn(steps: number): void {
    this.moveCursor(steps);
  }

  /** @internal */
  override revealChild(descendant: Widget): void {
    const slot = this.strip.slotOf(descendant);
    if (slot === undefined) return;
    // The focus may move on before a glide would have brought the next item into being.
    this.showSlot(slot, false);
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    this.wasDrawn = true;
    const shape = this.shape();
    this.hint.draw(canvas, shape, this.scroller, shape.vertical, shape.inset);
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    if (!this.stage) this.wasDrawn = false;
    if (isOutward(changes, 'position') || this.selection.isMoving) return;
    const change = this.selection.update(changes, this.isEditingItem?.());
    if (change) this.follow(change, !('position' in changes));
    const { scroller, strip } = this;
    const shape = this.shape();
    const { count, gap, circular, inset, before, after } = shape;
    const { width, height, selected } = this.props;
    strip.set({ x: inset, y: inset, width: width - 2 * inset, height: height - 2 * inset });
    if (circular && count > 0) scroller.limit(-Infinity, Infinity);
    else scroller.limit(0, before + count * pitchOf(shape) - gap + after - this.view());
    if (!scroller.isBusy) scroller.place(this.restingPosition());
    if (!circular) this.cursor = clamp(this.cursor, 0, count - 1);
    this.placeItems(true);
    if (selected < 0 || selected >= count || !('selected' in changes || (!this.wasDrawn && scroller.position === 0)))
      return;
    this.cursor = this.nearestSlotOf(selected);
    this.showSlot(this.cursor, this.wasDrawn);
  }

  /** @internal */
  protected abstract override shape(): ListShape;

  /** @internal */
  protected abstract createItem(): Widget;

  /** @internal */
  protected abstract fillItem(item: Widget, index: number): void;

  /** @internal */
  protected isDisabled?(index: number): boolean;

  /** @internal Whether the items are being set because an instance has changed its own. */
  protected isEditingItem?(): boolean;

  /** @internal The list has scrolled, to hold its view as items came or went above it. */
  protected heldView?(position: number): void;

  /** @internal */
  protected restingPosition(): number {
    return this.scroller.position;
  }

  /** @internal */
  protected slotAt(along: number): number {
    const shape = this.shape();
    return Math.floor((along - shape.inset - shape.before + this.scroller.position + shape.gap / 2) / pitchOf(shape));
  }

  /** @internal */
  protected tapped(slot: number): void {
    const shape = this.shape();
    if (shape.count > 0 && (shape.circular || (slot >= 0 && slot < shape.count))) this.choose(slot);
  }

  /** @internal */
  protected moved(): void {
    if (this.wasDrawn) this.hint.wake();
    this.placeItems(false);
    this.invalidate();
  }

  /** @internal */
  protected settled(): void {
    this.hint.rest(this.shape());
  }

  /** @internal */
  protected placeItems(refill: boolean): void {
    const shape = this.shape();
    // Items are made once there is a screen, so that the code that fills them is listening by then.
    this.strip.show(
      this.stage ? shape : { ...shape, count: 0 },
      shape.before - Math.round(this.scroller.position),
      refill,
    );
  }

  private follow(change: ListChange, holdsView: boolean): void {
    const { scroller } = this;
    const shape = this.shape();
    const pitch = pitchOf(shape);
    const top = Math.floor((scroller.inRange - shape.before) / pitch);
    // At the very start nothing lies above the view, and new items there are meant to be seen.
    const isScrolled = shape.circular || (scroller.inRange > 0 && top >= 0 && top < change.countBefore);
    const slots = holdsView && isScrolled ? change.viewFrom(top) - top : 0;
    scroller.shift(slots * pitch);
    if (slots !== 0) this.heldView?.(Math.round(scroller.position));
    this.strip.follow(change);
    this.followTap(change);
    const cursor = change.slotOf(this.cursor);
    this.cursor = cursor ?? this.cursor + slots;
    if (cursor === undefined) setEditing(this, false);
  }

  private view(): number {
    const { vertical, inset } = this.shape();
    return (vertical ? this.props.height : this.props.width) - 2 * inset;
  }

  private nearestSlotOf(index: number): number {
    const shape = this.shape();
    const { count, circular } = shape;
    if (!circular || count === 0) return clamp(Math.round(index), 0, count - 1);
    const middle = (this.scroller.destination + this.view() / 2) / pitchOf(shape);
    return index + Math.round((middle - index) / count) * count;
  }

  private positionShowing(slot: number): number {
    const shape = this.shape();
    const { size, before, after, snap } = shape;
    const pitch = pitchOf(shape);
    const { destination, max } = this.scroller;
    const goal = this.scroller.showing(slot * pitch, slot * pitch + before + size + after, this.view());
    return snap && goal > destination ? Math.min(Math.ceil(goal / pitch) * pitch, max) : goal;
  }

  private isInView(slot: number): boolean {
    return this.positionShowing(slot) === this.scroller.destination;
  }

  private showSlot(slot: number, animated: boolean): void {
    if (!this.isInView(slot))
      this.scroller.glideTo(this.positionShowing(slot), animated ? { easing: this.shape().easing } : { duration: 0 });
  }

  /** Passes over items that cannot be chosen, and says whether there was anywhere to go. */
  private moveCursor(steps: number): boolean {
    const { count, circular } = this.shape();
    const way = Math.sign(steps);
    const wanted = circular ? this.cursor + steps : clamp(this.cursor + steps, 0, count - 1);
    let slot = wanted;
    while (!circular && slot >= 0 && slot < count && this.isDisabled?.(slot)) slot += way;
    if (!circular && (slot < 0 || slot >= count))
      for (slot = wanted; slot !== this.cursor && this.isDisabled?.(slot);) slot -= way;
    if (slot === this.cursor) return false;
    this.cursor = slot;
    this.showSlot(slot, true);
    return true;
  }

  private choose(slot: number): void {
    const selected = wrap(slot, this.shape().count);
    if (this.isDisabled?.(selected)) return;
    this.selection.choose(selected);
    this.cursor = slot;
    this.emit('select', selected);
  }
}
