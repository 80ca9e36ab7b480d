// Runs in a thread of its own; `svg.ts` says why.
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { type MessagePort, workerData } from 'node:worker_threads';
import { messageOf } from '../../../schema/diagnostics/diagnostic';
import { checkSize, type RgbaImage } from '../images/image';
import { readDependencyFile } from '../../common/disk/installation';

export interface SvgRequest {
  readonly text: string;
  readonly width?: number;
  readonly height?: number;
}

export type SvgAnswer = RgbaImage | { readonly fault: string };

export interface SvgChannel {
  readonly port: MessagePort;
  /** Set to 1 when there is an answer. */
  readonly signal: Int32Array;
}

// The same on every system, which its fonts would not be.
const FONT_FILES = ['400Regular', '700Bold'].map((style) => `@expo-google-fonts/inter/${style}/Inter_${style}.ttf`);
const FAMILIES = {
  defaultFontFamily: 'Inter',
  serifFamily: 'Inter',
  sansSerifFamily: 'Inter',
  monospaceFamily: 'Inter',
};

function draw({ text, width, height }: SvgRequest): RgbaImage {
  const font = { fontBuffers: /<(\w+:)?text\b/.test(text) ? FONT_FILES.map(readDependencyFile) : [], ...FAMILIES };
  const measured = new Resvg(text, { font, dpi: 96 });
  const own = { width: measured.width, height: measured.height };
  measured.free();
  const [across, down] = [(width ?? Infinity) / own.width, (height ?? Infinity) / own.height];
  const zoom = width === undefined && height === undefined ? 1 : Math.min(across, down);
  checkSize(Math.ceil(own.width * zoom - 0.001), Math.ceil(own.height * zoom - 0.001));
  const fitTo =
    width !== undefined && across <= down
      ? ({ mode: 'width', value: width } as const)
      : height === undefined
        ? undefined
        : ({ mode: 'height', value: height } as const);
  const svg = new Resvg(text, { font, dpi: 96, fitTo });
  const rendered = svg.render();
  const image = { width: rendered.width, height: rendered.height, data: rendered.pixels };
  rendered.free();
  svg.free();
  const { data } = image;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    for (let channel = at; alpha > 0 && alpha < 255 && channel < at + 3; channel++)
      data[channel] = Math.min(Math.round(((data[channel] ?? 0) * 255) / alpha), 255);
  }
  return image;
}

const { port, signal } = workerData as SvgChannel;
const ready = (async () => initWasm(readDependencyFile('@resvg/resvg-wasm/index_bg.wasm')))();

port.on('message', (request: SvgRequest) => {
  void ready
    .then((): SvgAnswer => draw(request))
    .catch((thrown: unknown) => ({ fault: messageOf(thrown) }))
    .then((answer) => {
      port.postMessage(answer);
      Atomics.store(signal, 0, 1);
      Atomics.notify(signal, 0);
    });
});
