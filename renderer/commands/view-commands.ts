import { Braces, Grid3x3, Magnet, MonitorPlay } from 'lucide-react';
import { nextZoom } from '../canvas/camera';
import type { ViewOptions, Workspace } from '../editor/state';
import { appearance, chooseAppearance } from '../ui/appearance';
import { focusNextPanel } from '../ui/focus';
import { labelOf } from '../ui/strings';
import { type Command, type CommandMenu, hasSelection, isOnCanvas } from './command';

export const WORKSPACES: readonly Workspace[] = [
  'design',
  'texts',
  'variables',
  'styles',
  'assets',
  'map',
  'preview',
  'code',
  'settings',
];

const USUAL_GRID = 8;

const docking = (dock: ViewOptions['dock']): Pick<Command, 'isOn' | 'run'> => ({
  isOn: (state) => state.dock === dock,
  run: ({ editor }) =>
    editor.set({ dock: editor.state.dock === dock && isOnCanvas(editor.state) ? 'none' : dock, workspace: 'design' }),
});

export const viewMenu: CommandMenu = {
  label: 'View',
  sections: [
    [
      {
        id: 'zoomIn',
        label: 'Zoom in',
        keys: ['Mod+=', 'Mod+Shift+=', '=', 'Shift+='],
        isEnabled: isOnCanvas,
        run: ({ canvas }) => canvas.zoomTo(nextZoom(canvas.camera.zoom, 1)),
      },
      {
        id: 'zoomOut',
        label: 'Zoom out',
        keys: ['Mod+-', '-'],
        isEnabled: isOnCanvas,
        run: ({ canvas }) => canvas.zoomTo(nextZoom(canvas.camera.zoom, -1)),
      },
      {
        id: 'actualSize',
        label: 'Actual size',
        keys: ['Mod+0', 'Shift+0'],
        isEnabled: isOnCanvas,
        run: ({ canvas }) => canvas.zoomTo(1),
      },
      {
        id: 'fit',
        label: 'Zoom to fit',
        keys: ['Shift+1'],
        isEnabled: isOnCanvas,
        run: ({ canvas }) => canvas.fit(),
      },
      {
        id: 'fitSelection',
        label: 'Zoom to selection',
        keys: ['Shift+2'],
        isEnabled: hasSelection,
        run: ({ canvas, editor }) => canvas.fit(editor.state.selection),
      },
    ],
    [
      {
        id: 'grid',
        label: 'Snap to grid',
        icon: Grid3x3,
        keys: ['G'],
        isOn: ({ grid }) => grid > 0,
        run: ({ editor }) => editor.set({ grid: editor.state.grid > 0 ? 0 : USUAL_GRID }),
      },
      {
        id: 'guides',
        label: 'Smart guides',
        icon: Magnet,
        isOn: ({ smartGuides }) => smartGuides,
        run: ({ editor }) => editor.set({ smartGuides: !editor.state.smartGuides }),
      },
    ],
    [
      { id: 'dockPreview', label: 'Preview beside the canvas', icon: MonitorPlay, keys: ['P'], ...docking('preview') },
      { id: 'dockJson', label: 'JSON beside the canvas', icon: Braces, keys: ['J'], ...docking('json') },
      {
        id: 'problems',
        label: 'Problems',
        keys: ['Mod+Shift+M'],
        inFields: 'always',
        isOn: ({ showsProblems }) => showsProblems,
        run: ({ editor }) => editor.set({ showsProblems: !editor.state.showsProblems }),
      },
    ],
    (['system', 'light', 'dark'] as const).map((chosen) => ({
      id: `${chosen}Appearance`,
      label: `${labelOf(chosen)} appearance`,
      isOn: () => appearance.getState().chosen === chosen,
      run: () => chooseAppearance(chosen),
    })),
  ],
};

export const WORKSPACE_COMMANDS: readonly Command[] = WORKSPACES.map((workspace, index) => ({
  id: workspace,
  label: `Go to ${labelOf(workspace)}`,
  keys: [String(index + 1)],
  run: ({ editor }) => editor.set({ workspace }),
}));

export const PANEL_COMMANDS: readonly Command[] = [
  { id: 'nextPanel', label: 'Next panel', keys: ['F6'], inFields: 'always', run: () => focusNextPanel(1) },
  {
    id: 'previousPanel',
    label: 'Previous panel',
    keys: ['Shift+F6'],
    inFields: 'always',
    run: () => focusNextPanel(-1),
  },
];
