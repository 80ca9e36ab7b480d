import type { Bitmap } from '../graphics/bitmap';
import { type Argb, parseColor } from '../graphics/color';
import { own } from '../own';
import type { TextDefinitions } from '../text/definitions';
import { type IconGlyph, isDirectional } from '../text/glyphs';
import { TextResources } from '../text/text-resources';
import type { VideoClip } from '../video/video-file';
import type { Assets } from './assets';
import type { BitmapLease } from './bitmap-cache';

/** The texts, images and themes of an app. Generated code writes them for its own copy of the engine, in no public form. */
export interface ResourceDefinitions extends TextDefinitions {
  /** @internal The asset file of each image. */
  readonly images: Readonly<Record<string, string>>;
  /** @internal */
  readonly icons?: { readonly font: string; readonly codePoints: Readonly<Record<string, number>> };
  /** @internal The asset file of each video. */
  readonly videos?: Readonly<Record<string, string>>;
  /** @internal For each theme, its named colours. */
  readonly themes: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** @internal For each theme, the props that each style supplies. */
  readonly styles?: Readonly<Record<string, Readonly<Record<string, object>>>>;
}

// A colour that does not exist should be noticed.
const MAGENTA = 0xffff00ff;
const MAX_CACHED_COLORS = 1024;

/** Turns ids into what is drawn, in the current language and theme. */
export class Resources {
  readonly texts: TextResources;
  private readonly colors = new Map<string, Argb>();
  private readonly requested = new Set<string>();

  constructor(
    private readonly definitions: ResourceDefinitions,
    private readonly assets: Assets,
    language: string,
    private currentTheme: string,
    /** Told when drawing has asked for an image that is still to be loaded. */
    private readonly onLateImage: (loading: Promise<void>) => void,
    private readonly lease?: BitmapLease,
  ) {
    this.texts = new TextResources(definitions, assets.fonts, language);
  }

  get language(): string {
    return this.texts.language;
  }

  set language(id: string) {
    this.texts.language = id;
  }

  get theme(): string {
    return this.currentTheme;
  }

  set theme(id: string) {
    this.currentTheme = id;
    this.colors.clear();
  }

  get isRightToLeft(): boolean {
    return this.texts.isRightToLeft;
  }

  loadFonts(): Promise<void>[] {
    const { icons } = this.definitions;
    const files = new Set([...this.texts.fontFiles(), ...(icons ? [icons.font] : [])]);
    return Array.from(files, (file) => this.assets.fonts.load(file));
  }

  /** Starts to load those images that are neither in memory nor asked for already. */
  loadImages(ids: readonly string[]): Promise<void>[] {
    return ids.flatMap((id) => {
      const file = own(this.definitions.images, id);
      if (file === undefined || this.assets.bitmaps.get(file) || this.requested.has(file)) return [];
      this.requested.add(file);
      // One that failed stays requested, so that it is reported once and not for every frame.
      return [this.assets.bitmaps.load(file).then(() => void this.requested.delete(file))];
    });
  }

  color(name: string): Argb {
    let color = this.colors.get(name);
    if (color === undefined) {
      color = parseColor(own(own(this.definitions.themes, this.currentTheme), name) ?? name) ?? MAGENTA;
      if (this.colors.size >= MAX_CACHED_COLORS) this.colors.clear();
      this.colors.set(name, color);
    }
    return color;
  }

  style(id: string): object | undefined {
    return own(own(this.definitions.styles, this.currentTheme), id);
  }

  bitmap(id: string): Bitmap | undefined {
    const file = own(this.definitions.images, id);
    const bitmap = file === undefined ? undefined : this.assets.bitmaps.get(file);
    if (file !== undefined) this.lease?.use(file);
    if (!bitmap) this.loadImages([id]).forEach(this.onLateImage);
    return bitmap;
  }

  /** Undefined until the video is loaded, which the first call starts. */
  video(id: string): VideoClip | undefined {
    const file = own(this.definitions.videos, id);
    if (file === undefined) return undefined;
    const clip = this.assets.videos.get(file);
    if (!clip && !this.requested.has(file)) {
      this.requested.add(file);
      this.onLateImage(this.assets.videos.load(file).then(() => void this.requested.delete(file)));
    }
    return clip;
  }

  icon(id: string, mirrored = false): IconGlyph | undefined {
    const { icons } = this.definitions;
    const font = icons && this.assets.fonts.get(icons.font);
    const codePoint = own(icons?.codePoints, id);
    return font && codePoint !== undefined
      ? { font, glyph: font.glyphOf(codePoint), flipped: mirrored && isDirectional(id) }
      : undefined;
  }
}
