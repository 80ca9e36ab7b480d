/**
 * Where an app keeps its persistent values, as one text. The app checks the text, gathers changes and reports failures.
 *
 * @example
 * const storage: StateStorage = { read: () => eeprom.load(), write: (text) => eeprom.save(text) };
 */
export interface StateStorage {
  /** What reports call it, such as the path of a file. */
  readonly name?: string;
  /** Called once, at the start. Gives the text that was last written, or undefined if there is none. */
  read(): string | undefined | Promise<string | undefined>;
  /** Replaces the text; after a power cut, `read` should give the old or the new. Two writes never overlap. */
  write(text: string): void | Promise<void>;
}

/** For tests and the preview: it outlives an app, but not the process. */
export class InMemoryStorage implements StateStorage {
  private text: string | undefined;

  read(): string | undefined {
    return this.text;
  }

  write(text: string): void {
    this.text = text;
  }
}
