import isEqual from 'fast-deep-equal';

/** Remembers the last result for each key. Comparing is cheap where inputs share their untouched parts. */
export class KeyedCache<Result> {
  private readonly last = new Map<string, { readonly input: unknown; readonly result: Result }>();

  get(key: string, input: unknown, make: () => Result): Result {
    const last = this.last.get(key);
    if (last && isEqual(last.input, input)) return last.result;
    const result = make();
    this.last.set(key, { input, result });
    return result;
  }
}
