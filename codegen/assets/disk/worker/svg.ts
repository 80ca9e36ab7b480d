// resvg has no access to files or the network here.
import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import type { Rect } from '../../../../runtime/graphics/rect';
import { messageOf } from '../../../../schema/diagnostics/diagnostic';
import { readDependencyFile } from '../../../common/disk/installation';
import { blankImage, checkSize, type RgbaImage } from '../../images/image';
import type { Warn } from '../../omissions';
import { DEFAULT_FONT_SIZE } from '../../svg/css-values';
import { isElement, printNode, SvgDocument, type SvgElement, type SvgNode } from '../../svg/document';
import { canvasFor, printOnCanvas, type Size } from '../../svg/overhang';
import type { PictureTools } from '../../svg/pictures';
import { prepareSvg, type SvgTools } from '../../svg/prepare';
import { viewportOf } from '../../svg/transforms';
import { cutDown } from '../font-files';
import { svgTextOf } from '../svg-text';
import type { SvgOptions } from './protocol';

const MAX_WARNINGS = 20;
// Each layer may take 16 times as much.
const MAX_CANVAS_PIXELS = 2048 ** 2;
/** What has no bearing on where an element's own shapes lie. */
const NOT_GEOMETRY = /^(fill|stroke|filter|mask|clip-path|marker-\w+|style)$/;

type Drawing = InstanceType<typeof Resvg>;

const ready = initWasm(readDependencyFile('@resvg/resvg-wasm/index_bg.wasm'));

function withResvg<Result>(
  text: string,
  fonts: readonly Uint8Array[],
  options: ResvgRenderOptions,
  work: (drawing: Drawing) => Result,
): Result {
  let svg;
  try {
    svg = new Resvg(text, {
      dpi: 96,
      font: { fontBuffers: [...fonts], defaultFontSize: DEFAULT_FONT_SIZE },
      ...options,
    });
  } catch (cause) {
    throw new Error(`it cannot be drawn: ${messageOf(cause)}`, { cause });
  }
  const result = work(svg);
  svg.free();
  return result;
}

function boxOf(drawing: Drawing): Rect | undefined {
  const box = drawing.getBBox();
  const bounds = box && { x: box.x, y: box.y, width: box.width, height: box.height };
  box?.free();
  return bounds;
}

/** The shapes of an element alone, with what it uses put in place. */
function geometryOf(svg: SvgDocument, node: SvgNode, depth = 0): SvgNode {
  if (!isElement(node)) return node;
  const kept = [...node.attributes].filter(([name, value]) =>
    name === 'transform' ? depth > 0 : !NOT_GEOMETRY.test(name) && !value.startsWith('data:'),
  );
  const target =
    /^(use|textPath)$/.test(node.name) && depth < 16 ? svg.targetOf(node.attributes.get('href')) : undefined;
  const children = node.children.map((child) => geometryOf(svg, child, depth + 1));
  const bare = { ...node, name: node.name === 'image' ? 'rect' : node.name, attributes: new Map(kept), children };
  if (!target) return bare;
  const definitions = { ...node, name: 'defs', attributes: new Map(), children: [geometryOf(svg, target, depth + 1)] };
  return { ...node, name: node.name === 'use' ? 'g' : 'tspan', attributes: new Map(), children: [definitions, bare] };
}

function boundsOf(svg: SvgDocument, element: SvgElement, fonts: readonly Uint8Array[] = []): Rect | undefined {
  const { width, height } = viewportOf(element);
  const attributes = new Map([['viewBox', `0 0 ${width || 1} ${height || 1}`]]);
  const alone = printNode({ name: 'svg', attributes, children: [geometryOf(svg, element)], line: 1 });
  return withResvg(alone, fonts, {}, boxOf);
}

/** How a drawing of this size is drawn at its own, or as large as fits the sides that are given. */
function fitOf(own: Size, { width, height }: SvgOptions) {
  const across = (width ?? Infinity) / own.width;
  const down = (height ?? Infinity) / own.height;
  if (width !== undefined && across <= down) return { zoom: across, fitTo: { mode: 'width', value: width } as const };
  return height === undefined ? { zoom: 1 } : { zoom: down, fitTo: { mode: 'height', value: height } as const };
}

const sizeOf = (text: string, fonts: readonly Uint8Array[] = []) =>
  withResvg(text, fonts, {}, ({ width, height }) => ({ width, height }));

function topLeftOf(image: RgbaImage, { width, height }: Size): RgbaImage {
  const part = blankImage(width, height);
  for (let y = 0; y < height; y++)
    part.data.set(image.data.subarray(y * image.width * 4, (y * image.width + width) * 4), y * width * 4);
  return part;
}

/** With straight alpha, which resvg's is not. */
function pixelsOf(drawing: Drawing): RgbaImage {
  const rendered = drawing.render();
  const image = { width: rendered.width, height: rendered.height, data: rendered.pixels };
  rendered.free();
  const { data } = image;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    for (let channel = at; alpha > 0 && alpha < 255 && channel < at + 3; channel++)
      data[channel] = Math.min(Math.round(((data[channel] ?? 0) * 255) / alpha), 255);
  }
  return image;
}

async function embed(image: RgbaImage): Promise<string> {
  const { encode } = await import('fast-png');
  return `data:image/png;base64,${Buffer.from(encode(image, { zlib: { level: 0 } })).toString('base64')}`;
}

/** Passes each message on once, at its first line, and no more than can be read. */
function sparing(warn: Warn): Warn {
  const said = new Set<string>();
  return (message, line) => {
    if (said.has(message) || said.size > MAX_WARNINGS) return;
    said.add(message);
    warn(said.size > MAX_WARNINGS ? 'more is left out than is listed here' : message, line);
  };
}

export async function drawSvg(
  file: Uint8Array,
  options: SvgOptions,
  warn: Warn,
  decode: PictureTools['decode'],
): Promise<RgbaImage> {
  await ready;
  const svg = new SvgDocument(svgTextOf(file));
  const tools: SvgTools = {
    decode,
    embed,
    measure: (element) => boundsOf(svg, element),
    zoom: () => fitOf(sizeOf(printNode({ ...svg.root, children: [] })), options).zoom,
    textTools: async (faces) => ({
      fonts: await (await import('./svg-fonts')).fontsForSvg(faces, options.fonts ?? []),
      cutDown,
      isDrawn: (text, fonts) => boundsOf(svg, text, fonts) !== undefined,
    }),
  };
  const warnOnce = sparing(warn);
  const { text, fonts, background } = await prepareSvg(svg, tools, warnOnce);
  const own = sizeOf(text, fonts);
  const { zoom, fitTo } = fitOf(own, options);
  const size = { width: Math.ceil(own.width * zoom - 0.001), height: Math.ceil(own.height * zoom - 0.001) };
  checkSize(size.width, size.height);

  const canvas = canvasFor(svg.root, size, () => withResvg(text, fonts, {}, boxOf));
  const area = canvas.width * canvas.height;
  if (area > size.width * size.height) {
    if (area <= MAX_CANVAS_PIXELS)
      return topLeftOf(withResvg(printOnCanvas(svg.root, size, canvas), fonts, { background }, pixelsOf), size);
    warnOnce('it reaches far beyond its left or top edge, so parts may be missing; delete what lies outside');
  }
  return withResvg(text, fonts, { fitTo, background }, pixelsOf);
}
