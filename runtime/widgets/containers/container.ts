import { ParentWidget } from '../../core/parent-widget';
import { drawChildren } from '../../core/renderer';
import { type Stage, type Widget, WIDGET_DEFAULTS, type WidgetProps } from '../../core/widget';
import { Canvas } from '../../graphics/canvas';
import { alphaOf } from '../../graphics/color';
import type { Rect } from '../../graphics/rect';
import { drawFrameAround } from '../../graphics/rounded-clip';
import { drawFrame, solidPartOfFrame } from '../../graphics/rounded-rect';
import { Surface } from '../../graphics/surface';
import { type FrameProps, hasFewLevels, vanishes } from '../shared/look';
import { isOutward } from '../shared/outward';
import { arrange, type Arrangement, roomFor } from './arrange';
import { movesChild } from './part';

export interface ContainerProps extends WidgetProps, FrameProps, Arrangement {
  autoSize: 'none' | 'width' | 'height' | 'both';
  padding: number;
  paddingLeft?: number;
  paddingTop?: number;
  paddingRight?: number;
  paddingBottom?: number;
  clipCorners: boolean;
  cached: boolean;
}

/** The side beyond which a picture would cost more memory than it is worth. */
const LONGEST_PICTURE = 8192;

/** Groups widgets: they move, fade and hide together, and are clipped to it. It can also arrange them. */
export class Container extends ParentWidget<ContainerProps> {
  /** @internal */
  static get defaults(): ContainerProps {
    return {
      ...WIDGET_DEFAULTS,
      layout: 'none',
      columns: 2,
      gap: 0,
      justify: 'start',
      align: 'start',
      autoSize: 'none',
      padding: 0,
      color: 'transparent',
      radius: 0,
      borderWidth: 0,
      borderColor: 'outline',
      clipCorners: false,
      cached: false,
    };
  }

  /** Set while many children change at once, so that they are arranged once. */
  private isArranging = false;
  private picture: Surface | undefined;
  private isPictureStale = true;

  constructor(props: Partial<ContainerProps> = {}) {
    super(Container.defaults, props);
  }

  /** The widgets that were added, from back to front. */
  get members(): readonly Widget[] {
    return this.children;
  }

  /** @internal */
  override get drawsChildren(): boolean {
    return this.props.cached || this.props.clipCorners;
  }

  /** @internal */
  override add(...widgets: Widget[]): void {
    this.arrangeAfter(() => super.add(...widgets));
  }

  /** @internal */
  override childChanged(_child: Widget, changes: Partial<WidgetProps>): void {
    if (movesChild(changes)) this.arrangeAfter();
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const { width, height, cached } = this.props;
    // On a picture with transparency, the children would not learn that the display has few colours.
    if (!cached || Math.max(width, height) > LONGEST_PICTURE || (hasFewLevels(canvas) && !this.isOpaque())) {
      this.drawContent(canvas);
      return;
    }
    const picture = (this.picture ??= this.isOpaque()
      ? canvas.createSurface(width, height)
      : new Surface(width, height, 'argb8888'));
    if (this.isPictureStale) {
      this.isPictureStale = false;
      const onPicture = new Canvas(picture, canvas.displayFormat);
      picture.clear(0);
      this.drawContent(onPicture);
    }
    canvas.drawBitmap(picture, 0, 0);
  }

  /** @internal */
  override solidPart(out: Rect): boolean {
    const { color, borderColor } = this.props;
    return solidPartOfFrame(out, this.props, this.resolveColor(color), this.resolveColor(borderColor));
  }

  /** @internal Moving and fading come through here and keep the picture; the children come through `invalidateArea`. */
  override invalidate(): void {
    super.invalidateArea(0, 0, this.props.width, this.props.height);
  }

  /** @internal */
  override invalidateArea(x: number, y: number, width: number, height: number): void {
    this.isPictureStale = true;
    super.invalidateArea(x, y, width, height);
  }

  /** @internal */
  override attach(stage: Stage | undefined): void {
    this.arrangeAfter(() => super.attach(stage));
  }

  /** @internal */
  protected override changed(changes: Partial<ContainerProps>): void {
    if (isOutward(changes)) return;
    this.picture?.dispose();
    this.picture = undefined;
    this.isPictureStale = true;
    this.arrangeAfter();
  }

  private isOpaque(): boolean {
    const { color, radius, borderWidth, borderColor } = this.props;
    const isSolid = (name: string) => alphaOf(this.resolveColor(name)) === 255;
    return radius === 0 && isSolid(color) && (borderWidth === 0 || isSolid(borderColor));
  }

  private drawContent(canvas: Canvas): void {
    const { color, radius, borderWidth, borderColor, clipCorners } = this.props;
    const frame =
      radius > 0 && borderWidth === 0 && vanishes(this, color) ? { ...this.props, borderWidth: 1 } : this.props;
    const fill = this.resolveColor(color);
    const border = this.resolveColor(borderColor);
    if (clipCorners) {
      drawFrameAround(canvas, frame, fill, border, () => drawChildren(canvas, this));
      return;
    }
    drawFrame(canvas, frame, fill, border);
    if (this.drawsChildren) drawChildren(canvas, this);
  }

  private arrangeAfter(change?: () => void): void {
    const wasArranging = this.isArranging;
    this.isArranging = true;
    try {
      change?.();
      if (wasArranging || (this.props.layout === 'none' && this.props.autoSize === 'none')) return;
      // A child that is stretched may take another height, as a text that wraps does; and a parent may stretch this.
      if (this.arrangeChildren()) this.arrangeChildren();
    } finally {
      this.isArranging = wasArranging;
    }
  }

  /** Says whether that changed any size. */
  private arrangeChildren(): boolean {
    const { props } = this;
    const { padding, paddingLeft: left = padding, paddingTop: top = padding, layout, autoSize } = props;
    const right = props.paddingRight ?? padding;
    const bottom = props.paddingBottom ?? padding;
    const children = this.children.filter((child) => child.props.visible);
    const boxes = children.map((child) => child.props);
    if (autoSize !== 'none') {
      const needed = roomFor(boxes, props);
      const [before, above] = layout === 'none' ? [0, 0] : [left, top];
      this.set({
        ...(autoSize !== 'height' && { width: before + needed.width + right }),
        ...(autoSize !== 'width' && { height: above + needed.height + bottom }),
      });
    }
    if (layout === 'none') return false;
    const room = { width: props.width - left - right, height: props.height - top - bottom };
    let resized = false;
    for (const [index, { x, y, width, height }] of arrange(boxes, room, props).entries()) {
      const child = children[index];
      const box = boxes[index];
      if (!child || !box) continue;
      if (box.x !== left + x || box.y !== top + y) child.set({ x: left + x, y: top + y });
      if (box.width === width && box.height === height) continue;
      child.set({ width, height });
      resized = true;
    }
    return resized;
  }
}
