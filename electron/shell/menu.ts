import type { MenuItemConstructorOptions } from 'electron';
import { FIELD_COMMANDS, type MenuDescription, type MenuEntry } from '../host/protocol';

const CLIPBOARD_ROLES = ['cut', 'copy', 'paste'] as const;

/** The designer's own commands as native menus, with what each system expects around them. */
export function menuTemplate(
  menus: readonly MenuDescription[],
  run: (id: string) => void,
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
      click: () => run(id),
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
    { role: 'windowMenu' },
    ...after,
  ];
}
