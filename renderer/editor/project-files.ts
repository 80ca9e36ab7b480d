import isEqual from 'fast-deep-equal';
import type { Snapshot, UnsavedWork } from '../../electron/host/protocol';
import { combine, setValue } from '../../schema/edits/edit';
import { own, valueAt } from '../../schema/fields/objects';
import { slotOfFile } from '../../schema/format/project';
import { isScenarioFile } from '../../schema/format/scenario-files';
import type { Sources } from '../../schema/reading/read-project';
import { call } from '../host/client';
import { ask, describeError, notify, notifyError, withProgress } from '../ui/notices';
import { draftsOf } from './drafts';
import type { Editor } from './editor';
import { isBroken, isDirty, slotsBetween, unsavedWork } from './unsaved';

const listed = (files: readonly string[]): string =>
  files.length > 3 ? `${files.slice(0, 3).join(', ')} and ${files.length - 3} more` : files.join(', ');

/** Keeps an editor and the project's folder in step. One thing happens at a time. */
export class ProjectFiles {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly editor: Editor) {}

  /** Resolves to whether all is now on disk. */
  async save(): Promise<boolean> {
    const outcome = await this.inTurn(() => withProgress('Saving', () => this.write().catch(describeError)));
    if (typeof outcome !== 'string') return outcome === true;
    // A notice that fades could be missed, and the user go home on unsaved work.
    const answer = await ask({
      title: 'The project was not saved',
      message: `${outcome.replace(/\.?$/, '.')} Your edits are still here.`,
      choices: ['Try again'],
    });
    return answer !== undefined && this.save();
  }

  /** Takes in what has changed on disk. With unsaved edits, the user chooses. */
  refresh(): Promise<unknown> {
    return this.inTurn(() => this.reconcile().catch(notifyError));
  }

  /** Reads the user's own files, and keeps those that are being edited. */
  async loadCode(): Promise<{ engineTypes: string; hasTemplates: boolean }> {
    const { files, ...rest } = await call('readCode', { folder: this.editor.folder });
    const edited = Object.entries(this.editor.state.code).filter(([, { text, disk }]) => text !== disk);
    this.editor.set({
      code: {
        ...Object.fromEntries(Object.entries(files).map(([file, text]) => [file, { text, disk: text }])),
        ...Object.fromEntries(edited),
      },
    });
    return rest;
  }

  /** Edits the scenarios as they are now. A save that is asked for later waits for it, and writes them with the rest. */
  changeScenarios(change: (texts: Sources) => Promise<Sources>): Promise<unknown> {
    const { editor } = this;
    const work = async () => {
      const onDisk = await call('readScenarios', { folder: editor.folder });
      const present = (file: string) => {
        const edited = own(editor.state.code, file);
        const disk = own(onDisk, file) ?? '';
        return edited && edited.text !== edited.disk ? edited : { text: disk, disk };
      };
      const files = Object.keys(onDisk);
      if (files.length === 0) return;
      const changed = await change(Object.fromEntries(files.map((file) => [file, present(file).text ?? ''])));
      const entries = Object.entries(changed)
        .filter(([file, text]) => text !== present(file).text)
        .map(([file, text]) => [file, { text, disk: present(file).disk }] as const);
      if (entries.length > 0) editor.set({ code: { ...editor.state.code, ...Object.fromEntries(entries) } });
    };
    return this.inTurn(() => work().catch(notifyError));
  }

  /** Shows `work` on top of `disk`, as a step that can be undone. */
  async adopt(label: string, disk: Snapshot, work?: UnsavedWork): Promise<void> {
    const { editor } = this;
    const mine = work ? await call('read', { folder: editor.folder, overlay: work.files }) : disk;
    const drafts = { ...draftsOf(mine) };
    for (const [file, text] of Object.entries(work?.typing ?? {}))
      drafts[file] = (await import('./read-draft')).readDraft(file, text).draft;
    const { project: before, disk: known } = editor.state;
    const after = mine.project ?? before;
    const code = Object.entries(work?.files ?? {}).flatMap(([file, text]) =>
      slotOfFile(file) ? [] : [[file, { text, disk: work?.base[file] ?? null }] as const],
    );
    editor.apply(
      combine(
        label,
        slotsBetween(before, after).map((path) => setValue('', path, valueAt(after, path))),
      ),
      { drafts },
    );
    editor.set({
      disk: {
        project: work ? (disk.project ?? known.project) : editor.state.project,
        sources: disk.sources,
        damaged: disk.damaged,
      },
      code: { ...editor.state.code, ...Object.fromEntries(code) },
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result;
    return result;
  }

  private async write(): Promise<boolean> {
    const { editor } = this;
    const before = editor.state;
    const { files, base, typing = {} } = unsavedWork(before);
    const { conflicts } = await call('save', { folder: editor.folder, files, base });
    if (conflicts.length > 0) {
      const choice = await this.reconcile();
      if (choice === undefined) throw new Error(`something else is changing ${listed(conflicts)}`);
      return choice === 'mine' && this.write();
    }

    const sources = Object.entries({ ...before.disk.sources, ...files }).flatMap(([file, text]) =>
      text !== null && slotOfFile(file) ? [[file, text] as const] : [],
    );
    editor.set({
      disk: {
        project: before.project,
        sources: Object.fromEntries(sources),
        damaged: before.disk.damaged.filter((file) => !Object.hasOwn(files, file)),
      },
      code: Object.fromEntries(
        Object.entries(editor.state.code).map(([file, edited]) => [
          file,
          { ...edited, disk: Object.hasOwn(files, file) ? (files[file] ?? null) : edited.disk },
        ]),
      ),
    });
    const broken = Object.keys(typing).filter((file) => isBroken(editor.state, file));
    if (broken.length > 0)
      notify({
        tone: 'error',
        message: `What you typed in ${listed(broken)} has errors, so it is kept here but not saved.`,
      });
    return broken.length === 0;
  }

  /** What the disk holds of the user's own files, once any are in use here. */
  private async readOpenCode(): Promise<Sources> {
    const { folder, state } = this.editor;
    const open = Object.keys(state.code);
    if (open.length === 0) return {};
    const hasScenarios = open.some(isScenarioFile);
    return {
      ...(await call('readCode', { folder })).files,
      ...(hasScenarios && (await call('readScenarios', { folder }))),
    };
  }

  private async reconcile(): Promise<'mine' | 'theirs' | undefined> {
    const { editor } = this;
    const { folder } = editor;
    const disk = await call('read', { folder });
    const code = await this.readOpenCode();
    await editor.gestureEnded();
    if (disk.project && !isEqual(disk.project.assets, editor.state.project.assets))
      editor.setAssets(disk.project.assets);

    const known = editor.state.disk.sources;
    const changed = Object.keys({ ...known, ...disk.sources }).filter(
      (file) => own(known, file) !== own(disk.sources, file),
    );
    const editedCode = Object.entries(editor.state.code).filter(([, edited]) => edited.text !== edited.disk);
    const clashingCode = editedCode
      .filter(([file, edited]) => (own(code, file) ?? null) !== edited.disk)
      .map(([file]) => file);
    const mustAsk = clashingCode.length > 0 || (changed.length > 0 && isDirty(editor.state));
    const keepsMine = !mustAsk || (await askWhoseToKeep([...changed, ...clashingCode], unsavedWork(editor.state)));

    const kept = keepsMine
      ? editedCode.map(([file, { text }]) => [file, { text, disk: own(code, file) ?? null }] as const)
      : [];
    editor.set({
      code: {
        ...Object.fromEntries(Object.entries(code).map(([file, text]) => [file, { text, disk: text }])),
        ...Object.fromEntries(kept),
      },
    });
    if (changed.length === 0 && keepsMine) return mustAsk ? 'mine' : undefined;
    await this.adopt('Reload from disk', disk, mustAsk && keepsMine ? unsavedWork(editor.state) : undefined);
    if (!mustAsk) notify({ message: `Reloaded ${listed(changed)}, which changed on disk.` });
    return mustAsk && keepsMine ? 'mine' : 'theirs';
  }
}

/** True for the user's own edits. */
async function askWhoseToKeep(changed: readonly string[], work: UnsavedWork): Promise<boolean> {
  const both = changed.filter((file) => Object.hasOwn(work.base, file));
  const consequence =
    both.length > 0
      ? `If you keep yours, your next save replaces ${listed(both)}.`
      : 'Yours are in other files, so keeping them loses nothing.';
  const answer = await ask({
    title: 'The project changed on disk',
    message: `Something else changed ${listed(changed)}, and you have unsaved edits. ${consequence}`,
    choices: ['Discard my edits', 'Keep my edits'],
    mustAnswer: true,
  });
  return answer !== 'Discard my edits';
}
