import type { Color } from '../../core/project-types';
import type { PointerInput, Widget, WidgetProps } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { alphaOf, BLACK } from '../../graphics/color';
import { PixelPainter } from '../../graphics/painter';
import { type Rect, setRect } from '../../graphics/rect';
import { isBlackAndWhite } from '../shared/look';
import { SheetWidget } from './part';
import type { CloseEvents } from './window';

export interface ShadeProps extends WidgetProps {
  shadeColor: Color;
  dismissible: boolean;
}

/** Keeps touches and the focus from all that lies behind it. */
export abstract class Shade<Props extends ShadeProps, Events extends CloseEvents> extends SheetWidget<Props, Events> {
  /** @internal */
  override pointer({ type, inside }: PointerInput): void {
    if (type === 'release' && inside && this.props.dismissible) this.dismiss();
  }

  /** @internal No drag gets through to a container or a swipe around the shade. */
  override wantsDrag(): boolean {
    return true;
  }

  /** @internal */
  override trapsFocus(): boolean {
    return true;
  }

  /** @internal */
  override key(key: string): boolean {
    if (key !== 'Escape' || this.stage?.focus.editing) return false;
    if (this.isEscapable()) this.dismiss();
    return true;
  }

  /** @internal */
  override revealChild(_descendant: Widget, animated: boolean): void {
    if (!animated) this.set({ visible: true } as Partial<Props>);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const color = this.resolveColor(this.props.shadeColor);
    const isPattern = isBlackAndWhite(canvas) && alphaOf(color) > 0 && alphaOf(color) < 255;
    const paint = isPattern ? new PixelPainter((x, y) => ((x + y) % 2 === 0 ? (color | BLACK) >>> 0 : 0)) : color;
    canvas.fillRect(0, 0, this.props.width, this.props.height, paint);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    setRect(out, 0, 0, this.props.width, this.props.height);
    return alphaOf(this.resolveColor(this.props.shadeColor)) === 255;
  }

  /** @internal */
  protected abstract isEscapable(): boolean;

  /** @internal */
  protected dismiss(): void {
    this.close();
  }

  /** @internal */
  protected close(): void {
    this.set({ visible: false } as Partial<Props>);
    this.emit('close', false);
  }
}
