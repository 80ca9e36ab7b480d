import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { listFiles, readBytes } from '../../schema/disk/files';
import { createFolder } from '../../schema/disk/create-folder';
import { isProjectFolder, openValidProject } from '../../schema/disk/project-folder';
import { writeFiles } from '../../schema/disk/transaction';
import { blankProject } from '../../schema/format/blank';
import { printProject } from '../../schema/writing/write-project';
import { printScenario } from '../../schema/writing/write-scenario';
import { fillTemplate } from '../targets/templates';
import { generate } from './generate/generate';
import { installedPath } from '../common/disk/installation';

export const BLANK_TEMPLATE = 'blank';

export interface NewProjectOptions {
  readonly template?: string;
  readonly size?: { readonly width: number; readonly height: number };
}

/** `blank`, and the examples in `projects/`. */
export function templateNames(): string[] {
  return [
    BLANK_TEMPLATE,
    ...readdirSync(installedPath('projects'))
      .filter((name) => isProjectFolder(installedPath('projects', name)))
      .sort(),
  ];
}

function copyOfExample(
  template: string,
  name: string,
  size: NewProjectOptions['size'],
): Record<string, string | Uint8Array> {
  if (!templateNames().includes(template)) throw new Error(`there is no template \`${template}\``);
  const example = installedPath('projects', template);
  const { project } = openValidProject(example);
  const files = listFiles(example, '.').filter(
    (file) => !/^(generated|dist|node_modules|tests\/failures)\/|^package\.json$/.test(file),
  );
  const settings = { ...project.settings, name, display: { ...project.settings.display, ...size } };
  return {
    ...Object.fromEntries(files.map((file) => [file, readBytes(example, file)])),
    ...printProject({ ...project, settings }),
  };
}

function ciFiles(): Record<string, string> {
  return {
    '.github/workflows/panelwright.yml': fillTemplate('workflow.yml', {}),
    '.gitignore': 'node_modules\ndist/\n',
  };
}

/** A file type of our own, since a desktop cannot associate a program with `project.json` alone. */
export function launcherFile(): Record<string, string> {
  return { 'project.panelwright': 'Open this file with Panelwright to edit the project in this folder.\n' };
}

function blankFiles(name: string, size: NewProjectOptions['size']): Record<string, string> {
  const project = blankProject(name, size?.width, size?.height);
  const scenario = printScenario({ steps: [{ step: 'expectScreen', screen: project.settings.startScreen }] });
  return { ...printProject(project), 'tests/start.json': scenario };
}

/** Makes a project that is generated and runs. The folder must be new or empty. */
export async function createProject(
  folder: string,
  { template = BLANK_TEMPLATE, size }: NewProjectOptions = {},
): Promise<void> {
  const name = basename(resolve(folder));
  const files = template === BLANK_TEMPLATE ? blankFiles(name, size) : copyOfExample(template, name, size);
  await createFolder(folder, (scratch) => {
    writeFiles(scratch, { ...files, ...ciFiles(), ...launcherFile() });
    generate(scratch);
  });
}
