// resvg runs in a worker that this thread waits for. It can only be started asynchronously, a drawing that takes for
// ever has to be stopped, and one that crashes it must not spoil the next. It has no access to files or the network.
import { existsSync } from 'node:fs';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { RgbaImage } from '../images/image';
import { unicodeEncodingOf } from '../text-encoding';
import { installedPath } from '../../common/disk/installation';
import type { SvgAnswer, SvgChannel, SvgRequest } from './svg-worker';

const MAX_SECONDS = 30;

let running: (SvgChannel & { readonly worker: Worker }) | undefined;

function start(): SvgChannel & { readonly worker: Worker } {
  const script = installedPath('dist', 'node', 'svg-worker.js');
  if (!existsSync(script)) throw new Error(`${script} is missing; build or install Panelwright again`);
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(script, { workerData: { port: port2, signal }, transferList: [port2], execArgv: [] });
  worker.unref();
  return { worker, port: port1, signal };
}

/** The file's text, if it looks like XML. */
export function svgTextOf(file: Uint8Array): string | undefined {
  const encoding = unicodeEncodingOf(file);
  const start = new TextDecoder(encoding).decode(file.subarray(0, 1024));
  if (!/^\s*</.test(start)) return undefined;
  const isLatin = /^\s*<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(start);
  const text = new TextDecoder(isLatin && encoding === 'utf-8' ? 'windows-1252' : encoding).decode(file).trimStart();
  // An icon that was copied out of a web page has no namespace.
  return /\sxmlns\s*=/.test(text) ? text : text.replace(/<svg\b/, '<svg xmlns="http://www.w3.org/2000/svg"');
}

/** Draws at its own size, or as large as fits the sides that are given. */
export function drawSvg(request: SvgRequest, mostSeconds = MAX_SECONDS): RgbaImage {
  const { worker, port, signal } = (running ??= start());
  Atomics.store(signal, 0, 0);
  port.postMessage(request);
  Atomics.wait(signal, 0, 0, mostSeconds * 1000);
  const answer = receiveMessageOnPort(port)?.message as SvgAnswer | undefined;
  if (answer && !('fault' in answer)) return answer;
  running = undefined;
  void worker.terminate();
  throw new Error(answer?.fault ?? `drawing it takes over ${mostSeconds} seconds; simplify it, or export it as PNG`);
}
