import type { Widget } from '../../core/widget';
import type { ShownText } from '../../text/shown-text';
import { Adjustment } from '../shared/adjustment';
import { clamp } from '../shared/numbers';
import { isOutward } from '../shared/outward';
import { choiceAt, choicesToCheck, textsOfRows } from '../shared/row';
import { ChoosingList, type ListShape } from './choosing-list';
import { ItemLink } from './item-link';
import type { ScrollbarLook } from './scroll-hint';
import {
  alphaOfItems,
  isItemWidget,
  motionOf,
  templatedDefaults,
  type TemplatedEvents,
  type TemplatedProps,
} from './templated';
import { TextItem } from './text-item';

export interface ScrollListProps extends TemplatedProps, ScrollbarLook {
  position: number;
  snap: boolean;
  paddingBefore: number;
  paddingAfter: number;
}

export interface ScrollListEvents extends TemplatedEvents {
  scroll: number;
}

/** A list of any length, which makes only the items that are in view and reuses them. */
export class ScrollList extends ChoosingList<ScrollListProps, ScrollListEvents> {
  /** @internal */
  static get defaults(): ScrollListProps {
    return {
      ...templatedDefaults(-1),
      position: 0,
      snap: false,
      paddingBefore: 0,
      paddingAfter: 0,
      scrollbars: 'whileScrolling',
      scrollbarColor: 'muted',
      scrollbarWidth: 4,
    };
  }

  private readonly link = new ItemLink({
    items: () => this.props.items,
    edited: (items) => {
      this.set({ items });
      this.emit('itemsChange', items as readonly never[]);
    },
  });

  private readonly adjustment = new Adjustment(this, 'position', (position) =>
    this.selection.hadItems ? clamp(position, this.scroller.min, this.scroller.max) : position,
  );
  private isHoldingView = false;

  constructor(props: Partial<ScrollListProps> = {}) {
    super(ScrollList.defaults, props);
  }

  /** The widgets that show an item now: none if it is out of view, and several if a short circular list repeats it. */
  itemWidgets(index: number): Widget[] {
    return this.strip.widgetsOf(index, this.shape().count);
  }

  /** Fills the items in view again. */
  refresh(): void {
    this.placeItems(true);
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { itemTemplate, width, height } = this.props;
    const { vertical, size } = this.shape();
    return itemTemplate
      ? []
      : textsOfRows(
          this,
          choicesToCheck(this.props),
          vertical ? { width, height: size } : { width: size, height, centered: true },
        );
  }

  /** @internal */
  protected override changed(changes: Partial<ScrollListProps>): void {
    if (this.isHoldingView) return;
    if ('itemTemplate' in changes) this.strip.clear();
    this.strip.set({ alpha: alphaOfItems(this.props) });
    super.changed(changes);
    this.adjustment.request(!isOutward(changes, 'position'));
    if (!('position' in changes) || this.props.position === this.scroller.inRange) return;
    this.scroller.place(this.props.position);
    this.placeItems(false);
  }

  /** @internal */
  protected shape(): ListShape {
    const {
      items,
      itemCount,
      snap,
      paddingBefore: before,
      paddingAfter: after,
      scrollbars,
      scrollbarColor,
      scrollbarWidth,
    } = this.props;
    return Object.assign(motionOf(this.props, items?.length ?? itemCount, snap), {
      inset: 0,
      before,
      after,
      scrollbars,
      scrollbarColor,
      scrollbarWidth,
    });
  }

  /** @internal */
  protected createItem(): Widget {
    return this.props.itemTemplate?.() ?? new TextItem();
  }

  /** @internal */
  protected fillItem(item: Widget, index: number): void {
    const { items, selected, enabled, orientation } = this.props;
    const fill = index === selected ? 'accent' : undefined;
    this.link.connect(item, index, () => {
      if (isItemWidget(item)) item.showItem(items?.[index], index, index === selected);
      else if (item instanceof TextItem)
        item.show({
          content: choiceAt(this.props, index),
          textColor: 'text',
          fill,
          radius: 6,
          centered: orientation === 'horizontal',
          enabled,
        });
      this.emit('itemShown', index);
    });
  }

  /** @internal */
  protected override isEditingItem(): boolean {
    return this.link.isWriting;
  }

  /** @internal */
  protected override heldView(position: number): void {
    this.isHoldingView = true;
    this.adjustment.move(position);
    this.isHoldingView = false;
  }

  /** @internal */
  protected override restingPosition(): number {
    return this.props.position;
  }

  /** @internal */
  protected override moved(): void {
    super.moved();
    const position = this.scroller.inRange;
    if (position === this.props.position) return;
    this.set({ position });
    this.emit('scroll', position);
  }

  /** @internal */
  protected override settled(): void {
    super.settled();
    this.emit('settle', undefined);
  }
}
