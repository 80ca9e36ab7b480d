import { valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Editor } from '../editor/editor';
import { slotsBetween } from '../editor/unsaved';
import type { Jobs } from './jobs';
import type { JobMessage, JobName, JobReply } from './worker';

/** A worker that does jobs on the project as it is when each starts, one at a time. */
export class JobQueue {
  private worker: Worker | undefined;
  private sent: Project | undefined;
  private queue: Promise<unknown>;

  /** Nothing starts before `ready`, so that the first screen has the processor to itself. */
  constructor(
    private readonly editor: Editor,
    ready: Promise<unknown>,
  ) {
    this.queue = ready;
  }

  /** Gives undefined if `signal` is aborted before the job is done. */
  run<Name extends JobName>(
    name: Name,
    request: Parameters<Jobs[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Jobs[Name]>> | undefined> {
    // A drag has the processor to itself too.
    const result = this.queue
      .then(() => this.editor.gestureEnded())
      .then(() => (signal?.aborted ? undefined : this.send(name, request, signal)));
    this.queue = result.catch(() => undefined);
    return result as Promise<Awaited<ReturnType<Jobs[Name]>> | undefined>;
  }

  private send(name: JobName, request: unknown, signal: AbortSignal | undefined): Promise<unknown> {
    const worker = (this.worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    const { sent } = this;
    const { project } = this.editor.state;
    const paths = sent
      ? [...slotsBetween(sent, project, (a, b) => a !== b), ...(sent.assets === project.assets ? [] : [['assets']])]
      : [];
    const message: JobMessage = {
      start: sent ? undefined : { folder: this.editor.folder, project },
      changes: paths.map((path) => [path, valueAt(project, path)]),
      name,
      request,
    };
    this.sent = project;
    const abort = () => worker.postMessage('abort');
    signal?.addEventListener('abort', abort);
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<JobReply>) => {
        signal?.removeEventListener('abort', abort);
        if (signal?.aborted) resolve(undefined);
        else if ('error' in data) reject(new Error(data.error));
        else resolve(data.result);
      };
      worker.onerror = ({ message: cause }) => reject(new Error(cause));
      worker.postMessage(message);
    });
  }
}
