import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import type { ReferenceKind } from '../fields/field';
import { ASSET_FOLDERS, FONTS_FOLDER, IMAGES_FOLDER, VIDEOS_FOLDER, withoutExtension } from '../format/assets';
import { whyNotRead } from '../format/foreign-files';
import type { Project } from '../format/project';
import { allReferences, designOfPath, knownIds } from './references';

const ADVICE: Readonly<Record<ReferenceKind, string>> = {
  screen: 'add its file to screens/',
  component: 'add its file to components/',
  widget: 'add it to this file',
  text: 'add it to texts.json',
  typography: 'add it to typographies.json',
  image: `put it in ${IMAGES_FOLDER}/`,
  video: `put it in ${VIDEOS_FOLDER}/, as Motion JPEG in an .avi or .mjpeg file`,
  font: `put it in ${FONTS_FOLDER}/`,
  icon: 'use the name of a Material Design icon',
  variable: 'add it to `variables` in project.json',
  language: 'add it to `languages` in project.json',
  theme: 'add it to themes.json',
  style: 'add it to the `styles` of a theme in themes.json',
  color: 'write `#rrggbb`, or add it to a theme in themes.json',
};

// Suggesting costs a pass over all ids, which is too slow when thousands are wrong at once.
const MAX_SUGGESTIONS = 200;

/** The file that an unknown id of an asset was probably meant for. */
function unreadFileFor({ assets }: Project, kind: ReferenceKind, id: string): string | undefined {
  if (!Object.hasOwn(ASSET_FOLDERS, kind)) return undefined;
  return assets.unread?.find((path) =>
    (kind === 'font' ? path : withoutExtension(path)).normalize().endsWith(`/${id}`),
  );
}

export function checkReferences(project: Project): Problem[] {
  const scopes = new Map<string, Set<string>>();
  const problems: Problem[] = [];
  for (const { kind, id, path, atKey, span } of allReferences(project)) {
    const design = kind === 'widget' || kind === 'variable' ? designOfPath(path) : undefined;
    const scope = `${kind}/${design?.join('/') ?? ''}`;
    const known = scopes.get(scope) ?? new Set(knownIds(project, kind, design));
    scopes.set(scope, known);
    if (known.has(id)) continue;
    const isEarly = problems.length < MAX_SUGGESTIONS;
    const unread = isEarly ? unreadFileFor(project, kind, id) : undefined;
    const advice = unread
      ? `; ${quoted(unread)} is not read: ${whyNotRead(unread)}`
      : suggestion(id, isEarly ? known : [], ADVICE[kind]);
    // A translation of a text that is gone harms nothing.
    const report = path[0] === 'translations' || path[0] === 'fingerprints' ? warning : error;
    problems.push(
      report(`unknown-${kind}`, path, `unknown ${kind === 'color' ? 'colour' : kind} ${quoted(id)}${advice}`, {
        atKey,
        offset: span?.start,
      }),
    );
  }
  return problems;
}
