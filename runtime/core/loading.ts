/** The assets that an app is waiting for. */
export class Loading {
  private readonly pending = new Set<Promise<void>>();

  constructor(private readonly onError: (error: unknown) => void) {}

  get isDone(): boolean {
    return this.pending.size === 0;
  }

  add(...works: Promise<void>[]): void {
    for (const work of works) {
      const tracked = work.catch(this.onError).finally(() => this.pending.delete(tracked));
      this.pending.add(tracked);
    }
  }

  /** Resolves when all that is pending now has loaded or failed. */
  async wait(): Promise<void> {
    await Promise.all(this.pending);
  }
}
