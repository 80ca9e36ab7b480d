import { Hammer, Package, Play, Save } from 'lucide-react';
import { addDesign, openAppLayer } from '../editor/definitions';
import { pageAddress } from '../host/client';
import { askForImport, askForNewProject } from '../start/new-project';
import { choosePath } from '../start/path-picker';
import { build, generate, leaveFor, run } from '../studio/project-actions';
import type { Studio } from '../studio/studio';
import type { CommandMenu } from './command';

const switchTo = (choose: (near: string) => Promise<string | undefined>) => async (studio: Studio) => {
  const folder = await choose(`${studio.editor.folder}/..`);
  if (folder !== undefined) await leaveFor(studio, folder);
};

export const fileMenu: CommandMenu = {
  label: 'File',
  sections: [
    [
      { id: 'newProject', label: 'New project…', run: switchTo(() => askForNewProject()) },
      {
        id: 'open',
        label: 'Open…',
        keys: ['Mod+O'],
        inFields: 'always',
        run: switchTo((near) => choosePath('project', near)),
      },
      { id: 'import', label: 'Import from TouchGFX…', run: switchTo(askForImport) },
      { id: 'newWindow', label: 'New window', run: () => window.open(pageAddress(), '_blank', 'noopener') },
    ],
    [
      { id: 'newScreen', label: 'New screen…', keys: ['N'], run: ({ editor }) => addDesign(editor, 'screen') },
      { id: 'newComponent', label: 'New component…', run: ({ editor }) => addDesign(editor, 'component') },
      {
        id: 'newAppLayer',
        label: 'New app layer',
        isEnabled: ({ project }) => !project.layers?.app,
        run: ({ editor }) => openAppLayer(editor),
      },
    ],
    [
      { id: 'save', label: 'Save', icon: Save, keys: ['Mod+S'], inFields: 'always', run: ({ files }) => files.save() },
      { id: 'generate', label: 'Generate', icon: Hammer, keys: ['F4'], inFields: 'always', run: generate },
      { id: 'run', label: 'Run', icon: Play, keys: ['Mod+Enter'], inFields: 'always', run },
      { id: 'build', label: 'Build…', icon: Package, keys: ['Mod+B'], inFields: 'always', run: build },
    ],
    [{ id: 'close', label: 'Close project', run: (studio) => leaveFor(studio) }],
  ],
};
