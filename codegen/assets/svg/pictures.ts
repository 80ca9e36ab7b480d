import { messageOf } from '../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../schema/diagnostics/suggest';
import { MAX_IMAGE_SIDE } from '../../../schema/format/images';
import { formatOf } from '../images/formats';
import type { RgbaImage } from '../images/image';
import { shrunk } from '../images/shrink';
import type { Warn } from '../omissions';
import { bytesOfDataUrl, lengthOf } from './css-values';
import { createElement, inherited, type SvgElement } from './document';
import type { Scale } from './drawn-elements';
import { viewportOf } from './transforms';

export interface PictureTools {
  /** Reads an image of any format. The size is for SVG alone. */
  readonly decode: (file: Uint8Array, size: { width?: number }, warn: Warn) => Promise<RgbaImage>;
  /** As a `data:` address of a PNG file. */
  readonly embed: (image: RgbaImage) => Promise<string>;
}

/** Puts a picture that has been given other proportions by rounding where its original would be. */
function placeLike(element: SvgElement, original: RgbaImage, href: string): void {
  const taken = ['x', 'y', 'width', 'height', 'preserveAspectRatio'].map(
    (name) => [name, element.attributes.get(name)] as const,
  );
  const { width, height } = original;
  const overflow = element.attributes.get('preserveAspectRatio')?.includes('slice') ? 'hidden' : 'visible';
  const image = createElement(element, 'image', { href, width, height, preserveAspectRatio: 'none' });
  const frame = { ...Object.fromEntries(taken), viewBox: `0 0 ${width} ${height}`, overflow };
  element.name = 'g';
  element.children = [createElement(element, 'svg', frame, [image])];
}

async function embedAgain(
  element: SvgElement,
  file: Uint8Array,
  scale: Scale,
  tools: PictureTools,
  warn: Warn,
): Promise<void> {
  const { attributes } = element;
  const viewport = viewportOf(element);
  const statedWidth = lengthOf(attributes.get('width'), viewport.width);
  const statedHeight = lengthOf(attributes.get('height'), viewport.height);
  const original = await tools.decode(file, {}, warn);
  const ratio = original.width / original.height;
  const width = statedWidth ?? (statedHeight === undefined ? original.width : statedHeight * ratio);
  const height = statedHeight ?? width / ratio;
  if (element.name === 'feImage') {
    attributes.set('href', await tools.embed(original));
    return;
  }
  attributes.set('width', String(width)).set('height', String(height));

  const across = (width * scale.x) / original.width;
  const down = (height * scale.y) / original.height;
  const fits = !/^none|slice/.test(attributes.get('preserveAspectRatio') ?? '') && scale.x === scale.y;
  const zoom = fits ? Math.min(across, down) : Math.max(across, down);
  const sizeAt = (side: number) => Math.max(Math.ceil(side * zoom - 0.001), 1);
  if (formatOf(file) === 'svg') {
    const widest = Math.floor((MAX_IMAGE_SIDE / 2) * Math.min(ratio, 1));
    placeLike(
      element,
      original,
      await tools.embed(await tools.decode(file, { width: Math.min(sizeAt(original.width), widest) }, warn)),
    );
  } else if (zoom <= 0.5 && inherited(element, 'image-rendering') !== 'optimizeSpeed') {
    // resvg samples a few pixels of a large photo for each that it draws, where a browser takes their mean.
    placeLike(element, original, await tools.embed(shrunk(original, sizeAt(original.width), sizeAt(original.height))));
  } else attributes.set('href', await tools.embed(original));
}

/** Gives an `<image>` or `<feImage>` its picture in a form that resvg draws well. `scale` is to pixels. */
export async function resolvePicture(
  element: SvgElement,
  scale: Scale,
  tools: PictureTools,
  warn: Warn,
): Promise<void> {
  const href = element.attributes.get('href')?.trim();
  if (!href || href.startsWith('#')) return;
  element.attributes.delete('href');
  try {
    const file = bytesOfDataUrl(href);
    if (file)
      await embedAgain(element, file, scale, tools, (message) => warn(`a picture in it: ${message}`, element.line));
    else warn(`the linked picture ${quoted(href.slice(0, 200))} is left out; embed it when you export`, element.line);
  } catch (thrown) {
    if (thrown instanceof WebAssembly.RuntimeError) throw thrown;
    warn(`a picture in it is left out: ${messageOf(thrown)}`, element.line);
  }
}
