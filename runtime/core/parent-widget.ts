import { Widget, type WidgetProps } from './widget';

const MANY_CHILDREN = 16;

/** A widget that holds others, and clips them to itself. */
export abstract class ParentWidget<
  Props extends WidgetProps = WidgetProps,
  Events extends object = object,
> extends Widget<Props, Events> {
  /** @internal True where the order of the children says which is which, as for pages and the rows of a list. */
  declare readonly $keepsOrder?: boolean;
  readonly #members: Widget[] = [];
  #rows: Int32Array | undefined;

  override get children(): readonly Widget[] {
    return this.#members;
  }

  /** Puts widgets in front of those already here, taking them from any other parent. */
  add(...widgets: Widget[]): void {
    for (const widget of widgets) this.insert(Infinity, widget);
  }

  /** Puts a widget at this index among the children, where 0 is at the back. */
  insert(index: number, widget: Widget): void {
    if (this.isWithin(widget)) throw new Error(`\`${widget.props.name}\` cannot be put inside itself`);
    if (widget.parent === this) this.#members.splice(this.#members.indexOf(widget), 1);
    else if (widget.parent instanceof ParentWidget) widget.parent.remove(widget);
    this.#members.splice(index, 0, widget);
    this.#rows = undefined;
    widget.setParent(this);
    const isNew = this.stage !== widget.stage;
    if (isNew) widget.attach(this.stage);
    widget.invalidate();
    this.childChanged?.(widget, {});
    if (isNew) this.stage?.input.noteShown();
  }

  /** Takes a child off the screen, which ends its input, timers and animations. It can be added again. */
  remove(widget: Widget): void {
    if (widget.parent === this) this.stage?.input.noteHidden(widget);
    // A handler of the cancelled input may have removed it.
    if (widget.parent !== this) return;
    widget.invalidate();
    this.#members.splice(this.#members.indexOf(widget), 1);
    this.#rows = undefined;
    widget.setParent(undefined);
    widget.attach(undefined);
    this.childChanged?.(widget, {});
  }

  /** The first widget of this name inside, at any depth. It does not look into components. */
  find(name: string): Widget | undefined {
    const search = (parent: Widget): Widget | undefined => {
      for (const child of parent.children) {
        if (child.props.name === name) return child;
        const found = child.hasOwnNames ? undefined : search(child);
        if (found) return found;
      }
      return undefined;
    };
    return search(this);
  }

  /** @internal */
  override childRows(): Int32Array | undefined {
    const members = this.#members;
    if (members.length < MANY_CHILDREN || this.children !== members) return undefined;
    if (this.#rows) return this.#rows;
    const rows = new Int32Array(members.length * 2);
    members.forEach(({ props: { y, height } }, index) => {
      rows[index * 2] = Math.max(y, -0x80000000);
      rows[index * 2 + 1] = Math.min(y + height, 0x7fffffff);
    });
    return (this.#rows = rows);
  }

  /** @internal */
  override forgetChildRows(): void {
    this.#rows = undefined;
  }

  /** @internal */
  override lookUpInside(name: string): Widget | undefined {
    return this.hasOwnNames || !this.parent ? this.find(name) : super.lookUpInside(name);
  }
}
