// Unsaved edits are copied to the host's settings as they are made, so that a crash or a reload loses nothing.
import type { Snapshot, UnsavedWork } from '../../electron/host/protocol';
import { own } from '../../schema/fields/objects';
import { slotOfFile } from '../../schema/format/project';
import { call } from '../host/client';
import { ask, describeError, notify } from '../ui/notices';
import type { Editor } from './editor';
import type { ProjectFiles } from './project-files';
import { isDirty, unsavedWork } from './unsaved';
import { debounced, watch } from './watch';

const PAUSE_MS = 300;

/** A window holds a lock named by its id for as long as it lives, which tells its work from a dead window's. */
function claim(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    };
    navigator.locks.request(id, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}

async function claimFirst(ids: readonly string[]): Promise<string> {
  for (const id of ids) if (await claim(id)) return id;
  return claimFirst([crypto.randomUUID()]);
}

/** What a page leaves in the tab's own storage as it goes, since a reload may come sooner than the host has the last edit. */
interface Handover {
  readonly id: string;
  /** Left out if it is too large for that storage; the host's copy remains. */
  readonly work?: UnsavedWork;
}

export class Recovery {
  private id = '';
  private isLeaving = false;
  private hasWarned = false;
  private sending: Promise<unknown> = Promise.resolve();

  constructor(private readonly editor: Editor) {}

  async start(files: ProjectFiles, disk: Snapshot, recoverable: Record<string, UnsavedWork>): Promise<void> {
    const { editor } = this;
    const { folder } = editor;
    const last = JSON.parse(sessionStorage.getItem(folder) ?? 'null') as Handover | null;
    // The page before a reload may not have let go of its lock yet, so its work moves to a new id.
    this.id = await claimFirst(last ? [] : Object.keys(recoverable));
    const work = last?.work ?? own(recoverable, last?.id ?? this.id);
    if (work && (await mayRestore(work, disk))) {
      await files.adopt('Restore unsaved edits', disk, work);
      if (isDirty(editor.state)) notify({ message: 'Your unsaved edits were restored. Undo takes them out again.' });
    }
    sessionStorage.removeItem(folder);
    watch(
      editor.store,
      ({ project, drafts, code, disk: saved, isGesturing }) => [project, drafts, code, saved, isGesturing],
      debounced(PAUSE_MS, () => void this.send()),
    );
    addEventListener('beforeunload', (event) => {
      void this.send();
      if (this.work) event.preventDefault();
    });
    addEventListener('pagehide', () => this.handOver());
    if (work) await this.send();
    if (last && !this.hasWarned) await call('keepUnsaved', { folder, window: last.id, work: undefined });
  }

  /** The user has saved or chosen not to, so there is nothing to keep or to ask about. */
  async release(): Promise<void> {
    this.isLeaving = true;
    await this.send();
  }

  private get work(): UnsavedWork | undefined {
    return this.isLeaving || !isDirty(this.editor.state) ? undefined : unsavedWork(this.editor.state);
  }

  private send(): Promise<unknown> {
    if (this.editor.state.isGesturing) return this.sending;
    const request = { folder: this.editor.folder, window: this.id, work: this.work };
    return (this.sending = this.sending
      .then(() => call('keepUnsaved', request))
      .then(
        () => (this.hasWarned = false),
        (thrown: unknown) => this.warn(thrown),
      ));
  }

  /** Once, and not after every edit, for as long as the fault lasts. */
  private warn(thrown: unknown): void {
    if (!this.hasWarned)
      notify({ tone: 'error', message: `Unsaved edits would not outlive a crash. ${describeError(thrown)}` });
    this.hasWarned = true;
  }

  private handOver(): void {
    const { id, work } = this;
    const leave = (handover: Handover) => sessionStorage.setItem(this.editor.folder, JSON.stringify(handover));
    if (!work) return;
    try {
      leave({ id, work });
    } catch {
      leave({ id });
    }
  }
}

async function mayRestore({ base, files }: UnsavedWork, { sources }: Snapshot): Promise<boolean> {
  const outdated = Object.keys(base).filter(
    (file) => slotOfFile(file) && ![base[file], files[file]].includes(own(sources, file) ?? null),
  );
  if (outdated.length === 0) return true;
  const answer = await ask({
    title: 'Restore unsaved edits?',
    message: `There are unsaved edits from last time, but ${outdated.join(', ')} changed on disk since. If you restore them, your next save replaces that.`,
    choices: ['Discard my edits', 'Restore my edits'],
    mustAnswer: true,
  });
  return answer === 'Restore my edits';
}
