import { Redo2, Undo2 } from 'lucide-react';
import { placesOf } from '../../schema/edits/design';
import { isLocked } from '../canvas/gestures/gesture';
import { copySelection, duplicate, paste, removeCutSelection } from '../editor/clipboard';
import { askRenameWidget, deleteSelection, showUsages } from '../editor/definitions';
import type { Editor } from '../editor/editor';
import type { EditorState } from '../editor/state';
import type { Studio } from '../studio/studio';
import { type CommandMenu, hasSelection, isOnCanvas } from './command';

const hasOne = (state: EditorState): boolean => hasSelection(state) && state.selection.length === 1;
const firstSelected = ({ state }: Editor): string => state.selection[0] ?? '';

function selectAll({ editor, canvas: { layout } }: Studio): void {
  const siblings = layout.childrenOf(layout.places.get(firstSelected(editor))?.parent?.name);
  editor.select(siblings.map(({ name }) => name).filter((name) => !isLocked(editor, layout, name)));
}

function selectParent({ editor }: Studio): void {
  const parent = placesOf(editor.content).get(firstSelected(editor))?.parent;
  editor.select(parent ? [parent.name] : []);
}

export const editMenu: CommandMenu = {
  label: 'Edit',
  sections: [
    [
      {
        id: 'undo',
        label: 'Undo',
        icon: Undo2,
        keys: ['Mod+Z'],
        inFields: 'undo',
        detail: ({ history }) => history.past.at(-1)?.label,
        isEnabled: ({ history }) => history.past.length > 0,
        run: ({ editor }) => editor.undo(),
      },
      {
        id: 'redo',
        label: 'Redo',
        icon: Redo2,
        keys: ['Mod+Shift+Z', 'Mod+Y'],
        inFields: 'undo',
        detail: ({ history }) => history.future.at(-1)?.label,
        isEnabled: ({ history }) => history.future.length > 0,
        run: ({ editor }) => editor.redo(),
      },
    ],
    [
      {
        id: 'cut',
        label: 'Cut',
        keys: ['Mod+X'],
        isNative: true,
        isEnabled: hasSelection,
        run: ({ editor, canvas }) =>
          navigator.clipboard
            .writeText(copySelection(editor, canvas.layout, { isCut: true }))
            .then(() => removeCutSelection(editor)),
      },
      {
        id: 'copy',
        label: 'Copy',
        keys: ['Mod+C'],
        isNative: true,
        isEnabled: hasSelection,
        run: ({ editor, canvas }) => navigator.clipboard.writeText(copySelection(editor, canvas.layout)),
      },
      {
        id: 'paste',
        label: 'Paste',
        keys: ['Mod+V'],
        isNative: true,
        isEnabled: isOnCanvas,
        run: async ({ editor, canvas }) =>
          paste(editor, await navigator.clipboard.readText(), { layout: canvas.layout }),
      },
      {
        id: 'duplicate',
        label: 'Duplicate',
        keys: ['Mod+D'],
        isEnabled: hasSelection,
        run: ({ editor }) => duplicate(editor),
      },
      {
        id: 'delete',
        label: 'Delete',
        keys: ['Delete', 'Backspace'],
        isEnabled: hasSelection,
        run: ({ editor }) => deleteSelection(editor),
      },
    ],
    [
      {
        id: 'rename',
        label: 'Rename…',
        keys: ['F2'],
        isEnabled: hasOne,
        run: ({ editor }) => askRenameWidget(editor, firstSelected(editor)),
      },
      {
        id: 'usages',
        label: 'Find usages',
        isEnabled: hasOne,
        run: ({ editor }) => showUsages(editor, 'widget', firstSelected(editor)),
      },
    ],
    [
      { id: 'selectAll', label: 'Select all', keys: ['Mod+A'], isEnabled: isOnCanvas, run: selectAll },
      { id: 'selectParent', label: 'Select parent', keys: ['Escape'], isEnabled: hasSelection, run: selectParent },
    ],
  ],
};
