// Feeds the keyboard, the clipboard and Electron's menus to the commands.
import isEqual from 'fast-deep-equal';
import { FIELD_COMMANDS, type MenuDescription } from '../../electron/host/protocol';
import { dropFiles } from '../editor/assets';
import { copySelection, paste, removeCutSelection } from '../editor/clipboard';
import { debounced } from '../editor/watch';
import type { Studio } from '../studio/studio';
import { appearance } from '../ui/appearance';
import { notifyError } from '../ui/notices';
import { keepFocusAfterAltDrag } from './alt-key';
import { hasSelection, isOnCanvas } from './command';
import { commandNamed, COMMANDS, isAvailable, menuActionOf, MENUS, runCommand } from './commands';
import { acceleratorOf, keysOf } from '../ui/keys';

const FIELDS = 'input:not([type=checkbox]), textarea, select, .monaco-editor, [data-takes-keys]';
const OWN_UNDO = '[data-own-undo]';
const OVERLAYS = '.popover, .modal';

const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;
const isTyping = (): boolean => document.activeElement?.closest(`${FIELDS}, ${OVERLAYS}`) instanceof Element;

function connectKeys(studio: Studio): void {
  const handle = (inFields: boolean) => (event: KeyboardEvent) => {
    if (event.defaultPrevented || document.querySelector(OVERLAYS)) return;
    const keys = keysOf(event);
    const command = COMMANDS.find(
      (candidate) =>
        candidate.keys?.includes(keys) && !candidate.isNative && (candidate.inFields !== undefined) === inFields,
    );
    if (
      !command ||
      (!inFields && isWithin(event, FIELDS)) ||
      (command.inFields === 'undo' && isWithin(event, OWN_UNDO))
    )
      return;
    if (!inFields && !isAvailable(studio, command)) return;
    event.preventDefault();
    event.stopPropagation();
    runCommand(studio, command);
  };
  // Commands that work everywhere come before a field sees the key, and the others after.
  addEventListener('keydown', handle(true), { capture: true });
  addEventListener('keydown', handle(false));
}

/** The frame of a running app has the focus, so its keys never reach this page. */
function connectRunningApp(studio: Studio): void {
  const shortcuts = COMMANDS.filter(({ isNative }) => !isNative).flatMap((command) =>
    (command.keys ?? [])
      .filter((keys) => keys.startsWith('Mod+'))
      .map((keys) => {
        const run = () => {
          if (!document.querySelector(OVERLAYS) && isAvailable(studio, command)) runCommand(studio, command);
        };
        return [keys, run] as const;
      }),
  );
  studio.runningApp.shortcuts = new Map(shortcuts);
}

function connectClipboard({ editor, canvas }: Studio): void {
  for (const type of ['copy', 'cut'] as const) {
    addEventListener(type, (event) => {
      if (isTyping() || !hasSelection(editor.state)) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', copySelection(editor, canvas.layout, { isCut: type === 'cut' }));
      if (type === 'cut') removeCutSelection(editor);
    });
  }
  addEventListener('paste', (event) => {
    if (isTyping() || !isOnCanvas(editor.state) || !event.clipboardData) return;
    event.preventDefault();
    const files = Array.from(event.clipboardData.files);
    const { width, height } = canvas.layout.size;
    (files.length > 0
      ? dropFiles(editor, files, { x: width / 2, y: height / 2 })
      : paste(editor, event.clipboardData.getData('text/plain'), { layout: canvas.layout })
    ).catch(notifyError);
  });
}

function connectShell(studio: Studio): void {
  const shell = window.panelwrightShell;
  if (!shell) return;
  let shown: MenuDescription[] | undefined;
  const describe = () => {
    const menus = MENUS.map(({ label, sections }) => ({
      label,
      sections: sections.map((section) =>
        section.map((command) => {
          const { label: text, isDisabled, isChecked } = menuActionOf(studio, command);
          const accelerator = acceleratorOf(command.keys?.[0]);
          return { id: command.id, label: text, accelerator, enabled: !isDisabled, checked: isChecked };
        }),
      ),
    }));
    // Setting the menus closes one that is open.
    if (!isEqual(menus, shown)) shell.setMenus((shown = menus));
  };
  const describeSoon = debounced(100, describe);
  studio.editor.store.subscribe(describeSoon);
  appearance.subscribe(describeSoon);
  describe();
  shell.onCommand((id, isByShortcut) => {
    const field = document.activeElement;
    const hasOverlay = document.querySelector(OVERLAYS) !== null;
    const ofField = FIELD_COMMANDS.find((name) => name === id);
    if (ofField && (hasOverlay || field?.closest(ofField === 'selectAll' ? FIELDS : OWN_UNDO)))
      shell.editField(ofField);
    // The page has seen those keys already and let them pass, as it does in a text field.
    else if (!hasOverlay && !isByShortcut) runCommand(studio, commandNamed(id));
    // A native item ticks itself when it is chosen, whatever came of it.
    shown = undefined;
    describeSoon();
  });
}

export function connectCommands(studio: Studio): void {
  connectKeys(studio);
  connectRunningApp(studio);
  connectClipboard(studio);
  connectShell(studio);
  keepFocusAfterAltDrag();
  for (const type of ['focusin', 'pointerdown'])
    addEventListener(type, () => studio.editor.endStep(), { capture: true });
}
