/** Keeps at least the last `capacity` entries that were used, and at most twice as many. */
export class RecentCache<Key, Value> {
  private young = new Map<Key, Value>();
  private old = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key): Value | undefined {
    const value = this.young.get(key);
    if (value !== undefined) return value;
    const aged = this.old.get(key);
    return aged === undefined ? undefined : this.add(key, aged);
  }

  add(key: Key, value: Value): Value {
    if (this.young.size >= this.capacity) {
      this.old = this.young;
      this.young = new Map<Key, Value>();
    }
    this.young.set(key, value);
    return value;
  }
}
