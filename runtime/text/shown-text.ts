import type { TextSource } from './definitions';
import type { SizeLimits } from './fit';
import type { TextBox } from './layout';

/** One text that a widget can show, and the room that it has there. */
export type ShownText = TextSource & {
  readonly box: TextBox;
  /** The place of the box in the widget. */
  readonly x?: number;
  readonly y?: number;
  /** The values of the wildcards that the widget fills in by itself. */
  readonly ranges?: Readonly<Record<string, { readonly min: number; readonly max: number }>>;
  /** The box was made to measure for these very wildcards, as for a label of an axis, so no others are tried. */
  readonly exact?: boolean;
  /** It lies in a margin of the widget: the property that says how wide that is, and the width that it needs. */
  readonly margin?: { readonly property: string; readonly size: number; readonly needed: number };
  /** The box is not tied to the bounds of the widget, as with the rows of a list or a popup. */
  readonly scrolls?: boolean;
  /** The widget and its box take the size of the text, up to these limits. */
  readonly grows?: SizeLimits;
};

/** How `check` learns of a widget's texts without knowing the widget. */
export interface ShowsTexts {
  /** Every text of every state, in the current language. */
  shownTexts(): Iterable<ShownText>;
}
