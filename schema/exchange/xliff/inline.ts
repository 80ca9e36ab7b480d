// A translation tool turns what it takes for code, such as a wildcard, into inline elements, and adds others of its own.
import { parseXml } from '@rgrove/parse-xml';
import { attributeOf, childOf, descendantsOf, type Element, textIn } from '../../reading/xml-tree';

/** An inline element that stands for something other than translated text. */
export interface Code {
  readonly id: string;
  /** What the file says that it stands for, the most trusted first. */
  readonly spellings: readonly string[];
  /** One half of a pair, as formatting is. */
  readonly isPaired: boolean;
}

export type Piece = string | Code;

/** Where a file keeps the content of its codes, by their ids. */
export interface CodeContent {
  /** XLIFF 2's `data`. */
  readonly data: ReadonlyMap<string, Element>;
  /** Trados's `tag`. */
  readonly tags: ReadonlyMap<string, Element>;
}

export function byId(elements: readonly Element[]): Map<string, Element> {
  return new Map(elements.map((element) => [element.attributes.id ?? '', element]));
}

/** The character that XML cannot hold, for which this element stands. */
function characterOf({ name, attributes }: Element): string | undefined {
  const hex = name === 'cp' ? attributes.hex : /^x-cp-(.*)/.exec(attributes.ctype ?? '')?.[1];
  const code = hex !== undefined && /^[\da-f]{1,6}$/i.test(hex) ? parseInt(hex, 16) : Infinity;
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

function nativeCodeIn(element: Element | undefined): string {
  const spell = (child: Element | string) =>
    typeof child === 'string' ? child : (characterOf(child) ?? textIn(child));
  return element?.children.map(spell).join('') ?? '';
}

/** memoQ and Trados wrap a code in an element of their own, and then store that element as text. */
function unwrapped(code: string): string {
  const value = /^<\/?[\w:-]+\s[^]*?\b(?:val|equiv-text)="([^"]*)"/.exec(code)?.[1];
  if (value === undefined) return code;
  try {
    return parseXml(`<a>${value.replaceAll('<', '&lt;')}</a>`).text;
  } catch {
    return value;
  }
}

function codeOf(id: string, isPaired: boolean, spellings: readonly (string | undefined)[]): Code {
  return { id, isPaired, spellings: spellings.flatMap((spelling) => (spelling ? unwrapped(spelling) : [])) };
}

/** Tracked changes count as accepted, as they do when Trados or memoQ writes the finished file. */
function isDeleted(element: Element): boolean {
  return element.attributes.mtype === 'x-sdl-deleted' || attributeOf(element, 'tctype') === 'del';
}

function piecesOf(element: Element, content: CodeContent): Piece[] {
  const { name, attributes } = element;
  const id = attributes.copyOf ?? attributes.id ?? '';
  const data = (key: string) => nativeCodeIn(content.data.get(attributes[key] ?? ''));
  const tag = (part: string) => textIn(childOf(content.tags.get(id), part));
  const character = characterOf(element);
  if (character !== undefined) return [character];
  switch (name) {
    case 'g':
    case 'pc':
      return [
        codeOf(id, true, [data('dataRefStart'), tag('bpt'), attributes.equivStart]),
        ...piecesIn(element, content),
        codeOf(id, true, [data('dataRefEnd'), tag('ept'), attributes.equivEnd]),
      ];
    case 'x':
    case 'ph':
    case 'bx':
    case 'ex':
    case 'bpt':
    case 'ept':
    case 'it':
    case 'sc':
    case 'ec': {
      const isLineBreak = attributes.ctype === 'lb' || attributes.subType === 'xlf:lb';
      const stored = [data('dataRef'), nativeCodeIn(element), tag('ph')];
      const described = [attributes['equiv-text'], attributes.equiv, isLineBreak ? '\n' : undefined, attributes.disp];
      return [codeOf(id, name !== 'x' && name !== 'ph', [...stored, ...described])];
    }
    default:
      return isDeleted(element) ? [] : piecesIn(element, content);
  }
}

export function piecesIn(parent: Element | undefined, content: CodeContent): Piece[] {
  return parent?.children.flatMap((child) => (typeof child === 'string' ? child : piecesOf(child, content))) ?? [];
}

/** Phrase writes its codes into the text, as `{1}` or `{2>bold<2}`. */
export function withPhraseCodes(pieces: readonly Piece[], unit: Element): Piece[] {
  const marks = byId(descendantsOf(unit, 'mark'));
  const split = (text: string) =>
    text.split(/(\{\d+\}|\{(?:\d+|[biu_^]+)>|<(?:\d+|[biu_^]+)\})/).map((part, index): Piece => {
      if (index % 2 === 0) return part;
      const id = part.slice(1, -1);
      const isPaired = /[<>]/.test(part);
      return codeOf(id, isPaired, isPaired ? [] : [textIn(childOf(marks.get(id), 'content'))]);
    });
  return pieces.flatMap((piece) => (typeof piece === 'string' ? split(piece) : piece));
}
