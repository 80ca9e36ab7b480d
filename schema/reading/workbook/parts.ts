import { SaxesParser } from 'saxes';
import { fileError, InputError } from '../../diagnostics/diagnostic';
import { decodeText } from '../decode-text';
import { unpackZip } from '../unpack-zip';
import { type Element, withoutPrefix } from '../xml-tree';

const MAX_LEVELS = 200;

interface OpenElement {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: (OpenElement | string)[];
}

export interface Relationship {
  readonly id: string;
  /** Such as `worksheet` or `styles`. */
  readonly kind: string;
  readonly part: string;
}

function resolvePart(folder: string, target: string): string {
  const path: string[] = [];
  for (const name of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (name === '..') path.pop();
    else if (name !== '' && name !== '.') path.push(name);
  }
  return path.join('/');
}

/** The XML files that a workbook is an archive of. */
export class Parts {
  private readonly parts: ReadonlyMap<string, Uint8Array>;

  constructor(
    bytes: Uint8Array,
    private readonly file: string,
  ) {
    this.parts = unpackZip(bytes, file, /\.(xml|rels)$/i) ?? this.refuse();
  }

  /** What is wrong inside a workbook means nothing to its user. */
  refuse(): never {
    const advice = 'it is damaged, has a password, or is of another format; save it again as .xlsx';
    throw new InputError(fileError('syntax', this.file, `cannot read this as an Excel workbook: ${advice}`));
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  /** Hands over the elements of these names one by one, since a sheet may have a million rows of mere formatting. */
  scan(part: string, names: readonly string[], visit: (element: Element) => void): void {
    const open: OpenElement[] = [];
    const parser = new SaxesParser({ xmlns: false, position: false });
    const addText = (text: string) => void open.at(-1)?.children.push(text);
    parser.on('error', () => this.refuse());
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('opentag', ({ name, attributes }) => {
      const element = { name: withoutPrefix(name), attributes, children: [] };
      if (open.length === 0 && !names.includes(element.name)) return;
      open.at(-1)?.children.push(element);
      if (open.push(element) > MAX_LEVELS) this.refuse();
    });
    parser.on('closetag', () => {
      const element = open.pop();
      if (element && open.length === 0) visit(element);
    });
    const bytes = this.parts.get(part.toLowerCase()) ?? this.refuse();
    parser.write(decodeText(bytes, this.file).trimStart()).close();
  }

  /** None if there is no such part. */
  find(part: string | undefined, ...names: string[]): Element[] {
    const found: Element[] = [];
    if (part !== undefined && this.has(part)) this.scan(part, names, (element) => found.push(element));
    return found;
  }

  /** The parts that one refers to. Those of the archive itself are those of the empty name. */
  relationshipsOf(part: string): Relationship[] {
    const folder = part.slice(0, part.lastIndexOf('/') + 1);
    return this.find(`${folder}_rels/${part.slice(folder.length)}.rels`, 'Relationship').map(
      ({ attributes: { Id = '', Type = '', Target = '' } }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        part: resolvePart(folder, Target),
      }),
    );
  }
}
