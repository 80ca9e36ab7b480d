import { Search } from 'lucide-react';
import type { Studio } from '../studio/studio';
import type { MenuAction } from '../ui/menu';
import { Modal } from '../ui/modal';
import { notifyError, showDialog } from '../ui/notices';
import { type Choice, SearchList } from '../ui/picker';
import { ALIGN_COMMANDS, arrangeMenu } from './arrange-commands';
import type { Command, CommandMenu } from './command';
import { editMenu } from './edit-commands';
import { fileMenu } from './file-commands';
import { KeySheet } from './key-sheet';
import { printKeys } from '../ui/keys';
import { searchItems } from './search-items';
import { PANEL_COMMANDS, viewMenu, WORKSPACE_COMMANDS } from './view-commands';

const paletteCommand: Command = {
  id: 'palette',
  label: 'Find a command or anything else…',
  icon: Search,
  keys: ['Mod+K', 'Mod+Shift+P'],
  inFields: 'always',
  run: showPalette,
};

const keysCommand: Command = {
  id: 'keys',
  label: 'Keys and mouse',
  keys: ['F1'],
  run: () => showDialog((close) => <KeySheet menus={MENUS} onClose={close} />),
};

export const MENUS: readonly CommandMenu[] = [
  fileMenu,
  editMenu,
  arrangeMenu,
  viewMenu,
  { label: 'Go', sections: [[paletteCommand], WORKSPACE_COMMANDS, PANEL_COMMANDS] },
  { label: 'Help', sections: [[keysCommand]] },
];

export const COMMANDS: readonly Command[] = MENUS.flatMap(({ sections }) => sections.flat());

export function commandNamed(id: string): Command {
  const command = COMMANDS.find((candidate) => candidate.id === id);
  if (!command) throw new Error(`there is no command \`${id}\``);
  return command;
}

export const isAvailable = ({ editor: { state } }: Studio, command: Command): boolean =>
  !state.isGesturing && (command.isEnabled?.(state) ?? true);

export function runCommand(studio: Studio, command: Command): void {
  if (isAvailable(studio, command)) new Promise((resolve) => resolve(command.run(studio))).catch(notifyError);
}

export function menuActionOf(studio: Studio, command: Command): MenuAction {
  const detail = command.detail?.(studio.editor.state);
  return {
    label:
      detail === undefined ? command.label : `${command.label} ${detail.charAt(0).toLowerCase()}${detail.slice(1)}`,
    shortcut: printKeys(command.keys?.[0]),
    isDisabled: !isAvailable(studio, command),
    isChecked: command.isOn?.(studio.editor.state),
    run: () => runCommand(studio, command),
  };
}

/** Menu sections from the ids of commands. */
export const menuOf = (studio: Studio, ...sections: string[][]): MenuAction[][] =>
  sections.map((ids) => ids.map((id) => menuActionOf(studio, commandNamed(id))));

/** The context menu of the canvas and the layers. */
export function selectionMenu(studio: Studio): MenuAction[][] {
  if (studio.editor.state.selection.length === 0)
    return menuOf(studio, ['paste', 'selectAll'], ['fit', 'grid', 'guides']);
  const more = [
    { label: 'Order', submenu: menuOf(studio, ['front', 'forward', 'backward', 'back']) },
    {
      label: 'Align',
      submenu: menuOf(
        studio,
        ALIGN_COMMANDS.map(({ id }) => id),
      ),
    },
    { label: 'Layer', submenu: menuOf(studio, ['rename', 'usages', 'lock', 'hide']) },
  ];
  return [
    ...menuOf(studio, ['cut', 'copy', 'paste', 'duplicate', 'delete'], ['group', 'ungroup', 'makeComponent', 'detach']),
    more,
  ];
}

function showPalette(studio: Studio): Promise<unknown> {
  const commands = COMMANDS.filter((command) => command !== paletteCommand && isAvailable(studio, command)).map(
    (command): Choice => ({
      id: command.id,
      label: command.label,
      detail: printKeys(command.keys?.[0]),
      choose: () => runCommand(studio, command),
    }),
  );
  const choices = [...commands, ...searchItems(studio)];
  return showDialog((close) => (
    <Modal title="Command palette" size="bare" onClose={close}>
      <SearchList label="Search commands, screens, widgets and texts" choices={choices} onDone={close} />
    </Modal>
  ));
}
