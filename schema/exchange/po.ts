import { type GetTextTranslation, po } from 'gettext-parser';
import iconv from 'iconv-lite';
import type { Language } from '../format/languages';
import { refuseUnfinished } from '../reading/decode-text';
import { type Incoming, isEncoding, refuse, textOf } from './decode';
import { type Doubt, FUZZY } from './doubts';
import { type Delivery, type Entry, type Received, tagOf } from './entries';
import { parsePo, type PoEntry } from './parse-po';

const ID_HEADER = 'X-Panelwright-Language';
const CHARSET = /^(?!#).*Content-Type:[^\\\n]*?charset=([\w-]+)/im;

const PLURAL: Doubt = {
  code: 'gettext-plural',
  reason: 'has the plural forms of gettext',
  advice: 'write one message with `{n, plural, ...}`',
};

/** The id of a text is its context. Without a language, this is a template. */
export function printPo(entries: readonly Entry[], name: string, language: Language | undefined): Uint8Array {
  const contextOf = (entry: Entry): [string, Record<string, GetTextTranslation>] => {
    const { id: msgctxt, source: msgid = '', note, places } = entry;
    const comments = {
      extracted: [note, ...places.map((place) => `Used in ${place}`)].filter(Boolean).join('\n'),
      flag: language && entry.isOutdated(language.id) ? 'fuzzy' : '',
    };
    return [
      msgctxt,
      { [msgid]: { msgctxt, msgid, msgstr: [(language && entry.message(language.id)) ?? ''], comments } },
    ];
  };
  const headers = {
    'Project-Id-Version': name.replace(/\s+/g, ' '),
    // `msgfmt --check` asks for these, and the translator's tool fills them in.
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    ...(language && { Language: tagOf(language).replaceAll('-', '_'), [ID_HEADER]: language.id }),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
  };
  return po.compile(
    { charset: 'utf-8', headers, translations: Object.fromEntries(entries.map(contextOf)) },
    { foldLength: 0 },
  );
}

/** An entry with no context has the id as its `msgid`. */
function receivedFrom({ strings, isFuzzy, line }: PoEntry): Received[] {
  const [context = '', msgid = ''] = [strings.get('msgctxt'), strings.get('msgid')];
  const message = Array.from(strings).find(([keyword, text]) => keyword.startsWith('msgstr') && text !== '')?.[1];
  const id = context || msgid;
  if (id === '' || message === undefined) return [];
  const ofFlags = isFuzzy ? FUZZY : undefined;
  const doubt = strings.has('msgstr') ? ofFlags : PLURAL;
  return [{ id, message, source: context === '' ? undefined : msgid, isFinal: !isFuzzy, doubt, line, column: 1 }];
}

export function readPo(incoming: Incoming): Delivery[] {
  const text = textOf(incoming, CHARSET);
  refuseUnfinished(text, incoming.file);
  const charset = incoming.encoding ?? CHARSET.exec(text)?.[1] ?? '';
  const decode = (bytes: Uint8Array) =>
    iconv.decode(bytes, isEncoding(charset) && !/ascii/i.test(charset) ? charset : 'utf-8');
  const entries = parsePo(text, incoming.file, decode);
  if (entries.length === 0) refuse(incoming.file, 'syntax', 'this is not a PO file: it has no entries');
  const headers = entries
    .find(({ strings }) => !strings.get('msgctxt') && !strings.get('msgid'))
    ?.strings.get('msgstr');
  const header = (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(headers ?? '')?.[1]?.trim();
  const label = ['Language', 'X-Crowdin-Language', 'X-Poedit-Language'].map(header).find(Boolean) ?? '';
  const messages = entries.flatMap(receivedFrom);
  return [
    { label, isUnnamed: label === '', exportedAs: header(ID_HEADER), isLoose: true, line: 1, column: 1, messages },
  ];
}
