import type { Easing } from '../../core/animation/easing';
import { ParentWidget } from '../../core/parent-widget';
import type { PointerInput, WidgetProps } from '../../core/widget';
import { isAlong } from '../shared/keys';
import type { ListChange } from '../shared/list-change';
import { pitchOf, type Run } from './item-strip';
import { Scroller } from './scroller';

export interface Motion extends Run {
  readonly snap: boolean;
  readonly easing: Easing;
  readonly dragSpeed: number;
  readonly flickSpeed: number;
  readonly overscroll: number;
}

export interface ItemListProps extends WidgetProps {
  selected: number;
  enabled: boolean;
}

/** What lists and wheels share: items that follow a finger, glide on, and may snap. */
export abstract class ItemList<Props extends ItemListProps, Events extends object> extends ParentWidget<Props, Events> {
  /** @internal */
  readonly scrollsChildren = true;
  /** @internal */
  protected readonly scroller = new Scroller(this, {
    moved: () => this.moved(),
    settled: () => this.settled(),
    restingPlace: () => this.restingPlace(),
  });
  /** The press that is down only stopped a glide, so its release is no tap. */
  private didCatch = false;
  /** For as long as the touch may yet be a tap: the slot that was pressed, and where the list stood until its items changed. */
  private tap: { readonly slot: number; readonly position?: number } | undefined;

  /** @internal */
  override interceptsPress(): boolean {
    return !this.props.enabled || this.scroller.isRushing;
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    if (!this.props.enabled || !this.scroller.canMove || !isAlong(this.shape().vertical, totalX, totalY)) return false;
    this.scroller.grab();
    this.tap = undefined;
    return true;
  }

  /** @internal */
  override $isEnabled(): boolean {
    return this.props.enabled;
  }

  /** @internal */
  override pointer({ type, x, y, inside, totalX, totalY, velocityX, velocityY }: PointerInput): void {
    const { scroller, mirrored } = this;
    const shape = this.shape();
    const sideways = mirrored ? 1 : -1;
    const [total, velocity] = shape.vertical ? [-totalY, -velocityY] : [totalX * sideways, velocityX * sideways];
    const fromStart = mirrored ? this.props.width - 1 - x : x;
    const along = shape.vertical ? y : fromStart;
    if (type === 'press') {
      this.didCatch = scroller.isRushing;
      if (this.didCatch) scroller.stop();
      const mayBeTap = !this.didCatch && !scroller.isDragged;
      this.tap = mayBeTap ? { slot: this.slotAt(along), position: scroller.position } : undefined;
      return;
    }
    if (type === 'drag') {
      scroller.pull(total * shape.dragSpeed, shape.overscroll);
      return;
    }
    const { tap } = this;
    const slot = this.slotAt(along);
    // Another item that has come under the finger was not meant.
    const isMeant = tap !== undefined && (tap.slot === slot || tap.position === scroller.position);
    const isTap = type === 'release' && isMeant && inside && this.props.enabled;
    this.tap = undefined;
    if (scroller.isDragged || this.didCatch) {
      const speed = scroller.isDragged && type === 'release' ? velocity * shape.flickSpeed : 0;
      const goal = type === 'cancel' ? this.restingPlace() : this.snapped(scroller.landing(speed));
      scroller.release(goal, speed, shape.easing);
    } else if (isTap) this.tapped(slot);
  }

  /** @internal A disabled list keeps the focus from the inputs in its items too. */
  override hidesFromFocus(): boolean {
    return !this.props.enabled;
  }

  /** @internal */
  protected abstract shape(): Motion;

  /** @internal The slot that lies this far along the list. */
  protected abstract slotAt(along: number): number;

  /** @internal */
  protected abstract tapped(slot: number): void;

  /** @internal The items have changed. */
  protected followTap(change: ListChange): void {
    const pressed = this.tap?.slot;
    const wasOnItem =
      pressed !== undefined && (this.shape().circular || (pressed >= 0 && pressed < change.countBefore));
    const slot = wasOnItem ? change.slotOf(pressed) : undefined;
    this.tap = slot === undefined ? undefined : { slot };
  }

  /** @internal Where a drag or a fling comes to rest when it is cancelled. */
  protected restingPlace(): number {
    return this.snapped(this.scroller.position);
  }

  /** @internal */
  protected abstract moved(): void;

  /** @internal */
  protected abstract settled(): void;

  private snapped(position: number): number {
    const shape = this.shape();
    const { max } = this.scroller;
    const pitch = pitchOf(shape);
    if (!shape.snap) return position;
    return position >= max - (max % pitch) / 2 ? max : Math.round(position / pitch) * pitch;
  }
}
