import type { Comments, Ordered } from './canonical';

const WIDTH = 120;

type Container = Ordered[] | Map<string, Ordered>;

const labelOf = (key: string | number): string => (typeof key === 'number' ? '' : `${JSON.stringify(key)}: `);

export function printLine(value: Ordered): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = [...value.entries()].map(([key, item]) => labelOf(key) + printLine(item)).join(', ');
  return Array.isArray(value) ? `[${members}]` : members ? `{ ${members} }` : '{}';
}

/** Objects that share a line would also share their merge conflicts. */
function holdsSeveralObjects(value: Ordered): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const items = [...value.values()];
  return (items.length > 1 && items.every((item) => item instanceof Map)) || items.some(holdsSeveralObjects);
}

const above = (comments: readonly string[], indent: string): string =>
  comments.map((comment) => `${indent}${comment}\n`).join('');

/** Nothing can follow a `//` on its line. */
const beside = (comments: readonly string[], indent: string): string =>
  comments.map((comment, at) => (comments[at - 1]?.startsWith('//') ? `\n${indent}` : ' ') + comment).join('');

function printValue(value: Ordered, start: string, indent: string, width: number, comments?: Comments): string {
  if (typeof value !== 'object' || value === null) return start + printLine(value);
  const holdsComments = comments && comments.members.size + comments.opening.length + comments.closing.length > 0;
  const line = holdsComments || (width < Infinity && holdsSeveralObjects(value)) ? undefined : start + printLine(value);
  return line !== undefined && line.length < width ? line : start + spread(value, indent, width, comments);
}

function spread(value: Container, indent: string, width: number, comments?: Comments): string {
  const inner = `${indent}  `;
  const lines = [...value.entries()].map(([key, item], at, all) => {
    const own = comments?.members.get(key);
    const line = printValue(item, inner + labelOf(key), inner, width, own) + (at < all.length - 1 ? ',' : '');
    if (!own) return `${line}\n`;
    // A value that is no longer an object or an array has no inside for comments.
    const inside = typeof item === 'object' && item !== null ? [] : [...own.opening, ...own.closing];
    return `${above([...own.before, ...inside], inner)}${line}${beside(own.after, inner)}\n`;
  });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const opening = beside(comments?.opening ?? [], inner);
  const closing = above(comments?.closing ?? [], inner);
  return `${open}${opening}\n${lines.join('')}${closing}${indent}${close}`;
}

/** Prints a file. Small values with no comments in them stay on one line; with `oneLinePerEntry`, large ones do too. */
export function printJson(content: Map<string, Ordered>, oneLinePerEntry = false, comments?: Comments): string {
  const body = spread(content, '', oneLinePerEntry ? Infinity : WIDTH, comments);
  return `${above(comments?.before ?? [], '')}${body}\n${above(comments?.after ?? [], '')}`;
}
