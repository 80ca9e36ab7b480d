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
  onLinux.submenu[0].click();
  expect([ran, appMenu.role]).toEqual([['undo'], 'appMenu']);
  // A text field has its own undo even where the project has nothing to undo.
  expect([onLinux.submenu[0].enabled, onMac.submenu[0].enabled]).toEqual([false, true]);
  expect(shown(onLinux)).toEqual(['CmdOrCtrl+Z', 'separator', 'copy', 'Delete']);
  expect(shown(help)).toContain('toggleDevTools');
  expect(shown(onMac)).toEqual(['CmdOrCtrl+Z', 'separator', 'copy', undefined]);
});

it('opens a project in a sandboxed Electron window whose menus work', async ({ skip }) => {
  const executablePath = electronBinary();
  if (!executablePath || !hasDesktop()) {
    const reason = executablePath
      ? 'there is no display'
      : "Electron's binary is not installed; `npx install-electron` fetches it";
    console.warn(`The Electron window was not tested: ${reason}.`);
    skip(reason);
  }
  vi.stubEnv('PANELWRIGHT_HOME', scratchFolder());
  const host = await startHost();
  onTestFinished(() => host.close());
  const env = { ...process.env, PANELWRIGHT_ADDRESS: host.addressOf(projectFolder()) };
  const app = await _electron.launch({ executablePath, args: [installedPath('dist', 'node', 'shell.js')], env });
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
    item?.click();
    return item !== undefined;
  };
  await expect.poll(() => app.evaluate(goToTexts), { timeout: 30_000 }).toBe(true);
  await page.getByText('No texts yet').waitFor();
});
