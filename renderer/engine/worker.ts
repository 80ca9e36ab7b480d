import { messageOf } from '../../schema/diagnostics/diagnostic';
import type { Project } from '../../schema/format/project';
import { Jobs } from './jobs';

export type JobName = Exclude<keyof Jobs, 'update'>;

export interface JobMessage {
  /** With the first job. */
  readonly start?: { readonly folder: string; readonly project: Project };
  readonly changes: Parameters<Jobs['update']>[0];
  readonly name: JobName;
  readonly request: unknown;
}

export type JobReply = { readonly result: unknown } | { readonly error: string };

let jobs: Jobs | undefined;
let running = new AbortController();

async function answer({ start, changes, name, request }: JobMessage): Promise<JobReply> {
  try {
    if (start) jobs = new Jobs(start.folder, start.project);
    jobs?.update(changes);
    running = new AbortController();
    return { result: await jobs?.[name](request as never, running.signal) };
  } catch (thrown) {
    return { error: messageOf(thrown) };
  }
}

addEventListener('message', ({ data }: MessageEvent<JobMessage | 'abort'>) => {
  if (data === 'abort') running.abort();
  else void answer(data).then((reply) => postMessage(reply));
});
