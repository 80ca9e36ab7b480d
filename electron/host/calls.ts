import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../codegen/tasks/generate/generate';
import { fileError, InputError } from '../../schema/diagnostics/diagnostic';
import { resolveInside } from '../../schema/disk/paths';
import { scanAssets } from '../../schema/disk/project-folder';
import { watchProject } from '../../schema/disk/watch';
import { type AppServer, startAppServer } from './app-server';
import { addAssets, assetPathFor, readAsset, readKept, swapAsset, warningsOfAsset } from './asset-files';
import { browse, create, folderFor, welcome } from './library';
import { addScenario, printWithTemplates, readCode, readScenarios, save, snapshotOf } from './project-files';
import type { CallName, HostCalls, HostEvents } from './protocol';
import {
  addToRecent,
  changePreferences,
  keepUnsaved,
  readPreferences,
  readSetting,
  remember,
  stateFolderOf,
  unsavedWorkOn,
} from './settings';

type Answers = {
  [Name in CallName]: (
    ...request: Parameters<HostCalls[Name]>
  ) => ReturnType<HostCalls[Name]> | Promise<ReturnType<HostCalls[Name]>>;
};

/** The projects that some window has opened. The host reads and writes in no other folder. */
export class OpenProjects {
  private readonly watchers = new Map<string, Promise<() => Promise<void>>>();
  private readonly apps = new Map<string, Promise<AppServer>>();

  constructor(private readonly onChange: (event: HostEvents['changed']) => void) {}

  add(folder: string): void {
    if (this.watchers.has(folder)) return;
    const watching = watchProject(folder, (files) => this.onChange({ folder, files }), ['src']);
    // A project that cannot be watched can still be edited, since a save checks the disk first.
    this.watchers.set(
      folder,
      watching.catch(() => () => Promise.resolve()),
    );
  }

  require(folder: string): string {
    if (!this.watchers.has(folder))
      throw new InputError(fileError('not-open', folder, 'this project is not open; open it first'));
    return folder;
  }

  /** Only for a project that is trusted. */
  appOf(folder: string): Promise<AppServer> {
    const app = this.apps.get(folder) ?? startAppServer(folder, { templates: true, hasProbe: true });
    this.apps.set(folder, app);
    return app;
  }

  async close(): Promise<void> {
    for (const stop of this.watchers.values()) await (await stop)();
    for (const app of this.apps.values()) await (await app).close();
  }
}

const isTrusted = (folder: string): boolean => readPreferences().trusted.includes(folder);

function requireTrust(folder: string): string {
  if (isTrusted(folder)) return folder;
  throw new InputError(fileError('not-trusted', folder, 'its code is used only once you have trusted the project'));
}

const viewFileOf = (folder: string): string => join(stateFolderOf(folder), 'view.json');

export function answersFor(projects: OpenProjects): Answers {
  return {
    preferences: readPreferences,
    setAppearance: ({ appearance }) => changePreferences(() => ({ appearance })),
    welcome,
    forget: ({ folder }) => changePreferences(({ recent }) => ({ recent: recent.filter((other) => other !== folder) })),
    browse: ({ path }) => browse(path),
    create: async (request) => ({ folder: await create(request) }),

    async importProject({ file, parent, name }) {
      const { importProject } = await import('../../codegen/tasks/import-touchgfx');
      const folder = folderFor(parent, name);
      return { folder, diagnostics: (await importProject(file, folder)).diagnostics };
    },

    open(request) {
      const snapshot = snapshotOf(request.folder);
      const folder = realpathSync(request.folder);
      projects.add(folder);
      addToRecent(folder);
      return { ...snapshot, folder, view: readSetting(viewFileOf(folder)), recoverable: unsavedWorkOn(folder) };
    },
    read: ({ folder, overlay }) => snapshotOf(projects.require(folder), overlay),
    save: ({ folder, ...work }) => ({ conflicts: save(projects.require(folder), work) }),
    generate({ folder }) {
      const { changes, diagnostics } = generate(projects.require(folder), {
        templates: isTrusted(folder),
      });
      return { diagnostics, changed: Object.keys(changes).length };
    },
    keepUnsaved: (request) => keepUnsaved(projects.require(request.folder), request.window, request.work),
    rememberView: ({ folder, view }) => remember(viewFileOf(projects.require(folder)), view),

    warningsOfAsset: ({ folder, asset }) => warningsOfAsset({ folder: projects.require(folder), asset }),
    addAssets: ({ folder, files }) =>
      addAssets(
        projects.require(folder),
        files.map(({ name, content }) => ({ path: assetPathFor(name), bytes: Buffer.from(content, 'base64') })),
      ),
    copyAssets({ folder, from, paths, as = paths }) {
      // The other project may be open in another designer, which then has listed it.
      if (!readPreferences().recent.includes(from)) projects.require(from);
      return addAssets(
        projects.require(folder),
        paths.map((path, index) => ({ path: as[index] ?? path, bytes: readAsset(from, path) })),
      );
    },
    swapAsset({ folder, path, kept, upload }) {
      projects.require(folder);
      const content = kept === undefined ? upload && Buffer.from(upload.content, 'base64') : readKept(folder, kept);
      return { kept: swapAsset(folder, path, content), assets: scanAssets(folder) };
    },

    async exportTexts({ project, name, untranslated }) {
      const { exportTexts } = await import('../../schema/exchange/export-texts');
      const { files } = await exportTexts(project, name, { untranslated });
      return {
        files: Array.from(files, ([file, bytes]) => ({ name: file, content: Buffer.from(bytes).toString('base64') })),
      };
    },
    async importTexts({ project: before, file }) {
      const { importTexts } = await import('../../schema/exchange/import-texts');
      const { project, changes, diagnostics } = await importTexts(
        before,
        file.name,
        Buffer.from(file.content, 'base64'),
        { add: true },
      );
      return { project, changes, diagnostics };
    },
    addScenario: ({ folder, name, scenario }) => ({ file: addScenario(projects.require(folder), name, scenario) }),

    readScenarios: ({ folder }) => readScenarios(projects.require(folder)),

    readCode: ({ folder }) => readCode(projects.require(folder)),
    printWithTemplates: ({ folder, project }) =>
      isTrusted(projects.require(folder)) ? { files: printWithTemplates(folder, project) } : {},
    trust: ({ folder }) =>
      changePreferences(({ trusted }) => ({ trusted: [...new Set([...trusted, projects.require(folder)])] })),
    async run({ folder }) {
      const app = await projects.appOf(requireTrust(projects.require(folder)));
      return { address: app.address, diagnostics: await app.rebuild() };
    },
    async placesInApp({ folder, positions }) {
      const app = await projects.appOf(requireTrust(projects.require(folder)));
      return positions.map((position) => app.placeOf(position) ?? null);
    },
    async build({ folder, target, singleFile, allAssets, ...request }) {
      const out = resolveInside(requireTrust(projects.require(folder)), request.out);
      const { buildApp } = await import('../../codegen/tasks/build/build');
      return { out, ...(await buildApp(folder, { target, out, singleFile, allAssets, templates: true })) };
    },
  };
}
