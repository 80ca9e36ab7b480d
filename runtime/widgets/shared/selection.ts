import type { ListItem } from '../../core/project-types';
import type { Widget, WidgetProps } from '../../core/widget';
import { Adjustment } from './adjustment';
import { type Items, ListChange } from './list-change';
import { clamp } from './numbers';
import type { ListOption } from './row';

interface Content {
  readonly selected: number;
  readonly options?: readonly ListOption[];
  readonly items?: readonly ListItem[];
  readonly itemCount?: number;
}

const CONTENT_PROPS = ['options', 'items', 'itemCount'];

function itemsOf({ options, items, itemCount = 0 }: Content): Items {
  if (options) return [...options.map(({ label, icon }) => label ?? icon ?? ''), ...(items ?? [])];
  return items ?? Math.max(Math.floor(itemCount), 0);
}

/** Watches the items of a widget, and keeps its prop `selected` on the same item, or on one that exists. */
export class Selection {
  /** True while `selected` is being moved to where its item has gone. */
  isMoving = false;
  /** A list that has not been filled yet must not wipe a selection or a position that was saved. */
  hadItems = false;
  private readonly adjustment: Adjustment;
  private items: Items = 0;
  private isChoosing = false;
  /** The app has set `selected` in this tick, and so knows better. */
  private wasJustSet = false;

  /** `mayBeNone`: where the item is missing, the widget shows no selection, and not the nearest item. */
  constructor(
    private readonly widget: Widget & { readonly props: WidgetProps & Content },
    private readonly mayBeNone: boolean,
  ) {
    this.adjustment = new Adjustment(widget, 'selected', (selected) => this.fit(selected));
  }

  /** Sets `selected` for the user. */
  choose(selected: number): void {
    this.isChoosing = true;
    try {
      this.widget.set({ selected } as Partial<WidgetProps>);
    } finally {
      this.isChoosing = this.wasJustSet = false;
    }
  }

  /** Call it from `changed`. Gives the change of the items, if any record has come, gone or moved on the screen. */
  update(changes: object, isEdit = false): ListChange | undefined {
    const { stage, props } = this.widget;
    const hasContent = CONTENT_PROPS.some((key) => key in changes);
    const isSet = 'selected' in changes && !this.isChoosing;
    if (isSet && stage) {
      this.wasJustSet = true;
      stage.afterChanges.add(this.forgetSet);
    }
    this.adjustment.request(hasContent || (isSet && !this.mayBeNone));
    if (!hasContent && Object.keys(changes).length > 0) return undefined;
    const before = this.items;
    this.items = itemsOf(props);
    if (!stage) return undefined;
    const change = new ListChange(before, this.items, isEdit || stage.input.isBeingHandled);
    this.hadItems ||= change.count > 0;
    if (change.keepsPlaces || change.countBefore === 0) return undefined;
    if (!this.wasJustSet) this.follow(change);
    return change;
  }

  private follow(change: ListChange): void {
    const { selected } = this.widget.props;
    const moved = selected >= 0 && selected < change.countBefore ? change.slotOf(Math.round(selected)) : undefined;
    if (moved === undefined) return;
    this.isMoving = true;
    try {
      this.adjustment.move(moved);
    } finally {
      this.isMoving = false;
    }
  }

  private fit(selected: number): number {
    const { items } = this;
    const count = typeof items === 'number' ? items : items.length;
    if (!this.hadItems) return selected;
    if (this.mayBeNone) return selected < count ? selected : -1;
    return clamp(selected, 0, count - 1);
  }

  private readonly forgetSet = (): void => {
    this.wasJustSet = false;
  };
}
