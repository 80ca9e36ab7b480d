import { own } from '../own';
import { add } from './decimal';
import { type Cancel, Listeners, rethrow } from './listeners';
import type { VariableValue } from './project-types';

export interface VariableDefinition {
  /** Left out for a text, image or icon that starts as none. */
  readonly initial?: VariableValue;
  readonly min?: number;
  readonly max?: number;
  /** The value is the id of a text, image or icon, and so may be undefined. */
  readonly optional?: boolean;
  /** Of a component's property: a change goes out to the item of a list that the instance shows. */
  readonly twoWay?: boolean;
}

export type NameOfType<Values, Type> = {
  [Name in keyof Values]: Type extends Values[Name] ? Name : never;
}[keyof Values];
type ListName<Values> = NameOfType<Values, never[]>;
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

// Watchers that keep changing each other's variables are stopped at this depth.
const MAX_DEPTH = 32;

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

/** Typed values by name, which tell their watchers when they change. */
export class Store<Values> {
  /** @internal */
  reportWatcherError: (error: unknown) => void = rethrow;
  readonly #definitions: Readonly<Record<string, VariableDefinition>>;
  readonly #values = new Map<PropertyKey, unknown>();
  readonly #watchers = new Listeners<PropertyKey>();
  #depth = 0;
  #isUnwinding = false;

  constructor(definitions: Readonly<Record<string, VariableDefinition>>) {
    this.#definitions = definitions;
    for (const [name, { initial }] of Object.entries(definitions)) this.#values.set(name, initial);
  }

  /** @internal Adds a variable that the application keeps. */
  provideBuiltIn(name: string, value: VariableValue): void {
    this.#values.set(name, value);
  }

  /** @internal */
  hasVariable(name: string): boolean {
    return this.#values.has(name);
  }

  /** @internal */
  twoWayNames(): string[] {
    return Object.keys(this.#definitions).filter((name) => this.#definitions[name]?.twoWay);
  }

  get<Name extends keyof Values>(name: Name): Values[Name] {
    if (!this.#values.has(name)) throw new Error(`unknown variable \`${String(name)}\``);
    return this.#values.get(name) as Values[Name];
  }

  /** A number is kept within the variable's range. A list counts as changed when it is another array. */
  set<Name extends keyof Values>(name: Name, value: Values[Name]): void {
    this.#store(name, value);
  }

  /** Goes back to the value at start. */
  reset(name: keyof Values): void {
    this.#store(name, own(this.#definitions, String(name))?.initial);
  }

  /** Adds as decimals do: 0.1 three times gives exactly 0.3. */
  add(name: NameOfType<Values, number>, amount: number): void {
    this.#store(name, add(Number(this.get(name)), amount));
  }

  toggle(name: NameOfType<Values, boolean>): void {
    this.#store(name, !this.get(name));
  }

  append<Name extends ListName<Values>>(name: Name, item: ItemOf<Values[Name]>): void {
    this.#store(name, [...this.#list(name), item]);
  }

  /** An index outside the list changes nothing, here and in `removeAt`. */
  replaceAt<Name extends ListName<Values>>(name: Name, index: number, item: ItemOf<Values[Name]>): void {
    if (index in this.#list(name)) this.#store(name, this.#list(name).with(index, item));
  }

  removeAt(name: ListName<Values>, index: number): void {
    if (index in this.#list(name)) this.#store(name, this.#list(name).toSpliced(index, 1));
  }

  /** Calls `watcher` after each change of the variable. */
  watch<Name extends keyof Values>(name: Name, watcher: (value: Values[Name]) => void): Cancel {
    // The value is read late, since an earlier watcher may have changed it again.
    return this.#watchers.add(name, () => watcher(this.get(name)));
  }

  #list(name: keyof Values): readonly unknown[] {
    const value = this.get(name);
    if (!Array.isArray(value)) throw new TypeError(`\`${String(name)}\` is a ${typeOf(value)}, and not a list`);
    return value;
  }

  #store(name: keyof Values, value: unknown): void {
    const [before, id] = [this.get(name), String(name)];
    const { min = -Infinity, max = Infinity, optional = false } = own(this.#definitions, id) ?? {};
    const type = optional ? 'string' : typeOf(before);
    if ((typeOf(value) !== type && !(optional && value === undefined)) || Number.isNaN(value))
      throw new TypeError(`\`${id}\` is a ${type}, and cannot be set to ${String(value)}`);
    const next = typeof value === 'number' ? Math.min(Math.max(value, min), max) : value;
    // Without the second test, a cycle with two watchers would be tried along each of 2^32 paths.
    if (next === before || this.#isUnwinding) return;
    if (this.#depth >= MAX_DEPTH) {
      this.#isUnwinding = true;
      throw new Error(`\`${id}\` keeps changing: its watchers set it in a cycle`);
    }
    this.#values.set(name, next);
    this.#depth++;
    try {
      this.#watchers.call(name, undefined, this.reportWatcherError);
    } finally {
      if (--this.#depth === 0) this.#isUnwinding = false;
    }
  }
}
