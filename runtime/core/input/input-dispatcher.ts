import type { Stage, Widget } from '../widget';
import type { Focus } from './focus';
import type { InputSettings } from './input';
import { KeyRouter } from './key-router';
import type { OngoingInput } from './ongoing-input';
import { PointerRouter } from './pointer-router';

/** What input needs of the navigator. */
interface Screens {
  readonly inputRoots: readonly Widget[];
  readonly inTransition: boolean;
}

/** Hands touches, keys and the encoder to their routers, with the app settled before and after, and ends idleness. */
export class InputDispatcher {
  readonly pointer: PointerRouter;
  private readonly keys: KeyRouter;

  constructor(
    private readonly screens: Screens,
    private readonly stage: Stage,
    private readonly focus: Focus,
    private readonly ongoing: OngoingInput,
    settings: InputSettings,
  ) {
    this.pointer = new PointerRouter(settings, stage.reportError.bind(stage));
    this.keys = new KeyRouter(focus);
  }

  pointerDown(x: number, y: number): void {
    this.focus.isVisible = false;
    this.dispatch((roots) => this.pointer.press(roots, x, y));
    this.stage.idle.noteInput(true);
  }

  pointerMove(x: number, y: number): void {
    this.dispatch(() => this.pointer.move(x, y));
    this.stage.idle.noteInput();
  }

  pointerUp(x: number, y: number): void {
    this.dispatch(() => this.pointer.release(x, y));
    // A finger that lifts during a transition is up all the same.
    this.pointer.cancel();
    this.stage.idle.noteInput(false);
  }

  pointerCancel(): void {
    this.dispatch(() => this.pointer.cancel());
    this.stage.idle.noteCancel();
  }

  pressKey(key: string): boolean {
    let used = this.screens.inTransition;
    this.dispatch((roots) => (used = this.keys.press(roots, key) || used));
    this.stage.idle.noteInput();
    return used;
  }

  turnEncoder(steps: number): void {
    this.dispatch((roots) => this.keys.turn(roots, steps));
    this.stage.idle.noteInput();
  }

  pressEncoder(): void {
    this.dispatch((roots) => this.keys.push(roots));
    this.stage.idle.noteInput();
  }

  /** Draws the consequences of what the app has changed. */
  settle(): void {
    this.stage.afterChanges.run();
    this.ongoing.review();
    this.ongoing.dialogs.uncover();
  }

  private dispatch(handle: (roots: readonly Widget[]) => void): void {
    const roots = this.screens.inputRoots;
    if (roots.length === 0) return;
    try {
      this.settle();
      this.ongoing.isBeingHandled = true;
      handle(roots);
      this.settle();
    } catch (error) {
      this.stage.reportError(error);
    } finally {
      this.ongoing.isBeingHandled = false;
    }
  }
}
