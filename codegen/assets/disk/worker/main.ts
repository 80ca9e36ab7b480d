// Runs in a thread of its own; `decoder-thread.ts` says why. Each decoder is loaded when its first file comes.
import { workerData } from 'node:worker_threads';
import { messageOf } from '../../../../schema/diagnostics/diagnostic';
import type { Omission, Warn } from '../../omissions';
import { decodeFrames } from './decode-frames';
import type { Answer, Channel, Jobs, Question } from './protocol';
import { unpackWoff2 } from './woff2';

const JOBS: { [Name in keyof Jobs]: (request: Jobs[Name]['request'], warn: Warn) => Promise<Jobs[Name]['result']> } = {
  image: ({ file, ...options }, warn) => decodeFrames(file, options, warn),
  woff2: unpackWoff2,
};

const isCrash = (thrown: unknown): boolean =>
  thrown instanceof WebAssembly.RuntimeError || (thrown instanceof Error && isCrash(thrown.cause));

async function answerTo<Name extends keyof Jobs>({ job, request }: Question<Name>): Promise<Answer<Name>> {
  const omissions: Omission[] = [];
  try {
    return { result: await JOBS[job](request, (message, line) => void omissions.push({ message, line })), omissions };
  } catch (thrown) {
    return { fault: messageOf(thrown), hasCrashed: isCrash(thrown) };
  }
}

// Some decoders print what they think of a file, which must not get into the output of a command.
console.log = console.warn = console.error = () => undefined;

const { port, signal } = workerData as Channel;
port.on('message', (question: Question<keyof Jobs>) => {
  void answerTo(question).then((answer) => {
    port.postMessage(answer);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });
});
