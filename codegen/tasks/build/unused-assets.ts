import type { Project } from '../../../schema/format/project';
import { allReferences } from '../../../schema/validation/references';
import { designsOf, type Plan } from '../../plan/plan';

/** The asset files of the images and videos that neither the project nor the user's code names. */
export function unusedAssets(plan: Plan, project: Project, isMentioned: (id: string) => boolean): Set<string> {
  const named = new Set([
    ...allReferences(project).map(({ kind, id }) => `${kind} ${id}`),
    ...designsOf(plan).flatMap(({ images }) => images.map((id) => `image ${id}`)),
  ]);
  const unused = (kind: string, files: Readonly<Record<string, string>> = {}) =>
    Object.entries(files).flatMap(([id, file]) => (named.has(`${kind} ${id}`) || isMentioned(id) ? [] : [file]));
  return new Set([...unused('image', plan.resources.images), ...unused('video', plan.resources.videos)]);
}
