// The shell against a model of Electron, which shows its own logic. Only `shell.test.ts` meets the real one.
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test/support/folders';

// The main process must not so much as load the host.
vi.mock('../host/host', () => ({}));
afterEach(() => vi.restoreAllMocks());

const projectOf = ({ url }) => new URL(url).searchParams.get('project');

async function startShell({ address, isFirst = true, load = async () => undefined, hostStarts = true } = {}) {
  const windows = [];
  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      session: { setPermissionRequestHandler: vi.fn() },
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
    });
    static getAllWindows = () => windows;
    isDestroyed = () => false;
    loadURL(url) {
      windows.push(Object.assign(this, { url }));
      return load();
    }
  }
  const app = Object.assign(new EventEmitter(), {
    whenReady: async () => undefined,
    requestSingleInstanceLock: () => isFirst,
    ...Object.fromEntries(['setName', 'quit', 'exit', 'relaunch'].map((name) => [name, vi.fn()])),
  });
  const ipcMain = Object.assign(new EventEmitter(), { handle: vi.fn() });
  const dialog = { showErrorBox: vi.fn(), showMessageBoxSync: vi.fn(() => 0) };
  const host = Object.assign(new EventEmitter(), { stderr: new EventEmitter() });
  const fork = vi.fn(() => {
    setTimeout(() => {
      host.stderr.emit('data', 'last words');
      host.emit(...(hostStarts ? ['message', 'http://host/token/'] : ['exit', 1]));
    });
    return host;
  });
  const popups = [];
  const Menu = {
    buildFromTemplate: (template) => ({ popup: () => popups.push(template) }),
    setApplicationMenu: vi.fn(),
  };
  vi.resetModules();
  vi.doMock('electron', () => ({
    app,
    BrowserWindow,
    dialog,
    ipcMain,
    Menu,
    nativeTheme: {},
    screen: {},
    utilityProcess: { fork },
  }));
  vi.stubEnv('PANELWRIGHT_HOME', scratchFolder());
  vi.stubEnv('PANELWRIGHT_ADDRESS', address);
  await import('./main');
  if (isFirst && hostStarts) await vi.waitFor(() => expect(windows).toHaveLength(1), 10_000);
  return { app, dialog, windows, host, fork, popups };
}

it('opens the file of a second start in the app that runs already', async () => {
  const { app, windows, fork } = await startShell();
  const folder = scratchFolder();
  app.emit('second-instance', {}, ['app', '--flag', 'project.panelwright'], folder);
  app.emit('second-instance', {}, ['app', pathToFileURL(join(folder, 'a b', 'project.panelwright')).href], '/');
  await vi.waitFor(() => expect(windows).toHaveLength(3));
  expect(windows.slice(1).map(projectOf)).toEqual([folder, join(folder, 'a b')]);
  expect(fork).toHaveBeenCalledOnce();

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

it('says why the host did not start, and offers a restart when it crashes but not when the app quits', async () => {
  vi.spyOn(console, 'error').mockReturnValue();
  const failed = await startShell({ hostStarts: false });
  await vi.waitFor(() => expect(failed.app.exit).toHaveBeenCalledWith(1));
  expect(failed.dialog.showErrorBox.mock.calls[0][1]).toContain('last words');

  const crashed = await startShell();
  crashed.host.emit('exit', 134);
  expect(crashed.dialog.showMessageBoxSync.mock.calls[0][0].detail).toContain('status 134');
  expect(crashed.app.relaunch).toHaveBeenCalledOnce();

  const quit = await startShell();
  quit.app.emit('will-quit');
  quit.host.emit('exit', 0);
  expect(quit.dialog.showMessageBoxSync).not.toHaveBeenCalled();
});

it('gives text fields and selected text a context menu, and nothing else', async () => {
  const { windows, popups } = await startShell({ address: 'http://host/token/' });
  const editFlags = {
    canPaste: true,
    canSelectAll: true,
    canUndo: false,
    canRedo: false,
    canCut: false,
    canCopy: false,
  };
  for (const place of [{ isEditable: true }, { selectionText: 'Oven' }, {}])
    windows[0].webContents.emit('context-menu', {}, { isEditable: false, selectionText: '', editFlags, ...place });
  const offered = (items) => items.flatMap(({ role, enabled = true }) => (role && enabled ? role : []));
  expect(popups.map(offered)).toEqual([['paste', 'selectAll'], ['copy']]);
});

it.each([
  ['darwin', { quits: 0, windows: 1 }],
  ['win32', { quits: 1, windows: 0 }],
])('outlives its last window only where that is the custom: %s', async (platform, expected) => {
  const { app, windows } = await startShell();
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  windows.pop();
  app.emit('window-all-closed');
  app.emit('activate');
  await vi.waitFor(() => expect({ quits: app.quit.mock.calls.length, windows: windows.length }).toEqual(expected));
});
