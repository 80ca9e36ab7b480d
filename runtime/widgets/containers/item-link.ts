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
  /** True while the owner is told of an edit. */
  isWriting = false;
  /** What each instance shows; nothing while it is being filled, since that is no change of its own. */
  private readonly shown = new WeakMap<Widget, { index: number; item: ListItem | undefined } | undefined>();

  constructor(private readonly owner: ItemOwner) {}

  /** Has `fill` make a widget show the item at `index`. */
  connect(widget: Widget, index: number, fill: () => void): void {
    if (widget instanceof Component && !this.shown.has(widget)) {
      const properties = widget.properties as Store<Fields>;
      for (const name of properties.twoWayNames()) properties.watch(name, () => this.writeBack(widget, properties));
    }
    this.shown.set(widget, undefined);
    fill();
    this.shown.set(widget, { index, item: this.owner.items()?.[index] });
  }

  /** Takes all fields at once, since the new list fills the instance again, and would undo any that was left out. */
  private writeBack(widget: Widget, properties: Store<Fields>): void {
    const items = this.owner.items();
    const { index = -1, item } = this.shown.get(widget) ?? {};
    // The list may have changed, and this instance not have been filled again yet.
    if (!items || item === undefined || items[index] !== item) return;
    const fields: Fields = typeof item === 'object' ? item : { value: item };
    const changed = properties
      .twoWayNames()
      .filter((name) => Object.hasOwn(fields, name) && fields[name] !== properties.get(name));
    if (changed.length === 0) return;
    const edited = { ...fields, ...Object.fromEntries(changed.map((name) => [name, properties.get(name)])) };
    this.isWriting = true;
    this.owner.edited(items.with(index, typeof item === 'object' ? edited : (edited.value ?? item)));
    this.isWriting = false;
  }
}
