import { own } from '../own';
import { add } from './decimal';
import { DependencyGraph } from './dependency-graph';
import { type Cancel, Listeners, rethrow } from './listeners';
import type { Variables, VariableValue } from './project-types';

export interface VariableDefinition {
  /** Left out for a text, image or icon that starts as none. */
  readonly initial?: VariableValue;
  readonly min?: number;
  readonly max?: number;
  /** The value is the id of a text, image or icon, and so may be undefined. */
  readonly optional?: boolean;
  /** Of a component's property: a change goes out to the item of a list that the instance shows. */
  readonly twoWay?: boolean;
  /** Of a choice: all that it can be. */
  readonly options?: readonly string[];
  /** Makes the variable computed. It may read only its `dependencies`. */
  readonly compute?: (model: Pick<Store<Variables>, 'get'>) => VariableValue;
  readonly dependencies?: readonly string[];
}

export type NameOfType<Values, Type> = {
  [Name in keyof Values]: Type extends Values[Name] ? Name : never;
}[keyof Values];
type ListName<Values> = NameOfType<Values, never[]>;
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

// Watchers that keep changing each other's variables are stopped at this depth.
const MAX_DEPTH = 32;

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

function clamped(value: unknown, { min = -Infinity, max = Infinity }: VariableDefinition): unknown {
  return typeof value === 'number' ? Math.min(Math.max(value, min), max) : value;
}

/** No reading is NaN, which is not `===` itself. */
const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/**
 * Typed values by name, which tell their watchers when they change. A change first brings every computed variable up to
 * date, so no watcher sees a value in between.
 */
export class Store<Values> {
  /** @internal */
  reportWatcherError: (error: unknown) => void = rethrow;
  /** @internal Whether a number can be set to NaN. A component's properties can, to show that there is no reading. */
  $takesNoReading = false;
  readonly #definitions: Readonly<Record<string, VariableDefinition>>;
  readonly #values = new Map<PropertyKey, unknown>();
  readonly #watchers = new Listeners<PropertyKey>();
  readonly #graph: DependencyGraph | undefined;
  /** For `compute`. A built-in variable is missing until it is provided, which computes its readers again. */
  readonly #reader = { get: (name: PropertyKey) => this.#values.get(name) } as Pick<Store<Variables>, 'get'>;
  /** For each variable that a state overrides, the value that it has of its own. */
  #hidden: Map<string, unknown> | undefined;
  /** Counts the changes. */
  #revision = 0;
  #depth = 0;
  #isUnwinding = false;

  constructor(definitions: Readonly<Record<string, VariableDefinition>>) {
    this.#definitions = definitions;
    for (const [name, { initial }] of Object.entries(definitions)) this.#values.set(name, initial);
    const computed = Object.entries(definitions).filter(([, { compute }]) => compute);
    if (computed.length === 0) return;
    this.#graph = new DependencyGraph(new Map(computed.map(([name, { dependencies = [] }]) => [name, dependencies])));
    for (const name of this.#graph.order) this.#compute(name);
  }

  /** @internal Adds a variable that the application keeps, or restores one. No watcher is told. */
  provideBuiltIn(name: string, value: VariableValue): void {
    this.#values.set(name, value);
    this.#propagate(name);
  }

  /** @internal */
  hasVariable(name: string): boolean {
    return this.#values.has(name);
  }

  /** @internal */
  twoWayNames(): string[] {
    return Object.keys(this.#definitions).filter((name) => this.#definitions[name]?.twoWay);
  }

  /** @internal Gives variables other values, in place of those given before. What is set meanwhile shows afterwards. */
  $override(values: Readonly<Record<string, unknown>>): void {
    const hidden = (this.#hidden ??= new Map<string, unknown>());
    for (const [name, value] of [...hidden].filter(([each]) => !Object.hasOwn(values, each))) {
      hidden.delete(name);
      this.#change(name, value);
    }
    for (const [name, value] of Object.entries(values).filter(([each]) => this.#values.has(each))) {
      if (!hidden.has(name)) hidden.set(name, this.#values.get(name));
      this.#change(name, clamped(value, own(this.#definitions, name) ?? {}));
    }
  }

  get<Name extends keyof Values>(name: Name): Values[Name] {
    if (!this.#values.has(name)) throw new Error(`unknown variable \`${String(name)}\``);
    return this.#values.get(name) as Values[Name];
  }

  /** A number is kept within the variable's range. A list counts as changed when it is another array. */
  set<Name extends keyof Values>(name: Name, value: Values[Name]): void {
    this.#store(name, value);
  }

  /** @internal One change of several variables, so that no watcher sees some new and some old. They are not checked. */
  $setTogether(values: readonly (readonly [name: string, value: VariableValue])[]): void {
    const before = new Map(this.#values);
    for (const [name, value] of values) this.#values.set(name, value);
    const computed = this.#graph?.order ?? [];
    for (const name of computed) this.#compute(name);
    const names = [...values.map(([name]) => name), ...computed];
    this.#announce(names.filter((name) => !isSame(before.get(name), this.#values.get(name))));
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

  /** A text, image or icon that is none adds nothing. */
  append<Name extends ListName<Values>>(name: Name, item: ItemOf<Values[Name]> | undefined): void {
    if (item !== undefined) this.#store(name, [...this.#list(name), item]);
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

  /** Calls `watcher` once after each change that reaches any of the variables. */
  $watchAll(names: readonly (keyof Values)[], watcher: () => unknown): Cancel {
    let seen = this.#revision;
    const once = (): unknown => {
      if (seen === this.#revision) return undefined;
      seen = this.#revision;
      // Returned, so that the failure of an `async` watcher is reported.
      return watcher();
    };
    const cancels = names.map((name) => this.#watchers.add(name, once));
    return () => cancels.forEach((cancel) => cancel());
  }

  /** @internal Whether a change of the variable could reach any watcher. */
  $isWatched(name: string): boolean {
    return (
      this.#watchers.has(name) || (this.#graph?.reachedFrom(name).some((each) => this.#watchers.has(each)) ?? false)
    );
  }

  #list(name: keyof Values): readonly unknown[] {
    const value = this.get(name);
    if (!Array.isArray(value)) throw new TypeError(`\`${String(name)}\` is a ${typeOf(value)}, and not a list`);
    return value;
  }

  /** Says whether the value has changed. */
  #compute(name: string): boolean {
    const definition = this.#definitions[name] ?? {};
    const next = clamped(definition.compute?.(this.#reader), definition);
    if (isSame(next, this.#values.get(name))) return false;
    this.#values.set(name, next);
    return true;
  }

  /** Computes what depends on a variable that has changed, and gives all that have changed, in that order. */
  #propagate(source: string): string[] {
    const changed = [source];
    const reached = this.#graph?.reachedFrom(source);
    if (!this.#graph || !reached?.length) return changed;
    const stale = new Set(this.#graph.readersOf(source));
    for (const name of reached) {
      if (stale.size === 0) break;
      if (!stale.delete(name) || !this.#compute(name)) continue;
      changed.push(name);
      for (const reader of this.#graph.readersOf(name)) stale.add(reader);
    }
    return changed;
  }

  #refuseUnfit(id: string, { optional, options, compute }: VariableDefinition, before: unknown, value: unknown): void {
    if (compute) throw new TypeError(`\`${id}\` is computed, and cannot be set`);
    const type = optional ? 'string' : typeOf(before);
    const isOfType = typeOf(value) === type || (optional && value === undefined);
    if (!isOfType || (Number.isNaN(value) && !this.$takesNoReading))
      throw new TypeError(`\`${id}\` is a ${type}, and cannot be set to ${String(value)}`);
    if (options && !options.includes(String(value)))
      throw new TypeError(`\`${id}\` is one of ${options.join(', ')}, and cannot be set to ${String(value)}`);
  }

  #store(name: keyof Values, value: unknown): void {
    const before = this.get(name);
    const id = String(name);
    const definition = own(this.#definitions, id) ?? {};
    this.#refuseUnfit(id, definition, before, value);
    const next = clamped(value, definition);
    if (this.#hidden?.has(id)) this.#hidden.set(id, next);
    else this.#change(id, next);
  }

  #change(id: string, next: unknown): void {
    // Without the second test, a cycle with two watchers would be tried along each of 2^32 paths.
    if (isSame(next, this.#values.get(id)) || this.#isUnwinding) return;
    if (this.#depth >= MAX_DEPTH) {
      this.#isUnwinding = true;
      throw new Error(`\`${id}\` keeps changing: its watchers set it in a cycle`);
    }
    this.#values.set(id, next);
    this.#announce(this.#propagate(id));
  }

  #announce(names: readonly string[]): void {
    this.#revision++;
    this.#depth++;
    try {
      for (const name of names) this.#watchers.call(name, undefined, this.reportWatcherError);
    } finally {
      if (--this.#depth === 0) this.#isUnwinding = false;
    }
  }
}
