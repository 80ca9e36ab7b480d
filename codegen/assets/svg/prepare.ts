// resvg draws SVG 1.1 well, but design tools write for browsers. These steps restate a drawing in the terms that resvg
// knows, and warn of what cannot be.
import type { Warn } from '../omissions';
import { lengthOf } from './css-values';
import { elementsOf, printNode, type SvgDocument, type SvgElement } from './document';
import { drawnElements, SHAPES } from './drawn-elements';
import { htmlStylesOf, resolveForeignObject } from './foreign-objects';
import { type PictureTools, resolvePicture } from './pictures';
import { resolveStyles } from './resolve-styles';
import { resolveContextPaints, resolveMarkers, resolveStroke } from './strokes';
import { Stylesheets } from './stylesheets';
import { type TextTools, Typesetter } from './text';
import { type Measure, resolveTransform, viewportOf } from './transforms';
import { warnOfUnsupported } from './unsupported';

export interface SvgTools extends PictureTools {
  readonly measure: Measure;
  /** By how much the drawing is enlarged from its own size. It is asked once that size is settled. */
  readonly zoom: () => number;
  /** Asked only if there is text. It is given the drawing's `@font-face` rules. */
  readonly textTools: (fontFaces: Stylesheets['fontFaces']) => Promise<TextTools>;
}

export interface PreparedSvg {
  readonly text: string;
  readonly fonts: readonly Uint8Array[];
  readonly background?: string;
}

/** resvg reads these from a style and not from an attribute, as browsers do. */
const ONLY_IN_STYLE = ['mix-blend-mode', 'isolation', 'font-kerning'];

/** With one side given, the other is in proportion. */
function completeSize(root: SvgElement): void {
  const { attributes } = root;
  const [width, height] = ['width', 'height'].map((side) => lengthOf(attributes.get(side)));
  if (!attributes.has('viewBox')) return;
  const box = viewportOf(root);
  if (width !== undefined && height === undefined) attributes.set('height', String((width * box.height) / box.width));
  if (width === undefined && height !== undefined) attributes.set('width', String((height * box.width) / box.height));
}

function finish(element: SvgElement): void {
  const { name, attributes } = element;
  if (name === 'style' || name === 'foreignObject') element.children = [];
  const style = ONLY_IN_STYLE.flatMap((property) =>
    attributes.has(property) ? [`${property}:${attributes.get(property) ?? ''}`] : [],
  );
  if (style.length > 0) attributes.set('style', style.join(';'));
}

export async function prepareSvg(svg: SvgDocument, tools: SvgTools, warn: Warn): Promise<PreparedSvg> {
  // A warning about an element counts only if that turns out to be drawn.
  const pending: { element: SvgElement; message: string }[] = [];
  const warnFor = (element: SvgElement) => (message: string) => void pending.push({ element, message });
  const sheets = new Stylesheets(svg.root, warn);
  const htmlStyles = htmlStylesOf(svg.root, sheets);
  resolveStyles(svg, sheets, warnFor);
  completeSize(svg.root);
  for (const element of elementsOf(svg.root)) resolveContextPaints(element);
  for (const element of elementsOf(svg.root).reverse()) resolveTransform(element, tools.measure, warnFor(element));
  for (const element of elementsOf(svg.root)) if (SHAPES.test(element.name)) resolveMarkers(svg, element);

  const drawn = drawnElements(svg, tools.measure);
  for (const { element, message } of pending) if (drawn.has(element)) warn(message, element.line);
  const zoom = tools.zoom();
  for (const [element, scale] of drawn) {
    warnOfUnsupported(svg, element, warn);
    if (SHAPES.test(element.name)) resolveStroke(element, scale, warn);
    else if (element.name === 'foreignObject') resolveForeignObject(element, htmlStyles.get(element), warn);
    else if (element.name === 'image' || element.name === 'feImage')
      await resolvePicture(element, { x: scale.x * zoom, y: scale.y * zoom }, tools, warn);
  }

  const texts = [...drawn.keys()].filter(({ name }) => name === 'text');
  const typesetter = texts.length > 0 ? new Typesetter(texts, await tools.textTools(sheets.fontFaces)) : undefined;
  for (const text of texts) typesetter?.set(text, warn);
  for (const element of elementsOf(svg.root)) finish(element);
  const background = svg.root.attributes.get('background-color');
  return {
    text: printNode(svg.root),
    fonts: typesetter?.fontFiles ?? [],
    background: background?.startsWith('#') ? background : undefined,
  };
}
