import { type Options, compile } from 'css-select';
import { type CssNode, generate, type List, parse, walk } from 'css-tree';
import type { Warn } from '../omissions';
import { elementsOf, isElement, type SvgElement, type SvgNode, textOf } from './document';

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
  /** The same object for the declarations that were written together. */
  readonly block: object;
}

interface Rule {
  readonly matches: (element: SvgElement) => boolean;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
}

const AS_TEXT = { parseValue: false, parseAtrulePrelude: false } as const;

const ADAPTER: Options<SvgNode, SvgElement>['adapter'] = {
  isTag: isElement,
  getName: ({ name }) => name,
  getAttributeValue: ({ attributes }, name) => attributes.get(name),
  hasAttrib: ({ attributes }, name) => attributes.has(name),
  getParent: ({ parent }) => parent ?? null,
  getChildren: (node) => (isElement(node) ? node.children : []),
  getSiblings: (node) => (isElement(node) ? node.parent?.children : undefined) ?? [node],
  getText: textOf,
  removeSubsets: (nodes) => nodes,
};

function declarationsIn(block: List<CssNode>): Declaration[] {
  return block.toArray().flatMap((node) => {
    if (node.type !== 'Declaration') return [];
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    const value = generate(node.value).replace(/^(?!url\()[\s\S]*/, (text) => text.replace(/\/\*[\s\S]*?\*\//g, ''));
    return [{ property, value: value.trim(), isImportant: node.important !== false, block }];
  });
}

export function inlineDeclarations(element: SvgElement): Declaration[] {
  const style = element.attributes.get('style');
  const list = style ? parse(style, { ...AS_TEXT, context: 'declarationList' }) : undefined;
  return list?.type === 'DeclarationList' ? declarationsIn(list.children) : [];
}

function specificityOf(selector: CssNode): number {
  let sum = 0;
  walk(selector, function (node) {
    if (node.type === 'IdSelector') sum += 1e6;
    else if (node.type === 'TypeSelector' && node.name !== '*') sum += 1;
    else if (node.type === 'ClassSelector' || node.type === 'AttributeSelector') sum += 1e3;
    else if (node.type === 'PseudoClassSelector' && !['not', 'is', 'has', 'where'].includes(node.name)) sum += 1e3;
    return node.type === 'PseudoClassSelector' && node.name === 'where' ? this.skip : undefined;
  });
  return sum;
}

function matcherFor(selector: CssNode): Rule['matches'] {
  try {
    return compile<SvgNode, SvgElement>(generate(selector), { xmlMode: true, adapter: ADAPTER });
  } catch {
    // It is for something that a picture never has, such as `::before` or `:focus`.
    return () => false;
  }
}

/** Whether a media query holds for a still picture on a light sRGB display, if that can be told. */
function holds(query: string): boolean | undefined {
  const answers = query.split(',').map((part) => {
    const rest = part.replace(/\b(only|screen|all|and)\b|\(\s*prefers-color-scheme\s*:\s*light\s*\)/g, '').trim();
    if (rest === '') return true;
    return /^print\b|\(\s*(prefers-|forced-colors|color-gamut)/.test(rest) ? false : undefined;
  });
  if (answers.includes(true)) return true;
  return answers.includes(undefined) ? undefined : false;
}

/** The `<style>` elements of a drawing. */
export class Stylesheets {
  /** The descriptors of each `@font-face`. */
  readonly fontFaces: ReadonlyMap<string, string>[] = [];
  private readonly rules: Rule[] = [];

  constructor(root: SvgElement, warn: Warn) {
    for (const element of elementsOf(root)) {
      if (element.name !== 'style' || holds(element.attributes.get('media') ?? '') === false) continue;
      const sheet = parse(textOf(element), AS_TEXT);
      if (sheet.type === 'StyleSheet') this.addAll(sheet.children, (message) => warn(message, element.line));
    }
    this.rules.sort((a, b) => a.specificity - b.specificity);
  }

  /** All that is declared for an element, here and in its `style`, from the weakest to the strongest. */
  declarationsOf(element: SvgElement): Declaration[] {
    const matching = this.rules.filter(({ matches }) => matches(element)).flatMap(({ declarations }) => declarations);
    return [...matching, ...inlineDeclarations(element)].sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
  }

  private addAll(nodes: List<CssNode>, warn: Warn): void {
    for (const node of nodes) {
      if (node.type === 'Atrule')
        this.addAtRule(node.name.toLowerCase(), node.prelude ? generate(node.prelude) : '', node.block?.children, warn);
      if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') continue;
      const declarations = declarationsIn(node.block.children);
      for (const selector of node.prelude.children)
        this.rules.push({ matches: matcherFor(selector), specificity: specificityOf(selector), declarations });
    }
  }

  private addAtRule(name: string, condition: string, block: List<CssNode> | undefined, warn: Warn): void {
    // A font that is not there gets a warning of its own.
    if (name === 'import' && !condition.includes('font'))
      warn(`the style sheet ${condition.slice(0, 100)} is not read; put its rules into the file`);
    if (!block) return;
    if (name === 'font-face')
      this.fontFaces.push(new Map(declarationsIn(block).map(({ property, value }) => [property, value])));
    if (name === 'media' && holds(condition) === undefined)
      warn(`the styles within \`@media ${condition}\` are left out`);
    const isSupported = name === 'supports' && !/^not\b|color\(/.test(condition);
    if (isSupported || name === 'layer' || (name === 'media' && holds(condition))) this.addAll(block, warn);
  }
}
