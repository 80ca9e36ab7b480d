import { contextBridge, ipcRenderer } from 'electron';
import type { Shell } from '../host/protocol';
import { CHANNELS } from './channels';

const shell: Shell = {
  setMenus: (menus) => ipcRenderer.send(CHANNELS.menus, menus),
  onCommand(listener) {
    ipcRenderer
      .removeAllListeners(CHANNELS.command)
      .on(CHANNELS.command, (_event, id: string, isByShortcut: boolean) => listener(id, isByShortcut));
  },
  editField: (command) => ipcRenderer.send(CHANNELS.editField, command),
  async choosePath(kind, start) {
    const path: unknown = await ipcRenderer.invoke(CHANNELS.choosePath, kind, start);
    return typeof path === 'string' ? path : undefined;
  },
};

contextBridge.exposeInMainWorld('panelwrightShell', shell);
