import type { StateStorage } from '../../core/persistence/storage';
import { codeOf, fileSystem, paths } from './system';

const STATE_FILE = 'state.txt';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EROFS: 'the disk is read-only; name another folder with --state',
  EACCES: 'this user has no access; name another folder with --state',
  ENOTDIR: 'a part of the path is no folder; name another with --state',
  EEXIST: 'a part of the path is no folder; name another with --state',
};

function explained(cause: unknown): unknown {
  const message = CAUSES[String(codeOf(cause))];
  return message === undefined ? cause : new Error(message, { cause });
}

/** The folder that systemd gives a service, or else one of the user's. Neither is touched by installing a new build. */
export function defaultStateFolder(appName: string): string {
  const { STATE_DIRECTORY = '', XDG_STATE_HOME = '' } = process.env;
  const [ofService = ''] = STATE_DIRECTORY.split(':');
  if (ofService !== '') return ofService;
  const base = paths().isAbsolute(XDG_STATE_HOME)
    ? XDG_STATE_HOME
    : paths().join(process.getBuiltinModule('node:os').homedir(), '.local', 'state');
  return paths().join(base, 'panelwright', appName.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-'));
}

/** A new name in a folder is on the disk only after this. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await fileSystem().promises.open(folder, 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Some file systems cannot do it.
    if (codeOf(error) !== 'EINVAL') throw error;
  } finally {
    await handle.close();
  }
}

async function createFolder(folder: string): Promise<void> {
  const first = await fileSystem().promises.mkdir(folder, { recursive: true });
  if (first === undefined) return;
  for (let made = folder; made.length >= first.length; made = paths().dirname(made))
    await syncFolder(paths().dirname(made));
}

/** The rename swaps the whole file, and only once its content is on the disk. So a power cut leaves the old or the new. */
async function replaceFile(file: string, text: string): Promise<void> {
  const { open, rename } = fileSystem().promises;
  // It may hold a PIN.
  const handle = await open(`${file}.new`, 'w', 0o600);
  try {
    await handle.writeFile(text);
    await handle.sync();
  } finally {
    await handle.close();
  }
  await rename(`${file}.new`, file);
  await syncFolder(paths().dirname(file));
}

/** A file in `folder`, which is made at the first write. Writing is asynchronous, so a slow card holds up no frame. */
export function fileStorage(folder: string): StateStorage {
  const file = paths().resolve(folder, STATE_FILE);
  return {
    name: file,
    async read() {
      try {
        return await fileSystem().promises.readFile(file, 'utf8');
      } catch (error) {
        if (codeOf(error) === 'ENOENT') return undefined;
        throw explained(error);
      }
    },
    async write(text) {
      try {
        await createFolder(paths().dirname(file));
        await replaceFile(file, text);
      } catch (error) {
        throw explained(error);
      }
    },
  };
}
