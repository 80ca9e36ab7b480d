import { Canvas } from '../../graphics/canvas';
import { paletteColors } from '../../graphics/palette';
import { emptyRect, intersect, type Point, type Rect, setRect, type Size } from '../../graphics/rect';
import { Surface } from '../../graphics/surface';
import { Bands } from './bands';
import { alignmentOf, chooseBuffers } from './choose-buffers';
import { turnedSize, turnRect, undoing } from './rotation';
import type { Buffers, DrawArea, Slot } from './slot';
import { Transfers } from './transfers';
import { Turner } from './turner';
import { UprightPicture } from './upright-picture';
import { DirtyRegion } from './dirty-region';
import type { Display, DisplayDefinition, Panel, Rotation } from '../display';
import { Renderer } from '../renderer';
import type { Widget } from '../widget';

/** Keeps a display in step with a tree, drawing only what has changed. */
export class Compositor {
  readonly renderer: Renderer;
  readonly buffers: Buffers;
  private currentPanel: Panel;
  /** All of the screen, upright. */
  private screen: Rect;
  private readonly alignment: Point;
  private readonly display: Display;
  private readonly transfers: Transfers;
  /** Stands in for a missing display, where no buffer holds the upright picture. */
  private readonly memory = new UprightPicture();
  /** The panel that the display was last told of. */
  private opened: Panel | undefined;
  private readonly bands = new Bands();
  private turner: Turner | undefined;
  // In the panel's coordinates. Two take turns, so that what is invalidated during a frame goes into the next.
  private dirty: DirtyRegion;
  private drawing: DirtyRegion;
  private root: Widget | undefined;
  private screenshot: Surface | undefined;
  private failures: 'none' | 'inThisFrame' | 'before' = 'none';
  private isStopped = false;
  private readonly rect = emptyRect();

  constructor(
    definition: DisplayDefinition,
    private readonly given: Display | undefined,
    private readonly onError: (error: unknown, widget?: Widget) => void,
  ) {
    const { width, height, pixelFormat, rotation = 0, buffers = 'single' } = definition;
    const palette = pixelFormat === 'indexed8' ? paletteColors(definition.palette) : undefined;
    const panel = { ...turnedSize(definition, checked(rotation)), pixelFormat, palette, rotation, buffers };
    this.currentPanel = panel;
    this.screen = { x: 0, y: 0, width, height };
    this.alignment = alignmentOf(panel, given);
    this.buffers = chooseBuffers(panel, definition, given);
    this.renderer = new Renderer(onError);
    this.dirty = new DirtyRegion({ x: 0, y: 0, width: panel.width, height: panel.height });
    this.drawing = new DirtyRegion({ x: 0, y: 0, width: panel.width, height: panel.height });
    this.display = given ?? this.memory;
    this.transfers = new Transfers(this.display, {
      onFreed: () => this.drawFrame(),
      onFailed: (slot, error) => this.retry(slot, error),
      onFrameShown: () => (this.failures = this.failures === 'inThisFrame' ? 'before' : 'none'),
    });
  }

  get panel(): Panel {
    return this.currentPanel;
  }

  get screenSize(): Size {
    return turnedSize(this.screen, 0);
  }

  /** Whether all that was invalidated has been drawn. */
  get isUpToDate(): boolean {
    return this.dirty.rects.length === 0 && !this.buffers.isInFrame;
  }

  /** Settles when the display has taken what it was given last; undefined if it has. */
  get transfer(): Promise<void> | undefined {
    return this.transfers.pending;
  }

  /** The whole picture, upright. Where nothing holds that, it is drawn now, in a surface that is kept for the purpose. */
  get framebuffer(): Surface {
    const { rotation, pixelFormat, palette } = this.opened ?? this.panel;
    const held = (rotation === 0 ? this.buffers.front : undefined) ?? this.memory.surface;
    if (held) return held;
    const { screen, root } = this;
    if (this.screenshot?.width !== screen.width) {
      this.screenshot?.dispose();
      this.screenshot = new Surface(screen.width, screen.height, pixelFormat, { palette });
    }
    if (root) new Renderer(this.onError).draw(new Canvas(this.screenshot), root, screen);
    return this.screenshot;
  }

  rotate(rotation: Rotation): void {
    this.currentPanel = { ...this.panel, rotation: checked(rotation) };
    this.screen = { x: 0, y: 0, ...turnedSize(this.panel, rotation) };
    this.dirty.add(0, 0, this.panel.width, this.panel.height);
  }

  fromPanel(x: number, y: number): Point {
    const { panel } = this;
    const pixel = turnRect(this.rect, setRect(this.rect, x, y, 1, 1), panel, undoing(panel.rotation));
    return { x: pixel.x, y: pixel.y };
  }

  invalidate(x: number, y: number, width: number, height: number): void {
    const { rect, screen, alignment } = this;
    if (!intersect(rect, screen, x, y, width, height)) return;
    turnRect(rect, rect, screen, this.panel.rotation);
    const left = Math.floor(rect.x / alignment.x) * alignment.x;
    const top = Math.floor(rect.y / alignment.y) * alignment.y;
    const right = Math.ceil((rect.x + rect.width) / alignment.x) * alignment.x;
    const bottom = Math.ceil((rect.y + rect.height) / alignment.y) * alignment.y;
    this.dirty.add(left, top, right - left, bottom - top);
  }

  /** Says whether there is anything to draw. While the display holds the buffers, changes gather for a later call. */
  render(root: Widget): boolean {
    const { dirty, buffers } = this;
    if (this.isStopped || dirty.rects.length === 0) return false;
    if (!buffers.isReady || (this.opened !== this.panel && !this.open())) return true;
    this.root = root;
    this.drawing.clear();
    this.dirty = this.drawing;
    this.drawing = dirty;
    buffers.begin(dirty.rects);
    this.drawFrame();
    return true;
  }

  /** Draws no more, and frees the buffers once the display has let go of them. */
  stop(): void {
    this.isStopped = true;
    this.root = undefined;
    const { transfer } = this;
    if (transfer) {
      void transfer.finally(() => this.stop());
      return;
    }
    if (!this.given?.buffers) for (const { surface } of this.buffers.slots) surface.dispose();
    for (const owner of [this.turner, this.memory, this.screenshot]) owner?.dispose();
  }

  /** Tells the display of the panel, unless it is still at work. */
  private open(): boolean {
    const { panel, buffers } = this;
    if (this.transfer) return false;
    this.turner?.dispose();
    this.turner = panel.rotation === 0 ? undefined : new Turner(panel, buffers.slots[0]?.surface.capacity ?? 0);
    if (this.given || this.turner || !buffers.front) this.display.open?.(panel);
    else this.memory.dispose();
    this.opened = panel;
    return true;
  }

  private drawFrame(): void {
    while (!this.isStopped) {
      const slot = this.buffers.drawNext(this.drawArea);
      if (!slot) return;
      this.transfers.send(slot);
    }
  }

  private readonly drawArea: DrawArea = (slot, area) => {
    const { root, renderer, turner } = this;
    if (root) (turner ?? this.bands).draw(renderer, root, slot, area);
  };

  /** A display that keeps failing is reported once, and not for every frame. */
  private retry({ changed, origin, endsFrame }: Slot, error: unknown): void {
    for (const { x, y, width, height } of changed) this.dirty.add(origin.x + x, origin.y + y, width, height);
    const isNew = this.failures === 'none';
    this.failures = endsFrame ? 'before' : 'inThisFrame';
    if (isNew) this.onError(error);
  }
}

function checked(rotation: Rotation): Rotation {
  if ([0, 90, 180, 270].includes(rotation)) return rotation;
  throw new RangeError(`a rotation is 0, 90, 180 or 270, not ${rotation}`);
}
