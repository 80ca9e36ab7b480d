import type { Size } from '../../../../runtime/graphics/rect';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { compareIds } from '../../../../schema/fields/objects';
import { IMAGES_FOLDER } from '../../../../schema/format/assets';
import { MAX_DISPLAY_SIZE } from '../../../../schema/format/display';
import { ignoringCase, Names } from '../names';
import type { Report } from '../source/report';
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

/** The images of the new project: all that the original has, since its code may show any, and placeholders. */
export class Images {
  /** The size at which each SVG file in use is to be turned into pixels, by id. */
  readonly drawingSizes = new Map<string, Size>();
  /** By path in the original; for a placeholder, by the reference in lower case. */
  private readonly imported = new Map<string, ImportedImage>();
  private readonly ids = new Names(ignoringCase);
  private readonly locate: (reference: string) => string | undefined;

  constructor(private readonly files: SourceAssets['images']) {
    this.locate = fileFinder(files.keys());
    for (const [path, size] of files) if (!('fault' in size)) this.add(path, path, size, path);
  }

  get all(): ImportedImage[] {
    return [...this.imported.values()];
  }

  find(reference: string): ImportedImage | undefined {
    return this.imported.get(this.locate(reference) ?? ignoringCase(withSlashes(reference)));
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
    const message = `the image ${quoted(reference)} ${cause}; replace the placeholder ${placeholder.path}`;
    node.warn('import-missing-asset', message, key);
    return placeholder;
  }

  /** Has an SVG file drawn as large as any widget shows it, so that none has to enlarge it. */
  drawAt({ id, path }: ImportedImage, { width, height }: Size): void {
    const before = this.drawingSizes.get(id) ?? { width: 1, height: 1 };
    const side = (least: number, wanted: number) => Math.min(Math.max(least, Math.round(wanted)), MAX_DISPLAY_SIZE);
    if (path.endsWith('.svg'))
      this.drawingSizes.set(id, { width: side(before.width, width), height: side(before.height, height) });
  }

  /** Call it last: a damaged image that is in use has been reported where it is used. */
  reportDamaged(report: Report): void {
    for (const [path, file] of this.files) {
      if (!('fault' in file) || this.imported.has(path)) continue;
      const place = { file: `${IMAGES_FOLDER}/${path}`, line: 1, column: 1 };
      report.warn('import-missing-asset', place, `this image cannot be read (${file.fault}), and is left out`);
    }
  }

  /** TouchGFX plays the bitmaps from the first to the last, in the order of their names. */
  framesBetween(first: ImportedImage, last: ImportedImage): ImportedImage[] {
    const nameOf = ({ id }: ImportedImage) =>
      id
        .slice(id.lastIndexOf('/') + 1)
        .toUpperCase()
        .replace(/\W/g, '_');
    const sorted = this.all.sort((a, b) => compareIds(nameOf(a), nameOf(b)));
    const [from, to] = [sorted.indexOf(first), sorted.indexOf(last)];
    return from <= to ? sorted.slice(from, to + 1) : sorted.slice(to, from + 1).reverse();
  }

  private add(key: string, name: string, { width, height }: Size, source: string | undefined): ImportedImage {
    const stem = name.slice(0, name.length - extensionOf(name).length).replace(/\.svg$/i, '');
    const id = this.ids.claim(portablePath(stem.replace(STOCK_FOLDER, 'stock/')) || 'image');
    const extension = source === undefined ? '.png' : ignoringCase(extensionOf(source));
    const image = { id, path: `${IMAGES_FOLDER}/${id}${extension}`, source, width, height };
    this.imported.set(key, image);
    return image;
  }
}
