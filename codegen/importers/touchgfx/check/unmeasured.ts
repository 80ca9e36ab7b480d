import { counted } from '../../../../schema/diagnostics/counted';
import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import type { SourceText } from '../texts/database';
import type { CheckedProject } from './checked-project';
import type { Finding } from './finding';

/** The texts that cannot be measured in one of `languages`, by the message of the `missing-asset` that is the cause. */
export function unmeasuredTexts(project: CheckedProject, languages: readonly string[]): Map<string, Set<SourceText>> {
  const { database, typographies } = project.original;
  const byCause = new Map<string, Set<SourceText>>();
  for (const text of database.texts) {
    for (const language of languages) {
      if (!project.translationOf(text, language)?.content) continue;
      const cause = typographies.lackOf(text.translations.get(language)?.typography ?? text.typography, language);
      if (cause !== undefined) byCause.set(cause, (byCause.get(cause) ?? new Set<SourceText>()).add(text));
    }
  }
  return byCause;
}

/** The finding for something that is absent, which says how many texts go unmeasured for it. */
export function findingOfGap(gap: Diagnostic, unmeasured: ReadonlyMap<string, ReadonlySet<SourceText>>): Finding {
  const texts = unmeasured.get(gap.message);
  if (!texts) return { diagnostic: gap };
  const message = `${gap.message}, so ${counted(texts.size, 'text was', 'texts were')} not measured`;
  return { diagnostic: { ...gap, message }, cause: gap.message };
}
