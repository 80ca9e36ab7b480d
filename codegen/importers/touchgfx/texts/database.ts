import type { SourceNode } from '../source/source-node';

export type Alignment = 'left' | 'center' | 'right';
export type Direction = 'ltr' | 'rtl';

export interface SourceFont {
  readonly node: SourceNode;
  readonly file: string;
  readonly size: number;
  readonly bitsPerPixel: 1 | 2 | 4 | 8;
  readonly isVector: boolean;
  readonly direction: Direction | undefined;
  /** Empty to skip a character that the font lacks. */
  readonly fallbackCharacter: string | undefined;
  readonly ellipsisCharacter: string | undefined;
  /** What its wildcards may show, beside the characters of its texts. */
  readonly wildcardCharacters: string;
}

export interface SourceTypography extends SourceFont {
  readonly id: string;
  readonly languages: Map<string, SourceFont>;
}

export interface SourceStyle {
  readonly typography: string | undefined;
  readonly alignment: Alignment | undefined;
  readonly direction: Direction | undefined;
}

export interface SourceTranslation extends SourceStyle {
  readonly node: SourceNode;
  readonly content: string;
}

export interface SourceText extends SourceStyle {
  readonly node: SourceNode;
  readonly id: string;
  readonly translations: Map<string, SourceTranslation>;
  /** The database lacks it, and its translations are made up. */
  readonly isStandIn?: boolean;
}

/** What `texts.xml` and `texts.xlsx` both hold. */
export interface TextDatabase {
  readonly languages: readonly string[];
  readonly typographies: readonly SourceTypography[];
  readonly texts: readonly SourceText[];
}

export const NO_TEXTS: TextDatabase = { languages: [], typographies: [], texts: [] };

/** Whether a text belongs to one widget. Any other is a resource, which is there for the project's C++ too. */
export const isSingleUse = (id: string): boolean => /^(SingleUseId\d+|__SingleUse_\w+)$/i.test(id);

export const USUAL_SIZE = 20;
const LAST_CODE = 0xffff;

const directionOf = (node: SourceNode) => node.choice('Direction', { LTR: 'ltr', RTL: 'rtl' }, undefined);

/** One character stands for itself, so `0` is the digit; anything longer is a code. */
function codeOf(text: string): number {
  return Array.from(text).length === 1
    ? (text.codePointAt(0) ?? NaN)
    : /^(0x[\da-f]+|\d+)$/i.test(text)
      ? Number(text)
      : NaN;
}

function characterOf(node: SourceNode, key: string): string | undefined {
  const text = node.string(key);
  if (text.toLowerCase() === 'skip') return '';
  const code = codeOf(text.trim() || text);
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  if (text !== '')
    node.warn('import-unsupported', `\`${text}\` is neither a character nor a code, and is left out`, key);
  return undefined;
}

function charactersInRanges(node: SourceNode, key: string): string {
  const ranges: [first: number, last: number][] = [];
  for (const range of node.string(key).split(',')) {
    if (range.trim() === '') continue;
    const [, from = range.trim(), to = from] = /^(\S+?)\s*-\s*(\S+)$/u.exec(range.trim().slice(0, 40)) ?? [];
    // In `0-255` the long end shows that both are codes.
    const areCodes = /^\d+$/.test(from + to) && from.length + to.length > 2 && from !== to;
    const [first, last] = areCodes ? [Number(from), Number(to)] : [codeOf(from), codeOf(to)];
    if (Number.isNaN(first + last))
      node.warn('import-unsupported', `\`${range}\` is no range of characters, and is left out`, key);
    else ranges.push([first, Math.min(last, LAST_CODE)]);
  }
  let characters = '';
  let next = 0;
  for (const [first, last] of ranges.sort(([a], [b]) => a - b))
    for (next = Math.max(next, first); next <= last; next++) characters += String.fromCharCode(next);
  return characters;
}

/** Keys are named as the attributes of `texts.xml` are. */
export function readFont(node: SourceNode): SourceFont {
  node.ignore('IsCompressed');
  if (!node.has('Size')) node.warn('import-incomplete', `the typography has no size; it is now ${USUAL_SIZE}`, 'Size');
  const bitsPerPixel = node.choice('Bpp', { 1: 1, 2: 2, 4: 4, 8: 8 }, 4);
  const isVector = node.boolean('IsVector');
  return {
    node,
    file: node.string('Font').trim(),
    size: Math.min(Math.max(node.integer('Size', USUAL_SIZE), 1), 1000),
    bitsPerPixel: isVector ? 8 : bitsPerPixel,
    isVector,
    direction: directionOf(node),
    fallbackCharacter: characterOf(node, 'FallbackCharacter'),
    ellipsisCharacter: characterOf(node, 'EllipsisCharacter'),
    wildcardCharacters:
      node.string('WildcardCharacters') +
      node.string('WidgetWildcardCharacters') +
      charactersInRanges(node, 'WildcardCharacterRanges'),
  };
}

export function readStyle(node: SourceNode): SourceStyle {
  return {
    typography: node.string('TypographyId').trim() || undefined,
    alignment: node.choice('Alignment', { Left: 'left', Center: 'center', Right: 'right' }, undefined),
    direction: directionOf(node),
  };
}

export function withUnixLines(content: string): string {
  return content.replace(/\r\n?/g, '\n');
}
