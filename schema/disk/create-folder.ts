import { existsSync, mkdirSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileError, InputError } from '../diagnostics/diagnostic';
import { SETTINGS_FILE } from '../format/project';
import { isClutter } from './listing';
import { accessing } from './paths';
import { removeFolder, renamePath, tidyUp } from './retry';

// A scratch folder is named after its process, so that a later run can tell whether it is still in use.
const SCRATCH = /^\.panelwright-new-(\d+)-\w{6}$/;
// What is being made has the first name, and gets the second once it is whole and begins to move out.
const DRAFT = 'draft';
const WHOLE = 'whole';

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (thrown) {
    return thrown instanceof Error && 'code' in thrown && thrown.code === 'EPERM';
  }
}

/** The settings go last, so that the folder is no project until it is whole. */
function moveOut(from: string, to: string): void {
  const names = readdirSync(from).sort((a, b) => Number(a === SETTINGS_FILE) - Number(b === SETTINGS_FILE));
  for (const name of names) if (!existsSync(join(to, name))) renamePath(join(from, name), join(to, name));
}

/** Removes the scratch folders of runs that were killed, after finishing a move that had begun. */
function clearUpIn(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const id = SCRATCH.exec(entry.name)?.[1];
    if (id === undefined || !entry.isDirectory() || isRunning(Number(id))) continue;
    const holder = join(folder, entry.name);
    const isMoving = readdirSync(holder, { withFileTypes: true }).some(
      (each) => each.name === WHOLE && each.isDirectory(),
    );
    if (isMoving) moveOut(join(holder, WHOLE), folder);
    removeFolder(holder);
  }
}

const isEmpty = (folder: string): boolean => readdirSync(folder).every((name) => name === '.git' || isClutter(name));

/** Makes a new folder, or fills an empty one. `fill` works in a scratch folder, so a failure leaves nothing behind. */
export async function createFolder<Result>(
  folder: string,
  fill: (scratch: string) => Result | Promise<Result>,
): Promise<Result> {
  const target = resolve(folder);
  let nearest = target;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const exists = nearest === target;
  try {
    clearUpIn(nearest);
  } catch {
    // In a shared folder it may be another user's to clear up. What matters for this run is refused below.
  }
  if (exists && (!statSync(target).isDirectory() || !isEmpty(target))) {
    throw new InputError(fileError('folder-in-use', folder, 'it exists and is not empty; choose a new folder'));
  }
  const holder = accessing(folder, 'write', () => mkdtempSync(join(nearest, `.panelwright-new-${process.pid}-`)));
  try {
    const scratch = join(holder, DRAFT);
    mkdirSync(scratch);
    const result = await fill(scratch);
    accessing(folder, 'write', () => {
      mkdirSync(dirname(target), { recursive: true });
      // A folder that exists is kept, since it may be the shell's current one.
      renamePath(scratch, exists ? join(holder, WHOLE) : target);
      if (exists) moveOut(join(holder, WHOLE), target);
    });
    return result;
  } finally {
    tidyUp(() => removeFolder(holder));
  }
}
