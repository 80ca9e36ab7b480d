import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { type Position, Positions } from '../diagnostics/positions';
import type { Language } from '../format/languages';
import { parseXmlRoot, XML_DECLARATION } from '../reading/parse-xml';
import { type Incoming, refuse, textOf } from './decode';
import { type Delivery, type Entry, type Received, tagOf } from './entries';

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

interface Element extends Position {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly (Element | string)[];
}

/** The root element, with no namespace prefixes. */
function rootOf(text: string, file: string): Element {
  const positions = new Positions(text);
  const convert = ({ name, attributes, children, start }: XmlElement): Element => ({
    name: name.slice(name.indexOf(':') + 1),
    attributes,
    children: children.flatMap<Element | string>((child) =>
      child instanceof XmlElement ? convert(child) : child instanceof XmlText ? child.text : [],
    ),
    ...positions.ofOffset(start),
  });
  return convert(parseXmlRoot(text, file));
}

const childrenOf = ({ children }: Element, ...names: string[]) =>
  children.filter((child): child is Element => typeof child !== 'string' && names.includes(child.name));

function unitsIn(parent: Element): Element[] {
  return childrenOf(parent, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    child.name.endsWith('unit') ? child : unitsIn(child),
  );
}

/** Tools wrap parts of a message in markers, and may put a placeholder where a wildcard was. */
function textIn(element: Element | undefined): string {
  const within = (child: Element | string) => {
    if (typeof child === 'string') return child;
    const { hex, ctype, equiv, 'equiv-text': equivalent = equiv } = child.attributes;
    const code = /^(?:x-cp-)?([\da-f]{4})$/i.exec(hex ?? ctype ?? '')?.[1];
    return code === undefined ? textIn(child) || (equivalent ?? '') : String.fromCharCode(parseInt(code, 16));
  };
  return element?.children.map(within).join('') ?? '';
}

function receivedFrom(unit: Element): Received[] {
  const parts = unit.name === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit];
  const sides = parts.map((part) => ({
    part,
    source: childrenOf(part, 'source')[0],
    target: childrenOf(part, 'target')[0],
  }));
  const segments = sides.filter(({ part }) => part.name !== 'ignorable');
  const [first] = segments;
  if (!first?.target || segments.some(({ target }) => !target)) return [];
  const source = sides.map((side) => textIn(side.source)).join('');
  const message = sides.map((side) => textIn(side.target ?? side.source)).join('');
  const state = first.target.attributes.state ?? first.part.attributes.state;
  const isFinal = state !== undefined && !/^(new|initial|needs-)/.test(state);
  // Tools fill a target that nobody has touched with nothing, or with a copy of the source.
  const isUntouched =
    message === '' ? !isFinal : message === source && /^(new|initial|needs-translation)$/.test(state ?? '');
  const { id = '', name = id, resname = name } = unit.attributes;
  return isUntouched
    ? []
    : [{ id: resname, message, source, isFinal, line: first.target.line, column: first.target.column }];
}

/** Reads either version. */
export function readXliff(incoming: Incoming): Delivery[] {
  const root = rootOf(textOf(incoming, XML_DECLARATION), incoming.file);
  if (root.name !== 'xliff') return refuse(incoming.file, 'syntax', 'this is XML, but not XLIFF');
  return childrenOf(root, 'file').map((file) => ({
    label: file.attributes['target-language'] ?? root.attributes.trgLang ?? '',
    exportedAs: /^translations\/(.+)\.json$/.exec(file.attributes.original ?? '')?.[1],
    isLoose: true,
    line: file.line,
    column: file.column,
    messages: unitsIn(file).flatMap(receivedFrom),
  }));
}
