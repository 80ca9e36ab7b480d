// Why a message that has come back is not fit to replace what a screen shows now.
import { quoted } from '../diagnostics/suggest';

export interface Doubt {
  readonly code:
    'fuzzy-translation' | 'incomplete-translation' | 'doubtful-cell' | 'tool-markup' | 'gettext-plural' | 'encoding';
  /** Follows the text's name: "is marked fuzzy". */
  readonly reason: string;
  readonly advice?: string;
}

export const FUZZY: Doubt = { code: 'fuzzy-translation', reason: 'is marked fuzzy' };

/** The inline elements of XLIFF, and the tags of OmegaT, Trados, memoQ, Phrase and `msgcat`, typed out as text. */
const TOOL_MARKUP =
  /<\/?(?:[gx]\d+\/?|(?:g|x|bx|ex|ph|pc|sc|ec|bpt|ept|it|mrk|cf|mq:[\w-]+)\s[^<>]*=[^<>]*)>|\{(?:\d+|[biu_^]+)>|<\d+\}|#-#-#-#-#/;

export const isBlank = (text: string): boolean => /^[\s\u200b-\u200f\u2060]*$/.test(text);

/** A word may well be the same in two languages, but hardly two words. */
export const hasSeveralWords = (text: string): boolean =>
  text.split(/\s+/).filter((word) => /^\p{L}{2}/u.test(word)).length > 1;

export const COPY_OF_SOURCE: Doubt = {
  code: 'incomplete-translation',
  reason: 'is a copy of its source',
  advice: 'if you mean that, change it in the project',
};

/** Excel saves a plain CSV file in the system's code page, with `?` for each letter that this lacks. */
function hasLostLetters(message: string, before: string): boolean {
  if (message.includes('\ufffd')) return !before.includes('\ufffd');
  if (/\?\?/.test(message) && !/\p{L}/u.test(message)) return /\p{L}/u.test(before);
  const isKept = (unit: string, at: number) =>
    unit === before[at] || (unit === '?' && /[^\p{ASCII}\p{P}]/u.test(before[at] ?? ''));
  return message !== before && message.length === before.length && message.split('').every(isKept);
}

/** What speaks against `message`, in any format. `shown` is what it would replace, be that a fallback's message. */
export function doubtAbout(message: string, shown: string | undefined, source: string | undefined): Doubt | undefined {
  if (shown !== undefined && isBlank(message) && !isBlank(shown))
    return { code: 'incomplete-translation', reason: 'is blank', advice: 'if you mean that, clear it in the project' };
  const markup = TOOL_MARKUP.exec(message)?.[0];
  if (markup !== undefined && shown !== undefined && ![shown, source].some((other) => TOOL_MARKUP.test(other ?? '')))
    return { code: 'tool-markup', reason: `holds ${quoted(markup)}, which is a translation tool's own markup` };
  if (shown !== undefined && hasLostLetters(message, shown))
    return { code: 'encoding', reason: 'has lost letters on the way', advice: 'have the file saved as UTF-8' };
  return undefined;
}
