// The decoders that are other people's run in a worker that this thread waits for. They can only be started
// asynchronously, one that takes for ever has to be stopped, and one that crashes must not spoil the next file.
import { existsSync } from 'node:fs';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { installedPath } from '../../common/disk/installation';
import type { Warn } from '../omissions';
import type { Answer, Channel, Jobs } from './worker/protocol';

const MAX_SECONDS = 30;

type Running = Channel & { readonly worker: Worker };

let running: Running | undefined;

function start(): Running {
  const script = installedPath('dist', 'node', 'decoder-worker.js');
  if (!existsSync(script)) throw new Error(`${script} is missing; build or install Panelwright again`);
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(script, { workerData: { port: port2, signal }, transferList: [port2], execArgv: [] });
  // A worker that has died never answers, which is reported as such.
  worker.on('error', () => undefined).unref();
  return { worker, port: port1, signal };
}

/** Does one job in the worker, which is started for the first. Throws if the file is unfit. */
export function inDecoderThread<Name extends keyof Jobs>(
  job: Name,
  request: Jobs[Name]['request'],
  warn: Warn,
  mostSeconds = MAX_SECONDS,
): Jobs[Name]['result'] {
  const { worker, port, signal } = (running ??= start());
  Atomics.store(signal, 0, 0);
  port.postMessage({ job, request });
  Atomics.wait(signal, 0, 0, mostSeconds * 1000);
  const answer = receiveMessageOnPort(port)?.message as Answer<Name> | undefined;
  if (answer && 'result' in answer) {
    for (const { message, line } of answer.omissions) warn(message, line);
    return answer.result;
  }
  if (!answer || answer.hasCrashed) {
    running = undefined;
    void worker.terminate();
  }
  throw new Error(answer?.fault ?? `it takes over ${mostSeconds} seconds to read; simplify it, or export it again`);
}
