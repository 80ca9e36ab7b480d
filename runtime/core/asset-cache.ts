/** Loads each file once, and remembers the outcome. */
export class AssetCache<Item> {
  private readonly entries = new Map<string, { readonly loading: Promise<void>; item?: Item }>();

  constructor(private readonly open: (file: string) => Promise<Item>) {}

  get(file: string): Item | undefined {
    return this.entries.get(file)?.item;
  }

  /** Those that are loaded, each with its file. */
  items(): [string, Item][] {
    return [...this.entries].flatMap(([file, { item }]): [string, Item][] =>
      item === undefined ? [] : [[file, item]],
    );
  }

  load(file: string): Promise<void> {
    const entry: { readonly loading: Promise<void>; item?: Item } = this.entries.get(file) ?? {
      loading: this.open(file).then(
        (item) => void (entry.item = item),
        (cause: unknown) => {
          throw new Error(`cannot load ${file}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
        },
      ),
    };
    this.entries.set(file, entry);
    return entry.loading;
  }

  forget(file: string): void {
    this.entries.delete(file);
  }
}
