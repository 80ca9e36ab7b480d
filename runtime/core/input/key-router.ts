import type { Cancel } from '../listeners';
import { isAppLayerRoot } from '../screen-root';
import type { Stage, Widget } from '../widget';
import type { Focus } from './focus';
import { trapAmong } from './focus-order';

// More in one go is noise from a device, and each detent takes a walk of the tree.
const MAX_DETENTS = 1000;

/** A key that is offered to a screen and its components. */
interface KeyOffer {
  /** Only what lies in this widget may use the key: an open dialog, or else the screen. */
  readonly scope: Widget;
  isUsed: boolean;
}

/** Hears a key that the focused widget does not use, while `owner` is shown and not behind a dialog. The app layer always hears. */
export function listenToKey({ keys }: Stage, owner: Widget, key: string, handler: () => unknown): Cancel {
  return keys.add(key, (offer: KeyOffer) => {
    const isReached = isAppLayerRoot(owner) || (owner.isShown && owner.isWithin(offer.scope));
    if (!isReached) return undefined;
    offer.isUsed = true;
    return handler();
  });
}

/** Says whether the screen, the app layer, or a component on either, used the key. */
function offerToViews(roots: readonly Widget[], key: string): boolean {
  // The scopes are fixed first, so that a dialog which the key opens or closes makes no difference to it.
  const offers = roots.flatMap((root, index) => {
    const { stage } = root;
    return stage?.keys.has(key) ? { stage, scope: trapAmong(roots.slice(index)) ?? root, isUsed: false } : [];
  });
  for (const offer of offers) offer.stage.keys.call(key, offer, (error) => offer.stage.reportError(error));
  return offers.some(({ isUsed }) => isUsed);
}

/**
 * Decides who gets a key or the encoder: the focused widget, the interactions, or the focus itself. `roots` are the
 * trees that take input now, from back to front.
 */
export class KeyRouter {
  constructor(private readonly focus: Focus) {}

  /** Says whether the key was used. */
  press(roots: readonly Widget[], key: string): boolean {
    if (!this.reachesFocus(roots)) return offerToViews(roots, key);
    return this.focus.offer(key) || offerToViews(roots, key) || this.focus.navigate(key);
  }

  turn(roots: readonly Widget[], steps: number): void {
    if (!Number.isFinite(steps)) return;
    const key = steps > 0 ? 'EncoderRight' : 'EncoderLeft';
    let left = Math.min(Math.trunc(Math.abs(steps)), MAX_DETENTS);
    while (left > 0 && !this.focus.editing && offerToViews(roots, key)) left--;
    if (left > 0 && this.reachesFocus(roots)) this.focus.turn(left * Math.sign(steps));
  }

  push(roots: readonly Widget[]): void {
    if (!this.reachesFocus(roots)) offerToViews(roots, 'Enter');
    else if (!this.focus.push() && !offerToViews(roots, 'Enter')) this.focus.wake();
  }

  /** During a transition, only the app layer takes input. */
  private reachesFocus(roots: readonly Widget[]): boolean {
    return !roots.every(isAppLayerRoot) || this.focus.isAboveScreen;
  }
}
