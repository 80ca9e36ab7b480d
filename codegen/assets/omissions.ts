/** Something in a file that its conversion leaves out or changes. */
export interface Omission {
  readonly message: string;
  /** Counted from 1, in a file of text. */
  readonly line?: number;
}

/** A reader calls it for each omission, and goes on with the rest of the file. */
export type Warn = (message: string, line?: number) => void;

export const ignoreWarnings: Warn = () => undefined;
