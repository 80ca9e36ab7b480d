import type { Color } from '../../core/project-types';
import { type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import { Canvas } from '../../graphics/canvas';
import { alphaOf, type Argb } from '../../graphics/color';
import type { PixelFormat } from '../../graphics/pixel-format';
import { emptyRect, type Point, type Rect, setRect } from '../../graphics/rect';
import { Surface } from '../../graphics/surface';
import { drawFitted, type FitProps, place } from './fit';

export interface DrawingProps extends WidgetProps, FitProps {
  color: Color;
  /** The size of the sheet. Without them, that of the widget. */
  columns?: number;
  rows?: number;
}

/** The points are in the pixels of the sheet. */
export interface DrawingEvents {
  penDown: Point;
  penMove: Point;
  penUp: Point;
}

/** A sheet of pixels that your code fills, and that keeps them. */
export class Drawing extends Widget<DrawingProps, DrawingEvents> {
  /** @internal */
  static get defaults(): DrawingProps {
    return { ...WIDGET_DEFAULTS, color: 'surface', fit: 'stretch', smooth: true };
  }

  private sheet: Surface | undefined;

  constructor(props: Partial<DrawingProps> = {}) {
    super(Drawing.defaults, props);
  }

  /** Draws over what is there. `colorOf` gives a colour as the theme has it now, from the view's `setUp` on. */
  paint(painter: (canvas: Canvas, colorOf: (color: Color) => Argb) => void): void {
    this.invalidate();
    painter(new Canvas(this.openSheet()), (color) => this.resolveColor(color));
  }

  /** Replaces every pixel. The rows follow one another from the top, each padded to a whole byte. */
  setPixels(bytes: Uint8Array | Uint8ClampedArray, format: 'rgba' | PixelFormat = 'rgba'): void {
    const sheet = this.openSheet();
    const { width, height } = sheet;
    const source = format === 'rgba' ? undefined : new Surface(width, height, format);
    try {
      const needed = source ? source.stride * height : width * height * 4;
      if (bytes.length !== needed)
        throw new RangeError(
          `${width}x${height} pixels in ${format} take ${needed} bytes, and there are ${bytes.length}`,
        );
      source?.bytes.set(bytes);
      sheet.setRgba(source ? source.toRgba() : bytes);
      this.invalidate();
    } finally {
      source?.dispose();
    }
  }

  clear(): void {
    this.sheet?.dispose();
    this.sheet = undefined;
    this.invalidate();
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { props } = this;
    canvas.fillRect(0, 0, props.width, props.height, this.resolveColor(props.color));
    if (this.sheet) drawFitted(canvas, this.sheet, props, props.fit, props.smooth);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    setRect(out, 0, 0, this.props.width, this.props.height);
    return alphaOf(this.resolveColor(this.props.color)) === 255;
  }

  /** @internal */
  override takesPressAt(): boolean {
    return this.wantsDrag();
  }

  /** @internal */
  override wantsDrag(): boolean {
    return this.listensTo('penDown') || this.listensTo('penMove') || this.listensTo('penUp');
  }

  /** @internal */
  override pointer({ type, x, y }: PointerInput): void {
    const size = this.sheet ?? this.sheetSize();
    const shown = place(emptyRect(), size, this.props, this.props.fit);
    const point = { x: ((x - shown.x) * size.width) / shown.width, y: ((y - shown.y) * size.height) / shown.height };
    this.emit(type === 'press' ? 'penDown' : type === 'drag' ? 'penMove' : 'penUp', point);
  }

  private sheetSize(): { width: number; height: number } {
    const { width, height, columns = width, rows = height } = this.props;
    return { width: Math.max(Math.round(columns), 1), height: Math.max(Math.round(rows), 1) };
  }

  /** After a change of size, what was drawn is kept from the top left corner. */
  private openSheet(): Surface {
    const { width, height } = this.sheetSize();
    const old = this.sheet;
    if (old?.width === width && old.height === height) return old;
    this.sheet = new Surface(width, height, 'argb8888');
    if (old) new Canvas(this.sheet).drawBitmap(old, 0, 0);
    old?.dispose();
    return this.sheet;
  }
}
