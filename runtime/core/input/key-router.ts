import type { Cancel } from '../listeners';
import type { Stage, Widget } from '../widget';
import type { Focus } from './focus';
import { trapIn } from './focus-order';

// More in one go is noise from a device, and each detent takes a walk of the tree.
const MAX_DETENTS = 1000;

/** A key that is offered to a screen and its components. */
interface KeyOffer {
  /** Only what lies in this widget may use the key: an open dialog, or else the screen. */
  readonly scope: Widget;
  isUsed: boolean;
}

/** Hears a key that the focused widget does not use, while `owner` is shown and not behind a dialog. */
export function listenToKey({ keys }: Stage, owner: Widget, key: string, handler: () => unknown): Cancel {
  return keys.add(key, (offer: KeyOffer) => {
    if (!owner.isShown || !owner.isWithin(offer.scope)) return undefined;
    offer.isUsed = true;
    return handler();
  });
}

/** Says whether the screen, or a component on it, used the key. */
function offerToScreen(root: Widget, key: string): boolean {
  const { stage } = root;
  if (!stage?.keys.has(key)) return false;
  const offer: KeyOffer = { scope: trapIn(root) ?? root, isUsed: false };
  stage.keys.call(key, offer, (error) => stage.reportError(error));
  return offer.isUsed;
}

/** Decides who gets a key or the encoder: the focused widget, the screen's interactions, or the focus itself. */
export class KeyRouter {
  constructor(private readonly focus: Focus) {}

  /** Says whether the key was used. */
  press(root: Widget, key: string): boolean {
    return this.focus.offer(key) || offerToScreen(root, key) || this.focus.navigate(key);
  }

  turn(root: Widget, steps: number): void {
    if (!Number.isFinite(steps)) return;
    const key = steps > 0 ? 'EncoderRight' : 'EncoderLeft';
    let left = Math.min(Math.trunc(Math.abs(steps)), MAX_DETENTS);
    while (left > 0 && !this.focus.editing && offerToScreen(root, key)) left--;
    if (left > 0) this.focus.turn(left * Math.sign(steps));
  }

  push(root: Widget): void {
    if (!this.focus.push() && !offerToScreen(root, 'Enter')) this.focus.wake();
  }
}
