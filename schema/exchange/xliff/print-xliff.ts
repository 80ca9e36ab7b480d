import type { Language } from '../../format/languages';
import { type Entry, tagOf } from '../entries';

export type XliffVersion = '1.2' | '2.0';

const NOT_IN_XML = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]|\p{Cs}/gu;
const NAMES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

const escaped = (text: string) =>
  text.replace(NOT_IN_XML, '\ufffd').replace(/[&<>\r]/g, (found) => NAMES[found] ?? found);
const attribute = (text: string) => `"${escaped(text).replaceAll('"', '&quot;')}"`;

/** A character that XML cannot hold becomes an element. */
function content(message: string, version: XliffVersion): string {
  return message.replace(
    new RegExp(`(${NOT_IN_XML.source})|[&<>\r]`, 'gu'),
    (found: string, unfit?: string, at?: number) => {
      if (unfit === undefined) return escaped(found);
      const hex = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return version === '2.0' ? `<cp hex="${hex}"/>` : `<x id="c${String(at)}" ctype="x-cp-${hex}"/>`;
    },
  );
}

const originalOf = ({ id }: Language) => attribute(`translations/${id}.json`);

function unitOfVersion1(entry: Entry, language: string): string[] {
  const message = entry.message(language);
  const state = entry.isOutdated(language) ? 'needs-review-translation' : 'translated';
  return [
    `<trans-unit id=${attribute(entry.id)} resname=${attribute(entry.id)} xml:space="preserve">`,
    `  <source>${content(entry.source ?? '', '1.2')}</source>`,
    ...(message === undefined ? [] : [`  <target state="${state}">${content(message, '1.2')}</target>`]),
    ...(entry.note ? [`  <note from="developer">${escaped(entry.note)}</note>`] : []),
    ...entry.places.map(
      (place) =>
        `  <context-group purpose="location"><context context-type="record">${escaped(place)}</context></context-group>`,
    ),
    '</trans-unit>',
  ];
}

function unitOfVersion2(entry: Entry, language: string, index: number): string[] {
  const message = entry.message(language);
  const notes = [
    ...(entry.note ? [`<note category="description">${escaped(entry.note)}</note>`] : []),
    ...entry.places.map((place) => `<note category="location">${escaped(place)}</note>`),
  ];
  // The id of a unit has to be a name token, which ours need not be.
  const token = /^[\w.-]+$/.test(entry.id) ? entry.id : `unit:${index + 1}`;
  return [
    `<unit id="${token}" name=${attribute(entry.id)} xml:space="preserve">`,
    ...(notes.length > 0 ? ['  <notes>', ...notes.map((note) => `    ${note}`), '  </notes>'] : []),
    `  <segment state="${message === undefined || entry.isOutdated(language) ? 'initial' : 'translated'}">`,
    `    <source>${content(entry.source ?? '', '2.0')}</source>`,
    ...(message === undefined ? [] : [`    <target>${content(message, '2.0')}</target>`]),
    '  </segment>',
    '</unit>',
  ];
}

/** Version 2 holds one language, which is the first of `targets`. */
export function printXliff(
  entries: readonly Entry[],
  source: Language,
  targets: readonly Language[],
  version: XliffVersion,
): string {
  const [first = source] = targets;
  const lines =
    version === '2.0'
      ? [
          `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${tagOf(source)}" trgLang="${tagOf(first)}">`,
          `  <file id="texts" original=${originalOf(first)}>`,
          ...entries.flatMap((entry, index) => unitOfVersion2(entry, first.id, index)).map((line) => `    ${line}`),
          '  </file>',
        ]
      : [
          '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
          ...targets.flatMap((target) => [
            `  <file original=${originalOf(target)} datatype="plaintext" source-language="${tagOf(source)}" target-language="${tagOf(target)}">`,
            '    <body>',
            ...entries.flatMap((entry) => unitOfVersion1(entry, target.id)).map((line) => `      ${line}`),
            '    </body>',
            '  </file>',
          ]),
        ];
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, '</xliff>', ''].join('\n');
}
