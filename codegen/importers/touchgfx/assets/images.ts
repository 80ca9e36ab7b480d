import type { Size } from '../../../../runtime/graphics/rect';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { compareIds } from '../../../../schema/fields/objects';
import { IMAGES_FOLDER } from '../../../../schema/format/assets';
import { MAX_DISPLAY_SIZE } from '../../../../schema/format/display';
import { ignoringCase, Names } from '../names';
import { placeOfFile, type Report } from '../source/report';
import type { SourceNode } from '../source/source-node';
import { fileFinder, portablePath, type SourceAssets, withSlashes } from './source-files';

export interface ImportedImage extends Size {
  readonly id: string;
  /** From the new project's folder. */
  readonly path: string;
  /** Below the original's `assets/images`; undefined for a placeholder. */
  readonly source: string | undefined;
}

const STOCK_FOLDER = /^__(designer|generated)\//i;
const USUAL_PLACEHOLDER_SIDE = 32;

const extensionOf = (path: string): string => /\.\w+$/.exec(path)?.[0] ?? '';
const stemOf = (path: string): string => path.replace(/(\.svg)?\.\w+$/i, '');
/** TouchGFX converts these, and passes over any other file in the folder. */
const isBitmap = (path: string): boolean => /\.(png|bmp)$/i.test(path);

/** The images of the new project: all that the original has, since its code may show any, and placeholders. */
export class Images {
  /** The size at which each SVG file in use is to be turned into pixels, by id. */
  readonly drawingSizes = new Map<string, Size>();
  /** By path in the original; for a placeholder, by the reference in lower case. */
  private readonly imported = new Map<string, ImportedImage>();
  private readonly ids = new Names(ignoringCase);
  private readonly locate: (reference: string) => string | undefined;

  constructor(
    private readonly files: SourceAssets['images'],
    private readonly report: Report,
  ) {
    this.locate = fileFinder(files.keys());
  }

  get all(): ImportedImage[] {
    return [...this.imported.values()];
  }

  find(reference: string): ImportedImage | undefined {
    return this.at(this.locate(reference) ?? ignoringCase(withSlashes(reference)));
  }

  /** The image that `key` names, or a placeholder of the `expected` size; undefined if it names none. */
  use(node: SourceNode, key: string, expected: Partial<Size> = {}): ImportedImage | undefined {
    const reference = withSlashes(node.string(key).trim());
    const found = reference === '' ? undefined : this.find(reference);
    if (found || reference === '') return found;

    const side = (wanted = 0) => (wanted > 0 ? Math.min(wanted, MAX_DISPLAY_SIZE) : USUAL_PLACEHOLDER_SIDE);
    const size = { width: side(expected.width), height: side(expected.height) };
    const path = this.locate(reference);
    const placeholder = this.add(path ?? ignoringCase(reference), reference, size, undefined);
    const file = this.files.get(path ?? '');
    const cause = file && 'fault' in file ? `cannot be read (${file.fault})` : 'is missing';
    node.lacks(`the image ${quoted(reference)} ${cause}`, `replace the placeholder ${placeholder.path}`, key);
    return placeholder;
  }

  /** Has an SVG file drawn as large as any widget shows it, so that none has to enlarge it. */
  drawAt({ id, path }: ImportedImage, { width, height }: Size): void {
    const before = this.drawingSizes.get(id) ?? { width: 1, height: 1 };
    const side = (least: number, wanted: number) => Math.min(Math.max(least, Math.round(wanted)), MAX_DISPLAY_SIZE);
    if (path.endsWith('.svg'))
      this.drawingSizes.set(id, { width: side(before.width, width), height: side(before.height, height) });
  }

  /** Adds the images that no widget uses. Call it last, so that those in use get the first choice of names. */
  finish(): void {
    const paths = [...this.files.keys()];
    for (const path of [...paths.filter(isBitmap), ...paths]) this.at(path);
    for (const [path, file] of this.files) {
      if (!('fault' in file) || this.imported.has(path)) continue;
      const place = placeOfFile(`${IMAGES_FOLDER}/${path}`);
      this.report.lacks(place, `this image cannot be read (${file.fault})`, 'it is left out');
    }
  }

  /** TouchGFX plays the bitmaps from the first to the last, in the order of their names. Both are paths in the original. */
  framesBetween(first: string, last: string): ImportedImage[] {
    const nameOf = (path: string) =>
      stemOf(path.slice(path.lastIndexOf('/') + 1))
        .toUpperCase()
        .replace(/\W/g, '_');
    const sorted = [...this.files.keys()]
      .filter((path) => isBitmap(path) || path === first || path === last)
      .sort((a, b) => compareIds(nameOf(a), nameOf(b)));
    const from = sorted.indexOf(first);
    const to = sorted.indexOf(last);
    const paths = from <= to ? sorted.slice(from, to + 1) : sorted.slice(to, from + 1).reverse();
    return paths.flatMap((path) => this.at(path) ?? []);
  }

  private at(path: string): ImportedImage | undefined {
    const file = this.files.get(path);
    return this.imported.get(path) ?? (file && !('fault' in file) ? this.add(path, path, file, path) : undefined);
  }

  private add(key: string, name: string, { width, height }: Size, source: string | undefined): ImportedImage {
    const wanted = stemOf(name).replace(STOCK_FOLDER, 'stock/');
    const id = this.ids.claim(portablePath(wanted) || 'image');
    if (source !== undefined && id !== wanted.normalize())
      this.report.renamed(placeOfFile(`${IMAGES_FOLDER}/${source}`), 'image', source, id);
    const extension = source === undefined ? '.png' : ignoringCase(extensionOf(source));
    const image = { id, path: `${IMAGES_FOLDER}/${id}${extension}`, source, width, height };
    this.imported.set(key, image);
    return image;
  }
}
