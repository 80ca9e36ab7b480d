// What the designer and the probe in a running app post to each other.
import type { ScriptPosition } from '../../../electron/host/protocol';
import type { VariableValue } from '../../../schema/fields/field';

export const LEVELS = ['log', 'warning', 'error'] as const;
export type Level = (typeof LEVELS)[number];

export interface Readings {
  readonly screen: string;
  readonly language: string;
  readonly theme: string;
  readonly values: Readonly<Record<string, unknown>>;
}

export type Report =
  | { readonly probe: 'started' | 'failed' }
  /** The new text of the app's storage. The next frame gets it as its name. */
  | { readonly probe: 'stored'; readonly text: string }
  | { readonly probe: 'shortcut'; readonly keys: string }
  | ({ readonly probe: 'readings' } & Readings)
  /** `stack` has the innermost call first. */
  | { readonly probe: 'log'; readonly level: Level; readonly text: string; readonly stack: readonly ScriptPosition[] };

/** The designer's shortcuts, in the form of `keysOf`. Unlike an order, this needs no app that has started. */
export interface Shortcuts {
  readonly shortcuts: readonly string[];
}

export type Order =
  | { readonly order: 'watch'; readonly variables: readonly string[] }
  | { readonly order: 'set'; readonly variable: string; readonly value: VariableValue | undefined }
  /** By `wildcardKey`. */
  | { readonly order: 'wildcards'; readonly values: Readonly<Record<string, unknown>> }
  | { readonly order: 'goTo'; readonly screen: string }
  | { readonly order: 'key'; readonly key: string }
  /** 0 presses it. */
  | { readonly order: 'encoder'; readonly steps: number };
