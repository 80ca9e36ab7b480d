import { guarded } from './listeners';

/** Callbacks that keep asking for more get the rest of their turns on later ticks. */
const MAX_ROUNDS = 8;

/** Work that waits until the app has made all the changes of one tick or one input, in whatever order. */
export class AfterChanges {
  private readonly waiting = new Set<() => void>();

  constructor(private readonly onError: (error: unknown) => void) {}

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  /** A callback that is added several times runs once. */
  add(callback: () => void): void {
    this.waiting.add(callback);
  }

  run(): void {
    for (let round = 0; round < MAX_ROUNDS && !this.isEmpty; round++) {
      for (const callback of [...this.waiting]) {
        this.waiting.delete(callback);
        guarded(callback, this.onError);
      }
    }
  }
}
