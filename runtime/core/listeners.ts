/** Undoes the call that returned it. */
export type Cancel = () => void;

/** Callbacks by name. One that is added or cancelled during a call takes effect at once, and disturbs no other. */
export class Listeners<Name> {
  private readonly byName = new Map<Name, readonly { callback?: (value: never) => void }[]>();

  add(name: Name, callback: (value: never) => void): Cancel {
    const entry: { callback?: (value: never) => void } = { callback };
    this.byName.set(name, [...(this.byName.get(name) ?? []), entry]);
    return () => {
      entry.callback = undefined;
      this.byName.set(name, this.byName.get(name)?.filter((other) => other !== entry) ?? []);
    };
  }

  has(name: Name): boolean {
    return (this.byName.get(name)?.length ?? 0) > 0;
  }

  /** A callback that throws does not keep the others from running. */
  call(name: Name, value: unknown, onError: (error: unknown) => void): void {
    for (const entry of this.byName.get(name) ?? []) guarded(() => entry.callback?.(value as never), onError);
  }
}

/** Runs the user's code, and hands on what it throws; if it is `async`, also what it throws later. */
export function guarded(userCode: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result = userCode();
    if (result instanceof Promise) result.catch(onError);
  } catch (error) {
    onError(error);
  }
}

/** `handler`, with its errors going to `onError` and not to whoever calls it. */
export function reportingTo<Args extends unknown[]>(
  onError: (error: unknown) => void,
  handler: (...args: Args) => unknown,
): (...args: Args) => void {
  return (...args) => guarded(() => handler(...args), onError);
}

export function rethrow(error: unknown): never {
  throw error;
}
