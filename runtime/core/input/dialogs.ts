import { ParentWidget } from '../parent-widget';
import type { Widget } from '../widget';
import { lineageOf } from './hit-test';

/** A widget that was moved behind a dialog, and the index to which it returns. */
interface Lowered {
  readonly parent: ParentWidget;
  readonly child: Widget;
  readonly index: number;
}

function collectOpen(widget: Widget, found: Widget[]): void {
  if (!widget.props.visible) return;
  if (widget.trapsFocus?.() && !widget.$servesOthers) found.push(widget);
  for (const child of widget.children) collectOpen(child, found);
}

function holdsFloating(widget: Widget, dialog: Widget): boolean {
  if (!widget.props.visible) return false;
  return widget.$yieldsTo?.(dialog) ?? widget.children.some((child) => holdsFloating(child, dialog));
}

const isParent = (widget: Widget | undefined): widget is ParentWidget => widget instanceof ParentWidget;

/** Finds the dialogs and popups that are open, and keeps what floats from covering a dialog. */
export class Dialogs {
  /** Something was shown, hidden, added or removed since `uncover` last looked. */
  isStale = true;
  private uncovered: Widget | undefined;
  private readonly lowered: Lowered[] = [];

  /** `roots` gives the trees that take input, from back to front. */
  constructor(private readonly roots: () => readonly Widget[]) {}

  /** The dialogs and the popups, from back to front. */
  open(): Widget[] {
    const found: Widget[] = [];
    for (const root of this.roots()) collectOpen(root, found);
    return found;
  }

  /** Whether a dialog is open, and the widget is neither part of it nor in a tree in front of it. */
  shutsOut(widget: Widget): boolean {
    const dialog = this.front();
    if (!dialog || widget.isWithin(dialog)) return false;
    const depthOf = (each: Widget) => this.roots().findIndex((root) => each.isWithin(root));
    return depthOf(widget) <= depthOf(dialog);
  }

  /** Moves what floats in front of the frontmost dialog behind it, and back once that has closed. */
  uncover(): void {
    if (!this.isStale) return;
    this.isStale = false;
    const dialog = this.front();
    // What opens later in front of a dialog was opened from inside it, unless that only shows a message.
    if (dialog === this.uncovered && !dialog?.$isMessage) return;
    if (dialog !== this.uncovered) this.restore();
    this.uncovered = dialog;
    if (dialog) for (const branch of lineageOf(dialog)) this.lowerSiblings(branch, dialog);
  }

  private front(): Widget | undefined {
    return this.open().findLast((each) => each.$yieldsTo === undefined);
  }

  private lowerSiblings(branch: Widget, dialog: Widget): void {
    const { parent } = branch;
    if (!isParent(parent) || parent.$keepsOrder) return;
    for (const child of parent.children.slice(parent.children.indexOf(branch) + 1)) {
      if (!holdsFloating(child, dialog)) continue;
      this.lowered.push({ parent, child, index: parent.children.indexOf(child) });
      parent.insert(parent.children.indexOf(branch), child);
    }
  }

  private restore(): void {
    for (const { parent, child, index } of this.lowered.splice(0).reverse())
      if (child.parent === parent) parent.insert(index, child);
  }
}
