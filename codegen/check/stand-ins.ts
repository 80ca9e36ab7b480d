import { type Problem, warning } from '../../schema/diagnostics/diagnostic';
import { quoted } from '../../schema/diagnostics/suggest';
import { own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { DEFAULT_FONT } from '../../schema/format/typographies';
import type { Finding } from './findings';

/** The findings that come of how large a text is, and of which glyphs its font has. */
const MEASURED = ['text-overflow', 'missing-glyph', 'broken-word'];

function absentTexts({ texts }: Project): Problem[] {
  return Object.entries(texts).flatMap(([id, { standInFor }]) => {
    if (standInFor === undefined) return [];
    const message = `${quoted(id)} stands in for the text ${quoted(standInFor)}, which is absent, so it is not measured; write its messages, and remove \`standInFor\``;
    return warning('stand-in', ['texts', id, 'standInFor'], message, { text: id });
  });
}

/** The warning that takes the place of a problem, if its text is set in a font that stands in for another. */
function absentFont(
  { texts, typographies }: Project,
  { text = '', language = '' }: Pick<Problem, 'text' | 'language'>,
): Problem | undefined {
  const entry = own(texts, text);
  const id = own(entry?.languages, language)?.typography ?? entry?.typography ?? '';
  const special = own(own(typographies, id)?.languages, language);
  const isSpecial = special?.font !== undefined || special?.standInFor !== undefined;
  const { font = DEFAULT_FONT, standInFor } = (isSpecial ? special : own(typographies, id)) ?? {};
  if (standInFor === undefined || font !== DEFAULT_FONT) return undefined;
  const path = ['typographies', id, ...(isSpecial ? ['languages', language] : []), 'standInFor'];
  const message = `in the typography ${quoted(id)}, ${font} stands in for ${quoted(standInFor)}, which is absent, so its texts are not measured; add the font to assets/fonts and name it as \`font\`, or remove \`standInFor\``;
  return warning('stand-in', path, message);
}

/** How many texts are stand-ins, or are set in one in any of `languages`. */
export function countUnmeasured(project: Project, languages: readonly string[]): number {
  return Object.entries(project.texts).filter(
    ([text, { standInFor }]) =>
      standInFor !== undefined || languages.some((language) => absentFont(project, { text, language })),
  ).length;
}

/** A fault of a stand-in says nothing of the real font or text, so it gives way to a warning that names what is absent. */
export function withoutStandIns(project: Project, findings: readonly Finding[]): Finding[] {
  const kept = findings.flatMap((finding): Finding[] => {
    const { problem, hasNoRoom } = finding;
    if (hasNoRoom || !MEASURED.includes(problem.code)) return [finding];
    if (own(project.texts, problem.text ?? '')?.standInFor !== undefined) return [];
    const absent = absentFont(project, problem);
    return [absent ? { problem: absent, key: JSON.stringify(absent.path) } : finding];
  });
  return [...kept, ...absentTexts(project).map((problem) => ({ problem }))];
}
