import { quoted } from '../../../../schema/diagnostics/suggest';
import type { SourceText, TextDatabase } from './database';
import { splitAtSlots } from './slots';

/** What TouchGFX Designer writes into every language of a new text. */
export const PLACEHOLDER = 'New Text';

const isPlaceholder = (content = ''): boolean => splitAtSlots(content).literals.join('').trim() === PLACEHOLDER;

/** Whether a text still says what it was made with, though it has been written in another language. */
export function isUntranslated({ translations }: SourceText, language: string): boolean {
  return (
    isPlaceholder(translations.get(language)?.content) &&
    [...translations.values()].some(({ content }) => !isPlaceholder(content))
  );
}

/** They are kept, since the original shows them. But they would pass for translations, so each language is reported. */
export function reportPlaceholders({ languages, texts }: TextDatabase): void {
  for (const language of languages) {
    const [first, ...rest] = texts.filter((text) => isUntranslated(text, language));
    const subject = rest.length === 0 ? 'this text says' : `this text and ${rest.length} more say`;
    first?.node.warn(
      'import-incomplete',
      `in ${quoted(language)}, ${subject} "${PLACEHOLDER}", which may not fit; translate or delete those messages`,
    );
  }
}
