import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { installedPath } from '../codegen/common/disk/installation';
import { downloadElectron } from './download';
import { adviceOn } from './launch-advice';

const DOWNLOAD_PATIENCE_MS = 20_000;
const DOWNLOAD_FINISHED = 'Electron has been fetched. From the next start, the designer has a window of its own.';
const DOWNLOAD_FAILED =
  'Electron could not be fetched. Behind a proxy, set HTTPS_PROXY; to use a mirror, set ELECTRON_MIRROR.';

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(installedPath('package.json')).resolve('electron'));
  } catch {
    return undefined;
  }
}

/** Undefined unless the binary is already there. Importing `electron` would start a download instead. */
export function electronBinary(): string | undefined {
  const folder = electronPackage();
  if (folder === undefined || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** Gives the binary if it arrives soon. On a slow line the download goes on, while the user works in the browser. */
async function fetchBinary(patienceMs: number): Promise<string | undefined> {
  const folder = electronPackage();
  if (folder === undefined) return undefined;
  console.error("Fetching Electron's binary for the first start. To do without it, add --browser.");
  const download = downloadElectron(folder);
  const outcome = await Promise.race([download, setTimeout(patienceMs, 'slow' as const, { ref: false })]);
  if (outcome === true) return electronBinary();
  if (outcome === false) console.error(DOWNLOAD_FAILED);
  else {
    console.error('The download goes on for as long as this command runs.');
    void download.then((succeeded) => console.error(succeeded ? DOWNLOAD_FINISHED : DOWNLOAD_FAILED));
  }
  return undefined;
}

export function hasDesktop(): boolean {
  return process.platform !== 'linux' || [process.env.DISPLAY, process.env.WAYLAND_DISPLAY].some(Boolean);
}

/** Shows the designer in a window of its own. Resolves to true once the user closes it, or to false if it cannot run. */
export async function showInElectron(address: string, patienceMs = DOWNLOAD_PATIENCE_MS): Promise<boolean> {
  const binary = electronBinary() ?? (await fetchBinary(patienceMs));
  if (binary === undefined) return false;
  // The address holds the token, so it is not an argument, which other users could read.
  const env = { ...process.env, PANELWRIGHT_ADDRESS: address, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [installedPath('dist', 'node', 'shell.js')], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  // Chromium complains of much that does no harm. Only if it gives up are its last words of use.
  let complaints = '';
  child.stderr.on('data', (chunk: Buffer) => (complaints = (complaints + chunk.toString()).slice(-8000)));
  const status = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  const advice = status === 0 ? undefined : adviceOn(complaints, binary);
  if (advice !== undefined) console.error(advice);
  return status === 0;
}
