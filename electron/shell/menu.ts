import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';
import { FIELD_COMMANDS, type MenuDescription, type MenuEntry } from '../host/protocol';

const CLIPBOARD_ROLES = ['cut', 'copy', 'paste'] as const;

// Electron's own leaves Close to a File menu.
const MAC_WINDOW_MENU: MenuItemConstructorOptions[] = [
  { role: 'minimize' },
  { role: 'zoom' },
  { role: 'close' },
  { type: 'separator' },
  { role: 'front' },
];

/** The designer's own commands as native menus, with what each system expects around them. */
export function menuTemplate(
  menus: readonly MenuDescription[],
  run: (id: string, isByShortcut: boolean) => void,
  platform: string,
): MenuItemConstructorOptions[] {
  const itemOf = ({ id, label, accelerator, enabled, checked }: MenuEntry): MenuItemConstructorOptions => {
    // A role sends the page a clipboard event, and so serves text fields and the canvas alike.
    const role = CLIPBOARD_ROLES.find((name) => name === id);
    if (role) return { role };
    // The page handles keys itself. macOS cannot show a shortcut without taking it, so there plain keys go unshown.
    const shown = platform !== 'darwin' || accelerator?.includes('CmdOrCtrl') ? accelerator : undefined;
    return {
      // A label can hold a widget's name, and a lone `&` would mark the next letter as a key.
      label: label.replaceAll('&', '&&'),
      enabled: enabled || (platform === 'darwin' && FIELD_COMMANDS.some((name) => name === id)),
      ...(checked !== undefined && { type: 'checkbox', checked }),
      ...(shown !== undefined && { accelerator: shown, registerAccelerator: false }),
      // Choosing an item with the arrow keys counts as an accelerator too, but is done without Command.
      click: (_item, _window, { triggeredByAccelerator, metaKey }) =>
        run(id, platform === 'darwin' && triggeredByAccelerator === true && metaKey === true),
    };
  };
  const own = menus.map(({ label, sections }) => ({
    label,
    submenu: sections.flatMap((section, index): MenuItemConstructorOptions[] => [
      ...(index > 0 ? [{ type: 'separator' } as const] : []),
      ...section.map(itemOf),
    ]),
  }));
  // The console there shows what a running app prints.
  own.at(-1)?.submenu.push({ type: 'separator' }, { role: 'toggleDevTools' });
  // A page with no project has no commands, but has text fields. Otherwise the last menu is Help, which stays last.
  const [before, after] = own.length > 0 ? [own.slice(0, -1), own.slice(-1)] : [[{ role: 'editMenu' } as const], []];
  return [
    ...(platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    ...before,
    { role: 'windowMenu', ...(platform === 'darwin' && { submenu: MAC_WINDOW_MENU }) },
    ...after,
  ];
}

/** For a right click that the page has no menu for. Electron, unlike a browser, has none of its own. */
export function contextMenuTemplate({
  isEditable,
  selectionText,
  editFlags,
}: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText === '' ? [] : [{ role: 'copy' }];
  return [
    { role: 'undo', enabled: editFlags.canUndo },
    { role: 'redo', enabled: editFlags.canRedo },
    { type: 'separator' },
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}
