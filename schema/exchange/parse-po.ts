// gettext-parser writes our files, but cannot read them: it gives no lines, takes `\303` for three digits, and lets the
// context `__proto__` reach the prototype of every object.
import { refuse } from './decode';

export interface PoEntry {
  /** By keyword: `msgctxt`, `msgid`, `msgid_plural`, `msgstr`, `msgstr[0]` and so on. */
  readonly strings: Map<string, string>;
  readonly isFuzzy: boolean;
  readonly line: number;
}

/** A comment, a keyword, a string, or else a stray character. Any number of them may share a line. */
const TOKEN =
  /(#.*)|((?:domain|msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?)(?=[\s"]|$))|"([^"\\]*(?:\\.[^"\\]*)*)"|\S/gs;
const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** A run of octal or hexadecimal escapes stands for bytes in the file's encoding. */
function unescaped(text: string, decode: (bytes: Uint8Array) => string): string {
  return text.replace(/(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\(.)/gs, (found, letter?: string) => {
    if (letter !== undefined) return ESCAPES[letter] ?? letter;
    const codes = found.split('\\').slice(1);
    const bytes = codes.map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
    return decode(Uint8Array.from(bytes));
  });
}

const isComplete = ({ strings }: PoEntry): boolean => strings.has('msgstr') || strings.has('msgstr[0]');

/** The entries of a PO file with Unix line ends, less the obsolete ones. */
export function parsePo(text: string, file: string, decode: (bytes: Uint8Array) => string): PoEntry[] {
  const entries: PoEntry[] = [];
  const fail = (line: number, cause: string) =>
    refuse(file, 'syntax', `this is not a valid PO file: ${cause}`, { line, column: 1 });
  let keyword: string | undefined;
  let isFuzzy = false;

  function takeKeyword(stated: string, line: number): void {
    keyword = stated;
    if (stated === 'domain') return;
    const last = entries.at(-1);
    if ((stated === 'msgctxt' || stated === 'msgid') && (!last || isComplete(last))) {
      entries.push({ strings: new Map(), isFuzzy, line });
      isFuzzy = false;
    }
    const strings = entries.at(-1)?.strings ?? fail(line, 'expected `msgctxt` or `msgid`');
    if (strings.has(stated)) fail(line, `the entry has \`${stated}\` twice`);
    strings.set(stated, '');
  }

  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    for (const [, comment, stated, string] of content.matchAll(TOKEN)) {
      if (comment !== undefined) {
        // The flags above an obsolete entry are its own.
        if (comment.startsWith('#~')) isFuzzy = false;
        if (/^#[,=]/.test(comment)) isFuzzy ||= /\bfuzzy\b/.test(comment);
      } else if (stated !== undefined) takeKeyword(stated.replace(/\s/g, ''), line);
      else if (string !== undefined && keyword !== undefined) {
        const strings = keyword === 'domain' ? undefined : entries.at(-1)?.strings;
        strings?.set(keyword, (strings.get(keyword) ?? '') + string);
      } else if (keyword === undefined || !content.includes('"')) fail(line, 'expected `msgctxt` or `msgid`');
      else fail(line, 'a string stands in double quotes on one line, and a quote within it is written `\\"`');
    }
  }
  for (const entry of entries) {
    if (!isComplete(entry) || !entry.strings.has('msgid')) fail(entry.line, 'this entry lacks `msgid` or `msgstr`');
    for (const [key, value] of entry.strings) entry.strings.set(key, unescaped(value, decode));
  }
  return entries;
}
