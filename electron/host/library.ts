// Finding, showing and making projects: all that the start page needs.
import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { generate } from '../../codegen/tasks/generate/generate';
import { installedPath } from '../../codegen/common/disk/installation';
import { BLANK_TEMPLATE, createProject, templateNames } from '../../codegen/tasks/new-project';
import { encodePng, headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { fileError, InputError } from '../../schema/diagnostics/diagnostic';
import { readBytes } from '../../schema/disk/files';
import { visibleNames } from '../../schema/disk/listing';
import { accessing } from '../../schema/disk/paths';
import { isProjectFolder, openValidProject, readSources, scanAssets } from '../../schema/disk/project-folder';
import { writeFiles } from '../../schema/disk/transaction';
import { WINDOWS_DEVICE } from '../../schema/fields/names';
import { valueAt } from '../../schema/fields/objects';
import { SETTINGS_FILE } from '../../schema/format/project';
import { decodeText } from '../../schema/reading/decode-text';
import { parseJson } from '../../schema/reading/parse-json';
import { readProject } from '../../schema/reading/read-project';
import { changedFiles } from '../../schema/writing/write-project';
import type { FolderEntry, FolderListing, HostCalls, ProjectCard, Welcome } from './protocol';
import { projectsFolder, readPreferences, readSetting, remember, stateFolderOf } from './settings';

function cardOf(folder: string): ProjectCard {
  let settings: unknown;
  try {
    settings = parseJson(decodeText(readBytes(folder, SETTINGS_FILE), SETTINGS_FILE), SETTINGS_FILE);
  } catch (thrown) {
    // A damaged project is still listed; opening it says what is wrong.
    if (!(thrown instanceof InputError)) throw thrown;
  }
  const name = valueAt(settings, ['name']);
  const sizeOf = (key: string) => Number(valueAt(settings, ['display', key])) || 0;
  return { folder, name: typeof name === 'string' ? name : folder, width: sizeOf('width'), height: sizeOf('height') };
}

export function welcome(): Welcome {
  return {
    recent: readPreferences().recent.filter(isProjectFolder).map(cardOf),
    examples: templateNames()
      .filter((template) => template !== BLANK_TEMPLATE)
      .map((template) => ({ ...cardOf(installedPath('projects', template)), template })),
    projectsFolder: projectsFolder(),
  };
}

/** The first frame of a recent project or an example, as a PNG; undefined if it cannot be drawn. It is kept until the project changes. */
export async function thumbnailOf(folder: string): Promise<Uint8Array | undefined> {
  const { recent, examples } = welcome();
  if (![...recent, ...examples].some((card) => card.folder === folder)) return undefined;
  try {
    const sources = readSources(folder);
    const assets = scanAssets(folder);
    const key = createHash('sha256')
      .update(JSON.stringify([sources, assets]))
      .digest('hex');
    const file = join(stateFolderOf(folder), 'thumbnail.json');
    const kept = readSetting(file);
    if (kept.key === key && typeof kept.png === 'string') return Buffer.from(kept.png, 'base64');
    const { project } = readProject(sources, assets);
    if (!project) return undefined;
    const { app } = await headlessStarter(folder, planProject(project), { interactive: false })();
    const png = encodePng(app.framebuffer);
    app.stop();
    remember(file, { key, png: Buffer.from(png).toString('base64') });
    return png;
  } catch {
    return undefined;
  }
}

function kindOf(path: string): FolderEntry['kind'] | undefined {
  try {
    if (statSync(path).isDirectory()) return isProjectFolder(path) ? 'project' : 'folder';
  } catch {
    // A broken link, or a folder that may not be entered, is left out.
    return undefined;
  }
  return path.toLowerCase().endsWith('.touchgfx') ? 'importable' : undefined;
}

/** A path as a user types it: `~` is the home folder, and so is the start of one that is not absolute. */
const typedPath = (typed: string): string => resolve(homedir(), typed.replace(/^~(?=$|[\\/])/, '.'));

/** The names in a folder, or in the nearest one above it that exists. */
export function browse(wanted: string): FolderListing {
  let path = typedPath(wanted);
  while (!existsSync(path) || !statSync(path).isDirectory()) {
    if (dirname(path) === path) return browse(homedir());
    path = dirname(path);
  }
  const entries = accessing(path, 'read', () => visibleNames(path))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .flatMap((name) => {
      const kind = kindOf(join(path, name));
      return kind ? [{ name, path: join(path, name), kind }] : [];
    });
  return {
    path,
    parent: dirname(path) === path ? undefined : dirname(path),
    isProject: isProjectFolder(path),
    entries,
  };
}

export function folderFor(parent: string, name: string): string {
  if (!/^[^\\/:*?"<>|.][^\\/:*?"<>|]*$/.test(name))
    throw new InputError(
      fileError('invalid-name', name, 'a name cannot start with a dot or hold any of \\ / : * ? " < > |'),
    );
  if (/[. ]$/.test(name) || WINDOWS_DEVICE.test(name.split('.')[0] ?? ''))
    throw new InputError(fileError('invalid-name', name, 'Windows cannot open a folder of this name; choose another'));
  return join(typedPath(parent), name);
}

export async function create({ parent, name, template, display }: Parameters<HostCalls['create']>[0]): Promise<string> {
  const folder = folderFor(parent, name);
  await createProject(folder, { template, size: display && { width: display.width, height: display.height } });
  if (display) {
    const { project, sources } = openValidProject(folder);
    const settings = { ...project.settings, display: { ...project.settings.display, ...display } };
    writeFiles(folder, changedFiles({ project, sources }, { ...project, settings }));
    generate(folder);
  }
  return folder;
}

/** The user's own copy of an example, which is made on first use. */
export async function copyOfExample(template: string): Promise<string> {
  const folder = join(projectsFolder(), cardOf(installedPath('projects', template)).name);
  if (!isProjectFolder(folder)) await createProject(folder, { template });
  return folder;
}
