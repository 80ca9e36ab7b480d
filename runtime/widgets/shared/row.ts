import type { Color, IconId, TextId } from '../../core/project-types';
import type { Widget } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Argb } from '../../graphics/color';
import type { TextSource } from '../../text/definitions';
import { drawIcon } from '../../text/glyphs';
import { drawText, type TextBox } from '../../text/layout';
import type { ShownText } from '../../text/shown-text';
import { type FrameProps, ICON_GAP } from './look';

/** A row of a list that is a translated text. */
export interface ListOption {
  label?: TextId;
  icon?: IconId;
  enabled?: boolean;
}

/** What a row shows: an option, or a string as it is. */
export interface RowContent extends ListOption {
  literal?: string;
  typography?: string;
}

export interface RowLook extends FrameProps {
  rowHeight: number;
  textColor: Color;
}

/** The room of a row, and how its content stands in it. */
export interface RowBox {
  readonly width: number;
  readonly height: number;
  /** Kept free at the end, for a mark. */
  readonly reserved?: number;
  readonly centered?: boolean;
}

const ROW_PADDING = 12;

export function rowLookDefaults(): RowLook {
  return { color: 'surface', radius: 8, borderWidth: 1, borderColor: 'outline', rowHeight: 40, textColor: 'text' };
}

const iconSizeIn = ({ height }: RowBox): number => Math.round(height * 0.55);

const paddingIn = ({ height, centered }: RowBox): number => (centered ? 0 : Math.min(ROW_PADDING, height >> 1));

function placeText(
  widget: Widget,
  { label, literal, typography, icon }: RowContent,
  row: RowBox,
): { source: TextSource; x: number; box: TextBox } | undefined {
  const source = label !== undefined ? { text: label } : literal === undefined ? undefined : { literal, typography };
  const padding = paddingIn(row);
  const before = padding + (icon === undefined ? 0 : iconSizeIn(row) + ICON_GAP);
  const after = row.reserved ?? padding;
  const box: TextBox = {
    width: row.width - before - after,
    height: row.height,
    alignment: row.centered ? 'center' : widget.mirrored ? 'right' : 'left',
    verticalAlignment: 'middle',
    ellipsis: 'character',
    mayTruncate: label === undefined,
  };
  return source && { source, x: widget.mirrored ? after : before, box };
}

/** Draws the icon and the text of a row that lies at the origin. */
export function drawRow(widget: Widget, canvas: Canvas, content: RowContent, row: RowBox, ink: Argb): void {
  const resources = widget.stage?.resources;
  const text = placeText(widget, content, row);
  const layout = text && resources?.texts.layout(text.source, text.box);
  if (layout) drawText(canvas, layout, text.x, 0, ink);
  const glyph = content.icon === undefined ? undefined : resources?.icon(content.icon, widget.mirrored);
  if (!glyph) return;
  const size = iconSizeIn(row);
  const start = row.centered && !text ? (row.width - size) >> 1 : paddingIn(row);
  drawIcon(canvas, glyph, widget.mirrored ? row.width - start - size : start, (row.height - size) >> 1, size, ink);
}

export function textsOfRows(widget: Widget, contents: readonly RowContent[], row: RowBox): ShownText[] {
  return contents.flatMap((content) => {
    const text = placeText(widget, content, row);
    return text ? { ...text.source, box: text.box, scrolls: true } : [];
  });
}

/** The options and the strings of a list, as one sequence. */
export interface Choices {
  options?: readonly ListOption[];
  items?: readonly unknown[];
  typography?: string;
}

export const countOf = ({ options, items }: Choices): number => (options?.length ?? 0) + (items?.length ?? 0);

export function choiceAt({ options = [], items, typography }: Choices, index: number): RowContent | undefined {
  const item = items?.[index - options.length];
  // Of an item with fields, the first is shown.
  const shown: unknown = typeof item === 'object' && item ? Object.values(item)[0] : item;
  const isScalar = typeof shown === 'string' || typeof shown === 'number' || typeof shown === 'boolean';
  return options[index] ?? (isScalar ? { literal: String(shown), typography } : undefined);
}

// Items come from data and may be countless; the first few stand for them.
const CHECKED_ITEMS = 100;

export function choicesToCheck(choices: Choices): RowContent[] {
  const length = Math.min(countOf(choices), (choices.options?.length ?? 0) + CHECKED_ITEMS);
  return Array.from({ length }, (_, index) => choiceAt(choices, index) ?? {});
}
