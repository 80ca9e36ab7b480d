import type { TextId, Texts } from '../core/project-types';
import { Widget, type WidgetProps } from '../core/widget';
import type { Point } from '../graphics/rect';
import type { TextSource, WildcardValues } from '../text/definitions';
import type { TextBox, TextLayout } from '../text/layout';
import type { ShownText } from '../text/shown-text';
import { isOutward } from './shared/outward';

export interface LabelledProps<Id extends TextId> extends WidgetProps {
  wildcards?: Partial<Texts[Id]>;
}

/** A widget that shows one text. `Id` is the text that it was designed with, and types its wildcards. */
export abstract class LabelledWidget<
  Id extends TextId,
  Props extends LabelledProps<Id>,
  Events extends object = object,
> extends Widget<Props, Events> {
  private cachedLayout: TextLayout | undefined;

  /** Sets some wildcards, and keeps the others. */
  setWildcards(values: Partial<Texts[Id]>): void {
    const before: WildcardValues = this.$stated.wildcards ?? {};
    if (Object.entries(values).every(([name, value]) => before[name] === value)) return;
    this.set({ wildcards: { ...before, ...values } } as Partial<Props>);
  }

  /** @internal The text as it is drawn now; undefined if there is none. */
  get layout(): TextLayout | undefined {
    if (this.cachedLayout) return this.cachedLayout;
    const source = this.textSource();
    return (this.cachedLayout = source && this.stage?.resources.texts.layout(source, this.textBox()));
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const source = this.textSource();
    return source ? [{ ...source, ...this.textOrigin(), box: this.textBox() }] : [];
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    if (!isOutward(changes, 'color')) this.cachedLayout = undefined;
  }

  /** @internal */
  protected textSource(): TextSource | undefined {
    const text = this.textId();
    return text === undefined ? undefined : { text, wildcards: this.props.wildcards };
  }

  /** @internal The place of the text's box in the widget. */
  protected textOrigin(): Point {
    return { x: 0, y: 0 };
  }

  /** @internal */
  protected abstract textId(): TextId | undefined;

  /** @internal */
  protected abstract textBox(): TextBox;
}
