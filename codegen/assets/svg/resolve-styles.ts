// resvg knows little CSS. So the cascade is worked out here, and its result is written as attributes.
import { quoted } from '../../../schema/diagnostics/suggest';
import type { Warn } from '../omissions';
import { isWideGamut, withVariables } from './css-values';
import { elementsOf, isElement, type SvgDocument, type SvgElement } from './document';
import { GEOMETRY, longhandsOf, plainValue, PRESENTATION, STYLE_ONLY } from './properties';
import type { Declaration, Stylesheets } from './stylesheets';

type Variables = ReadonlyMap<string, string>;

/** What the attribute of an element says, as the weakest of declarations. */
const AS_ATTRIBUTE = { isImportant: false, block: {} };
const INITIAL: ReadonlyMap<string, string> = new Map([
  ['fill', 'black'],
  ['stroke', 'none'],
]);

/** Holds a `transform` of CSS, whose syntax is not that of the attribute. */
export const CSS_TRANSFORM = 'css-transform';

function attributeFor({ name, parent }: SvgElement, property: string, value: string): string | undefined {
  if (property === 'transform') return CSS_TRANSFORM;
  if (PRESENTATION.has(property) || STYLE_ONLY.has(property)) return property;
  // The size of the whole in a style is mostly for the page that it was copied from.
  return GEOMETRY.get(property)?.test(name) && (parent || value.endsWith('px')) ? property : undefined;
}

function declarationsFor(element: SvgElement, sheets: Stylesheets): Declaration[] {
  const attributes = [...element.attributes].filter(([name]) => PRESENTATION.has(name));
  return [
    ...attributes.map(([property, value]) => ({ property, value, ...AS_ATTRIBUTE })),
    ...sheets.declarationsOf(element),
  ];
}

function apply(element: SvgElement, declarations: readonly Declaration[], variables: Variables, warn: Warn): void {
  const { attributes } = element;
  for (const name of attributes.keys())
    if (name === 'style' || PRESENTATION.has(name) || STYLE_ONLY.has(name)) attributes.delete(name);
  const setBy = new Map<string, object>();
  const unread = new Map<string, string>();
  for (const { property: declared, value: written, block } of declarations) {
    const substituted = withVariables(written, variables);
    for (const [property, value] of longhandsOf(declared, substituted ?? written)) {
      const attribute = attributeFor(element, property, value);
      if (attribute === undefined || value === '') continue;
      // Figma states a colour of Display P3 after the one that is meant for a display like ours.
      const hasFallback = setBy.get(attribute) === block;
      if (hasFallback && isWideGamut(value)) continue;
      const isReset = /^(initial|unset|revert)$/.test(value);
      const plain = substituted === undefined || isReset ? undefined : plainValue(property, value);
      if (plain !== undefined) attributes.set(attribute, plain);
      else if (isReset || substituted === undefined) attributes.delete(attribute);
      const initial = value === 'initial' ? INITIAL.get(property) : undefined;
      if (initial) attributes.set(attribute, initial);
      if (plain === undefined && !isReset && !hasFallback) unread.set(attribute, `${property}: ${value}`);
      else unread.delete(attribute);
      if (plain !== undefined) setBy.set(attribute, block);
    }
  }
  for (const text of unread.values()) {
    const cause = text.includes('var(') ? 'the file gives that variable no value' : 'it cannot be read';
    warn(`${quoted(text.slice(0, 100))} is left out, since ${cause}; write a plain value`, element.line);
  }
}

/** Turns all styles into attributes. `warn` hears of values that cannot be read, with the element that has them. */
export function resolveStyles(svg: SvgDocument, sheets: Stylesheets, warnFor: (element: SvgElement) => Warn): void {
  // Selectors see the file as it was written, so all are matched before anything changes.
  const declared = new Map(elementsOf(svg.root).map((element) => [element, declarationsFor(element, sheets)]));
  const hrefs = new Map([...declared.keys()].map((element) => [element, element.attributes.get('href')]));
  const contextual = new Map<SvgElement, boolean>();

  /** Whether later steps treat an element by what it inherits, so that each `<use>` needs a copy of its own. */
  const isContextual = (element: SvgElement): boolean => {
    if (!contextual.has(element)) {
      contextual.set(element, false);
      const target = element.name === 'use' ? svg.targetOf(hrefs.get(element)) : undefined;
      const within = [...element.children.filter(isElement), ...(target ? [target] : [])];
      const asks = declared.get(element)?.some(({ value }) => /var\(|context-|non-scaling/.test(value)) ?? false;
      contextual.set(element, element.name === 'text' || asks || within.some(isContextual));
    }
    return contextual.get(element) ?? false;
  };

  const resolve = (element: SvgElement, outer: Variables, used: readonly SvgElement[]): void => {
    const declarations = declared.get(element) ?? [];
    const custom = declarations.filter(({ property }) => property.startsWith('--'));
    const variables =
      custom.length === 0
        ? outer
        : new Map([...outer, ...custom.map(({ property, value }) => [property, value] as const)]);
    apply(element, declarations, variables, warnFor(element));
    for (const child of element.children.filter(isElement)) if (declared.has(child)) resolve(child, variables, used);

    const target = element.name === 'use' ? svg.targetOf(hrefs.get(element)) : undefined;
    if (!target || used.includes(target) || !isContextual(target)) return;
    const copy = svg.copyFor(element, target, (made, original) => {
      declared.set(made, declared.get(original) ?? []);
      hrefs.set(made, hrefs.get(original));
    });
    element.attributes.set('href', `#${copy.attributes.get('id') ?? ''}`);
    resolve(copy, variables, [...used, target]);
  };
  resolve(svg.root, new Map(), []);
}
