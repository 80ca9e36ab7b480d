import { drawWidget } from '../../core/renderer';
import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import { Canvas } from '../../graphics/canvas';
import type { SurfaceFormat } from '../../graphics/pixel-format';
import { Surface } from '../../graphics/surface';
import { drawFitted, type FitProps } from './fit';

export interface SnapshotProps extends WidgetProps, FitProps {
  /** The name of the widget to copy. */
  source?: string;
}

const rootOf = (widget: Widget): Widget => (widget.parent ? rootOf(widget.parent) : widget);

/** A still copy of another widget, or of a part of the screen. */
export class Snapshot extends Widget<SnapshotProps> {
  /** @internal */
  static get defaults(): SnapshotProps {
    return { ...WIDGET_DEFAULTS, fit: 'contain', smooth: true };
  }

  private copy: Surface | undefined;
  /** The copy of `source` is taken when it is first needed, and again if the theme, language or images change. */
  private followsSource = true;
  private isCapturing = false;
  /** Known once the snapshot has been drawn. */
  private displayFormat: SurfaceFormat | undefined;

  constructor(props: Partial<SnapshotProps> = {}) {
    super(Snapshot.defaults, props);
  }

  /** Copies `source`; with none, what the screen shows where the snapshot lies. */
  capture(): void {
    const source = this.sourceWidget();
    if (source) {
      this.captureWidget(source);
      return;
    }
    const { x, y } = this.fromScreen({ x: 0, y: 0 });
    this.followsSource = false;
    this.take(rootOf(this), x, y, this.props);
    this.invalidate();
  }

  captureWidget(widget: Widget): void {
    this.followsSource = false;
    this.take(widget, 0, 0, widget.props);
    this.invalidate();
  }

  clear(): void {
    this.followsSource = false;
    this.replace(undefined);
    this.invalidate();
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    // A snapshot is no part of its own copy.
    if (this.isCapturing) return;
    this.displayFormat = canvas.displayFormat;
    const source = !this.copy && this.followsSource ? this.sourceWidget() : undefined;
    if (source) this.take(source, 0, 0, source.props);
    if (this.copy) drawFitted(canvas, this.copy, this.props, this.props.fit, this.props.smooth);
  }

  /** @internal */
  protected override changed(changes: Partial<SnapshotProps>): void {
    if ('source' in changes) this.followsSource = true;
    if (this.followsSource && ('source' in changes || Object.keys(changes).length === 0)) this.replace(undefined);
  }

  private sourceWidget(): Widget | undefined {
    return this.props.source === undefined ? undefined : this.lookUp(this.props.source);
  }

  private take(widget: Widget, x: number, y: number, { width, height }: Readonly<WidgetProps>): void {
    if (width <= 0 || height <= 0) {
      this.replace(undefined);
      return;
    }
    const copy = new Surface(width, height, 'argb8888');
    const canvas = new Canvas(copy, this.displayFormat);
    canvas.translate(x, y);
    this.isCapturing = true;
    try {
      drawWidget(canvas, widget);
    } finally {
      this.isCapturing = false;
    }
    this.replace(copy);
  }

  private replace(copy: Surface | undefined): void {
    this.copy?.dispose();
    this.copy = copy;
  }
}
