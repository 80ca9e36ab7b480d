// `panelwright/schema`: what is exported here has to keep working in every later release.
import { type Diagnostic, fileError, hasErrors, InputError } from '../diagnostics/diagnostic';
import { own } from '../fields/objects';
import type { Project, StoredProject } from '../format/project';
import { readProject } from '../reading/read-project';
import { changedFiles, printProject } from '../writing/write-project';
import * as disk from './project-folder';
import { writeFiles } from './transaction';

export { type Diagnostic, formatDiagnostic, InputError } from '../diagnostics/diagnostic';
export type { StoredProject as Project };

export interface OpenedProject {
  readonly project: StoredProject;
  /** Warnings only. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads a project as plain data. Throws an `InputError` if it has errors. */
export function openProject(folder: string): OpenedProject {
  const { project, diagnostics } = disk.openValidProject(folder);
  const { assets, ...stored } = project;
  return { project: stored, diagnostics };
}

const faultsOf = (project: Project) => readProject(printProject(project), project.assets).diagnostics;

/** The faults that `project` would have if it were saved in `folder`, which holds its assets. It writes nothing. */
export function validateProject(folder: string, project: StoredProject): readonly Diagnostic[] {
  return faultsOf({ ...project, assets: disk.scanAssets(folder) });
}

/**
 * Saves over the project in `folder`: only the files that differ, and all of them or none. Gives their paths. Throws an
 * `InputError`, and writes nothing, if the result would have errors.
 */
export function saveProject(folder: string, project: StoredProject): string[] {
  const { project: saved, sources, damaged, diagnostics } = disk.openProject(folder);
  if (!saved) throw new InputError(diagnostics);
  const current = { ...project, assets: saved.assets };
  const faults = faultsOf(current);
  if (hasErrors(faults)) throw new InputError(faults);
  const changes = changedFiles({ project: saved, sources }, current);
  const atRisk = damaged.find((file) => own(changes, file) !== undefined);
  if (atRisk !== undefined)
    throw new InputError(
      fileError('cannot-write', atRisk, 'it could not be read whole, so saving would lose some of it; mend it first'),
    );
  writeFiles(folder, changes);
  return Object.keys(changes).sort();
}
