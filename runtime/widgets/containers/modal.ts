import type { ParentWidget } from '../../core/parent-widget';
import type { ShownText } from '../../text/shown-text';
import { Shade, type ShadeProps } from './shade';
import { type CloseEvents, Window, windowDefaults, type WindowLook } from './window';

export interface ModalProps extends ShadeProps, WindowLook {
  windowX?: number;
  windowY?: number;
  windowWidth: number;
  windowHeight: number;
}

/** A window on a shade that keeps input from all that lies behind. */
export class Modal extends Shade<ModalProps, CloseEvents> {
  /** @internal */
  static get defaults(): ModalProps {
    return { ...windowDefaults(), shadeColor: '#00000080', dismissible: false, windowWidth: 280, windowHeight: 180 };
  }

  private readonly window = new Window();
  /** @internal */
  readonly content: ParentWidget = this.window.content;

  constructor(props: Partial<ModalProps> = {}) {
    super(Modal.defaults, props);
    this.addParts(this.window);
    this.window.on('close', () => this.close());
    this.changed({ visible: true });
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    return Array.from(this.window.shownTexts(), (shown) => ({ ...shown, scrolls: true }));
  }

  /** @internal */
  protected override changed(changes: Partial<ModalProps>): void {
    const { title, titleBarHeight, titleBarColor, closable, movable, color, radius, borderWidth, borderColor, image } =
      this.props;
    const { width, height, windowX, windowY } = this.props;
    const windowWidth = Math.min(this.props.windowWidth, windowX === undefined ? width : Infinity);
    const windowHeight = Math.min(this.props.windowHeight, windowY === undefined ? height : Infinity);
    this.window.set({
      title,
      titleBarHeight,
      titleBarColor,
      closable,
      movable,
      color,
      radius,
      borderWidth,
      borderColor,
      image,
      clipCorners: this.props.clipCorners,
    });
    // A window that the user has moved stays there until it is opened again.
    if (!Object.keys(changes).some((key) => /^(window|width|height|visible)/.test(key))) return;
    const x = windowX ?? (width - windowWidth) >> 1;
    const y = windowY ?? (height - windowHeight) >> 1;
    this.window.set({ x, y, width: windowWidth, height: windowHeight, visible: true });
  }

  /** @internal */
  protected isEscapable(): boolean {
    return this.props.dismissible || this.props.closable;
  }
}
