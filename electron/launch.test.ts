// Against a model of the `electron` package, whose binary is Node and whose installer fetches nothing.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { link, read, scratchFolder, write } from '../test/support/folders';
import { showInElectron } from './launch';
import { adviceOn } from './launch-advice';

const installation = vi.hoisted(() => ({ root: '' }));
vi.mock('../codegen/common/disk/installation', () => ({
  installedPath: (...parts) => join(installation.root, ...parts),
}));

const INSTALL = `fs.writeFileSync(__dirname + '/path.txt', ${JSON.stringify(basename(process.execPath))});`;
const SANDBOX_FAULT =
  '[1:FATAL:setuid_sandbox_host.cc:166] The SUID sandbox helper binary was found, but is not configured correctly.';

function install({ installer = INSTALL, shell = '' }) {
  installation.root = scratchFolder({
    'package.json': '{}',
    'dist/node/shell.js': shell,
    'node_modules/electron/index.js': '',
    'node_modules/electron/install.js': `const fs = require('node:fs'); ${installer}`,
  });
  const folder = join(installation.root, 'node_modules', 'electron');
  link(dirname(process.execPath), join(folder, 'dist'));
  const print = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => print.mockRestore());
  return { folder, said: () => print.mock.calls.join('\n') };
}

it('does not wait for a slow download, lets it finish, and opens the window the next time', async () => {
  const { folder, said } = install({
    installer: `const timer = setInterval(() => {
      if (!fs.existsSync(__dirname + '/arrived')) return;
      clearInterval(timer);
      ${INSTALL}
    }, 10);`,
  });
  const wasShown = await showInElectron('address', 1);
  write(folder, { arrived: '' });
  expect(wasShown).toBe(false);
  await vi.waitFor(() => expect(said()).toContain('has been fetched'), 60_000);
  expect(await showInElectron('address', 1)).toBe(true);
});

it.each(['https_proxy', 'HTTP_PROXY', 'npm_config_https_proxy'])(
  'downloads by way of the proxy in %s',
  async (name) => {
    for (const other of Object.keys(process.env).filter((key) => /proxy/i.test(key))) vi.stubEnv(other, undefined);
    vi.stubEnv(name, 'http://127.0.0.1:3128');
    const { folder } = install({
      installer: `const { ELECTRON_GET_USE_PROXY, HTTPS_PROXY } = process.env;
      fs.writeFileSync(__dirname + '/seen', ELECTRON_GET_USE_PROXY + ' ' + HTTPS_PROXY); ${INSTALL}`,
    });
    expect(await showInElectron('address', 60_000)).toBe(true);
    expect(read(folder, 'seen')).toBe('true http://127.0.0.1:3128');
  },
);

it('says what may help when the download fails', async () => {
  const { folder, said } = install({ installer: 'process.exit(1);' });
  expect([await showInElectron('address', 60_000), existsSync(join(folder, 'path.txt'))]).toEqual([false, false]);
  expect(said()).toContain('HTTPS_PROXY');
});

it('gives the remedy for a sandbox that cannot start, though Chromium says more after it', async () => {
  const { said } = install({
    shell: `console.error(${JSON.stringify(`${SANDBOX_FAULT}\nTrace`)}); process.exitCode = 5;`,
  });
  expect(await showInElectron('address', 60_000)).toBe(false);
  expect(said()).toMatch(/Electron's sandbox[^]*sudo/);
});

it('names the remedy that fits the system, and otherwise repeats the last words', () => {
  expect(adviceOn('No usable sandbox!', "/home/o'neil/my apps/electron", () => true)).toContain(
    `"/home/o'\\''neil/my apps/electron" flags=(unconfined) { userns, }' | sudo tee /etc/apparmor.d/`,
  );
  expect(adviceOn(SANDBOX_FAULT, '/app/electron', () => false)).toMatch(/chmod 4755 '.app.chrome-sandbox'/);
  expect([adviceOn('noise\nMissing X server\n', ''), adviceOn('\n', '')]).toEqual(['Missing X server', undefined]);
});
