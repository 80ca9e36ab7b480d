import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Omission, Warn } from '../omissions';
import { removeFile, renamePath } from '../../../schema/disk/retry';

const MAX_BYTES = 512 * 2 ** 20;
// What is made more quickly than this is not worth a file.
const LEAST_MILLISECONDS = 3;
const DIGEST_SIZE = 32;
const ENTRY = /^[0-9a-f]{64}(\.[0-9a-f-]{36})?$/;

/** Outside the project, so that commands that only read a project write nothing into it. */
function cacheFolder(): string | undefined {
  const { PANELWRIGHT_CACHE: chosen, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (chosen) return chosen === 'off' ? undefined : join(chosen, 'images');
  const usual = process.platform === 'darwin' ? join(homedir(), 'Library', 'Caches') : join(homedir(), '.cache');
  return join([XDG_CACHE_HOME, LOCALAPPDATA].find(Boolean) ?? usual, 'panelwright', 'images');
}

const digestOf = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest();

/** The cache only saves time, so where it cannot be read or written, work goes on without it. */
function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function readEntry(path: string): Uint8Array | undefined {
  const entry = readFileSync(path);
  const content = entry.subarray(DIGEST_SIZE);
  if (!digestOf(content).equals(entry.subarray(0, DIGEST_SIZE))) return undefined;
  ifPossible(() => utimesSync(path, new Date(), new Date()));
  return new Uint8Array(content.buffer, content.byteOffset, content.length);
}

/** Removes the entries that were used longest ago, until the rest fit. */
export function pruneCache(folder: string, mostBytes: number): void {
  const names = readdirSync(folder).filter((name) => ENTRY.test(name));
  const entries = names.map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let kept = 0;
  for (const { path, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs))
    if ((kept += stats.size) > mostBytes) removeFile(path);
}

let writtenSincePruning = Infinity;

function writeEntry(folder: string, path: string, content: Uint8Array): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomUUID()}`;
  writeFileSync(draft, Buffer.concat([digestOf(content), content]));
  renamePath(draft, path);
  if ((writtenSincePruning += content.length) < MAX_BYTES / 8) return;
  writtenSincePruning = 0;
  pruneCache(folder, MAX_BYTES);
}

/** Gives what `make` gave before for the same content and recipe, wherever the file lay and whatever it was called. */
export function cached(
  content: Uint8Array,
  recipe: string,
  make: () => Uint8Array,
  leastMilliseconds = LEAST_MILLISECONDS,
): Uint8Array {
  const folder = ifPossible(cacheFolder);
  if (folder === undefined) return make();
  const path = join(folder, createHash('sha256').update(`${recipe}\n`).update(content).digest('hex'));
  const known = ifPossible(() => readEntry(path));
  if (known) return known;
  const started = performance.now();
  const made = make();
  if (performance.now() - started >= leastMilliseconds) ifPossible(() => writeEntry(folder, path, made));
  return made;
}

/** Keeps the warnings too, as a line of JSON before what was made, and gives them to `warn` every time. */
export function cachedWithWarnings(
  content: Uint8Array,
  recipe: string,
  warn: Warn,
  make: (warn: Warn) => Uint8Array,
  leastMilliseconds?: number,
): Uint8Array {
  const makeEntry = () => {
    const omissions: Omission[] = [];
    const made = make((message, line) => void omissions.push({ message, line }));
    return Buffer.concat([Buffer.from(`${JSON.stringify(omissions)}\n`), made]);
  };
  const entry = cached(content, `with warnings ${recipe}`, makeEntry, leastMilliseconds);
  const end = entry.indexOf(0x0a);
  for (const { message, line } of JSON.parse(new TextDecoder().decode(entry.subarray(0, end))) as Omission[])
    warn(message, line);
  return new Uint8Array(entry.subarray(end + 1));
}
