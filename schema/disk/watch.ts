import { type FSWatcher, watch } from 'chokidar';
import { lstatSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { valueAt } from '../fields/objects';
import { PARTS } from '../format/project';
import { isHidden } from './listing';

// A checkout or a save touches several files in quick succession; they are reported together. This must exceed
// the 50 ms for which chokidar drops further changes of a file, so that those are on disk before the report.
const QUIET_MS = 70;

function isFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Calls `onChange`, never twice at once, with the project's files that have changed: its JSON and assets,
 * and whatever lies in the folders `also`. Resolves, once it is watching, to a function that stops it.
 */
export async function watchProject(
  folder: string,
  onChange: (files: string[]) => unknown,
  also: readonly string[] = [],
): Promise<() => Promise<void>> {
  // A link would not be followed, and Windows reports changes under a folder's long name alone.
  const root = realpathSync.native(folder);
  const watched = new Set(['', 'assets', ...Object.values(PARTS).map(({ location }) => location), ...also]);
  const partsOf = (path: string) => relative(root, path).split(sep);
  const isIgnored = (path: string) => !watched.has(partsOf(path)[0] ?? '') || partsOf(path).some(isHidden);
  const changed = new Set<string>();
  const newFolders = new Set<string>();
  let watcher: FSWatcher;
  let timer: NodeJS.Timeout | undefined;
  let working: Promise<unknown> = Promise.resolve();
  let isStopped = false;

  function note(path: string): void {
    changed.add(partsOf(path).join('/'));
    clearTimeout(timer);
    timer = setTimeout(() => {
      working = working.then(flush);
    }, QUIET_MS);
  }

  /** Of the files that are there already, reports those for which `isNews` holds. */
  async function start(isNews: (path: string, changedAt: number) => boolean): Promise<void> {
    let isReady = false;
    watcher = watch(root, { followSymlinks: false, ignored: isIgnored });
    watcher.on('all', (_event, path, stats) => {
      if (isReady || (path !== root && isNews(path, stats?.ctimeMs ?? 0))) note(path);
    });
    watcher.on('raw', (event, name, details) => {
      const parent = valueAt(details, ['watchedPath']);
      if (event !== 'rename' || !name || typeof parent !== 'string') return;
      const path = join(parent, name);
      if (isIgnored(path) || !isFolder(path)) return;
      newFolders.add(path);
      note(path);
    });
    await new Promise<void>((ready, fail) => watcher.once('ready', ready).on('error', fail));
    isReady = true;
  }

  /** When a folder is removed and made again at once, as git does, chokidar goes on watching the one that is gone. */
  async function restart(): Promise<void> {
    const folders = [...newFolders];
    newFolders.clear();
    const closedAt = Date.now() - QUIET_MS;
    await watcher.close();
    await start((path, changedAt) => changedAt >= closedAt || folders.some((each) => path.startsWith(each + sep)));
  }

  async function flush(): Promise<void> {
    if (isStopped) return;
    // After an error, the folders that can be read are still watched.
    if (newFolders.size > 0) await restart().catch(() => undefined);
    const files = [...changed].sort();
    changed.clear();
    if (files.length > 0) await onChange(files);
  }

  // A restart has to wait for this, since a watcher that is closed before it is ready never says that it is.
  working = start(() => false);
  await working;
  return async () => {
    isStopped = true;
    await working;
    await watcher.close();
    clearTimeout(timer);
  };
}
