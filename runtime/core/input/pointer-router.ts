import type { Point } from '../../graphics/rect';
import { isAppLayerRoot } from '../screen-root';
import type { Widget } from '../widget';
import { trapAmong } from './focus-order';
import { Gesture } from './gesture';
import { hitTest, lineageOf } from './hit-test';
import type { InputSettings } from './input';

/** Starts a gesture for each press on a widget, and feeds it until the release. */
export class PointerRouter {
  private gesture: Gesture | undefined;
  /** From the finger to the widget that it narrowly missed. It holds for the whole gesture. */
  private correction: Point = { x: 0, y: 0 };

  constructor(
    private readonly settings: InputSettings,
    private readonly onError: (error: unknown, widget: Widget) => void,
  ) {}

  get isPressed(): boolean {
    return this.gesture !== undefined;
  }

  press(roots: readonly Widget[], x: number, y: number): void {
    this.cancel();
    const hit = hitTest(roots, { x, y }, this.settings.fingerSize / 2);
    const holders = new Set([...lineageOf(roots[0]?.stage?.focus.current), trapAmong(roots)]);
    const isUsedUp = [...holders].some(
      (holder) => holder && !hit?.widget.isWithin(holder) && holder.pressedOutside?.(hit?.widget),
    );
    if (isUsedUp || !hit) return;
    this.correction = { x: hit.point.x - x, y: hit.point.y - y };
    this.gesture = new Gesture(hit.point, this.settings, this.onError, roots.find(isAppLayerRoot));
    this.gesture.press(hit.widget);
  }

  move(x: number, y: number): void {
    this.gesture?.move(this.corrected(x, y));
  }

  release(x: number, y: number): void {
    this.take()?.release(this.corrected(x, y));
  }

  cancel(): void {
    this.take()?.cancel();
  }

  tick(): void {
    this.gesture?.tick();
  }

  private take(): Gesture | undefined {
    const { gesture } = this;
    this.gesture = undefined;
    return gesture;
  }

  private corrected(x: number, y: number): Point {
    return { x: x + this.correction.x, y: y + this.correction.y };
  }
}
