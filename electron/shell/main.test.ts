// The shell against a model of Electron, which shows its own logic. Only `shell.test.ts` meets the real one.
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test/support/folders';

vi.mock('../host/host', () => ({ startHost: async () => ({ addressOf: (folder) => `http://host/${folder}` }) }));
afterEach(() => vi.unstubAllEnvs());

async function startShell({ address, isFirst = true, load = async () => undefined } = {}) {
  const windows = [];
  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      session: { setPermissionRequestHandler: vi.fn() },
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
    });
    isDestroyed = () => false;
    loadURL(url) {
      windows.push(Object.assign(this, { url }));
      return load();
    }
  }
  const app = Object.assign(new EventEmitter(), {
    whenReady: async () => undefined,
    requestSingleInstanceLock: () => isFirst,
    ...Object.fromEntries(['setName', 'quit', 'exit'].map((name) => [name, vi.fn()])),
  });
  const ipcMain = Object.assign(new EventEmitter(), { handle: vi.fn() });
  const dialog = { showErrorBox: vi.fn() };
  vi.resetModules();
  vi.doMock('electron', () => ({ app, BrowserWindow, dialog, ipcMain, Menu: {}, nativeTheme: {}, screen: {} }));
  vi.stubEnv('PANELWRIGHT_HOME', scratchFolder());
  vi.stubEnv('PANELWRIGHT_ADDRESS', address);
  await import('./main');
  if (isFirst) await vi.waitFor(() => expect(windows).toHaveLength(1), 10_000);
  return { app, dialog, windows };
}

it('opens the file of a second start in the app that runs already', async () => {
  const { app, windows } = await startShell();
  const folder = scratchFolder();
  app.emit('second-instance', {}, ['app', '--flag', 'project.panelwright'], folder);
  app.emit('second-instance', {}, ['app', pathToFileURL(join(folder, 'a b', 'project.panelwright')).href], '/');
  await vi.waitFor(() => expect(windows).toHaveLength(3));
  expect(windows.slice(1).map(({ url }) => url)).toEqual([
    `http://host/${folder}`,
    `http://host/${join(folder, 'a b')}`,
  ]);

  const second = await startShell({ isFirst: false });
  expect([second.app.quit.mock.calls.length, second.windows]).toEqual([1, []]);
});

it('keeps the window to its own pages, and reloads after a crash but not for ever', async () => {
  const { windows } = await startShell({ address: 'http://host/token/' });
  const { webContents } = windows[0];
  const isStopped = (url) => {
    const preventDefault = vi.fn();
    webContents.emit('will-navigate', { url, preventDefault });
    return preventDefault.mock.calls.length > 0;
  };
  expect(['http://host/token/?project=a', 'http://host.example/', 'file:///a'].map(isStopped)).toEqual([
    false,
    true,
    true,
  ]);
  for (let count = 0; count < 3; count++) webContents.emit('render-process-gone', {}, { reason: 'oom' });
  expect(webContents.reload).toHaveBeenCalledOnce();
});

it('says why a packaged app cannot start, but takes leaving a page that still loads for no fault', async () => {
  const failing = (code) => () => Promise.reject(Object.assign(new Error(code), { code }));
  vi.spyOn(console, 'error').mockReturnValue();
  const left = await startShell({ load: failing('ERR_ABORTED') });
  const failed = await startShell({ load: failing('ERR_FAILED') });
  await vi.waitFor(() => expect(failed.app.exit).toHaveBeenCalledWith(1));
  expect(failed.dialog.showErrorBox).toHaveBeenCalledWith(expect.any(String), 'ERR_FAILED');
  expect(left.app.exit).not.toHaveBeenCalled();
});
