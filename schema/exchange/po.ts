import { type GetTextTranslation, po } from 'gettext-parser';
import { quoted } from '../diagnostics/suggest';
import type { Language } from '../format/languages';
import { refuseUnfinished } from '../reading/decode-text';
import { type Incoming, refuse, textOf } from './decode';
import { type Delivery, type Entry, type Received, tagOf } from './entries';
import { parsePo } from './parse-po';

const ID_HEADER = 'X-Panelwright-Language';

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
export function readPo(incoming: Incoming): Delivery[] {
  const text = textOf(incoming, /^"Content-Type:[^"]*charset=([\w-]+)/im);
  refuseUnfinished(text, incoming.file);
  const entries = parsePo(text, incoming.file);
  if (entries.length === 0) refuse(incoming.file, 'syntax', 'this is not a PO file: it has no entries');
  let headers = '';
  const messages = entries.flatMap(({ strings, isFuzzy, line }): Received[] => {
    const [context, msgid = '', message = ''] = ['msgctxt', 'msgid', 'msgstr'].map((key) => strings.get(key));
    const [id, place] = [context ?? msgid, { line, column: 1 }];
    if (strings.get('msgstr[0]')) {
      const advice = 'write one message with `{n, plural, ...}`';
      refuse(incoming.file, 'syntax', `${quoted(id)} has gettext plurals; ${advice}`, place);
    }
    if (id === '') headers = message;
    if (id === '' || message === '') return [];
    const source = context === undefined ? undefined : msgid;
    return [{ id, message, source, isFinal: !isFuzzy, isGuess: isFuzzy, ...place }];
  });
  const header = (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(headers)?.[1]?.trim();
  return [
    { label: header('Language') ?? '', exportedAs: header(ID_HEADER), isLoose: true, line: 1, column: 1, messages },
  ];
}
