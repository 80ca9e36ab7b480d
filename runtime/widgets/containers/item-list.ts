import type { Easing } from '../../core/animation/easing';
import { ParentWidget } from '../../core/parent-widget';
import type { PointerInput, WidgetProps } from '../../core/widget';
import { isAlong } from '../shared/keys';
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
  protected readonly scroller = new Scroller(this, { moved: () => this.moved(), settled: () => this.settled() });
  /** The press that is down only stopped a glide, so its release is no tap. */
  private didCatch = false;

  /** @internal */
  override interceptsPress(): boolean {
    return !this.props.enabled || this.scroller.isRushing;
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    if (!this.props.enabled || !this.scroller.canMove || !isAlong(this.shape().vertical, totalX, totalY)) return false;
    this.scroller.grab();
    return true;
  }

  /** @internal */
  override pointer({ type, x, y, inside, totalX, totalY, velocityX, velocityY }: PointerInput): void {
    const { scroller, mirrored } = this;
    const shape = this.shape();
    const sideways = mirrored ? 1 : -1;
    const [total, velocity] = shape.vertical ? [-totalY, -velocityY] : [totalX * sideways, velocityX * sideways];
    if (type === 'press') {
      this.didCatch = scroller.isRushing;
      if (this.didCatch) scroller.stop();
    } else if (type === 'drag') scroller.pull(total * shape.dragSpeed, shape.overscroll);
    else if (scroller.isDragged || this.didCatch) {
      const speed = scroller.isDragged && type === 'release' ? velocity * shape.flickSpeed : 0;
      const [landing, pitch] = [scroller.landing(speed), pitchOf(shape)];
      const snapped =
        landing >= scroller.max - (scroller.max % pitch) / 2 ? scroller.max : Math.round(landing / pitch) * pitch;
      scroller.release(shape.snap ? snapped : landing, speed, shape.easing);
    } else if (type === 'release' && inside && this.props.enabled)
      this.tapped(shape.vertical ? y : mirrored ? this.props.width - 1 - x : x);
  }

  /** @internal A disabled list keeps the focus from the inputs in its items too. */
  override hidesFromFocus(): boolean {
    return !this.props.enabled;
  }

  /** @internal */
  protected abstract shape(): Motion;

  /** @internal A tap, this far along the list. */
  protected abstract tapped(along: number): void;

  /** @internal */
  protected abstract moved(): void;

  /** @internal */
  protected abstract settled(): void;
}
