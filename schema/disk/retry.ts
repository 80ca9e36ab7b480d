// On Windows, a virus scanner or an indexer holds each new file open for a moment, and it cannot be moved or removed
// until they let go. graceful-fs waits for that too, but not in the synchronous calls.
import { renameSync, rmSync } from 'node:fs';

const HELD = ['EPERM', 'EACCES', 'EBUSY'];
// A removed file stays in its folder until the last program closes it.
const HELD_OR_LINGERING = [...HELD, 'ENOTEMPTY'];
const LONGEST_PAUSE_MS = 200;

/** Other systems meet such a hold only on a disk that Windows shares with them. */
const patienceMs = (): number => (process.platform === 'win32' ? 10_000 : 1000);

/** Repeats an operation for as long as its failure may come from another program's brief hold on the file. */
export function retrying(operation: () => void, passingCodes = HELD): void {
  let waited = 0;
  for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      operation();
      return;
    } catch (thrown) {
      const mayPass = thrown instanceof Error && 'code' in thrown && passingCodes.includes(String(thrown.code));
      if (!mayPass || waited >= patienceMs()) throw thrown;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    waited += pause;
  }
}

export function renamePath(from: string, to: string): void {
  retrying(() => renameSync(from, to));
}

/** Removes a file, if it is there. */
export function removeFile(path: string): void {
  retrying(() => rmSync(path, { force: true }));
}

/** Removes a folder with all that it holds, if it is there. */
export function removeFolder(path: string): void {
  retrying(() => rmSync(path, { recursive: true, force: true }), HELD_OR_LINGERING);
}

/** Runs a step whose failure leaves only litter, and so must neither fail the work nor hide why that failed. */
export function tidyUp(step: () => void): void {
  try {
    step();
  } catch (thrown) {
    if (!(thrown instanceof Error && 'syscall' in thrown)) throw thrown;
  }
}
