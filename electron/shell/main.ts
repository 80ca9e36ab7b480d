import { app, BrowserWindow, dialog, ipcMain, Menu, type WebContents } from 'electron';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../schema/diagnostics/diagnostic';
import { designerAddress } from '../host/address';
import { FIELD_COMMANDS, type FolderEntry, type MenuDescription } from '../host/protocol';
import { CHANNELS } from './channels';
import { forkHost } from './fork-host';
import { menuTemplate } from './menu';
import { openWindow } from './window';

const menusOf = new WeakMap<WebContents, readonly MenuDescription[]>();

function showMenusOf(page?: WebContents): void {
  const run = (id: string, isByShortcut: boolean) => page?.send(CHANNELS.command, id, isByShortcut);
  const template = menuTemplate((page && menusOf.get(page)) ?? [], run, process.platform);
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

ipcMain.on(CHANNELS.menus, ({ sender }, menus: readonly MenuDescription[]) => {
  menusOf.set(sender, menus);
  if ((BrowserWindow.getFocusedWindow()?.webContents ?? sender) === sender) showMenusOf(sender);
});

ipcMain.on(CHANNELS.editField, ({ sender }, id: unknown) => {
  const command = FIELD_COMMANDS.find((name) => name === id);
  if (command) sender[command]();
});

ipcMain.handle(CHANNELS.choosePath, async ({ sender }, kind: FolderEntry['kind'], start: string) => {
  const frame = BrowserWindow.fromWebContents(sender);
  if (!frame) return undefined;
  // The dialogs take only an absolute path in the system's own form.
  const defaultPath = resolve(app.getPath('home'), start);
  const { filePaths } = await dialog.showOpenDialog(
    frame,
    kind === 'importable'
      ? { defaultPath, properties: ['openFile'], filters: [{ name: 'TouchGFX projects', extensions: ['touchgfx'] }] }
      : { defaultPath, properties: ['openDirectory', 'createDirectory'] },
  );
  return filePaths[0];
});

/** `studio` runs the host and passes its address; a packaged app has to start its own. */
const givenAddress = process.env.PANELWRIGHT_ADDRESS;
let ownAddress: Promise<string> | undefined;

/** Without the host nothing can be saved, and a new one would have another address than the windows know. */
function offerRestart(cause: string): void {
  const choice = dialog.showMessageBoxSync({
    type: 'error',
    message: 'Panelwright cannot go on',
    detail: `${cause}\n\nYour unsaved edits will be offered again when you next open the project.`,
    buttons: ['Restart', 'Quit'],
  });
  if (choice === 0) app.relaunch();
  app.exit(1);
}

async function openProjectOf(file: string | undefined): Promise<void> {
  await app.whenReady();
  if (givenAddress !== undefined) return openWindow(givenAddress);
  ownAddress ??= forkHost(offerRestart);
  return openWindow(designerAddress(await ownAddress, file && dirname(file)));
}

/** A Linux desktop may pass the file as an address. */
function projectFileIn(args: readonly string[], workingFolder: string): string | undefined {
  const file = args.find((each) => each.toLowerCase().endsWith('.panelwright'));
  return file && (file.startsWith('file://') ? fileURLToPath(file) : resolve(workingFolder, file));
}

function showFault(thrown: unknown): void {
  dialog.showErrorBox('Panelwright cannot open its window', messageOf(thrown));
}

/** `studio` then opens the browser. A packaged app has no terminal, and would vanish without a word. */
function failToStart(thrown: unknown): void {
  if (givenAddress === undefined) showFault(thrown);
  console.error(messageOf(thrown));
  app.exit(1);
}

function reopen(): void {
  if (BrowserWindow.getAllWindows().length === 0) openProjectOf(undefined).catch(showFault);
}

// macOS sends the file that was opened, often before the app is ready. Other systems pass it as an argument.
let wasGivenFile = false;
app.on('open-file', (event, file) => {
  event.preventDefault();
  wasGivenFile = true;
  openProjectOf(file).catch(showFault);
});
app.on('second-instance', (_event, args, workingFolder) => {
  openProjectOf(projectFileIn(args, workingFolder)).catch(showFault);
});
app.on('browser-window-focus', (_event, { webContents }) => showMenusOf(webContents));
app.on('window-all-closed', () => {
  // An installed app stays in the Dock, and a click there opens the start page.
  if (process.platform === 'darwin' && givenAddress === undefined) {
    showMenusOf();
    app.removeListener('activate', reopen).on('activate', reopen);
  } else app.quit();
});
app.setName('Panelwright');

// The windows of one host know which unsaved edits are whose, so a packaged app that runs already opens the file.
if (givenAddress === undefined && !app.requestSingleInstanceLock()) app.quit();
else {
  // Nothing is awaited at the top level: Electron is not ready until this module has finished.
  app
    .whenReady()
    .then(() => (wasGivenFile ? undefined : openProjectOf(projectFileIn(process.argv, process.cwd()))))
    .catch(failToStart);
}
