// gettext-parser writes our files, but cannot read them: it gives no lines, takes `\303` for three digits, and lets the
// context `__proto__` reach the prototype of every object.
import { refuse } from './decode';

export interface PoEntry {
  /** By keyword: `msgctxt`, `msgid`, `msgid_plural`, `msgstr`, `msgstr[0]` and so on. */
  readonly strings: Map<string, string>;
  readonly isFuzzy: boolean;
  readonly line: number;
}

const KEYWORD = /^(?:msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)(?=[\s"]|$)/;
const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** A run of octal or hexadecimal escapes stands for bytes of UTF-8. */
function unescaped(text: string): string {
  return text.replace(/(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\(.)/gs, (found, letter?: string) => {
    if (letter !== undefined) return ESCAPES[letter] ?? letter;
    const codes = found.split('\\').slice(1);
    const bytes = codes.map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}

const isComplete = ({ strings }: PoEntry): boolean => strings.has('msgstr') || strings.has('msgstr[0]');

/** The entries of a PO file with Unix line ends, less the obsolete ones. */
export function parsePo(text: string, file: string): PoEntry[] {
  const entries: PoEntry[] = [];
  const fail = (line: number, cause: string) =>
    refuse(file, 'syntax', `this is not a valid PO file: ${cause}`, { line, column: 1 });
  let [keyword, isFuzzy] = ['', false];
  for (const [index, content] of text.split('\n').entries()) {
    const [trimmed, line] = [content.trim(), index + 1];
    // The flags above an obsolete entry are its own.
    if (trimmed.startsWith('#~')) isFuzzy = false;
    if (trimmed.startsWith('#,')) isFuzzy ||= /\bfuzzy\b/.test(trimmed);
    if (trimmed === '' || trimmed.startsWith('#')) continue;

    const [stated = ''] = KEYWORD.exec(trimmed) ?? [];
    const last = entries.at(-1);
    if ((stated === 'msgctxt' || stated === 'msgid') && (!last || isComplete(last))) {
      entries.push({ strings: new Map(), isFuzzy, line });
      isFuzzy = false;
    }
    const [strings, quoted] = [entries.at(-1)?.strings, trimmed.slice(stated.length).trim()];
    if (!strings || (stated === '' && !quoted.startsWith('"'))) return fail(line, 'expected `msgctxt` or `msgid`');
    if (strings.has(stated)) fail(line, `the entry has \`${stated}\` twice`);
    if (!/^("[^"]*")?$/.test(quoted.replace(/\\./gs, '')))
      fail(line, 'a string stands in double quotes on one line, and a quote within it is written `\\"`');
    keyword = stated || keyword;
    strings.set(keyword, (strings.get(keyword) ?? '') + quoted.slice(1, -1));
  }
  for (const entry of entries) {
    if (!isComplete(entry) || !entry.strings.has('msgid')) fail(entry.line, 'this entry lacks `msgid` or `msgstr`');
    for (const [key, value] of entry.strings) entry.strings.set(key, unescaped(value));
  }
  return entries;
}
