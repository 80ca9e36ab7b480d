import type { Color } from '../../core/project-types';
import { WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Rect } from '../../graphics/rect';
import { drawFrame, solidPartOfFrame } from '../../graphics/rounded-rect';
import type { ShownText } from '../../text/shown-text';
import { ChoosingList, type ChoosingEvents, type ListShape } from '../containers/choosing-list';
import { TextItem } from '../containers/text-item';
import { dim } from '../shared/look';
import {
  choiceAt,
  type Choices,
  choicesToCheck,
  countOf,
  type RowLook,
  rowLookDefaults,
  textsOfRows,
} from '../shared/row';

export interface ListBoxProps extends WidgetProps, RowLook, Choices {
  selected: number;
  items?: readonly string[];
  selectedColor: Color;
  enabled: boolean;
}

/** Around the rows, inside the border. */
export const LIST_PADDING = 4;

export function listBoxDefaults(): ListBoxProps {
  return { ...WIDGET_DEFAULTS, ...rowLookDefaults(), selected: -1, selectedColor: 'accent', enabled: true };
}

/** A scrolling list of texts, of which one is selected. */
export class ListBox extends ChoosingList<ListBoxProps, ChoosingEvents> {
  /** @internal */
  static get defaults(): ListBoxProps {
    return listBoxDefaults();
  }

  constructor(props: Partial<ListBoxProps> = {}) {
    super(ListBox.defaults, props);
    this.changed(props);
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { width, rowHeight, borderWidth } = this.props;
    return textsOfRows(this, choicesToCheck(this.props), {
      width: width - 2 * (borderWidth + LIST_PADDING),
      height: rowHeight,
    });
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    if (!this.props.enabled) dim(canvas);
    drawFrame(canvas, this.props, this.resolveColor(this.props.color), this.resolveColor(this.props.borderColor));
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { enabled, color, borderColor } = this.props;
    return enabled && solidPartOfFrame(out, this.props, this.resolveColor(color), this.resolveColor(borderColor));
  }

  /** @internal */
  protected shape(): ListShape {
    const { rowHeight, borderWidth } = this.props;
    return {
      count: countOf(this.props),
      size: rowHeight,
      gap: 0,
      vertical: true,
      circular: false,
      inset: borderWidth + LIST_PADDING,
      before: 0,
      after: 0,
      snap: false,
      easing: 'cubicOut',
      dragSpeed: 1,
      flickSpeed: 1,
      overscroll: 32,
      scrollbars: 'always',
      scrollbarColor: 'muted',
      scrollbarWidth: 2,
    };
  }

  /** @internal */
  protected createItem(): TextItem {
    return new TextItem();
  }

  /** @internal */
  protected fillItem(item: unknown, index: number): void {
    const { selected, textColor, selectedColor, radius, enabled } = this.props;
    const fill = index === selected ? selectedColor : undefined;
    if (item instanceof TextItem)
      item.show({ content: choiceAt(this.props, index), textColor, fill, radius: Math.max(radius - 3, 0), enabled });
  }

  /** @internal */
  protected override isDisabled(index: number): boolean {
    return this.props.options?.[index]?.enabled === false;
  }
}
