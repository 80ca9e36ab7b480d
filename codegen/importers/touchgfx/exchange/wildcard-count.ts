import { counted } from '../../../../schema/diagnostics/counted';
import { quoted } from '../../../../schema/diagnostics/suggest';
import type { SourceText } from '../texts/database';
import { isUntranslated } from '../texts/placeholders';
import { splitAtSlots } from '../texts/slots';

const slotsIn = (content: string): number => splitAtSlots(content).notes.length;

/**
 * Why `content` cannot become a translation of a text, by the number of its wildcards. It must have as many as the first
 * translation that is written, which `check` goes by. One that differs already may still be reworded.
 */
export function wildcardCountFault(content: string, text: SourceText, language: string): string | undefined {
  const written = [...text.translations].filter(([id, each]) => each.content.trim() && !isUntranslated(text, id));
  const counts = new Map(written.map(([id, each]) => [id, slotsIn(each.content)]));
  const [first] = counts;
  if (!first || content.trim() === '') return undefined;
  const [model, expected] = first;
  const count = slotsIn(content);
  if (count === expected || count === counts.get(language)) return undefined;
  const other = model === language ? 'the translation that it replaces' : `that in ${quoted(model)}`;
  return `it has ${counted(count, 'wildcard')}, and ${other} has ${expected}; give it as many, or change the text in TouchGFX Designer`;
}
