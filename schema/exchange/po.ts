import { type GetTextTranslation, po } from 'gettext-parser';
import { messageOf } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/suggest';
import { valueAt } from '../fields/objects';
import type { Language } from '../format/languages';
import { type Incoming, refuse, textOf } from './decode';
import { type Delivery, type Entry, type Received, tagOf } from './entries';

const MARK = '\uffff';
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
  let catalogue: ReturnType<typeof po.parse>;
  try {
    // The parser takes a `msgid` such as `constructor` for one that it has met, so these are marked on the way in.
    const marked = text.replace(/^msgid "(\w+)"$/gm, (line, name: string) =>
      name in {} ? `msgid "${MARK}${name}"` : line,
    );
    catalogue = po.parse(marked, { validation: true });
  } catch (thrown) {
    const line = Number(valueAt(thrown, ['lineNumber']) ?? 1);
    return refuse(incoming.file, 'syntax', `this is not a valid PO file: ${messageOf(thrown)}`, { line, column: 1 });
  }
  const lines = new Map(text.split('\n').map((line, index) => [line.trim(), index + 1]));
  const entries = Object.values(catalogue.translations).flatMap((context) => Object.values(context));
  const messages = entries.flatMap(
    ({ msgctxt, msgid: key, msgid_plural: plural, msgstr: [message = ''], comments }): Received[] => {
      const msgid = key.replace(MARK, '');
      const id = msgctxt ?? msgid;
      const place = {
        line: lines.get(`${msgctxt === undefined ? 'msgid' : 'msgctxt'} ${JSON.stringify(id)}`) ?? 1,
        column: 1,
      };
      if (id === '' || message === '') return [];
      if (plural)
        refuse(
          incoming.file,
          'syntax',
          `${quoted(id)} has gettext plurals; write one message with \`{n, plural, ...}\``,
          place,
        );
      const isFuzzy = /\bfuzzy\b/.test(comments?.flag ?? '');
      return [
        {
          id,
          message,
          source: msgctxt === undefined ? undefined : msgid,
          isFinal: !isFuzzy,
          isGuess: isFuzzy,
          ...place,
        },
      ];
    },
  );
  const headers = Object.entries((catalogue.headers as Record<string, string> | undefined) ?? {});
  if (headers.length === 0 && entries.length === 0)
    refuse(incoming.file, 'syntax', 'this is not a PO file: it has no entries');
  const header = (name: string) => headers.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return [
    { label: header('Language') ?? '', exportedAs: header(ID_HEADER), isLoose: true, line: 1, column: 1, messages },
  ];
}
