import { BrowserWindow, dialog, Menu, nativeTheme, screen } from 'electron';
import { installedPath } from '../../codegen/common/disk/installation';
import { valueAt } from '../../schema/fields/objects';
import { readSetting, remember } from '../host/settings';
import { contextMenuTemplate } from './menu';

const STATE_FILE = 'window.json';
const LEAST_MS_BETWEEN_CRASHES = 10_000;

/** Where the window last was, unless that place is on a monitor that has gone. */
function lastBounds(): Partial<Electron.Rectangle> {
  const { x, y, width, height } = readSetting(STATE_FILE);
  if (typeof x !== 'number' || typeof y !== 'number' || typeof width !== 'number' || typeof height !== 'number')
    return {};
  const area = screen.getDisplayMatching({ x, y, width, height }).workArea;
  const isInSight = x < area.x + area.width && x + width > area.x && y >= area.y && y < area.y + area.height;
  return isInSight ? { x, y, width, height } : {};
}

export async function openWindow(address: string): Promise<void> {
  const frame = new BrowserWindow({
    width: 1440,
    height: 900,
    ...lastBounds(),
    minWidth: 860,
    minHeight: 560,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1c1e22' : '#ffffff',
    webPreferences: {
      preload: installedPath('dist', 'node', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // In memory: each start has another address, so nothing on disk would be used again.
      partition: 'designer',
      // It would fetch its dictionaries from the network.
      spellcheck: false,
    },
  });
  if (readSetting(STATE_FILE).maximized === true) frame.maximize();
  frame.on('close', () => remember(STATE_FILE, { ...frame.getNormalBounds(), maximized: frame.isMaximized() }));

  const { webContents } = frame;
  const { origin } = new URL(address);
  const isOurs = (url: string) => url.startsWith(`${origin}/`);
  webContents.on('will-navigate', (event) => {
    if (!isOurs(event.url)) event.preventDefault();
  });
  webContents.setWindowOpenHandler(({ url }) => {
    if (isOurs(url)) openWindow(url).catch(console.error);
    return { action: 'deny' };
  });
  webContents.session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(permission.startsWith('clipboard') && isOurs(requestingUrl)),
  );
  webContents.on('context-menu', (_event, place) => {
    const template = contextMenuTemplate(place);
    if (template.length > 0) Menu.buildFromTemplate(template).popup({ window: frame });
  });
  webContents.on('will-prevent-unload', (event) => {
    const choice = dialog.showMessageBoxSync(frame, {
      type: 'question',
      message: 'Close without saving?',
      detail: 'Your unsaved edits will be offered again when you next open this project.',
      buttons: ['Close', 'Cancel'],
      defaultId: 1,
      cancelId: 1,
    });
    if (choice === 0) event.preventDefault();
  });
  // The page restores its unsaved edits as it loads. One that crashes at once again is left alone.
  let crashedAt = -Infinity;
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    if (Date.now() - crashedAt > LEAST_MS_BETWEEN_CRASHES) webContents.reload();
    crashedAt = Date.now();
  });
  await frame.loadURL(address).catch((thrown: unknown) => {
    // Closing the window, or going on to a project, before the page has loaded is no fault.
    if (!frame.isDestroyed() && valueAt(thrown, ['code']) !== 'ERR_ABORTED') throw thrown;
  });
}
