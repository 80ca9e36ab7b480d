import type { Upload } from '../../electron/host/protocol';
import { combine } from '../../schema/edits/edit';
import { call } from '../host/client';
import { notifyError } from '../ui/notices';
import type { Editor } from './editor';
import type { AssetSwap } from './state';
import { watch } from './watch';

/** Deletes and replaces the files of assets. That happens on disk at once, and is a step of the history all the same. */
export class AssetSwaps {
  /** Those that the disk shows. */
  private readonly done = new Set<AssetSwap>();
  /** The name in the settings folder of what each would bring back. */
  private readonly kept = new WeakMap<AssetSwap, string | undefined>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly editor: Editor) {
    watch(
      editor.store,
      ({ assetSwaps }) => [assetSwaps],
      () => void this.inTurn(() => this.followHistory()).catch(notifyError),
    );
  }

  /** Without an upload, the file is deleted. */
  swap(label: string, path: string, upload?: Upload): Promise<void> {
    return this.inTurn(async () => {
      const { editor } = this;
      const swap = { path };
      await this.toggle(swap, upload);
      editor.apply(combine(label, []), { assetSwaps: [...editor.state.assetSwaps, swap] });
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async followHistory(): Promise<void> {
    const wanted = this.editor.state.assetSwaps;
    const undone = [...this.done].filter((swap) => !wanted.includes(swap)).reverse();
    for (const swap of [...undone, ...wanted.filter((each) => !this.done.has(each))]) await this.toggle(swap);
  }

  private async toggle(swap: AssetSwap, upload?: Upload): Promise<void> {
    const { editor } = this;
    const { assets, kept } = await call('swapAsset', {
      folder: editor.folder,
      path: swap.path,
      kept: this.kept.get(swap),
      upload,
    });
    this.kept.set(swap, kept);
    if (!this.done.delete(swap)) this.done.add(swap);
    editor.setAssets(assets);
  }
}
