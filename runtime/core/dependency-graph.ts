const NONE: readonly string[] = [];

/** Says which computed variables a change can reach, and in which order to compute them. */
export class DependencyGraph {
  /** Each comes after all that it reads. */
  readonly order: readonly string[];
  private readonly readers = new Map<string, string[]>();
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly reached = new Map<string, readonly string[]>();

  /** For each computed variable, the variables that it reads. */
  constructor(dependencies: ReadonlyMap<string, readonly string[]>) {
    const waiting = new Map<string, number>();
    for (const [name, sources] of dependencies) {
      waiting.set(name, sources.filter((source) => dependencies.has(source)).length);
      for (const source of sources) {
        const readers = this.readers.get(source) ?? [];
        readers.push(name);
        this.readers.set(source, readers);
      }
    }
    const order = [...dependencies.keys()].filter((name) => waiting.get(name) === 0);
    for (const name of order) {
      for (const reader of this.readersOf(name)) {
        waiting.set(reader, (waiting.get(reader) ?? 0) - 1);
        if (waiting.get(reader) === 0) order.push(reader);
      }
    }
    const [stuck] = [...waiting].find(([, count]) => count > 0) ?? [];
    if (stuck !== undefined) throw new Error(`\`${stuck}\` is computed from a cycle of variables`);
    this.order = order;
    this.ranks = new Map(order.map((name, rank) => [name, rank]));
  }

  readersOf(name: string): readonly string[] {
    return this.readers.get(name) ?? NONE;
  }

  /** All that depend on a variable, directly or not, in `order`. */
  reachedFrom(source: string): readonly string[] {
    const known = this.readers.has(source) ? this.reached.get(source) : NONE;
    if (known) return known;
    const found = new Set(this.readersOf(source));
    for (const name of found) for (const reader of this.readersOf(name)) found.add(reader);
    const sorted = [...found].sort((a, b) => (this.ranks.get(a) ?? 0) - (this.ranks.get(b) ?? 0));
    this.reached.set(source, sorted);
    return sorted;
  }
}
