import type { Widget } from '../../core/widget';

// Fields and keyboards know each other only by these, so that an app with one need not carry the other.

export interface TypingField extends Widget {
  /** What the field shows now. */
  readonly shownText: string;
  /** The layout that suits it better than letters do. */
  readonly padLayout: 'number' | 'hex' | undefined;
  /** Takes the name of a key, or a text to insert. */
  typeKey(key: string, isText: boolean): void;
  findKeyboard(): ScreenKeyboard | undefined;
}

export interface ScreenKeyboard extends Widget {
  /** Whether it is shown and enabled. */
  readonly isUsable: boolean;
  /** Types into this field from now on, and takes the focus if asked to. */
  serve(field: TypingField, takesFocus: boolean): void;
  /** The field is no longer being edited. Unless it was interrupted, it gets the focus back from the keys. */
  leave(field: TypingField, wasInterrupted?: boolean): void;
  /** What the field shows has changed. */
  echo(): void;
}

export const isField = (widget: Widget): widget is TypingField => 'typeKey' in widget;

export const isKeyboard = (widget: Widget): widget is ScreenKeyboard => 'serve' in widget;

export const holdsField = (widget: Widget): boolean =>
  widget.props.visible && (isField(widget) || widget.children.some(holdsField));

/** The first widget that fits: inside the parent of `from`, or else inside the next one out, and so on. */
export function nearest<Found extends Widget>(
  from: Widget,
  fits: (widget: Widget) => widget is Found,
): Found | undefined {
  const search = (widget: Widget): Found | undefined => {
    if (fits(widget)) return widget;
    // What a hidden widget holds cannot be shown.
    for (const child of widget === from || !widget.props.visible ? [] : widget.children) {
      const found = search(child);
      if (found) return found;
    }
    return undefined;
  };
  return from.parent && (search(from.parent) ?? nearest(from.parent, fits));
}
