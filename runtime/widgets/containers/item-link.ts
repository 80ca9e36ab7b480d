import { Component } from '../../core/component';
import type { ListItem } from '../../core/project-types';
import type { Store } from '../../core/store';
import type { Widget } from '../../core/widget';

type Fields = Exclude<ListItem, string | number | boolean>;

export interface ItemOwner {
  items(): readonly ListItem[] | undefined;
  /** An instance has changed its item, and this is the list with that. */
  edited(items: readonly ListItem[]): void;
}

/** Carries a change of an instance's two-way properties back to the item that it shows. */
export class ItemLink {
  /** The index in `items` for each instance; -1 while it is being filled, since that is no change of its own. */
  private readonly indices = new WeakMap<Widget, number>();

  constructor(private readonly owner: ItemOwner) {}

  /** Has `fill` make a widget show the item at `index`. */
  connect(widget: Widget, index: number, fill: () => void): void {
    if (widget instanceof Component && !this.indices.has(widget)) {
      const properties = widget.properties as Store<Fields>;
      for (const name of properties.twoWayNames()) properties.watch(name, () => this.writeBack(widget, properties));
    }
    this.indices.set(widget, -1);
    fill();
    this.indices.set(widget, index);
  }

  /** Takes all fields at once, since the new list fills the instance again, and would undo any that was left out. */
  private writeBack(widget: Widget, properties: Store<Fields>): void {
    const [items, index = -1] = [this.owner.items(), this.indices.get(widget)];
    const item = items?.[index];
    if (!items || item === undefined) return;
    const fields: Fields = typeof item === 'object' ? item : { value: item };
    const changed = properties
      .twoWayNames()
      .filter((name) => Object.hasOwn(fields, name) && fields[name] !== properties.get(name));
    if (changed.length === 0) return;
    const edited = { ...fields, ...Object.fromEntries(changed.map((name) => [name, properties.get(name)])) };
    this.owner.edited(items.with(index, typeof item === 'object' ? edited : (edited.value ?? item)));
  }
}
