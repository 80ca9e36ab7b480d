import { lengthOf } from '../../graphics/angles';
import type { Point } from '../../graphics/rect';
import { TICKS_PER_SECOND, ticksIn } from '../clock';
import type { Cancel } from '../listeners';
import type { Widget } from '../widget';
import { Dragging, followsDrag } from './dragging';
import { contains, lineageOf } from './hit-test';
import type { Direction, InputSettings, PointerInput } from './input';

const VELOCITY_TICKS = 6;
// A swipe goes at least this many times as far along its direction as across it.
const STRAIGHTNESS = 1.5;

function directionOf(x: number, y: number, least: number): Direction | undefined {
  if (Math.abs(x) >= Math.max(least, Math.abs(y) * STRAIGHTNESS)) return x < 0 ? 'left' : 'right';
  if (Math.abs(y) >= Math.max(least, Math.abs(x) * STRAIGHTNESS)) return y < 0 ? 'up' : 'down';
  return undefined;
}

/** One touch, from press to release: who has it, and what it turns out to be. Points are on the screen. */
export class Gesture {
  /** Undefined once the gesture is over, though the finger may still be down. */
  private owner: Widget | undefined;
  /** A claimed gesture stays with its owner, and is no tap, swipe or long press. */
  private isClaimed = false;
  private hasMoved = false;
  private dragging: Dragging | undefined;
  private position: Point;
  private lastSent: Point;
  /** The position at each of the last ticks, oldest first. */
  private readonly trail: Point[];
  private ticks = 0;
  private endInput: Cancel | undefined;
  /** The owner is not told of a cancel in the middle of its own `pointer`, but once that has returned. */
  private delivery: 'none' | 'running' | 'cancelled' = 'none';
  private wasInterrupted = false;

  constructor(
    private readonly start: Point,
    private readonly settings: InputSettings,
    private readonly onError: (error: unknown, widget: Widget) => void,
    /** It hears a tap, swipe or long press that no widget listens to. */
    private readonly appLayer?: Widget,
  ) {
    this.position = this.lastSent = start;
    this.trail = [start];
  }

  press(target: Widget): void {
    const interceptor = lineageOf(target.parent).findLast((widget) => widget.interceptsPress?.());
    this.handTo(interceptor ?? target);
  }

  move(position: Point): void {
    this.position = position;
    if (!this.owner) return;
    const x = position.x - this.start.x;
    const y = position.y - this.start.y;
    this.hasMoved ||= lengthOf(x, y) >= this.settings.dragThreshold;
    if (this.hasMoved && !this.isClaimed) this.offerDrag(x, y);
    if (this.dragging) this.dragging.move(x, y);
    else this.send('drag');
  }

  release(position: Point): void {
    if (position.x !== this.position.x || position.y !== this.position.y) this.move(position);
    const { owner, start, dragging } = this;
    if (!owner) return;
    const direction = directionOf(position.x - start.x, position.y - start.y, this.settings.swipeDistance);
    const swiped = direction && this.listenerOf('swipe');
    if (swiped) {
      this.cancel();
      for (const each of this.withAppLayer(swiped)) each.announce('swipe', direction);
      return;
    }
    const tapped = contains(owner, owner.fromScreen(position)) ? this.listenerOf('tap') : undefined;
    this.endInput?.();
    if (dragging) dragging.drop();
    else this.send('release');
    this.end();
    // What a widget does with a press of its own is no tap on those around it.
    if (!tapped || (tapped !== owner && owner.pointer)) return;
    for (const each of this.withAppLayer(tapped)) each.announce('tap', undefined);
  }

  cancel(): void {
    if (this.delivery !== 'none') {
      this.delivery = 'cancelled';
      return;
    }
    this.endInput?.();
    if (this.dragging) this.dragging.cancel();
    else this.send('cancel');
    this.end();
  }

  tick(): void {
    if (this.trail.push(this.position) > VELOCITY_TICKS + 1) this.trail.shift();
    if (++this.ticks !== ticksIn(this.settings.longPressTime) || this.hasMoved) return;
    const held = this.listenerOf('longPress');
    if (!held) return;
    this.cancel();
    for (const each of this.withAppLayer(held)) each.announce('longPress', undefined);
  }

  private listenerOf(event: 'tap' | 'swipe' | 'longPress'): Widget | undefined {
    if (this.isClaimed || !this.owner) return undefined;
    return [...lineageOf(this.owner), this.appLayer].find((widget) => widget?.listensTo(event));
  }

  /** What a whole screen listens to reaches the app layer too, which may wait for a swipe in another direction. */
  private withAppLayer(listener: Widget): Widget[] {
    const { appLayer } = this;
    return appLayer && listener !== appLayer && !listener.parent ? [listener, appLayer] : [listener];
  }

  private offerDrag(x: number, y: number): void {
    for (const widget of lineageOf(this.owner)) {
      const wantsIt = widget.wantsDrag?.(x, y) ?? false;
      if (this.wasInterrupted) return;
      if (!wantsIt && !followsDrag(widget, x, y)) continue;
      this.isClaimed = true;
      if (widget !== this.owner) {
        this.cancel();
        this.handTo(widget);
      }
      if (wantsIt) return;
      this.send('cancel');
      if (this.owner) this.dragging = new Dragging(widget);
      return;
    }
  }

  private handTo(widget: Widget): void {
    this.owner = widget;
    this.lastSent = this.start;
    this.endInput = widget.$beginInput(() => {
      this.wasInterrupted = true;
      this.cancel();
    });
    widget.announce('touchStart', undefined);
    this.send('press', this.start);
  }

  private end(): void {
    const { owner } = this;
    this.owner = this.dragging = undefined;
    this.endInput?.();
    owner?.announce('touchEnd', undefined);
  }

  private send(type: PointerInput['type'], position = this.position): void {
    const { owner, start, lastSent, trail } = this;
    if (!owner) return;
    this.lastSent = position;
    const point = owner.fromScreen(position);
    const [oldest = start] = trail;
    const perSecond = TICKS_PER_SECOND / Math.max(trail.length - 1, 1);
    this.delivery = 'running';
    try {
      owner.pointer?.({
        type,
        ...point,
        inside: contains(owner, point),
        dx: position.x - lastSent.x,
        dy: position.y - lastSent.y,
        totalX: position.x - start.x,
        totalY: position.y - start.y,
        velocityX: (position.x - oldest.x) * perSecond,
        velocityY: (position.y - oldest.y) * perSecond,
      });
    } catch (error) {
      this.onError(error, owner);
    }
    if (this.endDelivery() && (type === 'press' || type === 'drag')) this.cancel();
  }

  /** Says whether the gesture was cancelled meanwhile. */
  private endDelivery(): boolean {
    const wasCancelled = this.delivery === 'cancelled';
    this.delivery = 'none';
    return wasCancelled;
  }
}
