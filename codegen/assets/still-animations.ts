// Only the converter knows that a file is animated, and only the project whether anything plays it.
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { own, valueAt } from '../../schema/fields/objects';
import type { AssetFile } from '../../schema/format/assets';
import type { Project } from '../../schema/format/project';
import { allReferences } from '../../schema/validation/references';

const CODE = 'still-animation';

export function stillAnimationWarning({ path }: AssetFile): Diagnostic {
  const message =
    'it is animated, but only its first frame is shown; to play it, make it the only entry in the `frames` of an AnimatedImage';
  return { severity: 'warning', code: CODE, message, file: path, line: 1, column: 1 };
}

/** Keeps that warning only for the files that the project shows, and nowhere plays. */
export function withoutPlayedAnimations(warnings: readonly Diagnostic[], project: Project): Diagnostic[] {
  if (!warnings.some(({ code }) => code === CODE)) return [...warnings];
  const shown = new Set<string | undefined>();
  const played = new Set<string | undefined>();
  for (const { kind, id, path } of allReferences(project)) {
    if (kind !== 'image') continue;
    const isOnlyFrame = path.at(-2) === 'frames' && valueAt(project, [...path.slice(0, -1), 1]) === undefined;
    (isOnlyFrame ? played : shown).add(own(project.assets.images, id)?.path);
  }
  return warnings.filter(({ code, file }) => code !== CODE || (shown.has(file) && !played.has(file)));
}
