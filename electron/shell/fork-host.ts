import { app, utilityProcess } from 'electron';
import { installedPath } from '../../codegen/common/disk/installation';

/**
 * Starts the host in a process of its own, since any long task in the main process freezes every window.
 * Resolves to its address. `onCrash` is called if it ends after that, while the app goes on.
 */
export function forkHost(onCrash: (cause: string) => void): Promise<string> {
  const host = utilityProcess.fork(installedPath('dist', 'node', 'host-process.js'), [], {
    serviceName: 'Panelwright Host',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  host.stderr?.on('data', (chunk: Buffer) => (complaints = (complaints + chunk.toString()).slice(-1000)));
  let isQuitting = false;
  app.on('will-quit', () => (isQuitting = true));

  return new Promise((resolve, reject) => {
    let isServing = false;
    host.once('message', (address: string) => {
      isServing = true;
      resolve(address);
    });
    host.once('exit', (status) => {
      if (isQuitting) return;
      const cause = `The process that reads and writes your files ended with status ${status}.\n${complaints}`.trim();
      if (isServing) onCrash(cause);
      else reject(new Error(cause));
    });
  });
}
