import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalDistributeCenter,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalDistributeCenter,
  type LucideIcon,
} from 'lucide-react';
import { group, restack, type Stacking, ungroup } from '../../schema/edits/arrange';
import { contentOf, placesOf } from '../../schema/edits/design';
import { makeComponent } from '../../schema/edits/components';
import { usesOfWidget } from '../../schema/edits/definitions';
import { detachInstances } from '../../schema/edits/detach';
import { describeWidgets } from '../../schema/edits/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { INSTANCE_TYPE } from '../../schema/widgets/instance';
import { align, type Axis, distribute } from '../editor/arranging';
import { askNewName, mayDelete } from '../editor/definitions';
import { toggleLayers } from '../editor/layers';
import type { EditorState } from '../editor/state';
import type { Studio } from '../studio/studio';
import { type Command, type CommandMenu, hasSelection } from './command';

const aligning = (id: string, label: string, icon: LucideIcon, key: string, axis: Axis, at: number): Command => ({
  id,
  label,
  icon,
  keys: [`Alt+${key}`],
  isEnabled: hasSelection,
  run: ({ editor, canvas }) => align(editor, canvas.layout, axis, at),
});

const distributing = (id: string, label: string, icon: LucideIcon, axis: Axis): Command => ({
  id,
  label,
  icon,
  isEnabled: (state) => hasSelection(state) && state.selection.length > 2,
  run: ({ editor, canvas }) => distribute(editor, canvas.layout, axis),
});

const stacking = (id: Stacking, label: string, keys: string): Command => ({
  id,
  label,
  keys: [keys],
  isEnabled: hasSelection,
  run: ({ editor }) => editor.apply(restack(editor.state.designPath, editor.state.selection, id)),
});

function selectedWhere(state: EditorState, isWanted: (widget: WidgetNode) => boolean): string[] {
  const places = placesOf(contentOf(state.committedProject, state.designPath));
  return state.selection.filter((name) => {
    const place = places.get(name);
    return place !== undefined && isWanted(place.widget);
  });
}

const selectedGroups = (state: EditorState) => selectedWhere(state, ({ children = [] }) => children.length > 0);
const selectedInstances = (state: EditorState) => selectedWhere(state, ({ type }) => type === INSTANCE_TYPE);

async function askUngroup({ editor, canvas }: Studio): Promise<void> {
  const groups = selectedGroups(editor.state);
  const uses = groups.flatMap((name) => usesOfWidget(editor.state.project, editor.state.designPath, name));
  const consequence = 'Ungrouping keeps what it holds, but deletes the triggers and actions that name it.';
  if (await mayDelete(editor, describeWidgets(groups), uses, consequence))
    editor.add((project, designPath) => ungroup(project, designPath, groups, canvas.layout.measure));
}

export const ALIGN_COMMANDS = [
  aligning('alignLeft', 'Align left', AlignStartVertical, 'A', 'x', 0),
  aligning('alignCenter', 'Align centres', AlignCenterVertical, 'H', 'x', 0.5),
  aligning('alignRight', 'Align right', AlignEndVertical, 'D', 'x', 1),
  aligning('alignTop', 'Align top', AlignStartHorizontal, 'W', 'y', 0),
  aligning('alignMiddle', 'Align middles', AlignCenterHorizontal, 'V', 'y', 0.5),
  aligning('alignBottom', 'Align bottom', AlignEndHorizontal, 'S', 'y', 1),
  distributing('distributeAcross', 'Distribute across', AlignHorizontalDistributeCenter, 'x'),
  distributing('distributeDown', 'Distribute down', AlignVerticalDistributeCenter, 'y'),
];

export const arrangeMenu: CommandMenu = {
  label: 'Arrange',
  sections: [
    [
      {
        id: 'group',
        label: 'Group',
        keys: ['Mod+G'],
        isEnabled: hasSelection,
        run: ({ editor, canvas }) =>
          editor.add((project, designPath) =>
            group(project, designPath, editor.state.selection, canvas.layout.measure),
          ),
      },
      {
        id: 'ungroup',
        label: 'Ungroup',
        keys: ['Mod+Shift+G'],
        isEnabled: (state) => hasSelection(state) && selectedGroups(state).length > 0,
        run: askUngroup,
      },
      {
        id: 'makeComponent',
        label: 'Make a component…',
        keys: ['Mod+Alt+K'],
        isEnabled: hasSelection,
        async run({ editor, canvas }) {
          const name = await askNewName(editor, 'component', 'Component');
          if (name !== undefined)
            editor.add((project, designPath) =>
              makeComponent(project, designPath, editor.state.selection, name, canvas.layout.measure),
            );
        },
      },
      {
        id: 'detach',
        label: 'Detach from its component',
        keys: ['Mod+Alt+B'],
        isEnabled: (state) => hasSelection(state) && selectedInstances(state).length > 0,
        run: ({ editor }) => editor.apply(detachInstances(editor.state.designPath, selectedInstances(editor.state))),
      },
    ],
    [
      stacking('front', 'Bring to front', ']'),
      stacking('forward', 'Bring forward', 'Mod+]'),
      stacking('backward', 'Send backward', 'Mod+['),
      stacking('back', 'Send to back', '['),
    ],
    ALIGN_COMMANDS,
    [
      {
        id: 'lock',
        label: 'Lock or unlock',
        keys: ['Mod+Shift+L'],
        isEnabled: hasSelection,
        run: ({ editor }) => toggleLayers(editor, 'locked', editor.state.selection),
      },
      {
        id: 'hide',
        label: 'Hide or show on the canvas',
        keys: ['Mod+Shift+H'],
        isEnabled: hasSelection,
        run: ({ editor }) => toggleLayers(editor, 'hidden', editor.state.selection),
      },
    ],
  ],
};
