import { focusablesIn } from '../../core/input/focus-order';
import { ParentWidget } from '../../core/parent-widget';
import { type Widget, WIDGET_DEFAULTS } from '../../core/widget';
import { isField } from '../inputs/typing';
import type { ListChange } from '../shared/list-change';
import { wrap } from '../shared/numbers';
import { TextItem } from './text-item';

/** How the items of a list follow one another. */
export interface Run {
  readonly count: number;
  /** The length of an item along the list. */
  readonly size: number;
  readonly gap: number;
  readonly vertical: boolean;
  readonly circular: boolean;
}

export interface ItemSource {
  create(): Widget;
  fill(item: Widget, index: number): void;
}

/** No display is larger, so a list that is needs no more items. */
const LONGEST_VIEW = 32767;

export const pitchOf = ({ size, gap }: Run): number => Math.max(size + gap, 1);

/**
 * A stretch of a list. It holds widgets only for the items in view and one more at each end, for the focus to move to.
 * A slot is an index that, in a circular list, counts on past the ends.
 */
export class ItemStrip extends ParentWidget {
  override readonly $keepsOrder = true;
  /** The slot of the first child; the others follow in order. */
  private first = 0;
  /** From a change of the items until the next `show`: the slot to which each child's item has gone. */
  private movedSlots: (number | undefined)[] | undefined;
  private timesShown = 0;

  constructor(private readonly source: ItemSource) {
    super(WIDGET_DEFAULTS, {});
  }

  slotOf(descendant: Widget): number | undefined {
    const position = this.children.findIndex((item) => descendant.isWithin(item));
    return position < 0 ? undefined : this.first + position;
  }

  widgetsOf(index: number, count: number): Widget[] {
    return this.children.filter((_, position) => wrap(this.first + position, count) === index);
  }

  /** Drops all widgets, as when they are to be made in another way. */
  clear(): void {
    for (const item of [...this.children]) this.remove(item);
  }

  /** Has each widget stay with its item at the next `show`, so that what the user is doing there goes on. */
  follow(change: ListChange): void {
    this.movedSlots = this.children.map((_, position) => {
      const slot = this.slotAt(position);
      return slot === undefined ? undefined : change.slotOf(slot);
    });
  }

  /** Shows the items with slot 0 at `origin`. Those that were already in view are filled again only if asked. */
  show(run: Run, origin: number, refill: boolean): void {
    const { count, size, vertical, circular } = run;
    const { width, height } = this.props;
    const pitch = pitchOf(run);
    const length = Math.min(vertical ? height : width, LONGEST_VIEW);
    const before = Math.floor(-origin / pitch) - 1;
    // The same number wherever the list stands, so that scrolling makes and drops no widget.
    const needed = Math.ceil(length / pitch) + 3;
    const first = circular ? before : Math.max(Math.min(before, count - needed), 0);
    const end = count === 0 || length <= 0 ? first : Math.min(first + needed, circular ? Infinity : count);
    const oldFirst = this.first;
    const oldEnd = oldFirst + this.children.length;
    const hasMoved = this.movedSlots !== undefined;
    const turn = ++this.timesShown;
    let handOverFocus: (() => void) | undefined;
    if (hasMoved || first !== oldFirst || end !== oldEnd) {
      for (const item of this.spareOutside(first, end)) this.release(item);
      // A handler of the cancelled input has changed the list, which has been shown anew.
      if (turn !== this.timesShown) return;
      handOverFocus = this.focusHandOver();
      this.recycle(first, end);
    }
    for (const [position, item] of this.children.entries()) {
      const slot = first + position;
      const at = origin + slot * pitch;
      if (refill || hasMoved || slot < oldFirst || slot >= oldEnd) {
        if (item instanceof TextItem) item.set(vertical ? { width, height: size } : { width: size, height });
        item.set({ x: 0, y: 0 });
        this.source.fill(item, wrap(slot, count));
      }
      item.set(vertical ? { y: at } : { x: at });
    }
    handOverFocus?.();
  }

  private slotAt(position: number): number | undefined {
    return this.movedSlots ? this.movedSlots[position] : this.first + position;
  }

  /** The widgets whose items have gone, or lie outside these slots. */
  private spareOutside(first: number, end: number): Widget[] {
    return this.children.filter((_, position) => {
      const slot = this.slotAt(position);
      return slot === undefined || slot < first || slot >= end;
    });
  }

  /** What went on in a widget after it was reused would change another item. */
  private release(item: Widget): void {
    item.$cancelInput();
    const focus = this.stage?.focus;
    if (focus?.current && isField(focus.current) && focus.current.isWithin(item)) focus.moveTo(undefined);
  }

  /** Keeps the widgets of the items that stay, and gives the others to the items that come. */
  private recycle(first: number, end: number): void {
    const before = [...this.children];
    const spare = new Set(this.spareOutside(first, end));
    const kept = new Map(before.flatMap((item, position) => (spare.has(item) ? [] : [[this.slotAt(position), item]])));
    const reuse = (item: Widget | undefined) => (item && spare.delete(item) ? item : undefined);
    const items = Array.from({ length: end - first }, (_, position) => kept.get(first + position))
      // An item that replaces another gets its widget, so that the focus stays where it is.
      .map((item, position) => item ?? (this.movedSlots && reuse(before[position])))
      .map((item) => item ?? reuse(spare.values().next().value) ?? this.source.create());
    this.first = first;
    this.movedSlots = undefined;
    for (const item of spare) this.remove(item);
    for (const [position, item] of items.entries()) if (this.children[position] !== item) this.insert(position, item);
  }

  /** If the focus is in an item that has gone, gives a function that takes it to the item that comes in its place. */
  private focusHandOver(): (() => void) | undefined {
    const focused = this.stage?.focus.current;
    const position = this.children.findIndex((item) => focused?.isWithin(item));
    const item = this.children[position];
    if (!focused || !item || this.slotAt(position) !== undefined) return undefined;
    const index = focusablesIn(item).indexOf(focused);
    return () => {
      const successor = this.children[position] ?? this.children.at(-1);
      this.stage?.focus.moveTo(successor && focusablesIn(successor)[index]);
    };
  }
}
