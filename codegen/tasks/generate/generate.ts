import { existsSync } from 'node:fs';
import type { Diagnostic } from '../../../schema/diagnostics/diagnostic';
import { listFiles, readBytes } from '../../../schema/disk/files';
import { resolveInside } from '../../../schema/disk/paths';
import { createProjectReader } from '../../../schema/disk/project-reader';
import { writeFiles } from '../../../schema/disk/transaction';
import type { Project } from '../../../schema/format/project';
import type { FileChanges } from '../../../schema/writing/write-project';
import { KeyedCache } from '../../common/keyed-cache';
import type { Plan } from '../../plan/plan';
import { createPlanner } from '../../plan/planner';
import { printGeneratedFiles, printUserFiles } from '../../targets/typescript/print-app';
import type { Fill } from '../../targets/templates';
import { buildAsset, buildAssets } from '../../assets/disk/build-asset';
import { installedPath } from '../../common/disk/installation';
import { changesFor } from './manifest';
import { templatesOf } from './own-templates';
import { reviewUserCode } from './user-code';

const MANIFEST_FILE = 'generated/manifest.txt';

export interface GenerateOptions {
  /** Uses the project's own templates, from its `templates/` folder. */
  readonly templates?: boolean;
}

export interface Generation {
  readonly project: Project;
  readonly plan: Plan;
  /** By path below `generated/assets`. */
  readonly assets: ReadonlyMap<string, Uint8Array>;
  /** What differs from the disk. */
  readonly changes: FileChanges<Uint8Array>;
  /** Warnings only: an error throws an `InputError`. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Generates one project, once or again and again. Each run redoes only what has changed since the last. */
export class Generator {
  private readonly readProject: ReturnType<typeof createProjectReader>;
  private readonly planner = createPlanner();
  private readonly texts = new KeyedCache<string>();
  private readonly bytes = new KeyedCache<Uint8Array>();
  private written: ReadonlyMap<string, Uint8Array> = new Map();

  constructor(
    private readonly folder: string,
    private readonly options: GenerateOptions = {},
  ) {
    this.readProject = createProjectReader(folder);
  }

  /** Works out what would change, and writes nothing. */
  prepare(): Generation & { readonly wanted: ReadonlyMap<string, Uint8Array> } {
    const { folder } = this;
    const { project, diagnostics } = this.readProject();
    const plan = this.planner(project);
    const { fill, diagnostics: ofTemplates } = templatesOf(folder, this.options.templates ?? false);
    const assets = buildAssets(plan.assets, (asset) =>
      this.bytes.get(asset.file, asset, () => buildAsset(folder, asset)),
    );
    const wanted = this.generatedFiles(plan, fill, assets);
    const changes = changesFor(folder, MANIFEST_FILE, wanted, this.written);
    const isMissing = (file: string) => !existsSync(resolveInside(folder, file));
    for (const [file, text] of Object.entries(printUserFiles(plan, fill, isMissing))) changes[file] = Buffer.from(text);
    return {
      project,
      plan,
      assets,
      changes,
      wanted,
      diagnostics: [...diagnostics, ...ofTemplates, ...reviewUserCode(folder, plan)],
    };
  }

  generate(): Generation {
    const generation = this.prepare();
    // All of it can be made again, so there is no need to wait for the disk.
    writeFiles(this.folder, generation.changes, { durable: false });
    this.written = generation.wanted;
    return generation;
  }

  private generatedFiles(plan: Plan, fill: Fill, assets: Generation['assets']): Map<string, Uint8Array> {
    const { bytes } = this;
    const engine = installedPath('dist', 'engine');
    const files = new Map<string, Uint8Array>();
    // A project's own templates may have changed too, so nothing that they printed is reused.
    const printed = printGeneratedFiles(plan, fill, this.options.templates ? undefined : this.texts);
    for (const [file, text] of Object.entries(printed))
      files.set(
        file,
        bytes.get(file, text, () => Buffer.from(text)),
      );
    for (const name of listFiles(engine, '.')) {
      const file = `generated/engine/${name}`;
      files.set(
        file,
        bytes.get(file, name, () => readBytes(engine, name)),
      );
    }
    for (const [file, content] of assets) files.set(`generated/assets/${file}`, content);
    return files;
  }
}

export function prepareGeneration(folder: string, options?: GenerateOptions): Generation {
  return new Generator(folder, options).prepare();
}

export function generate(folder: string, options?: GenerateOptions): Generation {
  return new Generator(folder, options).generate();
}
