import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
const MAX_DEPTH = 200;
const MAX_ENTITY_CHARACTERS = 50e6;
const MAX_COPIED_ELEMENTS = 200_000;

export type SvgNode = SvgElement | string;

export interface SvgElement {
  name: string;
  /** With `href` for `xlink:href`, and none of an editor's own. */
  readonly attributes: Map<string, string>;
  children: SvgNode[];
  /** What it inherits from. For a copy, that is the element that shows it. */
  readonly parent?: SvgElement;
  readonly line: number;
}

export const isElement = (node: SvgNode): node is SvgElement => typeof node !== 'string';

/** The element and all within it, each before its children. */
export function elementsOf(element: SvgElement, found: SvgElement[] = []): SvgElement[] {
  found.push(element);
  for (const child of element.children) if (isElement(child)) elementsOf(child, found);
  return found;
}

export const textOf = (node: SvgNode): string => (isElement(node) ? node.children.map(textOf).join('') : node);

/** The value of an inherited property, once styles have become attributes. */
export function inherited(element: SvgElement | undefined, property: string): string | undefined {
  const value = element?.attributes.get(property);
  return element && (value === undefined || value === 'inherit') ? inherited(element.parent, property) : value;
}

export function createElement(
  parent: SvgElement,
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>> = {},
  children: SvgNode[] = [],
): SvgElement {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, String(value)] as const],
  );
  return { name, attributes: new Map(given), children, parent, line: parent.line };
}

/** Illustrator declares its namespaces and styles as entities. One that names another file stays undefined. */
function withEntitiesExpanded(text: string): string {
  const subset = /<!DOCTYPE[^[>]*\[[\s\S]*?\]\s*>/.exec(text);
  if (!subset) return text;
  const declarations = subset[0].matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g);
  const entities = new Map(Array.from(declarations, ([, name, double, single]) => [name, double ?? single ?? '']));
  let room = MAX_ENTITY_CHARACTERS;
  const expand = (part: string, depth: number): string =>
    part.replace(/&([\w.:-]+);/g, (whole, name: string) => {
      const value = entities.get(name);
      if (value === undefined) return whole;
      if ((room -= value.length + 16) < 0 || depth > 8) throw new Error('its entities expand without end');
      return expand(value.replaceAll('\n', ' '), depth + 1);
    });
  const end = subset.index + subset[0].length;
  return text.slice(0, subset.index) + subset[0].replace(/[^\n]/g, '') + expand(text.slice(end), 0);
}

function parseRoot(text: string): XmlElement {
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (root) return root;
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw new Error(`it is nested over ${MAX_DEPTH} deep`, { cause });
    const reason = cause.message.replace(/ \(line [\s\S]*/, '');
    throw new Error(`it is not well-formed XML at ${cause.line}:${cause.column}: ${reason}`, { cause });
  }
  throw new Error('it is empty');
}

function readElements(text: string): SvgElement {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  const read = (
    xml: XmlElement,
    parent: SvgElement | undefined,
    outer: ReadonlyMap<string, string>,
    depth: number,
  ): SvgElement => {
    if (depth > MAX_DEPTH) throw new Error(`it is nested over ${MAX_DEPTH} deep`);
    for (; nextBreak >= 0 && nextBreak < xml.start; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    const given = Object.entries(xml.attributes);
    const declared = given.flatMap(([name, value]) =>
      name.startsWith('xmlns:') ? [[name.slice(6), value] as const] : [],
    );
    const namespaces = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
    const isIn = (namespace: string, name: string) => namespaces.get(name.slice(0, name.indexOf(':'))) === namespace;
    const localOf = (name: string) => name.slice(name.indexOf(':') + 1);

    const attributes = new Map<string, string>();
    for (const [name, value] of given) {
      if (name.includes(':') ? name === 'xml:space' : name !== 'xmlns') attributes.set(name, value);
      else if (localOf(name) === 'href' && isIn(XLINK_NAMESPACE, name) && !attributes.has('href'))
        attributes.set('href', value);
    }
    const element: SvgElement = { name: localOf(xml.name), attributes, children: [], parent, line };
    for (const child of xml.children) {
      if (child instanceof XmlText) element.children.push(child.text);
      else if (
        child instanceof XmlElement &&
        (!child.name.includes(':') || isIn(SVG_NAMESPACE, child.name) || element.name === 'foreignObject')
      )
        element.children.push(read(child, element, namespaces, depth + 1));
    }
    return element;
  };
  // An icon that was copied out of a web page declares no namespace.
  return read(parseRoot(text), undefined, new Map([['xlink', XLINK_NAMESPACE]]), 0);
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function printNode(node: SvgNode): string {
  if (!isElement(node)) return escaped(node);
  const attributes = Array.from(node.attributes, ([name, value]) => ` ${name}="${escaped(value)}"`).join('');
  const namespace = node.parent ? '' : ` xmlns="${SVG_NAMESPACE}"`;
  return `<${node.name}${namespace}${attributes}>${node.children.map(printNode).join('')}</${node.name}>`;
}

/** An SVG file as a tree that can be changed. */
export class SvgDocument {
  readonly root: SvgElement;
  private readonly byId = new Map<string, SvgElement>();
  private copies: SvgElement | undefined;
  private copiedElements = 0;

  constructor(text: string) {
    this.root = readElements(withEntitiesExpanded(text));
    if (this.root.name !== 'svg') throw new Error(`it is not SVG, but XML that starts with <${this.root.name}>`);
    for (const element of elementsOf(this.root)) {
      const id = element.attributes.get('id');
      if (id !== undefined && !this.byId.has(id)) this.byId.set(id, element);
    }
  }

  /** What a value of the form `#id` or `url(#id)` points to. */
  targetOf(reference: string | undefined): SvgElement | undefined {
    const [, plain, inUrl] = /^\s*(?:#(.*\S)|url\(#([^)]*)\))/.exec(reference?.slice(0, 1024) ?? '') ?? [];
    const id = plain ?? inUrl;
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** Defines a copy of `original` under a new id, for `user` alone. `onCopy` hears of each element. */
  copyFor(
    user: SvgElement,
    original: SvgElement,
    onCopy?: (copy: SvgElement, original: SvgElement) => void,
  ): SvgElement {
    const copyOf = (element: SvgElement, parent: SvgElement): SvgElement => {
      if (++this.copiedElements > MAX_COPIED_ELEMENTS) throw new Error('it repeats its parts too often; simplify it');
      const copy: SvgElement = { ...element, attributes: new Map(element.attributes), parent };
      copy.attributes.delete('id');
      copy.children = element.children.map((child) => (isElement(child) ? copyOf(child, copy) : child));
      onCopy?.(copy, element);
      return copy;
    };
    const copy = copyOf(original, user);
    const id = `panelwright-copy-${this.copiedElements}`;
    copy.attributes.set('id', id);
    this.byId.set(id, copy);
    if (!this.copies) this.root.children.push((this.copies = createElement(this.root, 'defs')));
    this.copies.children.push(copy);
    return copy;
  }
}
