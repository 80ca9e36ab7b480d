import { type Node, parseTree } from 'jsonc-parser';
import type { JsonPath } from '../fields/field';

export interface Position {
  line: number;
  column: number;
}

/** Turns offsets and JSON paths of one text into lines and columns. */
export class Positions {
  private readonly lineStarts: number[];
  private readonly properties = new WeakMap<Node, Map<string, Node>>();
  private tree: Node | undefined;

  constructor(private readonly source: string) {
    this.lineStarts = [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  }

  ofOffset(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.lineStarts[low] ?? 0) + 1 };
  }

  /** Where the path leads out of the text, gives the last value on it that is there. `offset` leads into a string. */
  ofPath(path: JsonPath, atKey = false, offset?: number): Position {
    let node = (this.tree ??= parseTree(this.source, [], { allowTrailingComma: true }));
    for (const [index, key] of path.entries()) {
      const member =
        node?.type === 'array'
          ? node.children?.[Number(key)]
          : node &&
            this.propertiesOf(node).get(String(key).normalize())?.children?.[
              atKey && index === path.length - 1 ? 0 : 1
            ];
      if (!member) break;
      node = member;
    }
    if (node?.type !== 'string' || offset === undefined) return this.ofOffset(node?.offset ?? 0);
    return this.ofOffset(this.skipCharacters(node.offset + 1, offset));
  }

  /** In a JSON string, an escape is one character. */
  private skipCharacters(start: number, count: number): number {
    let at = start;
    for (let skipped = 0; skipped < count; skipped++) {
      if (this.source[at] === '\\') at += this.source[at + 1] === 'u' ? 5 : 1;
      at++;
    }
    return at;
  }

  // Indexed, since a file of 10,000 texts can have a finding for each.
  private propertiesOf(node: Node): Map<string, Node> {
    let properties = this.properties.get(node);
    if (!properties) {
      properties = new Map(
        node.children?.map((property) => [String(property.children?.[0]?.value).normalize(), property]),
      );
      this.properties.set(node, properties);
    }
    return properties;
  }
}
