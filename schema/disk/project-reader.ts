import isEqual from 'fast-deep-equal';
import { hasErrors, InputError } from '../diagnostics/diagnostic';
import type { Project } from '../format/project';
import { type CleanFiles, readProject } from '../reading/read-project';
import { createValidator } from '../validation/revalidate';
import { readSources, scanAssets, type ValidProject } from './project-folder';

/** Reads one project again and again. What has not changed is not parsed again, and stays the same object. */
export function createProjectReader(folder: string): () => ValidProject {
  const clean: CleanFiles = new Map();
  const validate = createValidator();
  let last: Project | undefined;
  return () => {
    const sources = readSources(folder);
    const { project, ...rest } = readProject(sources, scanAssets(folder), { clean, validate });
    if (!project || hasErrors(rest.diagnostics)) throw new InputError(rest.diagnostics);
    const unchanged = Object.entries(last ?? {}).filter(([name, part]) =>
      isEqual(part, project[name as keyof Project]),
    );
    last = { ...project, ...Object.fromEntries(unchanged) };
    return { ...rest, project: last, sources };
  };
}
