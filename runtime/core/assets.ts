import { decodeBitmap } from '../graphics/bitmap-file';
import { Font } from '../text/font';
import { HarfBuzz } from '../text/harfbuzz';
import { decodeVideo, type VideoClip } from '../video/video-file';
import { BitmapCache } from './bitmap-cache';
import { AssetCache } from './asset-cache';

/** Fetches a file of `generated/assets`, by its path below that folder. */
export type AssetLoader = (file: string) => Uint8Array | Promise<Uint8Array>;

export const HARFBUZZ_FILE = 'harfbuzz.wasm';

/** The fonts and bitmaps in memory. Several applications can share one. */
export class Assets {
  /** @internal */
  readonly bitmaps = new BitmapCache(async (file) => decodeBitmap(await this.loader(file)));
  /** @internal */
  readonly fonts = new AssetCache<Font>(async (file) => {
    this.harfBuzz ??= (async () => HarfBuzz.load(await this.loader(HARFBUZZ_FILE)))();
    return new Font(...(await Promise.all([this.harfBuzz, (async () => this.loader(file))()])));
  });
  /** @internal */
  readonly videos = new AssetCache<VideoClip>(async (file) => decodeVideo(await this.loader(file)));
  private harfBuzz: Promise<HarfBuzz> | undefined;

  constructor(private readonly loader: AssetLoader) {}

  /** @internal Drops a file that has changed, so that it is loaded again when next needed. */
  forget(file: string): void {
    this.bitmaps.forget(file);
    this.fonts.forget(file);
    this.videos.forget(file);
  }
}
