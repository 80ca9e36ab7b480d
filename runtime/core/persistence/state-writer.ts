import type { StateStorage } from './storage';

/** Hands texts to a storage one at a time, and leaves out those that it has already or that a later one outdates. */
export class StateWriter {
  private wanted: string;
  private writing: Promise<void> | undefined;

  constructor(
    private readonly storage: StateStorage,
    /** What the storage holds; undefined after a failed write, which may or may not have got through. */
    private stored: string | undefined,
    /** Told of each write that ends: of the error, if it failed. */
    private readonly onOutcome: (failure?: { readonly cause: unknown }) => void,
  ) {
    this.wanted = stored ?? '';
  }

  /** Never rejects. If no write is under way, the storage is called before this returns, which a closing page needs. */
  write(text: string): Promise<void> {
    this.wanted = text;
    if (!this.writing && text !== this.stored) this.writing = this.writeWanted();
    return this.done();
  }

  /** Resolves when no write is under way. */
  done(): Promise<void> {
    return this.writing ?? Promise.resolve();
  }

  private async writeWanted(): Promise<void> {
    let text: string;
    do {
      text = this.wanted;
      const failure = await this.attempt(text);
      this.stored = failure ? undefined : text;
      this.onOutcome(failure);
    } while (this.wanted !== text);
    this.writing = undefined;
  }

  private async attempt(text: string): Promise<{ cause: unknown } | undefined> {
    try {
      await this.storage.write(text);
      return undefined;
    } catch (cause) {
      return { cause };
    }
  }
}
