import type { Size } from '../../../../runtime/graphics/rect';
import { ignoringCase } from '../names';

/** How far the ink of some characters reaches above and below the baseline, in whole pixels. */
export interface Ink {
  readonly top: number;
  readonly descent: number;
}

/** A file that is there but cannot be used, with the reason. */
export interface Unfit {
  readonly fault: string;
}

/** What the conversion has to know of a project's images and fonts. Paths have forward slashes. */
export interface SourceAssets {
  /** By path below `assets/images`. */
  readonly images: ReadonlyMap<string, Size | Unfit>;
  /** The paths below `assets/fonts`. */
  readonly fonts: readonly string[];
  /** The paths below `assets/videos`, each with the reason why it cannot be played, if there is one. */
  readonly videos: ReadonlyMap<string, string | undefined>;
  fontFault(font: string): string | undefined;
  /** The share of a font's kerning that TouchGFX applies. */
  kerningScale(font: string, size: number): number;
  /** Without a `font`, measures the default font. */
  measure(font: string | undefined, size: number, characters: string): Ink;
}

export const withSlashes = (reference: string): string => reference.replaceAll('\\', '/');

/** Finds files as Windows does. A reference can only ever give one of the listed files, wherever it points. */
export function fileFinder(paths: Iterable<string>): (reference: string) => string | undefined {
  const exact = new Set(paths);
  const keyOf = (path: string) => ignoringCase(path.normalize());
  const nameOf = (path: string) => keyOf(path.slice(path.lastIndexOf('/') + 1));
  const byKey = new Map([...exact].reverse().map((path) => [keyOf(path), path]));
  // TouchGFX knows a bitmap by its file's name alone, so one that has moved to another folder is still found.
  const byName = new Map([...exact].reverse().map((path) => [nameOf(path), path]));
  return (reference) => {
    const path = withSlashes(reference);
    return exact.has(path) ? path : (byKey.get(keyOf(path)) ?? byName.get(nameOf(path)));
  };
}

/** The same path, as far as every system allows it and it stays below its folder. */
export function portablePath(path: string): string {
  return withSlashes(path)
    .normalize()
    .split('/')
    .map((part) =>
      part
        .replace(/[\p{Cc}<>:"|?*]/gu, '_')
        .replace(/^[. ]+|[. ]+$/g, '')
        .slice(-100),
    )
    .map((part) => part.replace(/^(con|prn|aux|nul|com\d|lpt\d|__proto__)(?=\.|$)/i, '$1_'))
    .filter((part) => part !== '')
    .join('/');
}
