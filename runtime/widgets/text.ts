import type { Color, TextId } from '../core/project-types';
import { WIDGET_DEFAULTS } from '../core/widget';
import type { Canvas } from '../graphics/canvas';
import type { Alignment, TextSource } from '../text/definitions';
import { fitBox, type SizeLimits } from '../text/fit';
import { drawText, type TextBox } from '../text/layout';
import type { ShownText } from '../text/shown-text';
import { type LabelledProps, LabelledWidget } from './labelled-widget';
import { clamp } from './shared/numbers';
import { isOutward } from './shared/outward';

export interface TextProps<Id extends TextId = TextId> extends LabelledProps<Id> {
  text?: TextId;
  color: Color;
  alignment?: Alignment;
  verticalAlignment: 'top' | 'middle' | 'bottom';
  wrap: 'none' | 'word' | 'character';
  ellipsis: 'none' | 'character' | 'word';
  mayTruncate: boolean;
  shrinkTo?: number;
  lineSpacing: number;
  indentation: number;
  rotation: 0 | 90 | 180 | 270;
  vertical: boolean;
  autoSize: 'none' | 'width' | 'height' | 'both';
  maxWidth?: number;
  maxHeight?: number;
}

const UNLIMITED = 32767;

/** A text in the current language, with its wildcards filled in. */
export class Text<Id extends TextId = TextId> extends LabelledWidget<Id, TextProps<Id>> {
  /** @internal */
  static get defaults(): TextProps {
    return {
      ...WIDGET_DEFAULTS,
      color: 'text',
      verticalAlignment: 'top',
      wrap: 'none',
      ellipsis: 'none',
      mayTruncate: false,
      lineSpacing: 0,
      indentation: 0,
      rotation: 0,
      vertical: false,
      autoSize: 'none',
    };
  }

  constructor(props: Partial<TextProps<Id>> = {}) {
    super(Text.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { layout } = this;
    if (layout) drawText(canvas, layout, 0, 0, this.resolveColor(this.props.color));
  }

  /** @internal */
  override shownTexts(): Iterable<ShownText> {
    return Array.from(super.shownTexts(), (shown) => ({ ...shown, grows: this.sizeLimits() }));
  }

  /** @internal */
  protected override changed(changes: Partial<TextProps<Id>>): void {
    super.changed(changes);
    const limits = isOutward(changes, 'color') ? undefined : this.sizeLimits();
    const source = limits && this.textSource();
    const text = source && this.stage?.resources.texts.styled(source);
    if (!limits || !text) return;
    const { width, height } = fitBox(text, this.textBox(), limits);
    // A size that `set` has to round would never compare as unchanged, and so come back here without end.
    this.set({ width: clamp(Math.ceil(width), 0, UNLIMITED), height: clamp(Math.ceil(height), 0, UNLIMITED) });
  }

  /** @internal */
  protected override textSource(): TextSource | undefined {
    const { text, wildcards, alignment } = this.props;
    return text === undefined ? undefined : { text, wildcards, alignment };
  }

  /** @internal */
  protected textId(): TextId | undefined {
    return this.props.text;
  }

  /** @internal */
  protected textBox(): TextBox {
    const { props } = this;
    // Unless told what to do at its greatest width, a text wraps if it can grow taller, and else ends in an ellipsis.
    if (props.wrap !== 'none' || props.ellipsis !== 'none' || props.shrinkTo !== undefined) return props;
    if (props.maxWidth === undefined || props.rotation % 180 !== 0 || props.vertical) return props;
    if (props.autoSize === 'both') return { ...props, wrap: 'word' };
    return props.autoSize === 'width' ? { ...props, ellipsis: 'character' } : props;
  }

  private sizeLimits(): SizeLimits | undefined {
    const { autoSize, maxWidth = UNLIMITED, maxHeight = UNLIMITED } = this.props;
    if (autoSize === 'none') return undefined;
    return {
      width: autoSize === 'height' ? undefined : maxWidth,
      height: autoSize === 'width' ? undefined : maxHeight,
    };
  }
}
