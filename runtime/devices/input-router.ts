import type { Application } from '../core/application';
import type { Point } from '../graphics/rect';
import { calibrated, type Calibration } from './calibration';
import { Cursor } from './cursor';
import type { DeviceInput } from './input-device';

const within = (value: number, size: number): number => Math.min(Math.max(value, 0), size - 1);

/** Turns what devices report into an app's input. */
export class InputRouter {
  private readonly cursor = new Cursor();
  private mouse: Point | undefined;
  /** Where the finger or the pressed mouse is. */
  private held: Point | undefined;

  constructor(
    private readonly app: Application,
    private readonly calibration: Calibration = [1, 0, 0, 0, 1, 0],
  ) {}

  route(input: DeviceInput): void {
    const { app } = this;
    switch (input.type) {
      case 'touch': {
        const { x, y } = calibrated(this.calibration, input);
        const { width, height } = app.compositor.panel;
        this.cursor.set({ visible: false });
        this.hold(app.fromPanel(within(x, width), within(y, height)));
        break;
      }
      case 'lift':
        this.release();
        break;
      case 'cancel':
        this.held = undefined;
        app.pointerCancel();
        break;
      case 'mouse':
        this.moveMouse(input.dx, input.dy, input.pressed);
        break;
      case 'key':
        app.pressKey(input.key);
        break;
      case 'turn':
        app.turnEncoder(input.steps);
        break;
      case 'push':
        app.pressEncoder();
        break;
    }
  }

  /** Keeps the cursor in front on whichever screen is shown. */
  beforeFrame(): void {
    const root = this.app.roots.at(-1);
    if (this.mouse && root && root.children.at(-1) !== this.cursor) root.add(this.cursor);
  }

  private moveMouse(dx: number, dy: number, pressed: boolean): void {
    const { width, height } = this.app.compositor.screenSize;
    const { x, y } = this.mouse ?? { x: width >> 1, y: height >> 1 };
    const mouse = (this.mouse = { x: within(x + dx, width), y: within(y + dy, height) });
    const mirrored = this.cursor.parent?.mirrored ?? false;
    this.cursor.set({ x: mirrored ? width - mouse.x - this.cursor.props.width : mouse.x, y: mouse.y, visible: true });
    if (pressed || this.held) this.hold(mouse);
    if (!pressed) this.release();
  }

  private hold(point: Point): void {
    const { held } = this;
    this.held = point;
    if (!held) this.app.pointerDown(point.x, point.y);
    else if (held.x !== point.x || held.y !== point.y) this.app.pointerMove(point.x, point.y);
  }

  private release(): void {
    const { held } = this;
    this.held = undefined;
    if (held) this.app.pointerUp(held.x, held.y);
  }
}
