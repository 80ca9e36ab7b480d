import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { scratchFolder } from '../../test/support/folders';
import { projectFolder } from '../../test/support/projects';
import { startHost } from '../host/host';
import { electronBinary, hasDesktop } from '../launch';
import { menuTemplate } from './menu';

it('shows every command in the native menus, and on macOS takes no plain key from text fields', () => {
  const entry = (id, accelerator) => ({ id, label: id, accelerator, enabled: false });
  const menus = [
    {
      label: 'Edit',
      sections: [[entry('undo', 'CmdOrCtrl+Z')], [entry('copy', 'CmdOrCtrl+C'), entry('delete', 'Delete')]],
    },
    { label: 'Help', sections: [] },
  ];
  const ran = [];
  const [[onLinux, , help], [appMenu, onMac]] = ['linux', 'darwin'].map((platform) =>
    menuTemplate(menus, (id) => ran.push(id), platform),
  );
  const shown = ({ submenu }) => submenu.map((item) => item.accelerator ?? item.role ?? item.type);
  onLinux.submenu[0].click({}, {}, {});
  expect([ran, appMenu.role]).toEqual([['undo'], 'appMenu']);
  // A text field has its own undo even where the project has nothing to undo.
  expect([onLinux.submenu[0].enabled, onMac.submenu[0].enabled]).toEqual([false, true]);
  expect(shown(onLinux)).toEqual(['CmdOrCtrl+Z', 'separator', 'copy', 'Delete']);
  expect(shown(help)).toContain('toggleDevTools');
  expect(shown(onMac)).toEqual(['CmdOrCtrl+Z', 'separator', 'copy', undefined]);
});

it('can close a window on macOS, and tells the page which commands came by their shortcut', () => {
  const run = vi.fn();
  const duplicate = { id: 'duplicate', label: 'Duplicate', accelerator: 'CmdOrCtrl+D', enabled: true };
  const menus = [
    { label: 'Edit', sections: [[duplicate]] },
    { label: 'Help', sections: [] },
  ];
  const [, edit, windowMenu] = menuTemplate(menus, run, 'darwin');
  expect(windowMenu.submenu).toContainEqual({ role: 'close' });
  const [byMouse, byArrowKeys] = [{ triggeredByAccelerator: false }, { triggeredByAccelerator: true, metaKey: false }];
  for (const event of [byMouse, byArrowKeys, { triggeredByAccelerator: true, metaKey: true }])
    edit.submenu[0].click({}, {}, event);
  expect(run.mock.calls.map(([, isByShortcut]) => isByShortcut)).toEqual([false, false, true]);
});

it("has a program for the host's process that serves the designer and reports its address", async () => {
  const parentPort = 'data:text/javascript,process.parentPort = { postMessage: (message) => process.send(message) }';
  const child = spawn(process.execPath, ['--import', parentPort, installedPath('dist', 'node', 'host-process.js')], {
    env: { ...process.env, PANELWRIGHT_HOME: scratchFolder() },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  onTestFinished(() => child.kill());
  const [address] = await once(child, 'message');
  expect(await (await fetch(`${address}api/preferences`, { method: 'POST' })).json()).toMatchObject({ recent: [] });
});

/** The arguments and variables with which Electron is started. */
const STARTS = {
  async 'by `studio`'(folder) {
    const host = await startHost();
    onTestFinished(() => host.close());
    return { args: [], env: { PANELWRIGHT_ADDRESS: host.addressOf(folder) } };
  },
  'as an installed app': (folder) => ({ args: [join(folder, 'project.panelwright')], env: {} }),
};

it.for(Object.keys(STARTS))(
  'opens a project %s in a sandboxed Electron window whose menus work',
  async (start, { skip }) => {
    const executablePath = electronBinary();
    if (!executablePath || !hasDesktop()) {
      const reason = executablePath
        ? 'there is no display'
        : "Electron's binary is not installed; `npx install-electron` fetches it";
      if (process.env.PANELWRIGHT_REQUIRE_ELECTRON) throw new Error(reason);
      console.warn(`The Electron window was not tested: ${reason}.`);
      skip(reason);
    }
    vi.stubEnv('PANELWRIGHT_HOME', scratchFolder());
    const { args, env } = await STARTS[start](projectFolder());
    const app = await _electron.launch({
      executablePath,
      args: [installedPath('dist', 'node', 'shell.js'), `--user-data-dir=${scratchFolder()}`, ...args],
      env: { ...process.env, ...env },
      // Chromium has none for root.
      chromiumSandbox: process.getuid?.() !== 0,
    });
    onTestFinished(() => app.close());
    const page = await app.firstWindow();
    await page.locator('canvas[data-screen="Home"]').waitFor();
    expect(await page.evaluate(() => [typeof require, typeof process, typeof window.panelwrightShell])).toEqual([
      'undefined',
      'undefined',
      'object',
    ]);

    const goToTexts = ({ Menu }) => {
      const item = Menu.getApplicationMenu()
        ?.items.flatMap(({ submenu }) => submenu?.items ?? [])
        .find(({ label }) => label === 'Go to Texts');
      item?.click({});
      return item !== undefined;
    };
    await expect.poll(() => app.evaluate(goToTexts), { timeout: 30_000 }).toBe(true);
    await page.getByText('No texts yet').waitFor();
  },
);
