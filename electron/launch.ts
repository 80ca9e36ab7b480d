import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedPath } from '../codegen/common/disk/installation';

const DOWNLOAD_PATIENCE_MS = 120_000;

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

async function downloadElectron(): Promise<string | undefined> {
  const folder = electronPackage();
  if (folder === undefined) return undefined;
  console.error("Fetching Electron's binary for the first start. To do without it, add --browser.");
  await once(
    spawn(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_PATIENCE_MS }),
    'close',
  );
  return electronBinary();
}

export function hasDesktop(): boolean {
  return process.platform !== 'linux' || [process.env.DISPLAY, process.env.WAYLAND_DISPLAY].some(Boolean);
}

/** Shows the designer in a window of its own. Resolves to true once the user closes it, or to false if it cannot run. */
export async function showInElectron(address: string): Promise<boolean> {
  const binary = electronBinary() ?? (await downloadElectron());
  if (binary === undefined) return false;
  // The address holds the token, so it is not an argument, which other users could read.
  const env = { ...process.env, PANELWRIGHT_ADDRESS: address, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [installedPath('dist', 'node', 'shell.js')], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  // Chromium complains of much that does no harm. Only if it gives up are its last words of use.
  let complaints = '';
  child.stderr.on('data', (chunk: Buffer) => (complaints = (complaints + chunk.toString()).slice(-2000)));
  const status = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  if (status !== 0 && complaints.trim() !== '') console.error(complaints.trim().split('\n').at(-1));
  return status === 0;
}
