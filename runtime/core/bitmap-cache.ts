import type { Bitmap } from '../graphics/bitmap';
import { AssetCache } from './asset-cache';

/** An app, as far as the cache cares. */
export interface BitmapUser {
  needs(file: string): boolean;
}

const framesOf = (first: Bitmap): Bitmap[] => first.$frames?.map(({ bitmap }) => bitmap) ?? [first];

const bytesOf = (first: Bitmap): number => framesOf(first).reduce((sum, { capacity }) => sum + capacity, 0);

/** Loaded bitmaps, of which those that no app needs are freed when all take too much, the longest unused first. */
export class BitmapCache extends AssetCache<Bitmap> {
  readonly users = new Set<BitmapUser>();
  /** When each file was last given up by an app, as a count. */
  private readonly released = new Map<string, number>();
  private releases = 0;

  get bytes(): number {
    return this.items().reduce((sum, [, bitmap]) => sum + bytesOf(bitmap), 0);
  }

  release(files: Iterable<string>): void {
    this.releases++;
    for (const file of files) this.released.set(file, this.releases);
  }

  trimTo(mostBytes: number): void {
    let { bytes } = this;
    if (bytes <= mostBytes) return;
    const users = [...this.users];
    const unneeded = this.items().filter(([file]) => !users.some((user) => user.needs(file)));
    unneeded.sort(([a], [b]) => (this.released.get(a) ?? 0) - (this.released.get(b) ?? 0));
    for (const [file, bitmap] of unneeded) {
      if (bytes <= mostBytes) return;
      bytes -= bytesOf(bitmap);
      this.forget(file);
    }
  }

  override forget(file: string): void {
    const first = this.get(file);
    for (const bitmap of first ? framesOf(first) : []) bitmap.dispose();
    this.released.delete(file);
    super.forget(file);
  }
}

/** Which bitmaps one app needs: those that its screen names, and any others drawn since all of it was last drawn. */
export class BitmapLease implements BitmapUser {
  private named = new Set<string>();
  private coming = new Set<string>();
  private readonly drawn = new Set<string>();
  private mayHaveSpare = false;

  constructor(
    private readonly cache: BitmapCache,
    private readonly kilobytes = 32768,
  ) {
    cache.users.add(this);
  }

  needs(file: string): boolean {
    return this.named.has(file) || this.coming.has(file) || this.drawn.has(file);
  }

  use(file: string): void {
    this.drawn.add(file);
  }

  /** Keeps the bitmaps of the screen that is shown next. */
  expect(files: readonly string[]): void {
    this.coming = new Set(files);
  }

  /** Called when that screen is shown, and so all is about to be drawn. */
  enter(): void {
    this.cache.release(this.named);
    this.named = this.coming;
    this.forgetDrawn();
  }

  /** Called when all is about to be drawn again, which shows what is still in use. */
  forgetDrawn(): void {
    this.cache.release(this.drawn);
    this.drawn.clear();
    this.mayHaveSpare = true;
  }

  /** Called when all has been drawn. */
  trim(): void {
    if (this.mayHaveSpare) this.cache.trimTo(this.kilobytes * 1024);
    this.mayHaveSpare = false;
  }

  end(): void {
    this.cache.users.delete(this);
    this.expect([]);
    this.enter();
    this.trim();
  }
}
