import { spawn } from 'node:child_process';
import { join } from 'node:path';

/** Electron's downloader uses a proxy only when told to, and does not know of one in npm's settings. */
function proxySettings(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const names = [
    'https_proxy',
    'HTTPS_PROXY',
    'npm_config_https_proxy',
    'http_proxy',
    'HTTP_PROXY',
    'npm_config_proxy',
  ];
  const proxy = names.map((name) => env[name]).find(Boolean);
  return proxy === undefined ? {} : { ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy };
}

/**
 * Runs the installer of the package in `folder`, which shows its progress and its errors. It cannot resume a
 * download, so it is given all the time that it needs. Resolves to whether it succeeded.
 */
export function downloadElectron(folder: string): Promise<boolean> {
  const installer = spawn(process.execPath, ['--stack-trace-limit=0', join(folder, 'install.js')], {
    env: { ...process.env, ...proxySettings(process.env) },
    // The standard output is kept for the designer's address.
    stdio: ['ignore', process.stderr.fd, 'inherit'],
  });
  return new Promise((resolve) => {
    installer.on('error', () => resolve(false)).on('close', (status) => resolve(status === 0));
  });
}
