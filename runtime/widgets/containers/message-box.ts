import type { ParentWidget } from '../../core/parent-widget';
import type { Color, TextId, Texts } from '../../core/project-types';
import { type Stage, WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { ShownText } from '../../text/shown-text';
import { Button } from '../inputs/button';
import { type FrameProps, inkOn } from '../shared/look';
import { drawMark } from '../shared/marks';
import { Text } from '../text';
import { ScrollView } from './scroll-view';
import { Shade, type ShadeProps } from './shade';
import { type CloseEvents, Window } from './window';

export interface MessageBoxProps<Id extends TextId = TextId> extends ShadeProps, FrameProps {
  title?: TextId;
  message?: TextId;
  wildcards?: Partial<Texts[Id]>;
  confirmLabel?: TextId;
  cancelLabel?: TextId;
  confirmColor: Color;
  windowWidth: number;
}

export interface MessageBoxEvents extends CloseEvents {
  confirm: undefined;
  cancel: undefined;
}

/** The height of screen for which the measures below are meant; on a lower one they shrink. */
const ROOMY = 240;
const PADDING = 16;
const BAR_HEIGHT = 44;

/** Tells or asks something in a modal window that is as high as its message needs. */
export class MessageBox<Id extends TextId = TextId> extends Shade<MessageBoxProps<Id>, MessageBoxEvents> {
  /** @internal */
  static get defaults(): MessageBoxProps {
    return {
      ...WIDGET_DEFAULTS,
      confirmColor: 'accent',
      color: 'surface',
      radius: 12,
      borderWidth: 1,
      borderColor: 'outline',
      windowWidth: 300,
      shadeColor: '#00000080',
      dismissible: false,
    };
  }

  /** @internal */
  override readonly $isMessage = true;
  private readonly window = new Window();
  /** @internal */
  readonly content: ParentWidget = this.window.content;
  private readonly view = new ScrollView({ scrollbars: 'always' });
  private readonly text = new Text<Id>({ wrap: 'word', autoSize: 'height' });
  private readonly cancelButton = new Button({ color: 'transparent', borderWidth: 1 });
  private readonly confirmButton = new Button();

  constructor(props: Partial<MessageBoxProps<Id>> = {}) {
    super(MessageBox.defaults, props);
    this.addParts(this.window);
    this.view.add(this.text);
    this.window.add(this.cancelButton, this.confirmButton, this.view);
    this.cancelButton.on('click', () => this.dismiss());
    this.confirmButton.on('click', () => {
      this.close();
      this.emit('confirm', undefined);
    });
  }

  /** Sets some wildcards of the message, and keeps the others. */
  setWildcards(values: Partial<Texts[Id]>): void {
    this.set({ wildcards: { ...this.$stated.wildcards, ...values } });
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const parts = [this.window, this.text, this.cancelButton, this.confirmButton];
    return parts.flatMap((part) => Array.from(part.shownTexts(), (shown) => ({ ...shown, scrolls: true })));
  }

  /** @internal */
  override drawOver(canvas: Canvas): void {
    const { confirmLabel, confirmColor } = this.props;
    if (confirmLabel !== undefined) return;
    const { width, height } = this.confirmButton.props;
    const { x, y } = this.fromScreen(this.confirmButton.toScreen({ x: width / 2, y: height / 2 }));
    drawMark(canvas, 'tick', x, y, Math.min(height, 24), inkOn(this, confirmColor));
  }

  /** @internal The height of the message is known only once the text is on the screen too. */
  override attach(stage: Stage | undefined): void {
    super.attach(stage);
    this.changed();
  }

  /** @internal */
  protected override changed(): void {
    const {
      title,
      message,
      wildcards,
      confirmLabel,
      cancelLabel,
      confirmColor,
      color,
      radius,
      borderWidth,
      borderColor,
    } = this.props;
    const scale = Math.min(this.props.height / ROOMY, 1);
    const padding = Math.round(PADDING * scale);
    const bar = Math.max(Math.round(BAR_HEIGHT * scale), BAR_HEIGHT / 3);
    const width = Math.min(this.props.windowWidth, this.props.width - padding);
    const inner = width - 2 * padding;
    this.text.set({ text: message, wildcards, x: padding, width: inner });
    const around = (title === undefined ? 0 : bar) + bar + 3 * padding;
    const shown = Math.max(Math.min(this.text.props.height, this.props.height - padding - around), 0);
    const height = around + shown;
    const x = (this.props.width - width) >> 1;
    const y = (this.props.height - height) >> 1;
    this.window.set({
      x,
      y,
      width,
      height,
      title,
      titleBarHeight: bar,
      color,
      radius: Math.min(radius, padding + 2),
      borderWidth,
      borderColor,
    });
    this.view.set({ y: padding, width, height: shown });
    const buttons = {
      y: shown + 2 * padding,
      width: cancelLabel === undefined ? inner : (inner - padding) >> 1,
      height: bar,
    };
    this.cancelButton.set({ ...buttons, x: padding, label: cancelLabel, visible: cancelLabel !== undefined });
    this.confirmButton.set({
      ...buttons,
      x: width - padding - buttons.width,
      label: confirmLabel,
      color: confirmColor,
    });
  }

  /** @internal */
  protected isEscapable(): boolean {
    return this.props.dismissible || this.props.cancelLabel !== undefined;
  }

  /** @internal */
  protected override dismiss(): void {
    this.close();
    this.emit('cancel', undefined);
  }
}
