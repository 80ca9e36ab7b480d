import { XmlElement } from '@rgrove/parse-xml';
import iconv from 'iconv-lite';
import { fileError, InputError } from '../../../../schema/diagnostics/diagnostic';
import { parseXmlRoot } from '../../../../schema/reading/parse-xml';
import { unicodeEncodingOf } from '../../../assets/text-encoding';
import type { SourceFile } from '../source/read-application';
import { codePageOf, decodeXml } from '../texts/read-xml';

export interface NewTranslation {
  readonly id: string;
  readonly language: string;
  readonly content: string;
}

/** Puts `text` in place of a range of the file's characters. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const START_TAG = /^<(?:[^>"']|"[^"]*"|'[^']*')*>/;
/** As TouchGFX Designer writes them, so that its next save changes nothing. */
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\n': '&#10;' };

const escaped = (text: string): string => text.replace(/[&<>\n]/g, (character) => ENTITIES[character] ?? character);

function childrenOf(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement).filter((child) => child.name === name);
}

function textElementsIn(root: XmlElement): XmlElement[] {
  const lists = childrenOf(root, 'Texts').flatMap((texts) => [texts, ...childrenOf(texts, 'TextGroup')]);
  return lists.flatMap((list) => childrenOf(list, 'Text')).sort((a, b) => a.start - b.start);
}

/** Gives an element other content, and keeps its tags. One that was written as `<a />` gets an end tag. */
function withContent(source: string, element: XmlElement, content: string): Splice {
  const whole = source.slice(element.start, element.end);
  const [startTag = whole] = START_TAG.exec(whole) ?? [];
  if (startTag !== whole)
    return { start: element.start + startTag.length, end: element.start + whole.lastIndexOf('</'), text: content };
  const start = element.start + whole.slice(0, -'/>'.length).trimEnd().length;
  return { start, end: element.end, text: `>${content}</${element.name}>` };
}

/** Adds elements after the last child, each indented as that is. */
function withChildren(source: string, parent: XmlElement, elements: readonly string[]): Splice {
  const last = parent.children.findLast((child) => child instanceof XmlElement);
  if (!last) return withContent(source, parent, elements.join(''));
  const before = source.slice(parent.start, last.start);
  const [indentation = ''] = /(\r\n|\r|\n)?[ \t]*$/.exec(before.slice(before.trimEnd().length)) ?? [];
  return { start: last.end, end: last.end, text: elements.map((element) => indentation + element).join('') };
}

function splicesFor(source: string, file: string, translations: readonly NewTranslation[]): Splice[] {
  const texts = new Map(
    textElementsIn(parseXmlRoot(source, file))
      .reverse()
      .map((text) => [text.attributes.Id, text]),
  );
  const splices: Splice[] = [];
  const added = new Map<XmlElement, string[]>();
  for (const { id, language, content } of translations) {
    const text = texts.get(id);
    if (!text) throw new Error(`${file} has no text ${id}`);
    const written = escaped(content);
    const element = childrenOf(text, 'Translation').findLast(({ attributes }) => attributes.Language === language);
    const fresh = `<Translation Language="${escaped(language).replaceAll('"', '&quot;')}">${written}</Translation>`;
    if (element) splices.push(withContent(source, element, written));
    else added.set(text, [...(added.get(text) ?? []), fresh]);
  }
  for (const [text, elements] of added) splices.push(withChildren(source, text, elements));
  return splices.sort((a, b) => a.start - b.start);
}

/** The bytes of `texts.xml` with some translations replaced. Every other byte stays: its encoding, line ends and layout. */
export function withTranslations({ file, bytes }: SourceFile, translations: readonly NewTranslation[]): Uint8Array {
  const source = decodeXml({ file, bytes });
  const encoding = codePageOf(bytes) ?? unicodeEncodingOf(bytes);
  const encode = (text: string): Uint8Array => iconv.encode(text, encoding);
  const encoded = encode(source);
  const markLength = bytes.length - encoded.length;
  if (markLength < 0 || encoded.some((byte, at) => byte !== bytes[markLength + at])) {
    const message = `it cannot be written back unchanged in ${encoding}; save it as UTF-8 first`;
    throw new InputError(fileError('encoding', file, message));
  }
  const fitting = (text: string) =>
    text.replace(/\P{ASCII}/gu, (character) => {
      const isKnown = iconv.decode(encode(character), encoding) === character;
      return isKnown ? character : `&#x${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()};`;
    });

  let edited = '';
  let done = 0;
  for (const { start, end, text } of splicesFor(source, file, translations)) {
    edited += source.slice(done, start) + fitting(text);
    done = end;
  }
  const body = encode(edited + source.slice(done));
  const result = new Uint8Array(markLength + body.length);
  result.set(bytes.subarray(0, markLength));
  result.set(body, markLength);
  return result;
}
