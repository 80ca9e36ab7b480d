import type { Animation, AnimationOptions } from '../../core/animation/animation';
import type { Easing } from '../../core/animation/easing';
import type { Cancel } from '../../core/listeners';
import type { Widget } from '../../core/widget';
import { clamp } from '../shared/numbers';

/** A flick carries as far as the finger would have gone in this many seconds. */
const CARRY = 0.35;
/** Slower than this, in pixels a second, a finger was put down and not flicked. */
const LEAST_FLICK = 90;
const SHORTEST_GLIDE = 250;
const LONGEST_GLIDE = 1100;

export const isFlick = (velocity: number): boolean => Math.abs(velocity) >= LEAST_FLICK;

export interface ScrollerOwner {
  /** The user moved the position, or a glide did. */
  moved(): void;
  settled(): void;
  /** Where to come to rest when a fling is cancelled. Without it, where it is. */
  restingPlace?(): number;
}

/** A position along one axis that can be dragged, pulled past its ends and flicked. */
export class Scroller {
  position = 0;
  min = 0;
  max = 0;
  /** Where the running glide began, and where it ends. */
  private start = 0;
  private goal = 0;
  private glide: Animation | undefined;
  private endFling: Cancel | undefined;
  /** Where the drag began; undefined when there is none. */
  private origin: number | undefined;

  constructor(
    private readonly widget: Widget,
    private readonly owner: ScrollerOwner,
  ) {}

  /** The position in whole pixels, less any pull past an end. */
  get inRange(): number {
    return Math.round(clamp(this.position, this.min, this.max));
  }

  get isGliding(): boolean {
    return this.glide?.running ?? false;
  }

  /** Whether it glides so far yet that a touch is meant to stop it, and not for what happens to be under the finger. */
  get isRushing(): boolean {
    return this.isGliding && Math.abs(this.goal - this.position) > 8;
  }

  get isDragged(): boolean {
    return this.origin !== undefined;
  }

  get isBusy(): boolean {
    return this.isDragged || this.isGliding;
  }

  /** Where it is, or where it will come to rest. */
  get destination(): number {
    return this.isGliding ? this.goal : this.inRange;
  }

  get canMove(): boolean {
    return this.max > this.min;
  }

  limit(min: number, max: number): void {
    this.min = min;
    this.max = Math.max(min, max);
    if (!this.widget.stage) this.origin = undefined;
    if (this.isGliding && this.goal !== clamp(this.goal, min, this.max)) this.glideTo(this.goal);
  }

  /** Goes there at once, and tells nobody. */
  place(position: number): void {
    this.stop();
    this.position = clamp(position || 0, this.min, this.max);
  }

  /** Follows a prop that mirrors the position: always when at rest, and in motion only if someone else has set it. */
  follow(wanted: number, wasSet: boolean): void {
    if (!this.isBusy || (wasSet && wanted !== this.inRange)) this.place(wanted);
  }

  /** Moves the position together with any drag or glide, as the content has moved by this much. Tells nobody. */
  shift(distance: number): void {
    this.position += distance;
    this.start += distance;
    this.goal += distance;
    if (this.origin !== undefined) this.origin += distance;
  }

  stop(): void {
    this.glide?.cancel();
    this.endFling?.();
  }

  grab(): void {
    this.stop();
    this.origin = this.position;
  }

  /** Moves to `distance` from where the drag began. Past an end it gives less and less, up to `overscroll`. */
  pull(distance: number, overscroll: number): void {
    const { origin } = this;
    if (origin === undefined) return;
    const start = clamp(origin, this.min, this.max);
    const given = Math.min(Math.abs(origin - start), overscroll * 0.95);
    const pulled = given > 0 ? (Math.sign(origin - start) * overscroll * given) / (overscroll - given) : 0;
    const wanted = start + pulled + distance;
    const within = clamp(wanted, this.min, this.max);
    const excess = wanted - within;
    this.moveTo(within + (excess && (overscroll * excess) / (overscroll + Math.abs(excess))));
  }

  /** Where a flick would end if nothing stopped it. */
  landing(velocity: number): number {
    return this.position + (isFlick(velocity) ? velocity * CARRY : 0);
  }

  /** Ends a drag by gliding to `goal`, at first as fast as the finger went. */
  release(goal: number, velocity: number, easing?: Easing): void {
    const distance = clamp(goal, this.min, this.max) - this.position;
    // A cubic ease starts at three times its mean speed.
    const time = isFlick(velocity) && distance * velocity > 0 ? (3000 * distance) / velocity : 0;
    this.glideTo(goal, { duration: clamp(time, SHORTEST_GLIDE, LONGEST_GLIDE), easing });
    if (!this.isGliding || !isFlick(velocity)) return;
    this.endFling = this.widget.$beginInput(() => this.glideTo(this.owner.restingPlace?.() ?? this.position));
  }

  glideTo(wanted: number, { duration = SHORTEST_GLIDE, easing }: AnimationOptions = {}): void {
    const from = this.position;
    const goal = Math.round(clamp(wanted, this.min, this.max));
    // Code may ask for NaN, and in a circular list for Infinity.
    if (!Number.isFinite(goal)) return;
    this.stop();
    this.origin = undefined;
    this.start = from;
    this.goal = goal;
    const options = { duration: Math.round(from) === goal ? 0 : duration, easing };
    const { activities, stage } = this.widget;
    const glide = activities.animate(stage?.clock, [], options, () => (progress, isLast) => {
      this.moveTo(isLast ? this.goal : this.start + (this.goal - this.start) * progress);
    });
    if (glide.running) this.glide = glide;
    glide.whenDone(() => {
      this.endFling?.();
      this.owner.settled();
    });
  }

  /** The nearest position at which the stretch from `start` to `end` is within a view; its start, if it is too long. */
  showing(start: number, end: number, view: number): number {
    const { destination } = this;
    const fillsView = start <= destination && end >= destination + view;
    return clamp(fillsView ? destination : Math.min(Math.max(destination, end - view), start), this.min, this.max);
  }

  private moveTo(position: number): void {
    this.position = position;
    this.owner.moved();
  }
}
