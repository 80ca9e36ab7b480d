import { ParentWidget } from '../../core/parent-widget';
import { type Widget, WIDGET_DEFAULTS } from '../../core/widget';
import { isField } from '../inputs/typing';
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
  /** The slot of the first child; the others follow in order. */
  private first = 0;

  constructor(private readonly source: ItemSource) {
    super(WIDGET_DEFAULTS, {});
  }

  widgetAt(slot: number): Widget | undefined {
    return slot < this.first ? undefined : this.children[slot - this.first];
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

  /** Shows the items with slot 0 at `origin`. Those that were already in view are filled again only if asked. */
  show(run: Run, origin: number, refill: boolean): void {
    const { count, size, vertical, circular } = run;
    const { width, height } = this.props;
    const [pitch, length] = [pitchOf(run), Math.min(vertical ? height : width, LONGEST_VIEW)];
    const before = Math.floor(-origin / pitch) - 1;
    // The same number wherever the list stands, so that scrolling makes and drops no widget.
    const needed = Math.ceil(length / pitch) + 3;
    const first = circular ? before : Math.max(Math.min(before, count - needed), 0);
    const end = count === 0 || length <= 0 ? first : Math.min(first + needed, circular ? Infinity : count);
    this.leaveFieldOutside(first, end);
    const [oldFirst, oldEnd] = [this.first, this.first + this.children.length];
    if (first !== oldFirst || end !== oldEnd) this.recycle(first, end);
    for (const [position, item] of this.children.entries()) {
      const slot = first + position;
      const at = origin + slot * pitch;
      if (refill || slot < oldFirst || slot >= oldEnd) {
        if (item instanceof TextItem) item.set(vertical ? { width, height: size } : { width: size, height });
        item.set({ x: 0, y: 0 });
        this.source.fill(item, wrap(slot, count));
      }
      item.set(vertical ? { y: at } : { x: at });
    }
  }

  /** A field that went on being typed into after its widget was reused would change another item. */
  private leaveFieldOutside(first: number, end: number): void {
    const focus = this.stage?.focus;
    const slot = focus?.current && isField(focus.current) ? this.slotOf(focus.current) : undefined;
    if (slot !== undefined && (slot < first || slot >= end)) focus?.moveTo(undefined);
  }

  /** Keeps the widgets of the slots that stay, and moves the others to the new slots. */
  private recycle(first: number, end: number): void {
    const spare = this.children.filter((_, position) => this.first + position < first || this.first + position >= end);
    const items = Array.from(
      { length: end - first },
      (_, position) => this.widgetAt(first + position) ?? spare.pop() ?? this.source.create(),
    );
    for (const item of spare) this.remove(item);
    this.first = first;
    for (const [position, item] of items.entries()) if (this.children[position] !== item) this.insert(position, item);
  }
}
