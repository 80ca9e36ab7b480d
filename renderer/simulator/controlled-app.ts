import type { StoreApi } from 'zustand/vanilla';
import type { VariableValue } from '../../schema/fields/field';
import type { WildcardValues } from '../engine/derived-projects';

interface Shown {
  readonly screen: string;
  readonly values: Readonly<Record<string, unknown>>;
  readonly wildcards: WildcardValues;
}

/** What the Values panel needs of an app, whether that is the preview or the one that Run has built. */
export interface ControlledApp {
  readonly store: Pick<StoreApi<Shown>, 'getState' | 'getInitialState' | 'subscribe'>;
  setVariable(variable: string, value: VariableValue): void;
  setWildcards(wildcards: WildcardValues): void;
  /** Gives every wildcard the value that takes the most room. */
  showWidestValues(): void;
  pressKey(key: string): void;
  /** 0 presses it. */
  turnEncoder(steps: number): void;
}
